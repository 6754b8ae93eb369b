"""Values carried from one set of boundaries to another, in proportion to the people in each overlap.

Every source area is taken as uniform inside (areal interpolation: Goodchild and Lam 1980).
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse

from ..geography.overlaps import SLIVER, Overlaps
from ..geography.rasters.remarks import note_field, shortfalls
from ..messages import InputError, Notes, some_of, tr, written
from ..tables.result_fields import join_notes
from .aggregation import averaged, on_new_areas, parent_rows, row_notes, rows_of_means, shares_of_area
from .carried import DOUBT, read_doubts
from .counts import carried_by
from .fit import Fit, Uncertainty
from .mix import is_whole, model_sizes, shares_of_whole
from .sharing import cases_used, warn_if_left_out
from .tables import key_fields, locate_rows

_SAMPLE_SIZES = ("n_obs", "n_clusters", "df")


@dataclass(frozen=True)
class Fields:
    """Fields of the source areas. ``errors`` holds a standard error for each of ``shares``, or is empty."""

    shares: Sequence[str] = ()
    counts: Sequence[str] = ()
    errors: Sequence[str] = ()

    def __post_init__(self) -> None:
        if self.errors and len(self.errors) != len(self.shares):
            raise InputError(tr("Choose one standard error for each share, in the same order, or choose none."))
        names = [*self.shares, *self.counts, *self.errors]
        if twice := [name for name in names if names.count(name) > 1]:
            message = tr("A field is either a share, a count or a standard error. Choose these once: {fields}.")
            raise InputError(message.format(fields=some_of(twice)))

    def require_unless(self, has_fit: bool) -> None:
        if bool(self.shares or self.counts) == has_fit:
            raise InputError(tr("Choose either fields of shares or counts, or a fit."))


def carry_fields(overlaps: Overlaps, fields: Fields, notes: Notes) -> pd.DataFrame:
    """A row per target, with the fields under their own names, then ``coverage`` and ``note``."""
    table, targets = overlaps.sources.table, overlaps.targets
    if fields.shares:
        overlaps.require_sizes()
    everyone = np.where(overlaps.target_people > 0, overlaps.target_people, np.nan)
    covered = np.minimum(overlaps.matrix() @ np.ones(len(table)) / everyone, 1)
    columns: dict[str, np.ndarray] = {}
    remarks = [overlaps.remarks(notes), shortfalls(tr("covers {percent}% of the population"), covered)]
    if np.isnan(everyone).any():
        text = tr("These areas have no people, or are outside the raster or the table, so they get no share: {areas}.")
        notes.warn(text.format(areas=targets.names(np.isnan(everyone))))
        remarks.append(np.where(np.isnan(everyone), tr("no people"), ""))
    if (covered < 1 - SLIVER).any():
        text = tr("Some or all people of these areas live in no source area, and are left out: {areas}.")
        notes.warn(text.format(areas=targets.names(covered < 1 - SLIVER)))

    for place, field in enumerate([*fields.shares, *fields.counts]):
        values = table.numbers(field, notes)
        lacking = overlaps.matrix() @ np.isnan(values).astype(float) / everyone
        if place < len(fields.shares):
            weights = overlaps.averaging(~np.isnan(values))
            columns[field] = _where_weighted(weights, weights @ values)
            if fields.errors:
                errors = table.non_negative(fields.errors[place], notes)
                columns[fields.errors[place]] = _where_weighted(weights, np.sqrt(weights.power(2) @ errors**2))
        else:
            # Unlike a mean, a sum that lacks a part is simply wrong.
            has_gap = np.bincount(overlaps.target, np.isnan(values[overlaps.source]), len(targets)) > 0
            is_short = np.where(np.isnan(everyone), has_gap, lacking > SLIVER)
            columns[field] = np.where(is_short, np.nan, _carry_count(overlaps, field, values, notes))
        if np.isnan(values).any():
            text = tr("it is empty for {areas}. Shares leave those out, and counts that need them are empty.")
            notes.warn(table.about(field, text.format(areas=overlaps.sources.names(np.isnan(values)))))
            gaps = shortfalls(tr("{percent}% has a value"), 1 - lacking)
            remarks.append(np.where(gaps == "", "", f"{field}: " + gaps))
    if fields.errors:
        notes.warn(tr("Standard errors were combined as if independent, and may be too small. A fit avoids that."))

    note = note_field(*remarks)
    carried = {f"in_{name}" if name.lower() in ("coverage", "note", "fid") else name: columns[name] for name in columns}
    doubts = {DOUBT: ";".join(codes)} if (codes := read_doubts(table, notes)) else {}
    return pd.DataFrame({**carried, "coverage": covered.round(9), "note": note, **doubts})


def _where_weighted(weights: sparse.csr_matrix, values: np.ndarray) -> np.ndarray:
    return np.where(np.diff(weights.indptr) > 0, values, np.nan)


def _carry_count(overlaps: Overlaps, field: str, values: np.ndarray, notes: Notes) -> np.ndarray:
    table = overlaps.sources.table
    if (unpeopled := (overlaps.source_people == 0) & (np.nan_to_num(values) != 0)).any():
        text = tr(
            "there is nobody in {areas}, so their counts were divided by land area, or by the shares in the link table."
        )
        notes.warn(table.about(field, text.format(areas=overlaps.sources.names(unpeopled))))
    weights = overlaps.matrix(overlaps.share_of_source * ~np.isnan(values[overlaps.source]))
    carried = weights @ values
    before, after = np.nansum(values), np.nansum(carried)
    text = tr("it sums to {before} over the source areas, and to {after} over the new ones.")
    report = notes.warn if abs(after - before) > 1e-3 * np.nansum(np.abs(values)) else notes.info
    report(table.about(field, text.format(before=written(before, ".8g"), after=written(after, ".8g"))))
    has_source = np.bincount(overlaps.target, ~np.isnan(values[overlaps.source]), len(carried)) > 0
    return np.where(has_source, carried, np.nan)


def carry_fit(overlaps: Overlaps, fit: Fit) -> Fit:
    """Every indicator and group for the target areas, averaged draw by draw. A group is spread as all people are."""
    notes, sources, targets = Notes(), overlaps.sources, overlaps.targets
    overlaps.require_sizes()
    area_of_row = locate_rows(fit, sources, notes)
    warn_if_left_out(fit, notes, by_survey_weights=False)
    group_share = shares_of_area(fit, notes)
    used = np.flatnonzero((area_of_row >= 0) & rows_of_means(fit, notes) & ~np.isnan(group_share))

    pairs = pd.DataFrame({"row": used, "source": area_of_row[used]}).merge(
        pd.DataFrame({"source": overlaps.source, "piece": np.arange(len(overlaps.source))}), on="source"
    )
    if pairs.empty:
        raise InputError(tr("No area of the fit overlaps one of “{areas}”.").format(areas=targets.table.name))
    row, piece = pairs["row"].to_numpy(), pairs["piece"].to_numpy()
    keys, new_row = parent_rows(fit.rows.iloc[row][key_fields(fit)], overlaps.target[piece], targets)
    target_of_row = np.arange(len(keys)) % len(targets)

    people = overlaps.people[piece] * group_share[row]
    counted = people * fit.rows["estimate"].notna().to_numpy()[row]
    covered = np.bincount(new_row, counted, len(keys))
    weights = counted / np.where(covered > 0, covered, 1)[new_row]
    shares = sparse.csr_matrix((weights, (new_row, row)), shape=(len(keys), len(fit.rows)))
    shares.eliminate_zeros()
    summary, draws = averaged(fit, shares, covered > 0, keys["indicator"], notes)
    takers = np.bincount(overlaps.source, overlaps.share_of_source > SLIVER)
    if draws is None and fit.uncertainty is Uncertainty.INDEPENDENT and (takers > 1).any():
        text = tr(
            "New areas that share a source area share its error, which a fit without joint draws can't record. "
            "Do not aggregate the new fit, or the errors will be too small: aggregate the original one."
        )
        notes.warn(text)

    in_groups = np.bincount(new_row, people, len(keys))
    everyone = np.where(is_whole(fit, keys), overlaps.target_people[target_of_row], in_groups)
    # So that the rules on thin samples, and the mark on areas without one, still apply.
    share = overlaps.share_of_source[piece]
    samples = {name: cases_used(fit, name)[row] * share for name in _SAMPLE_SIZES if name in fit.rows}
    sums = pd.DataFrame(samples).groupby(new_row).sum(min_count=1).reindex(keys.index).round()
    if sums.notna().any(axis=None):
        notes.info(tr("Sample sizes were divided between areas like counts, so they are approximate."))
    # Two layers' borders seldom coincide, and a sliver's worth of people is not worth a warning.
    nearly_all = np.where(covered > (1 - SLIVER) * everyone, everyone, covered)
    note = join_notes(row_notes(fit, keys, nearly_all, everyone, sums, notes), overlaps.remarks(notes)[target_of_row])
    rows = pd.concat([keys, summary, sums], axis=1).assign(note=note)
    rows["coverage"] = np.minimum(covered / np.where(everyone > 0, everyone, np.nan), 1).round(9)
    if overlaps.by_people:
        rows["population"] = everyone
    elif model_sizes(fit) is not None:
        rows["pop_share"] = shares_of_whole(fit, keys, covered)

    step = {"tool": "crosswalk", "areas": targets.table.name, "weights": overlaps.unit.value}
    counts = carried_by(fit, float(overlaps.source_people.sum())) if overlaps.by_people else {}
    return on_new_areas(fit, targets, rows, draws, {**step, **counts}, notes)
