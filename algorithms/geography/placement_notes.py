"""What a placement means for the estimates, in words for the log."""

import numpy as np

from ..messages import Notes, tr
from ..tables.areas import Areas
from ..tables.keys import levels_of
from ..tables.table import Table
from .clusters import Clusters
from .placement import Placement, Status


def describe_placement(placement: Placement, clusters: Clusters, areas: Areas, notes: Notes) -> None:
    """Count the statuses, and name the clusters that need a look and the areas that got none."""
    counts = placement.counts()
    summary = tr("Clusters placed without a problem: {inside} of {count}.")
    notes.info(summary.format(inside=counts[Status.INSIDE], count=len(clusters)))
    for status, say, text in [
        (Status.SNAPPED, notes.info, tr("Clusters in no area, given the nearest one ({count}): {ids}.")),
        (Status.NO_LOCATION, notes.warn, tr("Clusters without a location, and so without an area ({count}): {ids}.")),
        (Status.MOVED_TO_PARENT, notes.info, tr("Clusters moved into their declared parent area ({count}): {ids}.")),
        (
            Status.PARENT_MISMATCH,
            notes.warn,
            tr("Clusters far from their declared parent area, not moved ({count}): {ids}."),
        ),
    ]:
        if counts[status]:
            say(text.format(count=counts[status], ids=clusters.names(placement.status == status)))
    empty = np.bincount(placement.area + 1, minlength=len(areas) + 1)[1:] == 0
    if empty.any():
        text = tr("Areas without a cluster ({count} of {total}): {areas}.")
        notes.info(text.format(count=empty.sum(), total=len(areas), areas=areas.names(empty)))


def describe_survey_placement(
    rows: Placement, survey: Table, cluster_field: str, weight_field: str | None, notes: Notes
) -> tuple[int, float]:
    """Report and return how many of the survey's clusters have no area, and their share of the weight (or rows)."""
    cluster_of_row, ids = levels_of(survey.keys(cluster_field))
    weights = survey.non_negative(weight_field, notes) if weight_field else np.ones(len(survey))
    if weight_field and not np.nansum(weights) > 0:
        raise survey.error(weight_field, tr("no row has a weight above 0. Choose the field of survey weights."))
    if weight_field and np.isnan(weights).any():
        text = tr("{count} rows have no weight, and are left out of the share of weight.")
        notes.warn(survey.about(weight_field, text.format(count=np.isnan(weights).sum())))
    if (cluster_of_row < 0).any():
        text = tr("{count} rows name no cluster, and so have no location.")
        notes.warn(survey.about(cluster_field, text.format(count=(cluster_of_row < 0).sum())))

    lost = rows.area < 0
    count = len(np.unique(cluster_of_row[lost & (cluster_of_row >= 0)]))
    share = float(np.nansum(weights[lost]) / np.nansum(weights))
    if not lost.any():
        notes.info(tr("All {count} rows of “{survey}” have an area.").format(count=len(survey), survey=survey.name))
        return count, share
    if weight_field:
        text = tr("{count} of the survey’s {total} clusters have no area: {rows} rows, with {share:.2%} of the weight.")
    else:
        text = tr("{count} of the survey’s {total} clusters have no area: {rows} rows, or {share:.2%} of all rows.")
    advice = tr("Keep these rows: they still count in the survey’s design and in national estimates.")
    notes.warn(text.format(count=count, total=len(ids), rows=lost.sum(), share=share) + " " + advice)
    return count, share
