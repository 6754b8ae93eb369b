"""What all Bayesian models of areas share: the user's choices, and the terms that they give to the cells."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import reduce
from itertools import combinations
from typing import Any

import numpy as np

from ...codec import from_json
from ...estimation import works
from ...estimation.areachoice import AreaValues, choose_covariates
from ...estimation.estimator import MethodText, named
from ...estimation.inputs import Inputs, Role
from ...estimation.places import neighbours_of
from ...estimation.refitting import KeptInputs
from ...estimation.selection import Select, describe_selection, fields_of_columns
from ...estimation.timetable import read_time_covariates
from ...geography.graph import Graph, describe_graph
from ...messages import InputError, Notes, rounded, some_of, tr
from ...naming import needs, parameter
from ...population.cells import URBAN, Cells
from ...results.fit import DEFAULT_LEVEL, Fit
from ...results.parameters import ParameterRole
from ...results.published import DirectEstimates
from ...tables.areas import Areas
from ...tables.covariates import Covariates, read_covariates
from ...tables.outliers import warn_of_outliers
from ...tables.times import time_key
from ...work import Progress
from ..engines.sampling import Sampling
from ..model.description import FixedEffects
from ..model.priors import MixingBelief, Prior, SdPrior
from ..model.spline import spline
from ..model.terms import AREA, GROUP, Term, bym2, independent
from ..model.varyingslope import varying_slope
from .bayesian import DRAWS_PER_FOLD, describe_groups, describe_prior
from .safeguards import SampleSummary, describe_safeguards, gap_term
from .timeline import Timeline
from .timemodel import TimeChoice, TimeModel
from .timeterms import TimeTerms

# Above this share of areas without data, a map is mostly model.
THIN_SAMPLE = 0.25
MOST_STORED_DRAWS = 250_000_000
FEWEST_FOR_CURVE = 5  # different values
AREA_SHARE, GAP_SHARE = 0.6, 0.3  # the priors' means, as shares of how much clusters vary


@dataclass(frozen=True)
class AreaModel:
    """The user's choices. A ``spatial`` area effect is BYM2, and any other is independent."""

    covariates: tuple[str, ...] = ()
    categories: tuple[str, ...] = ()  # covariates whose numbers are codes
    spatial: bool = False
    sd_prior: SdPrior | None = None  # by default one that suits the outcome, or the textbook's
    mixing: MixingBelief = field(default_factory=MixingBelief)
    cross_groups: bool = False  # an effect for each combination of the group fields
    area_by_group: bool = False  # so that gaps between groups can differ by place
    sampling: Sampling = field(default_factory=Sampling)
    level: float = DEFAULT_LEVEL
    splines: tuple[str, ...] = ()  # covariates with a smooth curve
    varying_slopes: tuple[str, ...] = ()  # covariates whose slope varies by area
    textbook: bool = False  # without the safeguards
    over_time: TimeModel = field(default_factory=TimeModel)
    select: Select = Select.NONE  # among the covariates; curves and varying slopes stay

    @property
    def area_fields(self) -> tuple[str, ...]:
        return named(*self.covariates, *self.splines, *self.varying_slopes, *self.categories)

    def for_folds(self) -> "AreaModel":
        return replace(self, sampling=Sampling(DRAWS_PER_FOLD, self.sampling.seed, rough=True, predicts=True))

    def predicting(self, time: float) -> "AreaModel":
        return replace(self, over_time=replace(self.over_time, times=(time,)))

    def neighbours(self, data: Inputs, areas: Areas, progress: Progress) -> Graph | None:
        return neighbours_of(data, areas, progress) if self.spatial else None

    def chosen(self, areas: Areas, values: AreaValues, notes: Notes) -> "AreaModel":
        """With only the covariates that selection keeps. The specification keeps all, so each fold chooses again."""
        fields = named(*self.covariates, *self.categories)
        if self.select is Select.NONE or not fields:
            return self
        if not len(values.area):
            message = tr(
                "Covariates can't be chosen from data on larger areas alone. Name a few, and turn {select} off."
            )
            raise InputError(message.format(select=parameter("SELECT")))
        found = read_covariates(areas.table, fields, self.categories, areas.require, Notes())
        own = fields_of_columns(found.names, fields)
        kept = choose_covariates(values, found, own, self.select, self.sampling.seed, notes).kept
        return replace(self, covariates=kept, categories=tuple(name for name in self.categories if name in kept))

    def area_terms(self, areas: Areas, notes: Notes) -> Covariates:
        fields = (*self.covariates, *self.splines, *self.varying_slopes)
        by_area = read_covariates(areas.table, fields, self.categories, areas.require, notes)
        warn_of_small_scales(by_area, notes)
        warn_of_outliers(by_area, areas, notes)
        return by_area

    def fixed_terms(self, cells: Cells, sample: SampleSummary, notes: Notes) -> tuple[Covariates, np.ndarray]:
        """The areas' covariates and the groups' effects, for every cell; and a remark for each area."""
        by_area, remarks = self.area_terms(cells.areas, notes), np.full(len(cells.areas), "")
        if not self.textbook:
            by_area, remarks = sample.tamed(by_area, cells, notes, as_given=(*self.splines, *self.varying_slopes))
        groups = [group_terms(cells, name) for name in cells.levels]
        orders = range(2, len(groups) + 1) if self.cross_groups else []
        crossed = [reduce(Covariates.times, chosen) for order in orders for chosen in combinations(groups, order)]
        return Covariates.joined(len(cells), [by_area.take(cells.area), *groups, *crossed]), remarks

    def random_terms(
        self, cells: Cells, graph: Graph | None, sample: SampleSummary, notes: Notes, progress: Progress
    ) -> tuple[Term, ...]:
        if graph is not None and len(graph.edges):
            describe_graph(graph, cells.areas, notes)
        elif graph is not None:
            notes.warn(tr("No area has a neighbour, so the area effects are independent, not spatial."))
        size = None if self.textbook else sample.sizes(cells, notes)
        # Two independent effects share the spread that is expected between areas.
        share = AREA_SHARE if size is None else AREA_SHARE / 2**0.5
        prior = self._prior(sample.prior(share, shape=3))
        if graph is None:
            terms = [independent(AREA, cells.area, len(cells.areas), prior)]
        else:
            terms = [bym2(AREA, cells.area, graph, prior, self.mixing, progress)]
        if size is not None:
            terms.append(sample.size_term(cells, size, self._prior(sample.prior(share))))
        if cells.group_count > 1 and self.area_by_group:
            terms.append(independent(GROUP, np.arange(len(cells)), len(cells), self._prior(sample.prior(GAP_SHARE))))
        elif cells.group_count > 1 and not self.textbook and sample.sampled is not None:
            terms.append(gap_term(cells, self._prior(sample.prior(GAP_SHARE))))
        bend = self.sd_prior or SdPrior()  # which lets a curve be straight, and slopes be equal
        terms += [spline(name, self._amounts(name, cells, FEWEST_FOR_CURVE), bend) for name in self.splines]
        terms += [
            varying_slope(name, self._amounts(name, cells, 2), replace(terms[0], prior=bend))
            for name in self.varying_slopes
        ]
        if self.varying_slopes and not terms[0].share:
            text = tr(
                "Without a spatial area effect, neighbours give no information on an area's slope. Varying slopes then "
                "only let areas with unusual values of {names} differ more from the model."
            )
            notes.warn(text.format(names=some_of(self.varying_slopes)))
        return tuple(terms)

    def time_covariates(
        self, data: Inputs, time: str | None, timeline: Timeline, notes: Notes, direct: DirectEstimates | None = None
    ) -> Covariates | None:
        if time is None:
            if data.has(Role.TIME_TABLE):
                raise needs("TIME_TABLE", "TIME")
            return None
        areas = timeline.cells[0].areas
        return read_time_covariates(data, self.over_time.covariates, time, areas, timeline.times, notes, direct)

    def time_terms(
        self, timeline: Timeline, graph: Graph | None, covariates: Covariates | None, notes: Notes
    ) -> TimeTerms:
        self.require_room(len(timeline))
        if not timeline.has_time:
            return TimeTerms(timeline)
        spatial = graph is not None and len(graph.edges) > 0
        choice = self.over_time.chosen(timeline, notes, textbook=self.textbook, spatial=spatial)
        return TimeTerms(timeline, choice, covariates)

    def prior_for(self, sample: SampleSummary) -> Callable[[float], Prior]:
        """From the share of the scale at which a spread is expected, to its prior."""
        return lambda share: self._prior(sample.prior(share))

    @property
    def _named_prior(self) -> SdPrior | None:
        return self.sd_prior or (SdPrior() if self.textbook else None)

    def _prior(self, suited: Prior) -> Prior:
        return self._named_prior or suited

    def _amounts(self, name: str, cells: Cells, fewest: int) -> np.ndarray:
        """Each cell's value of a field that has a curve or a varying slope."""
        table = cells.areas.table
        found = read_covariates(table, [name], [name] if name in self.categories else [], cells.areas.require, Notes())
        if found.names != (name,) or len(np.unique(found.values)) < fewest:
            problem = tr(
                "a curve or a varying slope needs numbers that are not categories, here with at least {count} "
                "different values. Use it as an ordinary covariate."
            )
            raise table.error(name, problem.format(count=fewest))
        return found.values[cells.area, 0]

    def require_room(self, cells: int) -> None:
        """Refuse, before any work, draws that would not fit in memory."""
        if cells * self.sampling.draws > MOST_STORED_DRAWS:
            message = tr(
                "{draws} draws of {cells} areas and groups are too many for the memory. Keep {most} draws at most."
            )
            most = MOST_STORED_DRAWS // cells
            raise InputError(message.format(draws=self.sampling.draws, cells=cells, most=most))

    def describe(self, fit: Fit, text: MethodText, *, of_parents: bool) -> None:
        if not self.textbook:
            describe_safeguards(fit, text, has_covariates=bool(fit.settings.get("covariates")) and not of_parents)
        if ParameterRole.GROUP_SD.value in set(fit.parameters.get("role", ())):
            text.say(tr("Gaps between groups could differ by area."))
        describe_selection(self.select, text)
        describe_groups(fit, text)
        if self.spatial and from_json(KeptInputs, fit.settings).neighbours:
            text.say(tr("Area effects were spatial ({source}).").format(source=f"BYM2; {text.cite(works.RIEBLER)}"))
        else:
            text.say(tr("Area effects were independent."))
        if self.splines:
            sentence = tr("The effects of {names} were smooth curves (penalised splines; {source}).")
            text.say(sentence.format(names=some_of(self.splines), source=text.cite(works.EILERS)))
        if self.varying_slopes:
            sentence = tr("The slopes of {names} could differ by area ({source}).")
            text.say(sentence.format(names=some_of(self.varying_slopes), source=text.cite(works.GELFAND)))
        if choice := fit.settings.get("over_time"):
            from_json(TimeChoice, choice).describe(text)
            if self.over_time.covariates:
                sentence = tr("These covariates changed over time, and were used without transformation: {names}.")
                text.say(sentence.format(names=some_of(self.over_time.covariates)))
            if projected := sorted(set(fit.times) - set(fit.times_with_data)):
                sentence = tr("The estimates for {times} are predictions: no area has data then.")
                text.say(sentence.format(times=some_of(map(time_key, projected), 12)))
        describe_prior(self._named_prior, text)

    def settings(self, graph: Graph | None) -> dict[str, Any]:
        spatial = graph is not None and len(graph.edges) > 0
        prior = self._named_prior
        return {
            "textbook": self.textbook,
            "covariates": list(self.covariates),
            "categories": list(self.categories),
            "splines": list(self.splines),
            "varying_slopes": list(self.varying_slopes),
            "effect": "bym2" if spatial else "independent",
            "neighbours": graph.edges if graph is not None else None,
            "sigma_u": prior and prior.upper,
            "sigma_alpha": prior and prior.chance,
            "phi_u": self.mixing.below,
            "phi_alpha": self.mixing.chance,
            "cross_groups": self.cross_groups,
            "area_by_group": self.area_by_group,
            "engine": self.sampling.engine.value,
            "draws": self.sampling.draws,
        }


