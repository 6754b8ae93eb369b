"""A square of square areas, for the tests of the report's plots."""

import numpy as np
import pandas as pd
import shapely

from smallarea.algorithms.geography.shapes import Shapes
from smallarea.algorithms.messages import Notes
from smallarea.algorithms.publication import figures
from smallarea.algorithms.publication.sections import ReportSubject
from smallarea.algorithms.results.view import View
from support.fits import areas_of
from support.geostatistics import LONLAT


def lattice(side):
    """The areas, with ``east`` and ``north`` from 0 to 1, and their neighbours."""
    row, column = np.divmod(np.arange(side**2), side)
    ids = np.array([f"a{number}" for number in range(side**2)]).reshape(side, side)
    areas = pd.DataFrame({"id": ids.ravel(), "east": column / (side - 1), "north": row / (side - 1)})
    return areas, pd.DataFrame({"from": np.append(ids[:-1], ids[:, :-1]), "to": np.append(ids[1:], ids[:, 1:])})


def shapes_for(count):
    row, column = np.divmod(np.arange(count), int(np.ceil(count**0.5)))
    return Shapes(shapely.box(*np.array([column, row, column + 1, row + 1]) / 10), LONLAT, "areas")


def subject_of(fit, indicator=None):
    view = View.of(fit, areas_of(id=fit.area_ids), indicator, None, Notes())
    return ReportSubject(fit, view, shapes_for(len(fit.area_ids)))


def axes_of(sections):
    """The axes of each plot by its title. They are not rendered, which takes most of the time."""
    found, render = {}, figures.picture
    figures.picture = lambda axes, caption, title="": found.setdefault(title or caption, axes)
    try:
        for plot in (plot for section in sections for plot in section.plots):
            plot()
    finally:
        figures.picture = render
    return found


def points(axes, place=0):
    """The x and y of one set of dots."""
    return np.array(axes.collections[place].get_offsets()).T
