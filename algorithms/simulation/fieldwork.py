"""A survey of a made-up population."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..links import Link
from ..messages import Notes, tr
from .population import Frame, Population
from .sampling import allocate_clusters, draw_two_stage

SURVEY_FIELDS = ("cluster", "stratum", "weight", "urban", "parent_id", "area_id", "value", "trials")

# A rate is counted over the months for which a person is observed, as in a five-year birth history.
WINDOW_MONTHS, OBSERVED_SHARE = 60, 0.8
_SHORTFALL = 0.05  # a few tiny strata are usual


@dataclass(frozen=True)
class Fieldwork:
    """``clusters`` are shared among the strata by the square root of their size, with at least two in each."""

    clusters: int
    take: int = 20

    def allocation(self, stratum_sizes: np.ndarray) -> np.ndarray:
        counts, inhabited = np.zeros(len(stratum_sizes), dtype=int), stratum_sizes > 0
        counts[inhabited] = allocate_clusters(np.sqrt(stratum_sizes[inhabited]), self.clusters)
        return counts

    def describe(self, frame: Frame, notes: Notes) -> None:
        wanted = self.allocation(frame.stratum_sizes)
        counts = np.minimum(wanted, np.bincount(frame.stratum, frame.size > 0)).astype(int)
        text = tr("A survey has {clusters} clusters of up to {take} respondents, in {strata} strata.")
        notes.info(text.format(clusters=counts.sum(), take=self.take, strata=np.count_nonzero(counts)))
        if wanted.sum() > self.clusters:
            text = tr("Each stratum needs two clusters, so the {asked} that you asked for were too few.")
            notes.warn(text.format(asked=self.clusters))
        if (short := (wanted - counts).sum()) > _SHORTFALL * wanted.sum():
            text = tr(
                "The population is too small for {count} of the clusters. "
                "Check that it counts people, not thousands, or ask for fewer clusters."
            )
            notes.warn(text.format(count=short))

    def survey(self, population: Population, rng: np.random.Generator) -> pd.DataFrame:
        """A row per respondent, with ``SURVEY_FIELDS`` and the group fields."""
        world = population.world
        people, frame = world.people, world.frame
        sample = draw_two_stage(frame.stratum, frame.size, self.allocation(frame.stratum_sizes), self.take, rng)
        unit, area = sample.cluster, frame.area[sample.cluster]
        group = (rng.random((len(unit), 1)) >= people.cells.mix.cumsum(axis=1)[area, :-1]).sum(axis=1)
        mean = population.means(unit, group)
        if world.link is Link.LOG:
            trials = rng.binomial(WINDOW_MONTHS, OBSERVED_SHARE, len(unit)) / 12
            sd = world.noise.person
            value = rng.poisson(trials * mean * rng.lognormal(-(sd**2) / 2, sd, len(unit)))
        else:
            trials, value = np.ones(len(unit), dtype=int), rng.binomial(1, mean)
        parents, parent_of_area = people.parents
        columns = (
            pd.factorize(unit)[0] + 1,
            frame.stratum[unit] + 1,
            sample.weight,
            frame.urban[unit],
            np.array(parents.ids, dtype=object)[parent_of_area[area]],
            np.array(people.areas.ids, dtype=object)[area],
            value,
            trials,
        )
        groups = {name: labels.to_numpy()[group] for name, labels in people.group_labels.items()}
        return pd.DataFrame({**dict(zip(SURVEY_FIELDS, columns, strict=True)), **groups})
