"""Every household of the made-up country, each with one child under five."""

import numpy as np
import pandas as pd
from scipy.special import expit

from .country import Country
from .landscape import rough_field

SEXES = ("female", "male")
AGES = ("0-11m", "12-23m", "24-35m", "36-59m")
ROOFS = ("thatch", "metal", "tile")
PREDICTORS = ("hh_size", "schooling", "electric", "rooms", "roof")
POVERTY_LINE = 1000
HOUSEHOLDS_PER_EA = 60


def make_households(country: Country, rng: np.random.Generator) -> pd.DataFrame:
    """A row per household, in order of enumeration area (``ea``), with its plot, predictors and outcomes."""
    homes = _enumerate(country.plots, rng)
    count = len(homes)
    plot, ea, district, urban = (homes[name].to_numpy() for name in ("plot", "ea", "district", "urban"))
    cell = country.plots["row"].to_numpy()[plot], country.plots["column"].to_numpy()[plot]
    lights, remoteness = (_standardised(raster[cell]) for raster in (country.lights, country.remoteness))

    def place_effect(regional: float, by_district: float, by_ea: float) -> np.ndarray:
        """What no covariate explains, given as standard deviations."""
        smooth = regional * _standardised(rough_field(rng, 260, 2.0)[cell])
        return smooth + rng.normal(0, by_district, district.max() + 1)[district] + rng.normal(0, by_ea, ea[-1] + 1)[ea]

    male = rng.random(count) < 0.51
    age = rng.choice(len(AGES), count, p=(0.21, 0.2, 0.2, 0.39))
    means = 0.3 * urban + 0.25 * lights - 0.2 * remoteness + place_effect(0.3, 0.1, 0.15) + rng.normal(0, 0.7, count)
    size = 2 + rng.poisson(np.exp(1.1 - 0.15 * means))
    schooling = rng.binomial(16, expit(0.8 * means - 0.3))
    electric = (rng.random(count) < expit(1.3 * means + 0.6 * lights - 0.3)).astype(int)
    rooms = 1 + rng.binomial(6, expit(0.5 * means - 0.9))
    roof = np.digitize(means + rng.normal(0, 0.6, count), (-0.4, 1.0))
    log_income = 6.85 + 0.05 * schooling - 0.055 * size + 0.2 * electric + 0.06 * rooms + 0.13 * roof + 0.1 * urban
    log_income += place_effect(0.06, 0.08, 0.04) + rng.normal(0, 0.42, count)

    stunting = -1.05 - 0.5 * urban - 0.15 * lights + 0.22 * remoteness + 0.25 * male + place_effect(0.28, 0.12, 0.25)
    stunting += np.array([-0.6, 0.2, 0.4, 0.1])[age]
    wasting = (
        -3.7 - 0.3 * urban + 0.25 * remoteness + np.array([0.4, 0.3, 0, -0.3])[age] + place_effect(0.35, 0.15, 0.2)
    )
    fever = -1.7 - 0.3 * urban - 0.1 * lights + np.array([0, 0.3, 0.1, -0.2])[age] + place_effect(0.22, 0.08, 0.18)
    months = np.where(age == 0, rng.integers(1, 12, count), 12)
    return homes.assign(
        sex=pd.Categorical.from_codes(male.astype(int), SEXES),
        age=pd.Categorical.from_codes(age, AGES),
        stunted=(rng.random(count) < expit(stunting)).astype(int),
        wasted=(rng.random(count) < expit(wasting)).astype(int),
        fevers=rng.poisson(months * np.exp(fever)),
        months=months,
        income=np.round(np.exp(log_income)).astype(int),
        hh_size=size,
        schooling=schooling,
        electric=electric,
        rooms=rooms,
        roof=pd.Categorical.from_codes(roof, ROOFS),
    )


def _standardised(values: np.ndarray) -> np.ndarray:
    return (values - values.mean()) / values.std()


def _enumerate(plots: pd.DataFrame, rng: np.random.Generator) -> pd.DataFrame:
    """Walk each district's town and country in strips, and cut the walk into enumeration areas of uneven size."""
    row, column, district, urban, people = (
        plots[name].to_numpy() for name in ("row", "column", "district", "urban", "people")
    )
    strip = row // 4
    walk = np.lexsort((row, np.where(strip % 2, -column, column), strip, urban, district))
    plot = np.repeat(walk, people[walk])
    counts = np.bincount(2 * district[plot] + urban[plot])
    sizes = []
    for count in counts[counts > 0]:
        shares = rng.lognormal(0, 0.25, max(1, round(count / HOUSEHOLDS_PER_EA)))
        sizes.append(np.diff(np.round(count * np.append(0, shares.cumsum()) / shares.sum())).astype(int))
    ea = np.repeat(np.arange(sum(map(len, sizes))), np.concatenate(sizes))
    return pd.DataFrame({"plot": plot, "ea": ea, "district": district[plot], "urban": urban[plot]})
