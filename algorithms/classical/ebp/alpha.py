"""The alpha model: a household's variance depends on some predictors z (Elbers, Lanjouw and Lanjouw 2003).

With residuals e and A = 1.05 max e^2, log(e^2 / (A - e^2)) is regressed on z. Its prediction is the household's
*score*. With p = expit(score) and the regression's residual variance V, the household's variance is in proportion to

    p + V p (1 - p) (1 - 2p) / 2
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.special import fdtrc

from ...messages import Notes, tr
from ..nested_error import exact_fit_error, orthonormal

HEADROOM = 1.05
LEAST_SQUARE, LEAST_FACTOR = 1e-12, 0.01  # as shares of the mean variance
SIGNIFICANCE = 0.05


@dataclass(frozen=True, eq=False)
class Alpha:
    coefficients: np.ndarray  # the intercept first
    root: np.ndarray  # of their covariance
    ceiling: float  # A
    residual_variance: float
    r2: float
    p_value: float
    # From the survey's rows: the range of their scores, and the mean by which their factors average 1.
    scores: tuple[float, float] = (-np.inf, 0.0)
    mean: float = 1.0

    @classmethod
    def of(cls, residuals: np.ndarray, variance: float, columns: np.ndarray, weight: np.ndarray | None) -> "Alpha":
        """The residuals are first scaled to this variance."""
        if not np.ptp(residuals) > 0:
            raise exact_fit_error()
        squares = variance * np.maximum((residuals - residuals.mean()) ** 2 / residuals.var(ddof=1), LEAST_SQUARE)
        ceiling = HEADROOM * float(squares.max())
        logits = np.log(squares / (ceiling - squares))
        weight = np.ones(len(logits)) if weight is None else weight / weight.mean()
        basis, to_original, _ = orthonormal(columns)
        bread = np.linalg.inv((basis.T * weight) @ basis)
        solved = bread @ ((weight * logits) @ basis)
        freedom, slopes = len(logits) - basis.shape[1], columns.shape[1]
        residual_variance = float(weight @ (logits - basis @ solved) ** 2 / freedom)
        root = to_original @ bread @ np.linalg.qr(weight[:, None] * basis, mode="r").T * residual_variance**0.5
        coefficients = to_original @ solved
        wald = coefficients[1:] @ np.linalg.solve(root[1:] @ root[1:].T, coefficients[1:])
        r2 = 1 - freedom * residual_variance / (weight @ (logits - np.average(logits, weights=weight)) ** 2)
        found = cls(coefficients, root, ceiling, residual_variance, r2, float(fdtrc(slopes, freedom, wald / slopes)))
        return found._suiting(columns)

    def score(self, columns: np.ndarray) -> np.ndarray:
        """No household's lies beyond the survey's, so an extreme value in the census can't get a huge variance."""
        return np.clip(self.coefficients[0] + columns @ self.coefficients[1:], *self.scores)

    def factor(self, score: np.ndarray) -> np.ndarray:
        """The variance of such households, over that of the survey's average one."""
        return np.maximum(self._share_of_ceiling(score) / self.mean, LEAST_FACTOR)

    def drawn(self, rng: np.random.Generator, columns: np.ndarray) -> "Alpha":
        """With coefficients that could have given the survey, whose ``columns`` these are."""
        moved = self.coefficients + self.root @ rng.standard_normal(len(self.root))
        return replace(self, coefficients=moved)._suiting(columns)

    def summary(self, names: tuple[str, ...], columns: np.ndarray, notes: Notes) -> dict[str, Any]:
        factor = self.factor(self.score(columns))
        text = tr(
            "The households' variance runs from {lowest:.2f} to {highest:.2f} times their average "
            "(alpha model: R2 {r2:.3f}, p {p_value:.2g})."
        )
        found = {"r2": self.r2, "p_value": self.p_value, "lowest": float(factor.min()), "highest": float(factor.max())}
        if self.p_value > SIGNIFICANCE:
            notes.warn(
                text.format(**found) + " " + tr("That may be due to chance. Leave the predictors of the variance out.")
            )
        else:
            notes.info(text.format(**found))
        names = ("intercept", *names)
        return found | {
            "coefficients": dict(zip(names, self.coefficients.tolist(), strict=True)),
            "se": dict(zip(names, np.linalg.norm(self.root, axis=1).tolist(), strict=True)),
            "residual_variance": self.residual_variance,
        }

    def _suiting(self, columns: np.ndarray) -> "Alpha":
        # Above a score of 0 the formula can fall below 0.
        score = replace(self, scores=(-np.inf, 0.0)).score(columns)
        scores = float(score.min()), float(score.max())
        return replace(self, scores=scores, mean=float(self._share_of_ceiling(score).mean()))

    def _share_of_ceiling(self, score: np.ndarray) -> np.ndarray:
        odds = np.exp(score)
        rest = 1 / (1 + odds)
        return odds * rest * (1 + self.residual_variance / 2 * rest * (2 * rest - 1))
