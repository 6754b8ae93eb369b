"""The geostatistical model."""

from contextlib import nullcontext
from dataclasses import replace
from os import PathLike
from pathlib import Path

import pandas as pd

from ..algorithms import ranges
from ..algorithms.bayes.estimators.family import Family
from ..algorithms.bayes.estimators.geostatistics.choices import GeoModel
from ..algorithms.bayes.estimators.geostatistics.estimator import GeostatisticalEstimator
from ..algorithms.bayes.estimators.respondents import SurveyFields
from ..algorithms.bayes.model.knots import DEFAULT_KNOTS
from ..algorithms.bayes.model.priors import SdPrior
from ..algorithms.estimation.inputs import Role
from ..algorithms.messages import Notes
from ..algorithms.results.fit import DEFAULT_DRAWS, DEFAULT_LEVEL, Fit
from ..algorithms.saving.staging import whole_file
from ..algorithms.work import DEFAULT_SEED, SILENT
from . import options
from .finishing import CV_CAUTION, CV_SUPPRESS, WIDTH_CAUTION, WIDTH_SUPPRESS, Finishing
from .frames import require_type, with_columns
from .inputs import inputs_of, with_rasters
from .notes import tell
from .options import (
    Design,
    Names,
    Values,
    check_numbers,
    check_range,
    choice,
    chosen_sampling,
    design_fields,
    optional_number,
    outcome_coding,
)
from .rasterfiles import Paths, require_no_input


def geostatistical(
    survey: pd.DataFrame,
    areas: pd.DataFrame | None = None,
    *,
    outcome: str,
    area_id: str | None = None,
    design: Design | None = None,
    clusters: pd.DataFrame | None = None,
    cluster_id: str | None = None,
    trials: str | None = None,
    yes: Values = None,
    missing: Values = None,
    kind: str = "automatic",
    family: str = "binomial",
    predictors: Names = (),
    rasters: Paths | None = None,
    names: Names = (),
    population_rasters: Paths | None = None,
    density: bool = False,
    no_data: float | None = None,
    urban: str | None = None,
    urban_raster: str | PathLike[str] | None = None,
    displaced: bool = True,
    surface: str | PathLike[str] | None = None,
    threshold: float | None = None,
    cell_size: float = 0,
    return_clusters: bool = False,
    range: float | None = None,
    nugget: bool = True,
    average_nugget: bool = True,
    knots: int = DEFAULT_KNOTS,
    sigma_u: float = SdPrior.upper,
    sigma_alpha: float = SdPrior.chance,
    engine: str = "built-in",
    draws: int = DEFAULT_DRAWS,
    level: float = DEFAULT_LEVEL,
    seed: int = DEFAULT_SEED,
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
) -> Fit | tuple[Fit, pd.DataFrame]:
    """Map an indicator from the cluster points, and average that map over any areas (Diggle, Tawn and Moyeed 1998).

    Give the points as ``clusters``, unless the survey is points. ``surface`` is the path of a GeoTIFF to write, with
    pixels of ``cell_size`` metres. ``range`` is the prior's median range in kilometres. With ``return_clusters``
    you also get the points, each with its own cluster's estimate.

    >>> points = {"clusters": clusters, "cluster_id": "cluster", "design": sae.Design(cluster="cluster")}
    >>> fit = sae.geostatistical(survey, districts, outcome="stunted", area_id="id", surface="stunting.tif", **points)
    """
    finishing = Finishing(
        label, unit, min_cases, confirmed, cv_caution, cv_suppress, basis=rules, widths=(width_caution, width_suppress)
    )
    require_type(str, outcome=outcome)
    check_numbers(knots=knots, level=level)
    check_range(ranges.CELL_SIZE, cell_size=cell_size)
    model = GeoModel(
        family=choice(Family, family, "family").textbook,
        predictors=options.names(predictors),
        range_km=optional_number("range", range),
        nugget=bool(nugget),
        average_nugget=bool(average_nugget),
        displaced=bool(displaced),
        knots=int(knots),
        sd_prior=SdPrior(sigma_u, sigma_alpha),
        sampling=chosen_sampling(draws, seed, engine),
        level=float(level),
    )
    fields = SurveyFields(
        outcome, None, None, trials, urban, design_fields(design), **outcome_coding(yes, missing, kind)
    )
    estimator = GeostatisticalEstimator(fields, model, float(cell_size) / 1000 or None)
    data = inputs_of(areas, area_id, area_name, survey=survey, clusters=clusters, cluster_id=cluster_id)
    data = with_rasters(data, rasters, names, population_rasters, density, no_data, urban_raster)
    if surface:
        require_no_input(surface, (raster for role in Role for raster in data.rasters(role)))
    with whole_file(Path(surface)) if surface else nullcontext() as staged:
        found = estimator.mapped(data, SILENT, staged, optional_number("threshold", threshold))
    found = replace(found, fit=finishing.told(estimator.with_record(found.fit, data, SILENT), data))
    if not return_clusters:
        return found.fit
    notes = Notes()
    frame, columns = (survey, found.survey_table()) if clusters is None else (clusters, found.cluster_table())
    points = with_columns(frame, columns, notes)
    tell(notes)
    return found.fit, points
