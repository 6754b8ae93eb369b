"""The stratified two-stage design of household surveys, drawn from any frame of enumeration areas."""

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class Sample:
    """A row per respondent, in order of stratum and cluster."""

    cluster: np.ndarray  # position in the frame
    member: np.ndarray  # position among that cluster's members
    weight: np.ndarray  # one over the chance of selection


def allocate_clusters(shares: np.ndarray, total: int, minimum: int = 2) -> np.ndarray:
    """Share clusters among strata by largest remainder. Each gets ``minimum``, even if that passes the total."""
    fixed = np.zeros(len(shares), dtype=bool)
    quota = total * shares / shares.sum()
    while (quota < minimum).any():
        fixed |= quota < minimum
        quota[fixed] = minimum
        quota[~fixed] = (total - minimum * fixed.sum()) * shares[~fixed] / shares[~fixed].sum()
    counts = np.floor(quota).astype(int)
    counts[np.argsort(counts - quota, kind="stable")[: max(total - counts.sum(), 0)]] += 1
    return counts


def inclusion_chances(sizes: np.ndarray, count: int) -> np.ndarray:
    """Chances in proportion to size that sum to ``count``. Units too large for that are certain."""
    certain = np.zeros(len(sizes), dtype=bool)
    if count >= np.count_nonzero(sizes):
        return (sizes > 0).astype(float)
    while True:
        chances = np.where(certain, 1.0, (count - certain.sum()) * sizes / sizes[~certain].sum())
        if chances.max() <= 1:
            return chances
        certain |= chances > 1


def draw_two_stage(
    strata: np.ndarray, sizes: np.ndarray, clusters: np.ndarray, take: int, rng: np.random.Generator
) -> Sample:
    """Draw ``clusters[h]`` enumeration areas of stratum h in proportion to size, then ``take`` members of each.

    ``strata`` (0, 1, ...) and ``sizes`` have a value per enumeration area. The first stage is systematic on a
    shuffled list (Hartley and Rao 1962) and the second is simple random; neither replaces. A stratum with too few
    areas, or an area with too few members, is taken whole. Weighted totals are unbiased.
    """
    picked, members, weights = [], [], []
    for stratum, count in enumerate(clusters):
        frame = rng.permutation(np.flatnonzero((strata == stratum) & (sizes > 0)))
        chances = inclusion_chances(sizes[frame], count)
        marks = np.floor(np.append(0, np.cumsum(chances)) + rng.random())
        for place in sorted(np.flatnonzero(np.diff(marks)), key=frame.__getitem__):
            size = sizes[frame[place]]
            chosen = np.sort(rng.choice(size, min(take, size), replace=False))
            picked.append(np.full(len(chosen), frame[place]))
            members.append(chosen)
            weights.append(np.full(len(chosen), size / (len(chosen) * chances[place])))
    return Sample(np.concatenate(picked), np.concatenate(members), np.concatenate(weights))
