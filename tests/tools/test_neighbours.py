import pandas as pd
import pytest
import shapely
from qgis.core import Qgis

from smallarea.algorithms.geography.graph import read_graph
from smallarea.algorithms.messages import Notes
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.table import Table
from smallarea.plugin.layers.geography_styles import as_links
from support.layers import memory_layer, squares
from support.processing import refusal, run
from support.reference import shared_frame, shared_path


def test_kenya_gives_the_known_links(tmp_path):
    areas = shared_path("data/kenya/constituencies.gpkg")
    done = run("neighbours", AREAS=areas, AREA_ID="constituency_id", OUTPUT=tmp_path / "links.gpkg")
    found = {frozenset(map(int, pair)) for pair in done.frame()[["from", "to"]].to_numpy()}
    assert found == set(map(frozenset, shared_frame("data/kenya/edges.csv").to_numpy()))
    assert [done.results[name] for name in ("N_LINKS", "N_ISLANDS", "N_GROUPS")] == [838, 0, 1]


def test_vashon_is_an_island_in_a_crs_of_feet():
    done = run("neighbours", AREAS=shared_path("data/king_county/hra.gpkg"), AREA_ID="hracode")
    assert "Areas without a neighbour (1): Vashon Island." in done.log
    assert done.layer().crs().authid() == "EPSG:2926"


def test_lines_end_inside_their_areas_and_read_back_as_a_graph():
    horseshoe = shapely.box(30, 1, 30.3, 1.3).difference(shapely.box(30.05, 1.05, 30.4, 1.25))
    row = squares(12)
    polygons = dict(zip(["01", "02", "03", "04", "05"], [horseshoe, row[3], row[6], row[7], row[11]], strict=True))
    done = run("neighbours", AREAS=memory_layer({"id": list(polygons)}, list(polygons.values())), AREA_ID="id")
    for link in done.layer().getFeatures():
        for field, end in zip(("from", "to"), link.geometry().asPolyline(), strict=True):
            assert shapely.contains_xy(polygons[link[field]], end.x(), end.y())
    areas = Areas.of(Table(pd.DataFrame({"id": list(polygons)}), "areas"), "id")
    assert read_graph(Table(done.frame(), "links"), areas, Notes()).edges.tolist() == [[0, 1], [2, 3]]
    assert "2 separate groups" in done.log
    assert "[03, 04]" in done.log
    assert (done.results["N_ISLANDS"], done.results["N_GROUPS"]) == (1, 3)
    as_links(done.layer())
    assert done.layer().renderer().symbol().symbolLayerCount() == 2


def test_islands_alone_give_an_empty_layer_of_lines_to_draw_in():
    done = run("neighbours", AREAS=memory_layer({"id": [1, 2, 3]}, [*squares(3)[::2], None]), AREA_ID="id")
    assert (done.layer().featureCount(), done.layer().geometryType()) == (0, Qgis.GeometryType.Line)
    assert done.layer().fields().names() == ["from", "to"]
    assert "without a polygon (1): 3" in done.warnings


@pytest.mark.parametrize(
    ("ids", "polygons", "message"),
    [
        ([1, 1], squares(2), "more than once: 1"),
        ([1, 2], None, "has no geometry"),
        ([1], [shapely.box(5e5, 9e6, 6e5, 9.1e6)], "not valid in its CRS"),
    ],
)
def test_unusable_areas_are_explained(ids, polygons, message):
    assert message in refusal("neighbours", AREAS=memory_layer({"id": ids}, polygons), AREA_ID="id")
