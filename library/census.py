"""The estimators that carry a survey's model over to a census."""

from dataclasses import replace
from typing import Any

import pandas as pd

from ..algorithms import ranges
from ..algorithms.classical.census_request import DEFAULT_SIMULATIONS, read_parents
from ..algorithms.classical.census_rows import CensusFields
from ..algorithms.classical.ebp.estimator import EbpEstimator
from ..algorithms.classical.ebp.transforms import Transform
from ..algorithms.classical.mquantile.estimates import MQuantileEstimator, parents_and_nation
from ..algorithms.classical.mquantile.means import Correction
from ..algorithms.classical.predictors import SampleFields
from ..algorithms.estimation.inputs import Inputs
from ..algorithms.estimation.selection import Select
from ..algorithms.messages import Note, Notes, some_of, tr
from ..algorithms.naming import needs
from ..algorithms.results.fit import DEFAULT_LEVEL, Fit
from ..algorithms.results.tables import long_table
from ..algorithms.survey.poverty import DEFAULT_MEDIAN_SHARE
from ..algorithms.work import DEFAULT_SEED, SILENT
from .finishing import CV_CAUTION, CV_SUPPRESS, WIDTH_CAUTION, WIDTH_SUPPRESS, Finishing
from .frames import given_or_own, require_type
from .inputs import Census, inputs_of
from .notes import tell
from .options import (
    Design,
    Names,
    Values,
    check_numbers,
    check_range,
    choice,
    chosen_line,
    design_fields,
    names,
    outcome_coding,
)


def ebp(
    survey: pd.DataFrame,
    census: Census,
    areas: pd.DataFrame | None = None,
    *,
    outcome: str,
    survey_area: str,
    predictors: Names = (),
    categories: Names = (),
    census_area: str | None = None,
    census_weight: str | None = None,
    area_id: str | None = None,
    parent: str | None = None,
    return_parents: bool = False,
    design: Design | None = None,
    yes: Values = None,
    missing: Values = None,
    kind: str = "automatic",
    poverty_line: float | str | None = None,
    median_share: float = DEFAULT_MEDIAN_SHARE,
    binary: bool = False,
    repeat_rows: bool = False,
    transform: str = "automatic",
    census_cluster: str | None = None,
    textbook: bool = False,
    select: str = "none",
    covariates: Names = (),
    census_means: bool = False,
    keep: Names = (),
    variance_predictors: Names = (),
    weighted: bool = False,
    simulations: int = DEFAULT_SIMULATIONS,
    replicates: int = EbpEstimator.replicates,
    level: float = DEFAULT_LEVEL,
    seed: int = DEFAULT_SEED,
    scheduler: str | None = None,
    area_name: str | None = None,
    label: str | None = None,
    unit: str | None = None,
    cv_caution: float = CV_CAUTION,
    cv_suppress: float = CV_SUPPRESS,
    rules: str = "cv",
    width_caution: float = WIDTH_CAUTION,
    width_suppress: float = WIDTH_SUPPRESS,
    min_cases: int = 0,
    confirmed: bool = False,
) -> Fit | tuple[Fit, pd.DataFrame]:
    """Poverty and inequality in every area of a census (Molina and Rao 2010), or the share of a 0/1 outcome.

    ``census`` is a frame, or a CSV, Parquet or Stata file of any size. ``poverty_line`` is an amount or a field of
    both tables; by default it is ``median_share`` of the survey's median. ``transform`` is "automatic", "none", "log",
    "log-shift", "box-cox" or "normal-scores", and ``select`` "none", "aic", "bic" or "lasso", which can't leave out
    those in ``keep``. ``covariates`` are fields of the areas, and ``census_means`` adds each predictor's mean in the
    area. The design's clusters get effects, and ``census_cluster`` names their field in the census. ``textbook`` gives
    the one-fold model with a parametric bootstrap. The data is sent to any Dask ``scheduler``.
    ``variance_predictors`` are fields of both tables by which households vary more or less (the alpha model).
    With ``return_parents`` you also get the long table of each ``parent`` and of the nation.

    >>> fields = {"outcome": "income", "survey_area": "district", "predictors": ["rooms", "roof"]}
    >>> fit = sae.ebp(survey, "census.csv", **fields)
    >>> fit, nation = sae.ebp(survey, "census.csv", **fields, return_parents=True)
    """
    finishing = Finishing(
        label, unit, min_cases, confirmed, cv_caution, cv_suppress, basis=rules, widths=(width_caution, width_suppress)
    )
    check_numbers(simulations=simulations)
    data = _inputs(survey, census, areas, area_id, area_name, design, scheduler, parent, return_parents)
    sample = _sample(outcome, survey_area, predictors, categories, design, outcome_coding(yes, missing, kind))
    estimator = EbpEstimator(
        replace(sample, variance_predictors=names(variance_predictors)),
        CensusFields(census_area or survey_area, census_weight, repeated=bool(repeat_rows), cluster=census_cluster),
        chosen_line(poverty_line, median_share),
        transform=choice(Transform, transform, "transform"),
        parent=parent,
        nation=bool(return_parents),
        textbook=bool(textbook),
        covariates=names(covariates),
        census_means=bool(census_means),
        keep=names(keep),
        **_shared(design, binary, weighted, select, simulations, replicates, level, seed),
    )
    found = estimator.with_larger_areas(data)
    fit = finishing.told(estimator.with_record(found.areas, data, SILENT), data)
    if found.influence and len(found.influence.rows):
        text = tr("The influential rows of the survey, counted from 1, are: {rows}.")
        tell([Note(text.format(rows=some_of(found.influence.rows["row"], 200)))])
    if found.larger is None:
        return fit
    return fit, long_table(finishing.quietly(found.larger, replace(data, areas=None)))


