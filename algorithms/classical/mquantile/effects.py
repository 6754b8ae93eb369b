"""The distribution of the areas' effects, bent from the normal towards what the survey shows.

A normal distribution pulls an outlying area too far in. This one is a mixture of narrow normals, which starts as the
fitted normal and takes a few steps of the EM algorithm (smoothing by roughening: Laird and Louis 1991).
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import logsumexp, softmax

from ..ebp.logistic import LogisticFit

# In standard deviations of the effects.
WIDTH = 0.5
CENTRES = np.arange(-10, 11) * WIDTH
STEPS = 10
TINY = 1e-300


@dataclass(frozen=True, eq=False)
class EffectMixture:
    log_shares: np.ndarray  # of each of ``CENTRES``

    @classmethod
    def of(cls, fit: LogisticFit, sampled: np.ndarray) -> "EffectMixture":
        likelihoods = logsumexp(_joint(fit)[sampled], axis=1)
        log_shares = -(CENTRES**2) / (2 * (1 - WIDTH**2))
        for _ in range(STEPS):
            log_shares = np.log(softmax(likelihoods + log_shares, axis=1).mean(axis=0) + TINY)
        return cls(log_shares)

    def chances(self, fit: LogisticFit) -> np.ndarray:
        """The fit's ``chances``, had the effects followed this distribution."""
        return softmax(logsumexp(_joint(fit) + self.log_shares, axis=2), axis=1)


def _joint(fit: LogisticFit) -> np.ndarray:
    """Areas x nodes x centres: the log of a node's chance, with one narrow normal in place of the fitted one."""
    deviates = fit.effects[..., None] / (np.sqrt(fit.area_variance) or 1)
    return np.log(fit.chances[..., None] + TINY) + (deviates**2 - ((deviates - CENTRES) / WIDTH) ** 2) / 2
