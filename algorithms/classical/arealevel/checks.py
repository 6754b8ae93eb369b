"""Whether an area-level model fits: Brown's test, its residuals, the variance between areas, and Moran's I."""

from typing import Any

import numpy as np
from scipy.special import chdtrc

from ...arithmetic import varies
from ...geography.graph import Graph
from ...messages import Notes, tr
from ...results import teststatistics
from ...results.modelchecks import SIGNIFICANT, Check, ModelChecks, ResidualLevel, Residuals, ResidualShape
from ...results.residuals import residuals_of
from ...results.teststatistics import MOST_FOR_SHAPIRO
from ...tables.areas import Areas
from .independent import IndependentModel, Precision, Solution
from .observed import Observed
from .robust import RobustModel
from .spatial import SpatialModel
from .temporal import TemporalModel


def check_residuals(
    observed: Observed, areas: Areas, model: IndependentModel, solution: Solution, precision: Precision, intercept: bool
) -> tuple[ModelChecks, np.ndarray]:
    """Each residual is divided by its own standard deviation under the model. Also gives each area's, or NaN."""
    used, noise = observed.used, observed.noise
    sampled, area = np.unique(observed.area[used], return_inverse=True)
    synthetic, levels = solution.synthetic[used], []
    residual = observed.values - synthetic

    def pooled(values: np.ndarray, variance: np.ndarray) -> np.ndarray:
        return np.asarray(np.bincount(area, values / variance) / np.bincount(area, 1 / variance))

    spread = model.effect_variance(solution)[used]
    if solution.rho:  # the variance of spatial effects is no parameter, but their predictions show it
        spread = np.full(
            len(area), max(np.mean((solution.effect**2 + precision.conditional)[used]) - solution.passing, 0)
        )
    own = noise + solution.passing
    weight = 1 / (own * np.bincount(area, 1 / own)[area])
    variance = pooled(spread, own) + np.bincount(area, weight**2 * noise)
    if isinstance(model, TemporalModel):
        by_time = np.zeros((len(sampled), len(model.lags)))
        by_time[area, observed.time[used]] = weight
        variance += solution.passing * np.sum(by_time @ solution.persistence**model.lags * by_time, axis=1)
        left = noise - precision.conditional[used]
        scores = (residual - solution.effect[used]) / np.sqrt(np.where(left > 0, left, np.nan))
        levels.append(residuals_of(ResidualLevel.CELL, scores, synthetic, np.sqrt(noise)))

    area_noise, ids = 1 / np.bincount(area, 1 / noise), [areas.ids[place] for place in sampled]
    cases = np.bincount(area, observed.shown["n_obs"].to_numpy(float)[used]) if "n_obs" in observed.shown else None
    scores, axes = pooled(residual, own) / np.sqrt(variance), (pooled(synthetic, own), np.sqrt(area_noise))
    shape = ResidualShape.FREE if isinstance(model, RobustModel) else ResidualShape.NORMAL
    levels.append(residuals_of(ResidualLevel.AREA, scores, *axes, shape, ids=ids, cases=cases))

    columns = np.column_stack([pooled(column, noise) for column in model.columns[used].T])
    statistics = teststatistics.area_variance_q(pooled(residual, noise) / np.sqrt(area_noise), columns, area_noise)
    if intercept and observed.times is None:
        statistics += teststatistics.adjusted_r2(observed.values, columns, noise)
    spatial = isinstance(model, SpatialModel) or (isinstance(model, TemporalModel) and model.is_spatial)
    by_area = np.full(len(areas), np.nan)
    by_area[sampled] = scores
    return ModelChecks.of(levels, statistics, spatial=spatial), by_area


def check_fit(observed: Observed, solution: Solution, mse: np.ndarray, notes: Notes) -> dict[str, Any]:
    """The textbook's diagnostics on the model's scale, told in the log."""
    used = observed.used
    gap = observed.values - solution.eblup[used]
    statistic = float(np.sum(gap**2 / (observed.noise + mse[used])))
    brown = {"statistic": statistic, "df": len(gap), "p": float(chdtrc(len(gap), statistic))}
    text = tr(
        "Brown's test of model against direct estimates: {statistic:.4g} on {df} degrees of freedom, p = {p:.3g}."
    )
    (notes.warn if brown["p"] < SIGNIFICANT else notes.info)(text.format(**brown))
    found: dict[str, Any] = {"brown": brown}

    for name, label, values in (
        ("residuals", tr("Standardised residuals"), gap / np.sqrt(observed.noise)),
        ("effects", tr("Area effects"), solution.effect[used]),
    ):
        found[name] = shape = _shape(values)
        if shape is not None:
            text = tr(
                "{label}: skewness {skewness:.2f}, kurtosis {kurtosis:.2f} (normal: 0 and 3), "
                "Shapiro-Wilk p = {shapiro_p:.3g}."
            )
            notes.info(text.format(label=label, **shape))
    return found


def _shape(values: np.ndarray) -> dict[str, float | None] | None:
    if len(values) < 4 or not varies(values):
        return None
    skewness, kurtosis, test = teststatistics.normality(values)
    if test.check is not Check.SHAPIRO_WILK:
        test = teststatistics.normality(values[:: -(-len(values) // MOST_FOR_SHAPIRO)])[-1]
    return {"skewness": skewness.value, "kurtosis": kurtosis.value, "shapiro_w": test.value, "shapiro_p": test.p}


def report_checks(
    checks: ModelChecks, by_area: np.ndarray, graph: Graph | None, seed: int, notes: Notes
) -> dict[str, Any]:
    """Tell what the report's plots will show, and work out Moran's I."""
    if any(map(_is_not_normal, checks.levels)):
        text = tr(
            "The model's residuals are not normal. Look for outliers in the Q-Q plots under “Model checks” in the "
            "report, or try another scale."
        )
        notes.warn(text)
    among = ~np.isnan(by_area)
    for moran in teststatistics.morans_i(by_area[among], graph, among, seed) if graph else ():
        found = {"statistic": moran.value, "p": moran.p}
        text = tr("Moran's I of what the covariates do not explain: {statistic:.3f}, p = {p:.3g}.").format(**found)
        if moran.is_significant and not checks.spatial:
            text += " " + tr("Neighbours are similar, so the spatial model may do better.")
        notes.info(text)
        return {"moran": found}
    return {"moran": None}


def _is_not_normal(residuals: Residuals) -> bool:
    return any(residuals.is_doubted_by(each) for each in residuals.statistics if each.check.is_of_normality)
