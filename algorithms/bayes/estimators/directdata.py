"""Direct estimates as the data of a Bayesian model."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...links import Link
from ...messages import InputError, Notes, tr
from ...naming import switch, titled
from ...results.parameters import ParameterRole
from ...results.published import DirectEstimates, how_to_derive_errors
from ...tables.areas import Areas
from ...tables.remarks import coded
from ..engines.information import Observations
from ..engines.posterior import Posterior
from ..model.likelihoods import Binomial, KnownVariance, Likelihood, Poisson
from ..model.observation import ObservationMatrix

# A standard error this small beside its estimate is a zero that rounding has blurred.
_ROUNDING = 1e-10
# With fewer events in the typical area, the normal approximation on the link's scale overstates a rare outcome.
_FEW_EVENTS = 10
_RARE = 0.1


@dataclass(frozen=True)
class Standardisation:
    """Under the identity link the outcome is centred and scaled, or the priors would depend on its unit."""

    centre: float = 0.0
    scale: float = 1.0

    @classmethod
    def of(cls, values: np.ndarray, errors: np.ndarray) -> "Standardisation":
        """By the values' spread, or by their typical error if that is larger."""
        return cls(float(values.mean()), float(max(values.std(), np.median(errors))) or 1.0)

    def restore(self, means: np.ndarray) -> np.ndarray:
        return means if self == Standardisation() else self.centre + self.scale * means

    def exact_summaries(self, posterior: Posterior, level: float) -> pd.DataFrame | None:
        """Of the cells and in the outcome's unit, where the posterior has them."""
        if posterior.marginals is None:
            return None
        found = posterior.marginals.summaries(level)
        return (self.centre + self.scale * found).assign(se=self.scale * found["se"])

    def restore_parameters(self, parameters: pd.DataFrame) -> pd.DataFrame:
        """In the outcome's unit."""
        if (self.centre, self.scale) == (0, 1):
            return parameters
        restored, roles = parameters.copy(), [ParameterRole(value) for value in parameters["role"]]
        places = ["estimate", "median", "lower", "upper"]
        restored.loc[[role.in_outcome_unit for role in roles], [*places, "se"]] *= self.scale
        restored.loc[[role is ParameterRole.INTERCEPT for role in roles], places] += self.centre
        return restored


