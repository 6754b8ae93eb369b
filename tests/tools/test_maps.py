"""Maps that can be compared, classified again and sent to someone without the plugin."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsClassificationEqualInterval,
    QgsDateTimeRange,
    QgsExpression,
    QgsExpressionContext,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsVectorLayer,
    QgsVectorLayerTemporalContext,
)
from qgis.PyQt.QtCore import QDateTime, QSize
from qgis.PyQt.QtGui import QTextDocumentFragment

import smallarea as sae
from smallarea.algorithms.results.classes import NO_VALUE, Classes
from support.exploring import legend_of_rows
from support.layers import memory_layer, squares
from support.processing import refusal, run

NAMES = ["<b>[% 1 + 1 %]</b>", *"BCDEFGHIJKL"]


def inputs():
    """Areas 0 and 1 are precise, 2 is thin and 11 has no sample."""
    rng, sizes = np.random.default_rng(1), [900, 900, 30, *[200] * 8]
    area = np.repeat(np.arange(11), sizes)
    survey = {
        "area": area,
        "y": (rng.random(len(area)) < 0.6 - 0.05 * area) * 1,
        "sex": rng.choice(["f", "m"], len(area)),
    }
    areas = memory_layer({"id": range(12), "name": NAMES}, squares(12))
    return {"SURVEY": memory_layer(survey), "OUTCOME": "y", "SURVEY_AREA": "area", "AREAS": areas, "AREA_ID": "id"}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("maps")
    run("direct", **inputs(), GROUP=["sex"], AREA_NAME="name", OUTPUT=folder / "made.gpkg", FIT=folder / "y.saefit")
    shutil.move(folder / "made.gpkg", folder / "sent.gpkg")
    return folder


def colours_in(layer):
    """Those that are drawn in the middle of each area."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setExtent(layer.extent())
    settings.setOutputSize(QSize(12 * 40, 40))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image, inner = job.renderedImage(), range(10, 30)
    return [{image.pixelColor(40 * area + x, y).name() for x in inner for y in inner} for area in range(12)]


def limits_in(path):
    layer = QgsVectorLayer(str(path))
    return [
        (each.lowerValue(), each.upperValue(), each.label())
        for each in layer.renderer().ranges()
        if "%" in each.label()
    ]


def test_marks_travel_in_the_file_and_outlast_new_classes(folder):
    layer = QgsVectorLayer(str(folder / "sent.gpkg"))
    assert not layer.readOnly()
    assert {"Use with caution", "No estimate"} <= {item.label() for item in layer.renderer().legendSymbolItems()}
    before = colours_in(layer)
    layer.renderer().setClassificationMethod(QgsClassificationEqualInterval())
    layer.renderer().updateClasses(layer, 2)
    assert len(layer.renderer().ranges()) == 2
    for drawn in (before, colours_in(layer)):
        assert [len(drawn[area]) > 1 for area in range(3)] == [False, False, True]
        assert drawn[11] == {NO_VALUE} != drawn[0]
    assert str(folder).encode() not in (folder / "sent.gpkg").read_bytes()


def test_tips_show_percentages_and_names_as_text_and_results_come_first(folder):
    layer, context = QgsVectorLayer(str(folder / "sent.gpkg")), QgsExpressionContext()
    tips = []
    for row in layer.getFeatures():
        context.setFeature(row)
        tip = QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context)
        tips.append(QTextDocumentFragment.fromHtml(tip).toPlainText().split("\n"))
    row = next(layer.getFeatures())
    figures = [f"{100 * row[name]:.1f}%" for name in ("estimate", "lower", "upper")]
    assert tips[0] == [NAMES[0], "{} ({} … {})".format(*figures), "Reliable"]
    assert tips[11][:2] == ["L", "No estimate"]
    columns = [column.name for column in layer.attributeTableConfig().columns()]
    assert columns[:6] == ["id", "name", "estimate", "lower", "upper", "quality"]


def test_groups_and_methods_share_their_classes(folder, tmp_path):
    fit = sae.load_fit(folder / "y.saefit")
    assert [low for low, *_ in limits_in(folder / "sent.gpkg")[1:]] == Classes.of(fit.rows["direct"].to_numpy()).limits
    run("direct", **inputs(), OUTPUT=tmp_path / "direct.gpkg")
    given = {"DIRECT": tmp_path / "direct.gpkg", "DIRECT_AREA": "id", "AREAS": inputs()["AREAS"], "AREA_ID": "id"}
    run("fayherrioteblup", **given, DIRECT_ESTIMATE="estimate", DIRECT_SE="se", SCALE=2, OUTPUT=tmp_path / "model.gpkg")
    assert limits_in(tmp_path / "model.gpkg") == limits_in(tmp_path / "direct.gpkg")
    assert len(limits_in(tmp_path / "model.gpkg")) == 5


