"""The empirical best linear unbiased predictor of each area, from a table of direct estimates."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, ClassVar

import numpy as np

from ...codec import to_json
from ...estimation.areachoice import lasso_of_areas, require_areas, weights_of
from ...estimation.estimator import Fields, MethodText, Refittable, named
from ...estimation.inputs import Inputs, Role
from ...estimation.interaction import Interaction
from ...estimation.places import has_neighbours, neighbours_of
from ...estimation.refitting import rows_in, with_areas_of, with_direct_read, without_estimates
from ...estimation.selection import (
    Candidates,
    Select,
    Selection,
    describe_selection,
    fields_of_columns,
    stepwise,
)
from ...estimation.works import FAY, MARHUENDA_MOLINA, PRATESI, RAO, RAO_YU, SINHA, YBARRA, YOSHIMORI, Work
from ...geography.graph import Graph
from ...messages import InputError, Notes, tr
from ...naming import parameter
from ...parallel import open_workers, stream
from ...population.crowding import warn_of_crowded_areas
from ...results.findings import Findings
from ...results.fit import COVARIANCES, DEFAULT_LEVEL, Dimension, Fit, Uncertainty
from ...results.fitparts import (
    FEW_REPLICATES,
    check_effort,
    replicated,
    report_sample,
    report_single_rounds,
)
from ...results.published import DirectFields
from ...tables.areas import Areas
from ...tables.covariates import Covariates, require_identified
from ...tables.remarks import coded
from ...tables.result_fields import join_notes
from ...tables.table import Table
from ...tables.times import TIME, time_key
from ...work import DEFAULT_SEED, SILENT, Progress
from .checks import check_fit, check_residuals, report_checks
from .independent import IndependentModel, Method, Precision, Solution
from .noisy_covariates import NoisyCovariatesModel
from .observed import Observed
from .regression import covariate_errors, covariates_of_cells, levels_of_times
from .reporting import cautions, lacks_variance, parameters_of, results_of, time_covariances
from .robust import RobustModel
from .scales import Scale
from .spatial import MOST_DENSE_AREAS, Neighbourhood, SpatialModel
from .temporal import TemporalModel, lags_of

REPLICATES_PER_TASK = 10
_FEWEST_FOLLOWED = 3


@dataclass(frozen=True)
class EblupEstimator(Refittable):
    method: ClassVar[str] = "fayherrioteblup"
    works: ClassVar[tuple[Work, ...]] = (FAY, RAO)

    direct: DirectFields
    covariates: tuple[str, ...] = ()
    categories: tuple[str, ...] = ()
    intercept: bool = True
    fitting: Method = Method.REML
    scale: Scale = Scale.NATURAL
    smooth_variance: bool = False
    sample_size: str | None = None  # the field by which variances are smoothed
    spatial: bool = False
    select: Select = Select.NONE
    bootstrap_mse: bool = False  # even where there is a formula
    replicates: int = 200
    population: str | None = None
    level: float = DEFAULT_LEVEL
    seed: int = DEFAULT_SEED
    time_covariates: tuple[str, ...] = ()  # fields of the direct estimates
    interaction: Interaction | None = None  # None chooses
    robust_k: float | None = None
    covariate_se: tuple[str, ...] = ()  # of the first covariates

    @classmethod
    def title(cls) -> str:
        return tr("the empirical best linear predictor of an area-level (Fay-Herriot) model")

    def fields(self) -> Fields:
        return {Role.AREAS: named(*self.covariates, *self.categories, *self.covariate_se, self.population)}

    def estimate(self, data: Inputs, progress: Progress = SILENT) -> Fit:
        table = data.table(Role.DIRECT)
        areas = data.areas or Areas.named_in(table, self.direct.area)
        graph = self._neighbours(data, areas, progress.part(0, 0.02))
        return fay_herriot_eblup(table, self, areas, graph, progress.part(0.02, 1), data.scheduler)

    def _neighbours(self, data: Inputs, areas: Areas, progress: Progress) -> Graph | None:
        """A model that is not spatial uses neighbours only for Moran's I, so bad polygons do not stop it."""
        if self.spatial or data.has(Role.NEIGHBOURS):
            return neighbours_of(data, areas, progress)
        try:
            return neighbours_of(data, areas, progress) if has_neighbours(data) else None
        except InputError as error:
            data.notes.info(tr("Moran's I was not calculated. {reason}").format(reason=error))
            return None

    def describe(self, fit: Fit) -> MethodText:
        text = MethodText()
        if not self.intercept:
            text.say(tr("The model had no intercept."))
        describe_selection(self.select, text)
        if self.spatial:
            text.say(tr("Area effects were spatial ({source}).").format(source=f"SAR; {text.cite(PRATESI)}"))
        if fit.time_field:
            source = text.cite(MARHUENDA_MOLINA if self.spatial else RAO_YU)
            text.say(tr("Each area had a permanent effect and a temporary one ({source}).").format(source=source))
        if self.fitting is Method.ADJUSTED:
            text.say(
                tr("The variance between areas was fitted by adjusted REML ({source}).").format(
                    source=text.cite(YOSHIMORI)
                )
            )
        if self.robust_k:
            sentence = tr(
                "Outlying areas had less weight, and estimates stay within one standard error of the direct ones "
                "({source})."
            )
            text.say(sentence.format(source=text.cite(SINHA)))
        if self.covariate_se:
            text.say(
                tr("The covariates' sampling errors were allowed for ({source}).").format(source=text.cite(YBARRA))
            )
        if self.scale is Scale.LOG:
            text.say(
                tr("The estimates were modelled on the log scale, and transformed back with a correction for bias.")
            )
        elif self.scale is Scale.ARCSINE:
            text.say(
                tr("The shares were modelled on the arcsine scale, and transformed back with a correction for bias.")
            )
        else:
            text.say(tr("The estimates were modelled on their own scale."))
        return text

    def resumed(self, fit: Fit, data: Inputs) -> tuple[Refittable, Inputs]:
        data = with_direct_read(with_areas_of(fit, data, named(*self.covariates, *self.categories, *self.covariate_se)))
        return self, replace(data, sources={Role.DIRECT: data.sources[Role.DIRECT]})  # no polygons to check again

    def for_folds(self) -> Refittable:
        """Only the spatial model lacks a formula for the error of an area without data."""
        return replace(self, replicates=FEW_REPLICATES * self.spatial, bootstrap_mse=False, population=None)

    def without(self, data: Inputs, areas: Sequence[str]) -> Inputs:
        if not self.time_covariates:
            return without_estimates(data, self.direct.area, areas)
        table = data.table(Role.DIRECT)  # the rows stay, since they hold the covariates
        return data.with_table(Role.DIRECT, self.direct.blanked(table, rows_in(table, self.direct.area, areas)))


