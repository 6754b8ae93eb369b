"""Estimates for larger areas: population-weighted means, draw by draw."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from scipy import sparse

from ..messages import InputError, Notes, some_of, tr
from ..naming import titled
from ..population.crowding import warn_of_crowded_areas
from ..tables.areas import Areas
from ..tables.remarks import coded
from ..tables.result_fields import join_notes
from .categories import denominator_shares, with_ratios_of_sums
from .compacting import compacted
from .counts import weighed_by
from .doubts import notes_carried
from .findings import without_checks
from .fit import Fit, Indicator, Uncertainty
from .mix import first_held, group_shares, is_whole, model_sizes, own_weights, shares_of_whole
from .pace import pace_of
from .quality import flag_gaps
from .sharing import cases_used, warn_if_left_out
from .summaries import repaired_errors, summarise_errors, summarise_like
from .tables import key_fields, locate_rows


def parents_or_whole(areas: Areas, parent: str | None, notes: Notes | None = None) -> tuple[Areas, np.ndarray]:
    """The areas named by a parent field, or else one that holds them all; and each area's position among them."""
    if parent is not None:
        return areas.parents(parent, notes)
    return Areas.whole(areas.table.name), np.zeros(len(areas), dtype=np.intp)


def aggregate(fit: Fit, areas: Areas, parent: str | None = None, population: str | None = None) -> Fit:
    """Average every indicator and group over the areas of each parent, on the outcome's scale.

    Averaging joint draws keeps the correlation between areas, which standard errors alone have lost.
    """
    notes, areas = Notes(), areas.or_named(fit.area_names)
    parents, parent_of_area = parents_or_whole(areas, parent, notes)
    area_of_row = locate_rows(fit, areas, notes)
    people, weighted_by = row_weights(fit, areas, area_of_row, population, notes)
    used = np.flatnonzero((area_of_row >= 0) & rows_of_means(fit, notes) & ~np.isnan(people))

    source = fit.rows.iloc[used]
    keys, target = parent_rows(source[key_fields(fit)], parent_of_area[area_of_row[used]], parents)
    membership = sparse.csr_matrix((np.ones(len(used)), (target, used)), shape=(len(keys), len(fit.rows)))
    counted = np.nan_to_num(people) * fit.rows["estimate"].notna().to_numpy()
    covered = membership @ counted
    shares = sparse.diags(1 / np.where(covered > 0, covered, 1)) @ membership @ sparse.diags(counted)
    shares.eliminate_zeros()  # so that an unknown value of no weight stays out of the sums

    summary, draws = averaged(fit, shares.tocsr(), covered > 0, keys["indicator"], notes)
    everyone = membership @ np.nan_to_num(people)
    if population is not None:
        # This also counts the areas that a direct fit has no row for.
        by_parent = pd.Series(np.bincount(parent_of_area, areas.population(population, notes)), index=parents.ids)
        is_ratio = keys["indicator"].isin([each.name for each in fit.indicators if each.among]).to_numpy()
        everyone = np.where(is_whole(fit, keys) & ~is_ratio, by_parent[keys["area_id"]], everyone)
    counts = {name: cases_used(fit, name)[used] for name in ("n_obs", "n_clusters", "df", "sum_w") if name in source}
    sums = pd.DataFrame(counts).groupby(target).sum(min_count=1).reindex(keys.index)
    rows = pd.concat([keys, summary, sums], axis=1).assign(note=row_notes(fit, keys, covered, everyone, sums, notes))
    if weighted_by == "sum_w":
        weightless = ~np.isin(np.arange(len(areas)), area_of_row[people > 0])
        remarks = weightless_notes(areas, weightless, parents, parent_of_area, notes)
        rows["note"] = join_notes(rows["note"].to_numpy(), remarks[keys["area_id"]].to_numpy())
    else:
        rows["population"] = everyone
    if model_sizes(fit) is not None:
        rows["pop_share"] = shares_of_whole(fit, keys, covered)

    step: dict[str, object] = {"tool": "aggregate", "parent": parent, "population": population or weighted_by}
    step |= weighed_by(fit, people, given=population is not None)
    return on_new_areas(fit, parents, rows, draws, step, notes)


