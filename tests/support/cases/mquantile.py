from support.layers import memory_layer, squares
from support.unit_estimators import made_up_census


def inputs(folder):
    survey, census = made_up_census(0, areas=6, size=30, sample=10)
    return {
        "SURVEY": memory_layer(survey, name="survey"),
        "OUTCOME": "income",
        "SURVEY_AREA": "area",
        "PREDICTORS": ["x"],
        "WEIGHT": "weight",
        "CENSUS": memory_layer(census.drop(columns="income"), name="census"),
        "AREAS": memory_layer({"id": range(6)}, squares(3, 2), name="map"),
        "AREA_ID": "id",
        "REPLICATES": 2,
    }
