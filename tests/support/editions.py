"""A small edition made by hand, with one of everything that a publication must cope with."""

from dataclasses import replace

import numpy as np
import pandas as pd
import shapely

from smallarea.algorithms.geography.shapes import Crs, Shapes
from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import Notes
from smallarea.algorithms.publication.edition_making import Editing, make_edition
from smallarea.algorithms.publication.edition_sources import FitSource
from smallarea.algorithms.results.contrast import Side, contrast
from smallarea.algorithms.results.fit import Better, Fit, Indicator, Uncertainty
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.table import Table
from support.fits import fit_of_draws, fit_over_time

IDS = list("abcdef")
NAMES = ["Lakeside", '<b>Hill</b> & "Dale"', "[% 6*7 %] d'Or", "=1+2 </script>", "Северный", "الشمال"]
PARENTS = ["North"] * 3 + ["South"] * 3
PEOPLE = [1000.0, 2000, 3000, 4000, 5000, 6000]
SQUARES = [shapely.box(30 + place % 3, -1 - place // 3, 31 + place % 3, -(place // 3)) for place in range(6)]
# No output may hold these: an unreliable estimate (of "f"), and the direct figures of small cells (of "e").
UNRELIABLE, SMALL_IN_MODEL, SMALL_IN_DIRECT = 0.7777, 0.6543, 8765.4


def small_areas():
    columns = {"id": IDS, "name": NAMES, "parent": PARENTS, "people": PEOPLE}
    return Areas.of(Table(pd.DataFrame(columns), "areas"), "id", "name")


def small_fits():
    """A share with a target, a direct amount by sex, a share over time, and a gap."""
    deviates = np.random.default_rng(3).standard_normal((400, 6))
    draws = [0.121, 0.243, 0.365, 0.187, 0.309, UNRELIABLE] + (deviates - deviates.mean(0)) * [
        0.01,
        0.02,
        0.02,
        0.04,
        0.03,
        0.3,
    ]
    sample = {"n_obs": [90, 80, 70, 60, 3, 30], "direct": [0.1, 0.2, 0.4, 0.2, SMALL_IN_MODEL, 0.9]}
    stunting = Indicator("stunted", Link.LOGIT, label="Children stunted", better=Better.LOWER, target=0.2)
    model = _of(fit_of_draws(draws, IDS, population=PEOPLE, **sample), stunting)

    income = np.array([1200, 1500, 900, 2100, SMALL_IN_DIRECT, 1800])
    rows = pd.DataFrame({"area_id": IDS * 3, "indicator": "income", "sex": np.repeat([None, "female", "male"], 6)})
    rows = rows.assign(estimate=np.concatenate([income, income - 100, income + 100]), se=60.0, n_clusters=60)
    rows = rows.assign(lower=rows["estimate"] - 120, upper=rows["estimate"] + 120, direct=rows["estimate"])
    cases = np.outer([2, 1, 1], [90, 80, 70, 60, 2, 60]).ravel()
    amount = Indicator("income", Link.IDENTITY, label="Income <i>per head</i>", unit="francs", better=Better.HIGHER)
    rows = rows.assign(n_obs=cases, sum_w=10.0 * cases)
    direct = Fit("direct", "id", (amount,), rows, Uncertainty.INDEPENDENT, group_fields=("sex",), is_direct=True)

    over_time = _of(fit_over_time("abcdef"), Indicator("poor", Link.LOGIT, label="People in poverty"))
    gap = contrast(Side(model), Side(over_time), small_areas())
    return [("stunting", model), ("income", direct), ("poverty", over_time), ("gap", gap)]


def _of(fit, indicator):
    return replace(fit, indicators=(indicator,), rows=fit.rows.assign(indicator=indicator.name))


def small_edition(*, polygons=True, **choices):
    """``choices`` are those of ``Editing``."""
    crs = Crs("EPSG:4326", True, np.asarray, np.asarray, "WGS 84", None)
    shapes = Shapes(np.array(SQUARES, dtype=object), crs, "areas") if polygons else None
    editing = Editing(**{"title": "Atlas of <Utopia>", "parent": "parent", "population": "people", **choices})
    return make_edition([FitSource(*each) for each in small_fits()], small_areas(), shapes, editing, Notes())
