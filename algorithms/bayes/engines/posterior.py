"""What an engine returns."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ...links import Link
from ...messages import Note
from ...results.fit import DEFAULT_LEVEL
from ...results.parameters import ParameterRole
from ...results.storeddraws import IN_CACHE, blocks_of
from ...results.summaries import summarise_draws
from ..model.description import Model
from ..model.terms import ALL_CELLS
from .marginals import Marginals

_DRAWS_FOR_TYPICAL = 200


def precision_for(link: Link) -> type[np.floating]:
    """Of draws. An amount may be large and vary little."""
    return np.float32 if link is Link.LOGIT else np.float64


@dataclass(frozen=True, eq=False)
class Posterior:
    """Joint draws, one per row of every array, on natural scales.

    ``diagnostics`` is plain JSON. It has at least ``engine``, ``converged``, ``max_rhat``, ``min_ess`` (over the
    cells), ``min_ess_parameters`` and ``divergences``. If ``converged`` is false, ``notes`` holds a warning.
    """

    model: Model
    coefficients: np.ndarray  # draws x model.coefficient_names, for the covariates as given
    effects: Mapping[str, np.ndarray]  # draws x the coefficients of each term, by its name
    hyperparameters: Mapping[str, np.ndarray]
    diagnostics: Mapping[str, Any]
    notes: tuple[Note, ...] = ()
    marginals: Marginals | None = None  # of the cells, where they are known exactly

    def __len__(self) -> int:
        return len(self.coefficients)

    def slopes(self, names: Sequence[str]) -> np.ndarray:
        """Draws x these covariates."""
        return self.coefficients[:, [1 + self.model.fixed.names.index(name) for name in names]]

    def linear(self, cells: np.ndarray | slice = ALL_CELLS) -> np.ndarray:
        """Draws x cells, on the link's scale."""
        return self.model.linear(self.coefficients, self.effects, cells)

    @cached_property
    def means(self) -> np.ndarray:
        """Draws x cells, on the outcome's scale. A large model's may not fit in memory: see ``means_of``."""
        means = np.empty((self.model.cell_count, len(self))).T
        for cells in blocks_of(self.model.cell_count, len(self), IN_CACHE):
            means[:, cells] = self.means_of(cells)
        return means

    @cached_property
    def typical_means(self) -> np.ndarray:
        """Each cell's posterior mean, as nearly as a check needs it."""
        few = self.thinned(_DRAWS_FOR_TYPICAL)
        return np.concatenate(
            [few.means_of(cells).mean(axis=0) for cells in blocks_of(self.model.cell_count, len(few))]
        )

    def means_of(self, cells: slice, kind: type[np.floating] = np.float64) -> np.ndarray:
        """Draws x these cells, on the outcome's scale, in this precision."""
        link, means = self.model.link, self.linear(cells).astype(kind, copy=False)
        if link is Link.LOGIT:  # several times quicker than expit
            with np.errstate(over="ignore"):
                np.exp(np.negative(means, out=means), out=means)
            np.reciprocal(np.add(means, 1, out=means), out=means)
        else:
            means = link.invert(means)
        if self.marginals is not None:
            # They get the exact mean, so that an average of estimates is the estimate of the average.
            slopes, gap = link.slope(means), self.marginals.moments[0][cells] - means.mean(axis=0, dtype=float)
            shift = gap / np.maximum(slopes.mean(axis=0).astype(float), 1e-300)
            shift = shift if link is Link.IDENTITY else shift.clip(-0.9, 0.9 if link is Link.LOGIT else None)
            means += shift.astype(kind) * slopes
        return means

    def parameters(self, level: float = DEFAULT_LEVEL) -> pd.DataFrame:
        """A row per coefficient and hyperparameter: parameter, estimate, median, se, lower, upper and role."""
        named = self.model.hyperparameters
        columns = [self.coefficients, *(self.hyperparameters[each.name] for each in named)]
        table = summarise_draws(np.column_stack(columns), level)
        table.insert(0, "parameter", [*self.model.coefficient_names, *(each.name for each in named)])
        slopes = [ParameterRole.COEFFICIENT] * len(self.model.fixed.names)
        roles = [ParameterRole.INTERCEPT, *slopes, *(each.role for each in named)]
        return table.assign(role=[role.value for role in roles])

    def pointwise(self) -> np.ndarray:
        """Log likelihood with all constants: draws x the observations of each likelihood in turn."""
        return np.hstack([each.pointwise(self.means, self.hyperparameters) for each in self.model.likelihoods])

    def take(self, draws: np.ndarray) -> "Posterior":
        """Only the draws at these positions."""
        return replace(
            self,
            marginals=None,
            coefficients=self.coefficients[draws],
            effects={name: effect[draws] for name, effect in self.effects.items()},
            hyperparameters={name: column[draws] for name, column in self.hyperparameters.items()},
        )

    def thinned(self, most: int) -> "Posterior":
        """So many draws at most, evenly spaced."""
        return self.take(np.linspace(0, len(self) - 1, min(most, len(self))).astype(np.intp))
