"""Direct estimates beside the rows of a result."""

import numpy as np
import pandas as pd

from ...arithmetic import divide
from ...estimation.areachoice import AreaValues
from ...links import Link
from ...messages import InputError, Notes, some_of, tr
from ...population.cells import Cells
from ...results.published import DirectEstimates
from ...tables.areas import Areas
from ...tables.remarks import coded
from ...tables.times import time_key
from .places import Places

_SUMMED = ("n_obs", "n_clusters", "sum_w")


def report_ungrouped(
    direct: DirectEstimates, grouped: np.ndarray, cells: Cells, areas: Areas, notes: Notes
) -> np.ndarray:
    """The rows of areas whose only estimates at some time take groups together, which the model can't read."""
    given = ~np.isnan(direct.estimate)
    key = direct.area + len(areas) * (direct.rounds.time if direct.rounds else 0)
    ungrouped = given & ~np.isin(key, key[given & grouped])
    if ungrouped.any():
        text = tr(
            "Rows of “{table}” with an empty group ({fields}) are for several groups together, and were not used. "
            "These areas have no other estimate: {areas}. Give them a row for each group, or run the model without "
            "groups on the rows for all groups together."
        )
        names = areas.names(np.unique(direct.area[ungrouped]))
        text = text.format(table=direct.table.name, fields=some_of(cells.levels), areas=names)
        if direct.rounds:
            times = some_of(map(time_key, np.unique(direct.rounds.times[direct.rounds.time[ungrouped]])))
            text += " " + tr("This concerns {times}.").format(times=times)
        if not (given & grouped).any():
            raise InputError(text)
        notes.warn(text)
    return ungrouped


def describe_rows(
    cells: Cells, shown: pd.DataFrame, area: np.ndarray, codes: list[np.ndarray], link: Link
) -> pd.DataFrame:
    """The table's own row for each row of ``cells.margins()``, and a note on those that have none that was usable.

    ``shown`` has one time's rows, with their ``note`` and whether each is ``used`` or ``ungrouped``.
    """
    keys, members = cells.margins()
    row_of = {key: row for row, key in enumerate(keys.itertuples(index=False, name=None))}
    labels = [np.array([*levels, None])[code] for code, levels in zip(codes, cells.levels.values(), strict=True)]
    given = zip(np.array(cells.areas.ids, dtype=object)[area], *labels, strict=True)
    rows = np.array([row_of.get(key, -1) for key in given], dtype=np.intp)
    own = shown.drop(columns=["used", "ungrouped"]).set_axis(rows)[rows >= 0]
    sample = (_pooled(own, link) if own.index.has_duplicates else own).reindex(keys.index)

    observed = (area * cells.group_count + cells.group_of(codes, len(area)))[shown["used"].to_numpy()]
    has_data = members @ np.bincount(observed, minlength=len(cells)) > 0
    ungrouped = np.isin(np.arange(len(cells.areas)), area[shown["ungrouped"].to_numpy()])
    reason = np.where(sample["direct"].isna(), coded("model_only"), coded("no_usable_variance"))
    reason = np.where(np.resize(ungrouped, len(keys)), coded("no_group_estimate"), reason)
    return sample.assign(note=np.where(has_data, sample["note"].fillna(""), reason))


def _pooled(rows: pd.DataFrame, link: Link) -> pd.DataFrame:
    """Surveys of one time as one: by precision on the link's scale, or alike where none has an error there."""
    with np.errstate(all="ignore"):
        estimate = rows["direct"].to_numpy(float)
        precision = (link.slope(estimate) / rows["direct_se"].to_numpy(float)) ** 2
        measured = (precision > 0) & (precision < 1e12)
        terms = {"precision": np.where(measured, precision, 0)}
        terms["score"] = np.where(measured, precision * link.apply(estimate), 0)
        sums, by_row = pd.DataFrame(terms, rows.index).groupby(level=0).sum(), rows.groupby(level=0)
        mean = link.invert((sums["score"] / sums["precision"]).to_numpy())
        se = link.slope(mean) / np.sqrt(sums["precision"].to_numpy())
    pooled = by_row[[name for name in _SUMMED if name in rows]].sum(min_count=1)
    is_pooled = (sums["precision"] > 0).to_numpy()
    return pooled.assign(
        direct=np.where(is_pooled, mean, by_row["direct"].mean()),
        direct_se=np.where(is_pooled, se, by_row["direct_se"].max()),
        note=by_row["note"].max(),
    )


def values_of_areas(direct: DirectEstimates, used: np.ndarray, places: Places, *kinds: np.ndarray) -> AreaValues:
    """The estimates that are about one of today's areas. Counts of clusters are steadier than errors, if known."""
    area = np.where(used & (places.nesting[direct.area] < 0), direct.area, -1)
    precision = divide(direct.link.slope(direct.estimate), direct.se) ** 2
    if "n_clusters" in direct.shown and (direct.shown["n_clusters"][used] >= 1).all():
        precision = direct.shown["n_clusters"].to_numpy(float)
    return AreaValues.of(area, direct.estimate, precision, direct.link, *kinds)
