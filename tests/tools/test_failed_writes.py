"""Whichever kind of output can't be written, the run fails with the cause and the earlier files stay as they were."""

import os
import shutil
import sqlite3
import tempfile
from contextlib import closing
from functools import cache
from pathlib import Path

import pytest
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayer

import smallarea as sae
from smallarea.algorithms.simulation import example
from smallarea.plugin.layers.verifying import require_whole
from smallarea.plugin.tools.estimate.direct import Direct
from support.cases import inputs_for
from support.failures import ERRORS, as_ordinary_user, contents, files_limited_to, refuse_rename
from support.layers import memory_layer, squares
from support.processing import QgsProcessingException, frame_of, refusal, run

pytestmark = pytest.mark.usefixtures("short_chains")

FORMATS = ("gpkg", "shp", "csv", "xlsx", "ods", "geojson", "gml", "kml", "fgb", "sqlite", "tab")
OTHERS = ("table in a GeoPackage", "fit", "raster", "report", "workbook", "example", "study", "save_fit", "sae.report")


def direct_inputs(shift=0.0, count=30):
    ids = [f"a{number}" for number in range(count)]
    survey = memory_layer({"area": ids * 2, "y": [shift + number / 7 for number in range(2 * count)]})
    areas = memory_layer({"id": ids}, squares(count))
    return {"SURVEY": survey, "OUTCOME": "y", "SURVEY_AREA": "area", "AREAS": areas, "AREA_ID": "id"}


def table_in(package, name):
    return f"ogr:dbname='{package}' table=\"{name}\" (geom)"


def writer_of(kind, inputs, out):
    """A function that writes this kind of output to the folder ``out``."""
    if kind in FORMATS:
        return lambda: run("direct", **direct_inputs(), OUTPUT=out / f"out.{kind}")
    if kind == "table in a GeoPackage":
        return lambda: run("direct", **direct_inputs(), OUTPUT=table_in(out / "all.gpkg", "t"), FIT=out / "a.saefit")
    if kind == "fit":
        return lambda: run("direct", **direct_inputs(), FIT=out / "a.saefit")
    if kind == "example":
        return lambda: run("exampledata", FOLDER=out, OVERWRITE=True)
    if kind in ("save_fit", "sae.report"):
        fit = sae.load_fit(inputs_for("report", inputs)["FIT"])
        return lambda: sae.save_fit(fit, out / "a.saefit") if kind == "save_fit" else sae.report(fit, out / "a.html")
    tool, outputs = {
        "raster": ("urbanthreshold", {"URBAN_RASTER": out / "urban.tif"}),
        "report": ("report", {"REPORT": out / "a.html"}),
        "workbook": ("report", {"REPORT": inputs / "a.html", "XLSX": out / "a.xlsx"}),
        "study": ("study", {"FOLDER": out, "MODELS": [0], "REPLICATES": 1}),
    }[kind]
    given = inputs_for(tool, inputs) | outputs
    return lambda: run(tool, **given)


