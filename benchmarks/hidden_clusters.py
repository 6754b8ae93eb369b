"""How often 95% limits hold the truth when a file gives Fay's replicate weights in place of its clusters.

Each survey has 30 areas of 8 clusters of 12 people. The argument is the number of surveys.
"""

import sys
import warnings

import numpy as np
import pandas as pd

from harness import print_table
from smallarea import Design, Model, direct, fay_herriot, unit_level
from support.replicates import fay_factors, paired_survey, with_replicates

AREAS = pd.DataFrame({"id": range(30)})
FAY = Design(weight="weight", replicate_prefix="rep", replicate_type="fay", fay_rho=0.5)
MODEL = Model(spatial=False, draws=400)


def coverage(seed):
    survey = paired_survey(seed, len(AREAS), clusters=8)
    truth, factors = survey.groupby("area")["truth"].first(), fay_factors(survey["cluster"].to_numpy(), 0.5)
    blur = np.random.default_rng(seed).normal(0, 0.15, factors.shape)
    files = {
        "Clusters and strata": (survey, Design(weight="weight", cluster="cluster", strata="stratum")),
        "Replicate weights": (with_replicates(survey, factors), FAY),
        "Replicate weights, blurred by later adjustments": (with_replicates(survey, factors + blur), FAY),
        "Neither": (survey, Design(weight="weight")),
    }
    for name, (rows, design) in files.items():
        inputs = {"outcome": "poor", "survey_area": "area", "area_id": "id", "design": design}
        found = direct(rows, AREAS, **inputs)
        fits = fay_herriot(found, AREAS, area_id="id", model=MODEL), unit_level(rows, AREAS, **inputs, model=MODEL)
        yield name, *(truth.between(fit.rows["lower"], fit.rows["upper"]).mean() for fit in (found, *fits))


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    results = pd.DataFrame(row for seed in range(int(sys.argv[1]) if sys.argv[1:] else 20) for row in coverage(seed))
    means = results.groupby(0, sort=False).mean()
    rows = [[name, *(f"{share:.0%}" for share in shares)] for name, *shares in means.itertuples()]
    print_table(["The file has", "Direct", "Fay-Herriot", "Unit-level"], rows)
