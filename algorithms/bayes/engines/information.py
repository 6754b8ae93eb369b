"""Criteria for comparing models of the same observations: WAIC, DIC and CPO (Gelman, Hwang and Vehtari 2014)."""

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...work import SILENT, Progress
from ..model.observation import summing
from .posterior import Posterior

MOST_DRAWS, FEWEST_DRAWS = 1000, 200
UNSTEADY_VARIANCE = 0.4
_MOST_TERMS = 5_000_000
_DRAWS_PER_BLOCK, _TERMS_PER_BLOCK = 150, 500_000  # at most, so that a block stays in the processor's cache


@dataclass(frozen=True, eq=False)
class Observations:
    """What a model's log likelihood is of.

    ``owner`` gives the observation of each column of ``Posterior.pointwise``: a cluster's rows make one.
    ``unit`` is what the values were divided by for the model.
    """

    scale: str
    data: np.ndarray  # a row per direct estimate, or per cluster and group
    owner: np.ndarray
    unit: float = 1.0

    def fingerprint(self) -> str:
        """Equal for fits whose criteria can be compared, whatever the order of their rows."""
        rounded = self.data.astype("<f4") + np.float32(0)
        heading = f"{self.scale} {len(np.unique(self.owner))} ".encode()
        return hashlib.sha256(heading + rounded[np.lexsort(rounded.T)].tobytes()).hexdigest()[:16]


def measure_information(
    posterior: Posterior, observations: Observations, progress: Progress = SILENT
) -> dict[str, Any]:
    """The criteria, as plain JSON. DIC plugs in the posterior means of the outcome and of its dispersion."""
    owner = np.unique(observations.owner, return_inverse=True)[1]
    total, size = summing(owner), max(len(observations.data), posterior.model.cell_count)
    draws = posterior.thinned(int(np.clip(_MOST_TERMS // size, FEWEST_DRAWS, MOST_DRAWS)))
    per_block = np.clip(_TERMS_PER_BLOCK // size, 1, _DRAWS_PER_BLOCK)
    blocks = np.array_split(np.arange(len(draws)), -(-len(draws) // per_block))
    mean = np.zeros((1, posterior.model.cell_count))

    def logs() -> Iterator[np.ndarray]:
        for block in progress.over(blocks):
            part = draws.take(block)
            mean[0] += part.means.sum(axis=0) / len(draws)
            yield (total @ part.pointwise().T).T

    found = criteria(logs())
    values = {name: column.mean(keepdims=True) for name, column in posterior.hyperparameters.items()}
    at_mean = -2 * sum(float(each.pointwise(mean, values).sum()) for each in posterior.model.likelihoods)
    deviance, stretch = found.pop("deviance"), len(observations.data) * float(np.log(observations.unit))
    return {
        **found,
        "waic": found["waic"] + 2 * stretch,
        "log_cpo": found["log_cpo"] - stretch,
        "dic": 2 * deviance - at_mean + 2 * stretch,
        "dic_penalty": deviance - at_mean,
        "scale": observations.scale,
        "fingerprint": observations.fingerprint(),
    }


def criteria(blocks: Iterable[np.ndarray]) -> dict[str, Any]:
    """From log likelihoods, draws x observations, that arrive a few draws at a time."""
    counts, means = [], []
    squares, likely, unlikely = np.array([[0], [-np.inf], [-np.inf]])
    for logs in blocks:
        counts.append(len(logs))
        means.append(logs.mean(axis=0))
        squares = squares + ((logs - means[-1]) ** 2).sum(axis=0)
        likely = np.logaddexp(likely, _log_sum_exp(logs))
        unlikely = np.logaddexp(unlikely, _log_sum_exp(-logs))
    draws, mean = sum(counts), np.average(means, axis=0, weights=counts)
    variance = (squares + np.dot(counts, (means - mean) ** 2)) / (draws - 1)
    return {
        "waic": float(-2 * np.sum(likely - np.log(draws) - variance)),
        "waic_penalty": float(variance.sum()),
        "log_cpo": float(np.sum(np.log(draws) - unlikely)),
        "deviance": float(-2 * mean.sum()),
        "unsteady": int((variance > UNSTEADY_VARIANCE).sum()),
        "observations": len(mean),
        "draws": draws,
    }


def _log_sum_exp(logs: np.ndarray) -> np.ndarray:
    """Of each column. SciPy's takes five times as long."""
    highest = np.nan_to_num(logs.max(axis=0), posinf=0, neginf=0)
    shifted = logs - highest
    with np.errstate(divide="ignore"):
        return highest + np.log(np.exp(shifted, out=shifted).sum(axis=0))
