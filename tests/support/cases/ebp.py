from support.censuses import LINE, survey_and_census
from support.layers import memory_layer, squares


def inputs(folder):
    survey, census = survey_and_census(areas=6, sampled=5, sample_size=15, area_size=30)
    census.drop(columns="income").to_csv(folder / "census.csv", index=False)
    return {
        "SURVEY": memory_layer(survey, name="survey"),
        "OUTCOME": "income",
        "SURVEY_AREA": "area",
        "PREDICTORS": ["rooms", "roof"],
        "CENSUS_FILE": folder / "census.csv",
        "AREAS": memory_layer({"id": range(6), "region": list("nnnsss")}, squares(3, 2), name="map"),
        "AREA_ID": "id",
        "POVERTY_LINE": LINE,
        "SIMULATIONS": 3,
        "REPLICATES": 2,
    }
