"""Normal scores: a transformation that is read off the survey's ranks, and so suits any shape of incomes."""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from .expectations import integrated_measures

# Beyond the survey's incomes the scale goes on as the outer tenth of them did, for this many standard deviations.
OUTER_SHARE, BEYOND = 0.1, np.linspace(0, 3, 13)[1:]
# The tail is a guess, so no income is more than this multiple of the survey's highest.
FURTHEST = 2
NODES = 128  # of the integrals, as the scale is not smooth
MIXTURE_POINTS = 200
MOST_PAIRS = 2000  # of a replicate's scale
STEPS = 2**14  # of the even grid on which many simulated values are looked up


@dataclass(frozen=True, eq=False)
class NormalScores:
    """Straight lines between pairs of a value and its income. Both rise, but incomes may be tied."""

    values: np.ndarray
    incomes: np.ndarray

    power = None
    shift, unit = 0.0, 1.0
    textbook = (0.0, 1.0)

    @classmethod
    def of(cls, income: np.ndarray, weight: np.ndarray | None) -> "NormalScores":
        """Each income's score is the normal quantile of its weighted rank; ties share their middle rank."""
        distinct, place = np.unique(income, return_inverse=True)
        return cls._with_tails(ndtri(_middle_ranks(np.bincount(place, weight))), distinct)

    @classmethod
    def matching(cls, income: np.ndarray, weight: np.ndarray, values: np.ndarray, ranks: np.ndarray) -> "NormalScores":
        """The scale that turns a distribution of values, with these ranks, into the survey's incomes.

        Normal scores take that distribution as standard normal, which a model's predictions seldom are, and so
        miss the survey's mean (Kowal and Wu 2025).
        """
        order = np.argsort(income, kind="stable")
        return cls._with_tails(np.interp(ndtri(_middle_ranks(weight[order])), ndtri(ranks), values), income[order])

    @classmethod
    def _with_tails(cls, values: np.ndarray, incomes: np.ndarray) -> "NormalScores":
        """Tails are straight on the log scale. Where incomes reach 0 or less, none is lower than the survey's."""
        origin = min(float(incomes[0]), 0.0)
        above = incomes > origin
        logs, known = np.log(incomes[above] - origin), values[above]
        inner = min(max(int(OUTER_SHARE * len(logs)), 1), len(logs) - 1)
        falling, rising = (
            (logs[last] - logs[first]) / ((known[last] - known[first]) or 1.0)
            for first, last in ((0, inner), (-1 - inner, -1))
        )
        lower = origin + (incomes[0] - origin) * np.exp(-falling * BEYOND[::-1])
        upper = origin + (incomes[-1] - origin) * np.exp(np.minimum(rising * BEYOND, np.log(FURTHEST)))
        return cls(
            np.concatenate([values[0] - BEYOND[::-1], values, values[-1] + BEYOND]),
            np.concatenate([lower, incomes, upper]),
        )

    def thinned(self) -> "NormalScores":
        """With fewer pairs in the middle, where those of a large survey are far denser than is of use."""
        if len(self.values) <= MOST_PAIRS:
            return self
        kept = np.unique(np.searchsorted(self.values, np.linspace(*self.bounds, MOST_PAIRS)))
        return NormalScores(self.values[kept], self.incomes[kept])

    @property
    def bounds(self) -> tuple[float, float]:
        return float(self.values[0]), float(self.values[-1])

    def apply(self, income: np.ndarray) -> np.ndarray:
        """Of the values that give an income, the highest."""
        return np.interp(income, self.incomes, self.values)

    def invert(self, values: np.ndarray) -> np.ndarray:
        """Turn values into incomes, in place. Rounding must not put those who are tied at a poverty line below it."""
        rounded = self.incomes.astype(values.dtype)
        rounded = np.where(rounded < self.incomes, np.nextafter(rounded, values.dtype.type(np.inf)), rounded)
        if values.dtype == np.float32 and values.size > STEPS:
            return _interpolated_evenly(values, self.values, rounded)
        values[...] = np.interp(values, self.values, rounded)
        return values

    def expected_measures(self, mean: np.ndarray, sd: np.ndarray, line: np.ndarray) -> np.ndarray:
        # Those who are tied at the line are not below it.
        threshold = np.interp(np.nextafter(line, -np.inf), self.incomes, self.values, left=-np.inf, right=np.inf)
        return integrated_measures(self, mean, sd, line, threshold, NODES)


def _interpolated_evenly(values: np.ndarray, known: np.ndarray, incomes: np.ndarray) -> np.ndarray:
    """On an even grid a value's place needs no search, which would cost several times more than drawing the value."""
    grid = np.interp(np.linspace(known[0], known[-1], STEPS + 1), known, incomes).astype(np.float32)
    rises = np.diff(grid, append=grid[-1])
    for row in np.atleast_2d(values):
        row -= np.float32(known[0])
        row *= np.float32(STEPS / (known[-1] - known[0]))
        whole = np.floor(np.clip(row, 0, STEPS, out=row))
        place = whole.astype(np.intp)
        row -= whole
        row *= rises.take(place)
        row += grid.take(place)
    return values


def ranks_of_values(values: np.ndarray, weight: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The values in order, and their weighted ranks from 0 to 1."""
    order = np.argsort(values)
    return values[order], _middle_ranks(weight[order])


def ranks_of_normals(mean: np.ndarray, sd: np.ndarray, weight: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Values over the range of a mixture of normal distributions, and the share of it that lies below each."""
    values = np.linspace((mean - 5 * sd).min(), (mean + 5 * sd).max(), MIXTURE_POINTS)
    ranks = np.array([weight @ ndtr((value - mean) / sd) for value in values]) / weight.sum()
    return values, np.clip(ranks, 1e-15, 1 - 1e-15)


def _middle_ranks(weight: np.ndarray) -> np.ndarray:
    return np.clip((np.cumsum(weight) - weight / 2) / weight.sum(), 1e-15, 1 - 1e-15)
