"""The chance that an area passes a threshold, its rank, and the people concerned: each worked out draw by draw."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.special import ndtr
from scipy.stats import rankdata

from ..links import Link
from ..messages import InputError, Notes, tr, whole_number
from ..tables.areas import Areas
from ..tables.remarks import in_words
from ..tables.result_fields import RESULT_FIELDS, join_notes
from ..work import SILENT, Progress
from . import carried
from .aggregation import parents_or_whole, row_weights
from .counts import COUNT_FIELDS
from .fit import Fit
from .mix import first_held
from .plausible import Plausible
from .projection import PROJECTED, shown_time
from .summaries import summarise_draws
from .tables import area_table, locate_rows

_VALUES_PER_BLOCK = 300_000


@dataclass(frozen=True)
class Question:
    """Without a ``threshold``, each area is compared with its ``parent``, or else with all the areas together."""

    threshold: float | None = None
    parent: str | None = None
    population: str | None = None
    below: bool = False  # passing means lying under the threshold, and the lowest area ranks first
    top: int = 10
    indicator: str | None = None
    subgroup: str | None = None
    at_time: float | str | None = None


def exceedance(fit: Fit, areas: Areas, question: Question, notes: Notes, progress: Progress = SILENT) -> pd.DataFrame:
    """A row per area: the result fields, ``p_exceed``, the ranks and, for a share of known people, ``affected``."""
    indicator = fit.indicator(question.indicator)
    rows = fit.select(question.indicator, question.subgroup, question.at_time)
    shown_time(fit, rows, notes)
    if question.threshold is not None:
        check_threshold(question, indicator.link, notes)
    areas = areas.or_named(fit.area_names)
    values = Plausible.of(fit, areas, rows, notes)
    progress(0.1)
    weights, counts_people = _weights(fit, areas, values, question, notes)
    sign, remarks = -1 if question.below else 1, np.full(len(areas), "", dtype=object)
    if question.threshold is not None:
        bar = np.full((1, len(areas)), question.threshold)
    elif weights is not None and indicator.is_mean:
        bar, remarks = _parents_values(values, weights, areas, question.parent, notes)
    else:
        bar = np.full((1, len(areas)), np.nan)
        text = tr(
            "Only ranks are given. To get chances too, set a threshold. Or choose the population field, to compare a "
            "mean or share with that of the parent or the nation."
        )
        notes.warn(text)

    passes = sign * values.draws > sign * bar
    chance = passes.mean(axis=0)
    if question.threshold is not None and fit.stored_draws is None:
        chance = np.where(values.se > 0, normal_chance(values, question.threshold, sign, indicator.link), chance)
    table = area_table(fit, areas, rows, notes).filter([*RESULT_FIELDS, *COUNT_FIELDS, PROJECTED, *carried.FIELDS])
    note = join_notes(table["note"].fillna("").to_numpy(), in_words(values.note), remarks)
    table = table.assign(
        note=pd.Series(note, dtype=object).where(note != "", None),
        p_exceed=np.where(values.known & ~np.isnan(bar[0]), chance, np.nan),
    )
    ranked = ranks(sign * values.draws[:, values.known], question.top, fit.level, progress.part(0.2, 1))
    table = table.join(ranked.set_axis(np.flatnonzero(values.known)))
    if weights is not None and counts_people:
        if table["p_exceed"].notna().any():
            text = tr("People who live in areas that pass the threshold: {estimate} ({lower} to {upper}).")
            notes.info(_with_total(text, passes @ weights, fit.level))
        if indicator.is_share and indicator.is_mean:
            table = table.assign(**_affected(table, weights))
    return table


def ranks(draws: np.ndarray, top: int, level: float, progress: Progress = SILENT) -> pd.DataFrame:
    """Each column's mean rank (1 is the highest, ties are averaged), its limits, and its chance of the ``top``."""
    rank, in_top = np.empty(draws.shape[::-1], dtype=np.float32), np.zeros(draws.shape[1])
    height = max(1, _VALUES_PER_BLOCK // draws.shape[1])
    for start in progress.part(0, 0.8).over(range(0, len(draws), height)):
        first, last = (rankdata(-draws[start : start + height], method, axis=1) for method in ("min", "max"))
        rank[:, start : start + height] = ((first + last) / 2).T
        in_top += np.clip((top - first + 1) / (last - first + 1), 0, 1).sum(axis=0)  # tied areas share the places
    rank.sort(axis=1)
    outside = int((1 - level) / 2 * len(draws))
    limits = {"rank_low": rank[:, outside].astype(float), "rank_high": rank[:, -1 - outside].astype(float)}
    return pd.DataFrame({"rank": rank.mean(axis=1, dtype=float), **limits, "p_top": in_top / len(draws)})


def check_threshold(question: Question, link: Link, notes: Notes) -> None:
    threshold = question.threshold or 0.0
    if link is Link.LOGIT and not 0 <= threshold <= 1:
        message = tr("The indicator is a share, so the threshold can't be {value:g}. Give it from 0 to 1: 30% is 0.3.")
        raise InputError(message.format(value=threshold))
    if link is Link.LOG and threshold < 0:
        raise InputError(tr("The indicator is never negative. Give a threshold of 0 or more."))
    if question.parent:
        notes.warn(
            tr("A threshold is set, so the parent field is not used. To compare with parents, clear the threshold.")
        )


def _weights(
    fit: Fit, areas: Areas, values: Plausible, question: Question, notes: Notes
) -> tuple[np.ndarray | None, bool]:
    """What each area counts for, if that is known, and whether these are people."""
    held = first_held(fit, "population", "sum_w")
    if not (question.population or held == "population" or (held and question.threshold is None)):
        return None, False
    weights, kind = row_weights(fit, areas, locate_rows(fit, areas, notes), question.population, Notes())
    weights = np.where(values.known, weights[values.row], 0)
    if np.isnan(weights).any():
        notes.warn(tr("The fit holds no population by group, so the population field is not used."))
        return None, False
    if kind == "sum_w":
        notes.warn(tr("No population field was chosen, so areas are weighted by their survey weights."))
    return weights, kind == "population"


def _parents_values(
    values: Plausible, weights: np.ndarray, areas: Areas, parent: str | None, notes: Notes
) -> tuple[np.ndarray, np.ndarray]:
    """Draws x areas of each area's parent, and a note for the areas that can't be compared with it."""
    _, owner = parents_or_whole(areas, parent, notes)
    totals = np.bincount(owner, weights)[owner]
    shares = sparse.csr_matrix((weights / np.where(totals > 0, totals, 1), (owner, np.arange(len(areas)))))
    means = (shares @ np.nan_to_num(values.draws).T).T[:, owner]
    alone = totals <= weights
    means[:, alone] = np.nan
    if parent:
        notes.info(tr("Each area is compared with its parent's value in the same draw."))
    else:
        notes.info(tr("Each area is compared with the value of all the areas together, in the same draw."))
    if not values.known.all():
        notes.warn(tr("The values used for comparison leave out the areas whose results are empty."))
    if (alone := alone & values.known).any():
        text = tr("These areas are the only area in their parent, so no chance is calculated for them: {areas}.")
        notes.warn(text.format(areas=areas.names(alone)))
    return means, np.where(alone, tr("alone in its parent"), "")


def normal_chance(values: Plausible, threshold: float, sign: int, link: Link) -> np.ndarray:
    with np.errstate(divide="ignore", invalid="ignore"):
        gap = link.apply(values.estimate) - link.apply(np.array(threshold))
        return ndtr(sign * gap * link.slope(values.estimate) / values.se)


def _affected(table: pd.DataFrame, people: np.ndarray) -> dict[str, np.ndarray]:
    fields = {"affected": "estimate", "aff_low": "lower", "aff_high": "upper"}
    known = np.where(table["rank"].notna(), people, np.nan)
    return {name: known * table[share].to_numpy(float) for name, share in fields.items()}


def _with_total(text: str, draws: np.ndarray, level: float) -> str:
    return text.format(**summarise_draws(draws[:, None], level).iloc[0].map(whole_number))
