"""Likelihoods. Each holds its data, an entry per observation, and the ``ObservationMatrix`` that gives their means."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np
from scipy.special import gammaln, xlog1py, xlogy

from ...links import Link
from ...results.parameters import ParameterRole
from .loggamma import log_rising
from .observation import ObservationMatrix, summing
from .priors import CorrelationPrior, Hyperparameter, SdPrior, SizePrior

RHO = Hyperparameter("rho", CorrelationPrior(), ParameterRole.CLUSTER_CORRELATION)
SIZE = Hyperparameter("size", SizePrior(), ParameterRole.DISPERSION)
TAU = Hyperparameter("tau", SdPrior(upper=3.0), ParameterRole.RESIDUAL_SD)


class Likelihood(ABC):
    @property
    @abstractmethod
    def hyperparameters(self) -> tuple[Hyperparameter, ...]: ...

    @abstractmethod
    def pointwise(self, cell_means: np.ndarray, values: Mapping[str, np.ndarray]) -> np.ndarray:
        """Log densities with all constants, draws x observations, from draws of cell means and hyperparameters."""

    @abstractmethod
    def limits_level(self) -> tuple[bool, bool]:
        """Whether the data rule out an ever lower intercept, and an ever higher one."""

    @property
    def guide(self) -> "Likelihood":
        """A simpler one, with a single peak near this one's. The built-in engine chooses its coordinates by it."""
        return self

    def guide_given(self, values: Mapping[str, float]) -> "Likelihood":
        """The guide, once the hyperparameters are roughly known."""
        return self.guide


@dataclass(frozen=True, eq=False)
class Distribution(Likelihood):
    """Independent observations that each depend on one mean, and perhaps on a dispersion."""

    matrix: ObservationMatrix

    def __post_init__(self) -> None:
        for name in self._data():
            column = np.asarray(getattr(self, name), dtype=float)
            if column.shape != (len(self.matrix),) or not np.isfinite(column).all():
                raise ValueError(f"{name} needs a finite number for each of {len(self.matrix)} observations")
            object.__setattr__(self, name, column)

    def _data(self) -> list[str]:
        return [entry.name for entry in fields(self) if entry.type is np.ndarray]

    @property
    def hyperparameters(self) -> tuple[Hyperparameter, ...]:
        return tuple(getattr(self, entry.name) for entry in fields(self) if entry.type is Hyperparameter)

    @abstractmethod
    def log_density(self, mean: np.ndarray, *dispersion: np.ndarray) -> np.ndarray:
        """With all constants. ``mean`` is draws x observations, and a dispersion draws x 1."""

    def pointwise(self, cell_means: np.ndarray, values: Mapping[str, np.ndarray]) -> np.ndarray:
        dispersion = (np.reshape(values[each.name], (-1, 1)) for each in self.hyperparameters)
        return self.log_density(self.matrix.means(cell_means), *dispersion)

    def limits_level(self) -> tuple[bool, bool]:
        return len(self.matrix) > 0, len(self.matrix) > 0

    def take(self, observations: np.ndarray) -> "Distribution":
        """Only these observations, given as positions or a mask."""
        data: dict[str, Any] = {name: getattr(self, name)[observations] for name in self._data()}
        return replace(self, matrix=self.matrix.take(observations), **data)


@dataclass(frozen=True, eq=False)
class KnownVariance(Distribution):
    """Fay-Herriot: ``value`` ~ N(link(mean), ``variance``). Both are on the link's scale, as is the density."""

    value: np.ndarray
    variance: np.ndarray
    link: Link

    def log_density(self, mean: np.ndarray, *dispersion: np.ndarray) -> np.ndarray:
        return _normal(self.value - self.link.apply(mean), self.variance)


@dataclass(frozen=True, eq=False)
class Gaussian(Distribution):
    """``value``, a mean of ``count`` people, ~ N(mean, tau^2 / ``count``). For the identity link."""

    value: np.ndarray
    count: np.ndarray
    dispersion: Hyperparameter = TAU

    def log_density(self, mean: np.ndarray, *dispersion: np.ndarray) -> np.ndarray:
        return _normal(self.value - mean, dispersion[0] ** 2 / self.count)


@dataclass(frozen=True, eq=False)
class _OfTrials(Distribution):
    events: np.ndarray
    trials: np.ndarray

    def limits_level(self) -> tuple[bool, bool]:
        return bool((self.events > 0).any()), bool((self.events < self.trials).any())

    def log_ways(self) -> np.ndarray:
        return gammaln(self.trials + 1) - gammaln(self.events + 1) - gammaln(self.trials - self.events + 1)


@dataclass(frozen=True, eq=False)
class Binomial(_OfTrials):
    """``events`` of ``trials``, which need not be whole numbers. For the logit link."""

    def log_density(self, mean: np.ndarray, *dispersion: np.ndarray) -> np.ndarray:
        return self.log_ways() + xlogy(self.events, mean) + xlog1py(self.trials - self.events, -mean)


