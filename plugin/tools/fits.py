"""How tools take a fit in and give one out: its parameters, layers and file."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd
from qgis.core import Qgis, QgsMessageLog, QgsVectorLayer

from ...algorithms import ranges
from ...algorithms.geography.shapes import Shapes
from ...algorithms.messages import InputError, Note, Notes, tr
from ...algorithms.publication.page import render_page
from ...algorithms.results.exceedance import Question, check_threshold
from ...algorithms.results.finishing import finish, reopened, with_breaks
from ...algorithms.results.fit import Fit, Indicator
from ...algorithms.results.fitfile import load_fit, save_fit
from ...algorithms.results.labels import field_aliases
from ...algorithms.results.projection import shown_time
from ...algorithms.results.quality import CAUTION, PUBLISH, SUPPRESS, FlagBasis, QualityRules
from ...algorithms.results.tables import area_table, long_table
from ...algorithms.results.timeline import SHOWN_FROM, SHOWN_TO, timeline
from ...algorithms.results.view import View, field_of_names
from ...algorithms.tables.areas import Areas
from ...algorithms.tables.table import Table
from ..language import qgis_language
from ..layers.loading import Style
from ..layers.origin import Origin
from ..layers.result_styles import LABELS, MapStyle, apply_style, by_estimate
from ..layers.styles import can_be_painted
from ..layers.temporal import as_film
from .job import Job
from .maps import BREAKS
from .outputs import FileOut, Sink
from .parameters import Choice, File, Flag, Number, Parameter, Text

_FIT_FILES = tr("SmallArea fits") + " (*.saefit)"

FIT_INPUT = File(
    "FIT",
    tr("Fit"),
    tr("A .saefit file that an estimator saved. Click its layer before opening the tool, and it is filled in."),
    formats=_FIT_FILES,
)

OUTPUT = Sink("OUTPUT", tr("Estimates"), tr("The areas with their estimate, its error, limits and quality."))
TABLE = Sink("TABLE", tr("Long table"), tr("A row per area, indicator and group."), optional=True)
FIT = FileOut(
    "FIT",
    tr("Fit"),
    tr(
        "Keep this file to aggregate the estimates later. It holds no survey rows, but the figures of an area with "
        "one or two respondents can reveal their answers."
    ),
    formats=_FIT_FILES,
    optional=True,
    offered=True,
)
OUTPUT_FIT = FIT.but(name="OUTPUT_FIT", label=tr("New fit"), offered=False)
REPORT = FileOut(
    "REPORT",
    tr("Report"),
    tr("One web page with a verdict, maps, plots, the table and the method. It prints well."),
    formats=tr("Web pages") + " (*.html)",
    optional=True,
)
MAP_STYLE = (
    BREAKS,
    Choice(
        "STYLE",
        tr("Map style"),
        tr("How the result is coloured. Change it later under Plugins, SmallArea, Map style."),
        options=LABELS,
        advanced=True,
    ),
    Number(
        "STYLE_THRESHOLD",
        tr("Threshold of the map"),
        tr("For the map of chances, in the indicator's unit: 30% is 0.3. Default: the overall mean."),
        optional=True,
        advanced=True,
    ),
)
CONFIRMED = Flag(
    "CONFIRMED",
    tr("I have checked the input"),
    tr(
        "While a warning says that the input may have been misread, no estimate is flagged “publish”. If you have "
        "checked that it was read correctly, tick this to allow that flag. The warning stays."
    ),
    advanced=True,
)
MIN_CASES = Number(
    "MIN_CASES",
    tr("Fewest respondents to show"),
    tr(
        "An area or group with fewer respondents shows no figure of its own sample, in any output. A model's "
        "estimate stays. Choose 3 or more for results that you will share."
    ),
    default=0,
    minimum=0,
    integer=True,
    advanced=True,
)
LABEL = Text(
    "LABEL",
    tr("Name of the indicator"),
    tr("For the titles of layers and reports. Default: the label that the file gives the outcome."),
    optional=True,
    advanced=True,
)
UNIT = LABEL.but(name="UNIT", label=tr("Unit"), help=tr("Such as “shillings a month”. Shares need none."))
FINISH = (LABEL, UNIT, MIN_CASES, CONFIRMED)
ESTIMATOR_OUTPUTS = (*FINISH, *MAP_STYLE, OUTPUT, TABLE, FIT, REPORT)

CV_RULES = (
    Choice(
        "RULES",
        tr("Flag shares by"),
        tr(
            "A CV suppresses rare outcomes even where their limits are narrow. The other two rules do not. NCHS is the "
            "standard of the US National Center for Health Statistics. Amounts and rates are always flagged by their "
            "CV."
        ),
        options={
            FlagBasis.CV: tr("CV"),
            FlagBasis.WIDTH: tr("Width of the interval"),
            FlagBasis.NCHS: tr("NCHS standard"),
        },
        advanced=True,
    ),
    Number(
        "CV_CAUTION",
        tr("Caution above this CV"),
        tr("A fraction. Statistics Canada uses 0.165, and the Australian Bureau of Statistics 0.25."),
        default=QualityRules.cv_caution,
        **ranges.CV,
        advanced=True,
    ),
    Number(
        "CV_SUPPRESS",
        tr("Suppress above this CV"),
        tr("A fraction. Statistics Canada uses 0.333, and the Australian Bureau of Statistics 0.5."),
        default=QualityRules.cv_suppress,
        **ranges.CV,
        advanced=True,
    ),
    *(
        Number(
            name,
            label,
            tr("For the width rule: the upper limit minus the lower, as a fraction. 0.3 is 30 points."),
            default=default,
            **ranges.WIDTH,
            advanced=True,
        )
        for name, label, default in (
            ("WIDTH_CAUTION", tr("Caution above this width"), QualityRules.width_caution),
            ("WIDTH_SUPPRESS", tr("Suppress above this width"), QualityRules.width_suppress),
        )
    ),
)
CASE_RULES = tuple(
    Number(name, label, tr("Counted without weights."), default=default, minimum=0, integer=True, advanced=True)
    for name, label, default in (
        ("CASES_CAUTION", tr("Caution below this many cases"), QualityRules.cases_caution),
        ("CASES_SUPPRESS", tr("Suppress below this many cases"), QualityRules.cases_suppress),
    )
)


def read_fit(job: Job, name: str = "FIT") -> Fit:
    """The input fit. Its warnings still hold, so they are repeated."""
    fit = reopened(load_fit(job[name]))
    job.mark_logged(fit.notes)
    job.log(Note(tr("From the fit: {warning}").format(warning=note.text), True) for note in fit.notes if note.warning)
    return fit


def chosen_rules(job: Job, kept: QualityRules | None = None) -> QualityRules:
    """What the tool has no parameter for stays as it is ``kept`` in a fit."""
    names = [each.name for each in (*CV_RULES, *CASE_RULES) if job.declares(each.name)]
    return replace(
        kept or QualityRules(), **{"basis" if name == "RULES" else name.lower(): job[name] for name in names}
    )


def finished(job: Job, fit: Fit, **overrides: Any) -> Fit:
    """The fit with the job's notes and the user's choices among FINISH and the quality rules. Its notes are logged."""

    def chosen(parameters: Iterable[Parameter]) -> dict[str, Any]:
        return {each.name.lower(): job[each.name] for each in parameters if job.declares(each.name)}

    job.log(fit.notes)  # in full: a note that quotes a respondent may not stay in the fit
    fit = replace(fit, rules=chosen_rules(job, fit.rules))
    fit = finish(fit, job.notes, **chosen(FINISH) | overrides)
    job.log(fit.notes)
    return fit


def areas_of(fit: Fit) -> Areas:
    """The fit's own areas, for when the user gives none."""
    return Areas.of(Table(pd.DataFrame({fit.area_field: fit.area_ids}), fit.method), fit.area_field).or_named(
        fit.area_names
    )


