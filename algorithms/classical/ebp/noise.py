"""The households' own noise, looked up in a table by 16 random bits: several times quicker than normal variates.

The table cuts the distribution into 65,536 equally likely slices, and holds the mean of each. So every probability is
right to 1 in 65,536, and a normal table reaches 4.4 standard deviations.
"""

from functools import lru_cache

import numpy as np
from scipy.special import ndtri

SLICES = 2**16
Mixture = tuple[tuple[float, float, float], ...]  # each normal part's share, mean and variance


def draw(
    rng: np.random.Generator,
    mixture: Mixture,
    linear: np.ndarray,
    starts: np.ndarray,
    effects: np.ndarray,
    sd: np.ndarray,
) -> np.ndarray:
    """A simulation for each row of ``effects``: linear + the effect of the household's run + noise times ``sd``."""
    table, sizes, count = slice_means(mixture), np.diff(starts), len(linear)
    linear, sd, effects = (part.astype(np.float32) for part in (linear, sd, effects))
    values = np.empty((len(effects), count), dtype=np.float32)
    for simulation, effect in zip(values, effects, strict=True):
        bits = rng.bit_generator.random_raw(-(-count // 4)).view(np.uint16)[:count]
        look_up(table, bits, simulation)
        simulation *= sd
        simulation += linear
        simulation += np.repeat(effect, sizes)
    return values


def look_up(table: np.ndarray, places: np.ndarray, out: np.ndarray) -> None:
    """Use it on one simulation at a time, which stays in the processor's cache."""
    table.take(places, out=out, mode="wrap")  # the default mode would copy ``out``


@lru_cache(maxsize=16)
def slice_means(mixture: Mixture) -> np.ndarray:
    """Each part has its share of the slices."""
    counts = np.diff(np.round(SLICES * np.cumsum([0, *(share for share, _, _ in mixture)]))).astype(int)
    parts = []
    for count, (_, mean, variance) in zip(counts, mixture, strict=True):
        density = np.exp(-(ndtri(np.linspace(0, 1, count + 1)) ** 2) / 2) / np.sqrt(2 * np.pi)
        parts.append(mean - np.sqrt(variance) * count * np.diff(density))
    return np.concatenate(parts).astype(np.float32)
