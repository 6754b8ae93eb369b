"""How areas depart from the common trend: the four interactions of Knorr-Held (2000), and straight lines."""

import numpy as np
from scipy import sparse

from .kronecker import Kronecker
from .observation import picking
from .priors import Prior
from .structure import Structure
from .terms import Term

FREE_VARIANCE = 1e4  # of a slope on a trend of length 1


def crossed(name: str, units: np.ndarray, across: Structure, time: np.ndarray, along: Structure, prior: Prior) -> Term:
    """A coefficient for each unit and time, given each cell's. Either structure may be independent."""
    return Term(name, picking(units * along.size + time, across.size * along.size), Kronecker(across, along), prior)


def free_slopes(name: str, area: np.ndarray, count: int, trend: np.ndarray) -> Term:
    """Slopes that sum to zero and are hardly shrunk, given each cell's area and place on the trend.

    They put back what the constraints of a second-order walk take from an interaction.
    """
    centred = Structure((np.eye(count) - 1 / count) / FREE_VARIANCE, np.full((count, 1), count**-0.5))
    return Term(name, sparse.diags(trend) @ picking(area, count), centred, prior=None)