@dataclass(frozen=True, eq=False)
class DirectData:
    """Which rows of a table enter the model, and how.

    A row with a positive error is ``normal`` on the link's scale. One ``at_bound`` (a share of exactly 0 or 1, or a
    rate of 0) has no such value, but dropping it would bias every area: it enters as none or all of ``size`` cases.
    """

    direct: DirectEstimates
    link: Link
    normal: np.ndarray
    at_bound: np.ndarray
    size: np.ndarray
    standardisation: Standardisation

    @classmethod
    def of(
        cls, direct: DirectEstimates, wanted: np.ndarray, areas: Areas, notes: Notes, *, textbook: bool
    ) -> "DirectData":
        link = direct.link
        estimate, se = direct.estimate, direct.se
        given = wanted & ~np.isnan(estimate)
        at_bound = given & (link.slope(estimate) == 0)
        normal = given & ~at_bound & (se > _ROUNDING * np.abs(estimate))
        size = np.where(direct.effective_n > 0, direct.effective_n, np.nan)
        guessed = at_bound & np.isnan(size)
        if not normal.any() and (guessed.any() or not at_bound.any()):
            message = tr(
                "No row of “{table}” has both an estimate and a positive standard error, so there is nothing to fit. "
                "Check the fields of the estimate and its error."
            )
            raise InputError(message.format(table=direct.table.name) + " " + how_to_derive_errors(link))

        if guessed.any():
            size[guessed] = typical = np.median(link.slope(estimate[normal]) / se[normal] ** 2)
            text = tr(
                "Estimates of exactly 0 or 1 have no effective sample size where “{field}” is {areas}. Each was given "
                "the other rows' median, {size:.0f}. Choose the field of effective sample sizes if you have one."
            )
            notes.warn(text.format(field=areas.id_field, areas=areas.names(direct.area[guessed]), size=typical))
        if at_bound.any():
            text = tr(
                "{count} estimates of exactly 0 or 1 are used as data: they mean that none, or all, of the sample has "
                "the outcome."
            )
            notes.info(text.format(count=at_bound.sum()))
        unusable = given & ~normal & ~at_bound
        if unusable.any():
            text = tr(
                "{count} estimates have no positive standard error, and are not used: {areas}. "
                "{tool} can repair such errors."
            )
            tool = titled(tr("Direct estimates"), "smallarea.direct")
            notes.warn(text.format(count=unusable.sum(), areas=areas.names(direct.area[unusable]), tool=tool))
        if link is Link.IDENTITY:
            if direct.as_counts:
                raise InputError(
                    tr(
                        "Estimates can be read as counts only under the logit or log link. Choose one of them, or "
                        "do not read the estimates as counts."
                    )
                )
            if (estimate[unusable] == 0).any():
                notes.warn(tr("Leaving out zeros pushes all estimates up. The logit and log links can use them."))
            return cls(direct, link, normal, at_bound, size, Standardisation.of(estimate[normal], se[normal]))
        size[normal] = link.slope(estimate[normal]) / se[normal] ** 2
        events = _events_if_rare(estimate[normal | at_bound], size[normal | at_bound], link)
        if not direct.as_counts and normal.any() and events is not None:
            if textbook:
                _warn_of_rare_outcome(events, notes)
            else:
                notes.info(
                    tr("The outcome is rare, so each estimate was read as a count of events in its effective sample.")
                )
                direct = replace(direct, as_counts=True)
        return cls(direct, link, normal, at_bound, size, Standardisation())

    @property
    def used(self) -> np.ndarray:
        return self.normal | self.at_bound

    @property
    def means(self) -> np.ndarray:
        """Of the rows used, in the model's unit."""
        return (self.direct.estimate[self.used] - self.standardisation.centre) / self.standardisation.scale

    @property
    def cluster_sd(self) -> float:
        return np.nan

    def likelihoods(self, matrix: ObservationMatrix) -> tuple[Likelihood, ...]:
        """``matrix`` has an observation for each of the rows ``used``."""
        centre, scale = self.standardisation.centre, self.standardisation.scale
        found: list[Likelihood] = []
        counted = self.used if self.direct.as_counts else self.at_bound
        if (self.used & ~counted).any():
            estimate, se = (self.direct.estimate[self.normal] - centre) / scale, self.direct.se[self.normal] / scale
            value, variance = self.link.apply(estimate), (se / self.link.slope(estimate)) ** 2
            found.append(KnownVariance(matrix.take(self.normal[self.used]), value, variance, self.link))
        if counted.any():
            size, family = self.size[counted], Binomial if self.link is Link.LOGIT else Poisson
            found.append(family(matrix.take(counted[self.used]), self.direct.estimate[counted] * size, size))
        return tuple(found)

    def observations(self) -> Observations:
        """In the outcome's own unit, so that fits with other standardisations compare."""
        data = [self.direct.estimate[self.used], np.where(self.normal, self.direct.se, self.size)[self.used]]
        scale = f"direct estimates, {self.link.value}" + (", as counts" if self.direct.as_counts else "")
        return Observations(scale, np.column_stack(data), np.arange(self.used.sum()), self.standardisation.scale)

    def row_notes(self) -> np.ndarray:
        """How each row was used, where that is not the usual way."""
        texts = np.where(self.normal & self.direct.repaired, coded("variance_repaired"), "").astype(object)
        for row in np.flatnonzero(self.at_bound):
            code = "counted_as" if self.direct.effective_n[row] > 0 else "counted_as_median"
            texts[row] = coded(code, share=self.direct.estimate[row], size=self.size[row])
        return texts


def _events_if_rare(estimate: np.ndarray, size: np.ndarray, link: Link) -> float | None:
    rarer = np.minimum(estimate, 1 - estimate) if link is Link.LOGIT else estimate
    events = float(np.median(rarer * size))
    return events if events < _FEW_EVENTS and (link is Link.LOG or rarer.mean() < _RARE) else None


def _warn_of_rare_outcome(events: float, notes: Notes) -> None:
    text = tr(
        "The typical estimate is based on about {events:.0f} events. With so few, this model overestimates a rare "
        "outcome. {switch}."
    )
    notes.warn(text.format(events=events, switch=switch("AS_COUNTS")))
