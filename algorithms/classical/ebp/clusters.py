"""The survey's clusters: whether they can have effects, and which of the census's clusters they are."""

from dataclasses import replace

import numpy as np

from ...estimation.estimator import named
from ...messages import Notes, tr
from ...survey.design import Design
from ...tables.keys import find_keys, levels_of
from ..census import Census
from ..census_request import CensusEstimator
from ..predictors import UnitSample

# Where the census has no cluster codes, a cluster is taken to be a usual enumeration area.
HOUSEHOLDS_PER_CLUSTER = 100


def survey_clusters(sample: UnitSample, request: CensusEstimator, notes: Notes) -> np.ndarray | None:
    """Each row's cluster, numbered from 0; or None, with the reason, if the model can't have cluster effects."""
    if not request.design.has_clusters:
        return None
    if request.binary:
        text = tr(
            "The logistic model has no effects for clusters, so its limits are too narrow where neighbours are "
            "similar. Compare with the unit-level model, which allows for clusters."
        )
        notes.warn(text)
        return None
    field = named(request.cluster, request.replication.run if request.replication else None)[0]
    cluster = cluster_numbers(sample, request)
    first = np.unique(cluster, return_index=True)[1]
    if len(first) == sample.own_areas.max() + 1:
        text = tr(
            "each area has one cluster, so the effects of clusters and areas can't be separated. The model has effects "
            "for areas only (one-fold), and its limits are too narrow if an area's clusters differ."
        )
        notes.warn(sample.table.about(field, text))
        return None
    if (sample.outcome == sample.outcome[first][cluster]).all():
        text = tr("the outcome does not vary within clusters, so the model has effects for areas only (one-fold).")
        (notes.info if len(first) == len(cluster) else notes.warn)(sample.table.about(field, text))
        return None
    return cluster


def cluster_numbers(sample: UnitSample, request: CensusEstimator) -> np.ndarray:
    """Each row's cluster, from 0. Codes may start again in each area, or stratum unless the census has them."""
    if request.replication and not request.cluster:
        codes = [Design.read(sample.table, replace(request.design, strata=()), Notes()).first.unit]
    else:
        fields = named(request.cluster, *(() if request.census.cluster else request.strata))
        codes = [levels_of(sample.table.keys(field))[0] for field in fields]
    return np.unique(np.column_stack([sample.own_areas, *codes]), axis=0, return_inverse=True)[1].ravel()


class ClusterLinks:
    """Finds the survey's number for a cluster of the census, which is known by its area and its code."""

    def __init__(
        self, sample: UnitSample, field: str, area: np.ndarray, cluster: np.ndarray, census: Census, notes: Notes
    ) -> None:
        first = np.unique(cluster, return_index=True)[1]
        code = find_keys(sample.table.keys(field)[first], census.cluster_codes)[0]
        self._area_count, area = len(census.areas), area[first]
        pairs = self._pairs(area, code)
        found = (code >= 0) & np.isin(pairs, self._pairs(*census.clusters))
        count, total = int(found.sum()), int((census.rows[area] > 0).sum())
        text = tr("{count} of the survey's {total} clusters were found in the census, by area and code.")
        text = text.format(count=count, total=total)
        if 2 * count < total:
            found[:] = False
            text += " " + tr(
                "So few matches may be due to chance, so none was linked. Check that both use the same codes."
            )
        (notes.info if count == total else notes.warn)(text)
        order = np.argsort(pairs[found])
        self._known = np.append(pairs[found][order], np.iinfo(np.int64).max)
        self._numbers = np.append(np.flatnonzero(found)[order], -1)
        self.count = int(found.sum())

    def numbers(self, area: np.ndarray, code: np.ndarray) -> np.ndarray:
        """-1 for a cluster outside the survey."""
        pairs = self._pairs(area, code)
        place = np.searchsorted(self._known, pairs)
        return np.where(self._known[place] == pairs, self._numbers[place], -1)

    def _pairs(self, area: np.ndarray, code: np.ndarray) -> np.ndarray:
        return code.astype(np.int64) * self._area_count + area


def clusters_per_area(area: np.ndarray, cluster: np.ndarray | None, census: Census, notes: Notes) -> np.ndarray:
    """How many clusters each area has. Without the census's codes that is a guess, and at least those of its sample."""
    if cluster is None or census.fields.cluster:
        return np.maximum(np.bincount(census.clusters[0], minlength=len(census.areas)), 1)
    text = tr(
        "The census has no cluster codes, so the errors assume that a cluster has about {size} households. That "
        "matters most in small areas without a sample. If the census has the codes, name their field."
    )
    notes.info(text.format(size=HOUSEHOLDS_PER_CLUSTER))
    sampled = np.bincount(area[np.unique(cluster, return_index=True)[1]], minlength=len(census.areas))
    return np.maximum(census.sizes / HOUSEHOLDS_PER_CLUSTER, np.maximum(sampled, 1))
