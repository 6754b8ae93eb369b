"""The geostatistical model (Diggle, Tawn and Moyeed 1998), from a survey to a surface and a fit."""

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import ClassVar

import numpy as np
import pandas as pd

from ....estimation.estimator import Fields, MethodText, Refittable, named
from ....estimation.inputs import Inputs, Role
from ....estimation.places import polygons_of
from ....estimation.refitting import rows_in, with_areas_of, without_outcome
from ....estimation.surveys import read_survey
from ....estimation.works import DIGGLE, Work
from ....geography.clusters import Clusters
from ....geography.rasters.writing import geotiff
from ....links import Link
from ....messages import InputError, Notes, some_of, tr
from ....naming import needs, parameter, together, worded
from ....population.cells import URBAN, Cells
from ....results.fit import Fit, Indicator
from ....results.sharing import without_small_samples
from ....results.summaries import summarise_draws
from ....results.tables import long_table
from ....tables.keys import find_keys
from ....tables.remarks import coded
from ....tables.result_fields import join_notes
from ....tables.table import Table
from ....work import SILENT, Progress
from ...engines.information import measure_information
from ...engines.onethread import on_one_thread
from ...engines.posterior import Posterior
from ...engines.sampling import Sampling, sample
from ..bayesian import DRAWS_PER_FOLD, describe_groups, describe_prior
from ..cellresults import CellResults
from ..gridsource import GridCovariates
from ..residuals import check_points
from ..respondents import SurveyFields
from .cautions import check_design, check_range
from .choices import GeoModel, knots_of
from .places import ROW, area_of_clusters, own_clusters
from .pointdata import PointData
from .prediction import Painter, Predictor, band_names
from .region import Parts, PixelLayout, Region
from .summarising import summarise_field

OPTIONAL_INPUTS = (Role.RASTERS, Role.POPULATION_RASTERS, Role.URBAN_RASTER)


@dataclass(frozen=True, eq=False)
class Geostatistics:
    """Only ``fit`` is free of the clusters' locations."""

    fit: Fit
    survey: Table
    clusters: Clusters
    region: Region
    predictor: Predictor

    def survey_table(self, progress: Progress = SILENT) -> pd.DataFrame:
        """As ``cluster_table``, for each row of a survey that is itself the points."""
        cluster = find_keys(self.survey.keys(self.clusters.id_field), list(self.clusters.ids))[0]
        return self.cluster_table(progress).reindex(cluster).reset_index(drop=True)

    def cluster_table(self, progress: Progress = SILENT) -> pd.DataFrame:
        """The result fields for each cluster point: its own mean, nugget included."""
        found = self.predictor.at_clusters(progress)
        rows = pd.concat([summarise_draws(draws, self.fit.level).set_axis(points) for points, draws in found])
        rows, data = rows.reindex(range(len(self.clusters))), self.predictor.data
        summed, used = data.summed, data.respondents.used
        total, trials = (np.bincount(summed.parent, each, len(rows)) for each in (summed.total, summed.trials))
        is_share = summed.family.link is Link.LOGIT
        cases = trials if is_share else np.bincount(data.respondents.parent[used], minlength=len(rows))
        why = np.where(self.clusters.located, coded("no_complete_row"), self.clusters.unlocated)
        note = np.where(trials > 0, "", np.where(rows["estimate"].isna(), why, coded("model_only")))
        rows = rows.assign(direct=total / np.where(trials > 0, trials, np.nan), n_obs=cases, note=note)
        rows["n_clusters"] = trials > 0
        keys = {"area_id": self.clusters.ids, "indicator": self.fit.indicator().name}
        of_clusters = replace(self.fit, rows=rows.assign(**keys), draws=None, group_fields=(), area_names={})
        return long_table(without_small_samples(of_clusters, self.fit.min_cases)).drop(columns=list(keys))