def on_new_areas(
    fit: Fit, areas: Areas, rows: pd.DataFrame, draws: np.ndarray | None, step: Mapping[str, object], notes: Notes
) -> Fit:
    """The fit with its means averaged to other areas, and the step that did it on record."""
    if fit.is_contrast:
        rows = rows.assign(quality=flag_gaps(rows, fit.rules, in_points=fit.indicator().in_points))
    if fit.is_change:
        rows = rows.assign(**pace_of(rows, draws, fit.settings))
        notes.info(tr("For the chance that these areas meet a target, average the fit of all times first."))
    means = tuple(indicator for indicator in fit.indicators if indicator.is_mean)
    new = replace(
        fit,
        area_field=areas.id_field,
        area_names=areas.name_of,
        indicators=means,
        rows=rows,
        draws=draws,
        findings=without_checks(fit.findings),
        settings=fit.settings_after(step),
        notes=(*notes_carried(fit, {mean.name: mean.name for mean in means}), *notes),
    )
    return compacted(with_ratios_of_sums(new))


def row_weights(
    fit: Fit, areas: Areas, area_of_row: np.ndarray, population: str | None, notes: Notes
) -> tuple[np.ndarray, str]:
    """The people behind each row of a fit (NaN if unknown), and whether that is "population" or "sum_w"."""
    own = first_held(fit, "population", "sum_w")
    warn_if_left_out(fit, notes, by_survey_weights=population is None and own == "sum_w")
    if population is None:
        if own is None:
            raise InputError(tr("The fit holds no population or survey weights. Choose the population field."))
        if own == "sum_w":
            text = tr(
                "No population field was chosen, so areas are weighted by their survey weights. Choose a population "
                "field if you have one."
            )
            notes.warn(text)
        elif (unknown := fit.rows[own].isna().to_numpy() & (area_of_row >= 0)).any():
            text = tr(
                "The fit holds no population for these areas, so they are left out of the averages: {areas}. Choose a "
                "population field if you have one."
            )
            notes.warn(text.format(areas=areas.names(area_of_row[unknown])))
        return own_weights(fit, own), own

    people = areas.population(population, notes)
    if len(fit.times) > 1:
        _note_fixed_population(fit, population, notes)
    if "n_obs" in fit.rows:
        sample = fit.rows["n_obs"].astype(float).groupby(area_of_row).max().reindex(range(len(areas)))
        warn_of_crowded_areas(areas, sample.to_numpy(), people, population, notes)
    return people[area_of_row] * shares_of_area(fit, notes) * denominator_shares(fit), "population"


def _note_fixed_population(fit: Fit, population: str, notes: Notes) -> None:
    text = tr("The field “{field}” gives the population at every time.").format(field=population)
    whole = fit.rows[is_whole(fit, fit.rows)]
    if "population" in whole and (whole.groupby("area_id")["population"].nunique() > 1).any():
        notes.warn(text + " " + tr("The fit's own population varies over time. To use that, leave this field empty."))
    else:
        notes.info(text)


def shares_of_area(fit: Fit, notes: Notes) -> np.ndarray:
    """Each row's share of its area's people; NaN for a group whose size is unknown."""
    shares = group_shares(fit)
    if np.isnan(shares).any():
        notes.warn(tr("The fit holds no population by group, so only all groups together are aggregated."))
    return shares


def weightless_notes(
    areas: Areas, weightless: np.ndarray, parents: Areas, parent_of_area: np.ndarray, notes: Notes
) -> pd.Series:
    """A note for each parent, by id, on its areas that have no survey weight to count by."""
    if weightless.any():
        text = tr("Areas without a sample have no survey weight, and are left out of the averages ({count}): {areas}.")
        notes.warn(text.format(count=weightless.sum(), areas=areas.names(weightless)))
    counts = np.bincount(parent_of_area[weightless], minlength=len(parents))
    return pd.Series(
        [coded("unsampled_left_out", count=count) if count else "" for count in counts], parents.ids, dtype=object
    )


def rows_of_means(fit: Fit, notes: Notes) -> np.ndarray:
    require_a_mean(fit.indicators)
    others = [indicator.name for indicator in fit.indicators if not indicator.is_mean]
    if others:
        notes.warn(_not_means(others))
    return ~fit.rows["indicator"].isin(others).to_numpy()


