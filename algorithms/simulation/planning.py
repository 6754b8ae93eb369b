"""The next survey's sample: the clusters that each area needs, and the best use of a given number."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..messages import InputError, Notes, some_of, tr
from ..naming import parameter
from ..results.doubts import reason_for
from ..results.fit import Fit
from ..results.mix import first_held
from ..results.quality import PUBLISH, coefficient_of_variation
from ..results.tables import locate_rows
from ..tables.areas import Areas
from ..tables.result_fields import join_notes
from ..work import SILENT, Progress
from .allocation import Allocator, in_proportion
from .outlook import Outlook

DIRECT, MODEL = "direct", "model"
_CURVE_POINTS = 40


@dataclass(frozen=True)
class PlanRequest:
    total_clusters: int | None = None  # without it, each area gets what it needs
    with_model: bool = True
    min_clusters: int = 2
    max_clusters: int = 1000
    population: str | None = None
    indicator: str | None = None
    subgroup: str | None = None
    at_time: float | str | None = None


@dataclass(frozen=True, eq=False)
class SurveyPlan:
    """``areas`` has a row per area. ``curve`` has the expected number of publishable areas by total of clusters."""

    areas: pd.DataFrame
    curve: pd.DataFrame
    total_clusters: int
    publishable: float  # the number of areas that the plan is expected to make so
    present_clusters: int


def plan_survey(fit: Fit, areas: Areas, request: PlanRequest, notes: Notes, progress: Progress = SILENT) -> SurveyPlan:
    """For a survey like this one, in which each area is a stratum. Areas are publishable by the fit's own rules."""
    _check(fit, request, len(areas), notes)
    areas, indicator = areas.or_named(fit.area_names), fit.indicator(request.indicator)
    chosen = fit.select(indicator.name, request.subgroup, request.at_time)
    rows = fit.rows.iloc[chosen].set_axis(locate_rows(fit, areas, notes)[chosen])
    rows = rows[rows.index >= 0].reindex(range(len(areas)))
    held = first_held(fit, "population", "sum_w")
    people = areas.population(request.population, notes) if request.population else None
    people = rows[held].to_numpy(float) if people is None and held else people
    outlook = Outlook.of(fit, indicator, rows, people)

    fewest, most = request.min_clusters, request.max_clusters
    methods = [DIRECT] if fit.is_direct else [DIRECT, MODEL]
    method = methods[-1] if request.with_model else DIRECT
    if not fit.is_direct:  # the regression's error depends on the whole sample, which is known only roughly so far
        outlook = outlook.with_sample(_rough_plan(outlook, request, with_model=method == MODEL))
    needs = {each: outlook.needs(most, with_model=each == MODEL) for each in progress.part(0, 0.8).over(methods)}
    allocators = {each: Allocator(own, fewest, most) for each, own in needs.items()}
    reached = needs[method][:, 0] <= most
    if request.total_clusters is None:
        clusters = _as_needed(needs[method], request)
    else:
        clusters = _allocations(allocators[method], request.total_clusters, people)["best"]

    table = pd.DataFrame({"clusters": clusters, "p_publish": allocators[method].chances(clusters)})
    for each in (DIRECT, MODEL):
        se = outlook.errors(clusters[:, None], with_model=each == MODEL)[:, 0]
        table[f"cv_{each}"] = coefficient_of_variation(outlook.mean, se) if each in needs else np.nan
    for each in (DIRECT, MODEL):
        need = needs[each][:, 0] if each in needs else np.full(len(areas), np.inf)
        table[f"for_{each}"] = pd.array(np.where(need <= most, need, np.nan), dtype="Int64")
    remarks = join_notes(
        np.where(reached, "", tr("not publishable with {count} clusters").format(count=most)),
        np.where(rows["direct"].isna(), tr("no sample in this survey"), ""),
    )
    present = rows["n_clusters"].fillna(0).round().astype(int)
    table = table.assign(
        expected=outlook.mean, n_clusters=present, note=pd.Series([each or None for each in remarks], dtype=object)
    )

    curve = _curve(allocators, people, max(int(clusters.sum()), int(present.sum())), progress.part(0.8, 1))
    plan = SurveyPlan(table, curve, int(clusters.sum()), float(table["p_publish"].sum()), int(present.sum()))
    _report(plan, outlook, areas, method, reached, notes)
    return plan


def _as_needed(needs: np.ndarray, request: PlanRequest) -> np.ndarray:
    return np.maximum(np.where(needs[:, 0] <= request.max_clusters, needs[:, 0], 0), request.min_clusters)


def _rough_plan(outlook: Outlook, request: PlanRequest, *, with_model: bool) -> np.ndarray:
    if request.total_clusters is None:
        return _as_needed(outlook.needs(request.max_clusters, with_model=with_model), request)
    return np.full(len(outlook.mean), request.total_clusters / len(outlook.mean))


