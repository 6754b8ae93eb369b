"""Replicates, and the survey's half of the parametric bootstrap (Molina and Rao 2010): new effects, survey and fit."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq
from scipy.special import ndtr

from ...messages import InputError, tr
from ...parallel import stream
from ...survey.poverty import PovertyLine
from ...work import Progress
from ...workers import Workers
from ..census import Census
from .kernels import collapse
from .models import Factor, Fitter, Groups, WelfareModel

SURVEY_STREAM, CENSUS_STREAM, CHECK_STREAM = range(3)
REFITS_PER_TASK = 5


@dataclass(frozen=True, eq=False)
class BootstrapReplicate:
    """A model to predict with and a population to compare with, each with its common line (NaN if there is none).

    The real survey counts as the first replicate, and has no population. One without a model takes the first's results.
    """

    model: WelfareModel | None
    line: float
    population: WelfareModel | None = None
    true_line: float = np.nan


@dataclass(frozen=True, eq=False)
class Resampling:
    fitter: Fitter
    model: WelfareModel
    line: float
    relative: PovertyLine | None  # the rule, if the line follows the median
    weight: np.ndarray | None
    seed: int


def bootstrap(resampling: Resampling, count: int, workers: Workers, progress: Progress) -> list[BootstrapReplicate]:
    batches = [range(first, min(first + REFITS_PER_TASK, count)) for first in range(0, count, REFITS_PER_TASK)]
    return [replicate for batch in workers.map(_refit, resampling, batches, progress) for replicate in batch]


def with_true_lines(
    replicates: list[BootstrapReplicate], resampling: Resampling, census: Census, progress: Progress
) -> list[BootstrapReplicate]:
    """A relative line is an estimate of the population's, and its error is part of the headcount's."""
    if not replicates or resampling.relative is None:
        return replicates
    if census.rows[resampling.fitter.rows.area].all():
        cells = _census_cells(resampling.model, census, progress.part(0, 0.3))
    else:
        cells = _survey_cells(resampling)
    found = []
    for replicate in progress.part(0.3, 1).over(replicates):
        median = _median(replicate.population or resampling.model, resampling.model, cells)
        found.append(replace(replicate, true_line=_checked(resampling.relative.median_share * median)))
    return found


def _refit(resampling: Resampling, numbers: range, progress: Progress) -> list[BootstrapReplicate]:
    fitter, model, line, relative = resampling.fitter, resampling.model, resampling.line, resampling.relative
    linear, replicates = model.fit.linear(fitter.predictors), []
    for number in progress.over(numbers):
        rng = stream(resampling.seed, SURVEY_STREAM, number)
        effect = rng.normal(0, model.fit.area_variance**0.5, fitter.area_count)
        outcome = model.resample(rng, linear + effect[fitter.rows.area], fitter.factor_under(model))
        own_line = _checked(relative.common(outcome, resampling.weight)) if relative else line
        replicates.append(BootstrapReplicate(fitter.fit(outcome, like=model), own_line, model.population(effect), line))
    return replicates


def _checked(line: float) -> float:
    if not line > 0:
        raise InputError(tr("The median is too close to 0 for a relative poverty line. Give a fixed line."))
    return line


class _PeopleCells(NamedTuple):
    """The people in cells, with the mean and variance of x'b under the survey's model."""

    area: np.ndarray
    share: np.ndarray
    mean: np.ndarray
    variance: np.ndarray
    predictors: np.ndarray  # their mean, or failing that the area's
    factor: Factor


def _census_cells(model: WelfareModel, census: Census, progress: Progress) -> _PeopleCells:
    parts = []
    for index in progress.over(range(len(census))):
        block = census[index]
        weight = np.empty(0) if block.weight is None else block.weight
        linear, scores = model.fit.linear(block.predictors), model.scores_of(block.variance_columns)
        run, *rest = collapse(linear, weight, block.starts, 5 * model.cell_width, scores / 5)
        parts.append([block.areas[run], *rest])
    area, weight, mean, variance, scores = (np.concatenate(column) for column in zip(*parts, strict=True))
    return _PeopleCells(area, weight / weight.sum(), mean, variance, census.means[area], model.factor_of(5 * scores))


def _survey_cells(resampling: Resampling) -> _PeopleCells:
    """The survey's rows stand for the population where the census covers only a part of it."""
    area, predictors = resampling.fitter.rows.area, resampling.fitter.predictors
    weight = np.ones(len(area)) if resampling.weight is None else resampling.weight
    linear = resampling.model.fit.linear(predictors)
    return _PeopleCells(
        area,
        weight / weight.sum(),
        linear,
        np.zeros(len(area)),
        predictors,
        resampling.fitter.factor_under(resampling.model),
    )


def _median(population: WelfareModel, model: WelfareModel, cells: _PeopleCells) -> float:
    """The median income to be expected in a population."""
    moved = population.fit.linear(cells.predictors) - model.fit.linear(cells.predictors)
    parts = population.normal_parts(Groups(cells.area), cells.mean + moved, cells.variance, cells.factor)
    shares, centres, sds = zip(*parts, strict=True)
    share, centre, sd = np.outer(shares, cells.share).ravel(), np.hstack(centres), np.hstack(sds)
    step = float(sd.min())
    ends = centre.min() - step, centre.max() + step
    middle = brentq(lambda value: share @ ndtr((value - centre) / sd) - 0.5, *ends, xtol=1e-5 * step, maxiter=500)
    return float(population.scale.invert(np.array([middle]))[0])
