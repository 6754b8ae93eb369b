"""The example data: what a statistics office would hold on the made-up country, and the truth it would lack."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely

from ..work import DEFAULT_SEED, SILENT, Progress
from .country import KM_PER_CELL, Country, make_country
from .households import POVERTY_LINE, PREDICTORS, make_households
from .sampling import Sample, allocate_clusters, draw_two_stage
from .trends import YEARS, stunting_by_year

# Thirty arc-second cells, in an empty part of the South Atlantic.
WEST, NORTH, CELL_DEGREES = -22.0, -5.0, 1 / 120
CLUSTERS, TAKE = 300, 24
TOWN_OVERSAMPLING = 2.0
CENSUS_STEP = 10
UNLOCATED, OFFSHORE = 2, 3
# The sheet for producing an atlas: name, field, rule, label, unit, better and target.
_INDICATORS = (
    ("stunted", "stunted", None, "Children who are stunted", None, "lower", 0.25),
    ("wasted", "wasted", None, "Children who are wasted", None, "lower", None),
    ("poor", None, f"income < {POVERTY_LINE}", "Children living in poverty", None, "lower", None),
    ("income", "income", None, "Mean income per head", "crowns", "higher", None),
    ("electric", "electric", None, "Homes with electricity", None, "higher", 0.5),
    ("schooled", None, "schooling >= 8", "Household heads with eight or more years of school", None, "higher", None),
    ("thatch", None, 'roof = "thatch"', "Homes with a thatched roof", None, "lower", None),
    ("crowded", None, "hh_size > 2 * rooms", "Homes with over two people per room", None, "lower", None),
)


@dataclass(frozen=True, eq=False)
class Example:
    """The tables as they are saved. A ``geometry`` column holds shapely geometries in longitude and latitude."""

    country: Country
    households: pd.DataFrame
    districts: pd.DataFrame
    provinces: pd.DataFrame
    clusters: pd.DataFrame
    survey: pd.DataFrame
    census: pd.DataFrame
    cells: pd.DataFrame
    truth: pd.DataFrame
    rounds: pd.DataFrame
    rounds_truth: pd.DataFrame

    @property
    def indicators(self) -> pd.DataFrame:
        sheet = pd.DataFrame(_INDICATORS, columns=["name", "field", "rule", "label", "unit", "better", "target"])
        return sheet.assign(covariates="lights;remoteness")


def make_example(seed: int = DEFAULT_SEED, progress: Progress = SILENT) -> Example:
    land_rng, people_rng, survey_rng, census_rng, rounds_rng = np.random.default_rng(seed).spawn(5)
    country = make_country(land_rng)
    progress(0.5)
    households = make_households(country, people_rng)
    progress(0.8)
    districts = _districts(country, households)
    households["district_id"] = districts["district_id"].to_numpy()[households["district"]]
    sample = draw_survey(country, households, survey_rng)
    survey = survey_rows(country, households, sample)
    clusters = survey.drop_duplicates("cluster")[["cluster", "urban", "province"]].reset_index(drop=True)
    clusters["geometry"] = _published_points(country, households, pd.unique(sample.cluster), survey_rng)
    cells = households.groupby(["district_id", "sex", "age"], observed=False).size().reset_index(name="population")
    census, truth = _census(households, census_rng), _truth(households, districts)
    rounds = _rounds(country, households, sample, rounds_rng)
    return Example(
        country, households, districts, _provinces(districts), clusters, survey, census, cells, truth, *rounds
    )


def to_lonlat(xy: np.ndarray) -> np.ndarray:
    return np.array([WEST, NORTH]) + xy * np.array([CELL_DEGREES, -CELL_DEGREES])


def _districts(country: Country, households: pd.DataFrame) -> pd.DataFrame:
    within = np.arange(len(country.province)) - np.searchsorted(country.province, country.province)
    height = country.district_means(country.landscape.height)
    urban = households.groupby("district")["urban"]
    return pd.DataFrame(
        {
            "district_id": 100 * (country.province + 1) + within + 1,
            "district": country.district_names,
            "province": np.array(country.province_names)[country.province],
            "population": urban.size().to_numpy(),
            "urban_frac": urban.mean().to_numpy(),
            "lights": country.district_means(country.lights).round(4),
            "remoteness": country.district_means(country.remoteness).round(4),
            "zone": np.array(["lowland", "midland", "highland"])[np.digitize(height, np.quantile(height, (0.4, 0.75)))],
            "geometry": shapely.transform(country.districts, to_lonlat),
        }
    )


def _provinces(districts: pd.DataFrame) -> pd.DataFrame:
    rows = [
        {
            "province": name,
            "population": parts["population"].sum(),
            "urban_frac": np.average(parts["urban_frac"], weights=parts["population"]),
            "geometry": shapely.union_all(parts["geometry"].to_numpy()),
        }
        for name, parts in districts.groupby("province")
    ]
    return pd.DataFrame(rows)


def draw_survey(country: Country, households: pd.DataFrame, rng: np.random.Generator) -> Sample:
    """Strata are province by residence. Small provinces and towns get more than their share of clusters."""
    _, first, sizes = np.unique(households["ea"], return_index=True, return_counts=True)
    strata = 2 * country.province[households["district"].to_numpy()[first]] + households["urban"].to_numpy()[first]
    people = np.bincount(strata, sizes).reshape(-1, 2)
    favoured = people * (1, TOWN_OVERSAMPLING)
    shares = favoured / favoured.sum(axis=1, keepdims=True) * np.sqrt(people.sum(axis=1, keepdims=True))
    return draw_two_stage(strata, sizes, allocate_clusters(shares.ravel(), CLUSTERS), TAKE, rng)


def survey_rows(country: Country, households: pd.DataFrame, sample: Sample) -> pd.DataFrame:
    rows = households.iloc[np.searchsorted(households["ea"], sample.cluster) + sample.member].reset_index(drop=True)
    province = pd.Series(np.array(country.province_names)[country.province[rows["district"]]])
    design = {
        "cluster": pd.factorize(sample.cluster)[0] + 1,
        "stratum": province + np.where(rows["urban"], " urban", " rural"),
        "province": province,
        "urban": rows["urban"],
        "weight": sample.weight.round(6),
    }
    answers = ["sex", "age", "stunted", "wasted", "fevers", "months", "income", *PREDICTORS]
    return pd.DataFrame(design).join(rows[answers])


def _rounds(
    country: Country, households: pd.DataFrame, latest: Sample, rng: np.random.Generator
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Earlier surveys of the same design above the main one, each row with its district; and each year's truth."""
    surveys, truths = [], []
    for year, stunted in stunting_by_year(country, households, rng).items():
        sample = latest if year == YEARS[-1] else draw_survey(country, households, rng)
        homes = np.searchsorted(households["ea"], sample.cluster) + sample.member
        rows = survey_rows(country, households, sample)[
            ["cluster", "stratum", "province", "urban", "weight", "sex", "age"]
        ]
        rows.insert(0, "year", year)
        surveys.append(rows.assign(district_id=households["district_id"].to_numpy()[homes], stunted=stunted[homes]))
        truth = pd.Series(stunted, name="stunted").groupby(households["district_id"]).mean().round(8).reset_index()
        truth.insert(1, "year", year)
        truths.append(truth)
    return pd.concat(surveys, ignore_index=True), pd.concat(truths, ignore_index=True)


