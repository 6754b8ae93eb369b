"""The census's half of the work: one block's predictions under some replicates, and their true values.

Headcount, mean, gap and severity are expectations, worked out exactly. Only what needs incomes in order is simulated.
"""

from dataclasses import dataclass, field

import numpy as np

from ...parallel import stream
from ...work import Progress
from ..census import Block
from .alpha import Alpha
from .bins import binned
from .bootstrap import CENSUS_STREAM, BootstrapReplicate
from .clusters import ClusterLinks
from .grades import GradedIncomes
from .kernels import CUTS, kernels_for
from .models import Factor, Groups, Households, WelfareModel

INCOMES_AT_ONCE = 2**20
REPLICATES_AT_ONCE = 8
FEWEST_GRADES_PER_CELL = 50
PREDICTED, TRUE = range(2)


@dataclass(frozen=True, eq=False)
class CensusPlan:
    """What all blocks share. A *place* is an area, a parent or the nation, numbered in that order."""

    model: WelfareModel  # the real survey's
    replicates: list[BootstrapReplicate]
    links: ClusterLinks | None
    simulations: int
    levels: list[np.ndarray]  # for areas and then for each larger kind of place: the place of each area
    place_rows: np.ndarray
    edges: np.ndarray
    repeated: bool
    incomes: float  # how many the whole run simulates
    seed: int


@dataclass(frozen=True, eq=False)
class Piece:
    index: int
    block: Block
    replicates: range


@dataclass(frozen=True, eq=False)
class BlockTotals:
    """For one replicate. The first axis of ``sums`` and ``ranked`` is PREDICTED or TRUE."""

    sums: np.ndarray  # by area of the block, and measure
    ranked: np.ndarray  # by place that lies wholly in the block, and indicator
    # For places that reach beyond the block: by simulation, and last the truth if there is one.
    bins: dict[int, list[np.ndarray]] = field(default_factory=dict)


def work_on(plan: CensusPlan, piece: Piece, progress: Progress) -> tuple[np.ndarray, np.ndarray, list[BlockTotals]]:
    """The block's areas, the places that lie wholly in it, and the findings of each replicate."""
    rows = _Rows(plan, piece.block)
    predictors, findings = piece.block.predictors, []
    original = rows.repeat(plan.model.fit.linear(predictors))
    for first in range(0, len(piece.replicates), REPLICATES_AT_ONCE):
        numbers = piece.replicates[first : first + REPLICATES_AT_ONCE]
        replicates = [plan.replicates[number] for number in numbers]
        fits = [(replicate.model or replicate.population or plan.model).fit for replicate in replicates]
        linears = np.array([fit.slopes for fit in fits]) @ predictors.T
        for number, replicate, fit, linear in zip(numbers, replicates, fits, linears, strict=True):
            progress(0)
            linear += fit.intercept
            # A bootstrap's populations all have the real survey's coefficients.
            true_linear = original if replicate.model else rows.repeat(linear)
            rng = stream(plan.seed, CENSUS_STREAM, number, piece.index)
            findings.append(rows.findings(replicate, linear, true_linear, rng, progress))
    return piece.block.areas, rows.whole_places, findings


def _graded(model: WelfareModel, values: np.ndarray) -> GradedIncomes:
    return GradedIncomes.of(values, model.scale, model.cell_width / FEWEST_GRADES_PER_CELL)


