import json
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    NULL,
    Qgis,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputVariant,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
)

from ....algorithms.geography.polygons import dissolve
from ....algorithms.geography.shapes import Shapes
from ....algorithms.messages import InputError, tr
from ....algorithms.naming import parameter
from ....algorithms.population.level import Level
from ....algorithms.production.audit import Caller
from ....algorithms.production.folder import RECORD
from ....algorithms.production.plan import Plan
from ....algorithms.production.recodes import REGION
from ....algorithms.production.run import SHEET_COPY, produce, require_time_to_show
from ....algorithms.production.sheet import IndicatorSheet, read_sheet
from ....algorithms.production.tables import areas_of_all, long_table_of, wide_aliases, wide_table, with_keys
from ....algorithms.results.breaks import classes_of
from ....algorithms.results.fit import Fit
from ....algorithms.results.labels import field_aliases
from ....algorithms.tables.areas import Areas
from ...layers.styles import by_classes
from ...layers.tablefiles import PlainTable, plain_table
from .. import fits, guided, maps, samples, standard
from ..base import Tool
from ..inputs import read_inputs
from ..job import Job
from ..outputs import FolderOut, Result
from ..parameters import Flag, Layer, Values


@dataclass(frozen=True, kw_only=True)
class SheetLayer(Layer):
    """A sheet that is a whole file is read as its ``PlainTable``."""

    def _read(self, definition: QgsProcessingParameterDefinition, values: Values, context: QgsProcessingContext) -> Any:
        return plain_table(values[self.name], context) or super()._read(definition, values, context)


