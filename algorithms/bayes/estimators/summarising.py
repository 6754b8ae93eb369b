"""From a posterior to what its fit keeps for the report's plots.

The engines draw a BYM2 effect b whole. Given b and the spatial share phi, its spatial part has the mean

    phi G [(1 - phi) I + phi G]^-1 b  =  phi [(1 - phi) Q + phi I]^-1 C b

where Q is the structure's precision, G its covariance, and C centres each connected part of the map.
"""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ...links import Link
from ...messages import Notes
from ...results.modelsummary import AreaEffects, CovariateRise, ModelSummary, SmoothedErrors, counted, kept
from ...tables.areas import Areas
from ...tables.covariates import Covariates
from ..engines.posterior import Posterior
from ..model.banded import Banded, Strips
from ..model.description import Model
from ..model.quasi import QuasiLikelihood
from ..model.terms import AREA, SIZE, Term
from .directclusters import DirectClusters
from .directdata import DirectData

_SHARE_CLASSES = 5  # the draws in one class of phi share a solve
_LEAST_SHARE = 1e-6


def summarise_areas(
    posterior: Posterior,
    areas: Areas,
    covariates: Sequence[str],
    sample: pd.DataFrame,
    scale: float,
    errors: SmoothedErrors | None = None,
) -> ModelSummary:
    """``sample`` has ``n_obs`` for the areas, and then again for each further group and time.

    ``scale`` restores the outcome's unit. ``covariates`` are fields of the areas.
    """
    model, terms = posterior.model, {term.name: term for term in posterior.model.terms}
    whole = sum(_by_area(terms[name], posterior) for name in (AREA, SIZE) if name in terms)
    spatial = _spatial_part(terms[AREA], posterior) if terms[AREA].share else np.zeros(len(areas))
    cases = np.nan_to_num(np.asarray(sample.get("n_obs", np.zeros(len(areas))), float))
    effects = AreaEffects(
        counted(cases.reshape(-1, len(areas)).max(axis=0)),
        tuple(areas.ids),
        kept(scale * (whole - spatial), 4),
        kept(scale * spatial, 4) if terms[AREA].share else (),
    )
    area = terms[AREA].design.indices
    given = {name: areas.table.numbers(name, Notes())[area] for name in covariates if name in model.fixed.names}
    return ModelSummary(errors, effects, rises=rises_of(model, given))


def rises_of(model: Model, given: dict[str, np.ndarray] | None = None) -> tuple[CovariateRise, ...]:
    """A covariate with a curve has no one odds ratio."""
    if model.link is not Link.LOGIT:
        return ()
    terms = {term.name for term in model.terms}
    rises = CovariateRise.of_each(Covariates(model.fixed.names, model.fixed.values), given)
    return tuple(each for each in rises if f"spline({each.name})" not in terms)


def _by_area(term: Term, posterior: Posterior) -> np.ndarray:
    """The mean effect of a term with a coefficient for each area, less what it has without any data."""
    mean = posterior.effects[term.name].mean(axis=0, dtype=float)
    if term.drift is not None:
        mean -= np.mean(term.sd_in(posterior.hyperparameters) ** 2) * term.drift
    return _factors(term) * mean


def _factors(term: Term) -> np.ndarray:
    factors = np.zeros(term.structure.size)
    factors[term.design.indices] = term.design.data
    return factors


def _spatial_part(term: Term, posterior: Posterior) -> np.ndarray:
    assert term.share is not None  # nosec B101
    shares, draws = posterior.hyperparameters[term.share.name], posterior.effects[term.name]
    strips, constraints = Strips(term.structure.precision), term.structure.constraints
    total = np.zeros(term.structure.size)
    classes = np.array_split(np.argsort(shares, kind="stable"), min(_SHARE_CLASSES, len(shares)))
    members = np.array([np.bincount(chosen, minlength=len(shares)) for chosen in classes], np.float32)
    for chosen, effect in zip(classes, (members @ draws).astype(float), strict=True):
        phi = max(shares[chosen].mean(), _LEAST_SHARE)
        centred = effect - constraints @ (constraints.T @ effect)
        total += phi * Banded(strips.changed(1 - phi, np.full(len(total), phi))).solve(centred)
    return _factors(term) * total / len(shares)


def smoothed_errors(data: DirectData | DirectClusters, posterior: Posterior, *, pooled: bool) -> SmoothedErrors | None:
    """None where the model takes the errors as they were given."""
    rows = data.direct.shown[data.used]
    if isinstance(likelihood := posterior.model.likelihoods[0], QuasiLikelihood):
        smoothed = data.standardisation.scale * np.sqrt(_modelled_variances(likelihood, posterior))
    elif pooled:
        smoothed = data.direct.se[data.used]
    else:
        return None
    raw = rows["direct_se"].to_numpy(float)
    known = np.isfinite(raw + smoothed)
    cases = np.asarray(rows.get("n_obs", np.zeros(len(rows))), float)
    return SmoothedErrors(counted(cases[known]), kept(raw[known], 4), kept(smoothed[known], 4))


def _modelled_variances(likelihood: QuasiLikelihood, posterior: Posterior) -> np.ndarray:
    """D V(mu) / W in the terms of model/quasi.py, where 1 / D has its mean given the spread of the place's clusters."""
    typical, spread = (np.median(posterior.hyperparameters[each.name]) for each in likelihood.hyperparameters)
    squares, freedom = likelihood.pooled_squares(typical, 1 + spread**-2.0)
    mean = likelihood.matrix.means(posterior.typical_means[None])[0]
    return squares / freedom * likelihood.variance.at(mean) / likelihood.weight
