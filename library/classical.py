"""The classical estimators that need no census model: the area-level EBLUP, and indirect estimates."""

import pandas as pd

from ..algorithms.classical.arealevel.eblup import EblupEstimator
from ..algorithms.classical.arealevel.independent import Method
from ..algorithms.classical.arealevel.scales import Scale
from ..algorithms.classical.census_rows import CensusFields
from ..algorithms.classical.indirect.assisted import Expansion
from ..algorithms.classical.indirect.estimates import IndirectEstimator, IndirectMethod
from ..algorithms.estimation.selection import Select
from ..algorithms.results.fit import DEFAULT_LEVEL, Fit
from ..algorithms.results.published import DirectFields
from ..algorithms.work import DEFAULT_SEED
from .finishing import CASES_CAUTION, CASES_SUPPRESS, CV_CAUTION, CV_SUPPRESS, WIDTH_CAUTION, WIDTH_SUPPRESS, Finishing
from .frames import require_type
from .inputs import Census, inputs_of
from .options import Design, Names, Values, check_numbers, choice, design_fields, names, outcome_coding, time_model


def fay_herriot_eblup(
    direct: Fit | pd.DataFrame,
    areas: pd.DataFrame | None = None,
    *,
    area_id: str | None = None,
    covariates: Names = (),
    categories: Names = (),
    direct_area: str | None = None,
    direct_estimate: str | None = None,
    direct_se: str | None = None,
    direct_variance: str | None = None,
    effective_n: str | None = None,
    sample_size: str | None = None,
    indicator: str | None = None,
    scale: str = "natural",
    select: str = "none",
    method: str = "reml",
    intercept: bool = True,
    smooth_variance: bool = False,
    spatial: bool = False,
    neighbours: pd.DataFrame | None = None,
    population: str | None = None,
    bootstrap_mse: bool = False,
    replicates: int = EblupEstimator.replicates,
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
    robust_k: float | None = None,
    covariate_se: Names = (),
    time: str | None = None,
    round: str | None = None,
    interaction: str | int = "automatic",
    time_covariates: Names = (),
) -> Fit:
    """Smooth direct estimates with the classical area-level model (Fay and Herriot 1979; Rao and Molina 2015).

    ``direct`` is as in ``fay_herriot``. ``scale`` is "natural", "log" or "arcsine", ``method`` "reml", "ml" or
    "adjusted", and ``select`` "none", "aic", "bic" or "lasso".
    With ``time`` it is the Rao-Yu model, whose ``interaction`` is
    "automatic", "I" or "II".

    >>> fit = sae.fay_herriot_eblup(direct, districts, area_id="district_id", covariates="lights", scale="arcsine")
    """
    finishing = Finishing(
        label, unit, min_cases, confirmed, cv_caution, cv_suppress, basis=rules, widths=(width_caution, width_suppress)
    )
    check_numbers(replicates=replicates, level=level, seed=seed)
    area = "area_id" if isinstance(direct, Fit) else direct_area or area_id or "area_id"
    estimator = EblupEstimator(
        direct=DirectFields(
            area, direct_estimate, direct_se, effective_n, indicator, variance=direct_variance, time=time, round=round
        ),
        covariates=names(covariates),
        categories=names(categories),
        intercept=bool(intercept),
        fitting=choice(Method, method, "method"),
        scale=choice(Scale, scale, "scale"),
        smooth_variance=bool(smooth_variance),
        sample_size=sample_size,
        spatial=bool(spatial),
        select=choice(Select, select, "select"),
        bootstrap_mse=bool(bootstrap_mse),
        replicates=int(replicates),
        population=population,
        level=float(level),
        seed=int(seed),
        time_covariates=names(time_covariates),
        interaction=time_model(interaction=interaction).interaction,
        robust_k=None if robust_k is None else float(robust_k),
        covariate_se=names(covariate_se),
    )
    data = inputs_of(areas, area_id, area_name, direct=direct, neighbours=neighbours, scheduler=scheduler)
    return finishing.run(estimator, data)


def indirect(
    survey: pd.DataFrame,
    areas: pd.DataFrame | None = None,
    *,
    outcome: str,
    survey_area: str,
    area_id: str | None = None,
    estimator: str = "synthetic",
    predictors: Names = (),
    categories: Names = (),
    design: Design | None = None,
    covariates: Names = (),
    population: str | None = None,
    census: Census | None = None,
    census_area: str | None = None,
    census_weight: str | None = None,
    group: Names = (),
    cells: pd.DataFrame | None = None,
    expansion: str = "hajek",
    yes: Values = None,
    missing: Values = None,
    kind: str = "automatic",
    replicates: int = IndirectEstimator.replicates,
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
    cases_caution: int = CASES_CAUTION,
    cases_suppress: int = CASES_SUPPRESS,
    min_cases: int = 0,
    confirmed: bool = False,
) -> Fit:
    """Each area's mean from a regression on the survey, and the area's own means of the ``predictors``.

    ``estimator`` is "synthetic", "survey-regression", "composite" or "eblup", and ``expansion`` "hajek",
    "horvitz-thompson" or "poisson". The means come from a ``census``, from ``cells`` by ``group``, or from the
    areas' ``covariates``: by default, the fields that are named like the predictors.

    >>> fit = sae.indirect(survey, outcome="income", survey_area="district", predictors="rooms", census=census)
    """
    finishing = Finishing(
        label,
        unit,
        min_cases,
        confirmed,
        cv_caution,
        cv_suppress,
        cases_caution,
        cases_suppress,
        basis=rules,
        widths=(width_caution, width_suppress),
    )
    require_type(str, outcome=outcome)
    check_numbers(replicates=replicates, level=level, seed=seed)
    has_census = census is not None or census_area or census_weight
    specification = IndirectEstimator(
        outcome=outcome,
        area=survey_area,
        estimator=choice(IndirectMethod, estimator, "estimator"),
        design=design_fields(design),
        predictors=names(predictors),
        categories=names(categories),
        area_means=names(covariates),
        groups=names(group),
        population=population,
        expansion=choice(Expansion, expansion, "expansion"),
        replicates=int(replicates),
        level=float(level),
        seed=int(seed),
        census=CensusFields(census_area or survey_area, census_weight) if has_census else None,
        **outcome_coding(yes, missing, kind),
    )
    data = inputs_of(areas, area_id, area_name, survey=survey, census=census, cells=cells, scheduler=scheduler)
    return finishing.run(specification, data)
