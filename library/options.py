"""What is stated once and passed to several estimators, and the checks of plain arguments."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum
from numbers import Integral, Real
from typing import Any, TypeVar

import pandas as pd

from ..algorithms import ranges
from ..algorithms.bayes.engines.sampling import Engine, Sampling
from ..algorithms.bayes.estimators.areamodel import AreaModel
from ..algorithms.bayes.estimators.timemodel import TimeModel, Trend
from ..algorithms.bayes.model.priors import MixingBelief, SdPrior
from ..algorithms.estimation.interaction import Interaction
from ..algorithms.estimation.selection import Select
from ..algorithms.messages import InputError, tr
from ..algorithms.results.fit import DEFAULT_DRAWS, DEFAULT_LEVEL
from ..algorithms.survey.calibrated import CalibrationFields
from ..algorithms.survey.categories import Categories
from ..algorithms.survey.coding import Coding, Kind
from ..algorithms.survey.design import DesignFields, Lonely
from ..algorithms.survey.poverty import PovertyLine
from ..algorithms.survey.replication import ReplicateType, Replication
from ..algorithms.tables.times import given_times
from ..algorithms.work import DEFAULT_SEED
from .frames import require_type

Option = TypeVar("Option", bound=Enum)
Names = str | Sequence[str] | None
Values = str | float | Iterable[str | float] | None

_NOT_NEGATIVE = ranges.Range(minimum=0, maximum=float("inf"), integer=False)
_COUNT = ranges.Range(minimum=0, maximum=float("inf"), integer=True)
_RANGES = {
    "level": ranges.LEVEL,
    "seed": ranges.SEED,
    "draws": ranges.DRAWS,
    "replicates": ranges.REPLICATES,
    "simulations": ranges.SIMULATIONS,
    "folds": ranges.FOLDS,
    "median_share": ranges.MEDIAN_SHARE,
    "period": ranges.PERIOD,
    "period_years": ranges.PERIOD_YEARS,
    "cell_size": ranges.URBAN_CELL_SIZE,
    "mean": ranges.MEAN,
    "cluster_count": ranges.CLUSTER_COUNT,
    "cluster_size": ranges.CLUSTER_SIZE,
    **dict.fromkeys(("seen_sd", "hidden_sd", "spatial_sd", "area_sd", "cluster_sd", "urban_gap_sd"), ranges.SPREAD),
    **dict.fromkeys(("size_power", "cluster_spread"), ranges.IRREGULARITY),
    "skewness": ranges.SKEWNESS,
    **dict.fromkeys(("urban_gap", "group_gap"), ranges.GAP),
    "max_distance": _NOT_NEGATIVE,
    "tolerance": _NOT_NEGATIVE,
    "poverty_line": _NOT_NEGATIVE,
    **dict.fromkeys(("threshold", "target"), ranges.Range(minimum=float("-inf"), maximum=float("inf"), integer=False)),
    "top": ranges.Range(minimum=1, maximum=float("inf"), integer=True),
    "range": ranges.RANGE,
    "knots": ranges.KNOTS,
    "fay_rho": ranges.FAY_RHO,
    "replicate_df": ranges.FREEDOM,
    **dict.fromkeys(("min_cases", "cases_caution", "cases_suppress"), _COUNT),
}


@dataclass(frozen=True, kw_only=True)
class Design:
    """The fields of a survey that say how it was drawn. Several ``strata`` are crossed.

    ``fpc`` holds each stratum's number of clusters or the fraction sampled; ``cluster2`` and ``fpc2`` are the second
    stage. ``lonely`` is the rule for a stratum with one cluster: "adjust", "certainty", "average" or "refuse".

    Replicate weights are the fields with ``replicate_prefix`` and a number. ``replicate_type`` is "brr", "fay", "jk1",
    "jkn", "jk2", "bootstrap" or "successive-differences". ``replicate_scales`` replace the type's own: one for all,
    or one each. With ``calibrated_on``, and ``base_weight`` if it is known, errors allow for a calibrated ``weight``.
    """

    weight: str | None = None
    cluster: str | None = None
    strata: Names = ()
    fpc: str | None = None
    cluster2: str | None = None
    fpc2: str | None = None
    lonely: str = "adjust"
    replicate_prefix: str | None = None
    replicate_type: str | None = None
    fay_rho: float | None = None
    replicate_scales: Values = None
    replicate_factors: bool = False
    replicate_df: int | None = None
    calibrated_on: Names = ()
    base_weight: str | None = None
    household: str | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Model:
    """The choices that all Bayesian models share. ``covariates`` and ``categories`` are fields of the areas.

    So are ``splines``, which get a smooth curve, and ``varying_slopes``, whose slope differs by area.
    A ``spatial`` effect (BYM2) finds its neighbours from the polygons, unless ``neighbours`` has the fields "from"
    and "to". The priors say P(sigma > sigma_u) = sigma_alpha and P(phi < phi_u) = phi_alpha.
    Without ``sigma_u``, sigma gets a prior that suits the outcome. ``textbook`` turns off all safe defaults.
    ``engine`` is "built-in" or "pymc". ``select`` chooses among the covariates: "none", "aic", "bic" or "lasso".
    """

    covariates: Names = ()
    categories: Names = ()
    spatial: bool = True
    neighbours: pd.DataFrame | None = None
    cross_groups: bool = False
    area_by_group: bool = False
    sigma_u: float | None = None
    sigma_alpha: float | None = None
    phi_u: float = MixingBelief.below
    phi_alpha: float = MixingBelief.chance
    engine: str = "built-in"
    draws: int = DEFAULT_DRAWS
    level: float = DEFAULT_LEVEL
    seed: int = DEFAULT_SEED
    splines: Names = ()
    varying_slopes: Names = ()
    textbook: bool = False
    select: str = "none"


def design_fields(design: Design | None) -> DesignFields:
    design = Design() if design is None else design
    require_type(Design, design=design)
    lonely = choice(Lonely, design.lonely, "lonely")
    stages = design.cluster, names(design.strata), design.fpc, design.cluster2, design.fpc2
    calibration = CalibrationFields.chosen(names(design.calibrated_on), design.base_weight, design.household)
    return DesignFields(design.weight, *stages, lonely, _replication(design), calibration)


def _replication(design: Design) -> Replication | None:
    require_type(str, replicate_prefix=design.replicate_prefix or "")
    check_numbers(fay_rho=design.fay_rho or 0, replicate_df=1 if design.replicate_df is None else design.replicate_df)
    kind = choice(ReplicateType, design.replicate_type, "replicate_type") if design.replicate_type else None
    scales, factors = listed(design.replicate_scales), bool(design.replicate_factors)
    return Replication.chosen(design.replicate_prefix, kind, design.fay_rho, scales, factors, design.replicate_df)


def outcome_coding(yes: Values, missing: Values, kind: str) -> dict[str, Any]:
    """The fields ``coding`` and ``kind`` of a request."""
    return {"coding": Coding(listed(yes), listed(missing)), "kind": choice(Kind, kind, "kind")}


def listed(values: Values) -> str | None:
    """As the tools take them: 8 and 9 become "8;9"."""
    if values is None or isinstance(values, str):
        return values
    each = values if isinstance(values, Iterable) else [values]
    return ";".join(value if isinstance(value, str) else f"{float(value):.15g}" for value in each) or None


def time_model(
    trend: str = "automatic", interaction: str | int = "automatic", times: Values = None, covariates: Names = ()
) -> TimeModel:
    """An interaction's type is a Roman numeral, or its number."""
    numerals = {str(number): each.value for number, each in enumerate(Interaction, 1)}
    kind = numerals.get(str(interaction), str(interaction))
    return TimeModel(
        None if _hyphenated(trend) == "automatic" else choice(Trend, trend, "trend"),
        None if _hyphenated(kind) == "automatic" else choice(Interaction, kind, "interaction"),
        given_times(times, "TIMES"),
        names(covariates),
    )


