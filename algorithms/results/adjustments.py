"""Ways to move some values so that their weighted mean meets a target. Values are draws x areas."""

from enum import Enum

import numpy as np
from scipy.special import expit, logit

_WIDEST_SHIFT = 40.0


class Adjustment(Enum):
    LOGIT_SHIFT = "logit_shift"
    RATIO = "ratio"
    COMPLEMENT_RATIO = "complement_ratio"
    DIFFERENCE = "difference"
    MSE_WEIGHTED = "mse_weighted"

    def apply(self, values: np.ndarray, weights: np.ndarray, targets: np.ndarray, mse: np.ndarray) -> np.ndarray:
        """``weights`` sum to one, and there is a target per draw. Where one can't be met, the result shows it."""
        if self is Adjustment.LOGIT_SHIFT:
            return shift_logits(values, weights, targets)
        target, mean = targets[:, None], (values @ weights)[:, None]
        with np.errstate(divide="ignore", invalid="ignore"):
            if self is Adjustment.RATIO:
                return values * target / mean
            if self is Adjustment.COMPLEMENT_RATIO:
                return 1 - (1 - values) * (1 - target) / (1 - mean)
            pull = 1.0 if self is Adjustment.DIFFERENCE else weights * mse / (weights**2 @ mse)
            return values + (target - mean) * pull


def shift_logits(shares: np.ndarray, weights: np.ndarray, targets: np.ndarray) -> np.ndarray:
    """Add one amount to all logits of a draw. The mean rises with it, so Newton's steps are kept inside a bracket."""
    logits = logit(np.clip(shares, 0, 1))
    shift = np.zeros(len(shares))
    low, high = shift - _WIDEST_SHIFT, shift + _WIDEST_SHIFT
    for _ in range(100):
        moved = expit(logits + shift[:, None])
        excess = moved @ weights - targets
        unmet = (np.abs(excess) > 1e-13) & (high - low > 1e-12)
        if not unmet.any():
            break
        low, high = np.where(excess < 0, shift, low), np.where(excess > 0, shift, high)
        step = shift - excess / np.maximum((moved * (1 - moved)) @ weights, 1e-300)
        shift = np.where(unmet, np.where((low < step) & (step < high), step, (low + high) / 2), shift)
    return moved


def agreement_weights(means: np.ndarray, targets: np.ndarray, errors: np.ndarray) -> tuple[np.ndarray, float]:
    """How well each draw of the parents' means agrees with independent targets, and the effective number of draws.

    This is the likelihood of the targets. The weights sum to one.
    """
    log_weights = -0.5 * (((means - targets) / errors) ** 2).sum(axis=1)
    weights = np.exp(log_weights - log_weights.max())
    return weights / weights.sum(), float(weights.sum() ** 2 / (weights @ weights))
