from dataclasses import replace
from functools import partial

from ....algorithms import ranges
from ....algorithms.bayes.estimators.geostatistics.choices import GeoModel
from ....algorithms.bayes.estimators.geostatistics.estimator import (
    GeostatisticalEstimator,
    Geostatistics,
)
from ....algorithms.bayes.model.knots import DEFAULT_KNOTS
from ....algorithms.bayes.model.priors import SdPrior
from ....algorithms.links import Link
from ....algorithms.messages import tr
from ....algorithms.results.labels import field_aliases
from ...layers.surfaces import surface_colours
from .. import bayesian, clustermodels, fits, points, rasters, standard
from ..base import Tool
from ..inputs import read_inputs
from ..job import Job
from ..maps import breaks_of, map_of
from ..outputs import RasterOut, Sink
from ..parameters import POINTS, Field, Flag, Number

_SURVEY, *_OUTCOME, _FAMILY = clustermodels.OUTCOME


class Geostatistical(Tool):
    title = tr("Geostatistical surface")
    keywords = tr("model-based geostatistics, kriging, matern, prevalence map, raster, pixel, points, bayesian, SPDE")
    help = tr(
        "Maps an indicator continuously from the survey's cluster points, and averages that map over any areas.\n\n"
        "Use it when clusters have coordinates and you want a surface, or estimates for boundaries that the survey did "
        "not use. Places resemble the clusters near them, over a distance (the range) that the data decide. Far from "
        "all clusters the surface depends on the covariates, and its band “se” grows.\n\n"
        "Give a population raster, so that an area's estimate is about its people and not its land. The model uses no "
        "survey weights: if towns were over-sampled, choose the urban field and an urban raster."
    )
    parameters = (
        _SURVEY.but(help=tr("A row per respondent, or per cluster when trials are given. Points, or a plain table.")),
        *_OUTCOME,
        _FAMILY.but(
            default=1,
            help=tr("The nugget lets neighbouring clusters differ, so binomial and Poisson are usually enough."),
            options=dict(
                zip(
                    filter(None, _FAMILY.options),
                    (
                        tr("A share (beta-binomial)"),
                        tr("A share (binomial)"),
                        tr("A rate (negative binomial)"),
                        tr("A rate (Poisson)"),
                        tr("An amount (Gaussian)"),
                    ),
                    strict=True,
                )
            ),
        ),
        standard.CLUSTER.but(
            help=tr("Needed with cluster points. Default: each row with trials, or else each location.")
        ),
        *points.CLUSTER_POINTS,
        standard.AREA_POLYGONS.but(
            help=tr("The surface covers these areas, and each gets its mean. Default: the clusters' surroundings."),
            optional=True,
        ),
        standard.AREA_ID.but(optional=True),
        rasters.POPULATION_RASTERS.but(optional=True),
        rasters.RASTERS.but(optional=True),
        rasters.NAMES.but(advanced=True),
        Field(
            "PREDICTORS",
            tr("Predictors known only at the clusters"),
            tr("Fields of the survey. They improve the clusters' own estimates, but can't vary across the surface."),
            of="SURVEY",
            multiple=True,
            optional=True,
        ),
        clustermodels.URBAN_TERM[0],
        points.URBAN_RASTER,
        rasters.DISPLACED.but(
            help=tr("Averages the rasters over 2 km (urban) or up to 10 km (rural). Turn it off for true locations.")
        ),
        Number(
            "THRESHOLD",
            tr("Threshold"),
            tr("Adds the band “p_exceed”: the chance of being above this value. For a share, 0.2 means 20%."),
            optional=True,
        ),
        Number(
            "CELL_SIZE",
            tr("Pixel size (metres)"),
            tr("Rounded to fit the population's grid. 0 chooses about 200 pixels each way."),
            default=0,
            **ranges.CELL_SIZE,
        ),
        Number(
            "RANGE",
            tr("Prior: the median range (km)"),
            tr(
                "From 0.01 up: the distance at which places stop being similar. Default: a fifth of the clusters' "
                "extent."
            ),
            **ranges.RANGE,
            optional=True,
            advanced=True,
        ),
        Flag(
            "NUGGET",
            tr("Let neighbouring clusters differ (nugget)"),
            tr("Gives each cluster an effect of its own. Without it the surface must follow every unusual cluster."),
            default=True,
            advanced=True,
        ),
        Flag(
            "AVERAGE_NUGGET",
            tr("Average the surface over the nugget"),
            tr("Gives the mean of a place's clusters. Without this it is their median, which is further from 50%."),
            default=True,
            advanced=True,
        ),
        Number(
            "KNOTS",
            tr("Most knots"),
            tr("From 50 to 3,000. With more clusters than this the field is approximated. More knots take longer."),
            default=DEFAULT_KNOTS,
            **ranges.KNOTS,
            advanced=True,
        ),
        *(each.but(advanced=True) for each in clustermodels.DESIGN if each.name != "CLUSTER"),
        *rasters.OPTIONS,
        standard.SUBGROUP.but(help=tr("“urban” or “rural”, if the model has an urban term. Default: both together.")),
        bayesian.SIGMA_PRIOR[0].but(
            label=tr("Prior: a large spread of the field, and of the nugget"),
            help=tr(
                "Above 0. A standard deviation on the model's scale; for an amount, 1 is the outcome's "
                "standard deviation."
            ),
            default=SdPrior.upper,
            optional=False,
        ),
        bayesian.SIGMA_PRIOR[1].but(default=SdPrior.chance, optional=False),
        *bayesian.SAMPLING,
        *fits.CV_RULES,
        *fits.ESTIMATOR_OUTPUTS,
        RasterOut(
            "SURFACE",
            tr("Surface"),
            tr("A GeoTIFF with the bands estimate, se, lower and upper and, given a threshold, p_exceed."),
            optional=True,
            offered=True,
        ),
        Sink(
            "CLUSTER_OUTPUT",
            tr("Cluster estimates"),
            tr("The points, each with its own cluster's estimate. A point without an outcome is predicted."),
            geometry=POINTS,
            optional=True,
        ),
    )

    def execute(self, job: Job) -> None:
        model, fields = _read_model(job), clustermodels.read_fields(job, None, None)
        estimator, data = GeostatisticalEstimator(fields, model, job["CELL_SIZE"] / 1000 or None), read_inputs(job)
        percent = model.family.link is Link.LOGIT
        surface = (
            job.file("SURFACE", partial(surface_colours, percent=percent, breaks=breaks_of(job, share=percent)))
            if job.wants("SURFACE")
            else None
        )
        progress = job.progress.part(0.02, 0.93)
        found = estimator.mapped(data, progress, surface, job["THRESHOLD"])
        shapes = None if data.areas else found.region.polygons
        fit = fits.write_fit(job, estimator.with_record(found.fit, data, progress), data.areas, shapes=shapes)
        if job.wants("CLUSTER_OUTPUT"):
            _write_clusters(job, replace(found, fit=fit))


def _read_model(job: Job) -> GeoModel:
    return GeoModel(
        family=job["FAMILY"],
        predictors=tuple(job["PREDICTORS"]),
        range_km=job["RANGE"],
        nugget=job["NUGGET"],
        average_nugget=job["AVERAGE_NUGGET"],
        displaced=job["DISPLACED"],
        knots=job["KNOTS"],
        sd_prior=SdPrior(job["SIGMA_U"], job["SIGMA_ALPHA"]),
        sampling=bayesian.read_sampling(job),
        level=job["LEVEL"],
    )


def _write_clusters(job: Job, found: Geostatistics) -> None:
    like, table = ("CLUSTERS", found.cluster_table) if job.given("CLUSTERS") else ("SURVEY", found.survey_table)
    columns = table(job.progress.part(0.95, 1))
    style = map_of(job, "estimate", percent=found.fit.indicator().is_share)
    job.write("CLUSTER_OUTPUT", columns, like=like, aliases=field_aliases(found.fit), style=style)
