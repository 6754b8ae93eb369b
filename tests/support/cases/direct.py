from support.layers import memory_layer, squares
from support.surveys import random_survey


def inputs(folder):
    return {
        "SURVEY": memory_layer(random_survey(0), name="survey"),
        "OUTCOME": ["poor", "income"],
        "SURVEY_AREA": "area",
        "WEIGHT": "weight",
        "CLUSTER": "cluster",
        "STRATA": ["stratum"],
        "AREAS": memory_layer({"id": range(9)}, squares(3, 3), name="map"),
        "AREA_ID": "id",
    }