def require_a_mean(indicators: Sequence[Indicator]) -> None:
    if not any(indicator.is_mean for indicator in indicators):
        raise InputError(_not_means([indicator.name for indicator in indicators]))


def _not_means(names: Sequence[str]) -> str:
    text = tr("These can't be averaged over areas: {names}. Estimate them for the larger areas directly.")
    return text.format(names=some_of(names, 12))


def parent_rows(keys: pd.DataFrame, parent_of_row: np.ndarray, parents: Areas) -> tuple[pd.DataFrame, np.ndarray]:
    """A row for each parent under each indicator and group, and the one that each of these rows goes to."""
    series = keys.drop(columns="area_id").astype(object)
    series_of_row, _ = pd.factorize(pd.Series(list(series.fillna("").itertuples(index=False, name=None))))
    firsts = np.unique(series_of_row, return_index=True)[1]
    rows = series.iloc[np.repeat(firsts, len(parents))].reset_index(drop=True)
    rows.insert(0, "area_id", np.tile(np.array(parents.ids, dtype=object), len(firsts)))
    return rows, series_of_row * len(parents) + parent_of_row


def averaged(
    fit: Fit, shares: sparse.csr_matrix, known: np.ndarray, indicator_of_row: pd.Series, notes: Notes
) -> tuple[pd.DataFrame, np.ndarray | None]:
    """The summary and the draws of new rows, each of which takes these ``shares`` of the fit's rows."""
    names = ("estimate", "first_est", "second_est") if fit.is_contrast else ("estimate",)
    means = {name: np.where(known, shares @ fit.rows[name].to_numpy(float), np.nan) for name in names}
    estimate = means.pop("estimate")
    se, _, unmeasured = repaired_errors(fit.rows)
    if fit.is_direct and (count := unmeasured[np.unique(shares.indices)].sum()):
        text = tr("{count} of the estimates averaged have no measured error. The new errors are rough, or unknown.")
        notes.warn(text.format(count=count))
    if fit.stored_draws is not None:
        draws = fit.stored_draws.mixed(shares).array
        draws[:, ~known] = np.nan
        return summarise_like(fit, estimate, draws, indicator_of_row).assign(**means), draws

    if fit.is_direct:
        text = tr(
            "Direct estimates were averaged as if their errors were independent, with repaired errors in place of "
            "zeros. For the design's own errors, run {tool} with the larger areas as the area field."
        )
        notes.warn(text.format(tool=titled(tr("Direct estimates"), "smallarea.direct")))
    elif fit.uncertainty is Uncertainty.INDEPENDENT:
        notes.warn(tr("The fit has no joint draws, so errors are taken as independent and may come out too small."))
    se = np.where(known, np.sqrt(shares.power(2) @ se**2), np.nan)
    return summarise_errors(fit, estimate, se, indicator_of_row).assign(**means), None


def row_notes(
    fit: Fit, keys: pd.DataFrame, covered: np.ndarray, everyone: np.ndarray, sums: pd.DataFrame, notes: Notes
) -> np.ndarray:
    empty = covered <= 0
    partial = ~empty & (covered < everyone * (1 - 1e-9))
    if empty.any():
        text = tr("There are no people, or no estimates, to average in these areas: {areas}. Their results are empty.")
        notes.warn(text.format(areas=some_of(keys["area_id"][empty])))
    if partial.any():
        text = tr(
            "Areas without an estimate were left out of these parents: {areas}. The field “note” gives the share "
            "covered."
        )
        notes.warn(text.format(areas=some_of(keys["area_id"][partial])))
    coverage = [
        coded("covers", percent=round(100 * part / whole, 1)) if short else ""
        for part, whole, short in zip(covered, everyone, partial, strict=True)
    ]
    unsampled = (sums["n_obs"] == 0).to_numpy() & ~empty
    # Clusters that name only their parent count in no area's sample.
    remark = coded("no_cluster") if "unplaced" in fit.diagnostics else coded("model_only")
    return join_notes(np.where(empty, coded("nothing_to_average"), coverage), np.where(unsampled, remark, ""))
