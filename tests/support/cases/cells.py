from support.cases import population
from support.rasters import people_under_squares


def inputs(folder):
    rasters = [people_under_squares(folder, name) for name in ("female", "male")]
    return {**population.inputs(folder), "POPULATION_RASTERS": rasters, "GROUP": "sex"}
