"""One rule for both engines: rank-normalised split R-hat, with bulk and tail effective sizes (Vehtari et al. 2021).

Ranking every cell would take as long as sampling it. So all cells and coefficients are screened without ranks, for
chains that differ in mean, differ in spread, or move slowly. The worst by each sign, and all hyperparameters, are then
ranked. Arrays here are quantities x transitions x chains.
"""

from dataclasses import asdict, dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from scipy.special import ndtri

from ...messages import Note, tr
from ...results.quality import FAR_RHAT
from ...work import Progress
from .posterior import Posterior

# R-hat^2 - 1 is about the number of half chains over the effective size, so many short chains are allowed more.
FEW_CHAINS, FEW_CHAINS_RHAT, MANY_CHAINS_RHAT, ROUGH_RHAT = 4, 1.01, 1.03, 1.05
LEAST_ESS, ROUGH_ESS = 400, 80
MOST_DIVERGENT = 0.005  # share of the transitions
STUCK_RHAT = 99.0  # chains that never move have an infinite one, which JSON can't hold
SUSPECTS = 3  # for each sign of trouble
CELLS_AT_ONCE = 64


@dataclass(frozen=True)
class ConvergenceCheck:
    max_rhat: float
    min_ess: float  # in the bulk, of a cell
    min_ess_parameters: float  # in the bulk
    min_ess_tail: float  # of a cell or a parameter
    divergences: int
    draws_made: int
    chains: int
    rough: bool = False

    @property
    def highest_rhat(self) -> float:
        return ROUGH_RHAT if self.rough else FEW_CHAINS_RHAT if self.chains <= FEW_CHAINS else MANY_CHAINS_RHAT

    @property
    def least_ess(self) -> float:
        return min(self.min_ess, self.min_ess_parameters, self.min_ess_tail)

    @property
    def shortfall(self) -> float:
        """How many times longer the chains should be to pass."""
        rhat = (self.max_rhat**2 - 1) / (self.highest_rhat**2 - 1)
        return max(rhat, (ROUGH_ESS if self.rough else LEAST_ESS) / self.least_ess)

    @property
    def converged(self) -> bool:
        return self.shortfall <= 1 and self.divergences <= MOST_DIVERGENT * self.draws_made

    def diagnostics(self) -> dict[str, Any]:
        return {"converged": self.converged, **asdict(self)}

    def warnings(self) -> tuple[Note, ...]:
        if self.converged:
            return ()
        text = tr(
            "The model did not converge, so do not publish these estimates (R-hat {rhat:.3f}, {ess:.0f} effective "
            "draws, {divergences} divergent)."
        )
        if self.max_rhat > FAR_RHAT:
            advice = tr(
                "It is far from converging, so more draws are unlikely to help. Use fewer covariates or a simpler "
                "model."
            )
        else:
            advice = tr("Try more draws, fewer covariates or a simpler model.")
        text = text.format(rhat=self.max_rhat, ess=self.least_ess, divergences=self.divergences)
        return (Note(f"{text} {advice}", warning=True),)


