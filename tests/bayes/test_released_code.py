"""The code that the first release's manual shows, word for word. Never edit the two texts."""

import re
import subprocess
import sys

import numpy as np
import pytest
from scipy.special import logit

from support.checkout import ROOT

EXTENDING_PYMC = """
import numpy as np
import pymc as pm

from smallarea.algorithms.bayes.effects import Bym2
from smallarea.algorithms.bayes.likelihoods import BetaBinomial
from smallarea.algorithms.bayes.model import FixedEffects, Model
from smallarea.algorithms.bayes.pymc_engine import pymc_model
from smallarea.algorithms.bayes.reading import Reading
from smallarea.algorithms.geography.graph import Graph
from smallarea.algorithms.links import Link

graph = Graph.of_pairs(4, [(0, 1), (1, 2), (2, 3)])
clusters = BetaBinomial(Reading.of_cells([0, 0, 1, 2, 2], 4), events=[3, 5, 9, 2, 4], trials=[20, 22, 25, 18, 20])
model = Model(Link.LOGIT, FixedEffects.none(4), (Bym2(np.arange(4), graph),), (clusters,))

with pymc_model(model) as extended:
    bias = pm.Normal("bias", 0, 0.02)
    pm.Normal("register", extended["mean"][3] + bias, 0.03, observed=0.21)
    trace = pm.sample()
"""

FAY_HERRIOT = """
data = KnownVariance(Reading.of_cells(sampled, n), logit(estimate), variance, Link.LOGIT)
model = Model(Link.LOGIT, FixedEffects(("wealth",), wealth[:, None]), (Bym2(np.arange(n), graph),), (data,))
"""

RELEASED_VARIABLES = {
    *("level", "coefficients", "sigma", "phi", "phi_prior", "rho_logit", "rho", "effect_0_z", "effect_0"),
    *("linear", "mean", "likelihood_0", "bias", "register"),
}


def run_pymc_example(code, monkeypatch):
    """With ``pm.sample`` replaced by one evaluation of the density, which needs no compiler."""
    pm, mode = pytest.importorskip("pymc"), pytest.importorskip("pytensor").compile.Mode("py", None)

    def density():
        model = pm.modelcontext(None)
        return model.compile_logp(mode=mode)(model.initial_point(0))

    monkeypatch.setattr(pm, "sample", density)
    names = {}
    exec(code, names)
    return names


def test_the_pymc_example_has_the_released_variables_and_density(monkeypatch):
    names = run_pymc_example(EXTENDING_PYMC, monkeypatch)
    assert set(names["extended"].named_vars) >= RELEASED_VARIABLES
    assert names["trace"] == pytest.approx(-65.13728446006915)  # as the release gives it


def test_todays_manual_shows_the_same_model(monkeypatch):
    page = (ROOT / "docs" / "explanation" / "pymc.md").read_text(encoding="utf-8")
    code = re.search("```python(.*?)```", page, re.DOTALL)[1]
    assert run_pymc_example(code, monkeypatch)["trace"] == run_pymc_example(EXTENDING_PYMC, monkeypatch)["trace"]


def test_the_fay_herriot_example_is_sampled():
    from smallarea.algorithms.bayes import sampling
    from smallarea.algorithms.bayes.effects import Bym2
    from smallarea.algorithms.bayes.likelihoods import KnownVariance
    from smallarea.algorithms.bayes.model import FixedEffects, Model
    from smallarea.algorithms.bayes.reading import Reading
    from smallarea.algorithms.geography.graph import Graph
    from smallarea.algorithms.links import Link

    names = {"Bym2": Bym2, "KnownVariance": KnownVariance, "FixedEffects": FixedEffects, "Model": Model, "Link": Link}
    names |= {"Reading": Reading, "np": np, "logit": logit, "n": 6, "sampled": np.arange(5), "wealth": np.arange(6.0)}
    names |= {"estimate": np.array([0.1, 0.25, 0.3, 0.45, 0.5]), "variance": np.full(5, 1e-4)}
    names["graph"] = Graph.of_pairs(6, [(area, area + 1) for area in range(5)])
    exec(FAY_HERRIOT, names)
    posterior = sampling.sample(names["model"])
    assert list(posterior.parameters().parameter) == ["intercept", "wealth", "sigma", "phi"]
    np.testing.assert_allclose(posterior.means.mean(axis=0)[:5], names["estimate"], atol=0.002)


def test_an_old_module_can_be_the_first_import():
    code = (
        "from support.checkout import register_package; register_package(); import smallarea.algorithms.bayes.effects"
    )
    subprocess.run([sys.executable, "-c", code], cwd=ROOT / "tests", check=True)
