import numpy as np

from support.cases import population
from support.rasters import write_raster


def inputs(folder):
    # In another CRS than the people, so that coordinates are transformed in the background.
    lights = write_raster(folder / "lights.tif", np.arange(900.0).reshape(30, 30), (163_000, 137_000))
    return {**population.inputs(folder), "RASTERS": [lights]}
