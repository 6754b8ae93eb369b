from support.layers import memory_layer
from support.surveys import random_survey


def inputs(folder):
    margins = {
        "variable": ["sex", "sex", "urban", "urban"],
        "category": ["female", "male", "0", "1"],
        "total": [8000.0, 7000.0, 9000.0, 6000.0],
    }
    return {
        "SURVEY": memory_layer(random_survey(0), name="survey"),
        "WEIGHT": "weight",
        "CLUSTER": "cluster",
        "STRATA": ["stratum"],
        "MARGINS": memory_layer(margins, name="margins"),
        "OUTCOME": ["poor"],
        "PLOT": None,  # it is slow to draw
    }
