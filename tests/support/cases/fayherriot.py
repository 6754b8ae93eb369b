from support.layers import memory_layer, squares


def inputs(folder):
    ids = list("abcdefgh")
    direct = {"id": ids[:-1], "estimate": [0.2, 0.25, 0.4, 0.35, 0.15, 0.3, 0.45], "se": [0.05] * 7}
    areas = memory_layer({"id": ids}, squares(4, 2), name="areas")
    return {"DIRECT": memory_layer(direct, name="direct"), "DIRECT_AREA": "id", "AREAS": areas, "AREA_ID": "id"}
