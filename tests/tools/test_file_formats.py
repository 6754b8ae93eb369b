"""Neither a file's format nor its storage types change a result, and a file that is incomplete gives none."""

import shutil
import zipfile

import numpy as np
import pandas as pd
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorFileWriter, QgsVectorLayer

from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.table import Table
from support.checkout import ROOT
from support.layers import memory_layer, squares
from support.processing import refusal, run

FAULTS = ROOT / "tests" / "fixtures" / "faults"
DESIGN = {"OUTCOME": "y", "WEIGHT": "wt", "CLUSTER": "psu", "STRATA": "stratum"}


def figures(survey, **inputs):
    return run("direct", SURVEY=survey, **{**DESIGN, "SURVEY_AREA": "stratum", **inputs}).frame()


@pytest.mark.parametrize(
    "name", ["merged.xlsx", *(f"survey.{kind}" for kind in ("xls", "ods", "dbf", "csv.gz", "por", "xpt", "dat"))]
)
def test_a_path_a_loaded_layer_and_an_import_agree(name):
    if name.endswith((".por", ".xpt")):
        pytest.importorskip("pyreadstat")
    path, area = FAULTS / "files" / name, "stratum" if name.endswith(".dat") else "district"
    imported, layer = run("importsurvey", FILE=path), QgsVectorLayer(str(path), "survey")
    for survey in (path, imported.layer(), *([layer] if layer.isValid() else [])):
        assert figures(survey, SURVEY_AREA=area)["estimate"].round(4).tolist() == [0.2828, 0.2923, 0.2614, 0.4136]


def test_an_r_file_is_named_by_any_tool():
    assert "R data file" in refusal("direct", SURVEY=FAULTS / "files" / "survey.rds", **DESIGN)


def saved(frame, path):
    kind = path.suffix[1:]
    if kind in ("gpkg", "dbf", "ods"):
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName = {"gpkg": "GPKG", "dbf": "ESRI Shapefile", "ods": "ODS"}[kind]
        layer = memory_layer(frame.astype({name: int for name in frame if frame[name].dtype == bool}))
        place = str(path).replace(".dbf", ".shp")  # without geometry, only the .dbf is written
        QgsVectorFileWriter.writeAsVectorFormatV3(layer, place, QgsProject.instance().transformContext(), options)
    elif kind == "sav":
        pytest.importorskip("pyreadstat").write_sav(frame, path)
    elif kind == "dta":
        frame.to_stata(path, write_index=False)
    else:
        pytest.importorskip({"xlsx": "openpyxl", "parquet": "pyarrow"}.get(kind, "pandas"))
        getattr(frame, {"xlsx": "to_excel"}.get(kind, f"to_{kind}"))(path, index=False)
    return path


@pytest.fixture(scope="module")
def survey():
    rng = np.random.default_rng(0)
    psu = np.repeat(np.arange(1, 13), 5)
    columns = {"stratum": psu % 2 + 1, "psu": psu, "wt": rng.uniform(1, 9, 60).round(2), "y": rng.integers(0, 2, 60)}
    frame = pd.DataFrame(columns).assign(area=np.where(psu % 2, 1.1, 2.3))
    return frame, figures(memory_layer(frame), SURVEY_AREA="area")


STORAGE = {
    "as made": lambda frame: frame,
    "single": lambda frame: frame.astype(np.float32),
    "text": lambda frame: frame.astype(float).astype(str).astype(object),
    "booleans": lambda frame: frame.astype({"y": bool}),
}


@pytest.mark.parametrize("storage", STORAGE)
@pytest.mark.parametrize("kind", ["csv", "xlsx", "ods", "dta", "sav", "parquet", "gpkg", "dbf"])
def test_format_and_storage_change_no_figure(kind, storage, survey, tmp_path):
    frame, expected = survey
    found = figures(saved(STORAGE[storage](frame), tmp_path / f"s.{kind}"), SURVEY_AREA="area")
    pd.testing.assert_frame_equal(found, expected, check_exact=True)


def test_the_names_that_qgis_shows_for_a_published_table_can_be_chosen():
    layer = QgsVectorLayer(str(FAULTS / "files" / "two_row.xlsx"), "table")
    shown = layer.fields().names()
    done = run("direct", SURVEY=layer, SURVEY_AREA=shown[0], OUTCOME=shown[3])
    assert done.frame()["estimate"].tolist()[:2] == [0.064, 0.05]
    assert "is “Poverty rate Std. error”" in done.log


