"""The Bayesian models: of direct estimates and of clusters, known by area or only by parent."""

from typing import Any

import pandas as pd

from ..algorithms.assessment.categorical import with_categories
from ..algorithms.assessment.registry import model_behind, specification_of
from ..algorithms.bayes.engines.pymc import engine as pymc_engine
from ..algorithms.bayes.estimators.family import Family
from ..algorithms.bayes.estimators.fayherriot import DisaggregatingFayHerriotEstimator, FayHerriotEstimator
from ..algorithms.bayes.estimators.respondents import SurveyFields
from ..algorithms.bayes.estimators.unitlevel import DisaggregatingUnitEstimator, UnitLevelEstimator
from ..algorithms.bayes.estimators.unitmodel import UnitModel
from ..algorithms.estimation.estimator import Estimator
from ..algorithms.estimation.inputs import Role
from ..algorithms.estimation.people import PopulationFields
from ..algorithms.estimation.surveys import PLACED_AREA
from ..algorithms.links import Link
from ..algorithms.results.fit import Fit
from ..algorithms.results.published import DirectFields
from ..algorithms.tables.numbered import spelt_out
from . import options
from .finishing import CV_CAUTION, CV_SUPPRESS, WIDTH_CAUTION, WIDTH_SUPPRESS, Finishing
from .frames import require_type, table_of
from .inputs import inputs_of, with_rasters
from .options import (
    Design,
    Model,
    Names,
    Values,
    area_model,
    choice,
    chosen_categories,
    design_fields,
    neighbours_in,
    outcome_coding,
    time_model,
)
from .rasterfiles import Paths


def fay_herriot(
    direct: Fit | pd.DataFrame,
    areas: pd.DataFrame | None = None,
    *,
    area_id: str | None = None,
    model: Model | None = None,
    direct_area: str | None = None,
    direct_estimate: str | None = None,
    direct_se: str | None = None,
    direct_variance: str | None = None,
    effective_n: str | None = None,
    indicator: str | None = None,
    link: str | None = None,
    pool_variances: bool = False,
    as_counts: bool = False,
    population: str | None = None,
    group: Names = (),
    cells: pd.DataFrame | None = None,
    time: str | None = None,
    round: str | None = None,
    trend: str = "automatic",
    interaction: str | int = "automatic",
    times: Values = None,
    time_covariates: Names = (),
    former_areas: Names = (),
    area_name: str | None = None,
    label: str | None = None,
    unit: str | None = None,
    cv_caution: float = CV_CAUTION,
    cv_suppress: float = CV_SUPPRESS,
    rules: str = "cv",
    width_caution: float = WIDTH_CAUTION,
    width_suppress: float = WIDTH_SUPPRESS,
    outcome_categories: Names = (),
    ratios: Names = (),
    min_cases: int = 0,
    confirmed: bool = False,
) -> Fit:
    """Smooth direct estimates, and predict the areas that have none (Fay and Herriot 1979).

    ``direct`` is a fit, or a frame with the area in ``direct_area`` (default: ``area_id``), "estimate" and "se".
    ``link`` is "logit", "log" or "identity": by default one that suits the estimates.
    Sampling variances are modelled where the clusters are counted, unless ``pool_variances`` or ``as_counts`` is set.
    Without ``areas``, those of ``direct`` are estimated.

    With ``time``, several rounds are modelled together, and any further ``times`` are predicted. ``trend`` is "linear",
    "rw1", "rw2" or "ar1", and ``interaction`` "I", "II", "III" or "IV". ``time_covariates`` are fields of ``direct``.
    ``former_areas`` are fields of the areas, for rounds that name larger ones.

    >>> fit = sae.fay_herriot(direct, districts, area_id="district_id", model=sae.Model(covariates="lights"))
    """
    finishing = Finishing(
        label, unit, min_cases, confirmed, cv_caution, cv_suppress, basis=rules, widths=(width_caution, width_suppress)
    )
    chosen = area_model(model, time_model(trend, interaction, times, time_covariates))
    fields = DirectFields(
        "area_id" if isinstance(direct, Fit) else direct_area or area_id or "area_id",
        direct_estimate,
        direct_se,
        effective_n,
        indicator,
        as_counts,
        pool_variances,
        direct_variance,
        time,
        round,
    )
    people = PopulationFields(population, options.names(group))
    estimator = FayHerriotEstimator(
        fields, chosen, _link(direct, fields, link, model), people, options.names(former_areas)
    )
    data = inputs_of(areas, area_id, area_name, direct=direct, cells=cells, neighbours=neighbours_in(model))
    return finishing.run(with_categories(estimator, chosen_categories(outcome_categories, ratios)), data)