def m_quantile(
    survey: pd.DataFrame,
    census: Census,
    areas: pd.DataFrame | None = None,
    *,
    outcome: str,
    survey_area: str,
    predictors: Names = (),
    categories: Names = (),
    census_area: str | None = None,
    census_weight: str | None = None,
    area_id: str | None = None,
    parent: str | None = None,
    return_parents: bool = False,
    design: Design | None = None,
    yes: Values = None,
    missing: Values = None,
    kind: str = "automatic",
    poverty_line: float | str | None = None,
    median_share: float = DEFAULT_MEDIAN_SHARE,
    binary: bool = False,
    correction: str = "chambers-dunstan",
    select: str = "none",
    covariates: Names = (),
    census_means: bool = False,
    keep: Names = (),
    weighted: bool = False,
    simulations: int = DEFAULT_SIMULATIONS,
    replicates: int = MQuantileEstimator.replicates,
    level: float = DEFAULT_LEVEL,
    seed: int = DEFAULT_SEED,
    scheduler: str | None = None,
    area_name: str | None = None,
    label: str | None = None,
    unit: str | None = None,
    cv_caution: float = CV_CAUTION,
    cv_suppress: float = CV_SUPPRESS,
    rules: str = "cv",
    width_caution: float = WIDTH_CAUTION,
    width_suppress: float = WIDTH_SUPPRESS,
    min_cases: int = 0,
    confirmed: bool = False,
) -> Fit | tuple[Fit, pd.DataFrame]:
    """As ``ebp``, by a regression that resists outliers (Chambers and Tzavidis 2006).

    ``correction`` is "chambers-dunstan", "naive" or "none". The parents and the nation get only the indicators that
    can be averaged.

    >>> fit = sae.m_quantile(survey, census, outcome="income", survey_area="district", predictors=["rooms", "roof"])
    """
    finishing = Finishing(
        label, unit, min_cases, confirmed, cv_caution, cv_suppress, basis=rules, widths=(width_caution, width_suppress)
    )
    check_range(ranges.M_QUANTILE_SIMULATIONS, simulations=simulations)
    data = _inputs(survey, census, areas, area_id, area_name, design, scheduler, parent, return_parents)
    estimator = MQuantileEstimator(
        _sample(outcome, survey_area, predictors, categories, design, outcome_coding(yes, missing, kind)),
        CensusFields(census_area or survey_area, census_weight),
        chosen_line(poverty_line, median_share),
        correction=choice(Correction, correction, "correction"),
        covariates=names(covariates),
        census_means=bool(census_means),
        keep=names(keep),
        **_shared(design, binary, weighted, select, simulations, replicates, level, seed),
    )
    read_parents(data.areas, parent)  # so that a bad field is refused before the work
    fit = finishing.run(estimator, data)
    if not return_parents:
        return fit
    notes = Notes()
    larger = parents_and_nation(fit, data.areas or given_or_own(fit, None, None)[1], parent, notes)
    tell(notes)
    return fit, larger


def _inputs(
    survey: pd.DataFrame,
    census: Census,
    areas: pd.DataFrame | None,
    area_id: str | None,
    area_name: str | None,
    design: Design | None,
    scheduler: str | None,
    parent: str | None,
    return_parents: bool,
) -> Inputs:
    if parent and not return_parents:
        raise needs("PARENT", "RETURN_PARENTS")
    drawn = design_fields(design)
    data = inputs_of(areas, area_id, area_name, survey=survey, census=census, scheduler=scheduler)
    if drawn.fpc or drawn.fpc2:
        data.notes.warn(tr("The census predictor uses no finite population correction."))
    if drawn.calibration:
        data.notes.warn(tr("The census predictor takes calibrated weights as they are."))
    return data


def _sample(
    outcome: str, area: str, predictors: Names, categories: Names, design: Design | None, coding: dict[str, Any]
) -> SampleFields:
    require_type(str, outcome=outcome)
    return SampleFields(outcome, area, names(predictors), names(categories), design_fields(design).weight, **coding)


def _shared(
    design: Design | None,
    binary: bool,
    weighted: bool,
    select: str,
    simulations: int,
    replicates: int,
    level: float,
    seed: int,
) -> dict[str, Any]:
    """The other fields of a ``CensusEstimator``."""
    check_numbers(replicates=replicates, level=level, seed=seed)
    drawn = design_fields(design)
    return {
        "binary": bool(binary),
        "weighted": bool(weighted),
        "select": choice(Select, select, "select"),
        "simulations": int(simulations),
        "replicates": int(replicates),
        "cluster": drawn.cluster,
        "strata": drawn.strata,
        "replication": drawn.replication,
        "level": float(level),
        "seed": int(seed),
    }
