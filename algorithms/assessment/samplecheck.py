"""How thin a sample is, area by area, and which models suit it."""

from dataclasses import dataclass, replace
from enum import Enum

import numpy as np
import pandas as pd

from ..bayes.estimators.areamodel import THIN_SAMPLE
from ..bayes.estimators.weighting import Towns
from ..estimation.inputs import Inputs, Role
from ..estimation.surveys import PLACED_AREA, is_placed, placed, read_survey
from ..links import Link
from ..messages import InputError, Notes, some_of, tr
from ..naming import parameter
from ..results.doubts import confirm, reason_for
from ..results.fit import Fit
from ..results.pooling import is_measured
from ..results.quality import PUBLISH, QualityRules
from ..results.tables import long_table
from ..survey.direct import DirectEstimator, Repair, direct_estimates, locate_rows, read_stacked
from ..survey.outcomes import Outcome
from ..tables.areas import Areas
from ..tables.table import Table
from ..tables.times import Rounds, time_key
from ..work import SILENT, Progress

NO_SAMPLE, NO_VARIANCE, THIN, ENOUGH = "no_sample", "no_variance", "thin", "enough"
DIRECT, FAY_HERRIOT, UNIT_LEVEL = "direct", "fayherriot", "unitlevel"
FEWEST_AREAS = 5
FEWEST_FREEDOM = 10  # degrees of it, in all the measured errors together
RICH_CLUSTERS = 20
MOST_AREAS = 0.5  # the share in which direct estimates must be fit to publish, for them to be an option
OUTLYING_WEIGHT = 5  # times the median


class Fitness(Enum):
    SUITS = "suits"
    WITH_CARE = "with_care"
    UNFIT = "unfit"

    @property
    def label(self) -> str:
        return {
            Fitness.SUITS: tr("suits this sample"),
            Fitness.WITH_CARE: tr("use with care"),
            Fitness.UNFIT: tr("does not suit this sample"),
        }[self]


@dataclass(frozen=True)
class Advice:
    method: str  # the id of its tool
    fitness: Fitness
    reason: str

    @property
    def name(self) -> str:
        names = {
            DIRECT: tr("Direct estimates"),
            FAY_HERRIOT: tr("Fay-Herriot model"),
            UNIT_LEVEL: tr("Unit-level model"),
        }
        return names[self.method]


@dataclass(frozen=True, eq=False)
class SampleCheck:
    """``rows`` has a row per area. ``advice`` lists the methods, the one to prefer first.

    Of several rounds, the rows are those of the ``time`` at which most areas have a sample; of equals, the latest.
    """

    areas: Areas
    direct: Fit
    rows: pd.DataFrame
    advice: tuple[Advice, ...]
    towns: Towns | None
    urban_term: bool  # whether a model of clusters can estimate town and country apart
    outlying_weights: int
    findings: tuple[str, ...]
    time: float | None = None

    def count(self, state: str) -> int:
        """The areas whose sample is in this state."""
        return int((self.rows["sample"] == state).sum())

    def advice_on(self, method: str) -> Advice:
        return next(advice for advice in self.advice if advice.method == method)

    @property
    def usable_methods(self) -> tuple[str, ...]:
        return tuple(advice.method for advice in self.advice if advice.fitness is not Fitness.UNFIT)


def check_survey(
    data: Inputs, direct: DirectEstimator, urban_share: str | None, max_distance: float, progress: Progress = SILENT
) -> SampleCheck:
    """The check on its own, with its findings and advice in the notes."""
    notes = data.notes
    survey, direct = read_sample(data, direct, max_distance, progress.part(0, 0.02))
    check = check_sample(survey, direct, data.areas, urban_share, notes, progress.part(0.3, 0.8))
    for finding in check.findings:
        notes.info(finding)
    if (check.count(NO_SAMPLE) + check.count(NO_VARIANCE)) / len(check.rows) > THIN_SAMPLE:
        text = tr("Over a quarter of the areas lack a sample or a usable variance, so a map depends on the model.")
        notes.warn(text)
    if check.towns and check.towns.out_of_proportion and not check.urban_term:
        notes.warn(tr("Towns are over-sampled or under-sampled, so a model of clusters needs an urban term."))
    for advice in check.advice:
        text = tr("{method}: {fitness}. {reason}")
        notes.info(text.format(method=advice.name, fitness=advice.fitness.label, reason=advice.reason))
    return check


def read_sample(
    data: Inputs, direct: DirectEstimator, max_distance: float, progress: Progress
) -> tuple[Table, DirectEstimator]:
    """The survey, with its clusters placed if it names no areas, and what is to be estimated from it."""
    survey = read_survey(data, direct.fields()[Role.SURVEY])
    if direct.area:
        if data.has(Role.CLUSTERS):
            data.notes.info(tr("The survey names its areas, so the cluster points are not used."))
        return survey, direct
    if not (data.has(Role.CLUSTERS) or is_placed(survey)):
        raise InputError(tr("Choose the survey's field of areas, or else the cluster points and their id."))
    _require_own_points(survey, direct)
    return placed(data, survey, direct.design.cluster, max_distance, progress), replace(direct, area=PLACED_AREA)


