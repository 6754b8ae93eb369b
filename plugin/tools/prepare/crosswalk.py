from functools import partial

from ....algorithms.geography.link_table import LinkFields, read_overlaps
from ....algorithms.geography.overlaps import Overlaps, find_overlaps
from ....algorithms.messages import tr
from ....algorithms.naming import needs
from ....algorithms.results.crosswalk import Fields, carry_fields, carry_fit
from .. import fits, rasters, standard
from ..base import Tool
from ..job import Job
from ..maps import map_of
from ..outputs import Sink
from ..parameters import Field, Layer

_values = partial(Field, of="INPUT", multiple=True, optional=True)
_of_links = partial(Field, of="LINKS", optional=True)


class Crosswalk(Tool):
    title = tr("Carry values to other boundaries")
    keywords = tr(
        "crosswalk, areal interpolation, dasymetric, boundary change, apportion, reweight, lookup table, correspondence"
    )
    help = tr(
        "Transfers shares, counts or a whole fit from one set of areas to another, by the people in each overlap.\n\n"
        "Use it when boundaries have changed, or when you need health zones and have districts. Each source area is "
        "assumed to be the same everywhere, so splitting one gives no new detail. If you have cluster points, estimate "
        "again on the new areas instead.\n\n"
        "The overlaps come from the polygons. If you lack those, give a link table that pairs old and new ids."
    )
    parameters = (
        Layer(
            "INPUT",
            tr("Source areas"),
            tr("The polygons that the values or the fit belong to. With a link table, they need no geometry."),
        ),
        Field("INPUT_ID", tr("Source area id"), tr("A code or name that no two areas share."), of="INPUT"),
        _values("SHARES", tr("Shares, rates and means"), tr("Fields that are averaged by population.")),
        _values(
            "COUNTS",
            tr("Counts"),
            tr("Fields that are divided between areas by population, so that their sum stays the same."),
        ),
        _values("ERRORS", tr("Standard errors"), tr("One for each share, in the same order."), advanced=True),
        fits.FIT_INPUT.but(
            help=tr("In place of fields: a .saefit file, whose draws are all transferred."), optional=True
        ),
        standard.AREAS.but(label=tr("New areas"), help=tr("A polygon per area. With a link table, a row is enough.")),
        standard.AREA_ID.but(label=tr("New area id")),
        rasters.POPULATION_RASTERS.but(
            help=tr("People per cell. Without them, overlaps are weighted by land area."), optional=True
        ),
        Layer(
            "LINKS",
            tr("Link table"),
            tr("In place of polygons and rasters: a row for each pair of a source area and a new area that overlap."),
            optional=True,
        ),
        _of_links("LINK_FROM", tr("Source area in the link table"), tr("Holds the ids of the source areas.")),
        _of_links("LINK_TO", tr("New area in the link table"), tr("Holds the ids of the new areas.")),
        _of_links("LINK_POPULATION", tr("People in each overlap"), tr("Those who live in both areas of the row.")),
        _of_links(
            "LINK_SHARE",
            tr("Share of the source area"),
            tr("In place of people: the part of the source area that is in the new one, from 0 to 1 or in percent."),
        ),
        Field(
            "INPUT_POPULATION",
            tr("Population of the source areas"),
            tr("For a link table without people. It is needed to average several source areas."),
            of="INPUT",
            optional=True,
        ),
        standard.INDICATOR.but(advanced=True),
        standard.SUBGROUP,
        standard.AT_TIME,
        *rasters.OPTIONS,
        fits.CONFIRMED,
        *fits.MAP_STYLE,
        fits.OUTPUT.but(
            label=tr("New areas with values"), help=tr("The new areas, with the values and their coverage.")
        ),
        fits.TABLE,
        fits.OUTPUT_FIT,
        Sink(
            "OVERLAPS",
            tr("Overlaps"),
            tr("A row per pair of areas, with its people and their share of each area."),
            optional=True,
        ),
    )

    def execute(self, job: Job) -> None:
        fields = Fields(job["SHARES"], job["COUNTS"], job["ERRORS"])
        fields.require_unless(job.given("FIT"))
        for output in ("TABLE", "OUTPUT_FIT"):
            if job.wants(output) and not job.given("FIT"):
                raise needs(output, "FIT")
        fit = fits.read_fit(job) if job.given("FIT") else None
        overlaps = _overlaps(job)
        job.write("OVERLAPS", overlaps.table())
        if fit is not None:
            fits.write_fit(job, carry_fit(overlaps, fit), overlaps.targets)
        else:
            columns = carry_fields(overlaps, fields, job.notes)
            style = map_of(job, columns.columns[0])
            job.write("OUTPUT", columns, like="AREAS", aliases=rasters.ALIASES, style=style)


def _overlaps(job: Job) -> Overlaps:
    links = LinkFields.of(
        job.given("LINKS"),
        job.given("POPULATION_RASTERS"),
        link_from=job["LINK_FROM"],
        link_to=job["LINK_TO"],
        link_population=job["LINK_POPULATION"],
        link_share=job["LINK_SHARE"],
        input_population=job["INPUT_POPULATION"],
    )
    if links:
        return read_overlaps(job.areas("INPUT", "INPUT_ID"), job.areas(), job.chosen_fields("LINKS"), links, job.notes)
    return find_overlaps(
        *rasters.read_polygons(job, "INPUT", "INPUT_ID"),
        *rasters.read_polygons(job),
        rasters.optional_population(job),
        job.notes,
        job.progress.part(0.02, 0.9),
    )