@dataclass(frozen=True, eq=False)
class BetaBinomial(_OfTrials):
    """Shapes mean k and (1 - mean) k, with k = (1 - rho) / rho. For the logit link."""

    dispersion: Hyperparameter = RHO

    def log_density(self, mean: np.ndarray, *dispersion: np.ndarray) -> np.ndarray:
        total = 1 / dispersion[0] - 1
        yes, no = np.maximum(mean * total, 1e-300), np.maximum((1 - mean) * total, 1e-300)
        sizes, size = np.unique(self.trials, return_inverse=True)
        logs = log_rising(yes, self.events)
        logs += log_rising(no, self.trials - self.events)
        logs -= log_rising(total, sizes).take(size, axis=-1)
        logs += self.log_ways()
        return logs


@dataclass(frozen=True, eq=False)
class _OfExposure(Distribution):
    events: np.ndarray
    exposure: np.ndarray

    def limits_level(self) -> tuple[bool, bool]:
        return bool((self.events > 0).any()), bool((self.exposure > 0).any())


@dataclass(frozen=True, eq=False)
class Poisson(_OfExposure):
    """``events`` with expectation mean x ``exposure``. For the log link."""

    def log_density(self, mean: np.ndarray, *dispersion: np.ndarray) -> np.ndarray:
        expected = mean * self.exposure
        return xlogy(self.events, expected) - expected - gammaln(self.events + 1)


@dataclass(frozen=True, eq=False)
class NegativeBinomial(_OfExposure):
    """Expectation e = mean x ``exposure``, and variance e + e^2 / size. For the log link."""

    dispersion: Hyperparameter = SIZE

    def log_density(self, mean: np.ndarray, *dispersion: np.ndarray) -> np.ndarray:
        size, odds = dispersion[0], mean * self.exposure / dispersion[0]
        counts, count = np.unique(self.events, return_inverse=True)
        ways = (log_rising(size, counts) - gammaln(counts + 1)).take(count, axis=-1)
        return ways + xlogy(self.events, odds) - (size + self.events) * np.log1p(odds)


@dataclass(frozen=True, eq=False)
class Mixture(Likelihood):
    """Each cluster lies in one unknown place: L = sum over its candidates of weight x product of their components.

    ``components`` repeats each of a cluster's rows once per candidate place, matrix that place's cell. ``candidate``
    gives each component's candidate; ``cluster`` (numbered from 0 without gaps) and ``weight`` have an entry per
    candidate. An observation, for ``pointwise``, is a cluster.
    """

    components: Distribution
    candidate: np.ndarray
    cluster: np.ndarray
    weight: np.ndarray
    averaged: Distribution  # the same data read as parents' means

    @classmethod
    def of_averaged(cls, averaged: Distribution, cluster: np.ndarray, place_of_cell: np.ndarray) -> "Mixture":
        """From a likelihood whose rows read parents' means, with each row's cluster and each cell's fine area.

        A place's weight is its share, averaged over the cluster's rows. A place that lacks a cell for one of the
        cluster's rows is no candidate.
        """
        pairs = averaged.matrix.shares[averaged.matrix.rows].tocoo()
        cluster = np.unique(cluster, return_inverse=True)[1]
        places, rows_in_cluster = place_of_cell.max() + 1, np.bincount(cluster)
        keys = cluster[pairs.row].astype(np.int64) * places + place_of_cell[pairs.col]
        _, inverse, counts = np.unique(keys, return_inverse=True, return_counts=True)
        kept = (counts[inverse] == rows_in_cluster[cluster[pairs.row]]) & (pairs.data > 0)
        keys, candidate = np.unique(keys[kept], return_inverse=True)
        owner, weight = keys // places, np.bincount(candidate, pairs.data[kept])
        if len(np.unique(owner)) < len(rows_in_cluster):
            raise ValueError("each cluster needs a place with exactly one cell for each of its rows")
        components = replace(
            averaged.take(pairs.row[kept]), matrix=ObservationMatrix.of_cells(pairs.col[kept], pairs.shape[1])
        )
        return cls(components, candidate, owner, weight / np.bincount(owner, weight)[owner], averaged)

    @property
    def hyperparameters(self) -> tuple[Hyperparameter, ...]:
        return self.components.hyperparameters

    @property
    def guide(self) -> Likelihood:
        return self.averaged

    def limits_level(self) -> tuple[bool, bool]:
        return self.components.limits_level()

    def pointwise(self, cell_means: np.ndarray, values: Mapping[str, np.ndarray]) -> np.ndarray:
        logs = summing(self.candidate) @ self.components.pointwise(cell_means, values).T + np.log(self.weight)[:, None]
        highest = np.full((self.cluster.max() + 1, logs.shape[1]), -np.inf)
        np.maximum.at(highest, self.cluster, logs)
        return (highest + np.log(summing(self.cluster) @ np.exp(logs - highest[self.cluster]))).T


def _normal(residual: np.ndarray, variance: np.ndarray) -> np.ndarray:
    return -0.5 * (residual**2 / variance + np.log(2 * np.pi * variance))
