"""What space-time models cost, in processor seconds and memory, at 4,000 draws.

    python benchmarks/spacetime_speed.py

Each made-up size runs in a process of its own, so that its peak memory is its own.
"""

import subprocess
import sys
import time
import warnings

import numpy as np

from harness import peak_megabytes, print_table
from support.spacetime import History, key_fit, made_up_country, sae

MODELS = {"type IV, textbook": ("rw1", "IV", True), "automatic": ("automatic", "automatic", False)}
SIZES = (30, 20), (300, 20)


def seconds(work):
    start = time.process_time()
    fit = work()
    return time.process_time() - start, fit


def made_up_fit(count, times, textbook, **over_time):
    rng = np.random.default_rng(1)
    country = made_up_country(History(tuple(range(2001, 2001 + times)), slopes=0.15, walk=0.2), rng, count)
    direct, model = country.direct(rng), sae.Model(neighbours=country.neighbours, textbook=textbook)
    direct = direct[rng.random(len(direct)) > 0.05] if times > 1 else direct
    return seconds(lambda: sae.fay_herriot(direct, country.areas, area_id="id", model=model, **over_time))


def king_county():
    made_up_fit(20, 1, True)  # the first fit also loads libraries
    for name, textbook in (("textbook", True), ("safe defaults", False)):
        joint = min(seconds(lambda: key_fit("king_rw1_typeIV_exact", textbook=textbook))[0] for _ in range(2))  # noqa: B023
        spatial = min(made_up_fit(240, 1, textbook)[0] for _ in range(2))
        yield name, f"{joint:.1f}", f"{spatial:.1f}", f"{joint / spatial:.1f}"


def scaling():
    for name in MODELS:
        found = [
            subprocess.check_output([sys.executable, __file__, name, *map(str, size)], text=True) for size in SIZES
        ]
        small, large = (each.split() for each in found)
        yield name, small[0], *large, f"{float(large[0]) / float(small[0]):.1f}"


if __name__ == "__main__":
    warnings.simplefilter("ignore", sae.SmallAreaWarning)
    if sys.argv[1:]:
        trend, interaction, textbook = MODELS[sys.argv[1]]
        spent, fit = made_up_fit(*map(int, sys.argv[2:]), textbook, time="year", trend=trend, interaction=interaction)
        print(f"{spent:.1f} {peak_megabytes():.0f} {'yes' if fit.diagnostics['converged'] else 'no'}")
    else:
        print_table(("Model", "King County, type IV", "240 areas, one time", "Ratio"), king_county())
        print_table(("Model", "30 x 20", "300 x 20", "Peak MB", "Converged", "Ratio"), scaling())