class Produce(Tool):
    title = tr("Produce many indicators")
    keywords = tr("batch, sheet, several, atlas, production, DHS, MICS, rerun, audit")
    help = tr(
        "Estimates many indicators of one survey in one run, and keeps their fits in a folder to publish.\n\n"
        "Choose the outcome fields, or list the indicators in a sheet. Each is estimated and validated as by the "
        "guided tool, and gets figures for the parents and the nation. Without areas, the estimates are direct.\n\n"
        "If one indicator fails, the log says why and the others continue. Run again with the same folder: only what "
        "has changed is estimated, and the log says which figures changed."
    )
    parameters = (
        standard.SURVEY,
        standard.OUTCOME.but(
            label=tr("Outcomes"), help=tr("A field for each indicator. Or give a sheet."), multiple=True, optional=True
        ),
        SheetLayer(
            "INDICATORS",
            tr("Sheet of indicators"),
            tr(
                "A row per indicator, with “name” and one of “field”, “rule” and “id” (DHS or MICS). Optional columns: "
                "file, label, unit, among, trials, yes, missing, covariates, better, target, breaks."
            ),
            optional=True,
        ),
        *(each.but(advanced=each.advanced or each.name in ("YES", "MISSING", "TRIALS")) for each in samples.SURVEY[2:]),
        standard.AREAS.but(help=tr("The areas to estimate. Without them, the estimates are direct."), optional=True),
        standard.AREA_ID.but(optional=True),
        *guided.OF_AREAS,
        Flag(
            "BENCHMARK",
            tr("Benchmark to the survey's figures"),
            tr("Makes the areas add up to the direct estimate of their parent or, without parents, of the nation."),
        ),
        *guided.OVER_TIME,
        *guided.OF_MODELS,
        fits.LABEL.but(label=tr("Title before each label"), help=tr("Such as the survey's name.")),
        *fits.FINISH[1:],
        maps.BREAKS,
        standard.SCHEDULER,
        FolderOut("FOLDER", tr("Folder of fits"), tr("Gets a fit for each indicator, and a record of the run.")),
        fits.OUTPUT.but(help=tr("A row per area, with each indicator, its limits (_lo, _hi) and its quality (_q).")),
        guided.PARENT_OUTPUT.but(offered=False, advanced=True),
        fits.TABLE,
    )
    results = (
        Result("FITS", tr("Files of the fits"), QgsProcessingOutputVariant),
        Result("N_ESTIMATED", tr("Indicators estimated by this run")),
        Result("N_KEPT", tr("Indicators whose estimates were kept")),
        Result("N_FAILED", tr("Indicators that failed")),
    )

    def processAlgorithm(
        self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        # A dialog or a model gives QGIS's NULL for what was left empty, which JSON does not know.
        request = json.dumps(self.asMap(values, context), default=lambda value: None if value == NULL else str(value))
        self._request = json.loads(request)
        return super().processAlgorithm(values, context, feedback)

    def execute(self, job: Job) -> None:
        sheet, data, folder = _read_sheet(job), read_inputs(job), job["FOLDER"]
        is_region = self._request["inputs"].get("SURVEY_AREA") == REGION  # which any recode has
        plan = Plan(
            guided.read_choice(job, (), REGION if is_region else job["SURVEY_AREA"]),
            parent=job["PARENT"],
            benchmark=job["BENCHMARK"],
            min_cases=job["MIN_CASES"],
            confirmed=job["CONFIRMED"],
            label=job["LABEL"],
            unit=job["UNIT"],
            breaks=job["BREAKS"],
        )
        require_time_to_show(plan, sheet, data, job["AT_TIME"])
        caller = Caller(_repeatable(self._request, job, sheet, folder), {"qgis": Qgis.version()})
        produced = produce(plan, sheet, data, folder, caller, job.progress.part(0, 0.97))
        made = produced.at(Level.AREA)
        _write(job, "OUTPUT", made, data.areas, None, tr("Indicators"))
        if data.areas is not None and plan.parent and job.wants("PARENT_OUTPUT"):
            parents, parent_of_area = data.areas.parents(plan.parent)
            shapes = dissolve(job.shapes("AREAS"), parent_of_area, len(parents)) if data.has_polygons else None
            title = tr("{indicator} by {parent}").format(indicator=tr("Indicators"), parent=plan.parent)
            _write(job, "PARENT_OUTPUT", produced.at(Level.PARENT), parents, shapes, title)
        if job.wants("TABLE"):
            title = tr("Long table ({tool})").format(tool=job.title)
            job.write("TABLE", long_table_of(made), aliases=field_aliases(next(iter(made.values()))), title=title)
        job.results.update(
            FOLDER=str(folder),
            FITS=[str(produced.folder.file_of(name)) for name in made],
            N_ESTIMATED=len(produced.estimated),
            N_KEPT=len(set(made) - set(produced.estimated)),
            N_FAILED=len(produced.failures),
        )


def _read_sheet(job: Job) -> IndicatorSheet:
    if job.given("OUTCOME") == job.given("INDICATORS"):
        message = tr("Choose either {outcome} or {sheet}.")
        raise InputError(message.format(outcome=parameter("OUTCOME"), sheet=parameter("INDICATORS")))
    if job.given("OUTCOME"):
        return IndicatorSheet.of_fields(job["OUTCOME"])
    if isinstance(plain := job["INDICATORS"], PlainTable):
        return IndicatorSheet.of_file(plain.path, job.notes, plain.sheet, plain.encoding)
    return IndicatorSheet(
        read_sheet(job.table("INDICATORS"), job.notes), next(iter(job.source("INDICATORS").files), None)
    )


def _repeatable(request: dict[str, Any], job: Job, sheet: IndicatorSheet, folder: Path) -> dict[str, Any]:
    """It names the record's copy of a sheet that will not outlast QGIS."""
    request["inputs"]["FOLDER"] = str(folder.absolute())
    if job.given("INDICATORS") and (sheet.path is None or sheet.path.is_relative_to(QgsProcessingUtils.tempFolder())):
        request["inputs"]["INDICATORS"] = str(folder.absolute() / RECORD / SHEET_COPY)
    return request


def _write(job: Job, name: str, made: dict[str, Fit], areas: Areas | None, shapes: Shapes | None, title: str) -> None:
    """The map shows the first indicator."""
    like = "AREAS" if areas is not None and name == "OUTPUT" else None
    areas = areas or areas_of_all(made)
    table = wide_table(made, areas, job.notes, job["AT_TIME"])
    field, fit = next(iter(made.items()))
    style = partial(by_classes, field=field, classes=classes_of(fit), percent=fit.indicator().is_share)
    table = table if like else with_keys(table, areas)
    job.write(name, table, like=like, shapes=shapes, aliases=wide_aliases(made), style=style, title=title)
