"""How the cost of publishing grows with the number of areas. Each size runs in a process of its own."""

import argparse
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import geopandas as gpd
import numpy as np
import shapely

from harness import peak_megabytes, print_table
from smallarea.algorithms.links import Link
from smallarea.algorithms.results.fit import Better, Indicator
from smallarea.algorithms.results.fitfile import save_fit
from support.fits import fit_of_draws
from support.processing import run_in_background, start_qgis

HEADER = ["Areas", "CPU seconds", "Peak memory (MB)", "Web page (MB)", "PDF (MB)", "Workbook (MB)", "Project (MB)"]
FORMS = {"HTML": "html", "PDF": "pdf", "XLSX": "xlsx", "PROJECT": "qgz"}
PARENTS, VERTICES_PER_AREA, DRAWS = 25, 200, 1000


def make_areas(count, rng):
    """Voronoi cells with winding borders."""
    frame = shapely.box(0, 0, 6, 8)
    points = rng.random((count, 2)) * (6, 8)
    cells = shapely.intersection(shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(points))), frame)
    side = np.sqrt(frame.area / count)
    cells = shapely.segmentize(cells, 4 * side / VERTICES_PER_AREA)
    cells = shapely.transform(cells, lambda xy: xy + side / 40 * np.sin(xy[:, ::-1] * 20 / side) + (30, -4))
    centres = shapely.get_coordinates(shapely.centroid(cells))
    parent = np.linalg.norm(centres[:, None] - centres[rng.choice(count, PARENTS, replace=False)], axis=2).argmin(1)
    columns = {"id": [str(each) for each in range(count)], "name": [f"District {each}" for each in range(count)]}
    return gpd.GeoDataFrame({**columns, "parent": [f"Province {each}" for each in parent]}, geometry=cells, crs=4326)


def make_inputs(folder, count, indicators):
    rng = np.random.default_rng(1)
    areas = make_areas(count, rng)
    areas.to_file(folder / "areas.gpkg")
    for number in range(indicators):
        draws = Link.LOGIT.invert(rng.normal(-0.7, 0.5, count) + rng.normal(0, 0.2, (DRAWS, count)))
        fit = fit_of_draws(draws, list(areas["id"]), population=rng.uniform(1e3, 1e5, count))
        indicator = Indicator("y", Link.LOGIT, label=f"Made-up indicator {number + 1}", better=Better.LOWER)
        save_fit(replace(fit, indicators=(indicator,)), folder / f"y{number:02}.saefit")


def publish(folder):
    start_qgis()
    outputs = {name: folder / f"atlas.{suffix}" for name, suffix in FORMS.items()}
    inputs = {
        "FOLDER": folder,
        "AREAS": folder / "areas.gpkg",
        "AREA_ID": "id",
        "AREA_NAME": "name",
        "PARENT": "parent",
    }
    started = time.process_time()
    done = run_in_background("publish", inputs | outputs)
    assert done.ok, done.feedback.errors
    sizes = (f"{path.stat().st_size / 1e6:.1f}" for path in outputs.values())
    print(f"{time.process_time() - started:.1f}", f"{peak_megabytes():.0f}", *sizes)


def measure(count, indicators):
    with tempfile.TemporaryDirectory() as folder:
        make_inputs(Path(folder), count, indicators)
        done = subprocess.run(
            [sys.executable, __file__, "--only", folder], stdout=subprocess.PIPE, text=True, check=True
        )
    return [count, *done.stdout.split()]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("areas", nargs="*", type=int, default=[300, 3000])
    parser.add_argument("--indicators", type=int, default=8)
    parser.add_argument("--only", type=Path, help="publish this folder's fits, in this process")
    options = parser.parse_args()
    if options.only:
        publish(options.only)
    else:
        print_table(HEADER, (measure(count, options.indicators) for count in options.areas))


if __name__ == "__main__":
    main()
