import numpy as np
import shapely

from support.cases import population
from support.layers import memory_layer
from support.rasters import write_raster


def inputs(folder):
    # In another CRS than the people, so that coordinates are transformed in the background.
    lights = write_raster(folder / "lights.tif", np.arange(900.0).reshape(30, 30), (163_000, 137_000))
    points = memory_layer({"psu": [1, 2]}, shapely.points([(30.05, 1.05), (30.15, 1.15)]))
    clusters = {"CLUSTERS": points, "CLUSTER_ID": "psu", "CLUSTER_OUTPUT": "memory:"}
    return {**population.inputs(folder), "RASTERS": [lights], **clusters}
