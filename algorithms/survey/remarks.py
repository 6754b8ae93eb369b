"""What the user is told about direct estimates that lack a sample or a variance."""

from dataclasses import dataclass

import numpy as np

from ..messages import Notes, tr
from ..tables.areas import Areas


@dataclass(frozen=True, eq=False)
class Status:
    """Masks over domains."""

    sampled: np.ndarray
    census: np.ndarray
    lacks_variance: np.ndarray
    one_cluster: np.ndarray
    repaired: np.ndarray
    doubtful_repair: np.ndarray
    no_freedom: np.ndarray


def remark_on_rows(status: Status) -> np.ndarray:
    """The text of the ``note`` column."""
    remarks = [
        (~status.sampled, tr("No sample.")),
        (status.census, tr("Counted in full, so there is no sampling error.")),
        (status.lacks_variance & status.one_cluster, tr("One cluster, so the error can't be measured.")),
        (status.lacks_variance & ~status.one_cluster, tr("Its clusters give no measure of the error.")),
        (status.repaired, tr("Phantom clusters added in fixed_est and fixed_se.")),
        (status.doubtful_repair, tr("fixed_se is still implausibly small.")),
        (status.no_freedom, tr("No degrees of freedom for t limits.")),
    ]
    text = np.full(len(status.sampled), "", dtype=object)
    for applies, remark in remarks:
        text[applies & (text != "")] += " "
        text[applies] += remark
    return text


def report_areas(indicator: str, areas: Areas, status: Status, notes: Notes) -> None:
    """Name in the log the areas that need care, all groups together."""
    findings = [
        (~status.sampled, tr("{indicator}: {count} of {areas} areas have no sample, and so no estimate: {names}.")),
        (
            status.lacks_variance & status.repaired,
            tr(
                "{indicator}: {count} of {areas} areas have one cluster, or clusters that are all alike, so “se” does "
                "not measure their error. “fixed_est” and “fixed_se” add phantom clusters, for use in models: {names}."
            ),
        ),
        (
            status.lacks_variance & ~status.repaired,
            tr(
                "{indicator}: {count} of {areas} areas have one cluster, or clusters that are all alike, "
                "and are left without a usable standard error: {names}."
            ),
        ),
        (
            status.doubtful_repair,
            tr(
                "{indicator}: in {count} of {areas} areas “fixed_se” is under half that of a simple random sample, "
                "as they happen to resemble their phantom clusters. An area model will trust them too much: {names}."
            ),
        ),
    ]
    for applies, text in findings:
        if applies.any():
            names = areas.names(applies)
            notes.warn(text.format(indicator=indicator, count=applies.sum(), areas=len(areas), names=names))
