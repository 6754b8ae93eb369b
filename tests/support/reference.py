"""Other people's data and answer keys, read in place from ``../shared`` and never shipped."""

import pandas as pd
import pytest

from smallarea.algorithms.tables.table import Table
from support.checkout import ROOT


def shared_path(relative):
    """The path of a file such as "data/kenya/edges.csv". The test is skipped where it is absent."""
    path = ROOT.parent / "shared" / relative
    if not path.exists():
        pytest.skip(f"needs ../shared/{relative}, which is not part of this repository")
    return path


def shared_frame(relative):
    return pd.read_csv(shared_path(relative))


def shared_table(relative):
    return Table(shared_frame(relative), shared_path(relative).stem)
