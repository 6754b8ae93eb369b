"""The statistics that check a model. Each function gives none where the data are too few to tell."""

import numpy as np
from scipy.special import chdtrc, expit, fdtrc, stdtr

from ..arithmetic import weighted_means
from ..geography.graph import Graph
from .modelchecks import Check, Statistic

MOST_FOR_SHAPIRO = 5000
PERMUTATIONS = 999
_NEGLIGIBLE = 1e-12  # as a share of a sum of squares


def normality(values: np.ndarray) -> list[Statistic]:
    """The moment ratios, with the test of Shapiro and Wilk or, beyond its range, that of Jarque and Bera."""
    from scipy.stats import shapiro  # slow to import

    standard = (values - values.mean()) / values.std()
    squares = standard**2
    skewness, kurtosis = float(squares @ standard / len(values)), float(squares @ squares / len(values))
    if len(values) <= MOST_FOR_SHAPIRO:
        test = Statistic(Check.SHAPIRO_WILK, *map(float, shapiro(standard)))
    else:
        statistic = len(values) / 6 * (skewness**2 + (kurtosis - 3) ** 2 / 4)
        test = Statistic(Check.JARQUE_BERA, statistic, float(chdtrc(2, statistic)))
    return [Statistic(Check.SKEWNESS, skewness), Statistic(Check.KURTOSIS, kurtosis), test]


def outlier(values: np.ndarray) -> list[Statistic]:
    """The test of Grubbs (1950): the furthest value's t against all the others, with Bonferroni's p."""
    count, gaps = len(values), values - values.mean()
    own = float(np.max(gaps**2)) * count / (count - 1)
    t = float(np.sqrt(own * (count - 2) / max(float(gaps @ gaps) - own, _NEGLIGIBLE * own)))
    return [Statistic(Check.OUTLIER, t, float(min(2 * count * stdtr(count - 2, -t), 1)))]


def curvature(values: np.ndarray, prediction: np.ndarray) -> list[Statistic]:
    """The F test of the prediction's square, in a regression of the residuals on the prediction (Ramsey 1969)."""
    line = (prediction - prediction.mean()) / prediction.std()
    bend = line**2 - 1
    bend -= line * (line @ bend) / len(line)
    left = values - values.mean() - line * (line @ values) / len(line)
    if bend @ bend < 1e-9 * len(line):  # the prediction has two values
        return []
    explained = (bend @ left) ** 2 / (bend @ bend)
    return _f_test(Check.CURVATURE, explained, 1, left @ left - explained, len(values) - 3)


def equal_spread(values: np.ndarray, place: np.ndarray) -> list[Statistic]:
    """The test of Breusch and Pagan, in Koenker's (1981) form: n R2 of the squared residuals on their places."""
    squares, line = values**2 - np.mean(values**2), place - place.mean()
    if squares @ squares <= _NEGLIGIBLE * np.sum(values**4):
        return []
    statistic = float(len(values) * (squares @ line) ** 2 / (squares @ squares * (line @ line)))
    return [Statistic(Check.EQUAL_SPREAD, statistic, float(chdtrc(1, statistic)))]


def area_variance_f(values: np.ndarray, columns: np.ndarray, area: np.ndarray, weight: np.ndarray) -> list[Statistic]:
    """The F test of a level for each area, beside the ``columns``, which include the intercept."""
    area, root = np.unique(area, return_inverse=True)[1], np.sqrt(weight)
    data = np.column_stack([_scaled(columns), values])
    means = np.column_stack([weighted_means(each, area, weight) for each in data.T])
    whole, within = data * root[:, None], (data - means[area]) * root[:, None]
    least = 1e-9 * np.linalg.norm(root)
    total, rank = _least_squares(whole[:, :-1], whole[:, -1], least)
    left, rank_within = _least_squares(within[:, :-1], within[:, -1], least)
    rank_within += len(means)
    return _f_test(Check.AREA_VARIANCE_F, total - left, rank_within - rank, left, len(values) - rank_within)