@dataclass(frozen=True)
class GeostatisticalEstimator(Refittable):
    """Fits a field to the clusters, and averages it over the people of each area."""

    method: ClassVar[str] = "geostatistical"
    works: ClassVar[tuple[Work, ...]] = (DIGGLE,)

    survey: SurveyFields
    model: GeoModel = field(default_factory=GeoModel)
    cell_km: float | None = None
    given: tuple[Role, ...] = ()  # in a fit: those of OPTIONAL_INPUTS that it was made with

    @classmethod
    def title(cls) -> str:
        return tr("a Bayesian geostatistical model")

    def fields(self) -> Fields:
        return {Role.SURVEY: named(*self.survey.names, *self.model.predictors)}

    def estimate(self, data: Inputs, progress: Progress = SILENT) -> Fit:
        return self.mapped(data, progress).fit

    def mapped(
        self, data: Inputs, progress: Progress = SILENT, surface: Path | None = None, threshold: float | None = None
    ) -> Geostatistics:
        """With the clusters' own estimates too. The ``surface`` is written as a GeoTIFF."""
        together(urban=self.survey.urban, urban_raster=data.urban_raster)
        survey, fields, clusters = self._clusters(data)
        region = Region.read(data, clusters, self.cell_km, progress.part(0, 0.01))
        completed = replace(self, given=tuple(filter(data.has, OPTIONAL_INPUTS)))
        return geostatistical(completed, survey, fields, clusters, region, progress.part(0.01, 1), surface, threshold)

    def _clusters(self, data: Inputs) -> tuple[Table, SurveyFields, Clusters]:
        """The cluster points, or else the survey's own."""
        survey = read_survey(data, self.fields()[Role.SURVEY])
        if data.has(Role.CLUSTERS):
            if not self.survey.design.cluster:
                raise needs("CLUSTERS", "CLUSTER")
            return survey, self.survey, data.clusters()
        if not data.source(Role.SURVEY).has_points:
            message = worded(
                tool=tr(
                    "“{table}” is not a point layer. Choose the cluster points too, "
                    "or make points of it with the tool “Create points layer from table”."
                ),
                library=tr(
                    "“{table}” has no points. Give the cluster points as {clusters}, or make points of its rows."
                ),
            )
            raise InputError(message.format(table=survey.name, clusters=parameter("CLUSTERS")))
        return own_clusters(survey, data.source(Role.SURVEY).shapes, self.survey, data.notes)

    def describe(self, fit: Fit) -> MethodText:
        text, by_ground = MethodText(), Role.POPULATION_RASTERS not in self.given
        if self.model.nugget:
            text.say(tr("Each cluster had an effect of its own (a nugget)."))
        if by_ground:
            text.say(
                tr(
                    "With no population raster, the surface was averaged over each area's land, with equal weight for "
                    "all parts."
                )
            )
        else:
            text.say(tr("The surface was averaged over each area by population."))
        describe_groups(fit, text, by_ground=by_ground)
        sentence = tr("The spatial field had a Matérn correlation, whose range had a prior median of {km:.3g} km.")
        text.say(sentence.format(km=self.model.range_km))
        describe_prior(self.model.sd_prior, text)
        return text

    def resumed(self, fit: Fit, data: Inputs) -> tuple[Refittable, Inputs]:
        if not (data.has(Role.SURVEY) and data.has(Role.AREAS)):
            message = tr("This fit was made from cluster points. Give the survey, points, areas and rasters again.")
            raise InputError(message)
        if data.has(Role.CLUSTERS) and not self.survey.design.cluster:
            raise InputError(tr("This fit was made from the survey's own points. Leave the cluster points empty."))
        if any(data.has(role) != (role in self.given) for role in OPTIONAL_INPUTS):
            raise InputError(tr("Give the same population, covariate and urban rasters as this fit was made with."))
        return self, with_areas_of(fit, data, ()).with_table(Role.SURVEY, read_survey(data, self.fields()[Role.SURVEY]))

    def for_folds(self) -> Refittable:
        return replace(self, model=replace(self.model, sampling=Sampling(DRAWS_PER_FOLD, self.model.sampling.seed)))

    def without(self, data: Inputs, areas: Sequence[str]) -> Inputs:
        quiet, known = data.quiet(), data.required_areas()
        survey, fields, clusters = self._clusters(quiet)
        area_of_point = np.append(area_of_clusters(clusters, polygons_of(quiet, SILENT), quiet.notes, SILENT), -1)
        area = area_of_point[clusters.locate(survey, fields.design.cluster or ROW, quiet.notes)]
        held = np.flatnonzero(rows_in(known.table, known.id_field, areas))
        return without_outcome(data, self.survey.outcome, np.isin(area, held))


