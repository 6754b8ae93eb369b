"""What the specifications of all Bayesian estimators share."""

from abc import abstractmethod
from collections.abc import Callable
from dataclasses import dataclass

from ...estimation import works
from ...estimation.estimator import MethodText, Refittable
from ...estimation.inputs import Inputs
from ...messages import Notes, some_of, tr
from ...population.cells import URBAN
from ...results.fit import Fit
from ...results.mix import weighs_bands_alike
from ...work import SILENT, Progress
from ..engines.onethread import on_one_thread
from ..engines.posterior import Posterior
from ..engines.sampling import Sampling, sample
from ..model.description import Model
from ..model.priors import SdPrior

DRAWS_PER_FOLD = 400


@dataclass(frozen=True, eq=False)
class Unsampled:
    """A model description, and the way from its posterior to a fit."""

    model: Model
    sampling: Sampling
    notes: Notes
    to_fit: Callable[[Posterior, Progress], Fit]


class AreaEstimator(Refittable):
    """A Bayesian model of areas, whose description can be had without sampling it."""

    @abstractmethod
    def unsampled(self, data: Inputs, progress: Progress = SILENT) -> Unsampled: ...

    @on_one_thread()
    def estimate(self, data: Inputs, progress: Progress = SILENT) -> Fit:
        margin = 0.15 if data.covariate_rasters else 0.02  # for reading pixels before, and predicting them after
        found = self.unsampled(data, progress.part(0, margin))
        data.forewarn(found.notes)
        posterior = sample(found.model, found.sampling, progress.part(margin, 0.9 - margin))
        found.notes.extend(posterior.notes)
        return found.to_fit(posterior, progress.part(0.9 - margin, 1))


def describe_groups(fit: Fit, text: MethodText, *, by_ground: bool = False) -> None:
    """How a model's groups were weighed in their area."""
    groups = [name for name in fit.group_fields if name != fit.time_field]
    if weighs_bands_alike(fit):
        text.say(tr("The age bands were estimated separately. Where they are combined, each has the same weight."))
        groups = [name for name in groups if name == URBAN]
    if groups:
        sentence = (
            tr("The groups by {names} were estimated separately, then combined by land area.")
            if by_ground
            else tr("The groups by {names} were estimated separately, then combined by population.")
        )
        text.say(sentence.format(names=some_of(groups)))


def describe_prior(prior: SdPrior | None, text: MethodText) -> None:
    if prior is None:
        sentence = tr("The spreads of the random effects had gamma priors, which rule out a spread of 0 ({source}).")
        text.say(sentence.format(source=text.cite(works.CHUNG)))
        return
    sentence = tr("Priors penalised complexity ({source}), with P(sigma > {sigma_u:g}) = {sigma_alpha:g}.")
    text.say(sentence.format(source=text.cite(works.SIMPSON), sigma_u=prior.upper, sigma_alpha=prior.chance))
