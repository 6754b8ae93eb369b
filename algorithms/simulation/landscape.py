"""A made-up land: its coast, its towns and how thickly it is settled. Positions are in cells of one grid."""

from dataclasses import dataclass

import contourpy
import numpy as np
import scipy.fft
import shapely
from scipy import ndimage

SHAPE = (320, 400)
TOWNS = 34
SMALLEST_ISLET = 12  # cells


@dataclass(frozen=True, eq=False)
class Landscape:
    """Cell (row, column) spans x from column to column + 1, and y from row to row + 1."""

    mainland: shapely.Polygon
    island: shapely.Polygon
    islets: list[shapely.Polygon]
    height: np.ndarray  # above the sea, from 0 to 1
    density: np.ndarray  # of people, in any unit
    towns: np.ndarray  # x and y, the largest first

    @property
    def land(self) -> shapely.MultiPolygon:
        return shapely.MultiPolygon([self.mainland, self.island, *self.islets])


def rough_field(rng: np.random.Generator, scale: float, smoothness: float) -> np.ndarray:
    """Standardised noise with detail at every size below ``scale`` cells. Smoothness near 1 looks like terrain."""
    frequency = np.hypot(scipy.fft.fftfreq(SHAPE[0])[:, None], scipy.fft.rfftfreq(SHAPE[1]))
    amplitude = (frequency**2 + scale**-2.0) ** (-(smoothness + 1) / 2)
    field = scipy.fft.irfft2(amplitude * scipy.fft.rfft2(rng.standard_normal(SHAPE)), SHAPE)
    return (field - field.mean()) / field.std()


def value_at(field: np.ndarray, xy: np.ndarray) -> np.ndarray:
    """A field, interpolated between its cells' centres."""
    return ndimage.map_coordinates(field, (xy[:, ::-1] - 0.5).T, order=1, mode="nearest")


def cell_centres() -> tuple[np.ndarray, np.ndarray]:
    rows, columns = np.indices(SHAPE)
    return columns + 0.5, rows + 0.5


def make_landscape(rng: np.random.Generator) -> Landscape:
    x, y = cell_centres()
    relief = rough_field(rng, 190, 0.85)
    height = 1 - np.hypot((x - 182) / 138, (y - 150) / 108) ** 2 + 0.33 * relief
    from_island = np.hypot((x - 338) / 27 + (y - 262) / 70, (y - 262) / 20)
    height = np.minimum(
        height, 0.5 * (from_island - 2.1) + 0.1 * rough_field(rng, 30, 0.9)
    )  # a strait, whatever the relief
    height = np.maximum(height, 0.3 * (1 - from_island**2) + 0.11 * rough_field(rng, 45, 0.9))
    from_edge = np.minimum(np.minimum(x, SHAPE[1] - x), np.minimum(y, SHAPE[0] - y))
    height -= 2 * np.exp(-from_edge / 7)
    height[from_edge < 2] = -1

    rings = contourpy.contour_generator(x, y, height).lines(0.0)
    pieces = shapely.get_parts(shapely.union_all([shapely.Polygon(ring) for ring in rings if len(ring) > 8]))
    pieces = sorted(shapely.simplify(pieces, 0.05), key=lambda piece: -piece.area)
    island = max(pieces[1:], key=lambda piece: piece.intersection(shapely.Point(338, 262).buffer(20)).area)
    islets = [piece for piece in pieces[1:] if piece is not island and piece.area > SMALLEST_ISLET]

    height = np.clip(height / height.max(), 0, 1)
    countryside = np.exp(0.85 * rough_field(rng, 120, 0.9) + 0.55 * rough_field(rng, 8, 0.6) - 1.3 * height)
    countryside /= countryside[height > 0].sum()
    towns = _place_towns(rng, countryside, pieces[0], island)
    density = 0.74 * countryside + 0.26 * _built_up(rng, towns)
    return Landscape(pieces[0], island, islets, height, density, towns)


def _place_towns(
    rng: np.random.Generator, countryside: np.ndarray, mainland: shapely.Polygon, island: shapely.Polygon
) -> np.ndarray:
    """Towns keep apart, and favour settled country. The island gets the last one."""
    x, y = cell_centres()
    appeal = np.sqrt(countryside) * shapely.contains_xy(mainland.simplify(1).buffer(-3), x, y)
    towns = []
    for _ in range(TOWNS - 1):
        cell = rng.choice(appeal.size, p=appeal.ravel() / appeal.sum())
        towns.append((x.flat[cell], y.flat[cell]))
        appeal *= np.minimum(((x - x.flat[cell]) ** 2 + (y - y.flat[cell]) ** 2) / 32**2, 1) ** 2
    return np.array([*towns, island.point_on_surface().coords[0]])


def _built_up(rng: np.random.Generator, towns: np.ndarray) -> np.ndarray:
    """The townspeople's share in each cell, with sizes by Zipf's law."""
    x, y = cell_centres()
    people = np.zeros(SHAPE)
    for rank, (east, south) in enumerate(towns, start=1):
        radius = 3.2 * rank**-0.35
        people += np.exp(-np.sqrt((x - east) ** 2 + (y - south) ** 2) / radius) / (rank**0.85 * radius**2)
    people *= np.exp(0.4 * rough_field(rng, 12, 0.8))
    return people / people.sum()
