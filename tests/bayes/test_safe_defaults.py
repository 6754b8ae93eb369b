"""What the default models do where the textbook's assumptions fail, on made-up populations with a known truth."""

import numpy as np
import pandas as pd
import pytest

import smallarea as sae
from smallarea.algorithms.publication.methods import describe_method

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
COUNT = 50
WHERE = {"outcome": "y", "survey_area": "id", "area_id": "id", "design": sae.Design(weight="w", cluster="cluster")}


def model(**choices):
    return sae.Model(spatial=False, draws=400, **choices)


def incomes(seed, clusters=3):
    """Skewed, and more so where the mean is high. The last area has no sample."""
    rng = np.random.default_rng(seed)
    areas = pd.DataFrame({"id": range(COUNT), "x": rng.normal(size=COUNT), "people": rng.lognormal(10, 0.7, COUNT)})
    areas["truth"] = 1000 * np.exp(0.3 * areas["x"] + rng.normal(0, 0.4, COUNT))
    cluster = np.repeat(np.arange((COUNT - 1) * clusters), 5)
    area = cluster // clusters
    level = areas["truth"].to_numpy()[area] * rng.gamma(8, 1 / 8, cluster.max() + 1)[cluster]
    weight = areas["people"].to_numpy()[area] / (5 * clusters)
    return areas, pd.DataFrame(
        {"id": area, "cluster": cluster, "w": weight, "y": level * rng.gamma(3, 1 / 3, len(area))}
    )


def smoothed(areas, survey, choices, **options):
    return sae.fay_herriot(sae.direct(survey, areas, **WHERE), areas, area_id="id", model=choices, **options)


@pytest.mark.long
def test_limits_hold_for_skewed_amounts_where_the_textbook_s_do_not():
    held = {False: [], True: []}
    for seed in range(4):
        areas, survey = incomes(seed, clusters=2)
        for textbook, found in held.items():
            rows = smoothed(areas, survey, model(covariates="x", textbook=textbook), population="people").rows
            found.append(areas["truth"].between(rows["lower"], rows["upper"]).mean())
    assert np.mean(held[False]) > 0.91
    assert np.mean(held[True]) < 0.8


def test_the_method_paragraph_says_what_was_done():
    areas, survey = incomes(0)
    fit = sae.unit_level(survey, areas, **WHERE, model=model(covariates="x"), population="people")
    assert (fit.settings["link"], fit.settings["unit"]["family"]) == ("log", "quasi-gamma")
    paragraph, references = describe_method(fit)
    for words in ("log scale", "reduced outside", "Sampling variances were modelled", "fewer people", "gamma priors"):
        assert words in paragraph
    assert any(reference.startswith("You and Chapman") for reference in references)

    textbook = sae.unit_level(survey, areas, **WHERE, model=model(covariates="x", textbook=True))
    assert textbook.parameters["parameter"].tolist() == ["intercept", "x", "sigma", "tau"]
    assert "P(sigma > 1) = 0.01" in describe_method(textbook)[0]


def test_a_link_and_a_prior_that_are_named_keep_their_meaning():
    areas, survey = incomes(0)
    fit = smoothed(areas, survey, model(sigma_u=2), link="identity", pool_variances=True)
    assert fit.settings["link"] == "identity"
    assert "omega" not in fit.parameters["parameter"].tolist()
    assert "P(sigma > 2) = 0.01" in describe_method(fit)[0]


@pytest.mark.long
def test_amounts_that_can_be_negative_stay_on_their_own_scale():
    held = []
    for seed in range(6):
        areas, survey = incomes(seed)
        survey["y"] -= 1500
        fits = smoothed(areas, survey, model()), sae.unit_level(survey, areas, **WHERE, model=model())
        assert [fit.settings["link"] for fit in fits] == ["identity", "identity"]
        held.append([(areas["truth"] - 1500).between(fit.rows["lower"], fit.rows["upper"]).mean() for fit in fits])
    assert (np.mean(held, axis=0) > 0.85).all()


@pytest.mark.parametrize("is_skewed", [False, True])
def test_a_skewed_amount_on_its_own_scale_is_warned_of(is_skewed):
    areas, survey = incomes(1)
    noise = np.random.default_rng(0).normal(0, 700, len(survey))
    survey["y"] = (survey["y"] if is_skewed else areas["truth"].to_numpy()[survey["id"]] + noise) - 1500
    for fit in (smoothed(areas, survey, model()), sae.unit_level(survey, areas, **WHERE, model=model())):
        assert any("limits of high areas are too narrow" in note.text for note in fit.notes) is is_skewed


@pytest.mark.parametrize("is_share", [False, True])
def test_a_covariate_far_outside_the_sample_is_not_followed(is_share):
    areas, survey = incomes(1)
    areas.loc[COUNT - 1, "x"] = 9
    survey["y"] = (survey["y"] > 2000) * 1 if is_share else survey["y"]
    safe, plain = (
        smoothed(areas, survey, model(covariates="x", textbook=textbook), link="logit" if is_share else "log")
        for textbook in (False, True)
    )
    highest = safe.rows["estimate"][:-1].max()
    assert safe.rows["estimate"].iloc[-1] < 1.5 * highest < plain.rows["estimate"].iloc[-1]
    assert "outside the sampled areas' range" in sae.long_table(safe)["note"].iloc[-1]
    assert sae.long_table(safe)["note"][:-1].isna().all()


def test_areas_that_look_alike_are_not_taken_as_the_same():
    rng = np.random.default_rng(2)
    direct = pd.DataFrame({"id": range(30), "estimate": 0.3 + rng.normal(0, 0.04, 30), "se": 0.05})
    safe, plain = (sae.fay_herriot(direct, area_id=None, direct_area="id", model=model(textbook=on)) for on in (0, 1))
    lowest = [fit.parameters.set_index("parameter").loc["sigma", "lower"] for fit in (safe, plain)]
    assert lowest[0] > 4 * lowest[1]


def test_without_a_population_the_weights_stand_in_or_the_user_is_told():
    areas, survey = incomes(0)
    by_weights = smoothed(areas, survey, model())
    assert "sigma_size" in by_weights.parameters["parameter"].tolist()
    published = sae.long_table(sae.direct(survey, **{**WHERE, "area_id": None}))[["area_id", "estimate", "se"]]
    with pytest.warns(sae.SmallAreaWarning, match="needs “population”"):
        sae.fay_herriot(published, model=model())


def test_percentages_are_still_refused():
    direct = pd.DataFrame({"area_id": range(12), "estimate": np.linspace(12, 60, 12), "se": 4.0})
    with pytest.raises(sae.InputError, match="If these are percentages"):
        sae.fay_herriot(direct, model=model())
