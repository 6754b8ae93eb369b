"""Figures over time, and their drawing."""

import re
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest

from smallarea.algorithms.messages import Notes
from smallarea.algorithms.publication.trends import draw_trend, panels_of
from smallarea.algorithms.results.timeseries import TimeSeries
from smallarea.algorithms.results.view import View
from support.fits import areas_of, fit_over_time


def test_a_series_follows_the_layer_s_order_and_the_fit_s_figures():
    fit = fit_over_time()
    series = TimeSeries.of(fit, areas_of(id=list("dcba")), None, None)
    rows = fit.rows[fit.rows["area_id"] == "d"]
    assert series.projected.tolist() == [False, False, False, True]
    assert series.upper[0] == pytest.approx(100 * rows["upper"].to_numpy())
    assert series.direct_lower[0] == pytest.approx(100 * rows["direct"].to_numpy() - 1.96 * 4, abs=1e-3, nan_ok=True)
    assert np.isnan(TimeSeries.of(replace(fit, is_direct=True), areas_of(id=list("abcd")), None, None).direct).all()


def test_a_line_reads_true_against_its_axes_and_breaks_where_a_figure_is_missing():
    values, none = np.array([[40, np.nan, 30, 20, 10]]), np.full((1, 5), np.nan)
    times = np.array([2000.0, 2002, 2010, 2015, 2020])
    drawing = draw_trend(TimeSeries(times, times > 2015, values, values - 5, values + 5, none, none, none), 0)
    paths = {path.get("class"): path for path in ElementTree.fromstring(drawing.svg()).iterfind("{*}path")}
    x_of, y_of = ({float(label): at for at, label in axis} for axis in (drawing.times, drawing.levels))
    for kind, points in (("line", [(2010, 30), (2015, 20)]), ("projection", [(2015, 20), (2020, 10)])):
        found = list(map(float, re.findall(r"[\d.]+", paths[kind].get("d"))))
        assert found == pytest.approx([at for time, value in points for at in (x_of[time], y_of[value])], abs=0.1)
    assert paths["projection"].get("stroke-dasharray")
    assert (paths["band"].get("d").count("M"), paths["limits"].get("d").count("M")) == (2, 1)


def test_of_very_many_areas_those_that_changed_most_are_drawn():
    ids = [f"area {place:03}" for place in range(200)]
    fit, areas = fit_over_time(ids, draws=100), areas_of(id=ids)
    panels = panels_of(TimeSeries.of(fit, areas, None, None), View.of(fit, areas, None, None, Notes()))
    shown = [ids.index(name) for name, _ in panels.panels]
    assert "Of 200 areas" in panels.caption
    assert (len(shown), max(shown[:60]) < 75, min(shown[60:]) > 125) == (120, True, True)
