import re
from dataclasses import replace

import numpy as np
import pytest
from qgis.PyQt.QtCore import QLocale

from smallarea import __version__
from smallarea.algorithms import messages
from smallarea.algorithms.messages import Note, Notes
from smallarea.algorithms.publication import figures
from smallarea.algorithms.publication.verdict import judge
from smallarea.algorithms.results.aggregation import aggregate
from smallarea.algorithms.results.fit import Uncertainty
from smallarea.algorithms.results.fitfile import load_fit, save_fit
from smallarea.algorithms.results.view import View
from smallarea.algorithms.survey import poverty
from smallarea.plugin.language import decimal_mark
from support.cases import inputs_for
from support.cluster_models import parent_estimates, published_inputs, small_country
from support.fits import areas_of, fit_of_draws, fit_over_time
from support.layers import memory_layer, squares
from support.pages import Page
from support.processing import refusal, run
from support.workbooks import sheets_of

AWKWARD = ["<script>alert(1)</script>", 'O\'Neil "North"', "=cmd|' /C calc'!A0", "القاهرة", "$\\frac$ & co"]


def precise_fit(ids, **columns):
    return fit_of_draws(np.random.default_rng(1).beta(300, 700, (400, len(ids))), ids, **columns)


@pytest.fixture
def awkward(tmp_path):
    draws = np.random.default_rng(1).beta([300, 300, 300, 300, 1], [700, 700, 700, 700, 3], (400, 5))
    fit = replace(fit_of_draws(draws, AWKWARD), notes=(Note(AWKWARD[0], warning=True),), settings={"x": AWKWARD})
    save_fit(fit, tmp_path / "a.saefit")
    areas = {"AREAS": memory_layer({"id": AWKWARD}, squares(5)), "AREA_ID": "id"}
    return {"FIT": tmp_path / "a.saefit", **areas, "TITLE": AWKWARD[0], "REPORT": tmp_path / "a.html"}


def test_users_text_stays_text_in_a_page_that_needs_no_other_file(awkward):
    run("report", **awkward)
    page = Page(awkward["REPORT"])
    assert "script" not in page.tags
    assert set(AWKWARD) <= set(page.texts)
    assert len(page.sources) == 3
    assert all(source.startswith("data:image/png") for source in page.sources)
    assert "Of 5 areas, 4 can be published, 0 need caution and 1 should be withheld." in page.texts