def keyed(fit: Fit, columns: pd.DataFrame) -> pd.DataFrame:
    """Columns that have a row for each of the fit's areas, after a field of their ids."""
    columns = columns.copy()
    columns.insert(0, "area_id" if fit.area_field.lower() in columns else fit.area_field, list(fit.area_ids))
    return columns


def write_fit(
    job: Job,
    fit: Fit,
    areas: Areas | None = None,
    *,
    shapes: Shapes | None = None,
    brief: bool = False,
    shown: str | None = None,
) -> Fit:
    """Log a fit and write its outputs; it is returned ``finished``.

    OUTPUT repeats the rows of AREAS if ``areas`` is given. Otherwise it is keyed by the fit's area field,
    on ``shapes`` if there are any. A ``brief`` log leaves the model's parameters to the report.
    ``shown`` is the indicator to map, where that is not the one that INDICATOR names.
    """
    fit = finished(job, fit, areas=areas)
    shown = shown or (job["INDICATOR"] if job.declares("INDICATOR") else None)
    fit = with_breaks(fit, job["BREAKS"], job.notes, shown)
    indicator = fit.indicator(shown)
    subgroup = job["SUBGROUP"] if job.declares("SUBGROUP") else None
    at_time = job["AT_TIME"] if job.declares("AT_TIME") else None
    rows = fit.select(indicator.name, subgroup, at_time)
    time = shown_time(fit, rows, job.notes)

    columns = area_table(fit, areas or areas_of(fit), rows, job.notes)
    if areas is None:
        columns = keyed(fit, columns)
    elif "population" in columns and job.given("POPULATION"):
        columns = columns.drop(columns="population")  # the layer has it already
    _log_quality(job, columns)
    if not brief:
        _log_parameters(job, fit)

    subject = indicator.title(subgroup, time)
    title = f"{subject} ({job.title})" if subject else job.title
    aliases = field_aliases(fit)
    name = "OUTPUT_FIT" if job.declares("OUTPUT_FIT") else "FIT"
    if job.wants(name):
        save_fit(fit, job.file(name))
    id_field = columns.columns[0] if areas is None else areas.id_field
    origin = origin_of(fit, indicator, job.results.get(name), id_field, name_field(job, areas))
    style = origin.before(_chosen_style(job, fit, indicator, columns))
    like = None if areas is None else "AREAS"
    job.write("OUTPUT", columns, like=like, shapes=shapes, aliases=aliases, style=style, title=title)
    if job.given("TABLE"):
        job.write("TABLE", long_table(fit), aliases=aliases, title=tr("Long table ({tool})").format(tool=job.title))
    if job.wants("TIME_OUTPUT"):
        table = timeline(fit, (areas or areas_of(fit)).or_named(fit.area_names), indicator.name, subgroup, time)
        _write_timeline(job, fit, indicator, table, shapes_to_map(job, shapes))
    if job.wants("REPORT"):
        view = View.of(fit, areas or areas_of(fit), indicator.name, subgroup, job.notes, at_time=at_time)
        write_report(job, fit, view, shapes)
    return fit


