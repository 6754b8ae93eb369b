"""What the tools for the indicators of DHS and of MICS share."""

from collections.abc import Sequence
from typing import ClassVar

from ...algorithms import ranges
from ...algorithms.messages import tr
from ...algorithms.survey.dhs.cases import Blanks
from ...algorithms.survey.dhs.indicator import IndicatorRequest, indicator_rows, national_figures
from ...algorithms.survey.dhs.programme import Programme
from ...algorithms.survey.dhs.recode import DesignVariables
from ...algorithms.tables.files.importing import fields_named
from ...algorithms.tables.files.labels import TITLE_FIELD
from ...algorithms.tables.files.opening import open_table
from . import coding
from .base import Tool
from .job import Job
from .outputs import Result, Sink
from .parameters import Choice, Files, Flag, Number, Parameter, Text
from .surveyfiles import FIELDS

_DESIGN = {
    "CLUSTER_VARIABLE": tr("Variable of clusters"),
    "STRATUM_VARIABLE": tr("Variable of strata"),
    "WEIGHT_VARIABLE": tr("Variable of weights"),
    "URBAN_VARIABLE": tr("Variable of residence"),
    "REGION_VARIABLE": tr("Variable of regions"),
}


def parameters_with(file: Parameter, design: Sequence[str], **helps: str) -> tuple[Parameter, ...]:
    """``design`` has the usual variable for each part of the design, and ``helps`` the help that gives examples."""
    return (
        file,
        Text(
            "INDICATOR",
            tr("Indicator"),
            helps["indicator"],
            optional=True,
        ),
        Files("JOIN_FILES", tr("Further files"), helps["join_files"], optional=True),
        FIELDS.but(help=helps["fields"]),
        Number(
            "PERIOD",
            tr("Period in months"),
            tr("From 1 to 600. Reports differ in how far back they count births. Default: the indicator's own."),
            **ranges.PERIOD,
            optional=True,
        ),
        Number(
            "PERIOD_YEARS",
            tr("Calendar periods, in years"),
            tr(
                "From 1 to 20. Gives mortality or fertility for periods such as 2010-2014, with a field “time”. "
                "The period in months then says how far back to go."
            ),
            **ranges.PERIOD_YEARS,
            optional=True,
        ),
        Text(
            "DENOMINATOR",
            tr("Rule for who counts"),
            helps["denominator"],
            optional=True,
            advanced=True,
        ),
        Text(
            "RULE",
            tr("Rule for the value"),
            helps["rule"],
            optional=True,
            advanced=True,
        ),
        Choice(
            "BLANKS",
            tr("Cases without an answer"),
            tr("Automatic counts a few as “no”, as DHS does. More than a quarter are taken as never asked."),
            options={
                Blanks.AUTOMATIC: tr("Automatic"),
                Blanks.NO: tr("Count as no"),
                Blanks.LEAVE_OUT: tr("Leave out"),
            },
            advanced=True,
        ),
        Flag(
            "WHOLE_COUNTS",
            tr("Whole numbers for mortality"),
            tr(
                "DHS counts some children as half a case. The unit-level model needs whole numbers, so this counts "
                "every second one of them in full."
            ),
            advanced=True,
        ),
        *(
            Text(
                name,
                label,
                tr("Needed for other surveys. Default: {usual}, or its equivalent in the file.").format(usual=usual),
                optional=True,
                advanced=True,
            )
            for (name, label), usual in zip(_DESIGN.items(), design, strict=True)
        ),
        coding.MISSING.but(
            help=tr("Codes in the rule's variables, such as 8;9 or 9996..9998. Cases that have one are left out.")
        ),
        Text(
            "ENCODING",
            tr("Encoding of the file"),
            tr("Such as windows-1251, if the names of regions show wrong letters."),
            optional=True,
            advanced=True,
        ),
        Sink("OUTPUT", tr("Indicator rows"), tr("With cluster, stratum, weight, urban, region, value and trials.")),
    )


class IndicatorTool(Tool):
    programme: ClassVar[Programme]
    results = (Result("ESTIMATE", tr("National estimate")), Result("N_CASES", tr("Cases, or exposure, unweighted")))

    def execute(self, job: Job) -> None:
        opening, paths = job.progress.part(0, 0), (job["FILE"], *job["JOIN_FILES"])
        files = [open_table(path, job.notes, encoding=job["ENCODING"], progress=opening) for path in paths]
        request = IndicatorRequest(
            indicator=job["INDICATOR"],
            denominator=job["DENOMINATOR"],
            rule=job["RULE"],
            period=job["PERIOD"],
            keep=tuple(fields_named(files[0], job["FIELDS"] or "", files[1:])),
            design=DesignVariables(*(job[name] for name in _DESIGN)),
            blanks=job["BLANKS"],
            whole_counts=job["WHOLE_COUNTS"],
            missing=job["MISSING"],
            period_years=job["PERIOD_YEARS"],
            programme=self.programme,
        )
        rows = indicator_rows(files, request, job.notes, job.progress.part(0, 0.7))
        estimate, cases = national_figures(rows)
        title = rows[TITLE_FIELD].iloc[0]
        job.write("OUTPUT", rows, aliases={"value": f"value: {title}"}, title=title)
        job.results.update(ESTIMATE=estimate, N_CASES=cases)
