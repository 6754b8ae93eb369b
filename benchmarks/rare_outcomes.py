"""Fay-Herriot on a rare outcome: the mean estimate over the mean truth, with zeros kept and with them dropped."""

import numpy as np
import pandas as pd
from scipy.special import expit, logit

from harness import print_table
from smallarea.algorithms.bayes.areamodel import AreaModel
from smallarea.algorithms.bayes.cells import Cells
from smallarea.algorithms.bayes.fayherriot import fay_herriot
from smallarea.algorithms.bayes.sampling import Sampling
from smallarea.algorithms.messages import Notes
from smallarea.algorithms.survey.published import DirectFields
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.table import Table

AREAS, AREA_SD, SURVEYS = 100, 0.5, 8


def mean_estimate(estimate, size):
    se = np.where(estimate > 0, np.sqrt(estimate * (1 - estimate) / size), np.nan)
    table = Table(pd.DataFrame({"id": range(AREAS), "estimate": estimate, "se": se}), "direct")
    cells = Cells.of_areas(Areas.of(table, "id"), None, Notes())
    return fay_herriot(table, DirectFields("id"), cells, AreaModel(sampling=Sampling(1000))).rows["estimate"].mean()


def scenario(share, size):
    rng, figures = np.random.default_rng(1), []
    for _ in range(SURVEYS):
        truth = expit(rng.normal(logit(share), AREA_SD, AREAS))
        estimate = rng.binomial(size, truth) / size
        tables = estimate, np.where(estimate > 0, estimate, np.nan)
        figures.append([np.mean(estimate == 0), *(mean_estimate(table, size) / truth.mean() for table in tables)])
    zeros, kept, dropped = np.mean(figures, axis=0)
    return f"{share:.1%}", size, f"{zeros:.0%}", f"{kept:.2f}", f"{dropped:.2f}"


if __name__ == "__main__":
    header = ["Typical share", "Cases per area", "Areas at 0", "Zeros kept", "Zeros dropped"]
    print_table(header, [scenario(*case) for case in ((0.005, 60), (0.015, 60), (0.03, 60), (0.015, 300))])
