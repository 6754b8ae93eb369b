"""A survey as the data of a Bayesian model: its rows, summed by cluster and group."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...estimation.areachoice import AreaValues
from ...links import Link
from ...messages import Notes, some_of, tr
from ...survey.design import distinct_pairs
from ...survey.domains import sum_by
from ...survey.precision import effect_beyond_clusters
from ..engines.information import Observations
from ..model import likelihoods
from ..model.observation import ObservationMatrix
from .clustermeans import ClusterMeans
from .directdata import Standardisation
from .family import Family
from .respondents import Respondents
from .safeguards import SampleSummary
from .timeline import Timeline

SMALL_DESIGN_EFFECT = 1.25  # 95% limits that ignore it still cover 92%
_OF_COUNTS = {
    Family.BETA_BINOMIAL: likelihoods.BetaBinomial,
    Family.BINOMIAL: likelihoods.Binomial,
    Family.NEGATIVE_BINOMIAL: likelihoods.NegativeBinomial,
    Family.POISSON: likelihoods.Poisson,
}


@dataclass(frozen=True, eq=False)
class ClusterData:
    """A row per cluster, group and time. ``area`` is -1 where only the parent is known."""

    family: Family
    cluster: np.ndarray
    area: np.ndarray
    parent: np.ndarray
    group: np.ndarray
    total: np.ndarray
    trials: np.ndarray
    weight: np.ndarray  # per trial
    source: np.ndarray  # one of the respondents that were summed
    occasion: np.ndarray  # one code for the time and the survey
    design_effect: float = 1.0  # what replicate weights show beyond these clusters

    @classmethod
    def of(cls, respondents: Respondents, family: Family, notes: Notes) -> "ClusterData":
        used, outcome = np.flatnonzero(respondents.used), respondents.outcome
        unit, place = respondents.design.first.unit[used], respondents.place[used]
        # Clusters are often numbered afresh in each area.
        cluster, unit_of_cluster, _ = distinct_pairs(unit, place)
        occasion = respondents.occasion
        row, cluster_of_row, _ = distinct_pairs(cluster, distinct_pairs(occasion[used], respondents.group[used])[0])
        source = used[np.unique(row, return_index=True)[1]]
        total, trials = sum_by(row, outcome.values[used]), sum_by(row, outcome.trials[used])
        weight = sum_by(row, (respondents.design.weight * outcome.trials)[used]) / trials

        text = tr("The model reads {rows} survey rows, in {clusters} clusters.")
        notes.info(text.format(rows=len(used), clusters=len(unit_of_cluster)))
        if split := len(unit_of_cluster) - len(np.unique(unit_of_cluster)):
            text = tr("{count} cluster ids also occur in another area. There they count as different clusters.")
            notes.info(text.format(count=split))
        _say_what_clusters_are(respondents, notes)
        effect = _design_effect(respondents)
        if family is Family.QUASI_BINOMIAL and trials.max() == 1 and effect == 1:
            family = Family.BINOMIAL
        if family is Family.BETA_BINOMIAL and trials.max() == 1:
            notes.info(tr("No cluster holds two cases of one group, so the beta-binomial model is the binomial one."))
            family = Family.BINOMIAL
        area, parent, group = respondents.area[source], respondents.parent[source], respondents.group[source]
        data = cls(family, cluster_of_row, area, parent, group, total, trials, weight, source, occasion[source])
        if family is Family.QUASI_GAUSSIAN:
            data.means.check_variance(notes)
        # Counts have a variance of their own to fall back on.
        are_counts = family.link is not Link.IDENTITY and family is not Family.QUASI_GAMMA and not (total % 1).any()
        if are_counts and not data.means.has_spread:
            data = replace(data, family=family.textbook)
        return _with_design_effect(data, effect, notes)

    def __len__(self) -> int:
        return len(self.total)

    @property
    def standardisation(self) -> Standardisation:
        """An amount is measured from its mean, in standard deviations between people."""
        if self.family.link is not Link.IDENTITY:
            return Standardisation()
        centre = self.total.sum() / self.trials.sum()
        spread = np.sqrt(np.mean(self.trials * (self.total / self.trials - centre) ** 2))
        return Standardisation(float(centre), float(spread))

    @cached_property
    def entry(self) -> np.ndarray:
        """Each row's place, occasion and group, numbered from 0."""
        return distinct_pairs(self.place, self.group)[0]

    @property
    def place(self) -> np.ndarray:
        """Each row's area or parent, and its occasion, numbered from 0."""
        return distinct_pairs(np.where(self.area >= 0, 2 * self.area, 2 * self.parent + 1), self.occasion)[0]

    @cached_property
    def means(self) -> ClusterMeans:
        standard = self.standardisation
        mean = (self.total / self.trials - standard.centre) / standard.scale
        return ClusterMeans.of_clusters(
            self.family.variance, self.entry, self.cluster, mean, self.trials, self.design_effect
        )

    @property
    def area_values(self) -> AreaValues:
        """Every cluster counts alike."""
        kinds = self.group, self.occasion
        return AreaValues.of(self.area, self.total / self.trials, np.ones(len(self)), self.family.link, *kinds)

    def summary(self, timeline: Timeline, *, weighted: bool) -> SampleSummary:
        link, placed = self.family.link, self.area >= 0
        weight = timeline.weights(self.source[placed], self.area[placed], (self.weight * self.trials)[placed])
        scale = SampleSummary.scale_of(link, self.means.value, self.means.cluster_sd)
        sampled = np.isin(np.arange(len(weight)), self.area) if placed.any() else None
        clusters = len(np.unique(self.cluster[placed]))
        return SampleSummary(link, self.means.overall, scale, sampled, weight if weighted else None, clusters)

    def owners(self, rows: np.ndarray) -> np.ndarray:
        """The observation that each entry of these rows' likelihood belongs to."""
        return np.unique(self.entry[rows]) if self.family.is_quasi else self.cluster[rows]

    def likelihood(self, rows: np.ndarray, matrix: ObservationMatrix) -> likelihoods.Distribution:
        """``matrix`` has an observation for each of these rows."""
        if self.family.is_quasi:
            entries, first = np.unique(self.entry[rows], return_index=True)
            return self.means.likelihood(matrix.take(first), entries)
        total, trials, standard = self.total[rows], self.trials[rows], self.standardisation
        if self.family is Family.GAUSSIAN:
            return likelihoods.Gaussian(matrix, (total / trials - standard.centre) / standard.scale, trials)
        return _OF_COUNTS[self.family](matrix, total, trials)

    def observations(self, owner: np.ndarray) -> Observations:
        """All four families of counts give chances of the same numbers, so they can be compared."""
        if self.family.is_quasi:
            data = np.column_stack([sum_by(self.entry, self.total), sum_by(self.entry, self.trials)])
            return Observations(f"means of clusters, {self.family.value}", data, owner)
        scale = "cluster means" if self.family is Family.GAUSSIAN else "cluster counts"
        return Observations(scale, np.column_stack([self.total, self.trials]), owner, self.standardisation.scale)

    def warn_of_empty_categories(self, names: np.ndarray, category: np.ndarray, notes: Notes) -> None:
        """A category with an effect of its own has nothing to hold it if all of its cases are alike."""
        if self.family.link is Link.IDENTITY:
            return
        total, trials = (sum_by(category, values, len(names)) for values in (self.total, self.trials))
        alike = (trials > 0) & ((total == 0) | ((total == trials) & (self.family.link is Link.LOGIT)))
        if alike.any():
            text = tr(
                "These have no events, or only events: {names}. Each has an effect of its own, so its estimates are "
                "pushed to the extreme and look too certain. Merge it with another, or use a simpler model."
            )
            notes.warn(text.format(names=some_of(names[alike])))


