"""Does the lasso find the good predictors among 150 of pure noise? On Austria, and on surveys drawn from Lucas.

    python benchmarks/predictor_choice.py [SURVEYS]

Half of the noise belongs to households alone. The rest also differs by area and cluster, as real fields do, and so can
seem to explain their effects. Errors are root mean squared errors against the true values, over all areas.
"""

import importlib.util
import sys
import warnings
from pathlib import Path

import numpy as np
import pandas as pd

from harness import print_table
from support.censuses import AUSTRIA_LINE, AUSTRIA_PREDICTORS

SHARED = Path(__file__).resolve().parents[2] / "shared"
NOISE = [f"noise{number}" for number in range(150)]


def noise_for(rng, *groups):
    values = rng.standard_normal((len(groups[0]), len(NOISE)))
    for group in groups:
        codes = pd.factorize(group)[0]
        values[:, ::2] += 0.5 * rng.standard_normal((codes.max() + 1, len(NOISE) // 2))[codes]
    return pd.DataFrame(values, columns=NOISE)


def austria(sae, surveys):
    """It has one survey, so only the noise and the folds are drawn again."""
    survey, census = (pd.read_csv(SHARED / "data" / "austria" / f"{name}.csv") for name in ("sample", "population"))
    income = census["eqIncome"]
    truth = {"hcr": (income < AUSTRIA_LINE).groupby(census["district"]).mean()}
    truth["mean"] = income.groupby(census["district"]).mean()
    options = {"outcome": "eqIncome", "survey_area": "district", "poverty_line": AUSTRIA_LINE}
    for number in range(surveys):
        noise = noise_for(np.random.default_rng(number), pd.concat([survey, census])["district"])
        tables = survey.join(noise), census.join(noise[len(survey) :].reset_index(drop=True))
        yield "Austria", tables, AUSTRIA_PREDICTORS, truth, {**options, "design": sae.Design(weight="weight")}


def lucas(audit, surveys):
    population = audit.Population(SHARED / "data" / "populations" / "lucas", "price")
    units, good = population.units, population.plan["predictors"]
    options = {"outcome": "price", "survey_area": "area", "poverty_line": population.line, "design": audit.DESIGN}
    for design in audit.CLUSTERS_PER_AREA:
        for number in range(surveys):
            population.units = units.join(noise_for(np.random.default_rng(number), units["area"], units["cluster"]))
            population.plan = {**population.plan, "predictors": [*good, *NOISE]}
            tables = population.survey(design, number), population.units
            yield f"Lucas, {design}", tables, good, population.truth, options


def main(surveys):
    warnings.simplefilter("ignore")
    spec = importlib.util.spec_from_file_location("audit", SHARED / "audit.py")
    audit = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(audit)
    sae, found = audit.sae, []
    for number, case in enumerate([*austria(sae, max(surveys // 3, 1)), *lucas(audit, surveys)]):
        name, tables, good, truth, options = case
        for select, predictors in (("none", good), ("lasso", [*good, *NOISE])):
            fit = sae.ebp(*tables, predictors=predictors, select=select, simulations=0, seed=number, **options)
            kept = set(fit.diagnostics.get("selected", good))
            for indicator, values in truth.items():
                rows = fit.rows[fit.rows["indicator"] == indicator].set_index("area_id").loc[values.index]
                scores = {"squared": ((rows["estimate"] - values) ** 2).mean()}
                scores |= {"held": values.between(rows["lower"], rows["upper"]).mean()}
                scores |= {"good": len(kept & set(good)), "noise": len(kept - set(good))}
                found.append({"case": name, "indicator": indicator, "select": select, **scores})
    table = pd.DataFrame(found).groupby(["case", "indicator", "select"], sort=False).mean().unstack()
    rows = [
        [
            *key,
            f"{(row['squared', 'lasso'] / row['squared', 'none']) ** 0.5:.2f}",
            *(f"{row['held', select]:.1%}" for select in ("none", "lasso")),
            f"{row['good', 'lasso']:.1f} of {row['good', 'none']:.0f}",
            f"{row['noise', 'lasso']:.1f}",
        ]
        for key, row in table.iterrows()
    ]
    header = ["Population", "Indicator", "Error, lasso over known", "Within limits, known", "Within limits, lasso"]
    print_table([*header, "Good ones kept", "Noise kept"], rows)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 12)
