"""Whether the Rao-Yu model's limits hold, for levels and for changes, over simulated truths.

"Shocks" moves a tenth of the areas suddenly, and for good, by three times the sd between areas.
"""

import warnings

import numpy as np
import pandas as pd

from harness import print_table
from smallarea import SmallAreaWarning, change, fay_herriot_eblup

AREAS, WORLDS = 50, 100


def world(seed, times, shocks):
    """Areas x times of truth, and a table of direct estimates."""
    rng = np.random.default_rng(seed)
    lags = np.abs(times[:, None] - times) / 5
    passing = rng.multivariate_normal(0 * times, 0.15**2 * 0.5**lags, AREAS)
    truth = rng.normal(0, 0.3, (AREAS, 1)) + passing - 0.03 * (times - times[0])
    start = rng.choice(times[1:], (AREAS, 1))
    truth += shocks * (rng.random((AREAS, 1)) < 0.1) * rng.choice([-0.9, 0.9], (AREAS, 1)) * (times >= start)
    se = rng.uniform(0.1, 0.3, truth.shape)
    cells = {"area_id": np.repeat(range(AREAS), len(times)), "year": np.tile(times, AREAS)}
    return truth, pd.DataFrame({**cells, "estimate": rng.normal(truth, se).ravel(), "se": se.ravel()})


def scores(seed, times, shocks):
    truth, table = world(seed, times, shocks)
    fit = fay_herriot_eblup(table, time="year", replicates=0)
    found, true_change = change(fit).rows, truth[:, -1] - truth[:, 0]
    first, last = (fay_herriot_eblup(table[table.year == time], replicates=0).rows for time in times[[0, -1]])
    return (
        pd.Series(truth.ravel()).between(fit.rows.lower, fit.rows.upper).mean(),
        pd.Series(true_change).between(found.lower, found.upper).mean(),
        np.mean((found.estimate - true_change) ** 2),
        np.mean((last.estimate - first.estimate - true_change) ** 2),
    )


def main():
    warnings.simplefilter("ignore", SmallAreaWarning)
    rows = []
    for times in ([2014, 2022], [2004, 2010, 2015], [2000, 2005, 2010, 2015, 2020]):
        for shocks in (False, True):
            levels, changes, joint, separate = np.mean(
                [scores(seed, np.array(times), shocks) for seed in range(WORLDS)], 0
            )
            rows.append(
                [
                    len(times),
                    "yes" if shocks else "no",
                    f"{levels:.1%}",
                    f"{changes:.1%}",
                    f"{np.sqrt(joint / separate):.2f}",
                ]
            )
    print_table(["Times", "Shocks", "Levels covered", "Changes covered", "Error of change, over separate fits"], rows)


if __name__ == "__main__":
    main()