@pytest.mark.parametrize("kind", [*FORMATS, *OTHERS])
@pytest.mark.usefixtures("capsys")  # keeps what QGIS prints in memory, where no limit refuses it
def test_each_kind_of_output_is_all_or_nothing(tmp_path, monkeypatch, kind):
    (out := tmp_path / "out").mkdir()
    made = cache(example.make_example)
    monkeypatch.setattr(example, "make_example", lambda seed, _: made(seed))
    write = writer_of(kind, tmp_path, out)
    write()
    sizes = {path.name: path.stat().st_size for path in out.iterdir()}
    for path in out.iterdir():
        if path.name != "all.gpkg":
            path.write_text("earlier")
    before = contents(out)

    def failure():
        with pytest.raises((QgsProcessingException, sae.InputError)) as caught:
            write()
        assert "Traceback" not in str(caught.value)
        assert ".smallarea-" not in str(caught.value)
        return str(caught.value)

    # From the first write to the last, which most writers make as they close the file.
    largest = max(sizes.values())
    for limit in (100, largest // 2, largest - 10):
        with files_limited_to(limit):
            message = failure()
        assert "the disk has no space" in message
        assert contents(out) == before

    # The last rename is the one with most to undo. That every other fails as cleanly is shown in test_saving.
    for cause, error in ERRORS.items():
        with monkeypatch.context() as patch:
            refuse_rename(patch, max(set(sizes) - {"all.gpkg"}), error)
            assert cause in failure()
        assert contents(out) == before
    write()
    assert contents(out).keys() == before.keys()
    assert b"earlier" not in contents(out).values()


@pytest.mark.parametrize("suffix", ["gpkg", "csv", "geojson"])
def test_reading_back_finds_a_file_that_was_cut_off(tmp_path, suffix):
    run("direct", **direct_inputs(), OUTPUT=(path := tmp_path / f"out.{suffix}"))
    require_whole(path, 30)
    os.truncate(path, path.stat().st_size // 4)
    with pytest.raises(sae.InputError, match="can't be written"):
        require_whole(path, 30)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson", "gml", "tab"])
def test_reading_back_accepts_a_table_without_geometry(tmp_path, suffix):
    assert len(run("direct", **direct_inputs(), TABLE=tmp_path / f"table.{suffix}").frame("TABLE")) == 30


def test_reading_back_finds_the_table_that_gdal_hides_in_an_sqlite_file(tmp_path):
    run("direct", **direct_inputs(), TABLE=tmp_path / "long.sqlite")
    with closing(sqlite3.connect(tmp_path / "long.sqlite")) as database:
        assert database.execute("SELECT count(*) FROM long").fetchone() == (30,)


@pytest.fixture
def never_run(monkeypatch):
    monkeypatch.setattr(Direct, "execute", lambda *_: pytest.fail("the run began"))


@pytest.mark.parametrize("output", ["OUTPUT", "FIT"])
@pytest.mark.parametrize("read_only", ["folder", "file"])
def test_no_permission_is_noticed_before_the_run(never_run, output, read_only):
    folder = Path(tempfile.mkdtemp())  # an ordinary user can't reach pytest's own
    try:
        (path := folder / ("out.gpkg" if output == "OUTPUT" else "out.saefit")).write_text("earlier")
        folder.chmod(0o555 if read_only == "folder" else 0o777)
        path.chmod(0o444 if read_only == "file" else 0o666)
        inputs = {**direct_inputs(), output: path}
        with as_ordinary_user():
            message = refusal("direct", **inputs)
        assert f"{path} can't be written: the file or its folder is read-only" in message
        assert contents(folder) == {path.name: b"earlier"}
    finally:
        folder.chmod(0o700)
        shutil.rmtree(folder)


def test_a_companion_that_windows_holds_open_is_noticed_before_the_run(tmp_path, monkeypatch, never_run):
    for name in ("out.shp", "out.dbf"):
        (tmp_path / name).write_text("earlier")
    refuse_rename(monkeypatch, "out.dbf", ERRORS["it is locked"], "rename")
    assert "out.dbf can't be written: it is locked" in refusal("direct", **direct_inputs(), OUTPUT=tmp_path / "out.shp")
    assert contents(tmp_path) == {"out.shp": b"earlier", "out.dbf": b"earlier"}


@pytest.mark.parametrize("is_table", [False, True])
def test_a_geopackage_that_is_being_written_is_noticed_before_the_run(tmp_path, monkeypatch, never_run, is_table):
    monkeypatch.setattr("smallarea.algorithms.saving.databases._WAIT_FOR_LOCK", 0)
    run("native:savefeatures", INPUT=direct_inputs()["AREAS"], OUTPUT=(path := tmp_path / "all.gpkg"))
    with closing(sqlite3.connect(path, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        assert "it is locked" in refusal("direct", **direct_inputs(), OUTPUT=table_in(path, "t") if is_table else path)


@pytest.mark.parametrize("name", ["all.gpkg", "tables.sqlite"])
def test_tables_join_a_file_whose_other_layer_is_open(tmp_path, name):
    path = tmp_path / name
    run("direct", **direct_inputs(), OUTPUT=table_in(path, "first"), TABLE=table_in(path, "Long one"))
    first = QgsVectorLayer(f"{path}|layername=first")
    before = frame_of(first)
    for shift in (100, 200):
        output = QgsProcessingOutputLayerDefinition(table_in(path, "second"), QgsProject.instance())
        done = run("direct", **direct_inputs(shift), OUTPUT=output, TABLE=table_in(path, "Long one"))
        assert list(done.context.layersToLoadOnCompletion()) == [f"{path}|layername=second"]
        for key in ("OUTPUT", "TABLE"):
            assert done.frame(key)["estimate"].tolist() == pytest.approx((before["estimate"] + shift).tolist(), abs=5)
    assert frame_of(first).equals(before)
    assert done.layer().crs() == first.crs()
    assert done.layer().extent() == first.extent()
    if name == "all.gpkg":
        assert done.layer().fields().field("lower").alias() == "Lower 95% limit"
        assert done.layer().hasSpatialIndex() == first.hasSpatialIndex().SpatialIndexPresent