def disaggregate_estimates(
    direct: Fit | pd.DataFrame,
    areas: pd.DataFrame,
    *,
    area_id: str,
    parent: str,
    population: str | None = None,
    model: Model | None = None,
    direct_area: str | None = None,
    direct_estimate: str | None = None,
    direct_se: str | None = None,
    direct_variance: str | None = None,
    effective_n: str | None = None,
    indicator: str | None = None,
    link: str | None = None,
    as_counts: bool = False,
    group: Names = (),
    cells: pd.DataFrame | None = None,
    time: str | None = None,
    round: str | None = None,
    trend: str = "automatic",
    interaction: str | int = "automatic",
    times: Values = None,
    time_table: pd.DataFrame | None = None,
    time_covariates: Names = (),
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
) -> Fit:
    """Estimate fine areas from the estimates of their parents.

    ``direct_area`` defaults to ``parent``. Several rounds are given as in ``unit_level``.

    >>> fit = sae.disaggregate_estimates(official, districts, area_id="id", parent="province", population="people")
    """
    finishing = Finishing(
        label, unit, min_cases, confirmed, cv_caution, cv_suppress, basis=rules, widths=(width_caution, width_suppress)
    )
    chosen = area_model(model, time_model(trend, interaction, times, time_covariates))
    fields = DirectFields(
        "area_id" if isinstance(direct, Fit) else direct_area or parent,
        direct_estimate,
        direct_se,
        effective_n,
        indicator,
        as_counts,
        variance=direct_variance,
        time=time,
        round=round,
    )
    people, scale = PopulationFields(population, options.names(group)), _link(direct, fields, link, model)
    estimator = DisaggregatingFayHerriotEstimator(fields, chosen, scale, people, parent=parent)
    data = inputs_of(
        areas, area_id, area_name, direct=direct, cells=cells, time_table=time_table, neighbours=neighbours_in(model)
    )
    return finishing.run(estimator, data)


def unit_level(
    survey: pd.DataFrame,
    areas: pd.DataFrame,
    *,
    outcome: str,
    survey_area: str,
    area_id: str,
    design: Design | None = None,
    model: Model | None = None,
    trials: str | None = None,
    yes: Values = None,
    missing: Values = None,
    kind: str = "automatic",
    family: str = "automatic",
    urban: str | None = None,
    urban_share: str | None = None,
    population: str | None = None,
    parent: str | None = None,
    nested: bool = True,
    urban_by_parent: bool = False,
    survey_parent: str | None = None,
    clusters: pd.DataFrame | None = None,
    cluster_id: str | None = None,
    rasters: Paths | None = None,
    names: Names = (),
    population_rasters: Paths | None = None,
    density: bool = False,
    no_data: float | None = None,
    displaced: bool = True,
    mixture: bool = False,
    group: Names = (),
    cells: pd.DataFrame | None = None,
    time: str | None = None,
    round: str | None = None,
    trend: str = "automatic",
    interaction: str | int = "automatic",
    times: Values = None,
    time_table: pd.DataFrame | None = None,
    time_covariates: Names = (),
    area_name: str | None = None,
    label: str | None = None,
    unit: str | None = None,
    cv_caution: float = CV_CAUTION,
    cv_suppress: float = CV_SUPPRESS,
    rules: str = "cv",
    width_caution: float = WIDTH_CAUTION,
    width_suppress: float = WIDTH_SUPPRESS,
    outcome_categories: Names = (),
    ratios: Names = (),
    min_cases: int = 0,
    confirmed: bool = False,
) -> Fit:
    """Estimate every area from the clusters themselves (Wakefield, Okonek and Pedersen 2020).

    ``family`` is "automatic", "beta-binomial", "binomial", "negative-binomial", "poisson" or "gaussian".
    The model uses no weights,
    so if towns are over-sampled give ``urban``, and the areas' ``urban_share`` or ``cells`` with that field.
    With ``parent`` and ``nested``, each parent gets a level of its own. ``survey_parent`` keeps the rows without an
    area, which are then read as in ``disaggregate_survey``. Covariate ``rasters`` are read at the points
    ``clusters``, and predicted over the ``population_rasters``. ``time``, ``trend``, ``interaction`` and ``times`` are
    as in ``fay_herriot``. ``time_covariates`` are fields of ``time_table``, which has a row per area and time.

    >>> fit = sae.unit_level(survey, districts, outcome="stunted", survey_area="district", area_id="id", design=design)
    """
    finishing = Finishing(
        label, unit, min_cases, confirmed, cv_caution, cv_suppress, basis=rules, widths=(width_caution, width_suppress)
    )
    chosen = area_model(model, time_model(trend, interaction, times, time_covariates))
    require_type(str, outcome=outcome)
    fields = SurveyFields(
        outcome,
        survey_area,
        survey_parent,
        trials,
        urban,
        design_fields(design),
        **outcome_coding(yes, missing, kind),
        time=time,
        round=round,
    )
    terms = UnitModel(_family(family), parent, nested and bool(parent), urban_by_parent, mixture)
    people = PopulationFields(population, options.names(group), urban_share)
    tables = {"survey": survey, "cells": cells, "neighbours": neighbours_in(model), "clusters": clusters}
    data = inputs_of(areas, area_id, area_name, cluster_id=cluster_id, time_table=time_table, **tables)
    data = with_rasters(data, rasters, names, population_rasters, density, no_data)
    estimator = UnitLevelEstimator(fields, chosen, terms, people, data.has(Role.RASTERS), bool(displaced))
    return finishing.run(with_categories(estimator, chosen_categories(outcome_categories, ratios)), data)


