"""How a design compares with a simple random sample: design effects and effective sample sizes."""

from dataclasses import replace

import numpy as np

from ..arithmetic import ROUNDING, divide
from .design import Design
from .domains import Domains, sum_by
from .outcomes import Outcome


def count_cases(domains: Domains, outcome: Outcome) -> np.ndarray:
    """The unweighted cases behind each estimate: the trials of a share, otherwise the rows."""
    return domains.sample_total(outcome.trials).astype(np.int64) if outcome.counts_cases else domains.n_rows


def simple_variance(domains: Domains, outcome: Outcome, estimate: np.ndarray) -> np.ndarray:
    """The variance that as many cases would give if drawn at random, with replacement."""
    if outcome.counts_cases:
        spread = estimate * (1 - estimate)
    else:
        residual = outcome.values - domains.on_rows(estimate) * outcome.trials
        weight = domains.total(np.ones(len(residual)))
        spread = divide(domains.total(residual**2) * weight, domains.total(outcome.trials) ** 2)
        spread[spread <= (ROUNDING * estimate) ** 2] = 0
    return divide(spread, count_cases(domains, outcome) - 1)


def effect_beyond_clusters(design: Design, domain: np.ndarray, outcome: Outcome) -> float:
    """The domains' variances by the design's own method, over those that its clusters alone would give."""
    domains, by_clusters = (Domains(each, domain, domain.max() + 1) for each in (design, replace(design, method=None)))
    own, alone = (
        divide(each.ratio(outcome.values, outcome.trials)[1], each.variance_ratio) for each in (domains, by_clusters)
    )
    # A variance falls as the clusters grow in number, and is measured with one fewer degrees of freedom.
    weight = np.where((own > 0) & (alone > 0), domains.n_clusters * (domains.n_clusters - 1.0), 0)
    return float(divide(np.nansum(weight * own), np.nansum(weight * alone)))


def cluster_skewness(domains: Domains, values: np.ndarray, trials: np.ndarray) -> float:
    """Of the clusters' weighted residuals, averaged over the domains by how well each measures it.

    A domain's own would mislead: it is lowest when the sample has missed the long tail.
    """
    mean, domain = divide(domains.total(values), domains.total(trials)), domains.clusters.domain
    residual = domains.cluster_totals(values - domains.on_rows(mean) * trials)
    squares, cubes = (sum_by(domain, residual**power, domains.count) for power in (2, 3))
    varied = (domains.n_clusters > 2) & (squares > (ROUNDING * domains.total(np.abs(values))) ** 2)
    if not varied.any():
        return 0.0
    count = domains.n_clusters[varied].astype(float)
    skewness = cubes[varied] / squares[varied] ** 1.5 * count * np.sqrt(count - 1) / (count - 2)
    return float(np.average(skewness, weights=(count - 2) * (count + 1) * (count + 3) / (count * (count - 1))))


def expected_effective_size(domains: Domains, outcome: Outcome) -> np.ndarray:
    """A share's effective sample size from its weights and cluster sizes, for when its own variance is no guide.

    Kish's size, lowered for cases that are alike within clusters (Gabler, Häder and Lahiri 1999).
    """
    cells = domains.clusters
    weight = domains.cluster_totals(outcome.trials)
    squares = domains.cluster_totals(domains.design.weight * outcome.trials)
    share = divide(domains.cluster_totals(outcome.values), weight)
    # Where no domain has two clusters, the spread between domains has to stand in, and errs towards caution.
    pool = cells.domain if (domains.n_clusters > 1).any() else np.zeros_like(cells.domain)
    alike = _correlation_within_clusters(share, weight, squares, pool)
    spread = sum_by(cells.domain, (1 - alike) * squares + alike * weight**2, domains.count)
    return divide(domains.total(outcome.trials) ** 2, spread)


def _correlation_within_clusters(share: np.ndarray, weight: np.ndarray, squares: np.ndarray, pool: np.ndarray) -> float:
    """By a weighted analysis of variance of clusters within their pools; 0 if the data can't show it."""
    own_noise = squares / weight**2  # one over the cluster's effective size
    pool_weight = sum_by(pool, weight)[pool]
    free = weight * (1 - weight / pool_weight)
    room_within = (weight * (1 - own_noise)).sum()
    if not free.sum() > 0 or not room_within > 0:
        return 0.0
    within = (weight * share * (1 - share)).sum() / room_within
    gap = share - sum_by(pool, weight * share)[pool] / pool_weight
    between = ((weight * gap**2).sum() - within * (free * own_noise).sum()) / free.sum()
    return float(between / (between + within)) if between > 0 else 0.0
