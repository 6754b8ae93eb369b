"""The main job on a made-up country, through qgis_process. Leaves GeoPackages and a PNG map in a folder."""

import sys
from pathlib import Path

import pandas as pd
from checkout import ROOT
from qgis.core import QgsVectorLayer

from smallarea.plugin.layers.styles import choropleth
from support.pictures import save_maps
from support.processing import frame_of, qgis_process, start_qgis


def main(folder):
    print("Making up a country and its survey...")
    data = qgis_process("sae:exampledata", FOLDER=folder / "data", OVERWRITE=True)["results"]
    print("Placing clusters, estimating, smoothing and aggregating...")
    done = qgis_process(
        ROOT / "resources" / "models" / "survey_to_map.model3",
        SURVEY=data["SURVEY"],
        OUTCOME="stunted",
        WEIGHT="weight",
        CLUSTER="cluster",
        STRATA="stratum",
        URBAN="urban",
        CLUSTERS=data["CLUSTERS"],
        CLUSTER_ID="cluster",
        AREAS=data["DISTRICTS"],
        AREA_ID="district_id",
        COVARIATES=["lights", "remoteness"],
        PARENT="province",
        POPULATION="population",
        direct_estimates=folder / "direct.gpkg",
        area_estimates=folder / "stunting.gpkg",
        parent_estimates=folder / "stunting_provinces.gpkg",
        fit=folder / "stunting.saefit",
    )
    for warning in done["log"].get("warning", []):
        print("Warning:", warning)

    start_qgis()
    truth = pd.read_csv(data["TRUTH"]).set_index("district_id")["stunted"]
    layers = {
        "Direct estimates": QgsVectorLayer(str(folder / "direct.gpkg")),
        "Fay-Herriot model": QgsVectorLayer(str(folder / "stunting.gpkg")),
    }
    for title, layer in layers.items():
        choropleth(layer, percent=True)
        rows = frame_of(layer).set_index("district_id").join(truth).dropna(subset="estimate")
        error = 100 * (rows["estimate"] - rows["stunted"]).abs().mean()
        print(f"{title}: {len(rows)} of {len(truth)} districts, {error:.1f} points from the truth on average")
    save_maps({f"Stunting: {title}": layer for title, layer in layers.items()}, folder / "stunting.png")
    print(f"Layer: {folder / 'stunting.gpkg'}\nMap:   {folder / 'stunting.png'}")


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else ROOT / "example").resolve())
