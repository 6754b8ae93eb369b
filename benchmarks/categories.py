"""How often the limits of categories, and of their ratio, hold the truth of a made-up labour force."""

import argparse
import warnings

import pandas as pd

from harness import print_table
from smallarea import Design, Model, benchmark, direct, fay_herriot, unit_level
from smallarea.algorithms.results.tables import long_table
from support.labour import CATEGORIES, NAMES, RATIOS, labour_force

SHOWN = [*NAMES, "rate"]


def coverage(seed):
    """For each method, whether each area's limits hold the truth."""
    areas, survey = labour_force(seed)
    where, model = {"area_id": "id", "population": "people"}, Model(covariates="x", spatial=False, draws=1000)
    asked = {"outcome": "status", "design": Design(weight="weight", cluster="cluster")}
    asked |= {"outcome_categories": CATEGORIES, "ratios": RATIOS}
    table = direct(survey, areas, survey_area="id", **where, **asked)
    fits = {
        "Fay-Herriot": fay_herriot(table, areas, model=model, outcome_categories=NAMES, ratios=RATIOS, **where),
        "Unit-level": unit_level(survey, areas, survey_area="id", model=model, **where, **asked),
    }
    fits["Unit-level, benchmarked"] = benchmark(fits["Unit-level"], direct(survey, **asked), areas, area_id="id")
    truth = areas.set_index("id")[SHOWN]
    for method, fit in fits.items():
        limits = long_table(fit).pivot(index="area_id", columns="indicator", values=["lower", "upper"])
        yield ((limits["lower"][SHOWN] <= truth) & (truth <= limits["upper"][SHOWN])).assign(method=method)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--surveys", type=int, default=25)
    warnings.simplefilter("ignore")
    held = pd.concat(rows for seed in range(parser.parse_args().surveys) for rows in coverage(100 + seed))
    rows = ([method, *(f"{share:.1%}" for share in own)] for method, own in held.groupby("method").mean().iterrows())
    print_table(["Method", *SHOWN], rows)
