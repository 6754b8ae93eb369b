"""Three fractions in place of the many digamma functions in the slope of a beta-binomial or negative binomial row.

For whole numbers y_j, of which w_k exceed k, the slope of the sum of ln Gamma(a + y_j) - ln Gamma(a) is

    w_0 / a + sum over k >= 1 of w_k / (a + k)

That sum is replaced by W_1 / (a + x_1) + W_2 / (a + x_2), which equals it at four anchors a_i. With
P(k) = product of (a_i + k), the x are the nodes of Gauss's rule for the weights w_k / P(k), and W is the rule's weight
times P(x). This is a multipoint Padé approximant (Baker and Graves-Morris 1996, chapter 7). It only steers
trajectories, so its errors cost time, never accuracy.
"""

from dataclasses import dataclass

import numpy as np

ANCHORS = np.array([-2.33, -0.74, 0.74, 2.33])  # standard deviations of ln a: the nodes of Gauss-Hermite quadrature
LEAST_SPREAD = 0.1  # of ln a, since chains that have just started may stand too close together
MOST_TERMS = 2_000_000


@dataclass(frozen=True, eq=False)
class Fractions:
    """The slope in each argument a: the sum of ``numerators / (a + poles)``, where the first pole is 0."""

    numerators: np.ndarray  # 3 x arguments x 1
    poles: np.ndarray  # 2 x arguments x 1

    @classmethod
    def fitted(
        cls, argument: np.ndarray, steps: np.ndarray, sign: np.ndarray, typical: np.ndarray
    ) -> "Fractions | None":
        """From each y with its argument and sign, and ``typical`` columns of all arguments.

        The terms of one argument share their sign. None if the y are not whole numbers, or are very large.
        """
        count = len(typical)
        longest = np.zeros(count)
        np.maximum.at(longest, argument, steps)
        if (steps % 1).any() or longest.sum() > MOST_TERMS:
            return None
        owner, k, weight = _exceeding(argument, steps.astype(np.intp), longest.astype(np.intp))
        first = np.bincount(owner[k == 0], weight[k == 0], count)

        logs = np.log(np.where(longest[:, None] > 0, typical, 1))
        anchors = np.exp(logs.mean(axis=1) + np.outer(ANCHORS, np.maximum(logs.std(axis=1), LEAST_SPREAD)))
        weight = (k > 0) * weight / (anchors[:, owner] + k).prod(axis=0)
        nodes, shares = _gauss_rule(owner, k, weight, count)
        others = shares * (anchors[:, None] + nodes).prod(axis=0)

        numerators = np.vstack([first, others]) * np.sign(np.bincount(argument, sign, count))
        return cls(numerators[..., None].astype(np.float32), nodes[..., None].astype(np.float32))

    def __call__(self, arguments: np.ndarray) -> np.ndarray:
        slope = self.numerators[0] / arguments
        for numerator, pole in zip(self.numerators[1:], self.poles, strict=True):
            shifted = arguments + pole
            slope += np.divide(numerator, shifted, out=shifted)
        return slope


def _exceeding(argument: np.ndarray, steps: np.ndarray, longest: np.ndarray) -> tuple[np.ndarray, ...]:
    """For each argument and each k below its longest y: that argument, k and w_k."""
    starts, total = np.cumsum(longest) - longest, longest.sum()
    owner = np.repeat(np.arange(len(longest)), longest)
    begun = np.bincount(starts[argument], minlength=total + 1)
    ended = np.bincount(starts[argument] + steps, minlength=total + 1)
    return owner, np.arange(total) - starts[owner], np.cumsum(begun - ended)[:-1]


def _gauss_rule(owner: np.ndarray, k: np.ndarray, weight: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """For each owner, two nodes and their weights, which have the first four moments of its weighted k."""
    total = np.bincount(owner, weight, count)
    share = weight / np.maximum(total, 1e-300)[owner]
    mean = np.bincount(owner, share * k, count)
    gap = k - mean[owner]
    variance = np.bincount(owner, share * gap * gap, count) + 1e-20
    tilt = np.bincount(owner, share * gap * gap * gap, count) / (2 * variance)
    above = tilt + np.sqrt(tilt**2 + variance)
    below = variance / above
    return np.stack([mean - below, mean + above]), total * np.stack([above, below]) / (above + below)
