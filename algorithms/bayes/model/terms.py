"""Random terms. Each adds ``design @ coefficients`` to the cells, and is found by its name."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from ...geography.graph import Graph
from ...results.parameters import ParameterRole
from ...work import SILENT, Progress
from .icar import Icar
from .knots import Knots
from .mixing import MixingPrior
from .observation import index_of, picking
from .priors import Hyperparameter, MixingBelief, Prior, SdPrior
from .structure import Structure

AREA, SIZE, GROUP, FIELD, NUGGET = "area", "size", "group", "field", "nugget"
TREND = "time"
ALL_CELLS = slice(None)
DEFAULT_SD, DEFAULT_MIXING = SdPrior(), MixingBelief()

# The names that the literature gives. Any other parameter is named after its term, as in "sigma_spline(wealth)".
_USUAL = {
    (AREA, "sigma"): ("sigma", ParameterRole.AREA_SD),
    (AREA, "phi"): ("phi", ParameterRole.SPATIAL_SHARE),
    (SIZE, "sigma"): ("sigma_size", ParameterRole.SIZE_SD),
    (GROUP, "sigma"): ("sigma_group", ParameterRole.GROUP_SD),
    (FIELD, "sigma"): ("sigma", ParameterRole.AREA_SD),
    (FIELD, "range"): ("range", ParameterRole.RANGE),
    (NUGGET, "sigma"): ("nugget", ParameterRole.CLUSTER_SD),
    (TREND, "range"): ("range_time", ParameterRole.TIME_RANGE),
}


@dataclass(frozen=True, eq=False)
class Term:
    """Its coefficients are N(0, sigma^2 G), where G is the covariance of the ``structure``.

    With a ``mixing_prior`` they are N(0, sigma^2 [(1 - phi) I + phi G]). With a ``drift`` their mean
    is sigma^2 times that. Without a ``prior``, sigma is 1 and no parameter.
    """

    name: str
    design: sparse.csr_matrix  # cells x coefficients
    structure: Structure
    prior: Prior | None = DEFAULT_SD
    mixing_prior: Prior | None = None
    drift: np.ndarray | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "design", sparse.csr_matrix(self.design, dtype=float))
        if self.design.shape[1] != self.structure.size or not np.isfinite(self.design.data).all():
            raise ValueError(f"the term {self.name} needs a finite column for each of its coefficients")
        if self.mixing_prior and self.structure.range_prior:
            raise ValueError(f"the term {self.name} can have a range or an independent share, but not both")
        if self.mixing_prior and self.drift is not None:
            raise ValueError(f"the term {self.name} can have a drift or an independent share, but not both")

    @property
    def sd(self) -> Hyperparameter | None:
        return self._named("sigma", self.prior, ParameterRole.TERM_SD) if self.prior else None

    def sd_in(self, values: Mapping[str, Any]) -> Any:
        """Its sigma, among the hyperparameters' values by name."""
        return values[self.sd.name] if self.sd else 1.0

    @property
    def share(self) -> Hyperparameter | None:
        return self._named("phi", self.mixing_prior, ParameterRole.TERM_SHARE) if self.mixing_prior else None

    @property
    def range(self) -> Hyperparameter | None:
        prior = self.structure.range_prior
        return self._named("range", prior, ParameterRole.RANGE) if prior else None

    @property
    def hyperparameters(self) -> tuple[Hyperparameter, ...]:
        return tuple(each for each in (self.sd, self.share, self.range) if each)

    def _named(self, symbol: str, prior: Prior, role: ParameterRole) -> Hyperparameter:
        name, role = _USUAL.get((self.name, symbol), (f"{symbol}_{self.name}", role))
        return Hyperparameter(name, prior, role)

    @cached_property
    def index(self) -> np.ndarray | None:
        """Each cell's coefficient, if the design only picks one."""
        return index_of(self.design)

    def at(self, draws: np.ndarray, cells: np.ndarray | slice = ALL_CELLS) -> np.ndarray:
        """From draws x coefficients to draws x cells."""
        if self.index is not None:
            return draws[:, self.index[cells]]
        design = self.design[cells]
        used = np.unique(design.indices)  # so that a few cells cost no copy of all the draws
        precision = np.result_type(draws, np.float32)
        return (design[:, used].astype(precision) @ draws.T[used].astype(precision, copy=False)).T


def independent(name: str, units: np.ndarray, count: int, prior: Prior = DEFAULT_SD) -> Term:
    """A coefficient for each of ``count`` units, given each cell's unit."""
    return Term(name, picking(units, count), Structure.independent(count), prior)


def bym2(
    name: str,
    units: np.ndarray,
    graph: Graph,
    prior: Prior = DEFAULT_SD,
    mixing: MixingBelief = DEFAULT_MIXING,
    progress: Progress = SILENT,
) -> Term:
    """The spatial effect of Riebler et al. (2016). On a graph without edges it is the independent effect."""
    if not len(graph.edges):
        return independent(name, units, graph.size, prior)
    icar = Icar.of(graph, progress)
    return Term(name, picking(units, graph.size), icar, prior, MixingPrior(mixing, *icar.excess))


def matern(name: str, sites: np.ndarray, knots: Knots, prior: Prior = DEFAULT_SD) -> Term:
    """A Matérn field, given each cell's site. Its coefficients are its values at the knots."""
    return Term(name, knots.to_sites[sites], knots, prior)
