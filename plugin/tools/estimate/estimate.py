from qgis.core import QgsProcessingOutputString

from ....algorithms.assessment.guided import require_time
from ....algorithms.assessment.guidedcategories import guided_fit
from ....algorithms.geography.polygons import dissolve
from ....algorithms.messages import tr
from ....algorithms.naming import needs
from ....algorithms.results.aggregation import aggregate
from ....algorithms.results.fit import Fit
from ....algorithms.results.labels import field_aliases
from ....algorithms.results.tables import area_table
from ....algorithms.tables.areas import Areas
from ...layers.result_styles import by_estimate
from .. import coding, fits, guided, samples, standard
from ..base import Tool
from ..inputs import read_inputs
from ..job import Job
from ..outputs import Result


class Estimate(Tool):
    title = tr("Estimate areas from a survey (guided)")
    keywords = tr("start here, automatic, small area estimation, district, prevalence, map, report, choose a model")
    help = tr(
        "Turns a survey and a layer of areas into a checked map and a report. Start here.\n\n"
        "It places the clusters, checks the sample, fits the models that suit the sample, tests each on areas "
        "that it leaves out, and chooses one. The report says which, and why.\n\n"
        "Give it the whole survey, with its weights, clusters and strata. Covariates help most where the sample is "
        "small. If the survey over-samples towns, as most do, also give the urban field and each area's urban share."
    )
    parameters = (
        *samples.SURVEY,
        standard.AREAS,
        standard.AREA_ID,
        *guided.OF_AREAS,
        *coding.CATEGORICAL,
        *guided.OVER_TIME,
        *guided.OF_MODELS,
        *fits.FINISH,
        *fits.MAP_STYLE,
        fits.OUTPUT,
        fits.REPORT.but(offered=True),
        fits.FIT,
        guided.PARENT_OUTPUT,
        fits.TABLE.but(advanced=True),
    )
    results = (Result("MODEL", tr("The chosen method"), QgsProcessingOutputString),)

    def execute(self, job: Job) -> None:
        data = read_inputs(job)
        areas = data.required_areas()
        wants_parents = job.given("PARENT") and job.wants("PARENT_OUTPUT")
        if wants_parents:
            areas.parents(job["PARENT"])  # a gap in the field is refused now, not after the fits
            if not (job.given("POPULATION") or job.given("WEIGHT")):
                raise needs("PARENT", "POPULATION")
        request = guided.read_choice(job, (job["OUTCOME"],), job["SURVEY_AREA"])
        require_time(request, data, job["AT_TIME"])
        fit = guided_fit(request, coding.chosen_categories(job), data, job.progress.part(0, 0.95))
        job.title = tr("guided")  # for the names of layers
        fit = fits.write_fit(job, fit, areas, brief=True)
        _put_on_top(job)
        if wants_parents:
            _write_parents(job, fit, areas)
        for text in (*fit.diagnostics["choice"]["findings"], fit.diagnostics["choice"]["summary"]):
            job.notes.info(text)
        if validation := fit.about().validation():
            (job.notes.info if validation.passed else job.notes.warn)(validation.summary)
        job.results["MODEL"] = fit.method


def _put_on_top(job: Job) -> None:
    """The parents' map would otherwise hide the areas'."""
    if job.context.willLoadLayerOnCompletion(job.results["OUTPUT"]):
        job.context.layerToLoadOnCompletionDetails(job.results["OUTPUT"]).layerSortKey = 1


def _write_parents(job: Job, fit: Fit, areas: Areas) -> None:
    larger = aggregate(fit, areas, job["PARENT"], job["POPULATION"])
    job.log(larger.notes)
    shapes = None
    if job.source("AREAS").has_polygons:
        parents, parent_of_area = areas.parents(job["PARENT"])
        shapes = dissolve(job.shapes("AREAS"), parent_of_area, len(parents))
    columns = fits.keyed(
        larger, area_table(larger, fits.areas_of(larger), larger.select(at_time=job["AT_TIME"]), job.notes)
    )
    origin = fits.origin_of(larger, larger.indicator(), None, columns.columns[0])
    style = origin.before(by_estimate)
    title = tr("{indicator} by {parent}").format(indicator=fit.indicator().name, parent=job["PARENT"])
    job.write("PARENT_OUTPUT", columns, shapes=shapes, aliases=field_aliases(larger), style=style, title=title)