def measure(posterior: Posterior, chains: int, progress: Progress, teams: int = 1) -> tuple[float, float, float, float]:
    """The first four fields of ``ConvergenceCheck``, from draws that go through all chains at each transition.

    Several ``teams`` of chains have forked from the same starts. R-hat compares starts, so it takes the chains of one
    start as one (Margossian et al. 2024, arXiv:2110.13017).
    """

    def by_chain(draws: np.ndarray) -> np.ndarray:
        return draws.T.reshape(draws.shape[1], -1, chains)

    with np.errstate(all="ignore"):
        cells, signs = np.empty((0, len(posterior) // chains, chains)), np.empty((0, 3))
        for start in progress.over(range(0, posterior.model.cell_count, CELLS_AT_ONCE)):
            more = by_chain(posterior.linear(slice(start, start + CELLS_AT_ONCE)))
            signs = np.vstack([signs, _signs_of_trouble(more)])
            worst = _worst(signs)
            cells, signs = np.stack([cells[n] if n < len(cells) else more[n - len(cells)] for n in worst]), signs[worst]
        coefficients = by_chain(posterior.coefficients)
        coefficients = coefficients[_worst(_signs_of_trouble(coefficients))]
        others = (by_chain(draws[:, None]) for draws in posterior.hyperparameters.values())
        rhat, bulk, tail = rank_diagnostics(np.concatenate([cells, coefficients, *others]), teams)
    sizes = bulk[: len(cells)], bulk[len(cells) :], tail
    of_cells, of_parameters, in_tails = (float(np.fmax(each.min(), 1)) for each in sizes)
    return float(np.fmin(rhat.max(), STUCK_RHAT)), of_cells, of_parameters, in_tails


def _signs_of_trouble(draws: np.ndarray) -> np.ndarray:
    """Quantities x signs, each larger for worse."""
    halves = _Halves(_split(draws))
    uneven = halves.variances.std(axis=1) / halves.variances.mean(axis=1)
    return np.column_stack([halves.rhat(), uneven, -halves.effective_size()])


def _worst(signs: np.ndarray) -> np.ndarray:
    return np.unique(np.argsort(signs, axis=0)[-SUSPECTS:])  # NaN sorts last


def rank_diagnostics(draws: np.ndarray, teams: int = 1) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each quantity's R-hat (the larger of the plain and the folded one), bulk effective size and tail one."""
    split = _split(draws)
    flat = split.reshape(len(split), -1)
    scores, ordered = _normal_scores(flat)
    low, median, high = np.quantile(ordered, [0.05, 0.5, 0.95], axis=1, keepdims=True)
    folded_scores = _normal_scores(abs(flat - median))[0]
    bulk, folded, below, above = (
        _Halves(each.reshape(split.shape)) for each in (scores, folded_scores, flat <= low, flat <= high)
    )
    tail = np.minimum(below.effective_size(), above.effective_size())
    return np.maximum(bulk.rhat(teams), folded.rhat(teams)), bulk.effective_size(), tail


def _split(draws: np.ndarray) -> np.ndarray:
    """Each chain's halves as two chains."""
    length = draws.shape[1] // 2
    return np.concatenate([draws[:, :length], draws[:, -length:]], axis=2)


def _normal_scores(rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The normal quantiles of each row's ranks, where ties share their mean rank, and the sorted rows."""
    table = _scores_of_half_ranks(rows.shape[1])
    scores, ordered = np.empty(rows.shape, np.float32), np.empty_like(rows)
    for row, own_scores, values in zip(rows, scores, ordered, strict=True):
        order = row.argsort()
        row.take(order, out=values)
        edges = np.flatnonzero(np.concatenate([[True], values[1:] != values[:-1], [True]]))
        own_scores[order] = table[edges[:-1] + edges[1:] - 1].repeat(np.diff(edges))
    return scores, ordered


@lru_cache(maxsize=1)
def _scores_of_half_ranks(count: int) -> np.ndarray:
    return ndtri((np.arange(2, 2 * count + 1) / 2 - 3 / 8) / (count + 1 / 4)).astype(np.float32)


class _Halves:
    """The moments of half chains."""

    def __init__(self, draws: np.ndarray) -> None:
        _, self._length, self._chains = draws.shape
        self._means = means = np.ones(self._length) @ draws / self._length
        self._centred = np.subtract(draws, means[:, None], out=np.empty(draws.shape, np.float32))
        self.variances = np.einsum("qtc,qtc->qc", self._centred, self._centred) / (self._length - 1)
        self._within = self.variances.mean(axis=1, dtype=float)
        self._pooled = self._within * (1 - 1 / self._length) + means.var(axis=1, ddof=1)

    def rhat(self, teams: int = 1) -> np.ndarray:
        if teams == 1:
            return np.sqrt(self._pooled / self._within)
        means = self._means.reshape(len(self._means), 2, teams, -1)  # by half, team and start
        within = self._within * (1 - 1 / self._length) + means.var(axis=2).mean(axis=(1, 2))
        between = means.mean(axis=2).var(axis=(1, 2), ddof=1)
        return np.sqrt((1 + between / within) * (1 - 1 / (teams * self._length)))

    def effective_size(self) -> np.ndarray:
        """By Geyer's (1992) initial monotone sequence of sums of two autocorrelations."""
        total = self._length * self._chains
        centred = self._centred.reshape(-1, total)
        active = np.arange(len(centred))

        def correlation(lag: int) -> np.ndarray:
            skipped = lag * self._chains
            covariance = (centred[:, None, skipped:] @ centred[:, : total - skipped, None]).ravel() / total
            return 1 - (self._within[active] - covariance) / self._pooled[active]

        time = np.full(len(active), -1.0)
        pair = np.full(len(active), np.inf)
        for lag in range(0, self._length - 2, 2):
            even = correlation(lag) if lag else 1
            was_going = pair > 0
            pair = np.minimum(even + correlation(lag + 1), pair) * (lag < self._length - 4)
            going = pair > 0
            time[active] += np.where(going, 2 * pair, was_going * np.maximum(even, 0))
            if not going.any():
                break
            if going.mean() < 0.5:
                active, pair, centred = active[going], pair[going], centred[going]
        return total / np.maximum(time, 1 / np.log10(total))
