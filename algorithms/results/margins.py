"""Targets whose people overlap, such as each province's and each sex's, or that are categories of one outcome."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg, sparse

from ..links import Link
from ..messages import InputError, Notes, rounded, some_of, tr
from ..naming import parameter
from ..work import Progress
from .categories import sides_of
from .raking import Sums
from .targets import Margin

DEFAULT_TOLERANCE = 1e-4
_DEPENDENT = 1e-12
_ROUNDING = 1e-7
_SCALINGS, _CENTRINGS = 200, 20


def overlap(margins: Sequence[Margin]) -> bool:
    return bool(np.bincount(np.concatenate([margin.members for margin in margins])).max() > 1)


@dataclass(frozen=True, eq=False)
class MarginEquations:
    """The targets as linear equations in the values, which are draws x cells x categories.

    A share or a ratio R says that its numerator less R times its denominator is 0. A plain share has two categories.
    """

    margins: Sequence[Margin]
    sums: Sums
    wanted: np.ndarray  # what the sums must be
    bases: np.ndarray  # each denominator's share of its people, which turns a figure's error into its sum's

    @classmethod
    def of(
        cls, margins: Sequence[Margin], link: Link, categories: Sequence[str], people: np.ndarray, values: np.ndarray
    ) -> "MarginEquations":
        """``values`` are the point estimates. The last category follows from the others, so no equation holds it."""
        rows, wanted, bases = [], [], []
        for margin in margins:
            terms, rest, base = np.ones(1), margin.value, 1.0
            if link is Link.LOGIT:
                above, below = sides_of(margin.indicator, categories) if categories else (np.eye(2)[0], np.ones(2))
                terms = above - margin.value * below
                terms, rest, base = terms - terms[-1], -terms[-1], margin.weights @ values[margin.members] @ below
            inside = sparse.csr_matrix(
                (np.ones(len(margin.members)), (0 * margin.members, margin.members)), (1, len(people))
            )
            rows.append(sparse.kron(inside, terms[None], format="csr"))
            wanted.append(rest)
            bases.append(base)
        pattern, sizes = sparse.vstack(rows, format="csr"), np.array([people[each.members].sum() for each in margins])
        pattern.eliminate_zeros()
        return cls(margins, Sums(link, pattern, people, sizes), np.array(wanted), np.array(bases))

    @property
    def errors(self) -> np.ndarray:
        return self.bases * [margin.se for margin in self.margins]

    def reconciled(self, tolerance: float, notes: Notes) -> "MarginEquations":
        """With the nearest figures that agree, if none must change by more than ``tolerance`` of itself."""
        gram, length = _gram(self.sums)
        strengths, directions = np.linalg.eigh(gram)
        conditions = directions[:, strengths <= _DEPENDENT * strengths[-1]] / length[:, None]
        if not conditions.size:
            return self
        size = np.abs([margin.value for margin in self.margins]) * self.bases
        size = np.maximum(size, 1e-6 * size.max() or 1)
        freedom = np.sqrt(size / self.sums.sizes)  # so that all change by the same share
        change = freedom * np.linalg.lstsq(conditions.T * freedom, -conditions.T @ self.wanted, rcond=None)[0]
        relative = np.abs(change) / size
        worst, named = relative.max(), self._names(relative, relative.max() / 20)
        if worst > max(tolerance, _ROUNDING):
            message = tr(
                "These figures contradict each other, given the population: {figures}. To agree, they must change by "
                "up to {percent}% of their value. Correct them, or leave out those that follow from the others. "
                "To use the nearest figures that agree, raise {tolerance} to {needed}."
            )
            details = {"percent": rounded(100 * worst, 2), "needed": rounded(1.1 * worst, 2)}
            raise InputError(message.format(figures=named, tolerance=parameter("TOLERANCE"), **details))
        if worst > _ROUNDING:
            text = tr("To make them agree, these figures were changed by up to {percent}% of their value: {figures}.")
            notes.warn(text.format(figures=named, percent=rounded(100 * worst, 2)))
        return replace(self, wanted=self.wanted + change)

    def met(self, values: np.ndarray, rng: np.random.Generator, progress: Progress) -> np.ndarray:
        """The point estimates meet the figures, and each draw below them meets plausible values of the figures."""
        point = self._meeting(values[:1], self.wanted[None], progress.part(0, 0))
        if len(values) == 1:
            return point
        return np.vstack([point, self._meeting(values[1:], self._plausible(point[0], len(values) - 1, rng), progress)])

    def standardised_gaps(self, values: np.ndarray) -> np.ndarray:
        """How far each draw lies from the figures, in errors that are independent of each other."""
        free, (sums, shares) = _independent(self.sums), self._blocks(values[0])
        roots = (sums.slopes(shares) @ sparse.diags(self._spreads(sums, shares).ravel()))[free]
        covariance = (roots @ roots.T).toarray()
        scale = self.errors[free] / np.sqrt(np.diag(covariance))
        gaps = (self.sums.of(values[1:]) - self.wanted)[:, free] / scale
        return np.asarray(linalg.solve_triangular(np.linalg.cholesky(covariance), gaps.T, lower=True).T)

    def _meeting(self, values: np.ndarray, targets: np.ndarray, progress: Progress) -> np.ndarray:
        free = _independent(self.sums)
        moved = self.sums.only(free).meet(values, targets[:, free], progress)
        scale = 1 if self.sums.link is Link.LOGIT else np.abs(targets).max() + np.abs(values).mean()
        gaps = np.nan_to_num(np.abs(self.sums.of(moved) - targets) / scale, nan=1).max(axis=0)
        if gaps.max() > _ROUNDING:
            message = tr(
                "These figures can't all be matched while every area keeps a possible value: {figures}. Check them "
                "against each other and against the population, or leave some out."
            )
            raise InputError(message.format(figures=self._names(gaps, gaps.max() / 1000)))
        return moved

    def _plausible(self, point: np.ndarray, count: int, rng: np.random.Generator) -> np.ndarray:
        """Draws of all the sums, whose means are the figures.

        Figures of the same people err together. So the errors are given to the blocks that the figures are made of.
        """
        if not self.errors.any():
            return np.tile(self.wanted, (count, 1))
        sums, shares = self._blocks(point)
        draws = sums.shifted(shares, self._spreads(sums, shares) * rng.standard_normal((count, *shares.shape)))
        for _ in range(0 if sums.link is Link.IDENTITY else _CENTRINGS):
            draws = sums.shifted(draws, np.log((shares + 1e-300) / (draws.mean(axis=0) + 1e-300)))
        if len(exact := np.flatnonzero(self.errors == 0)):
            exact = exact[_independent(sums.only(exact))]
            draws = sums.only(exact).meet(draws, np.tile(self.wanted[exact], (count, 1)))
        found = sums.of(draws)
        return np.asarray(found - found.mean(axis=0) + self.wanted)

    def _blocks(self, values: np.ndarray) -> tuple[Sums, np.ndarray]:
        """The sums and the mean values of blocks: cells that are in the very same margins."""
        people, count = self.sums.people, values.shape[1]
        inside = np.zeros((len(people), len(self.margins)), dtype=bool)
        for place, margin in enumerate(self.margins):
            inside[margin.members, place] = True
        _, first, block = np.unique(np.packbits(inside, axis=1), axis=0, return_index=True, return_inverse=True)
        weights = np.maximum(people, 1e-300)
        sizes = np.bincount(block.ravel(), weights)
        means = np.column_stack([np.bincount(block.ravel(), weights * each) for each in values.T]) / sizes[:, None]
        pattern = self.sums.pattern[:, (count * first[:, None] + np.arange(count)).ravel()]
        return replace(self.sums, pattern=pattern, people=sizes), means

    def _spreads(self, sums: Sums, values: np.ndarray) -> np.ndarray:
        """Errors for the blocks, on the link's scale: a proportional sample's, scaled to give the figures theirs."""
        given = np.flatnonzero(self.errors > 0)
        squares, wanted = sums.slopes(values)[given].power(2), self.errors[given] ** 2
        cases = sums.people[:, None] * (np.ones_like(values) if sums.link is Link.IDENTITY else values)
        variances = (1 / np.maximum(cases, 1e-6 * cases.max())).ravel()
        for _ in range(_SCALINGS):
            found = np.maximum(squares @ variances, 1e-300)
            variances *= (squares.T @ (wanted / found**2)) / np.maximum(squares.T @ (1 / found), 1e-300)
        spreads = np.sqrt(variances).reshape(values.shape)
        return spreads if sums.link is Link.IDENTITY else np.minimum(spreads, 2)

    def _names(self, sizes: np.ndarray, least: float) -> str:
        return some_of((self.margins[place].name for place in np.argsort(-sizes) if sizes[place] > least), 12)


def _gram(sums: Sums) -> tuple[np.ndarray, np.ndarray]:
    """The cosines between the equations, and their lengths."""
    gram = (sums.weights @ sums.weights.T).toarray()
    length = np.sqrt(np.diag(gram))
    return gram / np.outer(length, length), length


def _independent(sums: Sums) -> np.ndarray:
    """Sums from which all the others follow."""
    gram = _gram(sums)[0]
    strengths = np.linalg.eigvalsh(gram)
    rank = (strengths > _DEPENDENT * strengths[-1]).sum()
    return np.sort(linalg.qr(gram, mode="r", pivoting=True)[1][:rank])
