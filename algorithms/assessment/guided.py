"""From a survey to checked estimates: fit the models that suit the sample, validate them and choose one."""

from dataclasses import dataclass, field, replace

import numpy as np

from ..bayes.estimators.areamodel import AreaModel
from ..bayes.estimators.family import Family, suitable_family
from ..bayes.estimators.respondents import NO_AREA, SurveyFields
from ..bayes.estimators.unitlevel import UnitLevelEstimator
from ..bayes.estimators.unitmodel import UnitModel
from ..estimation.estimator import Estimator, named
from ..estimation.inputs import Inputs, Role
from ..estimation.people import PopulationFields
from ..estimation.places import has_neighbours
from ..geography.placement import DEFAULT_MAX_DISTANCE
from ..links import Link
from ..messages import InputError, Notes, tr, written
from ..results.fit import Fit
from ..results.quality import QualityRules
from ..survey.direct import DirectEstimator
from ..tables.table import Table
from ..tables.times import require_time_in
from ..work import SILENT, Progress
from .fromsurvey import SurveyFayHerriotEstimator
from .samplecheck import (
    DIRECT,
    ENOUGH,
    FAY_HERRIOT,
    MOST_AREAS,
    Advice,
    Fitness,
    SampleCheck,
    check_sample,
    read_sample,
)
from .scores import excess_error
from .validation import ValidationRun, require_folds, validate

GUIDED_FOLDS = 5
# A lead in the summed log score counts only above this, and above so many of its standard errors (Sivula et al. 2020).
CLEAR_LEAD, CLEAR_ERRORS = 4.0, 2.0


@dataclass(frozen=True)
class GuidedChoice:
    """``population`` and ``urban_share`` are fields of the areas. The fit keeps the specification that was chosen."""

    survey: DirectEstimator  # without an area field, its clusters are placed by their points
    model: AreaModel = field(default_factory=AreaModel)
    population: str | None = None
    urban_share: str | None = None
    folds: int = GUIDED_FOLDS
    max_distance: float = DEFAULT_MAX_DISTANCE
    rules: QualityRules = field(default_factory=QualityRules)  # by which direct estimates are fit to publish


@dataclass(frozen=True, eq=False)
class Candidate:
    advice: Advice
    estimator: Estimator
    fit: Fit
    validation: ValidationRun | None

    @property
    def faults(self) -> tuple[bool, bool, bool]:
        """The worst first, so that tuples compare."""
        failed = self.validation is not None and self.validation.scores.passed is False
        return self.fit.about().has_not_converged, failed, bool(self.fit.diagnostics.get("weights_matter"))

    @property
    def fault(self) -> str:
        texts = (
            tr("Its computation did not converge."),
            tr("It failed validation."),
            tr("It ignores the survey's weights, which matter for this outcome."),
        )
        return " ".join(text for text, found in zip(texts, self.faults, strict=True) if found)


@dataclass(frozen=True, eq=False)
class Guided:
    """``fit`` is the chosen one. Its diagnostics hold the ``choice`` and the ``validation``."""

    fit: Fit
    check: SampleCheck
    candidates: tuple[Candidate, ...]


def estimate_guided(request: GuidedChoice, data: Inputs, progress: Progress = SILENT) -> Guided:
    """The result is the direct estimates where no model suits the sample, or they are better than the best one."""
    require_folds(request.folds)
    if request.survey.time is None:
        request.model.over_time.refuse_without_time()
    notes, areas = data.notes, data.required_areas()
    if request.model.spatial and not has_neighbours(data):
        notes.info(tr("The areas have no polygons or table of neighbours, so the models are not spatial."))
        request = replace(request, model=replace(request.model, spatial=False))
    survey, direct = read_sample(data, request.survey, request.max_distance, progress.part(0, 0.02))
    graph = request.model.neighbours(data, areas, progress.part(0.02, 0.02))
    check = check_sample(survey, direct, areas, request.urban_share, notes, progress.part(0.02, 0.03), request.rules)
    if request.population:
        areas.population(request.population, notes)  # a gap is refused even if no model is fitted
    known = replace(data.with_table(Role.SURVEY, survey), graph=graph)
    models = [advice for advice in check.advice if advice.method != DIRECT and advice.fitness is not Fitness.UNFIT]
    candidates = []
    for place, advice in enumerate(models):
        step = progress.part(0.03, 1).step(place, len(models))
        estimator = _estimator(advice.method, request, direct, check, survey)
        candidates.append(_tried(advice, estimator, known.quiet(), request.folds, step))

    if candidates:
        chosen, reason = choose(candidates)
        estimator, fit, name = chosen.estimator, chosen.fit, chosen.advice.name
        # Only a model can give further times.
        if not request.model.over_time.times and (against := reason_for_direct(chosen, check)):
            estimator, fit, name, reason = direct, check.direct, check.advice_on(DIRECT).name, against
            notes.warn(tr("These are direct estimates. {reason}").format(reason=reason))
    else:
        estimator, fit, name = direct, check.direct, check.advice[0].name
        reason = tr("No model suits the sample.")
        notes.warn(tr("No model suits the sample, so these are direct estimates. Try larger areas."))
        if request.model.over_time.times:
            notes.warn(tr("Direct estimates can't predict the times without data, so those are left out."))
    summary = tr("Chosen: {method}.").format(method=name) + " " + reason
    table = _table(check, candidates, fit)
    choice = {"method": fit.method, "summary": summary, "table": table, "findings": list(check.findings)}
    fit = replace(fit, diagnostics={**fit.diagnostics, "choice": choice})
    return Guided(estimator.with_record(fit, data, progress), check, tuple(candidates))


