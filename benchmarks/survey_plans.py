"""Do surveys that are drawn to a plan reach the errors that it promised, and is its allocation the best?

Each plan is made from one survey of a real population, as the audit draws them (see audit.py).
New surveys then take each area as a stratum, and draw its clusters with probability proportional to size.
"""

import argparse
import warnings

import numpy as np
import pandas as pd
from audit import SHARED, population_of, shared_audit

from harness import print_table
from smallarea.algorithms.simulation.allocation import in_proportion

CLUSTERS_PER_AREA = {"direct": 16, "model": 6}
MOST_CLUSTERS = 1000
HEADER = [
    "Population",
    "First survey",
    "True error",
    "Stated error",
    "Typical miss",
    "Expected",
    "Plan",
    "Equal",
    "By population",
]


def drawn_to(population, clusters, rng, systematic):
    """A survey with so many clusters in each area. A cluster that is hit twice gives two."""
    values, take = population.units[population.outcome].to_numpy(), population.plan["take"]
    frames, parts = dict(list(population.frame["size"].groupby(population.frame["area"]))), []
    for place, (area, count) in enumerate(zip(population.areas["area"], clusters, strict=True)):
        order = rng.permutation(len(frames[area]))
        ids, sizes = frames[area].index.to_numpy()[order], frames[area].to_numpy()[order]
        step = sizes.sum() / count
        points = rng.random() + np.arange(count) if systematic else count * rng.random(count)
        for hit in sizes.cumsum().searchsorted(points * step):
            rows, taken = population.rows[ids[hit]], min(take, sizes[hit])
            if population.has_counts:
                found = np.arange(taken) < rng.hypergeometric(values[rows[0]], sizes[hit] - values[rows[0]], taken)
            else:
                found = values[rng.choice(rows, taken, replace=False)]
            parts.append(np.column_stack([found, np.tile([place, len(parts), step / taken], (taken, 1))]))
    survey = pd.DataFrame(np.vstack(parts), columns=[population.outcome, "stratum", "psu", "weight"])
    return survey.assign(area=population.areas["area"].to_numpy()[survey["stratum"].astype(int)])


def fitted(audit, population, survey, method):
    sae, areas = audit.sae, population.areas
    fit = sae.direct(survey, areas, outcome=population.outcome, design=audit.DESIGN, survey_area="area", area_id="area")
    if method == "direct":
        return fit
    model = sae.Model(covariates=population.plan["covariates"], spatial=population.is_spatial, draws=600)
    return sae.fay_herriot(fit, areas, area_id="area", model=model, population="population")


def results(audit, population, clusters, options, surveys):
    """The areas' rows of so many new surveys."""
    draws = (
        drawn_to(population, clusters, np.random.default_rng(number), options.systematic) for number in range(surveys)
    )
    return pd.concat(audit.sae.area_table(fitted(audit, population, survey, options.method)) for survey in draws)


def publishable(rows):
    return (rows["quality"] == "publish").mean() * rows["area_id"].nunique()


def plain_allocations(audit, population, options):
    """The publishable areas under an equal allocation, and under one by population."""
    people = population.areas["population"].to_numpy(float)
    for sizes in (np.ones(len(people)), people):
        clusters = in_proportion(sizes, CLUSTERS_PER_AREA[options.method] * len(people), 2, MOST_CLUSTERS)
        yield publishable(results(audit, population, clusters, options, options.others))


def scores(audit, population, design, method, options):
    areas, total = population.areas, CLUSTERS_PER_AREA[method] * len(population.areas)
    first = fitted(audit, population, population.survey(design, options.first), method)
    plan = audit.sae.plan_survey(first, areas, area_id="area", total_clusters=total, population="population")
    promised, truth = plan.areas.set_index("area")[f"cv_{method}"], population.truth["mean"]
    rows = results(audit, population, plan.areas["clusters"], options, options.surveys)
    errors = (rows["estimate"] - rows["area_id"].map(truth)) ** 2
    true = errors.groupby(rows["area_id"]).mean() ** 0.5 / truth.where(truth > 0) / promised
    by_area = rows.assign(variance=rows["se"] ** 2).groupby("area_id")[["variance", "estimate"]].mean()
    stated = by_area["variance"] ** 0.5 / by_area["estimate"].where(by_area["estimate"] > 0) / promised
    ratios = f"{true.median():.2f}", f"{stated.median():.2f}", f"{(stated - 1).abs().median():.0%}"
    return [*ratios, f"{plan.publishable:.1f}", f"{publishable(rows):.1f}"]


def lines(audit, options):
    for folder in sorted(path.parent for path in SHARED.glob("data/populations/*/design.json")):
        for outcome in pd.read_json(folder / "design.json", typ="series")["outcomes"]:
            population = population_of(audit, folder, outcome)
            plain = [f"{count:.1f}" for count in plain_allocations(audit, population, options)]
            for design in audit.CLUSTERS_PER_AREA:
                yield [
                    f"{folder.name}, {outcome}",
                    design,
                    *scores(audit, population, design, options.method, options),
                    *plain,
                ]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("method", choices=CLUSTERS_PER_AREA)
    parser.add_argument("--surveys", type=int, default=12, help="drawn to each plan")
    parser.add_argument("--others", type=int, default=6, help="drawn to each plain allocation")
    parser.add_argument("--first", type=int, default=0, help="the number of the survey that the plans are made from")
    parser.add_argument("--systematic", action="store_true", help="in place of drawing with replacement")
    warnings.simplefilter("ignore")
    print_table(HEADER, lines(shared_audit(False), parser.parse_args()))