def group_terms(cells: Cells, name: str) -> Covariates:
    """The effects of one group field, for every cell."""
    terms = Covariates.of_categories(name, cells.codes(name), cells.levels[name])
    return Covariates((URBAN,), terms.values) if terms.names == (f"{URBAN}=1",) else terms


def warn_of_small_scales(covariates: Covariates, notes: Notes) -> None:
    """A slope's prior is per unit of the field, so it is no longer vague for a field that hardly varies."""
    spread = covariates.values.std(axis=0)
    for name, sd in zip(covariates.names, spread, strict=True):
        if 0 < sd * FixedEffects.variance**0.5 < 0.5:
            text = tr(
                "Covariate “{name}” varies by only {sd}, so the prior holds its effect near zero. "
                "Multiply it by {factor:.0f} to let it count."
            )
            notes.warn(text.format(name=name, sd=rounded(sd, 2), factor=10 ** np.ceil(-np.log10(sd))))


def report_unsampled(cells: Cells, has_data: np.ndarray, notes: Notes, by_parent: np.ndarray | bool = False) -> None:
    """Count the areas in and out of sample. ``by_parent`` marks those whose parent has data that name no area."""
    lacking, informed = ~(has_data | by_parent), ~has_data & by_parent
    text = tr("Areas with data: {sampled}. Predicted by the model alone: {count}.")
    text = text.format(sampled=has_data.sum(), count=lacking.sum())
    if lacking.any():
        text += " " + tr("These are {areas}.").format(areas=cells.areas.names(lacking))
    if informed.any():
        more = tr("Informed only by their parent's clusters that have no area: {count}. These are {areas}.")
        text += " " + more.format(count=informed.sum(), areas=cells.areas.names(informed))
    if (~has_data).mean() > THIN_SAMPLE:
        notes.warn(text + " " + tr("That is over a quarter of the areas, so the map relies heavily on the model."))
    else:
        notes.info(text)
