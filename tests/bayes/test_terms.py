"""Named terms and their structures, and the spline and varying slope in both engines."""

from dataclasses import replace

import numpy as np
import pytest

from smallarea.algorithms.bayes.engines.hmc import bases
from smallarea.algorithms.bayes.engines.sampling import Engine, Sampling, sample
from smallarea.algorithms.bayes.model.knots import Knots
from smallarea.algorithms.bayes.model.likelihoods import Binomial
from smallarea.algorithms.bayes.model.spline import spline
from smallarea.algorithms.bayes.model.terms import bym2, independent, matern
from smallarea.algorithms.bayes.model.varyingslope import varying_slope
from support.bayes_models import assert_gradient_is_right, grouped, made_up, made_up_map

AREAS = np.arange(20)
POINTS, GRAPH = made_up_map(20, np.random.default_rng(0))
TERMS = {
    "independent": lambda: independent("area", AREAS, 20),
    "bym2": lambda: bym2("area", AREAS, GRAPH),
    "matern": lambda: matern("field", AREAS, Knots(np.pad(POINTS, ((0, 0), (0, 1))), 0.3, 12)),
    "spline": lambda: spline("x", POINTS[:, 0]),
}


@pytest.mark.parametrize("kind", TERMS)
def test_a_structures_rank_constraints_precision_and_root_agree(kind):
    structure = TERMS[kind]().structure
    root, contrasts, constraints = structure.root(0.3), structure.contrasts(0.3), structure.constraints.toarray()
    identity = np.eye(structure.size)
    np.testing.assert_allclose(structure.precision @ root @ root.T, identity - constraints @ constraints.T, atol=1e-7)
    np.testing.assert_allclose(structure.covary(identity, 0.3), contrasts @ contrasts.T, atol=1e-7)
    assert np.linalg.matrix_rank(contrasts) == contrasts.shape[1] == structure.rank
    assert structure.is_independent == (kind == "independent")


@pytest.mark.parametrize("second", ["independent", "matern"])
def test_two_terms_never_share_a_name_or_a_sigma(second):
    with pytest.raises(ValueError, match=r"named (area|sigma)"):
        replace(made_up(20), terms=(TERMS["bym2"](), TERMS[second]()))


def with_both(model, name="x"):
    x = model.fixed.values[:, 0]
    return replace(model, terms=(*model.terms, spline(name, x), varying_slope(name, x, model.terms[0])))


@pytest.mark.parametrize(("parents", "largest_dense"), [(0, 600), (4, 600), (0, 16)])
def test_gradient(parents, largest_dense, monkeypatch):
    monkeypatch.setattr(bases, "LARGEST_DENSE", largest_dense)
    assert_gradient_is_right(with_both(grouped(Binomial, 24, 2, parents, mixed=True)))


@pytest.mark.long
def test_both_engines_agree_on_both_terms(monkeypatch):
    pytest.importorskip("pymc")
    from smallarea.algorithms.bayes.engines.pymc import nuts

    monkeypatch.setattr(nuts, "WARM_UP", 200)
    monkeypatch.setattr(nuts, "LEAST_LENGTH", 400)
    monkeypatch.setattr(nuts, "MOST_LENGTHENINGS", 0)
    model = with_both(made_up(16), "people/km2")
    ours, theirs = (
        np.column_stack([each.means, *each.hyperparameters.values(), *each.effects.values()])
        for each in (sample(model, Sampling(2000)), sample(model, Sampling(1600, 1, Engine.PYMC)))
    )
    assert (abs(ours.mean(axis=0) - theirs.mean(axis=0)) / theirs.std(axis=0)).max() < 0.17
    np.testing.assert_allclose(ours.std(axis=0), theirs.std(axis=0), rtol=0.2)
