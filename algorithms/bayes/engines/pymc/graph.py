"""The model description in PyMC's terms. A new prior registers with ``hyperparameter``."""

from collections.abc import Mapping
from functools import reduce, singledispatch

import numpy as np
import pymc as pm
import pytensor.tensor as pt
from numpy.polynomial import chebyshev
from pytensor.tensor import TensorVariable
from scipy.special import exprel

from ...model.description import Model
from ...model.mixing import MixingPrior
from ...model.priors import CorrelationPrior, GammaPrior, LogNormalPrior, Prior, RangePrior, SdPrior, SizePrior
from ...model.structure import Structure
from ...model.terms import Term
from .likelihoods import LinkedMeans, data, pointwise

LEVEL = "level"
_RANGE_TERMS = 32


def effect_name(term: Term) -> str:
    return f"effect_{term.name}"


def build(model: Model) -> pm.Model:
    design, precision, restore = model.fixed.standardised()
    with pm.Model(coords={"coefficient": model.coefficient_names}) as built:
        standard = pm.Flat(LEVEL, shape=1)
        if model.fixed.names:
            slopes = pm.Normal("scaled_slopes", 0, data(precision[1:] ** -0.5), shape=len(precision) - 1)
            standard = pt.concatenate([standard, slopes])
        pm.Deterministic("coefficients", data(restore) @ standard, dims="coefficient")
        values = {each.name: hyperparameter(each.prior, each.name) for each in model.hyperparameters}
        linear = data(design) @ standard
        for number, term in enumerate(model.terms):
            noise = pm.Normal(f"effect_{number}_z", shape=term.structure.size)
            effect = _coefficients(term, noise, values)
            if term.drift is not None:
                effect += term.sd_in(values) ** 2 * data(term.drift)
            effect = pm.Deterministic(f"effect_{number}", effect)
            pm.Deterministic(effect_name(term), effect)
            linear += data(term.design.toarray()) @ effect if term.index is None else effect[data(term.index)]
        field = LinkedMeans(pm.Deterministic("linear", linear), model.link)
        pm.Deterministic("mean", field.mean)
        for number, likelihood in enumerate(model.likelihoods):
            pm.Potential(f"likelihood_{number}", pointwise(likelihood, field, values))
    return built


@singledispatch
def hyperparameter(prior: Prior, name: str) -> TensorVariable:
    """Add the parameter to the open model, under this name and on its natural scale."""
    raise NotImplementedError(f"{type(prior).__name__} has no PyMC form")


@hyperparameter.register
def _sd(prior: SdPrior, name: str) -> TensorVariable:
    return pm.Exponential(name, prior.rate)


@hyperparameter.register
def _gamma(prior: GammaPrior, name: str) -> TensorVariable:
    return pm.Gamma(name, prior.shape, data(prior.rate))


@hyperparameter.register
def _log_normal(prior: LogNormalPrior, name: str) -> TensorVariable:
    return pm.LogNormal(name, data(np.log(prior.median)), prior.sd)


@hyperparameter.register
def _size(prior: SizePrior, name: str) -> TensorVariable:
    return pm.Deterministic(name, pm.Exponential(f"{name}_sd", prior.rate) ** -2)


@hyperparameter.register
def _correlation(prior: CorrelationPrior, name: str) -> TensorVariable:
    return pm.Deterministic(name, pt.sigmoid(pm.Normal(f"{name}_logit", 0, prior.variance**0.5)))


@hyperparameter.register
def _range(prior: RangePrior, name: str) -> TensorVariable:
    return pm.Deterministic(name, data(prior.rate) / pm.Exponential(f"{name}_inverse", 1))


@hyperparameter.register
def _mixing(prior: MixingPrior, name: str) -> TensorVariable:
    phi = pm.Uniform(name, 0, 1)
    excess, counts = data(prior.excess), data(prior.counts)
    x = phi * excess
    gap = pt.switch(abs(x) < 1e-4, x**2 * (0.5 - x / 3), x - pt.log1p(x))  # the difference cancels near zero
    distance = pt.sqrt(pt.sum(counts * gap))
    slope = pt.sum(counts * excess * x / (1 + x)) / (2 * distance)
    farthest = np.sqrt(prior.counts @ (prior.excess - np.log1p(prior.excess)))
    mass = farthest * exprel(-prior.rate * farthest)
    pm.Potential(f"{name}_prior", pt.log(slope / data(mass)) - data(prior.rate) * distance)
    return phi


def _coefficients(term: Term, noise: TensorVariable, values: Mapping[str, TensorVariable]) -> TensorVariable:
    """From standard normal noise."""
    sd = term.sd_in(values)
    if term.range:
        return sd * _root_times(term.structure, values[term.range.name], noise)
    if term.structure.is_independent:
        return sd * noise
    # An independent share is diagonal in the same eigenvectors, so one vector serves, with no soft constraint.
    factors = term.structure.factors
    variances = reduce(np.kron, (np.ones(each.size) if each.is_independent else each.spectrum[0] for each in factors))
    phi = values[term.share.name] if term.share else 1
    effect = sd * pt.sqrt(1 - phi + phi * data(variances)) * noise
    if len(factors) == 1:
        return data(factors[0].spectrum[1]) @ effect
    for factor in factors:  # each turns the first axis, and moves it to the end
        effect = effect.reshape((factor.size, -1))
        effect = (effect if factor.is_independent else data(factor.spectrum[1]) @ effect).T
    return effect.ravel()


def _root_times(structure: Structure, range_: TensorVariable, noise: TensorVariable) -> TensorVariable:
    """The root is a Chebyshev series in log range, which spares the gradients of Bessel and Cholesky."""
    low, high = np.log(structure.range_limits)
    middle, span = (low + high) / 2, (high - low) / 2
    nodes = chebyshev.chebpts1(_RANGE_TERMS)
    roots = np.array([structure.root(np.exp(middle + span * node)).ravel() for node in nodes])
    series = np.linalg.solve(chebyshev.chebvander(nodes, _RANGE_TERMS - 1), roots).reshape(-1, structure.size)
    place = pt.clip((pt.log(range_) - data(middle)) / data(span), -1 + 1e-9, 1 - 1e-9)
    products = (data(series) @ noise).reshape((_RANGE_TERMS, structure.size))
    return pt.cos(np.arange(_RANGE_TERMS) * pt.arccos(place)) @ products