def _check(fit: Fit, request: PlanRequest, count: int, notes: Notes) -> None:
    if fit.is_contrast or any(step["tool"] != "benchmark" for step in fit.steps()):
        message = tr("This fit was derived from another. Plan from the fit that an estimator saved for these areas.")
        raise InputError(message)
    if request.min_clusters > request.max_clusters:
        message = tr("{fewest} is above {most}. Lower the first, or raise the second.")
        raise InputError(message.format(fewest=parameter("MIN_CLUSTERS"), most=parameter("MAX_CLUSTERS")))
    least, most = count * request.min_clusters, count * request.max_clusters
    if request.total_clusters is not None and not least <= request.total_clusters <= most:
        message = tr("With {count} areas, {total} must be from {least} to {most}. Change it, or {fewest} or {largest}.")
        names = {"total": "TOTAL_CLUSTERS", "fewest": "MIN_CLUSTERS", "largest": "MAX_CLUSTERS"}
        options = {key: parameter(name) for key, name in names.items()}
        raise InputError(message.format(count=count, least=least, most=most, **options))
    if fit.is_direct and request.with_model:
        notes.info(
            tr(
                "The fit holds direct estimates, so the plan is for direct estimates. To plan for a model, choose the "
                "fit of a model."
            )
        )
    found = fit.about(request.indicator)
    if found.doubts:
        text = tr("The plan is based on input that may have been misread: {reasons}. Correct that first.")
        notes.warn(text.format(reasons=some_of(map(reason_for, found.doubt_codes))))
    if found.model_cap != PUBLISH:
        notes.warn(tr("This fit's errors can't be trusted, so neither can the plan's figures for the model."))


def _allocations(allocator: Allocator, total: int, people: np.ndarray | None) -> dict[str, np.ndarray]:
    sizes = {"equal": np.ones(len(allocator.needs))}
    if people is not None and np.nansum(people) > 0:
        sizes["proportional"] = people
    plain = {name: in_proportion(own, total, allocator.fewest, allocator.most) for name, own in sizes.items()}
    return {"best": allocator.best(total, *plain.values()), **plain}


def _curve(allocators: dict[str, Allocator], people: np.ndarray | None, shown: int, progress: Progress) -> pd.DataFrame:
    """It reaches past the ``shown`` total, and to where most direct estimates are publishable, if that is near."""
    direct = allocators[DIRECT]
    count, typical = len(direct.needs), np.minimum(np.median(direct.needs, axis=1), direct.most).sum()
    largest = min(np.clip(2 * typical, 1.5 * shown, 6 * shown), count * direct.most)
    totals = np.unique(np.linspace(count * direct.fewest, largest, _CURVE_POINTS).round().astype(int))
    records = [
        (total, method, name, allocator.chances(clusters).sum())
        for total in progress.over(totals.tolist())
        for method, allocator in allocators.items()
        for name, clusters in _allocations(allocator, total, people).items()
    ]
    return pd.DataFrame(records, columns=["clusters", "method", "allocation", "areas"])


def _report(plan: SurveyPlan, outlook: Outlook, areas: Areas, method: str, reached: np.ndarray, notes: Notes) -> None:
    text = tr("This survey has {count} clusters. The plan keeps their size: {size:.1f} cases on average.")
    notes.info(text.format(count=plan.present_clusters, size=outlook.cluster_size.mean()))
    if np.isfinite(outlook.design_effect):
        notes.info(tr("The typical area's design effect is {effect:.2f}.").format(effect=outlook.design_effect))
    text = (
        tr("With {total} clusters and the model, expect about {count:.0f} of {areas} areas to be publishable.")
        if method == MODEL
        else tr("With {total} clusters, expect about {count:.0f} of {areas} direct estimates to be publishable.")
    )
    notes.info(text.format(total=plan.total_clusters, count=plan.publishable, areas=len(areas)))
    text = tr(
        "That number is rough. For a rare or skewed outcome it can be far too high. "
        "If most areas can be publishable, equal numbers of clusters may do better than this plan."
    )
    notes.info(text)
    if (plan.areas["p_publish"][reached] < 0.7).any():
        text = tr(
            "An area that gets just what it needs has about a 50% chance of being publishable, since errors vary from "
            "survey to survey. To be safer, choose a larger {total} from the curve."
        )
        notes.info(text.format(total=parameter("TOTAL_CLUSTERS")))
    if not reached.all():
        text = tr(
            "These areas would not be publishable even with the most clusters allowed: {areas}. "
            "Join them to others or, for a rare outcome, estimate again with flags by the interval's width."
        )
        notes.warn(text.format(areas=areas.names(~reached)))