@dataclass(frozen=True, eq=False)
class _Bootstrap:
    model: IndependentModel
    solution: Solution
    precision: Precision
    scale: Scale
    seed: int


def _errors(world: _Bootstrap, which: range, progress: Progress) -> np.ndarray:
    """Replicates x 2 x areas: the errors on the model's scale, and after the arcsine's back-transform."""
    model, solution = world.model, world.solution
    errors = np.zeros((len(which), 2, len(model.columns)))
    for row, place in enumerate(which):
        random = stream(world.seed, place)
        truth = solution.synthetic + model.draw_effects(solution, random)
        values = random.normal(truth[model.sampled], np.sqrt(model.noise))
        refit = model.replicate(random).fit(values, progress, solution)
        errors[row, 0] = refit.eblup - truth
        if world.scale is Scale.ARCSINE:
            # The correction is slight, and under the other models costs more than the fit, so there it is kept.
            precision = model.precision(refit) if type(model) is IndependentModel else world.precision
            errors[row, 1] = world.scale.mean(refit.eblup, precision.conditional) - world.scale.invert(truth)
    return errors


def fay_herriot_eblup(
    table: Table,
    request: EblupEstimator,
    areas: Areas,
    graph: Graph | None = None,
    progress: Progress = SILENT,
    scheduler: str | None = None,
) -> Fit:
    """Shrink direct estimates towards what covariates predict. Without the spatial model, ``graph`` only checks it."""
    notes, scale = Notes(), request.scale
    observed = Observed.read(table, request.direct, areas, scale, request.smooth_variance, request.sample_size, notes)
    _check_request(request, observed, graph, notes)
    report_sample(areas, observed.used.reshape(len(areas), -1).any(axis=1), notes)
    if observed.times is not None:
        report_single_rounds(areas, observed.used.reshape(len(areas), -1).sum(axis=1), notes)
    people = {"population": areas.population(request.population, notes)[observed.area]} if request.population else {}
    if request.population and "n_obs" in observed.shown:
        counts = observed.shown["n_obs"].groupby(observed.area).max().to_numpy(float)
        warn_of_crowded_areas(areas, counts, people["population"][observed.time == 0], request.population, notes)
    neighbourhood = _neighbourhood(request, observed, len(areas), graph)
    with open_workers(scheduler, progress=progress.part(0, 0)) as workers:
        covariates, selection = _chosen_covariates(
            areas, observed, neighbourhood, request, notes, progress.part(0, 0.1)
        )
        model, restore = _model(covariates.values, observed, neighbourhood, request)
        model = _variant(model, restore, covariates.names, areas, request, notes)
        solution = model.fit(observed.values, progress.part(0.1, 0.15))
        precision = model.precision(solution, progress.part(0.15, 0.25))
        errors = None
        if request.replicates:
            world = _Bootstrap(model, solution, precision, scale, request.seed)
            errors = replicated(
                _errors, world, request.replicates, REPLICATES_PER_TASK, workers, progress.part(0.25, 1)
            )

    by_formula = np.full(len(observed.used), not request.bootstrap_mse) & model.has_formula
    results, draws = results_of(solution, precision, errors, by_formula, scale, request.level)
    diagnostics = check_fit(observed, solution, precision.mse, notes)
    checks, by_area = check_residuals(observed, areas, model, solution, precision, request.intercept)
    diagnostics |= report_checks(checks, by_area, graph, request.seed, notes)
    residual = np.full(len(observed.used), np.nan)
    residual[observed.used] = (observed.values - solution.eblup[observed.used]) / np.sqrt(observed.noise)
    results |= {"residual": residual, "effect": solution.effect}
    if (kept := model.kept(solution)) is not None:
        results["gamma"] = kept
    keys = {"area_id": np.array(areas.ids, dtype=object)[observed.area], "indicator": observed.indicator.name}
    if observed.times is not None:
        keys[TIME] = np.array([time_key(time) for time in observed.times], dtype=object)[observed.time]
    rows, lacking = observed.shown.assign(**keys, **results, **people), lacks_variance(model, solution, notes)
    remarks = cautions(rows, model, solution, areas, observed.area, notes)
    rows["note"] = join_notes(
        rows["note"].to_numpy(), np.full(len(rows), coded("no_area_variance") * lacking), *remarks
    )

    if not np.isnan(likelihood := solution.log_likelihood):
        count = len(solution.slopes) + len(precision.parameter_se), int(observed.used.sum())
        diagnostics |= {rule.value: rule.score(likelihood, *count) for rule in (Select.AIC, Select.BIC)}
        diagnostics |= {"log_likelihood": likelihood}
    if draws is None and observed.times is not None and precision.within is not None:
        diagnostics[COVARIANCES[TIME]] = time_covariances(precision.within, results["se"], observed.times)
    diagnostics |= {"smoothing_slope": observed.smoothing_slope, **selection}
    neighbours = graph.edges.tolist() if request.spatial and graph is not None else None
    return Fit(
        method=request.method,
        specification=request.saved(),
        area_field=areas.id_field,
        indicators=(observed.indicator,),
        rows=rows,
        uncertainty=Uncertainty.INDEPENDENT if draws is None else Uncertainty.BOOTSTRAP,
        draws=draws,
        group_fields=(TIME,) if TIME in keys else (),
        dimensions=(Dimension.of_time(),),
        findings={observed.indicator.name: Findings(no_area_variance=lacking, checks=(checks,))},
        level=request.level,
        seed=request.seed,
        parameters=parameters_of(covariates.names, restore, model, solution, precision, request.level),
        diagnostics=diagnostics,
        settings={**to_json(request), "method": request.fitting.value, "neighbours": neighbours},
        notes=tuple(notes),
    )


