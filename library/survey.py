"""Direct estimates."""

import pandas as pd

from ..algorithms.assessment.categorical import with_categories
from ..algorithms.results.fit import DEFAULT_LEVEL, Fit
from ..algorithms.results.sharelimits import Limits
from ..algorithms.survey.direct import DirectEstimator, Repair
from ..algorithms.survey.directpoverty import DirectPovertyEstimator
from ..algorithms.survey.poverty import DEFAULT_MEDIAN_SHARE
from ..algorithms.survey.quantiles import parse_quantiles
from ..algorithms.work import DEFAULT_SEED
from .finishing import CASES_CAUTION, CASES_SUPPRESS, CV_CAUTION, CV_SUPPRESS, WIDTH_CAUTION, WIDTH_SUPPRESS, Finishing
from .frames import require_type
from .inputs import inputs_of
from .options import (
    Design,
    Names,
    Values,
    check_numbers,
    choice,
    chosen_categories,
    chosen_line,
    design_fields,
    listed,
    names,
    outcome_coding,
)


def direct(
    survey: pd.DataFrame,
    areas: pd.DataFrame | None = None,
    *,
    outcome: Names,
    survey_area: str | None = None,
    area_id: str | None = None,
    population: str | None = None,
    design: Design | None = None,
    trials: str | None = None,
    group: Names = (),
    time: str | None = None,
    round: str | None = None,
    urban: str | None = None,
    yes: Values = None,
    missing: Values = None,
    kind: str = "automatic",
    fix_variance: bool = True,
    fix_all: bool = False,
    fix_floor: bool = False,
    level: float = DEFAULT_LEVEL,
    t_limits: bool = False,
    limits: str = "logit",
    quantiles: Values = None,
    replicate_quantiles: bool = False,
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
    outcome_categories: Names = (),
    ratios: Names = (),
    min_cases: int = 0,
    confirmed: bool = False,
) -> Fit:
    """Design-based estimates of one or more outcomes, for each area and ``group``.

    Without ``survey_area`` there is one national figure. With ``areas``, unsampled ones get a row too.
    ``yes`` and ``missing`` list the values that count as yes and as empty, such as 1, [8, 9] or "9996..9998".
    ``kind`` sets the scale of the limits: "automatic", "share", "rate" or "amount".
    ``limits`` of shares are "logit", "korn-graubard" or "wilson". ``quantiles``, such as [0.2, 0.5], add indicators.
    With ``time``, each time gets its own rows. Each is a survey of its own, unless ``round`` names the surveys.

    >>> fit = sae.direct(survey, outcome="stunted", survey_area="province", design=design, group="sex")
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
    check_numbers(level=level)
    repair = Repair.EVERYWHERE if fix_all else Repair.WHERE_NEEDED
    estimator = DirectEstimator(
        outcomes=names(outcome),
        area=survey_area,
        design=design_fields(design),
        trials=trials,
        groups=names(group),
        time=time,
        round=round,
        urban=urban,
        repair=repair if fix_variance else Repair.NONE,
        floor_repair=bool(fix_floor),
        student_limits=bool(t_limits),
        limits=choice(Limits, limits, "limits"),
        quantiles=parse_quantiles(listed(quantiles)),
        replicate_quantiles=bool(replicate_quantiles),
        level=float(level),
        population=population,
        **outcome_coding(yes, missing, kind),
    )
    return finishing.run(
        with_categories(estimator, chosen_categories(outcome_categories, ratios)),
        inputs_of(areas, area_id, area_name, survey=survey),
    )


def direct_poverty(
    survey: pd.DataFrame,
    areas: pd.DataFrame | None = None,
    *,
    outcome: str,
    survey_area: str | None = None,
    area_id: str | None = None,
    population: str | None = None,
    design: Design | None = None,
    poverty_line: float | str | None = None,
    median_share: float = DEFAULT_MEDIAN_SHARE,
    yes: Values = None,
    missing: Values = None,
    kind: str = "automatic",
    replicates: int = DirectPovertyEstimator.replicates,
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
    """Design-based poverty and inequality: the headcount, mean, gap, severity, Gini, quintile ratio and quantiles.

    ``poverty_line`` is an amount or a field; by default it is ``median_share`` of the survey's median.

    >>> fit = sae.direct_poverty(survey, outcome="income", survey_area="province", design=design, poverty_line=1000)
    >>> gini = sae.area_table(fit, indicator="gini")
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
    estimator = DirectPovertyEstimator(
        outcome=outcome,
        area=survey_area,
        design=design_fields(design),
        line=chosen_line(poverty_line, median_share),
        replicates=int(replicates),
        level=float(level),
        population=population,
        seed=int(seed),
        **outcome_coding(yes, missing, kind),
    )
    return finishing.run(estimator, inputs_of(areas, area_id, area_name, survey=survey, scheduler=scheduler))
