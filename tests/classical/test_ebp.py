"""The census predictor as a whole: identities, simulated truth, and the same numbers wherever it runs."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.special import expit

from smallarea.algorithms.classical import census as storage
from smallarea.algorithms.classical.census_rows import CensusFields
from smallarea.algorithms.classical.ebp import kernels, prediction
from smallarea.algorithms.classical.ebp.transforms import Transform
from smallarea.algorithms.estimation.selection import Select
from smallarea.algorithms.results.aggregation import aggregate
from smallarea.algorithms.survey.poverty import NAMES, PovertyLine, indicators
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.table import Table
from smallarea.algorithms.work import Progress
from support.censuses import LINE, MADE_UP, estimate, survey_and_census, wide

SURVEY, CENSUS = survey_and_census()
MAP = pd.DataFrame({"id": range(12), "region": list("abcabcabcabd")})
BY_SIZE = CensusFields("area", "size")
MEANS = list(NAMES[:4])


@pytest.fixture
def small_blocks(monkeypatch):
    """The census comes in several chunks, lies on disk, and has parents that reach over several blocks."""
    monkeypatch.setattr(storage, "BLOCK_ROWS", 400)
    monkeypatch.setattr(storage, "BLOCK_NUMBERS", 3000)
    monkeypatch.setattr(storage, "BYTES_IN_MEMORY", 1000)
    monkeypatch.setattr("smallarea.algorithms.tables.chunked.CHUNK_ROWS", 700)
    monkeypatch.setattr(prediction, "INCOMES_PER_TASK", (0, 12_000))


def simulated_plainly(fit, census, groups, weight, line, count=400):
    """The predictor as its paper has it, under a log, from a fit's published parameters."""
    rng, slopes, model = np.random.default_rng(9), fit.parameters.set_index("parameter")["estimate"], fit.diagnostics
    linear = slopes["intercept"] + slopes["rooms"] * census["rooms"]
    linear += sum(slopes[f"roof={roof}"] * (census["roof"] == roof) for roof in ("tile", "tin"))
    cases, effect = (wide(fit, column)["hcr"].to_numpy() for column in ("n_obs", "effect"))
    unknown = np.sqrt(1 / (1 / model["sigma2_u"] + cases / model["sigma2_e"]))
    logs = linear.to_numpy() + rng.normal(effect, unknown, (count, len(effect)))[:, census["area"]]
    income = np.exp(rng.normal(logs, np.sqrt(model["sigma2_e"])))
    found = np.array([indicators(income[:, rows], weight[rows], line[rows]) for rows in groups])
    return found.mean(axis=1), found.std(axis=1) / np.sqrt(count)


@pytest.mark.parametrize("weighted", [False, True])
def test_areas_parents_and_nation_match_a_plain_simulation(small_blocks, weighted):
    survey, census = (rows.assign(line=np.where(rows["roof"] == "tile", 1300.0, 800)) for rows in (SURVEY, CENSUS))
    options = {"transform": Transform.LOG, "line": PovertyLine(field="line"), "parent": "region", "simulations": 400}
    shuffled = census.sample(frac=1, random_state=0)
    fits = estimate(survey, shuffled, areas=MAP, census=BY_SIZE if weighted else MADE_UP.census, **options)
    region = MAP["region"].to_numpy()[census["area"]]
    groups = [census["area"].to_numpy() == area for area in range(12)] + [region == name for name in "abcd"]
    weight = census["size"].to_numpy(float) if weighted else np.ones(len(census))
    slow, noise = simulated_plainly(fits.areas, census, [*groups, weight > 0], weight, census["line"].to_numpy())
    assert fits.larger.area_ids == (*"abcd", "ALL")
    assert (np.abs(pd.concat([wide(fits.areas), wide(fits.larger)]) - slow) <= 6 * noise).all(axis=None)
    assert wide(fits.larger, "population").loc["ALL", "hcr"] == weight.sum()


def test_aggregating_the_draws_gives_the_parents_own_errors(small_blocks):
    fits = estimate(SURVEY, CENSUS, areas=MAP, census=BY_SIZE, parent="region", replicates=12, simulations=4)
    summed = aggregate(fits.areas, Areas.of(Table(MAP, "map"), "id"), "region")
    for column in ("estimate", "se"):
        np.testing.assert_allclose(wide(summed, column), wide(fits.larger, column).loc[list("abcd"), MEANS], rtol=1e-9)
    assert (wide(fits.larger, "se").loc["ALL"] < wide(fits.areas, "se").mean()).all()


def test_counted_rows_are_as_good_as_repeated_ones():
    cells = CENSUS.assign(rooms=CENSUS["rooms"].round()).groupby(["area", "rooms", "roof"], as_index=False).size()
    counted = estimate(SURVEY, cells, census=replace(BY_SIZE, repeated=True), replicates=6, simulations=5).areas
    repeated = estimate(SURVEY, cells.loc[cells.index.repeat(cells["size"])], replicates=6, simulations=5).areas
    np.testing.assert_allclose(counted.draws, repeated.draws, rtol=1e-4, atol=1e-4)


@pytest.mark.parametrize("transform", list(Transform))
def test_the_currency_changes_no_share(transform):
    options = {"transform": transform, "simulations": 5}
    plain = wide(estimate(SURVEY, CENSUS, **options).areas)
    rich = estimate(SURVEY.assign(income=SURVEY["income"] * 1e4), CENSUS, line=PovertyLine(LINE * 1e4), **options)
    factors = [1e4 if name == "mean" or name[1].isdigit() else 1 for name in NAMES]
    np.testing.assert_allclose(wide(rich.areas), plain * factors, rtol=1e-3)