def _check_request(request: EblupEstimator, observed: Observed, graph: Graph | None, notes: Notes) -> None:
    check_effort(request.replicates, len(observed.used), request.level, notes)
    chosen = {
        "SPATIAL": request.spatial,
        "TIME": observed.times is not None,
        "METHOD": request.fitting is Method.ADJUSTED,
    }
    chosen |= {"ROBUST_K": request.robust_k is not None, "COVARIATE_SE": bool(request.covariate_se)}
    if len(variants := [name for name, is_on in chosen.items() if is_on]) > 1 and variants != ["SPATIAL", "TIME"]:
        message = tr("These choices are different models, and can't be combined: {choices}. Keep one of them.")
        raise InputError(message.format(choices=", ".join(map(parameter, variants))))
    if request.robust_k is not None and not request.robust_k > 0:
        raise InputError(
            tr("{parameter} must be above 0. The usual value is 1.345.").format(parameter=parameter("ROBUST_K"))
        )
    if observed.times is not None:
        _check_times(request, observed.times, observed.used.reshape(-1, len(observed.times)), notes)
    if request.bootstrap_mse and not request.replicates:
        raise InputError(tr("Bootstrap errors need replicates. Choose 200 or more."))
    if request.spatial and (graph is None or not len(graph.edges)):
        raise InputError(tr("No two areas are neighbours. Give a table of neighbours, or turn the spatial model off."))
    if request.spatial and len(observed.used) > MOST_DENSE_AREAS:
        text = tr("With over {count} areas, the spatial model's errors come from the bootstrap.")
        if not request.replicates:
            raise InputError(text.format(count=MOST_DENSE_AREAS) + " " + tr("Choose 200 replicates or more."))
        notes.info(text.format(count=MOST_DENSE_AREAS))


