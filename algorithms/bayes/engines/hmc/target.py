"""The exact log posterior and its gradient, in the coordinates in which the chains move."""

from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from ....work import Progress
from ...model.description import Model
from .field import LatentField
from .linear import Linear
from .loglikelihood import LogLikelihood, TaylorExpansion
from .straightening import Straightening, can_shift
from .whitening import Whitening

LARGE_FIELD = 1500  # coordinates; from here on arithmetic costs more than calling NumPy does


class Problem:
    """What stays fixed during a fit. The ``guide`` is the likelihood that chooses the coordinates."""

    def __init__(self, model: Model) -> None:
        self.field = LatentField(model)
        self.log_likelihood = self.guide = LogLikelihood(model.likelihoods, model.link, self.field.names)
        if any(each.guide is not each for each in model.likelihoods):
            self.guide = LogLikelihood([each.guide for each in model.likelihoods], model.link, self.field.names)
        self.latent_count = sum(block.structure.rank for block in self.field.blocks)
        self.is_large = self.latent_count >= LARGE_FIELD

    def expand(self, cells: np.ndarray, values: np.ndarray) -> TaylorExpansion:
        """Of the guide that suits these draws."""
        model, names, guide = self.field.model, self.field.names, self.guide
        if guide is not self.log_likelihood:
            usual = dict(zip(names, np.median(values, axis=1), strict=True))
            guide = LogLikelihood([each.guide_given(usual) for each in model.likelihoods], model.link, names)
        return guide.expand(cells, values)


@dataclass(frozen=True, eq=False)
class Point:
    """Where each chain stands. ``log_density`` and ``gradient`` are meaningless unless they were asked for."""

    log_density: np.ndarray
    gradient: np.ndarray
    blocks: list[np.ndarray]
    cells: np.ndarray
    values: np.ndarray  # of the hyperparameters


class Target:
    """A function of the whitened field and the hyperparameters on the real line. The gradient stacks both."""

    def __init__(self, problem: Problem, expansion: TaylorExpansion, scales: np.ndarray, progress: Progress) -> None:
        self._field, self._log_likelihood = problem.field, problem.log_likelihood
        for place, drift in problem.field.drifts:
            expansion = replace(expansion, cells=expansion.cells - drift * scales[place])
        self._drifts = [(place, Linear.of(drift[:, None])) for place, drift in problem.field.drifts]
        self._whitening = Whitening(problem.field.blocks, expansion, scales, progress)
        self._straightening = None
        has_range = any(block.range_row for block in problem.field.blocks)
        if len(problem.guide.curved) and not has_range and any(map(can_shift, problem.field.blocks)):
            self._straightening = Straightening(problem.field, problem.guide, expansion, scales)

    def near(self, point: Point) -> "Target":
        """The same, but its gradient in single precision is quick, and right only near these chains."""
        near = copy(self)
        near._log_likelihood = self._log_likelihood.near(point.cells, point.values)
        return near

    def __call__(
        self, white: np.ndarray, free: np.ndarray, *, with_density: bool = True, with_gradient: bool = True
    ) -> Point:
        """In the precision of ``white``."""
        field = self._field
        free, pull_free = field.bend(free)
        values, value_slopes = field.natural(free)
        scales, scale_slopes = field.scales(values)
        scales = scales.astype(white.dtype, copy=False)
        blocks, log_jacobian, pull_white = self._whitening(white, scales, with_density)
        cells = field.cells(blocks)
        if self._straightening:
            blocks, cells, pull_cells = self._straightening(blocks, cells, scales)
        for place, drift in self._drifts:
            cells = cells + drift.forward(scales[place, None])

        likelihood, of_cells, of_values = self._log_likelihood(cells, values, with_density, with_gradient)
        prior, of_blocks, of_logs = field.prior(blocks, scales, with_density)
        hyperprior, of_free = field.hyperprior(free)
        log_density = likelihood + prior + hyperprior + log_jacobian if with_density else likelihood
        if not with_gradient:
            return Point(log_density, np.empty((0, white.shape[1])), blocks, cells, values)

        for place, drift in self._drifts:
            of_logs[place] += scales[place] * drift.backward(of_cells)[0]
        if self._straightening:
            of_cells = pull_cells(of_blocks, of_cells, of_logs)
        for gradient, from_cells in zip(of_blocks, field.pull(of_cells), strict=True):
            gradient += from_cells
        of_white = pull_white(of_blocks, of_logs)
        of_free += value_slopes * (of_values + np.einsum("bc,bhc->hc", of_logs, scale_slopes))
        pull_free(of_free)
        return Point(log_density, np.concatenate([of_white, of_free], dtype=white.dtype), blocks, cells, values)
