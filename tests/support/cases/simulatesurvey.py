from support.layers import memory_layer, squares


def inputs(folder):
    columns = {"id": range(1, 25), "region": [place // 3 for place in range(24)], "people": range(2000, 8000, 250)}
    areas = memory_layer(columns, squares(6, 4), name="areas")
    return {"AREAS": areas, "AREA_ID": "id", "PARENT": "region", "POPULATION": "people"}
