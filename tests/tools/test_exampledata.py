from pathlib import Path

import pytest
from qgis.core import QgsVectorLayer

from support.processing import refusal, run


def test_writes_and_loads_a_country_and_spares_other_files(tmp_path):
    done = run("exampledata", FOLDER=tmp_path)
    paths = {key: Path(path) for key, path in done.results.items() if key != "FOLDER"}
    assert sorted(tmp_path.iterdir()) == sorted(paths.values())
    loaded = {details.name for details in done.context.layersToLoadOnCompletion().values()}
    assert loaded == {"districts", "provinces", "clusters", "survey"}
    districts = done.frame("DISTRICTS")
    assert (len(districts), districts["population"].sum()) == (80, 300_000)
    assert done.layer("CLUSTERS").crs().authid() == "EPSG:4326"
    assert done.layer("POPULATION_RASTER").dataProvider().bandStatistics(1).sum == pytest.approx(300_000)
    assert not {"district", "district_id"} & set(done.layer("SURVEY").fields().names())
    del done

    layer = QgsVectorLayer(str(paths["PROVINCES"]))
    assert layer.dataProvider().deleteFeatures([1])
    del layer
    paths["SURVEY"].write_text("mine")
    paths["TRUTH"].unlink()
    assert "names: provinces.gpkg, survey.csv." in refusal("exampledata", FOLDER=tmp_path)
    assert paths["SURVEY"].read_text() == "mine"
    assert not paths["TRUTH"].exists()

    done = run("exampledata", FOLDER=tmp_path, OVERWRITE=True)
    assert "replaced: provinces.gpkg, survey.csv." in done.warnings
    assert done.layer("PROVINCES").featureCount() == 8


def test_refuses_a_folder_that_is_a_file(tmp_path):
    (tmp_path / "taken").touch()
    assert "choose another place" in refusal("exampledata", FOLDER=tmp_path / "taken")
