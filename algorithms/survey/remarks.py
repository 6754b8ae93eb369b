"""What the user is told about direct estimates that lack a sample or a variance."""

from dataclasses import dataclass

import numpy as np

from ..messages import Notes, tr
from ..naming import switch
from ..tables.areas import Areas
from ..tables.remarks import coded
from ..tables.result_fields import join_notes
from .groups import Grouping


@dataclass(frozen=True, eq=False)
class DomainStatus:
    """Masks over domains."""

    sampled: np.ndarray
    census: np.ndarray
    lacks_variance: np.ndarray
    one_cluster: np.ndarray
    repaired: np.ndarray
    floored: np.ndarray
    doubtful_repair: np.ndarray
    no_freedom: np.ndarray


def remark_on_rows(status: DomainStatus) -> np.ndarray:
    """The text of the ``note`` column."""
    remarks = [
        (~status.sampled, coded("no_sample")),
        (status.census, coded("census")),
        (status.lacks_variance & status.one_cluster, coded("one_cluster")),
        (status.lacks_variance & ~status.one_cluster, coded("no_spread")),
        (status.repaired, coded("phantom_clusters")),
        (status.floored, coded("floored")),
        (status.doubtful_repair, coded("small_repair")),
        (status.no_freedom, coded("no_freedom")),
    ]
    return join_notes(*(np.array(["", remark], dtype=object)[applies.astype(np.intp)] for applies, remark in remarks))


def remark_on_replicates(lost: np.ndarray) -> np.ndarray:
    return np.array([coded("lost_replicates", count=count) if count else "" for count in lost], dtype=object)


def report_areas(indicator: str, areas: Areas, status: DomainStatus, notes: Notes) -> None:
    """Name in the log the areas that need care, all groups together. The masks may run through several times."""
    if len(status.sampled) > len(areas):
        indicator = tr("{indicator}, at one time or more").format(indicator=indicator)
    findings = [
        (~status.sampled, tr("{indicator}: {count} of {areas} areas have no sample, and so no estimate: {names}.")),
        (
            status.lacks_variance & status.repaired,
            tr(
                "{indicator}: {count} of {areas} areas have one cluster, or clusters that all have the same value, so "
                "“se” does not measure their error. “fixed_est” and “fixed_se” add phantom clusters, for use in "
                "models: {names}."
            ),
        ),
        (
            status.lacks_variance & ~status.repaired,
            tr(
                "{indicator}: {count} of {areas} areas have one cluster, or clusters that all have the same value, and "
                "are left without a usable standard error: {names}."
            ),
        ),
        (
            status.doubtful_repair,
            tr(
                "{indicator}: in {count} of {areas} areas “fixed_se” is under half that of a simple random sample, "
                "as they resemble their phantom clusters. An area model will trust them too much: {names}. "
                "{switch} to prevent that."
            ),
        ),
        (status.floored, tr("{indicator}: in {count} of {areas} areas “fixed_se” was raised to its minimum: {names}.")),
    ]
    for by_time, text in findings:
        applies = by_time.reshape(-1, len(areas)).any(axis=0)
        if applies.any():
            details = {"count": applies.sum(), "areas": len(areas), "names": areas.names(applies)}
            notes.warn(text.format(indicator=indicator, switch=switch("FIX_FLOOR"), **details))


def report_groups(indicator: str, grouping: Grouping, status: DomainStatus, notes: Notes) -> None:
    """Count the rows of groups that need care; they are too many to name."""
    unsampled, lacking, repaired = (~status.sampled).sum(), status.lacks_variance.sum(), status.repaired.sum()
    if unsampled or lacking or repaired:
        text = tr(
            "{indicator} by {fields}: of {rows} rows, {unsampled} have no sample, {lacking} have no measured error, "
            "and {repaired} got phantom clusters. The note field says which."
        )
        fields = ", ".join(grouping.labels.dropna(axis=1))
        counts = {"rows": len(status.sampled), "unsampled": unsampled, "lacking": lacking, "repaired": repaired}
        notes.info(text.format(indicator=indicator, fields=fields, **counts))
