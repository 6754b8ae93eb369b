import numpy as np
import shapely

from support.layers import memory_layer, squares


def inputs(folder):
    rng = np.random.default_rng(0)
    lonlat = rng.uniform(0, 0.2, (16, 2))
    columns = {"events": rng.binomial(60, 0.15 + 3 * lonlat[:, 0]), "trials": 60}
    survey = {"SURVEY": memory_layer(columns, shapely.points(lonlat + np.array([30, 1])))}
    areas = {"AREAS": memory_layer({"id": list("abcd")}, squares(2, 2)), "AREA_ID": "id", "CELL_SIZE": 3000}
    return {**survey, **areas, "OUTCOME": "events", "TRIALS": "trials", "NUGGET": False, "DRAWS": 100}