def test_the_workbook_holds_text_as_text_and_numbers_as_numbers(awkward, tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    run("report", **awkward, XLSX=tmp_path / "a.xlsx", WITHHOLD=True)
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert not any(cell.data_type == "f" for sheet in book for row in sheet.iter_rows() for cell in row)
    rows = list(book["Estimates"].iter_rows(min_row=2))
    assert [row[0].value for row in rows] == AWKWARD
    assert (rows[0][1].value, rows[0][1].number_format) == (pytest.approx(0.3, abs=0.003), "#,##0.0%")
    assert book["Method"]["A2"].value == "Most estimates are precise enough to publish; the others are flagged."
    for sheet in ("Estimates", "All rows"):
        assert not any(isinstance(cell.value, float) for cell in book[sheet][6])


def test_a_withheld_estimate_is_nowhere_in_the_workbook(tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    draws = np.array([0.3, 0.4, 0.777, np.nan]) + np.outer([-1, 1], [0.01, 0.01, 0.2, 0])
    fit = fit_of_draws(draws, list("abcd"))
    rows = fit.rows.assign(note=["", "", "counted as 77.7% of 3 cases", "no sample"])
    settings = {"steps": [{"tool": "benchmark", "targets": {"c": [0.777, 0.3]}}]}
    save_fit(replace(fit, rows=rows, settings=settings), tmp_path / "a.saefit")
    texts = {}
    for withhold in (False, True):
        path = tmp_path / f"{withhold}.xlsx"
        run("report", FIT=tmp_path / "a.saefit", REPORT=tmp_path / "a.html", XLSX=path, WITHHOLD=withhold)
        texts[withhold] = " ".join(str(row) for sheet in openpyxl.load_workbook(path) for row in sheet.values)
    assert "The estimates run from 30.0% to 77.7%." in texts[False]
    assert "not withheld run from 30.0% to 40.0%." in texts[True]
    assert not re.search(r"77\.?7", texts[True])
    assert "no sample" in texts[True]


def test_a_derived_fit_does_not_pass_off_its_source_s_checks_as_its_own(tmp_path):
    checks = {"validation": {"summary": "9 of 9 fell within."}, "choice": {"summary": "Chosen: this."}}
    source = replace(precise_fit(["a", "b"]), diagnostics=checks)
    for fit, marked in ((source, False), (aggregate(source, areas_of(id=["a", "b"], n=[1, 2]), None, "n"), True)):
        save_fit(fit, tmp_path / "a.saefit")
        run("report", FIT=tmp_path / "a.saefit", REPORT=tmp_path / "a.html")
        told = [text for text in Page(tmp_path / "a.html").texts if text.endswith(("fell within.", "Chosen: this."))]
        assert ["Before it was aggregated or adjusted" in text for text in told] == [marked] * 3


def test_other_areas_than_the_fit_s_are_named(awkward):
    other = memory_layer({"id": ["x", "y"]}, squares(2))
    assert "Only in the layer: x, y" in refusal("report", **{**awkward, "AREAS": other})


def test_an_estimator_writes_its_own_report_with_method_and_settings(tmp_path):
    run("fayherriot", **inputs_for("fayherriot", tmp_path), SIGMA_U=0.7, REPORT=tmp_path / "a.html")
    page = Page(tmp_path / "a.html")
    assert {"Intervals by area", "What the model changed", "Spatial effects."} <= set(page.texts)
    annex = (tmp_path / "a.html").read_text(encoding="utf-8").partition("<details>")
    assert ["sigma_alpha" in part for part in annex] == [False, False, True]
    for expected in ("P(sigma > 0.7) = 0.01", "Fay and Herriot (1979)", "Largest R-hat", "model only: no sample"):
        assert expected in page.text


def test_decimal_commas_reach_the_text_tables_and_plots_but_not_the_user_s_words(tmp_path, monkeypatch):
    from matplotlib.text import Text

    drawn, draw = set(), Text.draw
    monkeypatch.setattr(Text, "draw", lambda text, renderer: drawn.add(text.get_text()) or draw(text, renderer))
    monkeypatch.setattr(messages, "_decimal_mark", ",")
    inputs, fit = inputs_for("fayherriot", tmp_path), tmp_path / "a.saefit"
    run("fayherriot", **inputs, SIGMA_U=0.7, LEVEL=0.975, FIT=fit)
    areas = {name: inputs[name] for name in ("AREAS", "AREA_ID")}
    run("report", FIT=fit, **areas, TITLE="Table 3.1", REPORT=tmp_path / "a.html")
    text = Page(tmp_path / "a.html").text.rpartition("}")[2]  # after the style sheet
    assert "P(sigma > 0,7) = 0,01" in text
    assert "Lower 97,5% limit" in text
    assert set(re.findall(r"\d[\d.]*\.\d+", text)) == {"3.1", __version__}
    assert any(re.search(r"\d,\d", label) for label in drawn)
    assert not any(re.search(r"\d\.\d", label) for label in drawn)


@pytest.mark.parametrize(
    ("language", "locale", "mark"),
    [("fr", "en_US", ","), ("pt_BR", "C", ","), ("es", "es_ES", ","), ("es", "es_MX", ".")],
)
def test_the_decimal_mark_follows_the_language_and_then_the_country(language, locale, mark):
    before = QLocale()
    QLocale.setDefault(QLocale(locale))
    found = decimal_mark(language)
    QLocale.setDefault(before)
    assert found == mark


@pytest.mark.parametrize(
    ("changes", "direct", "grade", "says"),
    [
        ({}, 0.3, "good", "Every estimate"),
        ({}, 0.5, "bad", "disagrees with the survey"),
        ({"notes": (Note("mind", warning=True),)}, 0.3, "mixed", "Every estimate"),
        ({"diagnostics": {"converged": False}}, 0.3, "bad", "did not converge"),
        ({"diagnostics": {"validation": {"passed": False}}}, 0.3, "bad", "disagrees with the survey"),
        ({"uncertainty": Uncertainty.NONE}, 0.3, "bad", "no measure"),
    ],
)
def test_the_verdict_follows_the_evidence(changes, direct, grade, says):
    ids = list("abcdefghij")
    fit = replace(precise_fit(ids, direct=direct, direct_se=0.03), **changes)
    verdict = judge(fit, View.of(fit, areas_of(id=ids), None, None, Notes()))
    assert verdict.grade == grade
    assert says in verdict.headline


def test_a_disaggregation_shows_its_parents_until_it_is_adjusted(tmp_path):
    areas, fit, report = small_country()[0], tmp_path / "a.saefit", tmp_path / "a.html"
    direct = parent_estimates(areas, se=0.02)[:7]
    run("disaggregatefh", **published_inputs(areas, direct, COVARIATES="x"), FIT=fit, REPORT=report)
    texts, back = Page(report).texts, load_fit(fit).diagnostics["disaggregation"]["parents"]
    cells = texts[texts.index("Difference") + 1 : texts.index("Convergence")]
    given, found = direct["estimate"][0], back["estimate"][0]
    assert cells[:6] == ["A", *(f"{100 * value:.1f}" for value in (given, 0.02, found, back["se"][0], found - given))]
    assert cells[-3:] == ["H", f"{100 * back['estimate'][7]:.1f}", f"{100 * back['se'][7]:.1f}"]
    run("aggregate", FIT=fit, AREAS=memory_layer(areas), AREA_ID="id", OUTPUT_FIT=tmp_path / "b.saefit")
    run("report", FIT=tmp_path / "b.saefit", REPORT=report)
    assert "Parents, averaged from their areas" not in Page(report).texts


def test_the_legend_lies_clear_of_the_intervals(monkeypatch):
    monkeypatch.setattr(figures, "picture", lambda axes, _: axes)
    ids = list("abcdefghij")
    axes = figures.draw_intervals(View.of(precise_fit(ids), areas_of(id=ids), None, None, Notes()))
    axes.figure.draw_without_rendering()
    (legend,) = axes.figure.legends or [axes.get_legend()]
    assert not legend.get_window_extent().overlaps(axes.get_window_extent())


def test_a_poverty_rate_is_titled_in_words_and_has_counts_with_limits(tmp_path):
    fit = precise_fit(["a", "b"], population=[10_000.0, 20_000.0])
    fit = replace(fit, method="ebp", indicators=(poverty.INDICATORS[0],), rows=fit.rows.assign(indicator="hcr"))
    save_fit(fit, tmp_path / "a.saefit")
    run("report", FIT=tmp_path / "a.saefit", REPORT=tmp_path / "a.html", XLSX=tmp_path / "a.xlsx")
    texts, counts = Page(tmp_path / "a.html").texts, 10_000 * fit.rows.loc[0, ["estimate", "lower", "upper"]]
    count, low, high = (f"{each:,.0f}".replace(",", "\u00a0") for each in counts)
    assert texts[0] == "Poverty rate"
    assert texts[texts.index(count) + 1] == f"{low} – {high}"
    assert list(map(float, sheets_of(tmp_path / "a.xlsx")["Estimates"][1][5:8])) == pytest.approx(list(counts))


def test_a_fit_over_time_has_trends_and_its_change_is_in_points_around_zero(tmp_path, monkeypatch):
    drawn, picture = [], figures.picture
    monkeypatch.setattr(figures, "picture", lambda axes, caption: drawn.append(axes) or picture(axes, caption))
    fit, areas = (
        fit_over_time(times=(2010, 2012, 2015, 2025)),
        {"AREAS": memory_layer({"id": list("abcd")}, squares(4)), "AREA_ID": "id"},
    )
    save_fit(fit, tmp_path / "a.saefit")
    run("report", FIT=tmp_path / "a.saefit", REPORT=tmp_path / "a.html")
    assert Page(tmp_path / "a.html").tags.count("svg") == 4
    drawn.clear()
    run("change", FIT=tmp_path / "a.saefit", **areas, OUTPUT_FIT=tmp_path / "b.saefit")
    run("report", FIT=tmp_path / "b.saefit", **areas, REPORT=tmp_path / "b.html")
    texts, (earlier, later) = Page(tmp_path / "b.html").texts, 100 * fit.rows["estimate"][[0, 8]]
    assert f"{later - earlier:.1f}" == texts[texts.index("a") + 1]
    assert {f"{earlier:.1f}", f"{later:.1f}", ">99", "Chance of a fall (%)"} <= set(texts)
    low, high = np.quantile(fit.draws[:, 8:12] - fit.draws[:, :4], [0.025, 0.975], axis=0)
    counts = (low > 0).sum(), (high < 0).sum(), (low * high < 0).sum()
    assert "Areas clearly above 0: {}. Clearly below: {}. No clear difference: {}.".format(*counts) in texts
    legend = [text.get_text() for text in drawn[0].figure.legends[0].get_texts()]
    assert legend[-1] == "No clear difference"
    assert legend[3].startswith("0 to +")
    assert legend[3].endswith(" points")
    assert [0, 0] in [list(line.get_ydata()) for line in drawn[2].lines]
