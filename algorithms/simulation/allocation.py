"""Ways to share a number of clusters among areas."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

_EVERY_UP_TO, _FURTHER_STEPS = 60, 60
_MOST = 2 / 3
_FOR_PRECISION = 0.01  # what halving an area's variance is worth, roughly, beside making an area publishable


def in_proportion(sizes: np.ndarray, total: int, fewest: int, most: int) -> np.ndarray:
    """Whole numbers that add up to ``total``, as near to proportion as the bounds allow."""
    sizes = np.maximum(np.nan_to_num(sizes) / np.nanmax(sizes), 1e-9)
    low, high = 0.0, most / sizes.min()
    for _ in range(100):
        middle = (low + high) / 2
        low, high = (middle, high) if np.clip(middle * sizes, fewest, most).sum() < total else (low, middle)
    exact = np.clip(low * sizes, fewest, most)
    whole = np.floor(exact).astype(int)
    whole[np.argsort(whole - exact, kind="stable")[: total - whole.sum()]] += 1
    return whole


@dataclass(frozen=True, eq=False)
class Allocator:
    """``needs`` has a row per area: the clusters that make it publishable as foretold, then in each scenario."""

    needs: np.ndarray
    fewest: int
    most: int

    def chances(self, clusters: np.ndarray) -> np.ndarray:
        return np.asarray((self.needs[:, 1:] <= clusters[:, None]).mean(axis=1))

    def best(self, total: int, *rivals: np.ndarray) -> np.ndarray:
        """Clusters go first where they add most to the expected number of publishable areas.

        That gives up some areas for others. Unless it pays as foretold, and in most scenarios, the best of the
        ``rivals`` is taken instead.
        """
        area, length = self._steps
        spare = total - self.fewest * len(self.needs)
        taken = np.clip(spare - (np.cumsum(length) - length), 0, length)
        own = self.fewest + np.bincount(area, taken, len(self.needs)).astype(int)
        plain = max(rivals, key=lambda clusters: self.chances(clusters).sum())
        counts = [(self.needs <= clusters[:, None]).sum(axis=0) for clusters in (own, plain, *rivals)]
        gain = (counts[0] - counts[1])[1:]
        pays = gain.sum() >= 0 and np.mean(gain >= 0) >= _MOST and counts[0][0] == max(each[0] for each in counts)
        return own if pays else plain

    @cached_property
    def _steps(self) -> tuple[np.ndarray, np.ndarray]:
        """The area and the clusters of each step, best first. They are the sides of the gains' upper hulls."""
        sizes = np.append(self.fewest + np.arange(_EVERY_UP_TO), np.geomspace(_EVERY_UP_TO, self.most, _FURTHER_STEPS))
        sizes = np.unique(np.clip(sizes.round(), self.fewest, self.most).astype(int))
        steps = [(0.0, 0, 0)]
        for area, needs in enumerate(np.sort(self.needs[:, 1:], axis=1)):
            gains = np.searchsorted(needs, sizes, side="right") / len(needs) + _FOR_PRECISION * np.log2(sizes + 1)
            hull = _upper_hull(list(zip(sizes.tolist(), gains.tolist(), strict=True)))
            steps += [(-_slope(start, end), area, int(end[0] - start[0])) for start, end in pairwise(hull)]
        _, areas, lengths = zip(*sorted(steps), strict=True)
        return np.array(areas), np.array(lengths)


def _slope(start: tuple[float, float], end: tuple[float, float]) -> float:
    return (end[1] - start[1]) / (end[0] - start[0])


def _upper_hull(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    hull: list[tuple[float, float]] = []
    for point in points:
        while len(hull) > 1 and _slope(hull[-2], hull[-1]) <= _slope(hull[-1], point):
            hull.pop()
        hull.append(point)
    return hull
