from ....algorithms.messages import tr, written
from ....algorithms.results.contrast import Measure, Side, contrast
from ....algorithms.results.finishing import with_breaks
from ....algorithms.results.fitfile import save_fit
from ....algorithms.results.labels import field_aliases
from ....algorithms.results.tables import area_table
from ...layers.result_styles import by_estimate
from .. import fits, standard
from ..base import Tool
from ..job import Job
from ..maps import BREAKS
from ..parameters import Choice, Number

_GROUP_HELP = tr("Such as “female” or “sex=female, age=15-19”. Default: all groups together.")


class Contrast(Tool):
    title = tr("Gap or ratio")
    keywords = tr("contrast, difference, change, trend, gender gap, inequality, urban rural, two surveys")
    help = tr(
        "Compares two groups of one fit, such as women and men, or two fits, such as two survey years.\n\n"
        "Use it instead of subtracting two layers: it gives the gap's own interval, and the chance that it passes a "
        "threshold. The result is the first minus the second, or the first divided by the second. Two fits are taken "
        "as independent."
    )
    parameters = (
        fits.FIT_INPUT,
        standard.SUBGROUP.but(label=tr("First group"), help=_GROUP_HELP, advanced=False),
        fits.FIT_INPUT.but(
            name="OTHER_FIT",
            label=tr("Second fit"),
            help=tr("Leave it empty to compare within one fit."),
            optional=True,
        ),
        standard.SUBGROUP.but(name="OTHER_SUBGROUP", label=tr("Second group"), help=_GROUP_HELP, advanced=False),
        standard.AREAS.but(help=tr("The areas that the fits were made for.")),
        standard.AREA_ID,
        Choice(
            "MEASURE",
            tr("Measure"),
            tr("A gap is in the indicator's unit. A ratio of 2 means twice as high."),
            options={Measure.GAP: tr("Gap: first minus second"), Measure.RATIO: tr("Ratio: first divided by second")},
        ),
        Number(
            "THRESHOLD",
            tr("Threshold"),
            tr("“p_exceed” is the chance of being above it. Default: no difference, so 0 for a gap and 1 for a ratio."),
            optional=True,
        ),
        standard.INDICATOR.but(label=tr("First indicator"), help=tr("Default: the fit's first."), advanced=True),
        standard.INDICATOR.but(
            name="OTHER_INDICATOR",
            label=tr("Second indicator"),
            help=tr("Default: the same as the first, or the second fit's only one."),
            advanced=True,
        ),
        standard.AT_TIME.but(label=tr("First time")),
        standard.AT_TIME.but(
            name="OTHER_TIME",
            label=tr("Second time"),
            help=tr("Default: the same as the first, or the second fit's last with data."),
        ),
        standard.SEED,
        fits.CONFIRMED,
        BREAKS,
        fits.OUTPUT.but(label=tr("Contrast"), help=tr("The areas with the gap or ratio, its limits and its chance.")),
        fits.OUTPUT_FIT.but(help=tr("The draws of the contrast, to rank the areas by it."), offered=True),
    )

    def execute(self, job: Job) -> None:
        areas, measure = job.areas(), job["MEASURE"]
        sources = [job[name].stem if job.given("OTHER_FIT") else None for name in ("FIT", "OTHER_FIT")]
        first = Side(fits.read_fit(job), job["INDICATOR"], job["SUBGROUP"], sources[0], job["AT_TIME"])
        other = fits.read_fit(job, "OTHER_FIT") if job.given("OTHER_FIT") else None
        second = first.against(other, job["OTHER_INDICATOR"], job["OTHER_SUBGROUP"], sources[1], job["OTHER_TIME"])
        fit = contrast(first, second, areas, measure, job["THRESHOLD"], job["SEED"], job.progress.part(0, 0.9))
        fit = with_breaks(fits.finished(job, fit), job["BREAKS"], job.notes)

        aliases = field_aliases(fit) | {
            "estimate": tr("Gap") if measure is Measure.GAP else tr("Ratio"),
            "p_exceed": tr("Chance of being above {bar}").format(bar=written(fit.settings["threshold"], "g")),
            "first_est": tr("First: {name}").format(name=first.label),
            "second_est": tr("Second: {name}").format(name=second.label),
        }
        columns = area_table(fit, areas, fit.select(), job.notes).drop(columns="population", errors="ignore")
        if job.wants("OUTPUT_FIT"):
            save_fit(fit, job.file("OUTPUT_FIT"))
        origin = fits.origin_of(
            fit, fit.indicator(), job.results.get("OUTPUT_FIT"), areas.id_field, fits.name_field(job, areas)
        )
        style = origin.before(by_estimate)
        job.write("OUTPUT", columns, like="AREAS", aliases=aliases, style=style, title=measure.title(first, second))
