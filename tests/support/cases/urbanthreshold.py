from support.cases import population
from support.layers import memory_layer, squares


def inputs(folder):
    parents = memory_layer({"name": ["all"], "urban": [0.3]}, squares(1, side=0.2))
    return {**population.inputs(folder), "PARENTS": parents, "PARENT_ID": "name", "PARENT_SHARE": "urban"}