def disaggregate_survey(
    survey: pd.DataFrame,
    areas: pd.DataFrame,
    *,
    outcome: str,
    survey_area: str,
    area_id: str,
    parent: str,
    population: str | None = None,
    design: Design | None = None,
    model: Model | None = None,
    trials: str | None = None,
    yes: Values = None,
    missing: Values = None,
    kind: str = "automatic",
    family: str = "automatic",
    urban: str | None = None,
    urban_share: str | None = None,
    urban_by_parent: bool = False,
    mixture: bool = False,
    group: Names = (),
    cells: pd.DataFrame | None = None,
    time: str | None = None,
    round: str | None = None,
    trend: str = "automatic",
    interaction: str | int = "automatic",
    times: Values = None,
    time_table: pd.DataFrame | None = None,
    time_covariates: Names = (),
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
) -> Fit:
    """Estimate fine areas from clusters of which only the parent is known: ``survey_area`` holds its ids.

    With ``mixture`` each cluster lies in one unknown area. Otherwise it is a sample of its whole parent.

    >>> where = {"survey_area": "province", "area_id": "id", "parent": "province", "population": "people"}
    >>> fit = sae.disaggregate_survey(survey, districts, outcome="stunted", design=design, **where)
    """
    finishing = Finishing(
        label, unit, min_cases, confirmed, cv_caution, cv_suppress, basis=rules, widths=(width_caution, width_suppress)
    )
    chosen = area_model(model, time_model(trend, interaction, times, time_covariates))
    require_type(str, outcome=outcome)
    fields = SurveyFields(
        outcome,
        None,
        survey_area,
        trials,
        urban,
        design_fields(design),
        **outcome_coding(yes, missing, kind),
        time=time,
        round=round,
    )
    terms = UnitModel(_family(family), parent, urban_by_parent=urban_by_parent, mixture=mixture)
    estimator = DisaggregatingUnitEstimator(
        fields, chosen, terms, PopulationFields(population, options.names(group), urban_share)
    )
    data = inputs_of(
        areas, area_id, area_name, survey=survey, cells=cells, time_table=time_table, neighbours=neighbours_in(model)
    )
    return finishing.run(estimator, data)


def pymc_model(
    fit: Fit,
    data: Fit | pd.DataFrame,
    areas: pd.DataFrame,
    *,
    area_id: str,
    clusters: pd.DataFrame | None = None,
    cluster_id: str | None = None,
    rasters: Paths | None = None,
    names: Names = (),
    population_rasters: Paths | None = None,
    density: bool = False,
    no_data: float | None = None,
) -> Any:
    """The model behind a Bayesian fit as a ``pymc.Model``, to sample or extend.

    ``data`` is the survey or the direct estimates that the fit was made from, since a fit does not hold them.
    Give any cluster points and rasters again too.

    >>> with sae.pymc_model(fit, direct, districts, area_id="district_id"):
    ...     trace = pymc.sample()
    """
    require_type(Fit, fit=fit)
    estimator = specification_of(fit)
    is_survey = not isinstance(data, Fit) and all(map(table_of(data, "data").has, _survey_fields(estimator)))
    survey = data if is_survey else None
    given = inputs_of(areas, area_id, direct=data, survey=survey, clusters=clusters, cluster_id=cluster_id)
    given = with_rasters(given, rasters, names, population_rasters, density, no_data)
    return pymc_engine.pymc_model(model_behind(fit, given))


def _survey_fields(estimator: Estimator | None) -> set[str]:
    fields = estimator.fields().get(Role.SURVEY, ()) if estimator else ()
    return set(spelt_out(fields, ())) - {PLACED_AREA}


def _family(word: str) -> Family | None:
    return None if str(word).lower() == "automatic" else choice(Family, word, "family")


def _link(direct: Fit | pd.DataFrame, fields: DirectFields, link: str | None, model: Model | None) -> Link | None:
    if link is not None and str(link).lower() != "automatic":
        return choice(Link, link, "link")
    is_chosen = area_model(model).textbook or fields.pool_variances or fields.as_counts
    return direct.indicator(fields.indicator).link if isinstance(direct, Fit) and is_chosen else None
