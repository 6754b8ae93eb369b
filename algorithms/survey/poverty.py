"""The poverty and inequality indicators, and the line that they are measured against.

Headcount, gap and severity are the measures of Foster, Greer and Thorbecke (1984).
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arithmetic import divide
from ..links import Link
from ..messages import InputError, Notes, some_of, tr
from ..results.fit import Better, Indicator
from ..tables.table import Table

QUANTILES = {"q10": 0.1, "q25": 0.25, "q50": 0.5, "q75": 0.75, "q90": 0.9}
AGAINST_LINE = ("hcr", "pgap", "severity")
INDICATORS = (
    Indicator("hcr", Link.LOGIT, better=Better.LOWER),
    Indicator("mean", Link.IDENTITY),
    Indicator("pgap", Link.LOGIT, better=Better.LOWER, is_headcount=False),
    Indicator("severity", Link.LOGIT, better=Better.LOWER, is_headcount=False),
    Indicator("gini", Link.LOGIT, is_mean=False),
    Indicator("qsr", Link.LOG, is_mean=False),
    *(Indicator(name, Link.IDENTITY, is_mean=False) for name in QUANTILES),
)
NAMES = tuple(indicator.name for indicator in INDICATORS)
N_MEANS = sum(indicator.is_mean for indicator in INDICATORS)  # these come first, and need no sorting

DEFAULT_MEDIAN_SHARE = 0.6
# Running sums of weights that differ by less than this share of their total are equal.
TIE = 1e-12


@dataclass(frozen=True)
class PovertyLine:
    """A fixed amount, or a field with each row's; with neither, a share of the survey's weighted median."""

    fixed: float | None = None
    field: str | None = None
    median_share: float = DEFAULT_MEDIAN_SHARE

    def __post_init__(self) -> None:
        if self.fixed is not None and self.field is not None:
            raise InputError(tr("Give either a poverty line or a field that holds the lines, not both."))
        if not (self.median_share if self.fixed is None else self.fixed) > 0:
            raise InputError(tr("The poverty line must be above 0. Give it in the outcome's unit."))

    @property
    def is_relative(self) -> bool:
        """Whether the line is itself estimated, so that a bootstrap must estimate it again."""
        return self.fixed is None and self.field is None

    def common(self, income: np.ndarray, weight: np.ndarray | None = None) -> float:
        """The one line of everybody, from a survey's incomes in any order. Not for lines in a field."""
        if self.fixed is not None:
            return self.fixed
        order = np.argsort(income)
        median = quantiles(income[order], None if weight is None else weight[order], [0.5])
        return self.median_share * float(median[0])

    def in_field(self, table: Table, notes: Notes, needed: np.ndarray | None = None) -> np.ndarray:
        """Each row's own line. Every ``needed`` row (by default, every row) must have one."""
        field = str(self.field)
        lines = table.numbers(field, notes)
        unusable = ~(lines > 0) if needed is None else needed & ~(lines > 0)
        if unusable.any():
            problem = tr("{count} rows have no poverty line above 0 ({values}). Give every row its line.")
            values = some_of(tr("empty") if np.isnan(line) else line for line in lines[unusable][:1000])
            raise table.error(field, problem.format(count=unusable.sum(), values=values))
        return lines

    def of_survey(
        self, survey: Table, income: np.ndarray, weight: np.ndarray | None, notes: Notes
    ) -> float | np.ndarray:
        """The common line, or each row's; checked and told. ``income`` has a value for every row, NaN if unused."""
        used = ~np.isnan(income) if weight is None else ~np.isnan(income) & (weight > 0)
        line: float | np.ndarray
        if self.field is not None:
            line = self.in_field(survey, notes, used)
        else:
            line = self.common(income[used], None if weight is None else weight[used])
        if self.is_relative:
            if not line > 0:
                raise InputError(tr("The survey's median is not above 0, so it gives no poverty line. Give a line."))
            text = tr("No poverty line was given, so it is {share:.0%} of the survey's median: {line:.7g}.")
            notes.info(text.format(share=self.median_share, line=line))
        poor = (income < line)[used]
        if poor.all() or not poor.any():
            text = tr(
                "{poor} of {count} survey rows are below the poverty line. Check that the line and the outcome have "
                "the same unit and period."
            )
            notes.warn(text.format(poor=poor.sum(), count=len(poor)))
        return line


