"""How often a repaired share's 95% interval holds the truth, in simulated areas with one cluster."""

import numpy as np
import pandas as pd
from scipy.special import expit, logit

from harness import print_table
from smallarea.algorithms.links import Link
from smallarea.algorithms.results.summaries import normal_limits
from support.surveys import direct_rows

AREAS, CLUSTER_SIZE, CORRELATION, AREA_SD = 20_000, 25, 0.05, 0.5


def coverage(typical_share, floor):
    rng = np.random.default_rng(1)
    truth = expit(logit(typical_share) + rng.normal(0, AREA_SD, AREAS))
    area = np.repeat(np.arange(AREAS), rng.integers(1, 6, AREAS))
    concentration = 1 / CORRELATION - 1
    events = rng.binomial(CLUSTER_SIZE, rng.beta(truth[area] * concentration, (1 - truth[area]) * concentration))
    survey = pd.DataFrame({"area": area, "events": events, "trials": CLUSTER_SIZE})
    rows = direct_rows(survey, "events", trials="trials", area="area", floor_repair=floor)
    lower, upper = normal_limits(rows.fixed_est.to_numpy(), rows.fixed_se.to_numpy(), Link.LOGIT, 0.95)
    return ((lower < truth) & (truth < upper))[rows.n_clusters == 1].mean()


if __name__ == "__main__":
    print_table(
        ["Typical share", "Phantom clusters", "With the floor"],
        [[share, *(f"{coverage(share, floor):.0%}" for floor in (False, True))] for share in (0.03, 0.3)],
    )
