"""A Fay-Herriot model straight from a survey, with the direct estimates' errors steadied."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..bayes.areamodel import AreaModel
from ..bayes.cells import Cells
from ..bayes.fayherriot import fay_herriot
from ..links import Link
from ..messages import Note, tr
from ..results.fit import Fit
from ..survey.design import DesignFields, Lonely
from ..survey.direct import DirectRequest, Repair
from ..survey.outcomes import Kind
from ..survey.published import DirectFields
from ..tables.table import Table
from ..work import Progress
from .variances import effective_sizes

FROM_SURVEY = "from_survey"
"""The setting that holds the request for the direct estimates."""

MANY_EVENTS = 20  # in the typical area, from which the normal approximation on the link's scale holds


def steadied_table(direct: Fit) -> Table:
    """One outcome's direct estimates, each with a steadied error and effective size."""
    link, rows = direct.indicator().link, direct.rows
    size = effective_sizes(rows, link)
    se = np.sqrt(link.slope(rows["estimate"].to_numpy(float)) / size)
    kept = rows[["area_id", "indicator", "estimate", "n_obs", "n_clusters", "sum_w"]]
    return Table(kept.assign(steady_se=se, n_eff=size), tr("direct estimates"))


def steadied_fay_herriot(direct: Fit, cells: Cells, model: AreaModel, progress: Progress) -> Fit:
    """``direct`` has a row for each of the cells' areas, in their order."""
    link, table = direct.indicator().link, steadied_table(direct)
    estimate, size = table.frame["estimate"], table.frame["n_eff"]
    events = size * (np.minimum(estimate, 1 - estimate) if link is Link.LOGIT else estimate)
    as_counts = link is not Link.IDENTITY and bool(events.median() < MANY_EVENTS)
    fields = DirectFields("area_id", "estimate", "steady_se", as_counts=as_counts)
    fit = fay_herriot(table, fields, cells, model, link, progress, steadied=True)
    text = tr("Errors that rest on few clusters were steadied for the model, with the design effect of all areas.")
    return replace(
        fit,
        rows=fit.rows.assign(direct_se=direct.rows["direct_se"]),
        settings={**fit.settings, FROM_SURVEY: dict(direct.settings)},
        notes=(Note(text), *fit.notes),
    )


def saved_request(saved: Mapping[str, Any]) -> DirectRequest:
    """The request behind the setting ``FROM_SURVEY``."""
    design = {
        **saved["design"],
        "strata": tuple(saved["design"]["strata"]),
        "lonely": Lonely(saved["design"]["lonely"]),
    }
    return DirectRequest(
        tuple(saved["outcomes"]),
        saved["area"],
        DesignFields(**design),
        saved["trials"],
        kind=Kind(saved["kind"]),
        repair=Repair.NONE,
    )
