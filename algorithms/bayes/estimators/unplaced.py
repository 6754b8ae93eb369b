"""What a fit owes its reader when some clusters are known by area and others only by parent."""

from typing import Any

import numpy as np

from ...messages import Notes, tr
from ...population.nesting import Nesting
from ...tables.remarks import coded
from .areamodel import report_unsampled
from .clusterdata import ClusterData


def account_for_unplaced(
    data: ClusterData, nesting: Nesting, notes: Notes, among: np.ndarray | bool = True
) -> tuple[np.ndarray, dict[str, Any]]:
    """For each row of a result, the note that it gets if it has no cluster of its own; and diagnostics.

    Only the rows of the data that ``among`` marks are counted.
    """
    cells, parents, unplaced = nesting.cells, nesting.parents, (data.area < 0) & among
    coarse = nesting.coarse_cells
    members, cell = coarse.margins()[1], data.parent * cells.group_count + data.group
    # Each is groups x parents, with all groups together first.
    informed, placed = (
        (members @ np.bincount(cell[rows], minlength=len(coarse))).reshape(-1, len(parents)) > 0
        for rows in (unplaced, ~unplaced & among)
    )
    has_several = np.bincount(nesting.parent) > 1
    report_unsampled(cells, np.isin(np.arange(len(cells.areas)), data.area), notes, informed[0][nesting.parent])
    if (shared_out := informed[0] & ~placed[0] & has_several).any():
        text = tr(
            "No cluster of these parents has an area, so their data were disaggregated: {parents}. Differences between "
            "their areas come from covariates, the mix of groups and smoothing, not from data on those areas. Do not "
            "rank or fund the areas of one such parent by these estimates, even those that are flagged “publish”."
        )
        notes.warn(text.format(parents=parents.names(shared_out)))

    codes = "informed_by_parent", "shared_out_unranked", "shared_out"
    remarks = np.array([[coded(code, parent=name) for name in parents.ids] for code in codes], dtype=object)
    by_parent = np.select(
        [~informed, placed, shared_out], [np.array(coded("model_only"), object), *remarks[:2]], remarks[2]
    )
    diagnostics = {
        "clusters": len(np.unique(data.cluster[unplaced])),
        "shared_out": [parents.ids[place] for place in np.flatnonzero(shared_out)],
    }
    return by_parent[:, nesting.parent].ravel(), {"unplaced": diagnostics}
