"""Both engines against the space-time answer keys in ../shared, at 10,000 draws.

    python benchmarks/spacetime_keys.py [ENGINE [KEY ...]]

Errors are the largest over areas and times, in units of the key's posterior sd. It stops at a missed key.
"""

import sys

from harness import print_table
from support.keys import COMPARISONS
from support.spacetime import KEYS, assert_meets_key, key_fit

MEASURES = "mean", "sd", "limits", "parameters"


def check(name, engine):
    COMPARISONS.clear()
    fit = key_fit(name, engine=engine, draws=10_000)
    assert_meets_key(name, fit)
    worst = (max(each.error for each in COMPARISONS if each.measure == measure) for measure in MEASURES)
    return f"`{name}`", engine, *(f"{error:.3f}" for error in worst), "yes" if fit.diagnostics["converged"] else "no"


if __name__ == "__main__":
    rows = (check(name, engine) for engine in sys.argv[1:2] or ("built-in", "pymc") for name in sys.argv[2:] or KEYS)
    print_table(("Key", "Engine", "Mean", "Sd", "Limits", "Parameters", "Converged"), rows)