def _published_points(
    country: Country, households: pd.DataFrame, eas: np.ndarray, rng: np.random.Generator
) -> np.ndarray:
    """Points moved as DHS moves them, with the faults of a real file: some at sea and some at (0, 0)."""
    starts, ends = np.searchsorted(households["ea"], [eas, eas + 1])
    plots = country.plots.iloc[households["plot"].to_numpy()[(starts + ends) // 2]]
    true = plots[["column", "row"]].to_numpy() + 0.5
    reach = np.where(plots["urban"], 2, np.where(rng.random(len(eas)) < 0.01, 10, 5)) / KM_PER_CELL
    province = country.province[plots["district"]]
    tree, moved, waiting = shapely.STRtree(country.districts), true.copy(), np.arange(len(eas))
    for _ in range(100):
        step = reach[waiting] * rng.random(len(waiting)) * np.exp(2j * np.pi * rng.random(len(waiting)))
        tried = true[waiting] + np.column_stack([step.real, step.imag])
        point, district = tree.query(shapely.points(tried), predicate="within")
        allowed = point[country.province[district] == province[waiting[point]]]
        moved[waiting[allowed]] = tried[allowed]
        waiting = np.delete(waiting, allowed)

    sea = shapely.buffer(country.landscape.land.simplify(0.3), 1.3).boundary
    with np.errstate(invalid="ignore"):  # older GEOS raises the flag while giving the right line
        to_sea = shapely.shortest_line(shapely.points(true), sea)
    by_coast = np.argsort(shapely.length(to_sea) / reach)
    moved[by_coast[:OFFSHORE]] = shapely.get_coordinates(shapely.get_point(to_sea[by_coast[:OFFSHORE]], 1))
    lonlat = to_lonlat(moved).round(6)
    lonlat[rng.choice(by_coast[OFFSHORE:], UNLOCATED, replace=False)] = 0
    return shapely.points(lonlat)


def _census(households: pd.DataFrame, rng: np.random.Generator) -> pd.DataFrame:
    """Every tenth household, weighted up to its district's population."""
    rows = households.iloc[rng.integers(CENSUS_STEP) :: CENSUS_STEP]
    weight = np.bincount(households["district"]) / np.bincount(rows["district"])
    census = rows[["district_id", "urban", "sex", "age", *PREDICTORS]].reset_index(drop=True)
    return census.assign(weight=weight[rows["district"]].round(8))


def _truth(households: pd.DataFrame, districts: pd.DataFrame) -> pd.DataFrame:
    values = households[["stunted", "wasted", "fevers", "months", "income"]]
    means = values.assign(poverty=values["income"] < POVERTY_LINE).groupby(households["district"]).mean()
    means["fevers"] /= means.pop("months")
    return districts[["district_id", "district", "province", "population"]].join(means.round(8))
