from support.layers import memory_layer, squares
from support.rasters import people_under_squares


def inputs(folder):
    areas = memory_layer({"id": list("abcd")}, squares(2, 2))
    return {"POPULATION_RASTERS": [people_under_squares(folder)], "AREAS": areas, "AREA_ID": "id"}
