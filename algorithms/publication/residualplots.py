"""The plots that check a model. Each has a grey band in which a sound model stays, and marks what lies outside it."""

import numpy as np
from scipy.special import betaincinv, ndtr, ndtri

from ..assessment.modelchecks import BrownRegression, MoranScatter
from ..messages import tr
from ..results.modelchecks import SIGNIFICANT, Residuals, ResidualSummary
from ..results.residuals import HISTOGRAM_REACH
from .chart import Chart, SeriesStyle, band, bars

# The chance that a sound model puts one point of a Q-Q plot outside its band, and any bin of another plot.
POINT_CHANCE, BIN_CHANCE = 0.001, 0.03

Marks = dict[SeriesStyle, tuple[np.ndarray, np.ndarray]]


def quantile_plot(summary: ResidualSummary) -> Chart:
    """The band is from the beta distribution of a rank, less what the fitted mean and variance take (Durbin 1973)."""
    size, observed = np.array(summary.quantiles.size), np.array(summary.quantiles.mean)
    count, starts = size.sum(), np.cumsum(size) - size
    expected = np.add.reduceat(ndtri((np.arange(count) + 0.625) / (count + 0.25)), starts) / size
    rank = starts + (size + 1) / 2
    lower, middle, upper = (
        ndtri(betaincinv(rank, count + 1 - rank, chance)) for chance in (POINT_CHANCE / 2, 0.5, 1 - POINT_CHANCE / 2)
    )
    share, squared_density = ndtr(middle), np.exp(-(middle**2)) / (2 * np.pi)
    narrowing = np.sqrt(1 - (1 + middle**2 / 2) * squared_density / (share * (1 - share)))
    marks = _judged(expected, observed, *(expected + narrowing * (limit - middle) for limit in (lower, upper)))
    marks[SeriesStyle.REFERENCE] = expected[[0, -1]], expected[[0, -1]]
    return Chart(tr("Expected if normal"), tr("Standardised residual"), marks)


def density_plot(summary: ResidualSummary) -> Chart:
    counts = np.array(summary.histogram)
    edges, x = (np.linspace(-HISTOGRAM_REACH, HISTOGRAM_REACH, count) for count in (len(counts) + 1, 81))
    marks = {
        SeriesStyle.BARS: bars(edges, counts / counts.sum() / np.diff(edges)),
        SeriesStyle.REFERENCE: (x, np.exp(-(x**2) / 2) / np.sqrt(2 * np.pi)),
    }
    return Chart(tr("Standardised residual"), tr("Density"), marks)


def residual_plot(residuals: Residuals, summary: ResidualSummary) -> Chart:
    marks = _binned(summary, np.array(summary.bins.mean), 0.0, 1.0)
    if points := residuals.points:
        marks[SeriesStyle.POINTS] = np.array(points.place), np.array(points.residual)
    return Chart(_place_label(residuals), tr("Standardised residual"), marks, (-1, 1))


def scale_location_plot(residuals: Residuals, summary: ResidualSummary) -> Chart:
    roots = np.array(summary.bins.root)
    marks = _binned(summary, roots, float(np.average(roots, weights=summary.bins.size)), summary.root_sd)
    if points := residuals.points:
        marks[SeriesStyle.POINTS] = np.array(points.place), np.sqrt(np.abs(points.residual))
    return Chart(_place_label(residuals), tr("Square root of the residual's size"), marks, (0.3, 1.3))


def moran_plot(moran: MoranScatter) -> Chart:
    ends, centre = np.array([moran.residual.min(), moran.residual.max()]), moran.residual.mean()
    marks = {
        SeriesStyle.REFERENCE: (ends, np.full(2, moran.lag.mean())),
        SeriesStyle.POINTS: (moran.residual, moran.lag),
        SeriesStyle.LINE: (ends, moran.lag.mean() + moran.statistic.value * (ends - centre)),
    }
    return Chart(tr("Residual of the area"), tr("Mean residual of its neighbours"), marks)


def brown_plot(brown: BrownRegression, x_label: str, y_label: str) -> Chart:
    """The band is Scheffé's, so the regression line leaves it where the test doubts the model."""
    x = np.linspace(brown.model.min(), brown.model.max(), 21)
    columns = np.column_stack([np.ones(len(x)), x - brown.model.mean()])
    freedom = len(brown.model) - 2
    critical = freedom * (SIGNIFICANT ** (-2 / freedom) - 1)  # twice that of F, with 2 degrees of freedom
    reach = np.sqrt(critical * np.sum(columns @ brown.covariance * columns, axis=1))
    expected = columns @ [brown.model.mean(), brown.expected_slope]
    marks = {
        SeriesStyle.BAND: band(x, expected - reach, expected + reach),
        SeriesStyle.REFERENCE: (x[[0, -1]], x[[0, -1]]),
        SeriesStyle.POINTS: (brown.model, brown.direct),
        SeriesStyle.LINE: (x, brown.intercept + brown.slope * x),
    }
    return Chart(x_label, y_label, marks)


def _binned(summary: ResidualSummary, means: np.ndarray, centre: float, sd: float) -> Marks:
    place, size = np.array(summary.bins.place), np.array(summary.bins.size)
    reach = ndtri(1 - BIN_CHANCE / 2 / len(size)) * sd / np.sqrt(size)
    marks = _judged(place, means, centre - reach, centre + reach)
    return marks | {SeriesStyle.LINE: (place, means), SeriesStyle.REFERENCE: (place[[0, -1]], np.full(2, centre))}


def _judged(x: np.ndarray, y: np.ndarray, lower: np.ndarray, upper: np.ndarray) -> Marks:
    outside = (y < lower) | (y > upper)
    return {
        SeriesStyle.BAND: band(x, lower, upper),
        SeriesStyle.MEANS: (x[~outside], y[~outside]),
        SeriesStyle.UNUSUAL: (x[outside], y[outside]),
    }


def _place_label(residuals: Residuals) -> str:
    if residuals.by_prediction:
        return tr("Prediction of the covariates, on the model's scale")
    return tr("Sampling error, on the model's scale")
