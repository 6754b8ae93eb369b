"""A fit's joint draws as it keeps them, in memory and in its file alike, and read a part at a time."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ..work import SILENT, Progress
from .drawcodes import DrawCodes

MOST_UNCODED = 2**20  # numbers; so few are kept as they are
IN_CACHE, _READ_AT_ONCE = 2**17, 2**20  # numbers
_CHANCE_TIES = 4  # so many equal draws may come of earlier rounding


@dataclass(frozen=True, eq=False)
class StoredDraws:
    """Each row of the fit is a weighted sum of stored quantities: the ``coded`` ones, and then the ``plain`` ones.

    So a row that only averages others takes no room, and agrees with them in every draw.
    """

    plain: np.ndarray  # draws x quantities
    coded: DrawCodes | None = None
    weights: sparse.csr_matrix | None = None  # rows x quantities; without them, the plain quantities are the rows

    @classmethod
    def packed(
        cls,
        read: Callable[[slice], np.ndarray],
        shape: tuple[int, int],
        progress: Progress = SILENT,
        *,
        kind: type[np.unsignedinteger] = np.uint16,
        keep_ties: bool = False,
    ) -> "StoredDraws":
        """From draws x rows of this ``shape``, of which ``read`` gives a few rows at a time.

        With ``keep_ties``, a row that often repeats a value stays plain: a threshold or another row may equal that.
        """
        count, rows = shape
        codes, rulers, plain, is_coded = np.empty((rows, count), kind), [], [], np.empty(rows, dtype=bool)
        done = 0
        for block in progress.over(blocks_of(rows, count, IN_CACHE)):
            values = np.ascontiguousarray(read(block).T)
            is_coded[block] = suits = _can_be_coded(values, keep_ties)
            found = DrawCodes.of(values if suits.all() else values[suits], kind)
            codes[done : done + len(found)] = found.codes
            done += len(found)
            rulers.append((found.least, found.most, found.shift, found.is_log))
            plain.append(values[~suits])
        coded = DrawCodes(codes[:done], *map(np.concatenate, zip(*rulers, strict=True)))
        place = np.argsort(np.argsort(~is_coded, kind="stable"))
        return cls(np.concatenate(plain).T, coded, sparse.identity(rows, format="csr")[place])

    def __len__(self) -> int:
        return len(self.plain)

    @property
    def shape(self) -> tuple[int, ...]:
        """Draws x rows."""
        return self.plain.shape if self.weights is None else (len(self), self.weights.shape[0])

    @cached_property
    def array(self) -> np.ndarray:
        """Draws x rows. That may take several times the memory of what is stored."""
        return self.plain if self.weights is None else self._sums(self.weights)

    def of(self, rows: np.ndarray | slice) -> np.ndarray:
        """As ``array[:, rows]``."""
        if self.weights is None:
            return self.plain[:, rows]
        places = np.arange(self.shape[1])[rows]
        return self._sums(self.weights[places.ravel()]).reshape(len(self), *places.shape)

    def mixed(self, shares: sparse.csr_matrix) -> "StoredDraws":
        """New rows, each of which takes these ``shares`` of the rows. Nothing is worked out until they are read."""
        weights = sparse.csr_matrix(shares if self.weights is None else shares @ self.weights, copy=True)
        weights.eliminate_zeros()  # so that an unknown value of no weight stays out of the sums
        weights.sum_duplicates()  # which fixes the order of summing
        return replace(self, weights=weights)

    def take(self, rows: np.ndarray | slice) -> "StoredDraws":
        return self.mixed(sparse.identity(self.shape[1], format="csr")[rows])

    def withheld(self, rows: np.ndarray) -> "StoredDraws":
        """With the rows of this mask unknown.

        What only they were made from is erased. It keeps its room, since a file with too few quantities is refused.
        """
        if self.weights is None:
            return StoredDraws(np.where(rows, np.nan, self.plain))
        kept = sparse.csr_matrix(sparse.diags(~rows * 1.0) @ self.weights)
        kept.eliminate_zeros()
        unused, count = kept.getnnz(axis=0) == 0, len(self.coded or ())
        unknown = np.full(len(self), np.nan, self.plain.dtype)
        return StoredDraws(
            np.column_stack([np.where(unused[count:], np.nan, self.plain), unknown]),
            self.coded.withheld(unused[:count]) if self.coded else None,
            sparse.hstack([kept, sparse.csr_matrix(rows[:, None] * 1.0)], "csr").sorted_indices(),
        )

    def equals(self, other: "StoredDraws") -> bool:
        if self is other or self.shape != other.shape:
            return self is other
        blocks = blocks_of(self.shape[1], len(self))
        return all(np.array_equal(self.of(rows), other.of(rows), equal_nan=True) for rows in blocks)

    def has_known_value(self) -> bool:
        return any(np.isfinite(self.of(rows)).any() for rows in blocks_of(self.shape[1], len(self), IN_CACHE))

    def _split(self, quantities: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Their places among the coded quantities, and among the plain ones."""
        count = len(self.coded or ())
        return quantities[quantities < count], quantities[quantities >= count] - count

    def _sums(self, weights: sparse.csr_matrix) -> np.ndarray:
        used, place = np.unique(weights.indices, return_inverse=True)
        weights = sparse.csr_matrix((weights.data, place, weights.indptr), (weights.shape[0], len(used)))
        coded, plain = self._split(used)
        sums = np.empty((weights.shape[0], len(self)))
        for draws in blocks_of(len(self), max(weights.shape)):
            values = self.plain[draws][:, plain].T
            if self.coded and len(coded):
                decoded = self.coded.read(coded, draws)
                values = np.vstack([decoded, values]) if len(plain) else decoded
            sums[:, draws] = weights @ values
        return sums.T


def blocks_of(count: int, length: int, numbers: int = _READ_AT_ONCE) -> list[slice]:
    """Stretches of ``count`` things of this ``length``, each of which holds about so many ``numbers``."""
    width = max(1, numbers // max(length, 1))
    return [slice(start, min(start + width, count)) for start in range(0, count, width)]


def _can_be_coded(values: np.ndarray, keep_ties: bool) -> np.ndarray:
    least, most = values.min(axis=1), values.max(axis=1)
    suits = np.isfinite(least) & np.isfinite(most)
    if keep_ties:
        ordered = np.sort(values, axis=1)
        suits &= (least == most) | (ordered[:, _CHANCE_TIES:] != ordered[:, :-_CHANCE_TIES]).all(axis=1)
    suits[~suits] = np.isnan(values[~suits]).all(axis=1)
    return np.asarray(suits)