def _design_effect(respondents: Respondents) -> float:
    """Adjusted replicate weights may hide some of the clusters, but still show what they do to the variance."""
    design = respondents.design
    if not design.replicates or design.fields.cluster:
        return 1.0
    effect = effect_beyond_clusters(design, np.where(respondents.used, respondents.place, -1), respondents.outcome)
    return effect if effect > 1 else 1.0


def _with_design_effect(data: ClusterData, effect: float, notes: Notes) -> ClusterData:
    if effect == 1:
        return data
    text = tr("The replicate weights give {effect:.2f} times the variance that these clusters do.").format(
        effect=effect
    )
    if data.family.is_quasi:
        notes.info(text + " " + tr("The model allows for that."))
        return replace(data, design_effect=effect)
    if effect > SMALL_DESIGN_EFFECT:
        advice = tr("This family can't allow for that. Choose the automatic family, or a Fay-Herriot model.")
        notes.doubt("design_effect", text + " " + advice)
    return data


def _say_what_clusters_are(respondents: Respondents, notes: Notes) -> None:
    fields = respondents.fields
    if fields.design.has_clusters:
        return
    if fields.trials:
        notes.info(tr("No cluster field was chosen, so each row counts as one cluster."))
        return
    text = tr(
        "No cluster field was chosen, so each row counts as one person, sampled individually. If the survey was drawn "
        "in clusters, the intervals are too narrow: choose the cluster field."
    )
    notes.warn(text)
