"""The exact share of each cell that a polygon covers."""

import numpy as np
import shapely


def cell_fractions(polygon: shapely.Geometry) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Rows, columns and covered shares of the cells under a polygon whose coordinates are in cells."""
    edges = []
    for part in shapely.get_parts(polygon):
        for place, ring in enumerate(shapely.get_rings(part)):
            xy = shapely.get_coordinates(ring)[:: 1 if ring.is_ccw == (place > 0) else -1]
            edges.append(np.hstack([xy[:-1], xy[1:]]))
    start, end = np.hsplit(np.vstack(edges), 2)
    low = np.floor(np.minimum(start, end)).astype(int)
    crossings = np.floor(np.maximum(start, end)).astype(int) - low
    everyone = np.arange(len(start))
    edge, along = [everyone, everyone], [np.zeros(len(start)), np.ones(len(start))]
    for axis in (0, 1):
        which = np.repeat(everyone, crossings[:, axis])
        line = low[which, axis] + 1 + np.arange(len(which)) - np.searchsorted(which, which)
        edge.append(which)
        along.append((line - start[which, axis]) / (end - start)[which, axis])
    owner, share = np.concatenate(edge), np.concatenate(along)
    order = np.lexsort((share, owner))
    owner, share = owner[order], share[order]
    points = start[owner] + share[:, None] * (end - start)[owner]
    same = owner[1:] == owner[:-1]
    middle, rise = (points[1:] + points[:-1])[same] / 2, np.diff(points[:, 1])[same]
    corner = low.min(axis=0)
    column, row = (np.floor(middle).astype(int) - corner).T
    steps = np.zeros((row.max() + 1, column.max() + 2))
    np.add.at(steps, (row, column), rise * (1 - middle[:, 0] % 1))
    np.add.at(steps, (row, column + 1), rise * (middle[:, 0] % 1))
    covered = steps.cumsum(axis=1)
    rows, columns = np.nonzero(covered > 1e-10)
    return rows + corner[1], columns + corner[0], np.minimum(covered[rows, columns], 1)
