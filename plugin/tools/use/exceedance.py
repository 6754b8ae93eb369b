from functools import partial

from ....algorithms.messages import tr, written
from ....algorithms.results.exceedance import Question, exceedance
from ....algorithms.results.labels import field_aliases
from ...layers.diverging import by_chance
from .. import fits, standard
from ..base import Tool
from ..job import Job
from ..maps import BREAKS, breaks_of, map_of
from ..parameters import Choice, Number


class Exceedance(Tool):
    title = tr("Thresholds and ranks")
    keywords = tr("exceedance, probability, target, priority, ranking, top, worst, people affected")
    help = tr(
        "Gives each area's chance of passing a threshold, its rank with limits, and the people affected.\n\n"
        "Use it to choose areas for a programme. A map of estimates hides how easily two areas could swap places; here "
        "you see which areas almost certainly pass, and which ranks are not clearly different. Without a threshold, "
        "each area is compared with its parent, or with the whole country."
    )
    parameters = (
        fits.FIT_INPUT,
        standard.AREAS.but(help=tr("The areas that the fit was made for.")),
        standard.AREA_ID,
        Number(
            "THRESHOLD",
            tr("Threshold"),
            tr("In the indicator's unit: 30% is 0.3. Leave it empty to compare with the parent or the country."),
            optional=True,
        ),
        Choice(
            "DIRECTION",
            tr("Look for"),
            tr("Choose low values for an indicator such as vaccination, where a low value is bad."),
            options={
                False: tr("High values: above the threshold, highest ranks first"),
                True: tr("Low values: below the threshold, lowest ranks first"),
            },
        ),
        standard.PARENT.but(help=tr("Without a threshold, each area is compared with this larger area.")),
        standard.POPULATION.but(help=tr("People whom the indicator is about. Default: those saved in the fit.")),
        Number(
            "TOP",
            tr("Size of the top group"),
            tr("A whole number from 1 up. “p_top” is the chance of ranking among this many."),
            default=Question.top,
            minimum=1,
            integer=True,
        ),
        standard.INDICATOR.but(advanced=True),
        standard.SUBGROUP,
        standard.AT_TIME,
        fits.CONFIRMED,
        BREAKS,
        fits.OUTPUT.but(label=tr("Chances and ranks"), help=tr("The areas with their estimate, chance and rank.")),
    )

    def execute(self, job: Job) -> None:
        areas = job.areas()
        fit = fits.finished(job, fits.read_fit(job))
        names = ("THRESHOLD", "PARENT", "POPULATION", "DIRECTION", "TOP", "INDICATOR", "SUBGROUP", "AT_TIME")
        question = Question(*(job[name] for name in names))
        table = exceedance(fit, areas, question, job.notes, job.progress.part(0, 0.9))
        level = written(100 * fit.level, "g")
        aliases = field_aliases(fit) | {
            "p_exceed": _chance_label(question),
            "rank": tr("Mean rank (1 is the lowest)") if question.below else tr("Mean rank (1 is the highest)"),
            "rank_low": tr("Rank: lower {level}% limit").format(level=level),
            "rank_high": tr("Rank: upper {level}% limit").format(level=level),
            "p_top": tr("Chance of ranking in the first {count}").format(count=question.top),
            "affected": tr("People with the outcome"),
            "aff_low": tr("People: lower {level}% limit").format(level=level),
            "aff_high": tr("People: upper {level}% limit").format(level=level),
        }
        field = "p_exceed" if table["p_exceed"].notna().any() else "rank"
        origin = fits.origin_of(
            fit, fit.indicator(question.indicator), job["FIT"], areas.id_field, fits.name_field(job, areas)
        )
        style = origin.before(
            partial(by_chance, breaks=breaks_of(job, share=True)) if field == "p_exceed" else map_of(job, field)
        )
        job.write("OUTPUT", table, like="AREAS", aliases=aliases, style=style, title=aliases[field])


def _chance_label(question: Question) -> str:
    if question.threshold is not None:
        bar = written(question.threshold, "g")
    else:
        bar = tr("its parent") if question.parent else tr("all areas together")
    return (tr("Chance of being below {bar}") if question.below else tr("Chance of being above {bar}")).format(bar=bar)
