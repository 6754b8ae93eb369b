"""Many indicators of one survey in one call."""

from collections.abc import Mapping
from contextlib import nullcontext
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

import pandas as pd

from ..algorithms.assessment.guided import GUIDED_FOLDS, GuidedChoice
from ..algorithms.geography.placement import DEFAULT_MAX_DISTANCE
from ..algorithms.messages import InputError, Notes, tr
from ..algorithms.naming import parameter
from ..algorithms.population.level import Level
from ..algorithms.production import run, tables
from ..algorithms.production.plan import Plan
from ..algorithms.production.sheet import IndicatorSheet, read_sheet
from ..algorithms.results.breaks import read_breaks
from ..algorithms.results.fit import Fit
from ..algorithms.results.fitfile import load_fit
from ..algorithms.saving.workfolders import scratch_folder
from ..algorithms.survey.direct import DirectEstimator
from .finishing import CV_CAUTION, CV_SUPPRESS, WIDTH_CAUTION, WIDTH_SUPPRESS, Finishing
from .frames import table_of, with_columns
from .inputs import inputs_of, with_survey_file
from .options import (
    Design,
    Model,
    Names,
    Values,
    area_model,
    check_numbers,
    design_fields,
    listed,
    names,
    neighbours_in,
    outcome_coding,
    time_model,
)


@dataclass(frozen=True, eq=False)
class Production:
    """Each mapping is by the indicator's name, in the sheet's order."""

    fits: Mapping[str, Fit]
    parents: Mapping[str, Fit]
    nation: Mapping[str, Fit]
    failures: Mapping[str, str]  # the reasons
    estimated: tuple[str, ...]  # the others were kept from an earlier run
    by_area: pd.DataFrame  # with <name>, <name>_lo, <name>_hi and <name>_q
    table: pd.DataFrame  # the long form
    changes: pd.DataFrame  # the figures that moved since the last run


def produce(
    survey: pd.DataFrame | str | PathLike[str],
    areas: pd.DataFrame | None = None,
    *,
    outcome: Names = (),
    indicators: pd.DataFrame | str | PathLike[str] | None = None,
    folder: str | PathLike[str] | None = None,
    survey_area: str | None = None,
    area_id: str | None = None,
    design: Design | None = None,
    clusters: pd.DataFrame | None = None,
    cluster_id: str | None = None,
    max_distance: float = DEFAULT_MAX_DISTANCE,
    trials: str | None = None,
    urban: str | None = None,
    urban_share: str | None = None,
    yes: Values = None,
    missing: Values = None,
    kind: str = "automatic",
    model: Model | None = None,
    population: str | None = None,
    parent: str | None = None,
    benchmark: bool = False,
    time: str | None = None,
    round: str | None = None,
    trend: str = "automatic",
    interaction: str | int = "automatic",
    times: Values = None,
    at_time: float | str | None = None,
    folds: int = GUIDED_FOLDS,
    area_name: str | None = None,
    label: str | None = None,
    unit: str | None = None,
    breaks: Values = None,
    cv_caution: float = CV_CAUTION,
    cv_suppress: float = CV_SUPPRESS,
    rules: str = "cv",
    width_caution: float = WIDTH_CAUTION,
    width_suppress: float = WIDTH_SUPPRESS,
    min_cases: int = 0,
    confirmed: bool = False,
    scheduler: str | None = None,
) -> Production:
    """Estimate each field of ``outcome``, or each row of the sheet ``indicators``, as ``estimate`` does.

    Without ``areas`` the estimates are direct. With a ``folder``, the fits are saved there, and the next call
    estimates only what has changed. An indicator that fails is a warning, and is listed in ``failures``.

    >>> made = sae.produce(survey, districts, indicators="indicators.xlsx", survey_area="district", area_id="id")
    >>> print(made.by_area, made.failures)
    """
    quality = Finishing(
        label, unit, min_cases, confirmed, cv_caution, cv_suppress, basis=rules, widths=(width_caution, width_suppress)
    ).rules()
    check_numbers(folds=folds, max_distance=max_distance)
    shared, coded = area_model(model, time_model(trend, interaction, times)), outcome_coding(yes, missing, kind)
    wanted = DirectEstimator(
        (), survey_area, design_fields(design), trials, urban=urban, level=shared.level, time=time, round=round, **coded
    )
    choice = GuidedChoice(wanted, shared, population, urban_share, int(folds), float(max_distance), quality)
    plan = Plan(
        choice,
        parent,
        bool(benchmark),
        int(min_cases),
        bool(confirmed),
        label,
        unit,
        read_breaks(listed(breaks)),
    )
    frames = {"neighbours": neighbours_in(model), "clusters": clusters}
    data = with_survey_file(
        inputs_of(areas, area_id, area_name, cluster_id=cluster_id, scheduler=scheduler, **frames), survey
    )
    sheet = _sheet_of(names(outcome), indicators, data.notes)
    run.require_time_to_show(plan, sheet, data, at_time)
    with scratch_folder() if folder is None else nullcontext(Path(folder)) as path:
        produced = run.produce(plan, sheet, data, path)
        saved = {
            level: {name: load_fit(produced.folder.file_of(name, level)) for name in produced.at(level)}
            for level in Level
        }
    fits = saved[Level.AREA]
    own = data.areas or tables.areas_of_all(fits)
    wide = tables.wide_table(fits, own, data.notes, at_time)
    by_area = tables.with_keys(wide, own) if areas is None else with_columns(areas, wide, data.notes)
    data.forewarn(data.notes)
    _, parents, nation = saved.values()
    return Production(
        fits,
        parents,
        nation,
        produced.failures,
        produced.estimated,
        by_area,
        tables.long_table_of(fits),
        produced.changes,
    )


def _sheet_of(
    outcomes: tuple[str, ...], indicators: pd.DataFrame | str | PathLike[str] | None, notes: Notes
) -> IndicatorSheet:
    if bool(outcomes) == (indicators is not None):
        message = tr("Choose either {outcome} or {sheet}.")
        raise InputError(message.format(outcome=parameter("OUTCOME"), sheet=parameter("INDICATORS")))
    if indicators is None:
        return IndicatorSheet.of_fields(outcomes)
    if isinstance(indicators, str | PathLike):
        return IndicatorSheet.of_file(Path(indicators), notes)
    return IndicatorSheet(read_sheet(table_of(indicators, "indicators"), notes))
