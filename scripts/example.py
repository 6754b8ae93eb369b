"""The main job on a made-up country, through qgis_process. Leaves one indicator's maps and report, and an atlas."""

import sys
from pathlib import Path

import pandas as pd
from checkout import ROOT
from qgis.core import QgsVectorLayer

from support.pictures import save_maps
from support.processing import frame_of, qgis_process, start_qgis

ATLAS = {"PDF": "pdf", "HTML": "html", "XLSX": "xlsx", "PROJECT": "qgz"}


def main(folder):
    print("Creating an artificial country and its survey...")
    data = qgis_process("sae:exampledata", FOLDER=folder / "data", OVERWRITE=True)["results"]
    inputs = {"SURVEY": data["SURVEY"], "OUTCOME": "stunted", "WEIGHT": "weight", "STRATA": "stratum", "URBAN": "urban"}
    inputs |= {"CLUSTER": "cluster", "CLUSTERS": data["CLUSTERS"], "CLUSTER_ID": "cluster"}
    inputs |= {"AREAS": data["DISTRICTS"], "AREA_ID": "district_id", "COVARIATES": ["lights", "remoteness"]}
    inputs |= {"PARENT": "province", "POPULATION": "population"}
    print("Running the ready-made model: placing clusters, estimating, smoothing and aggregating...")
    qgis_process(
        ROOT / "resources" / "models" / "survey_to_map.model3",
        **inputs,
        direct_estimates=folder / "direct.gpkg",
        area_estimates=folder / "fay_herriot.gpkg",
        parent_estimates=folder / "fay_herriot_provinces.gpkg",
        fit=folder / "fay_herriot.saefit",
    )
    print("Running the guided tool, which validates two models and chooses one...")
    outputs = {
        "OUTPUT": folder / "stunting.gpkg",
        "FIT": folder / "stunting.saefit",
        "REPORT": folder / "stunting.html",
    }
    done = qgis_process("sae:estimate", **inputs, URBAN_SHARE="urban_frac", **outputs)
    for warning in done["log"].get("warning", []):
        print("Warning:", warning)

    start_qgis()
    truth = pd.read_csv(data["TRUTH"]).set_index("district_id")["stunted"]
    layers = {
        "Direct estimates": QgsVectorLayer(str(folder / "direct.gpkg")),
        "Fay-Herriot model": QgsVectorLayer(str(folder / "fay_herriot.gpkg")),
        "Guided tool": QgsVectorLayer(str(folder / "stunting.gpkg")),
    }
    for title, layer in layers.items():
        rows = frame_of(layer).set_index("district_id").join(truth).dropna(subset="estimate")
        error = 100 * (rows["estimate"] - rows["stunted"]).abs().mean()
        print(f"{title}: {len(rows)} of {len(truth)} districts, {error:.1f} points from the truth on average")
    save_maps({f"Stunting: {title}": layer for title, layer in layers.items()}, folder / "stunting.png")
    for title, suffix in (("Layer: ", "gpkg"), ("Maps:  ", "png"), ("Report:", "html")):
        print(title, folder / f"stunting.{suffix}")
    make_atlas(data, inputs, folder)


def make_atlas(data, inputs, folder):
    print("Estimating and validating the eight indicators of indicators.csv. This takes a few minutes, once...")
    shared = {name: value for name, value in inputs.items() if name not in ("OUTCOME", "COVARIATES")}
    shared |= {"AREA_NAME": "district", "FOLDER": folder / "fits"}
    made = qgis_process(
        "sae:produce",
        **shared,
        OUTPUT=folder / "indicators.gpkg",
        INDICATORS=data["INDICATORS"],
        URBAN_SHARE="urban_frac",
    )
    if made["results"]["N_FAILED"]:
        sys.exit("\n".join(made["log"]["warning"]))
    print("Publishing them...")
    outputs = {name: folder / f"atlas.{suffix}" for name, suffix in ATLAS.items()}
    choices = {name: shared[name] for name in ("FOLDER", "AREAS", "AREA_ID", "AREA_NAME", "PARENT")}
    choices |= {"TITLE": "Young children and their homes, district by district", "NATION": "Whole country"}
    qgis_process("sae:publish", **choices, SOURCE="a made-up survey of a made-up country", **outputs)
    for path in outputs.values():
        print("Atlas: ", path)


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else ROOT / "example").resolve())