def require_time(request: GuidedChoice, data: Inputs, chosen: float | str | None) -> None:
    """Refuse, before the wait, a time to show that the fit will not have."""
    if chosen is not None:
        time = request.survey.time
        require_time_in(data.table(Role.SURVEY, named(time)), time, request.model.over_time.times, chosen)


def _estimator(
    method: str, request: GuidedChoice, direct: DirectEstimator, check: SampleCheck, survey: Table
) -> Estimator:
    placed_within = None if request.survey.area else request.max_distance
    urban, urban_share = (direct.urban, request.urban_share) if check.urban_term else (None, None)
    fields = SurveyFields(
        direct.outcomes[0], direct.area, None, direct.trials, urban, direct.design, direct.coding, direct.kind
    )
    fields = replace(fields, time=direct.time, round=direct.round)
    # Both models share a scale, so that their scores compare.
    family = suitable_family(fields.read_design(survey, Notes())[0], fields, check.direct.indicator().link)
    if request.model.textbook:
        is_amount = check.direct.indicator().link is Link.IDENTITY
        family = Family.GAUSSIAN if is_amount else family.textbook
    if method == FAY_HERRIOT:
        smoothing = SurveyFayHerriotEstimator.suiting(
            check.direct, family.link, direct, request.model, request.population
        )
        return replace(smoothing, placed_within=placed_within)
    people = PopulationFields(request.population, urban_share=urban_share)
    return UnitLevelEstimator(fields, request.model, UnitModel(family), people, placed_within=placed_within)


def _tried(advice: Advice, estimator: Estimator, data: Inputs, folds: int, progress: Progress) -> Candidate:
    fit, data, validation = estimator.estimate(data, progress.part(0, 0.3)), data.quiet(), None
    try:
        validation = validate(fit, data, folds, progress=progress.part(0.3, 1))
        fit = validation.fit
    except InputError as error:
        data.notes.warn(tr("The model could not be validated. {reason}").format(reason=error))
    # The check of the sample has counted the rows without an area.
    notes = (note for note in (*fit.notes, *data.notes) if note.code != NO_AREA)
    return Candidate(advice, estimator, replace(fit, notes=tuple(notes)), validation)


def choose(candidates: list[Candidate]) -> tuple[Candidate, str]:
    """The first of one or two, unless the other has fewer faults or clearly predicts better; and why.

    Scores of left-out areas are noisy, and following every small lead picks the worse model nearly half of the time.
    """
    if len(candidates) == 1:
        return candidates[0], tr("It is the only model that suits this sample.")
    first, second = candidates
    if first.faults != second.faults:
        better, worse = sorted(candidates, key=lambda candidate: candidate.faults)
        return better, tr("The other model was rejected: {fault}").format(fault=worse.fault)
    if first.validation and second.validation:
        lead = (second.validation.log_scores - first.validation.log_scores).dropna()
        if lead.sum() > max(CLEAR_LEAD, CLEAR_ERRORS * lead.std(ddof=0) * np.sqrt(len(lead))):
            return second, tr("It predicted areas that were left out clearly better than the other model.")
    return first, tr("It suits this sample best, and the other model did not predict clearly better.")


def reason_for_direct(best: Candidate, check: SampleCheck) -> str | None:
    """Why the direct estimates are better than the best model, if they are and most of them can be published."""
    if check.count(ENOUGH) < MOST_AREAS * len(check.rows):
        return None
    if best.validation is not None and best.validation.scores.passed is False:
        return tr("Most of them can be published, and the best model failed validation.")
    excess, se = excess_error(best.fit.rows.iloc[best.fit.select(at_time=check.time)], best.fit.indicator().link)
    if excess > CLEAR_ERRORS * se:
        text = tr("Most of them can be published, and the best model's error is estimated at {times:.1f} times theirs.")
        return text.format(times=np.sqrt(1 + excess))
    return None


def _table(check: SampleCheck, candidates: list[Candidate], chosen: Fit) -> list[dict[str, str]]:
    tried, records = {candidate.advice.method: candidate for candidate in candidates}, []
    for advice in sorted(check.advice, key=lambda advice: advice.method != chosen.method):
        candidate = tried.get(advice.method)
        scores = candidate.validation.scores if candidate and candidate.validation else None
        outcome = tr("chosen") if advice.method == chosen.method else tr("tried") if candidate else tr("not used")
        records.append(
            {
                tr("Method"): advice.name,
                tr("Decision"): outcome,
                tr("Within the 95% range"): f"{scores.coverage_95:.0%}" if scores else "",
                tr("Log score"): written(scores.log_score, ".1f") if scores else "",
                tr("Remarks"): " ".join(filter(None, [advice.reason, candidate.fault if candidate else None])),
            }
        )
    return records