@on_one_thread()
def geostatistical(
    estimator: GeostatisticalEstimator,
    survey: Table,
    fields: SurveyFields,
    clusters: Clusters,
    region: Region,
    progress: Progress = SILENT,
    surface: Path | None = None,
    threshold: float | None = None,
) -> Geostatistics:
    """``fields`` are the estimator's, with the cluster field that the survey's own points may have given it."""
    model = estimator.model
    notes, link = Notes(), model.family.link
    _check_threshold(threshold, model)
    area_of_point = area_of_clusters(clusters, region.polygons, notes, progress.part(0, 0.01))
    layout = PixelLayout(region, notes, progress.part(0.01, 0.02))
    grid = GridCovariates(region.rasters, region.names, layout.population, region.polygons, clusters, model.displaced)
    data = PointData.read(survey, fields, model.predictors, model.family, grid, notes, progress.part(0.02, 0.05))
    likelihood, observations = data.likelihood()
    described = model.describe(data, likelihood, notes, progress.part(0.05, 0.06))

    with geotiff(surface, layout.grid, band_names(threshold)) if surface else nullcontext() as write:
        posterior = sample(described, model.sampling, progress.part(0.06, 0.65))
        notes.extend(posterior.notes)
        rasters = slice(data.own_count, data.own_count + len(region.names))
        seen, slopes = data.at_cells.values[:, rasters], posterior.slopes(grid.names)
        parts, remarks = layout.parts(seen, slopes.mean(axis=0), notes, progress.part(0.65, 0.69))
        remarks, uncounted = grid.remark_on_reach(remarks, region.areas, notes, progress.part(0.69, 0.7))
        cells, predictor = _cells(region, parts, uncounted), Predictor(data, posterior, model.sampling.seed)
        painter = Painter(layout.grid.extent, data, model.level, threshold) if write else None
        places, predicting = layout.places(np.unique(parts.pixel)), progress.part(0.7, 0.95)
        means = predictor.over_pixels(parts, places, len(cells), model.average_nugget, painter, predicting)
        if write and painter:
            painter.write_to(write, progress.part(0.95, 0.96))
    if region.urban:
        _fill_missing_residences(means, posterior, data)

    area = np.where(data.respondents.parent >= 0, area_of_point[data.respondents.parent], -1)
    check_design(data, posterior, cells, area, notes)
    missed = check_range(posterior, model, layout.grid.cell_km, notes)
    sampled = _sample(data, cells, area, remarks, model, notes)
    information = measure_information(posterior, observations, progress.part(0.96, 0.98))
    diagnostics = {**posterior.diagnostics, "information": information}
    diagnostics |= {"knots": len(knots_of(described)), "variance_missed": missed, "pixel_km": layout.grid.cell_km}
    indicator = Indicator.of(survey, fields.outcome, link)
    parameters = data.summed.standardisation.restore_parameters(posterior.parameters(model.level))
    summary = summarise_field(posterior, places, layout.grid.cell_km, data.summed.standardisation.scale)
    seed = model.sampling.seed
    checks = check_points(posterior, data.summed, data.sites()[1], seed)
    results = CellResults(
        cells, indicator, means, parameters, diagnostics, model.level, seed, checks=checks, summary=summary
    )
    settings = {"survey": fields, "standardisation": data.summed.standardisation}
    settings |= model.settings(described) | region.settings()
    has_nugget = any(each.name == "nugget" for each in described.hyperparameters)
    completed = replace(estimator, model=replace(model, range_km=knots_of(described).typical_range, nugget=has_nugget))
    fit = results.to_fit(completed, sampled, settings, notes, progress.part(0.98, 1))
    return Geostatistics(fit, survey, clusters, region, predictor)


def _check_threshold(threshold: float | None, model: GeoModel) -> None:
    if threshold is not None and model.family.link is Link.LOGIT and not 0 < threshold < 1:
        message = tr("The threshold is {threshold:g}, but a share must be between 0 and 1. For 20%, give 0.2.")
        raise InputError(message.format(threshold=threshold))


def _cells(region: Region, parts: Parts, uncounted: np.ndarray) -> Cells:
    levels, groups = ({URBAN: ["0", "1"]}, 2) if region.urban else ({}, 1)
    people = np.bincount(parts.cell, parts.people, groups * len(region.areas)).reshape(-1, groups)
    cells = Cells(region.areas, people, True, levels, uncounted=uncounted)
    return cells if region.population else replace(cells, population=cells.mix, counts_people=False)


def _fill_missing_residences(means: np.ndarray, posterior: Posterior, data: PointData) -> None:
    """An area with no town, or nothing else, gets that part from the model's gap. It has no weight in the mean."""
    link, gap = posterior.model.link, posterior.slopes([URBAN]) * data.summed.standardisation.scale
    for own, other, sign in ((means[:, ::2], means[:, 1::2], -1), (means[:, 1::2], means[:, ::2], 1)):
        empty = np.isnan(own[0])
        own[:, empty] = link.invert(link.apply(other[:, empty]) + sign * gap)


def _sample(
    data: PointData, cells: Cells, area: np.ndarray, remarks: np.ndarray, model: GeoModel, notes: Notes
) -> pd.DataFrame:
    sampled = replace(data.respondents, codes=[data.urban] if cells.levels else []).direct(cells, area)
    text = tr("Areas with clusters: {sampled}. Predicted from their surroundings: {count}.")
    has_data = sampled["n_clusters"][: len(cells.areas)] > 0
    notes.info(text.format(sampled=has_data.sum(), count=(~has_data).sum()))
    if model.predictors:
        text = tr(
            "{names} are known only at the clusters, so the surface and the areas use their average in the survey "
            "everywhere. This hides any differences that they cause. To map those differences, give them as rasters."
        )
        notes.warn(text.format(names=some_of(model.predictors)))
    sampled["note"] = join_notes(
        np.where(sampled["n_clusters"] > 0, "", coded("model_only")),
        np.resize(remarks, len(sampled)),
        np.full(len(sampled), coded("survey_mix") if model.predictors else ""),
    )
    return sampled
