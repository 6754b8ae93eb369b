import re
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from matplotlib.colors import to_hex

import smallarea as sae
from smallarea.algorithms.assessment.comparison import compare_fits
from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import Notes
from smallarea.algorithms.publication import comparisonplots, figures, sections
from smallarea.algorithms.publication.comparisonplots import ComparedFits
from smallarea.algorithms.publication.intervalpanels import interval_panels
from smallarea.algorithms.results.classes import COLOURS
from smallarea.algorithms.results.fit import Indicator, Uncertainty
from support.fits import areas_of, fit_of_draws
from support.lattice import points, shapes_for
from support.layers import memory_layer, squares
from support.pages import Page
from support.processing import refusal, run

AWKWARD = "<script>$\\frac$ & co"


def fit_with(estimate, cv=0.1):
    """Its two draws give exactly these estimates and CVs."""
    estimate = np.asarray(estimate)
    return fit_of_draws(estimate + np.outer([-1, 1], estimate * cv / 2**0.5), [f"a{n}" for n in range(len(estimate))])


def compared(*fits, **fields):
    areas = areas_of(id=fits[0].area_ids, **fields)
    return ComparedFits(compare_fits([("fit", fit) for fit in fits], areas, Notes()), shapes_for(len(areas)))


def test_the_tool_writes_maps_plots_and_intervals_by_parent_in_which_text_stays_text(tmp_path):
    paths = [tmp_path / "$x^$ & co.saefit", tmp_path / "نموذج.saefit"]
    for path, level in zip(paths, (0.2, 0.3), strict=True):
        sae.save_fit(fit_with(level + np.arange(4) / 100), path)
    columns = {"id": ["a0", "a1", "a2", "a3"], "name": [AWKWARD, "b", "c", "d"], "region": ["<b>", "<b>", "S", "S"]}
    areas = {"AREAS": memory_layer(columns, squares(4)), "AREA_ID": "id", "AREA_NAME": "name"}
    run("compare", FITS=paths, **areas, PARENT="region", REPORT=tmp_path / "a.html")
    page = Page(tmp_path / "a.html")
    assert not {"script", "b"} & set(page.tags)
    assert {AWKWARD, "<b>", "S", "نموذج"} <= set(page.texts)
    assert [source[:14] for source in page.sources] == ["data:image/png"] * 5
    assert "Areas in which the intervals of two fits do not overlap: 4 of 4." in page.texts
    assert "PARENT" in refusal("compare", FITS=paths, PARENT="region")


def test_cvs_are_compared_on_the_areas_that_all_fits_measure(tmp_path, monkeypatch):
    monkeypatch.setattr(sections, "find_spec", lambda _: None)  # no plots, for speed
    direct = fit_with([0.3] * 6 + [np.nan], np.array([0.1, 0.2, 0.3, 0.4, 0.5, 0, 0]))
    model = fit_with([0.3] * 7, np.array([0.05, 0.06, 0.07, 0.08, 0.09, 0.6, 0.8]))
    unsure = replace(model, rows=model.rows.assign(se=np.nan, lower=np.nan, upper=np.nan), draws=None)
    fits = {"direct": direct, "model": model, "unsure": replace(unsure, uncertainty=Uncertainty.NONE)}
    sae.compare(fits, report=tmp_path / "a.html")
    page = Page(tmp_path / "a.html")
    assert page.after("1 direct", 6, since="Precision") == ["5", "10.0", "20.0", "30.0", "40.0", "50.0"]
    assert page.after("2 model", 6, since="Precision") == ["5", "5.0", "6.0", "7.0", "8.0", "9.0"]
    others = "CV (%), in the 2 areas where only some fits have one."
    assert page.after("2 model", 6, since=others) == ["2", "60.0", "65.0", "70.0", "75.0", "80.0"]


def test_a_biased_fit_shows_on_one_scale_although_it_does_not_know_that_it_is_a_share(monkeypatch):
    monkeypatch.setattr(figures, "picture", lambda axes, *_: axes.figure.axes)
    truth = np.linspace(0.1, 0.2, 16)
    biased = replace(fit_with(truth + 0.3, 0.02), indicators=(Indicator("y", Link.IDENTITY),))
    fits = compared(biased, fit_with(truth))
    high, low = (
        [COLOURS.index(to_hex(each)) for each in axes.collections[0].get_facecolors()]
        for axes in comparisonplots.map_estimates(fits)
    )
    assert min(high) >= max(low) > min(low)
    x, y = points(comparisonplots.draw_pairs(fits)[0])
    assert (x, y) == (pytest.approx(100 * truth + 30), pytest.approx(100 * truth))
    boxes = comparisonplots.draw_boxes(fits)[0].patches
    assert [box.get_path().vertices[:, 1].mean() for box in boxes] == pytest.approx([2, 10])


@pytest.mark.parametrize(("count", "fits"), [(10, 2), (200, 6), (3000, 6)])
def test_every_area_s_intervals_are_drawn_once_under_its_parent_and_fit_the_page(count, fits):
    rng = np.random.default_rng(1)
    estimates, region = rng.uniform(0.2, 0.3, (fits, count)), pd.Series(rng.choice(["N", "S"], count))
    estimates[1, 7] = 0.6
    found = compared(*map(fit_with, estimates), region=region)
    drawn = interval_panels(found, found.view.areas.parents("region"))
    placed = [(name, panel.title[0]) for panel in drawn.folded or drawn.shown for _, _, name in panel.names]
    assert sorted(placed) == sorted((f"a{n}", parent) for n, parent in region.items())
    assert max(panel.width for panel in drawn.shown + drawn.folded) <= 960
    assert len(drawn.shown) <= 10
    ((panel, place),) = [(each, n) for each in drawn.shown for n, name in enumerate(each.names) if name[2] == "a7"]
    x, y = map(float, re.findall(r"M(\S+) (\S+?)h0", panel.paths[1][2])[place])
    heights, values = zip(*panel.levels[::-1], strict=True)
    assert np.interp(y, heights, list(map(float, values))) == pytest.approx(60, abs=0.1)
    assert x == pytest.approx(panel.names[place][0], abs=8)


def test_an_error_that_measures_nothing_does_not_lower_the_mean_error():
    direct, model = fit_with([0.5] * 3, np.array([0.2, 0.4, 0])), fit_with([0.5] * 3, np.array([0.1, 0.2, 0.9]))
    one_cluster = replace(direct, rows=direct.rows.assign(lower=[0.3, 0.1, np.nan]))
    for first, expected in ((one_cluster, [0.15, 0.075]), (direct, [0.1, 0.2])):  # limits of no width mean a census
        found = compare_fits([("direct", first), ("model", model)], areas_of(id=model.area_ids), Notes())
        assert list(found.summary["mean_se"]) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("indicator", "line", "warns"), [("hcr", 900, True), ("hcr", 1001, False), ("mean", 900, False)]
)
def test_poverty_rates_under_different_lines_get_a_warning(indicator, line, warns):
    fit = fit_with([0.2, 0.3])
    fit = replace(fit, indicators=(Indicator(indicator, Link.LOGIT),), rows=fit.rows.assign(indicator=indicator))
    fits = [(str(each), replace(fit, diagnostics={"poverty_line": each})) for each in (1000, line)]
    compare_fits(fits, areas_of(id=fit.area_ids), notes := Notes())
    assert any("different poverty lines" in note.text for note in notes) == warns


def test_a_number_that_rounds_to_zero_has_no_sign():
    view = compared(fit_with([0.2, 0.3]), fit_with([0.2, 0.3])).view
    assert view.number(-1e-9) == view.number(0)
