"""Districts and provinces for a made-up land. Neighbours share their borders vertex for vertex."""

import numpy as np
import shapely
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import KDTree

from .landscape import SHAPE, Landscape, cell_centres, rough_field, value_at

MAINLAND_DISTRICTS = 79
PROVINCES = 8

_ONSETS = ("b", "ch", "d", "f", "g", "h", "k", "l", "m", "n", "p", "r", "s", "t", "v", "z")
_MIDDLES = ("l", "r", "n", "m", "nd", "mb", "s", "v", "k", "t", "ng", "rr")
_VOWELS = ("a", "a", "e", "i", "o", "u")
_ENDINGS = ("a", "o", "i", "ia", "ara", "eni", "oro", "ane", "ela", "umi", "ali", "on")


def draw_districts(landscape: Landscape, rng: np.random.Generator) -> np.ndarray:
    """Polygons that tile the land, smaller where people are dense. The last is the island."""
    cells = shapely.voronoi_polygons(
        shapely.multipoints(_district_seats(landscape, rng)),
        extend_to=shapely.box(0, 0, SHAPE[1], SHAPE[0]),
        only_edges=True,
    )
    borders = shapely.segmentize(shapely.clip_by_rect(cells, 0, 0, SHAPE[1], SHAPE[0]), 0.7)
    # Many small pushes bend the lines without making them cross.
    for scale, push in 3 * ((60, 1.7), (20, 1.0), (8, 0.42)):
        fields = [push * rough_field(rng, scale, 1.5) for _ in "xy"]
        borders = shapely.transform(borders, lambda xy, f=fields: xy + np.column_stack([value_at(a, xy) for a in f]))
    faces = shapely.get_parts(shapely.polygonize([shapely.union_all([borders, landscape.mainland.exterior])]))
    faces = faces[shapely.contains(landscape.mainland, shapely.point_on_surface(faces))]
    districts = [*_merge_smallest(list(faces), MAINLAND_DISTRICTS), landscape.island]
    for islet in landscape.islets:
        nearest = int(np.argmin(shapely.distance(islet.centroid, districts)))
        districts[nearest] = shapely.union(districts[nearest], islet)
    return np.array(districts, dtype=object)


def _district_seats(landscape: Landscape, rng: np.random.Generator) -> np.ndarray:
    """Centres of clumps of people, found by a few rounds of k-means."""
    x, y = cell_centres()
    weight = landscape.density**0.8 * shapely.contains_xy(landscape.mainland, x, y)
    picked = rng.choice(weight.size, 5000, p=weight.ravel() / weight.sum())
    people = np.column_stack([x.flat[picked], y.flat[picked]]) + rng.uniform(-0.5, 0.5, (len(picked), 2))
    seats = people[:MAINLAND_DISTRICTS].copy()
    for _ in range(3):
        nearest = KDTree(seats).query(people)[1]
        for seat in np.unique(nearest):
            seats[seat] = people[nearest == seat].mean(axis=0)
    return seats


def _merge_smallest(faces: list[shapely.Polygon], count: int) -> list[shapely.Polygon]:
    """Give each scrap that a bay has cut off to the neighbour with the longest common border."""
    while len(faces) > count:
        scrap = faces.pop(int(np.argmin(shapely.area(faces))))
        touching = np.flatnonzero(shapely.intersects(scrap, faces))
        host = max(touching, key=lambda face: scrap.intersection(faces[face]).length)
        faces[host] = faces[host].union(scrap)
    return faces


def group_provinces(districts: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """Each district's province. Provinces are in one piece, but for the island, which joins the nearest."""
    mainland = districts[:-1]
    centres = shapely.get_coordinates(shapely.centroid(mainland))
    first, second = shapely.STRtree(mainland).query(mainland, predicate="intersects")
    steps = np.zeros((len(mainland), len(mainland)))
    steps[first, second] = np.sqrt(np.hypot(*(centres[first] - centres[second]).T))
    distance = dijkstra(steps)

    def settled_grouping() -> np.ndarray:
        capitals = rng.choice(len(mainland), PROVINCES, replace=False)
        for _ in range(5):
            province = distance[capitals].argmin(axis=0)
            members = province == np.arange(PROVINCES)[:, None]
            capitals = np.where(members, members @ distance**2, np.inf).argmin(axis=1)
        return province

    province = min((settled_grouping() for _ in range(40)), key=lambda grouping: np.bincount(grouping).std())
    return np.append(province, province[np.argmin(shapely.distance(districts[-1].centroid, mainland))])


def invent_names(count: int, rng: np.random.Generator) -> list[str]:
    """Distinct place names in no real language."""
    names: dict[str, str] = {}
    while len(names) < count:
        name = "".join(parts[rng.integers(len(parts))] for parts in (_ONSETS, _VOWELS, _MIDDLES, _ENDINGS))
        names.setdefault(name[:3], name.capitalize())
    return list(names.values())
