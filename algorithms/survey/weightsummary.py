"""A survey's weights before and after they were trimmed or calibrated, as a table."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from ..messages import Notes, tr
from .design import Design
from .domains import Domains
from .outcomes import Outcome
from .reweighting import Reweighted, Reweighting

_FIELDS = ("measure", "label", "before", "after", "target")
_Row = tuple[str, str, float, float, float]


def kish_effect(weight: np.ndarray) -> float:
    """How much unequal weights alone multiply a variance."""
    return float(len(weight) * (weight**2).sum() / weight.sum() ** 2)


def summarise_weights(found: Reweighted, request: Reweighting, notes: Notes) -> pd.DataFrame:
    """A row for each figure of the weights, each margin and each outcome. ``measure`` is the same in every language."""
    rows = [*_of_weights(found, notes), *_of_margins(found), *_of_outcomes(found, request, notes)]
    return pd.DataFrame(rows, columns=list(_FIELDS))


def _of_weights(found: Reweighted, notes: Notes) -> Iterator[_Row]:
    before, after = (each.weight[found.before.weight > 0] for each in (found.before, found.after))
    for measure, label, figure in (
        ("sum", tr("Sum of the weights"), np.sum),
        ("min", tr("Smallest weight"), np.min),
        ("median", tr("Median weight"), np.median),
        ("max", tr("Largest weight"), np.max),
        ("kish", tr("Design effect of unequal weights (Kish)"), kish_effect),
    ):
        yield measure, label, float(figure(before)), float(figure(after)), np.nan
    low, high = found.factors.min(), found.factors.max()
    yield "min_factor", tr("Smallest factor"), np.nan, low, np.nan
    yield "max_factor", tr("Largest factor"), np.nan, high, np.nan
    text = tr(
        "Weights were multiplied by {low:.3g} to {high:.3g}. "
        "The design effect of unequal weights went from {before:.3f} to {after:.3f}."
    )
    notes.info(text.format(low=low, high=high, before=kish_effect(before), after=kish_effect(after)))


def _of_margins(found: Reweighted) -> Iterator[_Row]:
    if margins := found.margins:
        before, after = (margins.sums(each.weight) for each in (found.before, found.after))
        for place, name in enumerate(margins.names(np.arange(len(before)))):
            yield "margin", name, before[place], after[place], margins.totals[place]


def _of_outcomes(found: Reweighted, request: Reweighting, notes: Notes) -> Iterator[_Row]:
    if request.outcomes and (found.after.weight < 0).any():
        notes.warn(tr("The outcomes were not estimated, since some weights are negative."))
        return
    if request.outcomes:
        request.design.warn_of_omissions(notes)
    for field in request.outcomes:
        outcome = Outcome.read(found.before, field, None, request.coding, request.kind, notes)
        (before, before_se), (after, after_se) = (_mean(each, outcome) for each in (found.before, found.after))
        yield "estimate", field, before, after, np.nan
        yield "se", tr("{name}: standard error").format(name=field), before_se, after_se, np.nan
        text = tr("{name} was {before:.5g} (standard error {before_se:.3g}), and is {after:.5g} ({after_se:.3g}).")
        notes.info(text.format(name=field, before=before, before_se=before_se, after=after, after_se=after_se))


def _mean(design: Design, outcome: Outcome) -> tuple[float, float]:
    mean, variance = Domains(design, np.where(outcome.observed, 0, -1), 1).ratio(outcome.values, outcome.trials)
    return float(mean[0]), float(np.sqrt(variance[0]))