def _require_own_points(survey: Table, direct: DirectEstimator) -> None:
    """Every survey numbers its clusters from 1, and each number can find only one point."""
    rounds, cluster = Rounds.read(survey, direct.time, direct.round, Notes()), direct.design.cluster
    if rounds is None or cluster is None:
        return
    surveys = pd.Series(rounds.round).groupby(survey.keys(cluster)).nunique()
    if (surveys > 1).any():
        problem = tr(
            "these clusters occur in several surveys, and would all get the same point: {clusters}. Give each "
            "survey's clusters ids of their own. If the same clusters were visited again, name their survey in {round}."
        )
        raise survey.error(
            cluster, problem.format(clusters=some_of(surveys.index[surveys > 1]), round=parameter("ROUND"))
        )


def check_sample(
    survey: Table,
    request: DirectEstimator,
    areas: Areas | None,
    urban_share: str | None,
    notes: Notes,
    progress: Progress = SILENT,
    rules: QualityRules | None = None,
) -> SampleCheck:
    """Check the sample behind the request's first outcome. ``urban_share`` is a field of the areas."""
    if urban_share and not request.urban:
        raise InputError(tr("The areas' urban share needs the survey's urban field. Choose it too."))
    design, rounds = read_stacked(survey, request.design, request.time, request.round, notes)
    if rounds:
        rounds.require_several(survey)
    areas, area = locate_rows(survey, design, request.area, areas, notes)
    outcome = Outcome.read(design, request.outcomes[0], request.trials, request.coding, request.kind, notes)
    direct = direct_estimates(survey, replace(request, repair=Repair.NONE), areas, progress)
    direct = replace(direct, rules=rules or direct.rules)
    used = outcome.observed & (design.weight > 0)
    # Each round has its own scale of weights, and its own share of towns.
    by_time = [used & (rounds.time == place) for place in range(len(rounds.times))] if rounds else [used]
    fullest = max(range(len(by_time)), key=lambda place: (len(np.unique(area[by_time[place] & (area >= 0)])), place))
    counted, time = by_time[fullest], float(rounds.times[fullest]) if rounds else None
    shown = direct.select(at_time=time)

    outlying = counted & (design.weight > OUTLYING_WEIGHT * np.median(design.weight[counted]))
    rows = _by_area(direct, shown, np.bincount(area[outlying & (area >= 0)], minlength=len(areas)))
    found = filter(None, (Towns.find(design, outcome, own, request.urban) for own in by_time))
    towns = max(found, key=lambda each: abs(each.sampled - each.weighted), default=None)
    urban_term = bool(urban_share) and towns is not None and 0 < towns.sampled < 1
    if urban_share and not urban_term:
        notes.warn(tr("The sample is all urban or all rural, so the urban share can't be used."))
    weights_vary = any(np.ptp(design.weight[own]) > 0 for own in by_time if own.any())
    advice = _ranked(
        rows,
        _advise_direct(rows, direct.about().doubt_codes),
        _advise_fay_herriot(rows, is_measured(direct.rows.iloc[shown], outcome.link)),
        _advise_unit_level(rows, outcome, towns, urban_term, weights_vary),
        urban_term,
    )
    findings = _findings(rows, design.weight[counted], int(outlying.sum()), towns, bool(request.design.weight))
    if time is not None:
        text = tr("Of the {count} times, the sample was checked at {time}.")
        findings = (text.format(count=len(by_time), time=time_key(time)), *findings)
    request.design.warn_of_omissions(notes, request.trials)
    return SampleCheck(areas, direct, rows, advice, towns, urban_term, int(outlying.sum()), findings, time)


def _by_area(direct: Fit, shown: np.ndarray, outlying: np.ndarray) -> pd.DataFrame:
    table = long_table(confirm(direct)).iloc[shown].reset_index(drop=True)  # a doubt does not make a sample thin
    counted_in_full = table["lower"] == table["upper"]
    sample = np.select(
        [table["estimate"].isna(), table["deff"].isna() & ~counted_in_full, table["quality"] != PUBLISH],
        [NO_SAMPLE, NO_VARIANCE, THIN],
        ENOUGH,
    )
    rows = table[["n_clusters", "n_obs", "n_eff", "direct", "direct_se", "cv"]].copy()
    rows.loc[sample == NO_VARIANCE, ["direct_se", "cv"]] = np.nan
    return rows.assign(n_outliers=outlying, sample=sample.astype(object), note=table["note"])


def _typical(rows: pd.DataFrame, field: str) -> float:
    return float(rows.loc[rows["sample"] != NO_SAMPLE, field].astype(float).median())


def _too_few_areas(method: str, rows: pd.DataFrame) -> Advice | None:
    if (count := int((rows["sample"] != NO_SAMPLE).sum())) >= FEWEST_AREAS:
        return None
    text = tr("A model needs a sample in {fewest} areas or more, and only {count} have one.")
    return Advice(method, Fitness.UNFIT, text.format(fewest=FEWEST_AREAS, count=count))


