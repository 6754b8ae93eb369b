import re
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from smallarea.algorithms.classical.predictors import SampleFields
from smallarea.algorithms.estimation.selection import Select
from smallarea.algorithms.publication.methods import describe_method
from smallarea.algorithms.results.aggregation import aggregate
from smallarea.algorithms.results.contrast import Measure, Side, contrast
from smallarea.algorithms.results.fit import Dimension, DimensionKind
from smallarea.algorithms.results.fitfile import load_fit
from support.area_models import eblup_fit, lattice, made_up_areas
from support.censuses import estimate, survey_and_census
from support.fits import areas_of, fit_of_draws
from support.snapshot import SAVED_FITS
from support.unit_estimators import made_up_census, mq_fit

BANDS = (Dimension("band", DimensionKind.AGE_BAND),)


def terms(fit):
    found = re.search(r"The covariates were (.*?)\. ", describe_method(fit)[0])
    return found and found[1]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("ebp", "rooms, roof=tile, roof=tin"),
        ("mquantile", "x"),
        ("indirect", "x"),
        ("disaggregatefh", "x"),
        ("unitlevel", "urban"),
        *((name, None) for name in ("direct", "fayherriot", "fayherrioteblup", "disaggregateunit", "geostatistical")),
    ],
)
def test_each_estimator_names_its_terms_and_no_other_parameter(name, expected):
    assert terms(load_fit(SAVED_FITS / f"{name}.saefit")) == expected


def test_what_selection_dropped_is_not_named():
    def with_noise(frame):
        return frame.assign(noise=np.cos(np.arange(len(frame))))

    assert terms(eblup_fit(with_noise(made_up_areas(0)), covariates=("noise", "x"), select=Select.BIC)) == "x"
    survey, census = made_up_census(1, areas=10, size=40)
    assert terms(mq_fit(with_noise(survey), census, predictors=("noise", "x"), select=Select.BIC)) == "x"
    survey, census = survey_and_census()
    fields = SampleFields("income", "area", ("noise", "rooms"))
    assert terms(estimate(with_noise(survey), census, survey=fields, select=Select.BIC, simulations=0).areas) == "rooms"


def test_a_covariate_may_be_named_like_a_parameter():
    names = ["intercept", "sigma", "nugget", "range", "sigma", "range"]
    roles = ["intercept", *["coefficient"] * 3, "area_sd", "range"]
    parameters = pd.DataFrame({"parameter": names, "role": roles})
    fit = replace(load_fit(SAVED_FITS / "geostatistical.saefit"), parameters=parameters)
    assert terms(fit) == "sigma, nugget, range"
    assert "(a nugget)" not in describe_method(fit)[0]
    parameters = pd.DataFrame({"parameter": [*names, "nugget"], "role": [*roles, "cluster_sd"]})
    settings = {**fit.settings, "nugget": True}
    assert "(a nugget)" in describe_method(replace(fit, parameters=parameters, settings=settings))[0]


def test_a_spatial_model_without_an_intercept_says_so():
    fit = eblup_fit(made_up_areas(0), graph=lattice(7), covariates=("x",), spatial=True, intercept=False)
    paragraph, references = describe_method(fit)
    assert "The covariates were x. The model had no intercept. Area effects were spatial (SAR;" in paragraph
    assert any(reference.startswith("Pratesi") for reference in references)


def paragraph_of(name, group_fields=None, dimensions=(), **settings):
    fit = load_fit(SAVED_FITS / f"{name}.saefit")
    group_fields = fit.group_fields if group_fields is None else group_fields
    return describe_method(
        replace(fit, group_fields=group_fields, dimensions=dimensions, settings={**fit.settings, **settings})
    )[0]


@pytest.mark.parametrize(
    ("name", "changes", "says", "by_population"),
    [
        ("geostatistical", {}, "each area's land", False),
        ("geostatistical", {"group_fields": ("urban",), "groups": {"urban": []}}, "combined by land area", False),
        ("geostatistical", {"population_rasters": ["people"]}, "surface was averaged", True),
        (
            "fayherriot",
            {"group_fields": ("band",), "groups": {"band": []}, "dimensions": BANDS},
            "each has the same weight",
            False,
        ),
        ("fayherriot", {"group_fields": ("band",), "groups": {"band": []}, "people": {"cells": "c"}}, "by band", True),
        ("combinebands", {"groups": {"band": []}, "people": {}}, "into one rate", False),
        ("unitlevel", {}, "groups by urban", True),
        ("crosswalk", {"steps": [{"tool": "crosswalk", "weights": "area"}]}, "overlapping land area", False),
        ("aggregate", {"steps": [{"tool": "aggregate", "population": "sum_w"}]}, "survey's weights", False),
    ],
)
def test_only_what_was_weighted_by_population_is_said_to_be(name, changes, says, by_population):
    paragraph = paragraph_of(name, **changes)
    assert says in paragraph
    assert ("by population" in paragraph) is by_population


def test_no_cut_offs_are_quoted_where_there_are_no_errors():
    assert "caution" not in paragraph_of("no_errors")


def test_a_contrast_names_its_sides_with_their_methods_and_versions_and_its_own_flags():
    areas, draws = areas_of(id=["a"], people=[1]), np.array([[0.2], [0.3]])
    old = replace(fit_of_draws(draws, ["a"]), method="unitlevel", made_with="0.0.7")
    sides = Side(fit_of_draws(2 * draws, ["a"]), source="2022"), Side(old, source="2014")
    assert "SmallArea 0.0.7, by" in describe_method(aggregate(old, areas, population="people"))[0]
    assert (
        "The ratio is “y (2022)” divided by “y (2014)”." in describe_method(contrast(*sides, areas, Measure.RATIO))[0]
    )

    paragraph, references = describe_method(gap := contrast(*sides, areas))
    assert paragraph.startswith("The gap is “y (2022)” minus “y (2014)”.")
    assert "The second was made with SmallArea 0.0.7, by a Bayesian unit-level model" in paragraph
    assert [reference.split()[0] for reference in references] == ["Fay", "Wakefield,"]
    assert "16.5%" not in paragraph
    assert "16.5% of the size of the two estimates" in describe_method(aggregate(gap, areas, population="people"))[0]
