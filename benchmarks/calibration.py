"""Simulation-based calibration of the built-in engine, for every family, and of deliberate mistakes.

    python benchmarks/calibration.py [CASE ...] [--replicates 500] [--side 5] [--seed 2]

tests/support/calibration.py has the method. It exits with 1 if a right model fails or a mistake passes.
"""

import argparse
import sys
import zlib
from dataclasses import replace

from harness import print_table, timed
from support.calibration import CASES, MISTAKES, calibrate

THRESHOLD = 0.001


def study(name, options):
    case, mistake = MISTAKES.get(name, (name, None))
    seed = zlib.crc32(f"{name} {options.seed}".encode())  # cases with one seed would share their luck
    seconds, ranks = timed(
        lambda: calibrate(replace(CASES[case], side=options.side), options.replicates, seed, mistake)
    )
    verdict = "uniform" if ranks.p_value() > THRESHOLD else "not uniform"
    verdict += "" if (verdict == "uniform") == (mistake is None) else ": UNEXPECTED"
    coverage = "{:.1%} ± {:.1%}".format(*ranks.coverage())
    row = name, f"{ranks.p_value():.2g}", ranks.p_values().idxmin(), coverage, ranks.unconverged, verdict
    print(*row, f"{seconds:.0f} s", sep="; ", file=sys.stderr, flush=True)
    return row


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cases", nargs="*", help=f"any of: {', '.join(CASES | MISTAKES)} (default: all)")
    parser.add_argument("--replicates", type=int, default=500)
    parser.add_argument("--side", type=int, default=5, help="of the grid of areas; at least 5")
    parser.add_argument("--seed", type=int, default=2)
    options = parser.parse_args()
    if options.side < 5 or set(options.cases) - set(CASES | MISTAKES):
        parser.error("see --help for the cases and the least side")
    rows = [study(name, options) for name in options.cases or CASES | MISTAKES]
    print_table(("Case", "p", "Least uniform", "95% intervals cover", "Fits that warned", "Ranks"), rows)
    sys.exit(any("UNEXPECTED" in row[-1] for row in rows))


if __name__ == "__main__":
    main()
