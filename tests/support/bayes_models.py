"""Model descriptions for the answer keys, and made-up ones of any size."""

import numpy as np
import pandas as pd
from scipy.spatial import Delaunay
from scipy.special import expit, logit

from smallarea.algorithms.bayes.engines.hmc.target import Problem, Target
from smallarea.algorithms.bayes.model.description import FixedEffects, Model
from smallarea.algorithms.bayes.model.likelihoods import (
    BetaBinomial,
    Binomial,
    Gaussian,
    KnownVariance,
    Mixture,
    NegativeBinomial,
    Poisson,
)
from smallarea.algorithms.bayes.model.observation import ObservationMatrix
from smallarea.algorithms.bayes.model.terms import bym2, independent
from smallarea.algorithms.geography.graph import Graph
from smallarea.algorithms.links import Link
from smallarea.algorithms.work import SILENT
from support.reference import shared_frame


def read_graph(folder, ids):
    edges = shared_frame(f"data/{folder}/edges.csv")
    return Graph.of_pairs(len(ids), np.column_stack([ids.get_indexer(edges[end]) for end in ("from", "to")]))


def direct_likelihoods(matrix, estimate, se):
    """Logit-normal rows, and binomial ones for shares of exactly 0 or 1."""
    estimate, se = np.asarray(estimate), np.asarray(se)
    inner, edge = (estimate > 0) & (estimate < 1) & (se > 0), np.isin(estimate, (0, 1))
    share, error = estimate[inner], se[inner]
    trials = np.full(edge.sum(), np.median(share * (1 - share) / error**2))
    normal = KnownVariance(matrix.take(inner), logit(share), (error / (share * (1 - share))) ** 2, Link.LOGIT)
    return normal, Binomial(matrix.take(edge), estimate[edge] * trials, trials)


def zambia(key, precision=1, mixture=False):
    """The model of a key, and the matrix from its cells to districts."""
    areas, clusters = shared_frame("data/zambia_sim/districts.csv"), shared_frame("data/zambia_sim/clusters.csv")
    ids, count = pd.Index(areas.district), len(areas)
    parent, provinces = pd.factorize(areas.province)
    groups = 2 if key in ("betabinomial_stratified", "unit_disaggregation_mrp") else 1
    area, urban = np.tile(np.arange(count), groups), np.repeat(np.arange(groups), count)
    share = np.r_[1 - areas.urban_share, areas.urban_share] if groups == 2 else np.ones(count)
    names = () if key in ("fh_iid", "betabinomial") else ("wealth", "urban")[:groups]
    fixed = FixedEffects(names, np.column_stack([areas.wealth.to_numpy()[area], urban])[:, : len(names)])
    effect = independent("area", area, count) if key == "fh_iid" else bym2("area", area, read_graph("zambia_sim", ids))

    level = "province" if "disaggregation" in key else "district"
    rows = shared_frame(f"data/zambia_sim/direct_{level}.csv") if key.startswith("fh") else clusters
    place, group = rows["id" if key.startswith("fh") else level], clusters.urban.to_numpy() if groups == 2 else 0
    if level == "province":
        people = areas.population.to_numpy()[area] * share
        matrix = ObservationMatrix.of_parents(
            provinces.get_indexer(place) * groups + group, parent[area] * groups + urban, people
        )
    else:
        matrix = ObservationMatrix.of_cells(ids.get_indexer(place) + count * group, len(area))

    if key.startswith("fh"):
        likelihoods = direct_likelihoods(matrix, rows.estimate, rows.se / precision)
    elif key == "negative_binomial":
        likelihoods = (NegativeBinomial(matrix, rows["count"], rows.exposure),)
    else:
        likelihoods = (BetaBinomial(matrix, rows.events, rows.trials),)
    if mixture:
        likelihoods = (Mixture.of_averaged(likelihoods[0], np.arange(len(rows)), area),)
    link = Link.LOG if key == "negative_binomial" else Link.LOGIT
    return Model(link, fixed, (effect,), likelihoods), share[:, None] * np.eye(count)[area]


def kenya(indicator, precision=1):
    """Constituencies from published county figures, whose errors are divided by ``precision``."""
    areas, rows = shared_frame("data/kenya/constituencies.csv"), shared_frame("data/kenya/county_direct.csv")
    rows, names = rows[rows.indicator == indicator], ("log_lights", "log_density")
    matrix = ObservationMatrix.of_parents(
        rows.county_id - 1, areas.county_id.to_numpy() - 1, areas.population.to_numpy()
    )
    effect = bym2("area", np.arange(len(areas)), read_graph("kenya", pd.Index(areas.constituency_id)))
    likelihoods = direct_likelihoods(matrix, rows.estimate, rows.se / precision)
    return Model(Link.LOGIT, FixedEffects(names, areas[list(names)]), (effect,), likelihoods)


def made_up_map(count, rng):
    """Random points in the unit square, and a graph like a real map's."""
    points = rng.random((count, 2))
    corners = Delaunay(points).simplices
    pairs = np.vstack([corners[:, [0, 1]], corners[:, [1, 2]], corners[:, [0, 2]]])
    short = np.linalg.norm(points[pairs[:, 0]] - points[pairs[:, 1]], axis=1) < 3 / np.sqrt(count)
    return points, Graph.of_pairs(count, pairs[short])


