"""Which of a huge model's terms may have their draws kept in half precision.

That moves a coefficient b by |b| / 2048 at most. With the information I that the data have about it, given everything
else, this is |b| sqrt(I) / 2048 of the least standard deviation that it can leave in what was observed.
"""

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from ..model.description import Model

MOST_PRECISE_EFFECTS = 2**26  # numbers
FEWEST_HALVED = 1000  # coefficients; those of a smaller term, such as a trend, may be known to many digits
SHARPEST = 50  # |b| sqrt(I)


def is_huge(model: Model, draws: int) -> bool:
    return draws * sum(term.structure.size for term in model.terms) > MOST_PRECISE_EFFECTS


def halved_terms(
    model: Model, effects: Sequence[np.ndarray], jacobian: sparse.csr_matrix, information: np.ndarray
) -> set[str]:
    """``effects`` are each term's coefficients x a few draws.

    The data's rows have this ``information``, and the ``jacobian`` (rows x cells) on the link's scale.
    """
    names = set()
    for term, effect in zip(model.terms, effects, strict=True):
        if term.structure.size < FEWEST_HALVED or term.range:  # kriging from a field would magnify its rounding
            continue
        about_each = sparse.csr_matrix(jacobian @ term.design).power(2).T @ information
        if (abs(effect).max(axis=1) * np.sqrt(about_each)).max() <= SHARPEST:
            names.add(term.name)
    return names
