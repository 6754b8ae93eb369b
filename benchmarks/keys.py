"""The largest error against each answer key, as the tests marked ``key`` record it. The benchmarks page has the units.

It exits with 1 if a key is missed or unchecked, or a test fails.
"""

import sys
from contextlib import redirect_stdout

import pytest

from harness import print_table
from support.checkout import ROOT
from support.keys import COMPARISONS

KEYS = ROOT.parent / "shared" / "expected"
MADE_BY = {  # by the first of these that begins the key's name
    "direct_poverty_spain": "emdi, survey",
    "direct_poverty": "emdi",
    "direct": "survey",
    "fh_milk": "sae",
    "fh_grapes": "sae",
    "fh_params": "sae, emdi",
    "fh": "emdi",
    "ebp": "emdi",
    "mq": "the method's authors",
    "indirect_api": "survey",
    "indirect_spain": "sae",
    "": "the formulas",
}


def row_of(name, files, made_by):
    """A key's files share a row, with an error for each measure and tolerance."""
    worst = {}
    for key, measure, error, tolerance in COMPARISONS:
        if key in files:
            worst[measure, tolerance] = max(error, worst.get((measure, tolerance), 0))
    if any(error > tolerance for (_, tolerance), error in worst.items()):
        verdict = "MISSED"
    elif unchecked := set(files) - {each.key for each in COMPARISONS}:
        verdict = f"NOT CHECKED: {', '.join(sorted(unchecked))}"
    else:
        verdict = "met"
    columns = [each[0] for each in worst], map(figure, worst.values()), [figure(each[1]) for each in worst]
    return f"`{name}`", made_by, *("; ".join(column) for column in columns), verdict


def figure(value):
    return f"{value:.0e}".replace("e-0", "e-") if 0 < value < 0.001 else f"{value:.2g}"


def classical_rows():
    for path in sorted((KEYS / "frequentist").glob("*.csv")):
        made_by = next(source for start, source in MADE_BY.items() if path.stem.startswith(start))
        yield row_of(path.stem, [path.stem], made_by)


def bayesian_rows():
    names = sorted(path.stem for path in (KEYS / "bayesian").glob("*.csv"))
    for name in dict.fromkeys(name.removesuffix("_hyper") for name in names):
        yield row_of(name, [each for each in names if each in (name, f"{name}_hyper")], "NUTS")


if __name__ == "__main__":
    if not KEYS.exists():
        sys.exit("This needs the answer keys in ../shared/expected, which are not part of this repository.")
    with redirect_stdout(sys.stderr):
        failed = pytest.main([str(ROOT / "tests"), "-q", "-m", "key"])
    rows = [*classical_rows(), *bayesian_rows()]
    print_table(("Key", "Reference", "Measure", "Largest error", "Tolerance", "Verdict"), rows)
    sys.exit(bool(failed) or any(row[-1] != "met" for row in rows))
