"""The check of a survey, and the guided choice of a model."""

from dataclasses import dataclass

import pandas as pd

from ..algorithms.assessment import samplecheck
from ..algorithms.assessment.guided import GUIDED_FOLDS, GuidedChoice
from ..algorithms.assessment.guidedcategories import guided_fit
from ..algorithms.geography.placement import DEFAULT_MAX_DISTANCE
from ..algorithms.results.fit import Fit
from ..algorithms.results.sharing import checked_rows
from ..algorithms.survey.direct import DirectEstimator
from .finishing import CV_CAUTION, CV_SUPPRESS, WIDTH_CAUTION, WIDTH_SUPPRESS, Finishing
from .frames import given_or_own, require_type, with_columns
from .inputs import inputs_of
from .notes import tell
from .options import (
    Design,
    Model,
    Names,
    Values,
    area_model,
    check_numbers,
    chosen_categories,
    design_fields,
    neighbours_in,
    outcome_coding,
    time_model,
)


@dataclass(frozen=True, eq=False)
class SurveyCheck:
    """``by_area`` has each area's clusters and cases, and the state of its ``sample``."""

    by_area: pd.DataFrame
    advice: pd.DataFrame  # a row per method: how it suits the sample, and why
    models: tuple[str, ...]  # the ids of the methods that can be used, the best first
    n_unsampled: int
    n_no_variance: int
    n_outliers: int
    urban_sampled: float | None
    urban_weighted: float | None


def check_survey(
    survey: pd.DataFrame,
    areas: pd.DataFrame | None = None,
    *,
    outcome: str,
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
    area_name: str | None = None,
    min_cases: int = 0,
    confirmed: bool = False,
) -> SurveyCheck:
    """How thin the sample is in each area, and which models suit it.

    Give ``survey_area``, or else the points ``clusters``.

    >>> check = sae.check_survey(survey, districts, outcome="stunted", survey_area="district", area_id="id")
    >>> print(check.advice, check.by_area["sample"].value_counts())
    """
    require_type(str, outcome=outcome)
    check_numbers(max_distance=max_distance, min_cases=min_cases)
    coded = outcome_coding(yes, missing, kind)
    wanted = DirectEstimator((outcome,), survey_area, design_fields(design), trials, urban=urban, **coded)
    data = inputs_of(areas, area_id, area_name, survey=survey, clusters=clusters, cluster_id=cluster_id)
    check = samplecheck.check_survey(data, wanted, urban_share, float(max_distance))
    rows = checked_rows(check.rows, check.direct, int(min_cases), confirmed, data.notes)
    by_area = with_columns(given_or_own(check.direct, areas, area_id)[0], rows, data.notes)
    tell(data.notes)
    advice = [(each.method, each.fitness.value, each.reason) for each in check.advice]
    return SurveyCheck(
        by_area=by_area,
        advice=pd.DataFrame(advice, columns=["method", "fitness", "reason"]),
        models=check.usable_methods,
        n_unsampled=check.count(samplecheck.NO_SAMPLE),
        n_no_variance=check.count(samplecheck.NO_VARIANCE),
        n_outliers=check.outlying_weights,
        urban_sampled=check.towns.sampled if check.towns else None,
        urban_weighted=check.towns.weighted if check.towns else None,
    )


def estimate(
    survey: pd.DataFrame,
    areas: pd.DataFrame,
    *,
    outcome: str,
    survey_area: str | None = None,
    area_id: str,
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
    time: str | None = None,
    round: str | None = None,
    trend: str = "automatic",
    interaction: str | int = "automatic",
    times: Values = None,
    folds: int = GUIDED_FOLDS,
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
    outcome_categories: Names = (),
    ratios: Names = (),
) -> Fit:
    """Check the sample, fit the models that suit it, validate each on areas left out, and choose one.

    Give ``survey_area``, or else the points ``clusters``. The fit's ``method`` says which model was chosen, and
    ``diagnostics["choice"]["summary"]`` why. Several rounds are given as in ``unit_level``.

    >>> fit = sae.estimate(survey, districts, outcome="stunted", survey_area="district", area_id="id", design=design)
    """
    finishing = Finishing(
        label, unit, min_cases, confirmed, cv_caution, cv_suppress, basis=rules, widths=(width_caution, width_suppress)
    )
    require_type(str, outcome=outcome)
    check_numbers(folds=folds, max_distance=max_distance)
    shared, coded = area_model(model, time_model(trend, interaction, times)), outcome_coding(yes, missing, kind)
    wanted = DirectEstimator(
        (outcome,),
        survey_area,
        design_fields(design),
        trials,
        urban=urban,
        level=shared.level,
        time=time,
        round=round,
        **coded,
    )
    request = GuidedChoice(wanted, shared, population, urban_share, int(folds), float(max_distance), finishing.rules())
    tables = {"survey": survey, "neighbours": neighbours_in(model), "clusters": clusters}
    data = inputs_of(areas, area_id, area_name, cluster_id=cluster_id, **tables)
    fit = guided_fit(request, chosen_categories(outcome_categories, ratios), data)
    if (validation := fit.about().validation()) and not validation.passed:
        data.notes.warn(validation.summary)
    return finishing.told(fit, data)