def _write_timeline(job: Job, fit: Fit, indicator: Indicator, table: pd.DataFrame, shapes: Shapes | None) -> None:
    if not fit.time_field:
        job.notes.warn(tr("The estimates have no time field, so the map over time is not animated."))
    repeated = shapes and replace(shapes, geometries=shapes.geometries[table.index])
    style = origin_of(fit, indicator, None, "area_id", "area_name" if "area_name" in table else "").before(
        as_film if fit.time_field else by_estimate
    )
    title = tr("{indicator} over time").format(indicator=indicator.title() or job.title)
    aliases = field_aliases(fit) | {SHOWN_FROM: tr("Shown from"), SHOWN_TO: tr("Shown until")}
    job.write("TIME_OUTPUT", table.reset_index(drop=True), shapes=repeated, aliases=aliases, style=style, title=title)


def shapes_to_map(job: Job, shapes: Shapes | None = None) -> Shapes | None:
    """These, or else the polygons of AREAS, if it has any."""
    return job.shapes("AREAS") if shapes is None and job.given("AREAS") and job.source("AREAS").has_polygons else shapes


def origin_of(fit: Fit, indicator: Indicator, path: str | Path | None, id_field: str, names: str = "") -> Origin:
    """What lets the explorer and the map styles find a layer's fit."""
    return Origin.of_fit(fit, indicator, id_field, names, str(Path(path).absolute()) if path else "")


def name_field(job: Job, areas: Areas | None) -> str:
    """The field of AREAS that names them on the map."""
    return "" if areas is None else (job["AREA_NAME"] if job.given("AREA_NAME") else field_of_names(areas)) or ""


def _chosen_style(job: Job, fit: Fit, indicator: Indicator, columns: pd.DataFrame) -> Style:
    """A style that can't be had is no reason to lose a long run, so it only earns a warning."""
    style, threshold = (job["STYLE"], job["STYLE_THRESHOLD"]) if job.declares("STYLE") else (MapStyle.ESTIMATE, None)
    if style is not MapStyle.ESTIMATE and not (columns["se"] > 0).any():
        job.notes.warn(tr("No area has a standard error, so the map shows the estimates."))
        style = MapStyle.ESTIMATE
    elif threshold is not None and style is not MapStyle.EXCEEDANCE:
        job.notes.warn(tr("The threshold of the map is used only by the style of chances."))
    elif threshold is not None:
        try:
            check_threshold(Question(threshold), indicator.link, Notes())
        except InputError as error:
            job.notes.warn(str(error) + " " + tr("The map uses the overall mean instead."))
            threshold = None
    if style is not MapStyle.ESTIMATE and job.given("BREAKS"):
        job.notes.warn(tr("The class limits are used only by the style of estimates."))

    def dress(layer: QgsVectorLayer) -> None:
        if can_be_painted(layer):
            try:
                apply_style(layer, style, threshold, fit)
            except InputError as error:
                QgsMessageLog.logMessage(str(error), "SmallArea", Qgis.MessageLevel.Warning)

    return dress


def write_report(job: Job, fit: Fit, view: View, shapes: Shapes | None = None) -> None:
    """The REPORT output, with maps on ``shapes`` or else on the polygons of AREAS, if it has any."""
    shapes = shapes_to_map(job, shapes)
    page = render_page(fit, view, shapes, qgis_language()[:2], job.progress.part(0.95, 1))
    job.file("REPORT").write_text(page, encoding="utf-8")


def _log_quality(job: Job, columns: pd.DataFrame) -> None:
    counts = {flag: (columns["quality"] == flag).sum() for flag in (PUBLISH, CAUTION, SUPPRESS)}
    job.notes.info(
        tr("Areas to publish: {publish}; with caution: {caution}; to suppress: {suppress}.").format(**counts)
    )


def _log_parameters(job: Job, fit: Fit) -> None:
    if job.declares("OUTPUT_FIT") or not {"estimate", "lower", "upper"} <= set(fit.parameters):
        return
    line = tr("Parameter {parameter}: {estimate:.4g} ({lower:.4g} to {upper:.4g})")
    without_limits = tr("Parameter {parameter}: {estimate:.4g}")
    rows = fit.parameters.head(40).to_dict("records")
    job.log(Note((without_limits if pd.isna(row["lower"]) else line).format(**row)) for row in rows)