def made_up(count, unit_level=False, *, sigma=0.5, phi=0.6, level=-0.8, se=0.3, rho=0.05, parents=0, seed=1):
    """A BYM2 model of shares with one covariate: a direct estimate, or six clusters, per area or per parent."""
    rng = np.random.default_rng(seed)
    points, graph = made_up_map(count, rng)
    waves = rng.normal(size=(2, 200)) * np.geomspace(2, np.sqrt(count), 200)
    smooth = np.cos(points @ waves + rng.uniform(0, 2 * np.pi, 200)).sum(axis=1) / 10
    covariate = rng.normal(size=count)
    effect = sigma * (np.sqrt(phi) * smooth + np.sqrt(1 - phi) * rng.normal(size=count))
    truth = expit(level + 0.3 * covariate + effect)
    places = parents or count
    rows = rng.integers(places, size=6 * count) if unit_level else np.arange(places)
    if parents:
        parent = np.linalg.norm(points[:, None] - points[:parents], axis=2).argmin(axis=1)
        matrix = ObservationMatrix.of_parents(rows, parent, rng.lognormal(size=count))
    else:
        matrix = ObservationMatrix.of_cells(rows, count)
    mean = matrix.means(truth[None])[0]
    if unit_level:
        trials = rng.integers(10, 31, len(rows))
        chance = rng.beta(mean * (1 / rho - 1), (1 - mean) * (1 / rho - 1)) if rho else mean
        data = BetaBinomial(matrix, rng.binomial(trials, chance), trials)
    else:
        error = se * rng.lognormal(0, 0.4, places)
        data = KnownVariance(matrix, rng.normal(logit(mean), error), error**2, Link.LOGIT)
    return Model(
        Link.LOGIT, FixedEffects(("x",), covariate[:, None]), (bym2("area", np.arange(count), graph),), (data,)
    )


def grouped(family, count=24, groups=3, parents=0, *, mixture=False, mixed=False, seed=2):
    """Areas by groups, with BYM2, group and area-by-group terms, on a map in two pieces with an island."""
    rng = np.random.default_rng(seed)
    edges = made_up_map(count - 4, rng)[1].edges
    graph = Graph.of_pairs(count, np.vstack([edges, [[count - 4, count - 3], [count - 3, count - 2]]]))
    cells = np.arange(count * groups)
    area, group = np.divmod(cells, groups)
    covariate = rng.normal(size=count)[area]
    link = {Poisson: Link.LOG, NegativeBinomial: Link.LOG, Gaussian: Link.IDENTITY}.get(family, Link.LOGIT)
    noise = 0.4 * rng.normal(size=count)[area] + 0.2 * rng.normal(size=len(cells))
    truth = link.invert(-1 + 0.3 * covariate + 0.2 * group + noise)

    def observe(matrix):
        mean, size = matrix.means(truth[None])[0], rng.integers(1, 30, len(matrix))
        if family is KnownVariance:
            return family(matrix, rng.normal(logit(mean), size**-0.5), 1 / size, link)
        if family is Gaussian:
            return family(matrix, rng.normal(mean, size**-0.5), size)
        return family(matrix, rng.poisson(size * mean) if link is Link.LOG else rng.binomial(size, mean), size)

    likelihoods = []
    if mixed or not parents:
        likelihoods.append(observe(ObservationMatrix.of_cells(rng.choice(cells, 2 * len(cells)), len(cells))))
    if parents:
        cluster, own_group = np.divmod(np.arange(10 * parents * groups), groups)
        parent_of_cell, people = area * parents // count * groups + group, rng.lognormal(size=len(cells))
        coarse = observe(ObservationMatrix.of_parents(cluster % parents * groups + own_group, parent_of_cell, people))
        likelihoods.append(Mixture.of_averaged(coarse, cluster, area) if mixture else coarse)
    terms = (
        bym2("area", area, graph),
        independent("cell", cells, len(cells)),
        independent("level", group, groups),
    )
    return Model(link, FixedEffects(("x",), covariate[:, None]), terms, tuple(likelihoods))


def target_and_point(model, columns):
    problem, rng = Problem(model), np.random.default_rng(0)
    field = problem.field
    start = field.start[:, None]
    values = field.values(start)
    target = Target(problem, problem.guide.first_expansion(values), field.scales(values)[0][:, 0], SILENT)
    free = start + 0.15 * rng.normal(size=(len(start), columns))
    return problem, target, rng.normal(size=(problem.latent_count, columns)), free


def assert_gradient_is_right(model):
    _, target, white, free = target_and_point(model, 1)
    position, count = np.vstack([white, free]), len(white)
    # Some random directions of the field, then each hyperparameter alone.
    directions = np.zeros((len(position), 4 + len(free)))
    directions[:count, :4], directions[count:, 4:] = np.random.default_rng(1).normal(size=(count, 4)), np.eye(len(free))
    above, below = (target(*np.split(position + step * directions, [count])).log_density for step in (1e-5, -1e-5))
    slopes = target(white, free, with_density=False).gradient[:, 0] @ directions
    np.testing.assert_allclose(slopes, (above - below) / 2e-5, rtol=2e-3, atol=5e-3)