def area_model(model: Model | None, over_time: TimeModel | None = None) -> AreaModel:
    model = Model() if model is None else model
    require_type(Model, model=model)
    check_numbers(level=model.level)
    return AreaModel(
        covariates=names(model.covariates),
        categories=names(model.categories),
        spatial=bool(model.spatial),
        sd_prior=SdPrior.named(model.sigma_u, model.sigma_alpha),
        mixing=MixingBelief(model.phi_u, model.phi_alpha),
        cross_groups=model.cross_groups,
        area_by_group=model.area_by_group,
        sampling=chosen_sampling(model.draws, model.seed, model.engine),
        level=float(model.level),
        splines=names(model.splines),
        varying_slopes=names(model.varying_slopes),
        textbook=bool(model.textbook),
        over_time=over_time or TimeModel(),
        select=choice(Select, model.select, "select"),
    )


def chosen_sampling(draws: int, seed: int, engine: str) -> Sampling:
    check_numbers(draws=draws, seed=seed)
    return Sampling(int(draws), int(seed), choice(Engine, engine, "engine"))


def neighbours_in(model: Model | None) -> pd.DataFrame | None:
    return model.neighbours if model is not None and model.spatial else None


def names(given: Names) -> tuple[str, ...]:
    """One field, several or none."""
    if given is None:
        return ()
    return (given,) if isinstance(given, str) else tuple(dict.fromkeys(given))


def choice(options: type[Option], word: str, argument: str) -> Option:
    """The option that a word names. Spaces, hyphens and underscores are all one."""
    by_word = {_hyphenated(option.value): option for option in options}
    if _hyphenated(word) not in by_word:
        message = tr("“{name}” can't be {value}. Choose one of: {options}.")
        raise InputError(message.format(name=argument, value=word, options=", ".join(by_word)))
    return by_word[_hyphenated(word)]


def _hyphenated(word: object) -> str:
    return str(word).lower().replace("_", "-").replace(" ", "-")


def check_numbers(**arguments: float) -> None:
    """Those whose name has the same range in every function."""
    for name, value in arguments.items():
        check_range(_RANGES[name], **{name: value})


def check_range(allowed: ranges.Range, **arguments: float) -> None:
    low, high, whole = allowed["minimum"], allowed["maximum"], allowed["integer"]
    for name, value in arguments.items():
        if not (isinstance(value, Integral if whole else Real) and low <= value <= high):
            message = (
                tr("“{name}” can't be {value}. Give a whole number from {low} to {high}.")
                if whole
                else tr("“{name}” can't be {value}. Give a number from {low} to {high}.")
            )
            raise InputError(message.format(name=name, value=value, low=low, high=high))


def chosen_categories(categories: Names | None, ratios: Names | None) -> Categories | None:
    """Each is a text with semicolons, or a list of such texts."""
    return Categories.given(*(";".join(names(each or ())) or None for each in (categories, ratios)))


def optional_number(name: str, value: float | None) -> float | None:
    if value is None:
        return None
    check_numbers(**{name: value})
    return float(value)


def chosen_line(poverty_line: float | str | None, median_share: float) -> PovertyLine:
    """An amount, a field, or else a share of the median."""
    check_numbers(median_share=median_share)
    if isinstance(poverty_line, str):
        return PovertyLine(None, poverty_line, float(median_share))
    return PovertyLine(optional_number("poverty_line", poverty_line), None, float(median_share))
