from support.cases import aggregate
from support.layers import memory_layer


def inputs(folder):
    targets = memory_layer({"region": ["N", "S"], "estimate": [0.3, 0.22], "se": [0.02, 0.01]})
    return {**aggregate.inputs(folder), "DIRECT": targets, "DIRECT_AREA": "region"}
