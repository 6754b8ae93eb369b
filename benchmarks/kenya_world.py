"""The four populations of Wu, Lindgren and Hanson's simulation, rebuilt from open data on Kenya.

The coefficients are the paper's. Its inputs are not open, so these replace them:

    women by age              22% of the 2019 census, spread by a 2010 population raster, with one age mix
    urban share               the densest cells, up to each county's census share
    schooling                 the county's 2022 DHS figure, raised where lights are brighter
    lights, travel time       log lights, minus log density
    household size, phones    the county's census figure, plus a spatial random field
    vegetation                a spatial random field
    enumeration areas         the counts of the 2009 frame
"""

from functools import cache

import numpy as np
import pandas as pd
from scipy.special import expit, logit

import harness  # noqa: F401 (makes smallarea importable)
from smallarea.algorithms.bayes.engines.sampling import Sampling
from smallarea.algorithms.bayes.estimators.areamodel import AreaModel
from smallarea.algorithms.bayes.model.priors import MixingBelief
from smallarea.algorithms.geography.graph import read_graph
from smallarea.algorithms.geography.rasters import people as rasters
from smallarea.algorithms.geography.rasters import urban
from smallarea.algorithms.geography.rasters.raster import open_bands
from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import Notes
from smallarea.algorithms.parallel import stream
from smallarea.algorithms.population.cells import Cells
from smallarea.algorithms.simulation.fieldwork import Fieldwork
from smallarea.algorithms.simulation.population import Frame, Noise, People, World, spatial_draws
from smallarea.algorithms.simulation.study import WORLD, Study
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.table import Table
from smallarea.algorithms.work import DEFAULT_SEED
from support.geography import shared_polygons
from support.reference import shared_frame, shared_path, shared_table

WOMEN = 0.22
AGES = {"15-19": 0.23, "20-24": 0.21, "25-29": 0.18, "30-34": 0.17, "35-39": 0.12, "40-44": 0.09}
SEEN, HIDDEN = ("lights", "travel", "household"), ("vegetation", "phones")
FIELDWORK = Fieldwork(clusters=1700, take=20)
SAMPLING = Sampling(draws=400, rough=True)

# Each has a row for rural and one for urban women. The first of a pair serves scenarios 1 to 3, the second 4.
LEVEL = np.array([-1.8, -2.1])
AGE = (
    np.array([[-0.3, 0.6, 0.5, 0.3, -0.2, -0.9]] * 2),
    np.array([[-0.2, 0.6, 0.4, 0.3, -0.2, -0.9], [-0.4, 0.5, 0.5, 0.3, -0.1, -0.8]]),
)
SCHOOLING = np.array([-0.6, -0.6]), np.array([-0.7, -0.5])
SLOPES = (
    np.array([[-0.08, 0.08, 0.08, 0.08, -0.08]] * 2),
    np.array([[-0.06, 0.06, 0.10, 0.10, -0.10], [-0.10, 0.10, 0.06, 0.06, -0.06]]),
)


def standardised(values):
    return (values - values.mean()) / values.std()


def urban_fractions(counties):
    parents, outlines = shared_polygons("data/kenya/counties.gpkg", "county_id")
    areas, shapes = shared_polygons("data/kenya/constituencies.gpkg", "constituency_id")
    frame = urban.SamplingFrame(parents, outlines, counties["urban_share"][list(map(int, parents.ids))].to_numpy())
    census = rasters.PopulationRasters.of(open_bands(shared_path("data/kenya/population.tif")))
    shares = urban.urban_shares(census, frame, areas, shapes, Notes()).areas["urban_frac"]
    return shares.set_axis(list(map(int, areas.ids))).round(6)


@cache
def kenya():
    """The women, their enumeration areas and the constituencies' neighbours."""
    rng = stream(DEFAULT_SEED, WORLD)
    table = shared_frame("data/kenya/constituencies.csv")
    counties = shared_frame("data/kenya/county_frame.csv").set_index("county_id")
    direct = shared_frame("data/kenya/county_direct.csv").query("indicator == 'ED_EDUC_W_SEH'").set_index("county_id")
    county, by_county = table["county_id"], table.groupby("county_id")
    graph = read_graph(
        shared_table("data/kenya/edges.csv"), Areas.of(Table(table, "areas"), "constituency_id"), Notes()
    )

    women = (
        WOMEN * county.map(counties["population_2019"]) * table["population"] / by_county["population"].transform("sum")
    )
    brighter = table["log_lights"] - by_county["log_lights"].transform("mean")
    smooth = spatial_draws(graph, 3, rng).T
    covariates = {
        "lights": table["log_lights"],
        "travel": -table["log_density"],
        "household": county.map(standardised(counties["household_size_2019"])) + 0.5 * smooth[0],
        "vegetation": smooth[1],
        "phones": county.map(standardised(counties["female_phone_pct_2019"])) + 0.5 * smooth[2],
    }
    table = table.assign(
        **{name: standardised(values).round(6) for name, values in covariates.items()},
        schooled=expit(logit(county.map(direct["estimate"])) + 0.5 * brighter).round(6),
        # The two layers of boundaries differ a little, which would give the two all-urban counties a rural stratum.
        urban_frac=table["constituency_id"]
        .map(urban_fractions(counties))
        .mask(county.map(counties["urban_share"]) == 1, 1),
    )
    schooling = np.column_stack([1 - table["schooled"], table["schooled"]])
    cells = Cells(
        Areas.of(Table(table, "constituencies"), "constituency_id"),
        np.einsum("j,a,js->jas", women, list(AGES.values()), schooling).reshape(len(table), -1),
        True,
        {"age": list(AGES), "school": ["no", "yes"]},
    )
    people = People(cells, "county_id", "urban_frac")
    in_stratum = pd.DataFrame(people.by_residence).groupby(county).transform("sum").to_numpy()
    units = counties.loc[county, ["ea_rural_2009", "ea_urban_2009"]].to_numpy()
    return people, Frame.of(people, np.maximum(in_stratum / np.maximum(units, 1), 1), rng), graph


def scenario(number):
    """Scenario 1 has no hidden covariates, 2 adds them, 3 adds noise by constituency, and 4 slopes by residence."""
    people, frame, graph = kenya()
    which, names = int(number == 4), SEEN if number == 1 else SEEN + HIDDEN
    of_area = people.areas.table.frame[list(names)].to_numpy() @ SLOPES[which][:, : len(names)].T
    of_group = AGE[which][:, :, None] + SCHOOLING[which][:, None, None] * np.array([0, 1])
    pattern = (LEVEL + of_area)[:, :, None] + of_group.reshape(2, -1)
    noise = Noise(spatial=0, area=0.12 if number >= 3 else 0, cluster=0.05, person=0.05)
    model = AreaModel(SEEN, spatial=True, mixing=MixingBelief(0.5, 0.5), sampling=SAMPLING, level=0.9, textbook=True)
    world = World(people, frame, graph, Link.LOG, pattern, noise)
    return Study(world, FIELDWORK, model, ("schooled",), redraw=number >= 3, seed=DEFAULT_SEED + number)
