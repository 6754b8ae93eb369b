"""A model's observations as Gaussian readings of its linear predictor, if that is what they are."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ....links import Link
from ...model.description import Model
from ...model.likelihoods import Gaussian, KnownVariance
from ...model.observation import index_of

LEAST_VARIANCE = 1e-8  # a smaller one would be lost in rounding, beside the prior's


@dataclass(frozen=True, eq=False)
class Readings:
    """Observations of the same row of ``matrix`` (rows x cells) are pooled into one."""

    matrix: sparse.csr_matrix
    value: np.ndarray
    weight: np.ndarray  # each row's precision, times the square of the dispersion if there is one
    within: float  # the weighted squares that pooling took away
    count: int  # of observations
    dispersion: str | None

    @classmethod
    def of(cls, model: Model) -> "Readings | None":
        data, *others = (each for each in model.likelihoods if any(each.limits_level()))  # the rest are empty
        if isinstance(data, KnownVariance) and data.link is model.link and data.variance.min() >= LEAST_VARIANCE:
            weight, dispersion = 1 / data.variance, None
        elif isinstance(data, Gaussian) and model.link is Link.IDENTITY and data.count.min() > 0:
            weight, dispersion = data.count, data.dispersion.name
        else:
            return None
        read = data.matrix.compact()
        if others or (model.link is not Link.IDENTITY and index_of(read.shares) is None):
            return None  # an average on the outcome's scale is not linear on the link's
        total = np.bincount(read.rows, weight)
        mean = np.bincount(read.rows, weight * data.value) / total
        return cls(
            read.shares, mean, total, float(weight @ (data.value - mean[read.rows]) ** 2), len(weight), dispersion
        )

    def at(self, values: Mapping[str, float]) -> tuple[np.ndarray, float]:
        """Each row's precision, and the part of the log likelihood that the pooled rows leave out."""
        if self.dispersion is None:
            return self.weight, 0.0
        variance = values[self.dispersion] ** 2
        return self.weight / variance, -(self.within / variance + (self.count - len(self.value)) * np.log(variance)) / 2
