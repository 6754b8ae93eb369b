"""The parameters that describe a survey's design, for every tool that gives design-based errors."""

from ...algorithms import ranges
from ...algorithms.messages import tr
from ...algorithms.survey.calibrated import CalibrationFields
from ...algorithms.survey.design import DesignFields, Lonely
from ...algorithms.survey.replication import ReplicateType, Replication
from . import standard
from .job import Job
from .parameters import Choice, Field, Flag, Number, Text

REPLICATES = (
    Text(
        "REPLICATE_PREFIX",
        tr("Prefix of the replicate weights"),
        tr("Such as “repwt”, for the fields repwt1 to repwt80. Errors then come from these, and need no clusters."),
        optional=True,
        advanced=True,
    ),
    Choice(
        "REPLICATE_TYPE",
        tr("Type of replicate weights"),
        tr("The survey's documentation says how they were made."),
        options={each: each.label for each in ReplicateType},
        default=None,
        optional=True,
        advanced=True,
    ),
    Number(
        "FAY_RHO",
        tr("Fay's rho"),
        tr("For Fay's method: from 0 to below 1, often 0.5."),
        **ranges.FAY_RHO,
        optional=True,
        advanced=True,
    ),
    Text(
        "REPLICATE_SCALES",
        tr("Scales of the replicates"),
        tr(
            "The factor for each replicate's squared deviation, if it differs from the usual one for this type. Give "
            "one value for all, such as 0.875, or one each, with semicolons between. JKn needs them."
        ),
        optional=True,
        advanced=True,
    ),
    Flag(
        "REPLICATE_FACTORS",
        tr("The replicate fields are factors"),
        tr("They average 1, and are multiplied by the survey weight."),
        advanced=True,
    ),
    Number(
        "REPLICATE_DF",
        tr("Degrees of freedom of the replicates"),
        tr("A whole number from 1 up, if the survey states it. Default: the rank of the replicate weights, minus 1."),
        **ranges.FREEDOM,
        optional=True,
        advanced=True,
    ),
)
HOUSEHOLD = Field(
    "HOUSEHOLD",
    tr("Household, for one calibration factor each"),
    tr("The household's id, if its members share one factor. No two households may have the same id."),
    of="SURVEY",
    optional=True,
    advanced=True,
)
CALIBRATION = (
    Field(
        "CALIBRATED_ON",
        tr("Fields that the weight was calibrated on"),
        tr("Errors then allow for the calibration, which mostly makes those of totals and large areas smaller."),
        of="SURVEY",
        multiple=True,
        optional=True,
        advanced=True,
    ),
    Field(
        "BASE_WEIGHT",
        tr("Weight before calibration"),
        tr("Give it if the survey has it."),
        of="SURVEY",
        optional=True,
        advanced=True,
    ),
    HOUSEHOLD,
)
STAGES = (
    standard.WEIGHT,
    standard.CLUSTER,
    standard.STRATA,
    standard.FPC,
    standard.FPC.but(
        name="CLUSTER2",
        label=tr("Second-stage unit"),
        help=tr("Such as the household. It matters only with a finite population correction. Default: each row."),
    ),
    standard.FPC.but(
        name="FPC2",
        label=tr("Second-stage finite population correction"),
        help=tr("The number of second-stage units in each cluster's population, or the fraction sampled."),
    ),
    Choice(
        "LONELY",
        tr("Strata with one cluster"),
        tr(
            "One cluster can't show how its stratum varies, so a rule is needed. “Adjust” is the cautious choice: it "
            "tends to give larger errors."
        ),
        options={
            Lonely.ADJUST: tr("Adjust: compare it with the mean cluster"),
            Lonely.CERTAINTY: tr("Certainty: add no variance"),
            Lonely.AVERAGE: tr("Average: add as much as other strata"),
            Lonely.REFUSE: tr("Refuse to run"),
        },
        advanced=True,
    ),
)
PARAMETERS = (*STAGES, *REPLICATES, *CALIBRATION)


def chosen_replication(job: Job) -> Replication | None:
    return Replication.chosen(*(job[parameter.name] for parameter in REPLICATES))


def chosen_design(job: Job) -> DesignFields:
    calibration = None
    if job.declares("CALIBRATED_ON"):
        calibration = CalibrationFields.chosen(tuple(job["CALIBRATED_ON"]), job["BASE_WEIGHT"], job["HOUSEHOLD"])
    return DesignFields(
        weight=job["WEIGHT"],
        cluster=job["CLUSTER"],
        strata=tuple(job["STRATA"]),
        fpc=job["FPC"],
        cluster2=job["CLUSTER2"],
        fpc2=job["FPC2"],
        lonely=job["LONELY"],
        replication=chosen_replication(job),
        calibration=calibration,
    )
