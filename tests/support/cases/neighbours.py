from support.layers import memory_layer, squares


def inputs(folder):
    return {"AREAS": memory_layer({"id": list("abcdef")}, squares(3, 2)), "AREA_ID": "id"}