def indicators(income: np.ndarray, weight: np.ndarray | None, line: float | np.ndarray) -> np.ndarray:
    """All indicators in the order of ``NAMES``, of incomes in any order along the last axis.

    Earlier axes hold replicates, and the three arguments broadcast. The result's last axis is the indicator.
    """
    return np.concatenate([mean_indicators(income, weight, line), unsorted_ranked_indicators(income, weight)], axis=-1)


def unsorted_ranked_indicators(income: np.ndarray, weight: np.ndarray | None) -> np.ndarray:
    if weight is None:
        return ranked_indicators(np.sort(income, axis=-1), None)
    income, weight = np.broadcast_arrays(income, weight)
    order = np.argsort(income, axis=-1)
    return ranked_indicators(np.take_along_axis(income, order, -1), np.take_along_axis(weight, order, -1))


def contributions(income: np.ndarray, line: float | np.ndarray) -> tuple[np.ndarray, ...]:
    """What each row adds to hcr, mean, pgap and severity, which are the means of these."""
    gap = np.maximum(1 - income / line, 0)
    return (income < line).astype(float), income, gap, gap**2


def mean_indicators(income: np.ndarray, weight: np.ndarray | None, line: float | np.ndarray) -> np.ndarray:
    """hcr, mean, pgap and severity."""
    weight = np.ones(income.shape[-1]) if weight is None else weight
    totals = np.broadcast_arrays(*((weight * part).sum(axis=-1) for part in contributions(income, line)))
    return divide(np.stack(totals, axis=-1), weight.sum(axis=-1, keepdims=True))


def ranked_indicators(ordered: np.ndarray, weight: np.ndarray | None) -> np.ndarray:
    """gini, qsr and the quantiles, of incomes sorted along the last axis. NaN where a denominator is not positive."""
    cuts = quantiles(ordered, weight, [0.2, 0.8, *QUANTILES.values()])
    weight = np.ones(ordered.shape[-1]) if weight is None else weight
    amount = weight * ordered
    middle_rank = np.cumsum(weight, axis=-1) - weight / 2
    gini = 2 * divide((amount * middle_rank).sum(axis=-1), weight.sum(axis=-1) * amount.sum(axis=-1)) - 1
    bottom, top = (
        divide((amount * inside).sum(axis=-1), (weight * inside).sum(axis=-1))
        for inside in (ordered <= cuts[..., :1], ordered > cuts[..., 1:2])
    )
    return np.concatenate([gini[..., None], divide(top, bottom)[..., None], cuts[..., 2:]], axis=-1)


def quantiles(ordered: np.ndarray, weight: np.ndarray | None, shares: Sequence[float]) -> np.ndarray:
    """Quantiles of values sorted along the last axis, which in the result is the share.

    With weights, the first value whose running weight reaches the share, or on a tie the mean of it and the next
    (Eurostat's rule). Without weights, or if all are 1, values are interpolated.
    """
    count = ordered.shape[-1]
    if weight is None or (weight == 1).all():
        place = np.asarray(shares) * (count - 1)
        below, above = ordered[..., np.floor(place).astype(np.intp)], ordered[..., np.ceil(place).astype(np.intp)]
        found = below + place % 1 * (above - below)
        return found if weight is None else np.broadcast_to(found, (*_replicates(ordered, weight), len(shares)))
    running = np.cumsum(weight, axis=-1)
    total = running[..., -1:]
    shape = _replicates(ordered, weight)
    ends = []
    for nudge in (-TIE, TIE):
        places = np.stack([(running < (share + nudge) * total).sum(axis=-1) for share in shares], axis=-1)
        places = np.broadcast_to(np.minimum(places, count - 1), (*shape, len(shares)))
        ends.append(np.take_along_axis(np.broadcast_to(ordered, (*shape, count)), places, -1))
    return np.where(total > 0, (ends[0] + ends[1]) / 2, np.nan)


def _replicates(ordered: np.ndarray, weight: np.ndarray) -> tuple[int, ...]:
    return np.broadcast_shapes(ordered.shape[:-1], weight.shape[:-1])