class _Rows:
    """A block's rows in runs of one area, cluster and line, and the households to simulate for them."""

    def __init__(self, plan: CensusPlan, block: Block) -> None:
        self.plan, self.block, self.kernels = plan, block, kernels_for(plan.incomes)
        self.row_weight = np.empty(0) if block.weight is None else block.weight
        self._factor: tuple[Alpha | None, Factor] = None, 1.0
        self.groups, group_starts = Groups(block.areas), block.starts
        if plan.links and block.cluster is not None:
            group_starts = np.union1d(block.starts, np.flatnonzero(np.diff(block.cluster)) + 1)
            area = block.areas[np.searchsorted(block.starts, group_starts[:-1], side="right") - 1]
            self.groups = Groups(area, plan.links.numbers(area, block.cluster[group_starts[:-1]]))
        self.runs = group_starts
        if block.line is not None:
            self.runs = np.union1d(group_starts, np.flatnonzero(np.diff(block.line)) + 1)
        self.first_runs = np.searchsorted(self.runs, block.starts[:-1])
        self.group_of_run = np.searchsorted(group_starts, self.runs[:-1], side="right") - 1

        self.copies, self.weight = None, self.row_weight
        self.starts, self.group_starts, self.household_runs = block.starts, group_starts, self.runs
        if plan.repeated and block.weight is not None:
            self.copies = np.maximum(np.round(block.weight), 1).astype(np.intp)
            self.weight = self.repeat(block.weight / self.copies)
            before = np.append(0, np.cumsum(self.copies))
            self.starts, self.household_runs = before[block.starts], before[self.runs]
            self.group_starts = before[group_starts]
        if (self.weight == 1).all():
            self.weight = np.empty(0)

        self.levels = []
        for place_of_area in plan.levels:
            places = place_of_area[block.areas]
            firsts = np.append(np.flatnonzero(np.diff(places, prepend=-1)), len(places))
            whole = np.diff(block.starts[firsts]) == plan.place_rows[places[firsts[:-1]]]
            self.levels.append((places[firsts[:-1]], self.starts[firsts], whole))
        self.whole_places = np.concatenate([places[whole] for places, _, whole in self.levels])

    def repeat(self, values: np.ndarray) -> np.ndarray:
        return values if self.copies is None else np.repeat(values, self.copies)

    def findings(
        self,
        replicate: BootstrapReplicate,
        linear: np.ndarray,
        true_linear: np.ndarray,
        rng: np.random.Generator,
        progress: Progress,
    ) -> BlockTotals:
        measures, simulations = self.plan.model.measures, self.plan.simulations
        sums = np.zeros((2, len(self.block.areas), measures.stop - measures.start))
        found, truth = BlockTotals(sums, np.zeros((2, len(self.whole_places), len(CUTS)))), None
        if replicate.model:
            found.sums[PREDICTED] = self._expected(replicate.model, replicate.line, linear)
        if replicate.population:
            households = self._households(replicate.population, true_linear)
            values = replicate.population.true_values(rng, households)
            truth = _graded(replicate.population, values) if simulations else None
            outcomes = replicate.population.scale.invert(values)[0]
            lines = self._lines(replicate.true_line)
            by_run = self.kernels.measure_sums(outcomes, self.weight, self.household_runs, lines)
            found.sums[TRUE] = np.add.reduceat(by_run[:, measures], self.first_runs)
        if simulations and replicate.model:
            households = self._households(replicate.model, self.repeat(linear))
            step = max(INCOMES_AT_ONCE // len(households.linear), 1)
            for values in replicate.model.predictions(rng, households, simulations, step):
                progress(0)
                incomes = _graded(replicate.model, values)
                found.ranked[PREDICTED] += self._rank(incomes, found.bins).sum(axis=0) / simulations
        if truth is not None:
            found.ranked[TRUE] = self._rank(truth, found.bins)[0]
        return found

    def _households(self, model: WelfareModel, linear: np.ndarray) -> Households:
        if model.alpha is None:
            return Households(linear, self.groups, self.group_starts)
        if self._factor[0] is not model.alpha:  # a bootstrap's populations share theirs
            scores = model.scores_of(self.block.variance_columns).astype(np.float32)
            self._factor = model.alpha, self.repeat(model.alpha.factor(scores))
        return Households(linear, self.groups, self.group_starts, self._factor[1])

    def _lines(self, common: float) -> np.ndarray:
        return np.full(len(self.runs) - 1, common) if self.block.line is None else self.block.line[self.runs[:-1]]

    def _expected(self, model: WelfareModel, line: float, linear: np.ndarray) -> np.ndarray:
        scores = model.scores_of(self.block.variance_columns)
        cells = self.kernels.collapse(linear, self.row_weight, self.runs, model.cell_width, scores)
        run, weight, mean, variance, scores = cells
        groups, lines = self.groups[self.group_of_run[run]], self._lines(line)[run]
        measures = model.expected(groups, mean, variance, lines, model.factor_of(scores))
        return np.add.reduceat(weight[:, None] * measures, np.searchsorted(run, self.first_runs))

    def _rank(self, graded: GradedIncomes, bins: dict[int, list[np.ndarray]]) -> np.ndarray:
        """Indicators by simulation and whole place. The incomes of other places are added to ``bins``."""
        weighted, parts, sorted_by = len(self.weight) > 0, [], np.empty(0)
        for places, starts, whole in self.levels:
            if not np.array_equal(starts, sorted_by):
                (incomes, weights), sorted_by = graded.in_order(starts, self.weight), starts
            if whole.any():
                rank = self.kernels.rank_weighted if weighted else self.kernels.rank
                parts.append((rank(incomes, weights, starts) if weighted else rank(incomes, starts))[:, whole])
            for run in np.flatnonzero(~whole):
                own = np.s_[:, starts[run] : starts[run + 1]]
                counted = binned(incomes[own], weights[own] if weighted else None, self.plan.edges)
                bins.setdefault(int(places[run]), []).append(counted)
        return np.concatenate(parts, axis=1)