def test_a_filter_on_merged_cells_is_warned_of():
    layer = QgsVectorLayer(str(FAULTS / "files" / "merged.xlsx"), "survey")
    layer.setSubsetString("psu > 1")
    assert "merged down several rows, in: district" in run("direct", SURVEY=layer, **DESIGN).warnings


def match(table, areas, field="id"):
    return {"INPUT": table, "INPUT_FIELD": field, "AREAS": areas, "AREA_ID": field}


def test_a_shapefile_with_a_cut_dbf_is_refused(tmp_path):
    path, survey = FAULTS / "geography" / "cutdbf.shp", FAULTS / "geography" / "survey_first25.csv"
    with zipfile.ZipFile(tmp_path / "cut.zip", "w") as archive:
        for part in path.parent.glob("cutdbf.*"):
            archive.write(part, part.name)
    for areas in (path, QgsProcessingFeatureSourceDefinition(str(path), featureLimit=99), tmp_path / "cut.zip"):
        inputs = {"SURVEY": survey, "OUTCOME": "y", "SURVEY_AREA": "aid", "AREAS": areas, "AREA_ID": "aid"}
        assert "“cutdbf.dbf” is incomplete" in refusal("direct", **inputs)


@pytest.mark.parametrize("part", ["shp", "shx", "dbf", "gpkg", "fgb", "geojson", "geojsonl", "gml", "kml", "sqlite"])
def test_a_layer_cut_anywhere_is_refused_or_whole(part, tmp_path):
    ids = [f"area {number}" for number in range(300)]
    layer, kind = memory_layer({"code": ids}, squares(20, 15)), "shp" if part in ("shx", "dbf") else part
    (tmp_path / "whole").mkdir()
    run("native:savefeatures", INPUT=layer, OUTPUT=tmp_path / "whole" / f"a.{kind}")
    assert len(
        run("matchnames", **match(memory_layer({"code": ids[:1]}), tmp_path / "whole" / f"a.{kind}", "code")).frame()
    )
    for share in (0.5, 0.8, 0.97):
        folder = shutil.copytree(tmp_path / "whole", tmp_path / str(share))
        data = (folder / f"a.{part}").read_bytes()
        (folder / f"a.{part}").write_bytes(data[: int(share * len(data))])
        with gdal.quiet_errors():
            assert refusal("matchnames", **match(memory_layer({"code": ids[:1]}), folder / f"a.{kind}", "code"))


def test_ids_that_look_like_formulas_join_when_read_back(tmp_path):
    ids = ["=cmd", "'=quoted", "-north", "@home", "'s-Hertogenbosch"]
    areas = memory_layer({"id": ids})
    run("matchnames", **match(areas, areas), OUTPUT=tmp_path / "o.csv")
    assert "'=cmd" in (tmp_path / "o.csv").read_text()
    filtered = QgsVectorLayer(str(tmp_path / "o.csv"), "o")
    filtered.setSubsetString("id <> ''")
    for table in (tmp_path / "o.csv", filtered):
        assert run("matchnames", **match(areas, table)).frame()["area_id"].tolist() == ids


def test_a_province_coded_na(tmp_path):
    areas = {"AREAS": shutil.copy(FAULTS / "geography" / "areas_parentNA.gpkg", tmp_path), "AREA_ID": "aid"}
    survey = {"SURVEY": FAULTS / "geography" / "survey_first25.csv", "OUTCOME": "y", "SURVEY_AREA": "aid"}
    run("direct", **survey, **areas, FIT=tmp_path / "f.saefit")
    done = run("aggregate", FIT=tmp_path / "f.saefit", **areas, PARENT="prov", POPULATION="pop")
    assert done.frame().iloc[:, 0].tolist() == ["Coast", "NA"]
    assert "NA was read as the code of a parent" in done.warnings
    numbered = Areas.of(Table(pd.DataFrame({"id": ["a", "b"], "prov": ["1", "NA"]}), "t"), "id")
    with pytest.raises(InputError, match=r"NA was read as missing.*: b\."):
        numbered.parents("prov", Notes())