@pytest.mark.parametrize("textbook", [False, True])
def test_the_numbers_do_not_depend_on_threads_or_numba(small_blocks, monkeypatch, textbook):
    pytest.importorskip("numba")
    options = {"areas": MAP, "census": BY_SIZE, "parent": "region", "replicates": 7, "simulations": 5}
    options["textbook"] = textbook
    alone, threaded = (estimate(SURVEY, CENSUS, threads=threads, **options) for threads in (1, 3))
    monkeypatch.setattr(kernels, "WORTH_COMPILING", 0)
    compiled = estimate(SURVEY, CENSUS, **options)
    for part in ("areas", "larger"):
        np.testing.assert_array_equal(getattr(threaded, part).draws, getattr(alone, part).draws)
        np.testing.assert_allclose(getattr(compiled, part).draws, getattr(alone, part).draws, rtol=1e-8, atol=1e-10)
    assert not np.allclose(estimate(SURVEY, CENSUS, seed=1, **options).areas.draws, alone.areas.draws)


def test_a_cluster_gives_the_same_numbers_though_a_worker_dies(small_blocks, dask_cluster):
    def kill_one(done):
        if done > 0.5 and len(dask_cluster.workers) == 2:
            dask_cluster.kill_worker()

    options = {"areas": MAP, "parent": "region", "replicates": 10, "simulations": 10}
    here = estimate(SURVEY, CENSUS, **options)
    there = estimate(SURVEY, CENSUS, scheduler=dask_cluster.address, progress=Progress(kill_one), **options)
    assert len(dask_cluster.workers) == 1
    for part in ("areas", "larger"):
        pd.testing.assert_frame_equal(getattr(there, part).rows, getattr(here, part).rows, check_exact=True)
        np.testing.assert_array_equal(getattr(there, part).draws, getattr(here, part).draws)


@pytest.mark.parametrize("textbook", [False, True])
@pytest.mark.parametrize("line", [PovertyLine(LINE), PovertyLine()])
@pytest.mark.long
def test_errors_have_the_size_of_true_errors(line, textbook):
    survey, census = survey_and_census(1, areas=400, sampled=200, sample_size=12, area_size=60)
    fit = estimate(
        survey, census, line=line, transform=Transform.LOG, replicates=20, simulations=8, textbook=textbook
    ).areas
    true_line = line.common(census["income"].to_numpy())
    truth = indicators(census["income"].to_numpy().reshape(400, 60), None, true_line)
    squares = (((wide(fit) - truth) / wide(fit, "se")) ** 2)[["hcr", "mean", "gini", "q50"]]
    for part in (squares[:200], squares[200:]):
        assert part.mean().between(0.7, 1.45).all()


def test_a_yes_no_outcome_gets_the_logistic_model_and_honest_errors():
    rng = np.random.default_rng(0)
    survey, census = survey_and_census(2, areas=200, sampled=100, sample_size=15, area_size=80)
    effects = rng.normal(0, 0.7, 200)
    for rows in (survey, census):
        rows["income"] = rng.random(len(rows)) < expit(2 * (rows["linear"] - 7.4) + effects[rows["area"]])
    survey["income"] = np.where(survey["income"], "yes", "no")
    fit = estimate(survey, census, line=PovertyLine(), replicates=20).areas
    rows, truth = fit.rows, census.groupby("area")["income"].mean().to_numpy()
    assert [indicator.is_share for indicator in fit.indicators] == [True]
    assert ((rows["estimate"] - truth)[:100] ** 2).mean() < 0.7 * ((rows["direct"] - truth)[:100] ** 2).mean()
    assert 0.7 < (((rows["estimate"] - truth) / rows["se"]) ** 2).mean() < 1.45
    assert fit.diagnostics["sigma2_u"] == pytest.approx(0.49, abs=0.25)


@pytest.mark.parametrize("binary", [False, True])
def test_bic_drops_noise_and_the_census_need_not_have_it(binary):
    survey, census = survey_and_census(3, sample_size=80)
    survey["noise"] = np.random.default_rng(0).choice(list("xyz"), len(survey))
    fields = replace(MADE_UP.survey, predictors=("noise", "rooms", "roof"))
    fit = estimate(survey, census, survey=fields, select=Select.BIC, simulations=0, binary=binary).areas
    assert [indicator.name for indicator in fit.indicators] == MEANS[: 1 if binary else 4]
    assert fit.parameters["parameter"].tolist() == ["intercept", "rooms", "roof=tile", "roof=tin"]


def test_informative_weights_are_detected_and_the_weighted_model_mends_the_bias():
    rng, (_, census) = np.random.default_rng(1), survey_and_census(4, areas=20, area_size=1500)
    residual = np.log(census["income"]) - census["linear"]
    chance = 0.1 * expit(3 * (residual - residual.groupby(census["area"]).transform("mean")))
    survey = census.assign(weight=1 / chance)[rng.random(len(census)) < chance]
    options = {"survey": replace(MADE_UP.survey, weight="weight"), "transform": Transform.LOG, "simulations": 0}
    plain, weighted = (estimate(survey, census, weighted=flag, **options).areas for flag in (False, True))
    assert any("Set weighted=True" in note.text and note.warning for note in plain.notes)
    truth = census["income"].mean()
    assert wide(plain)["mean"].mean() > 1.2 * truth
    assert wide(weighted)["mean"].mean() == pytest.approx(truth, rel=0.06)