def test_the_users_limits_reach_the_map_and_the_fit(tmp_path):
    run("direct", **inputs(), BREAKS="25;50", OUTPUT=tmp_path / "y.gpkg", FIT=tmp_path / "y.saefit")
    assert limits_in(tmp_path / "y.gpkg") == [(0, 0.25, "25% or less"), (0.25, 0.5, "25 – 50%"), (0.5, 1, "Over 50%")]
    assert sae.load_fit(tmp_path / "y.saefit").indicator().breaks == (0.25, 0.5)
    assert "semicolons" in refusal("direct", **inputs(), BREAKS="0.1,0.2,0.3")


def test_a_gap_is_shown_in_points_with_unsure_areas_marked(folder, tmp_path):
    given = {"FIT": folder / "y.saefit", "SUBGROUP": "f", "OTHER_SUBGROUP": "m", "AREA_ID": "id"}
    rows = run("contrast", **given, AREAS=inputs()["AREAS"], OUTPUT=tmp_path / "gap.gpkg").frame()
    layer = QgsVectorLayer(str(tmp_path / "gap.gpkg"))
    assert all("points" in label for label in legend_of_rows(layer)[:11])
    sure = (rows["lower"] > 0) | (rows["upper"] < 0) | rows["estimate"].isna()
    plain = (rows["quality"] == "publish") | rows["estimate"].isna()
    assert (plain & ~sure).any()
    assert [len(drawn) == 1 for drawn in colours_in(layer)] == (sure & plain).tolist()


def test_each_layer_of_a_package_has_one_style_of_its_own(tmp_path):
    for table, breaks in (("a", "0.2"), ("b", "0.3"), ("a", "0.4")):
        run("direct", **inputs(), BREAKS=breaks, OUTPUT=f"ogr:dbname='{tmp_path}/all.gpkg' table=\"{table}\" (geom)")
    assert [limits_in(f"{tmp_path}/all.gpkg|layername={table}")[0][1] for table in "ab"] == [0.4, 0.3]
    with closing(sqlite3.connect(tmp_path / "all.gpkg")) as package:
        assert package.execute("SELECT count(*) FROM layer_styles").fetchone() == (2,)


@pytest.mark.skipif(not Path("/proc/self/fd").exists(), reason="open files are listed only on Linux")
def test_storing_a_style_leaves_the_file_closed(tmp_path):
    run("direct", **inputs(), OUTPUT=tmp_path / "y.gpkg")
    assert [link for link in Path("/proc/self/fd").iterdir() if str(tmp_path) in str(link.resolve())] == []


def test_the_temporal_controller_shows_each_round_until_the_next(tmp_path):
    survey = {"area": [0, 1] * 60, "year": np.repeat([2010, 2015.5, 2020], 40), "y": (np.arange(120) % 7 < 2) * 1}
    given = inputs() | {"SURVEY": memory_layer(survey), "TIME": "year", "AT_TIME": "2010"}
    run("direct", **given, OUTPUT=tmp_path / "one.gpkg", TIME_OUTPUT=tmp_path / "all.gpkg")
    layer = QgsVectorLayer(str(tmp_path / "all.gpkg"))
    layer.loadDefaultStyle()  # as the desktop does, after the constructor has reset the layer's time
    context = QgsVectorLayerTemporalContext()
    context.setLayer(layer)

    def times_in(year):
        frame = QgsDateTimeRange(QDateTime(year, 1, 1, 0, 0), QDateTime(year + 1, 1, 1, 0, 0), True, False)
        return sorted(
            row["time"] for row in layer.getFeatures(layer.temporalProperties().createFilterString(context, frame))
        )

    assert [times_in(year) for year in (2009, 2010, 2014, 2019, 2020)] == [
        [],
        *([time] * 12 for time in (2010, 2010, 2015.5, 2020)),
    ]
    assert limits_in(tmp_path / "all.gpkg") == limits_in(tmp_path / "one.gpkg")
    assert colours_in(layer) == colours_in(QgsVectorLayer(str(tmp_path / "one.gpkg")))
    assert "is not animated" in run("direct", **inputs(), TIME_OUTPUT=tmp_path / "none.gpkg").warnings
