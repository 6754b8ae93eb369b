"""Whether an area-level model fits: Brown's test, the shape of its residuals, and Moran's I."""

from typing import Any

import numpy as np
import pandas as pd
from scipy import stats

from ...geography.graph import Graph
from ...messages import Notes, tr
from .independent import Solution
from .observed import Observed

SIGNIFICANT = 0.01
MOST_FOR_SHAPIRO = 5000
PERMUTATIONS = 999


def check_fit(
    observed: Observed, solution: Solution, mse: np.ndarray, graph: Graph | None, seed: int, notes: Notes
) -> dict[str, Any]:
    """Diagnostics on the model's scale, told in the log."""
    used = observed.used
    gap = observed.values - solution.eblup[used]
    statistic = float(np.sum(gap**2 / (observed.noise + mse[used])))
    brown = {"statistic": statistic, "df": len(gap), "p": float(stats.chi2.sf(statistic, len(gap)))}
    text = tr("Brown's test of model against direct estimates: {statistic:.4g} on {df} degrees, p = {p:.3g}.")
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
            ).format(label=label, **shape)
            if shape["shapiro_p"] < SIGNIFICANT:
                notes.warn(text + " " + tr("They are not normal. Look for outliers, or try another scale."))
            else:
                notes.info(text)

    residual = pd.Series(observed.values - solution.synthetic[used]).groupby(observed.area[used]).mean()
    among = np.isin(np.unique(observed.area), residual.index)
    found["moran"] = moran = None if graph is None else morans_i(residual.to_numpy(), graph, among, seed)
    if moran is not None:
        text = tr("Moran's I of what the covariates leave: {statistic:.3f}, p = {p:.3g}.").format(**moran)
        if moran["p"] < SIGNIFICANT and solution.rho == 0:
            text += " " + tr("Neighbours are alike, so the spatial model may do better.")
        notes.info(text)
    return found


def _shape(values: np.ndarray) -> dict[str, float] | None:
    if len(values) < 4 or not values.std() > 1e-9 * np.abs(values).max():
        return None
    standard = (values - values.mean()) / values.std()
    test = stats.shapiro(standard[:: -(-len(values) // MOST_FOR_SHAPIRO)])
    return {
        "skewness": float(np.mean(standard**3)),
        "kurtosis": float(np.mean(standard**4)),
        "shapiro_w": float(test.statistic),
        "shapiro_p": float(test.pvalue),
    }


def morans_i(values: np.ndarray, graph: Graph, among: np.ndarray, seed: int) -> dict[str, float] | None:
    """With row-standardised weights on the areas ``among``. ``p`` is the chance of as large a value, by shuffling."""
    adjacency = graph.adjacency()[among][:, among]
    degree = np.asarray(adjacency.sum(axis=1)).ravel()
    centred = values - values.mean()
    if not degree.any() or not centred.any():
        return None
    scale = len(values) / (np.count_nonzero(degree) * (centred @ centred))

    def measure(order: np.ndarray) -> float:
        return float(scale * order @ (adjacency @ order / np.maximum(degree, 1)))

    statistic, random = measure(centred), np.random.default_rng(seed)
    larger = sum(measure(random.permutation(centred)) >= statistic for _ in range(PERMUTATIONS))
    return {"statistic": statistic, "p": (1 + larger) / (1 + PERMUTATIONS)}
