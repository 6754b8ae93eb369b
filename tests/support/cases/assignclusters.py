import shapely

from support.layers import memory_layer, squares


def inputs(folder):
    # In Web Mercator, so that the coordinate transforms run on the background thread too.
    points = shapely.points([(3_345_000, 117_000), (3_356_000, 117_000), (3_364_000, 117_000), (0, 0)])
    return {
        "CLUSTERS": memory_layer({"psu": [1, 2, 3, 4]}, points, "EPSG:3857"),
        "CLUSTER_ID": "psu",
        "AREAS": memory_layer({"id": list("ab")}, squares(2)),
        "AREA_ID": "id",
        "SURVEY": memory_layer({"psu": [1, 1, 2, 3, 4]}),
        "CLUSTER": "psu",
        "ADD_CHANCE": True,
    }
