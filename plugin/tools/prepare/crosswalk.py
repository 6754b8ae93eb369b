from functools import partial

from ....algorithms.geography.overlaps import find_overlaps
from ....algorithms.messages import tr
from ....algorithms.naming import needs
from ....algorithms.results.crosswalk import Fields, carry_fields, carry_fit
from .. import fits, rasters, standard
from ..base import Tool
from ..job import Job
from ..maps import map_of
from ..outputs import Sink
from ..parameters import POLYGONS, Field, Layer

_values = partial(Field, of="INPUT", multiple=True, optional=True)


class Crosswalk(Tool):
    title = tr("Carry values to other boundaries")
    keywords = tr("crosswalk, areal interpolation, dasymetric, boundary change, apportion, reweight")
    help = tr(
        "Carries shares, counts or a whole fit from one set of areas to another, by the people in each overlap.\n\n"
        "Use it when boundaries have changed, or when you need health zones and have districts. Each source area is "
        "taken as the same throughout, so it reveals nothing new where one is split. If you have cluster points, "
        "estimate again on the new areas instead."
    )
    parameters = (
        Layer("INPUT", tr("Source areas"), tr("The polygons that the values or the fit belong to."), geometry=POLYGONS),
        Field("INPUT_ID", tr("Source area id"), tr("A code or name that no two areas share."), of="INPUT"),
        _values("SHARES", tr("Shares, rates and means"), tr("Fields that are averaged by people.")),
        _values("COUNTS", tr("Counts"), tr("Fields that are shared out by people, so that their sum holds.")),
        _values("ERRORS", tr("Standard errors"), tr("One for each share, in the same order."), advanced=True),
        fits.FIT_INPUT.but(help=tr("In place of fields: a .saefit file, carried draw by draw."), optional=True),
        standard.AREA_POLYGONS.but(label=tr("New areas")),
        standard.AREA_ID.but(label=tr("New area id")),
        rasters.POPULATION_RASTERS.but(
            help=tr("People per cell. Without them, overlaps count by area."), optional=True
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
        overlaps = find_overlaps(
            *rasters.read_polygons(job, "INPUT", "INPUT_ID"),
            *rasters.read_polygons(job),
            rasters.optional_population(job),
            job.notes,
            job.progress.part(0.02, 0.9),
        )
        job.write("OVERLAPS", overlaps.table())
        if fit is not None:
            fits.write_fit(job, carry_fit(overlaps, fit), overlaps.targets)
        else:
            columns = carry_fields(overlaps, fields, job.notes)
            style = map_of(job, columns.columns[0])
            job.write("OUTPUT", columns, like="AREAS", aliases=rasters.ALIASES, style=style)
