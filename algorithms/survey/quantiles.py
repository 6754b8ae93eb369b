"""Quantiles of many domains at once, with the limits of Woodruff (1952)."""

import re
from dataclasses import dataclass

import numpy as np
from scipy.special import stdtrit

from ..arithmetic import divide
from ..messages import InputError, some_of, tr
from ..naming import parameter
from .domains import Domains
from .replicates import Replicates

TIE = 1e-10  # a running share of the weight this near to the share that is sought has reached it


def parse_quantiles(text: str | None) -> tuple[float, ...]:
    """Such as "0.2;0.5"."""
    text = (text or "").strip()
    items = filter(None, re.split(r"[;,\s]+" if "." in text else r"[;\s]+", text))
    try:
        shares = tuple(dict.fromkeys(float(item.replace(",", ".")) for item in items))
    except ValueError:
        shares = (np.nan,)
    if not all(0 < share < 1 for share in shares):
        message = tr("{name} can't be {value}. Give shares between 0 and 1, with semicolons between: 0.2;0.5.")
        raise InputError(message.format(name=parameter("QUANTILES"), value=some_of([text])))
    return shares


def quantile_name(outcome: str, share: float) -> str:
    """Such as income_q20, or income_q2_5."""
    return f"{outcome}_q" + f"{100 * share:.10g}".replace(".", "_")


@dataclass(frozen=True, eq=False)
class Quantile:
    estimate: np.ndarray
    se: np.ndarray
    lower: np.ndarray
    upper: np.ndarray


class Distributions:
    """Each domain's weighted distribution of the values."""

    def __init__(self, domains: Domains, values: np.ndarray) -> None:
        self._domains, self._values = domains, values
        order = np.lexsort((values[domains.rows], domains.domain))
        self._rows, self._domain = domains.rows[order], domains.domain[order]
        self._sizes = domains.n_rows
        self._starts = np.cumsum(self._sizes) - self._sizes

    def at(self, share: float | np.ndarray, weight: np.ndarray) -> np.ndarray:
        """The least value whose running weight reaches the share; NaN for a share outside 0 to 1."""
        share = np.broadcast_to(share, self._domains.count)
        own = weight[self._rows]
        total = np.bincount(self._domain, own, self._domains.count)
        # Summed as shares, so that a small domain loses no digits to the large ones before it.
        running = np.append(0, np.cumsum(np.nan_to_num(divide(own, total[self._domain]))))
        reached = np.flatnonzero(running[1:] - running[self._starts][self._domain] >= share[self._domain] - TIE)
        found = np.full(self._domains.count, np.nan)
        domain, first = np.unique(self._domain[reached], return_index=True)
        found[domain] = self._values[self._rows[reached[first]]]
        return np.where((total > 0) & (share >= 0) & (share <= 1 + TIE), found, np.nan)

    def woodruff(self, share: float, level: float) -> Quantile:
        """The limits of the share of rows up to the quantile, read back through the distribution."""
        domains, weight = self._domains, self._domains.design.weight
        estimate, student = self.at(share, weight), self._student(level)
        below = (self._values <= domains.on_rows(estimate)).astype(float)
        reached, variance = domains.ratio(below, np.ones(len(below)))
        reach = student * np.sqrt(np.where(variance > 0, variance, np.nan))
        lower, upper = self.at(reached - reach, weight), self.at(reached + reach, weight)
        return Quantile(estimate, (upper - lower) / (2 * student), lower, upper)

    def replicated(self, share: float, level: float, replicates: Replicates) -> Quantile:
        """From the quantile itself under each replicate weight, which does not suit a jackknife."""
        estimate = self.at(share, replicates.weight)
        se = np.sqrt(replicates.variance_of(np.array([self.at(share, each) for each in replicates.weights]) - estimate))
        reach = self._student(level) * np.where(se > 0, se, np.nan)
        return Quantile(estimate, se, estimate - reach, estimate + reach)

    def _student(self, level: float) -> np.ndarray:
        freedom = self._domains.degrees_of_freedom
        return np.where(freedom > 0, stdtrit(np.maximum(freedom, 1), (1 + level) / 2), np.nan)
