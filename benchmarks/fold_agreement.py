"""Validation whose folds are integrated, beside the same folds sampled at length and briefly.

    python benchmarks/fold_agreement.py [--surveys 1] [--first 0] [--folds 5]

The guided tool runs on surveys of the audit's populations. The short runs are what an integrated fold falls back on,
so their distance from the long runs is the Monte Carlo error that a validation has in any case.
"""

import argparse
import json
import tempfile
import warnings
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from unittest.mock import patch

import numpy as np
import pandas as pd
from audit import SHARED, shared_audit
from audit_populations import write_populations

from harness import print_table

WAYS = {"integrated": {}, "short": {"predicts": False}, "long": {"predicts": False, "rough": False, "draws": 2000}}


def compared(audit, population, survey, folds):
    """A record for each candidate and way."""
    guided = import_module("smallarea.algorithms.assessment.guided")
    estimators = import_module("smallarea.algorithms.bayes.estimators.bayesian")
    validate, sample, choose, records = guided.validate, estimators.sample, guided.choose, []
    validations = {way: [] for way in WAYS}
    integrated = []

    def validate_each_way(*given, **options):
        for way, changes in WAYS.items():

            def sample_so(model, sampling, progress, changes=changes):
                posterior = sample(model, replace(sampling, **changes), progress)
                integrated.extend([] if changes else [posterior.marginals is not None])
                return posterior

            with patch.object(estimators, "sample", sample_so):
                validations[way].append(validate(*given, **options))
        return validations["integrated"][-1]

    def choose_each_way(candidates):
        chosen = {
            way: choose([replace(each, validation=own) for each, own in zip(candidates, found, strict=True)])[0].advice
            for way, found in validations.items()
        }
        for way in ("integrated", "short"):
            for own, long in zip(validations[way], validations["long"], strict=True):
                records.append(
                    {
                        "way": way,
                        "z": np.sqrt(((own.table["z"] - long.table["z"]) ** 2).mean()),
                        "log_score": own.scores.log_score - long.scores.log_score,
                        "coverage": 100 * (own.scores.coverage_95 - long.scores.coverage_95),
                        "verdict": own.scores.passed == long.scores.passed,
                        "choice": chosen[way] is chosen["long"],
                        "integrated": np.mean(integrated) if way == "integrated" else 0,
                    }
                )
        return choose(candidates)

    model = audit.sae.Model(covariates=population.plan["covariates"], spatial=population.is_spatial, draws=1000)
    fields = {"outcome": population.outcome, "survey_area": "area", "area_id": "area", "population": "population"}
    towns = {"urban": "urban", "urban_share": "urban_share"}
    with patch.object(guided, "validate", validate_each_way), patch.object(guided, "choose", choose_each_way):
        audit.sae.estimate(survey, population.areas, model=model, design=audit.DESIGN, folds=folds, **fields, **towns)
    return records


def main(surveys, folds):
    audit, records = shared_audit(without_population=False), []
    warnings.simplefilter("ignore", audit.sae.SmallAreaWarning)
    with tempfile.TemporaryDirectory() as made_up:
        real = sorted(path.parent for path in (SHARED / "data/populations").glob("*/design.json"))
        for folder in [*real, *write_populations(Path(made_up))]:
            for outcome in json.loads((folder / "design.json").read_text())["outcomes"]:
                population = audit.Population(folder, outcome)
                for design in audit.CLUSTERS_PER_AREA:
                    for number in surveys:
                        records += compared(audit, population, population.survey(design, number), folds)

    def summary(rows):
        return {
            "Validations": len(rows),
            "Folds that were integrated": f"{rows['integrated'].mean():.0%}",
            "Typical difference in an area's z": f"{np.sqrt((rows['z'] ** 2).mean()):.3f}",
            "Difference in the log score: mean": f"{rows['log_score'].mean():+.2f}",
            "Standard deviation": f"{rows['log_score'].std():.2f}",
            "Largest": f"{rows['log_score'].abs().max():.2f}",
            "Difference in 95% coverage, points: mean": f"{rows['coverage'].mean():+.2f}",
            "The same verdict": f"{rows['verdict'].mean():.0%}",
            "The same choice of model": f"{rows['choice'].mean():.0%}",
        }

    table = pd.DataFrame({way: summary(rows) for way, rows in pd.DataFrame(records).groupby("way")})
    print_table(["Against long runs", "Integrated", "Short runs"], table.itertuples())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--surveys", type=int, default=1)
    parser.add_argument("--first", type=int, default=0)
    parser.add_argument("--folds", type=int, default=5)
    given = parser.parse_args()
    main(range(given.first, given.first + given.surveys), given.folds)
