"""The parameters that describe a table of direct estimates."""

from ...algorithms.messages import tr
from ...algorithms.results.published import DirectFields
from . import standard
from .job import Job
from .parameters import Field, Flag, Layer

DIRECT = Layer("DIRECT", tr("Direct estimates"), tr("From the tool “Direct estimates”, or as published."))
DIRECT_AREA = Field("DIRECT_AREA", tr("Area of each direct estimate"), tr("Holds the areas' ids."), of="DIRECT")
INDICATOR = standard.INDICATOR.but(help=tr("Needed if the table's field “indicator” holds several."))
ESTIMATE_FIELDS = (
    Field(
        "DIRECT_ESTIMATE",
        tr("Estimate"),
        tr(
            "Shares run from 0 to 1. Default: the field that belongs to the chosen error, such as “total” for "
            "“total_se”. With neither chosen, “fixed_est” if there is one, else “estimate”."
        ),
        of="DIRECT",
        optional=True,
    ),
    Field(
        "DIRECT_SE",
        tr("Standard error"),
        tr(
            "In the estimate's unit. Default: the field that belongs to the estimate, such as “total_se” for “total” "
            "or “fixed_se” for “fixed_est”; else “se”."
        ),
        of="DIRECT",
        optional=True,
    ),
    Field(
        "DIRECT_VARIANCE",
        tr("Variance"),
        tr("In place of the standard error, if the table gives its square."),
        of="DIRECT",
        optional=True,
    ),
)
EFFECTIVE_N = Field(
    "EFFECTIVE_N",
    tr("Effective sample size"),
    tr(
        "Sets the weight of estimates of exactly 0 or 1. Default: the estimate's “n_eff”, if any, else the other "
        "areas' median."
    ),
    of="DIRECT",
    optional=True,
    advanced=True,
)
AS_COUNTS = Flag(
    "AS_COUNTS",
    tr("Read the estimates as counts"),
    tr(
        "Each estimate becomes a count of events in its effective sample size. The textbook model needs it for rare "
        "outcomes."
    ),
    advanced=True,
)
POOL_VARIANCES = Flag(
    "POOL_VARIANCES",
    tr("Pool the sampling variances"),
    tr(
        "Averages each area's variance with the others', and takes the result as known. It needs the fields n_obs and "
        "n_clusters. With those fields, the default model does better."
    ),
    advanced=True,
)
GROUP = standard.GROUP.but(of="DIRECT", advanced=True)
TIME = standard.TIME.but(of="DIRECT")
ROUND = standard.ROUND.but(of="DIRECT")


def read_fields(job: Job) -> DirectFields:
    effective_n = job["EFFECTIVE_N"] if job.declares("EFFECTIVE_N") else None
    fields = job["DIRECT_AREA"], job["DIRECT_ESTIMATE"], job["DIRECT_SE"], effective_n
    as_counts, pooled = (job.declares(name) and job[name] for name in ("AS_COUNTS", "POOL_VARIANCES"))
    when = (job[name] if job.declares(name) else None for name in ("TIME", "ROUND"))
    return DirectFields(*fields, job["INDICATOR"], as_counts, pooled, job["DIRECT_VARIANCE"], *when)