def _check_times(request: EblupEstimator, times: np.ndarray, used: np.ndarray, notes: Notes) -> None:
    if (used.sum(axis=1) > 1).sum() < _FEWEST_FOLLOWED:
        message = tr(
            "Fewer than {count} areas have estimates at two times, so change can't be modelled. "
            "Check that the areas' ids are the same at all times."
        )
        raise InputError(message.format(count=_FEWEST_FOLLOWED))
    if request.interaction and request.interaction.is_spatial:
        message = tr("This model has interactions of types I and II only. For the others, use the Bayesian model.")
        raise InputError(message)
    if request.interaction is Interaction.OVER_TIME and len(times) < 3:
        message = tr("An autoregression needs three times or more, and there are two. Set {parameter} to automatic.")
        raise InputError(message.format(parameter=parameter("INTERACTION")))
    if _persists(request, times):
        notes.info(tr("Each area's own changes are assumed to fade from one time to the next (an autoregression)."))
    else:
        notes.info(tr("Each area's own changes are taken as independent from one time to the next."))


def _persists(request: EblupEstimator, times: np.ndarray) -> bool:
    return len(times) > 2 if request.interaction is None else request.interaction is Interaction.OVER_TIME


def _neighbourhood(
    request: EblupEstimator, observed: Observed, count: int, graph: Graph | None
) -> Neighbourhood | None:
    """A model over time that is not spatial takes one without links."""
    if request.spatial and graph is not None:
        return Neighbourhood.of(graph)
    return None if observed.times is None else Neighbourhood.of(Graph.of_pairs(count, np.empty((0, 2), int)))


