from ....algorithms import ranges
from ....algorithms.messages import tr
from ....algorithms.naming import needs
from ....algorithms.results.adjustments import Adjustment
from ....algorithms.results.benchmarking import Benchmark, Trust, benchmark
from ....algorithms.results.margins import DEFAULT_TOLERANCE
from ....algorithms.results.published import DirectFields
from .. import fits, published, standard
from ..base import Tool
from ..job import Job
from ..parameters import Choice, Flag, Layer, Number, Text


class BenchmarkTool(Tool):
    title = tr("Benchmark to trusted figures")
    keywords = tr("calibrate, rake, add up, consistent, official, national total")
    help = tr(
        "Adjusts area estimates so that they add up to the figures already published for larger areas.\n\n"
        "Use it last, before you publish, so that districts agree with their province or the nation. Every draw of "
        "the fit is adjusted, so the limits are updated too. The former values stay in “unbench” and “unbench_se”."
    )
    parameters = (
        fits.FIT_INPUT,
        standard.AREAS.but(help=tr("The areas that the fit was made for.")),
        standard.AREA_ID,
        standard.PARENT.but(
            help=tr("The larger area that contains each area. Leave it empty for one national figure.")
        ),
        standard.POPULATION,
        published.DIRECT.but(label=tr("Trusted figures"), help=tr("A row per parent, or one row for the nation.")),
        published.DIRECT_AREA.but(
            label=tr("Parent of each figure"), help=tr("Holds the values of the parent field."), optional=True
        ),
        *published.ESTIMATE_FIELDS,
        published.TIME.but(
            label=tr("Time of each figure"), help=tr("For a fit with several times. Default: the field “time”.")
        ),
        Layer(
            "NATIONAL",
            tr("National figures"),
            tr("A second table, with the same fields, whose figures for all areas together are also matched."),
            optional=True,
            advanced=True,
        ),
        Flag(
            "BY_GROUP",
            tr("Match the figures of groups too"),
            tr("Such as the figures for women and for men. The table's group fields need the same names as the fit's."),
        ),
        Flag(
            "ALL_INDICATORS",
            tr("Benchmark every indicator"),
            tr("All that the table names. The categories of one outcome are always benchmarked together."),
        ),
        Choice(
            "SOURCE",
            tr("Where the figures come from"),
            tr(
                "The first two match the figures exactly, and only the first adds their errors to the estimates. The "
                "third treats the figures as extra data, so the sums come close to them."
            ),
            options={
                Trust.SAME_SURVEY: tr("The same survey"),
                Trust.EXACT: tr("A census or register, without error"),
                Trust.INDEPENDENT: tr("Another survey"),
            },
        ),
        Flag("TOTALS", tr("The figures are totals"), tr("Such as numbers of people, rather than shares or means.")),
        Choice(
            "ADJUSTMENT",
            tr("Method"),
            tr("Automatic shifts the logits of shares, which keeps their range and order, and scales other amounts."),
            options={
                None: tr("Automatic"),
                Adjustment.LOGIT_SHIFT: tr("Logit shift"),
                Adjustment.RATIO: tr("Ratio"),
                Adjustment.COMPLEMENT_RATIO: tr("Ratio of the complement"),
                Adjustment.DIFFERENCE: tr("Difference"),
                Adjustment.MSE_WEIGHTED: tr("Difference: the least certain areas change most"),
            },
            advanced=True,
        ),
        Number(
            "TOLERANCE",
            tr("Largest change to make figures agree"),
            tr("As a share of each figure: 0.01 allows 1%. Figures that contradict each other by more are refused."),
            default=DEFAULT_TOLERANCE,
            **ranges.TOLERANCE,
            advanced=True,
        ),
        standard.INDICATOR.but(
            help=tr("The one to benchmark, if the fit has several. Default: the first."), advanced=True
        ),
        Text(
            "DIRECT_INDICATOR",
            tr("Indicator of the figures"),
            tr("Needed only if the table has several, and calls this one by another name than the fit does."),
            optional=True,
            advanced=True,
        ),
        standard.SUBGROUP,
        standard.AT_TIME,
        fits.CONFIRMED,
        *fits.MAP_STYLE,
        fits.OUTPUT,
        fits.TABLE,
        fits.OUTPUT_FIT.but(offered=True),
    )

    def execute(self, job: Job) -> None:
        if job["PARENT"] and not job["DIRECT_AREA"]:
            raise needs("PARENT", "DIRECT_AREA")
        area = job["DIRECT_AREA"] if job["PARENT"] else ""
        request = Benchmark(
            DirectFields(
                area,
                job["DIRECT_ESTIMATE"],
                job["DIRECT_SE"],
                indicator=job["DIRECT_INDICATOR"],
                variance=job["DIRECT_VARIANCE"],
                time=job["TIME"],
            ),
            parent=job["PARENT"],
            population=job["POPULATION"],
            indicator=job["INDICATOR"],
            adjustment=job["ADJUSTMENT"],
            trust=job["SOURCE"],
            totals=job["TOTALS"],
            by_group=job["BY_GROUP"],
            all_indicators=job["ALL_INDICATORS"],
            tolerance=job["TOLERANCE"],
        )
        areas = job.areas()
        fit, table = fits.read_fit(job), job.table("DIRECT")
        national = job.table("NATIONAL") if job.given("NATIONAL") else None
        fit = benchmark(fit, areas, table, request, job.progress.part(0.1, 0.8), national=national)
        job.title = tr("benchmarked")  # for the names of layers
        fits.write_fit(job, fit, areas)
