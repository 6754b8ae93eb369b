from support.cases import population
from support.layers import memory_layer, squares


def inputs(folder):
    old = memory_layer({"name": list("NOPQRSTUV"), "poor": [0.1, 0.2, 0.3] * 3}, squares(3, 3, side=0.07))
    only_for_fits = {"TABLE": None, "OUTPUT_FIT": None}
    return {**population.inputs(folder), "INPUT": old, "INPUT_ID": "name", "SHARES": ["poor"], **only_for_fits}