def _advise_direct(rows: pd.DataFrame, doubts: list[str]) -> Advice:
    enough = rows["sample"] == ENOUGH
    fitness = Fitness.SUITS if enough.all() else Fitness.WITH_CARE if enough.mean() >= MOST_AREAS else Fitness.UNFIT
    text = tr("They are precise enough to publish in {count} of {areas} areas.")
    text = text.format(count=enough.sum(), areas=len(rows))
    if doubts and enough.any():
        text = tr("Their precision can't be judged while the input may be misread: {reasons}.")
        return Advice(DIRECT, Fitness.WITH_CARE, text.format(reasons="; ".join(map(reason_for, doubts))))
    return Advice(DIRECT, fitness, text)


def _advise_fay_herriot(rows: pd.DataFrame, measured: np.ndarray) -> Advice:
    if few := _too_few_areas(FAY_HERRIOT, rows):
        return few
    text = tr("It uses the weights, and needs measured errors: {count} of {areas} areas have one.")
    text = text.format(count=measured.sum(), areas=len(rows))
    if (rows["n_clusters"].to_numpy(float)[measured] - 1).sum() < FEWEST_FREEDOM:
        return Advice(FAY_HERRIOT, Fitness.UNFIT, text)
    return Advice(FAY_HERRIOT, Fitness.WITH_CARE if 1 - measured.mean() > THIN_SAMPLE else Fitness.SUITS, text)


def _advise_unit_level(
    rows: pd.DataFrame, outcome: Outcome, towns: Towns | None, urban_term: bool, weights_vary: bool
) -> Advice:
    if few := _too_few_areas(UNIT_LEVEL, rows):
        return few
    counts = {Link.LOGIT: [outcome.values, outcome.trials], Link.LOG: [outcome.values]}.get(outcome.link, [])
    if any((values != np.round(values)).any() for values in counts):
        return Advice(UNIT_LEVEL, Fitness.UNFIT, tr("It needs whole counts, and this outcome has fractions."))
    if np.ptp(outcome.values[outcome.trials > 0] / outcome.trials[outcome.trials > 0]) == 0:
        return Advice(
            UNIT_LEVEL, Fitness.UNFIT, tr("The outcome is the same in every row, so there is nothing to model.")
        )
    if urban_term:
        text = tr("It works with few clusters per area, and its urban term allows for how towns were sampled.")
        return Advice(UNIT_LEVEL, Fitness.SUITS, text)
    if towns and towns.out_of_proportion:
        text = tr(
            "Towns are over-sampled or under-sampled, which would bias it. To use it, choose the survey's urban field "
            "and the areas' urban share."
        )
        return Advice(UNIT_LEVEL, Fitness.UNFIT, text)
    if weights_vary and towns is None:
        text = tr("It ignores the weights, and without an urban field nothing shows whether towns are over-sampled.")
        return Advice(UNIT_LEVEL, Fitness.WITH_CARE, text)
    text = tr("It works with few clusters per area, and nothing shows that towns are over-sampled.")
    return Advice(UNIT_LEVEL, Fitness.SUITS, text)


def _ranked(
    rows: pd.DataFrame, direct: Advice, by_area: Advice, by_cluster: Advice, urban_term: bool
) -> tuple[Advice, ...]:
    """The model that respects the design comes first where weights may matter, or errors are well measured.

    Known urban shares outweigh the second reason: they remove the noise in each area's mix of town and country.
    """
    rich = _typical(rows, "n_clusters") >= RICH_CLUSTERS
    design_first = (rich and not urban_term) or by_cluster.fitness is not Fitness.SUITS
    models = [by_area, by_cluster] if design_first else [by_cluster, by_area]
    usable = [model for model in models if model.fitness is not Fitness.UNFIT]
    return (*usable, direct, *(model for model in models if model not in usable))


def _findings(
    rows: pd.DataFrame, weight: np.ndarray, outlying: int, towns: Towns | None, weighted: bool
) -> tuple[str, ...]:
    counts = {kind: (rows["sample"] == kind).sum() for kind in (NO_SAMPLE, NO_VARIANCE)}
    typical = {"clusters": _typical(rows, "n_clusters"), "cases": _typical(rows, "n_obs")}
    sizes = tr("The typical sampled area has {clusters:.0f} clusters and {cases:.0f} cases.")
    if typical["clusters"] == typical["cases"]:
        sizes = tr("The typical sampled area has {cases:.0f} cases.")
    gaps = tr("Of {areas} areas, {no_sample} have no sample and {no_variance} have no usable variance.")
    findings = [sizes.format(**typical), gaps.format(areas=len(rows), **counts)]
    if outlying:
        text = tr(
            "{count} rows have a weight over {times} times the median. The largest weight is {most:.0f} times the "
            "median."
        )
        findings.append(text.format(count=outlying, times=OUTLYING_WEIGHT, most=weight.max() / np.median(weight)))
    if towns and weighted:
        text = tr("By field “{field}”, {sampled:.0%} of the sample is urban, and {weighted:.0%} after weighting.")
        findings.append(text.format(**vars(towns)))
    return tuple(findings)
