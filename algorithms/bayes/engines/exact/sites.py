"""Gaussian stand-ins for a quasi-likelihood, by expectation propagation (Minka 2001).

The likelihood L_i of each cell with data is replaced by a Gaussian reading g_i of its linear predictor: its site. With
the sites for data, cell i has the normal posterior q_i, of mean m and variance v. Putting its true likelihood back
gives the tilted density q_i L_i / g_i, of mean m' and variance v'. A sweep moves each site so that the two agree:

    precision += 1 / v' - 1 / v,    precision x value += m' / v' - m / v

and the data's log likelihood, given the hyperparameters, is taken as

    ln p(sites) + sum over i of ln E[L_i / g_i],    under q_i
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import roots_hermitenorm

from ...model.description import Model
from ...model.observation import index_of, summing
from ...model.quasi import QuasiLikelihood
from .data import LEAST_VARIANCE, Readings

DAMPING = 0.85  # all sites move at once, and would overshoot
WEAKEST = 0.01  # of its cell's precision. An outlier's site would have a negative one, which the factors can't hold
NARROWEST = 0.1  # v' / v, as far as the quadrature can tell

_ABSCISSAS, _SHARES = roots_hermitenorm(11)
_LOG_SHARES = np.log(_SHARES / _SHARES.sum())[:, None]


@dataclass(frozen=True, eq=False)
class Sites:
    """Each array is points x sites, or has one row for all points. ``mean`` and ``sd`` are those of the q_i."""

    value: np.ndarray
    precision: np.ndarray
    mean: np.ndarray
    sd: np.ndarray


def first_sites(model: Model) -> Readings | None:
    """A rough Gaussian reading of each cell with data, if they all have one quasi-likelihood."""
    data, *others = model.likelihoods
    if others or not isinstance(data, QuasiLikelihood) or data.variance.link is not model.link:
        return None
    read = data.matrix.compact()
    if index_of(read.shares) is None:
        return None
    weight = np.bincount(read.rows, data.weight)
    overall = np.average(data.value, weights=data.weight)
    mean = (np.bincount(read.rows, data.weight * data.value) + overall) / (weight + 1)  # which keeps a share off 0
    typical = data.dispersion.prior.natural(np.array(data.dispersion.prior.start))[0]
    precision = weight * model.link.slope(mean) ** 2 / (typical * data.variance.at(mean))
    if not precision.max() * LEAST_VARIANCE < 1:
        return None
    return Readings(read.shares, model.link.apply(mean), precision, 0.0, len(mean), None)


class Tilted:
    """The tilted densities, by Gauss-Hermite quadrature.

    ``site`` is each observation's, and ``dispersions`` the likelihood's hyperparameters x points.
    """

    def __init__(self, data: QuasiLikelihood, site: np.ndarray, sites: Sites, dispersions: np.ndarray) -> None:
        self._sites = sites
        linear = sites.mean[:, None] + sites.sd[:, None] * _ABSCISSAS[:, None]  # points x abscissas x sites
        logs = data.log_density(data.variance.link.invert(linear.take(site, axis=2)), *dispersions[..., None, None])
        if len(site) > linear.shape[2]:
            logs = (summing(site) @ logs.reshape(-1, len(site)).T).T.reshape(*logs.shape[:2], -1)
        else:
            logs = logs.take(np.argsort(site), axis=2)
        logs += _LOG_SHARES + sites.precision[:, None] / 2 * (linear - sites.value[:, None]) ** 2
        highest = logs.max(axis=1)
        self._terms = np.exp(logs - highest[:, None])
        self._sums = self._terms.sum(axis=1)
        self.log_correction = (highest + np.log(self._sums / np.sqrt(sites.precision))).sum(axis=1)

    def sweep(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The sites' next values and precisions, and how far each q_i should move, in its standard deviations."""
        sites = self._sites
        shift = _ABSCISSAS @ self._terms / self._sums  # (m' - m) / sd
        ratio = np.maximum(_ABSCISSAS**2 @ self._terms / self._sums - shift**2, NARROWEST)
        gain = np.maximum(1 / ratio - 1, WEAKEST - sites.precision * sites.sd**2)  # in precision, times v
        precision = sites.precision + DAMPING * gain / sites.sd**2
        pull = sites.precision * (sites.value - sites.mean) + DAMPING * shift * (1 + gain) / sites.sd
        return sites.mean + pull / precision, precision, np.maximum(abs(shift), abs(gain) / 2)
