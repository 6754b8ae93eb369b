"""Stunting in the made-up country's earlier years."""

import numpy as np
import pandas as pd
from scipy.special import expit, logit

from .country import Country
from .landscape import rough_field

YEARS = (2012, 2016, 2022)  # the last is that of the main survey
# On the logit scale. The pace is per year, and the others are standard deviations but for the drought.
PACE, REGIONAL_PACE, DISTRICT_PACE = -0.04, 0.03, 0.01
PASSING = 0.06  # what befalls one district in one year
DROUGHT = 0.35  # in one province, in the middle year


def stunting_by_year(country: Country, households: pd.DataFrame, rng: np.random.Generator) -> dict[int, np.ndarray]:
    """Each household's child, stunted or not. It has fallen in most districts, and risen in a few."""
    district, latest = households["district"].to_numpy(), households["stunted"].to_numpy()
    share = np.bincount(district, latest) / np.bincount(district)
    regional = country.district_means(rough_field(rng, 260, 2.0))
    pace = (
        PACE + REGIONAL_PACE * (regional - regional.mean()) / regional.std() + rng.normal(0, DISTRICT_PACE, len(share))
    )
    struck = country.province == rng.integers(len(country.province_names))
    found = {}
    for year in YEARS[:-1]:
        shift = pace * (year - YEARS[-1]) + rng.normal(0, PASSING, len(share)) + DROUGHT * struck * (year == YEARS[1])
        then = expit(logit(share) + shift)
        # Only as many children differ as must, so that towns and the young stay less stunted.
        chance = np.where(latest, (then / share)[district], ((then - share) / (1 - share))[district])
        found[year] = (rng.random(len(latest)) < chance).astype(int)
    return {**found, YEARS[-1]: latest}