def _chosen_covariates(
    areas: Areas,
    observed: Observed,
    neighbourhood: Neighbourhood | None,
    request: EblupEstimator,
    notes: Notes,
    progress: Progress,
) -> tuple[Covariates, dict[str, Any]]:
    given = request.covariates, request.categories, request.time_covariates
    covariates = covariates_of_cells(areas, observed, *given, notes)
    fields = fields_of_columns(covariates.names, [name for names in given for name in names])
    if not request.intercept and (not fields or fields != list(covariates.names)):
        message = tr(
            "A model without an intercept needs covariates, and they can't be categories. Turn the intercept on."
        )
        raise InputError(message)

    def with_levels(columns: Sequence[int] | np.ndarray) -> Covariates:
        kept = Covariates(tuple(covariates.names[place] for place in columns), covariates.values[:, columns])
        return Covariates.joined(len(observed.used), [levels_of_times(observed), kept]) if request.intercept else kept

    whole = with_levels(range(len(fields)))
    if request.select is Select.LASSO and fields:
        chosen = _by_lasso(covariates, fields, observed, request, notes, progress)
        whole = with_levels(chosen.columns)
        require_identified(whole.take(observed.used), tr("usable direct estimates"))
        return whole, {"selected": list(chosen.kept), "selection": list(chosen.steps)}
    require_identified(whole.take(observed.used), tr("usable direct estimates"))
    if request.select is Select.NONE or not fields:
        return whole, {}
    by_likelihood = replace(request, fitting=Method.ML)

    def criterion(columns: np.ndarray) -> float:
        if not len(columns) and not request.intercept:
            return np.inf
        model, _ = _model(with_levels(columns).values, observed, neighbourhood, by_likelihood)
        solution = model.fit(observed.values, progress.part(0, 0))
        count = len(solution.slopes) + 1 + request.spatial
        return request.select.score(solution.log_likelihood, count, len(observed.values))

    chosen = stepwise(fields, criterion, notes, progress)
    return with_levels(chosen.columns), {"selected": list(chosen.kept), "selection": list(chosen.steps)}


def _by_lasso(
    covariates: Covariates,
    fields: Sequence[str],
    observed: Observed,
    request: EblupEstimator,
    notes: Notes,
    progress: Progress,
) -> Selection:
    """An area is left out with all its times. Each time's own level is first taken off."""
    if not request.intercept:
        raise InputError(tr("The lasso needs a model with an intercept. Turn the intercept on."))
    area, time = observed.area[observed.used], observed.time[observed.used]
    require_areas(len(np.unique(area)))
    weight, columns = (
        weights_of(1 / observed.noise),
        np.column_stack([covariates.values[observed.used], observed.values]),
    )
    for rows in (time == each for each in np.unique(time)):
        varies = np.ptp(columns[rows], axis=0) > 0
        columns[rows] = varies * (columns[rows] - np.average(columns[rows], axis=0, weights=weight[rows]))
    candidates = Candidates(columns[:, :-1], fields, columns[:, -1], weight, area)
    return lasso_of_areas(candidates, request.seed, notes, progress)


def _model(
    covariates: np.ndarray, observed: Observed, neighbourhood: Neighbourhood | None, request: EblupEstimator
) -> tuple[IndependentModel, np.ndarray]:
    """The model on orthonormal columns, so that no covariate's unit matters, and the matrix that restores slopes."""
    columns = np.column_stack([np.ones(len(covariates)), covariates]) if request.intercept else covariates
    restore = np.linalg.inv(np.linalg.qr(columns[observed.used], mode="r"))
    parts = columns @ restore, observed.used, observed.noise, request.fitting
    if neighbourhood is None:
        return IndependentModel(*parts), restore
    if observed.times is None:
        return SpatialModel(*parts, neighbourhood), restore
    return TemporalModel(*parts, neighbourhood, lags_of(observed.times), _persists(request, observed.times)), restore


def _variant(
    model: IndependentModel,
    restore: np.ndarray,
    names: tuple[str, ...],
    areas: Areas,
    request: EblupEstimator,
    notes: Notes,
) -> IndependentModel:
    """The models that have no likelihood, and so take the plain one's choice of covariates."""
    parts = model.columns, model.sampled, model.noise, model.method
    if request.robust_k:
        return RobustModel(*parts, request.robust_k)
    if request.covariate_se:
        errors = covariate_errors(areas, names, request.covariates, request.covariate_se, notes)
        return NoisyCovariatesModel(
            *parts, errors, restore[request.intercept :], request.covariates[: len(request.covariate_se)]
        )
    return model
