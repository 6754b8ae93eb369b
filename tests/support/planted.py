"""Made-up surveys on a grid of areas, each with one fault planted in it."""

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from scipy.special import expit, stdtrit

import smallarea as sae
from support.area_models import effect_shape, lattice

SIDE, CLUSTERS, HOUSEHOLDS = 12, 4, 6
OUTLYING = ("17", "101")


def _noise(rng, fault, x):
    """Of variance 1 or so, with the fault. ``x`` is the covariate."""
    if fault == "heavy tails":
        return 0.6 * rng.permutation(stdtrit(2, (np.arange(len(x)) + 0.5) / len(x)))
    if fault == "skew":
        return rng.gamma(1, size=len(x)) - 1
    if fault == "unequal spread":
        return rng.standard_normal(len(x)) * np.exp(0.7 * x - 0.4)
    if fault == "curvature":
        return 0.7 * rng.standard_normal(len(x)) + x**2 - 1
    return rng.standard_normal(len(x))


def planted(seed, fault=None, level="area"):
    """The areas, with direct estimates of ``y``, and the survey. ``poor`` is 0/1, and ``events`` a rare count."""
    rng, count = np.random.default_rng(seed), SIDE**2
    row, column = np.divmod(np.arange(count), SIDE)
    area = np.repeat(np.arange(count), CLUSTERS * HOUSEHOLDS)
    cluster = np.arange(len(area)) // HOUSEHOLDS
    x, z = (rng.uniform(-(3**0.5), 3**0.5, size) for size in (count, len(area)))
    effect = _noise(rng, level == "area" and fault, x)
    if fault == "outlying areas":
        effect[list(map(int, OUTLYING))] = 7, -7
    if fault == "spatial pattern":
        effect = effect_shape(lattice(SIDE), 0.9) @ effect / 2
    of_cluster = _noise(rng, level == "cluster" and fault, x[area[::HOUSEHOLDS]]) * (0.8 if level == "cluster" else 0.4)
    linear = 1.5 * x[area] + effect[area] + of_cluster[cluster]
    survey = pd.DataFrame({"id": area.astype(str), "cluster": cluster, "x": x[area], "z": z})
    if level == "household":
        linear += 2 * z
    survey["y"] = 20 + linear + _noise(rng, level == "household" and fault, z)
    bend = (fault == "curvature" and level == "household") * (z**2 - 1)
    survey["poor"] = 1 * (rng.random(len(area)) < expit(0.5 * linear - 1 + bend))
    survey["events"] = 1 * (rng.random(len(area)) < expit(0.4 * linear - 3.5))

    se = np.resize([0.2, 0.3, 0.5], count)
    columns = {"id": np.arange(count).astype(str), "x": x, "z": 0.0, "people": 500, "se": se}
    columns["estimate"] = rng.normal(20 + 1.5 * x + effect, se)
    boxes = shapely.box(5e5 + 1e4 * column, 1e4 * row, 5e5 + 1e4 * (column + 1), 1e4 * (row + 1))
    return gpd.GeoDataFrame(columns, geometry=boxes, crs=32633), survey


def over_time(areas, seed):
    """Three rounds of direct estimates around the first, with a common trend that is no straight line."""
    rng = np.random.default_rng([seed, 1])
    rounds = [
        pd.DataFrame({"id": areas["id"], "year": year, "se": areas["se"]}).assign(
            estimate=areas["estimate"] + level + rng.normal(0, np.hypot(0.4, areas["se"]))
        )
        for year, level in ((2010, 0), (2012, 2), (2014, 1))
    ]
    return pd.concat(rounds, ignore_index=True)


def _table(areas):
    return pd.DataFrame(areas[["id", "estimate", "se"]])


def eblup(areas, survey, direct=None, **options):
    direct = _table(areas) if direct is None else direct
    return sae.fay_herriot_eblup(direct, areas, direct_area="id", area_id="id", covariates="x", replicates=0, **options)


def bayes(areas, survey, direct=None, spatial=False, covariates="x", **options):
    model = sae.Model(covariates=covariates, spatial=spatial, draws=400, splines=options.pop("splines", ()))
    if not isinstance(direct, sae.Fit):
        direct, options = (
            _table(areas) if direct is None else direct,
            options | {"direct_area": "id", "link": "identity"},
        )
    return sae.fay_herriot(direct, areas, area_id="id", model=model, **options)


def unit_level(areas, survey, outcome="y", covariates="x", **options):
    model = sae.Model(covariates=covariates, spatial=False, draws=400)
    options |= {"model": model, "design": sae.Design(cluster="cluster")}
    return sae.unit_level(survey, areas, outcome=outcome, survey_area="id", area_id="id", **options)


def with_census(function, areas, survey, outcome="y", **options):
    """The survey stands in for the census."""
    options = {"predictors": ["x", "z"], "replicates": 0, "simulations": 1, **options}
    options |= {"poverty_line": 18.0} if outcome == "y" else {}
    return function(survey, survey, areas, outcome=outcome, survey_area="id", area_id="id", **options)


def ebp(areas, survey, **options):
    options = {"transform": "none", "design": sae.Design(cluster="cluster"), "simulations": 0, **options}
    return with_census(sae.ebp, areas, survey, **options)


def indirect(areas, survey, estimator="eblup", **options):
    options |= {"predictors": ["x", "z"], "population": "people", "replicates": 0, "estimator": estimator}
    return sae.indirect(survey, areas, outcome="y", survey_area="id", area_id="id", **options)