def area_variance_q(scores: np.ndarray, columns: np.ndarray, variance: np.ndarray) -> list[Statistic]:
    """Cochran's Q, as in Datta, Hall and Mandal (2011). ``scores`` are the areas' values over their sampling errors."""
    statistic, rank = _least_squares(_scaled(_scaled(columns) / np.sqrt(variance)[:, None]), scores)
    if len(scores) <= rank:
        return []
    return [Statistic(Check.AREA_VARIANCE_Q, statistic, float(chdtrc(len(scores) - rank, statistic)))]


def adjusted_r2(values: np.ndarray, columns: np.ndarray, variance: np.ndarray) -> list[Statistic]:
    """That of least squares, and that of Lahiri and Suntornchost (2015), which takes the sampling ``variance`` off.

    With mean squares MSE and MST, leverages h, and g(x, D) = 2x / (1 + exp(2D / x)), which is x - D kept above 0:

        R2 = 1 - g(MSE, sum (1 - h) D / (m - p)) / g(MST, mean D)
    """
    basis = _basis(_scaled(columns))
    freedom = len(values) - basis.shape[1]
    if basis.shape[1] < 2 or freedom < 1 or not np.ptp(values) > 0:
        return []
    total = values.var(ddof=1)
    left = max(np.sum((values - basis @ (values @ basis)) ** 2) / freedom, _NEGLIGIBLE * total)
    noise = (1 - np.sum(basis**2, axis=1)) @ variance / freedom
    found = [Statistic(Check.ADJUSTED_R2, float(1 - left / total))]
    if (of_total := total * expit(-2 * variance.mean() / total)) > _NEGLIGIBLE * total:
        found.append(Statistic(Check.FAY_HERRIOT_R2, float(1 - left * expit(-2 * noise / left) / of_total)))
    return found


def spatial_lag(values: np.ndarray, graph: Graph, among: np.ndarray) -> np.ndarray:
    """The mean of each area's neighbours ``among`` those that have the values; NaN if it has none."""
    adjacency = graph.adjacency()[among][:, among]
    degree = np.asarray(adjacency.sum(axis=1)).ravel()
    return np.asarray(adjacency @ values / np.where(degree > 0, degree, np.nan))


def morans_i(values: np.ndarray, graph: Graph, among: np.ndarray, seed: int) -> list[Statistic]:
    """With row-standardised weights on the areas ``among``. ``p`` is the chance of as large a value, by shuffling."""
    adjacency = graph.adjacency()[among][:, among]
    degree = np.asarray(adjacency.sum(axis=1)).ravel()
    centred = values - values.mean()
    if not degree.any() or not centred.any():
        return []
    scale = len(values) / (np.count_nonzero(degree) * (centred @ centred))

    def measure(orders: np.ndarray) -> np.ndarray:
        return np.asarray(scale / np.maximum(degree, 1) @ (orders * (adjacency @ orders)))

    statistic, random = float(measure(centred[:, None])[0]), np.random.default_rng(seed)
    batches = np.array_split(np.arange(PERMUTATIONS), 9)
    shuffled = (random.permuted(np.tile(centred, (len(batch), 1)), axis=1).T for batch in batches)
    larger = sum(int((measure(orders) >= statistic - _NEGLIGIBLE).sum()) for orders in shuffled)
    return [Statistic(Check.MORAN, statistic, (1 + larger) / (1 + PERMUTATIONS))]


def _f_test(check: Check, explained: float, terms: int, left: float, freedom: int) -> list[Statistic]:
    if min(terms, freedom) < 1 or not left > _NEGLIGIBLE * abs(explained):
        return []
    statistic = float(max(explained, 0) / terms / (left / freedom))
    return [Statistic(check, statistic, float(fdtrc(terms, freedom, statistic)))]


def _scaled(columns: np.ndarray) -> np.ndarray:
    """So that no column's unit decides the rank."""
    size = np.abs(columns).max(axis=0)
    return np.asarray(columns / np.where(size > 0, size, 1))


def _basis(columns: np.ndarray, least: float = 1e-9) -> np.ndarray:
    vectors, sizes, _ = np.linalg.svd(columns, full_matrices=False)
    return vectors[:, sizes > least]


def _least_squares(columns: np.ndarray, values: np.ndarray, least: float = 1e-9) -> tuple[float, int]:
    """The residual sum of squares, and the rank."""
    basis = _basis(columns, least)
    return float(np.sum((values - basis @ (values @ basis)) ** 2)), basis.shape[1]
