"""The parameters that set a poverty line."""

from ...algorithms import ranges
from ...algorithms.messages import InputError, tr
from ...algorithms.survey.poverty import DEFAULT_MEDIAN_SHARE, NAMES, PovertyLine
from . import standard
from .job import Job
from .parameters import Field, Number

POVERTY_LINE = Number(
    "POVERTY_LINE",
    tr("Poverty line"),
    tr("Above 0, in the outcome's unit. Default: a share of the survey's median."),
    minimum=0,
    optional=True,
)
POVERTY_LINE_FIELD = Field(
    "POVERTY_LINE_FIELD",
    tr("Poverty line of each row"),
    tr("For lines that differ, such as urban and rural lines. A census needs a field of the same name."),
    of="SURVEY",
    optional=True,
)
MEDIAN_SHARE = Number(
    "MEDIAN_SHARE",
    tr("Relative line: share of the median"),
    tr("Above 0 and up to 2. Used when no line is given; 0.6 is the European Union's rule."),
    default=DEFAULT_MEDIAN_SHARE,
    **ranges.MEDIAN_SHARE,
    advanced=True,
)
LINE_PARAMETERS = (POVERTY_LINE, POVERTY_LINE_FIELD, MEDIAN_SHARE)

INDICATOR = standard.INDICATOR.but(
    label=tr("Indicator to map"),
    help=tr("hcr (the share who are poor; the default), mean, pgap, severity, gini, qsr, q10, q25, q50, q75 or q90."),
)


def read_line(job: Job) -> PovertyLine:
    return PovertyLine(job["POVERTY_LINE"], job["POVERTY_LINE_FIELD"], job["MEDIAN_SHARE"])


def check_indicator(job: Job) -> None:
    """Refuse a misspelt indicator before the work, not after it."""
    wanted = (job["INDICATOR"] or "").casefold()
    if wanted and wanted not in (*NAMES, job["OUTCOME"].casefold()):
        message = tr("There is no indicator “{name}”. Choose one of: {names}.")
        raise InputError(message.format(name=job["INDICATOR"], names=", ".join(NAMES)))
