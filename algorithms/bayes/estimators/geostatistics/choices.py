"""The user's choices for a geostatistical model, and the description that they give."""

from dataclasses import dataclass, field
from typing import Any, cast

import numpy as np

from ....messages import InputError, Notes, rounded, tr
from ....results.fit import DEFAULT_LEVEL
from ....work import Progress
from ...engines.sampling import Engine, Sampling
from ...model.description import FixedEffects, Model
from ...model.knots import DEFAULT_KNOTS, Knots
from ...model.likelihoods import Likelihood
from ...model.priors import NuggetPrior, SdPrior
from ...model.terms import FIELD, NUGGET, independent, matern
from ..family import Family
from .places import extent_km, strays
from .pointdata import PointData

RANGE_SHARE = 0.2  # the prior's median range, as a share of the diagonal of the clusters' extent
MOST_CLUSTER_DRAWS = 100_000_000
MOST_KNOTS_IN_PYMC = DEFAULT_KNOTS


@dataclass(frozen=True)
class GeoModel:
    family: Family = Family.BINOMIAL
    predictors: tuple[str, ...] = ()  # fields of the survey
    range_km: float | None = None  # the prior's median
    nugget: bool = True
    average_nugget: bool = True  # or else pixels and areas describe the cluster whose nugget is zero
    displaced: bool = True
    knots: int = DEFAULT_KNOTS
    sd_prior: SdPrior = field(default_factory=SdPrior)  # of the field and of the nugget
    sampling: Sampling = field(default_factory=Sampling)
    level: float = DEFAULT_LEVEL

    def settings(self, described: Model) -> dict[str, Any]:
        return {
            "family": self.family.value,
            "link": self.family.link.value,
            "effect": "matern",
            "predictors": list(self.predictors),
            "range_km": knots_of(described).typical_range,
            **{name: getattr(self, name) for name in ("nugget", "average_nugget", "displaced", "knots")},
            "sigma_u": self.sd_prior.upper,
            "sigma_alpha": self.sd_prior.chance,
            "engine": self.sampling.engine.value,
            "draws": self.sampling.draws,
        }

    def describe(self, data: PointData, likelihood: Likelihood, notes: Notes, progress: Progress) -> Model:
        (sites, site), summed = data.sites(), data.summed
        self._require_room(len(sites))
        lonlat = data.lonlat[summed.parent]
        median = self.range_km or RANGE_SHARE * float(np.hypot(*extent_km(lonlat[~strays(lonlat)])))
        notes.info(tr("The prior gives the range a 50% chance of being below {km} km.").format(km=rounded(median, 3)))
        terms = [matern(FIELD, site, Knots(sites, median, self.knots, progress), self.sd_prior)]
        one_each = data.respondents.used.sum() == len(sites) and np.ptp(summed.trials) == 0
        if self.nugget and summed.family is Family.GAUSSIAN and one_each:
            notes.info(
                tr("Each cluster has one value, so the nugget can't be separated from tau. So tau includes both.")
            )
        elif self.nugget:
            terms.append(independent(NUGGET, site, len(sites), NuggetPrior(self.sd_prior.upper, self.sd_prior.chance)))
        fixed = FixedEffects(data.at_cells.names, data.at_cells.values)
        return Model(summed.family.link, fixed, tuple(terms), (likelihood,))

    def _require_room(self, clusters: int) -> None:
        if clusters * self.sampling.draws > MOST_CLUSTER_DRAWS:
            message = tr("{draws} draws of {clusters} clusters are too many for the memory. Keep {most} draws at most.")
            most = MOST_CLUSTER_DRAWS // clusters
            raise InputError(message.format(draws=self.sampling.draws, clusters=clusters, most=most))
        if self.sampling.engine is Engine.PYMC and min(clusters, self.knots) > MOST_KNOTS_IN_PYMC:
            message = tr("PyMC can hold {most} knots at most. Choose fewer, or the built-in engine.")
            raise InputError(message.format(most=MOST_KNOTS_IN_PYMC))


def knots_of(described: Model) -> Knots:
    return cast(Knots, next(term.structure for term in described.terms if term.name == FIELD))
