"""The Rao-Yu model where no key reaches: uneven times and missing cells, against dense algebra; and bad input."""

import numpy as np
import pandas as pd
import pytest

import smallarea as sae
from smallarea.algorithms.publication.methods import describe_method

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
TIMES = np.array([2000, 2004, 2010, 2015])


def rounds(count=15):
    rng, area, year = np.random.default_rng(3), np.repeat(range(count), 4), np.tile(TIMES, count)
    truth = rng.normal(0, 1, count)[area] + rng.normal(0, 0.5, (count, 4)).cumsum(axis=1).ravel() - year / 10
    return pd.DataFrame({"area_id": area, "year": year, "estimate": rng.normal(truth, 0.3), "se": 0.3})


def test_missing_cells_at_uneven_times_get_the_best_linear_prediction():
    whole = rounds()
    seen = ~whole.index.isin([1, 6, 9, 10, 11])
    fit = sae.fay_herriot_eblup(whole[seen], time="year", replicates=0)
    own = fit.parameters.set_index("parameter")["estimate"]
    assert 0 < own["rho_time"] < 0.99
    passing = own["sigma2_time"] * own["rho_time"] ** (abs(TIMES[:, None] - TIMES) / 4)
    effects, levels = np.kron(np.eye(15), own["sigma2_u"] + passing), np.tile(np.eye(4), (15, 1))
    inverse, data = np.linalg.inv(effects[seen][:, seen] + 0.09 * np.eye(seen.sum())), whole.estimate[seen]
    means = levels @ np.linalg.solve(levels[seen].T @ inverse @ levels[seen], levels[seen].T @ inverse @ data)
    assert fit.rows.estimate.to_numpy() == pytest.approx(means + effects[:, seen] @ inverse @ (data - means[seen]))
    assert fit.rows.se[~seen].min() > fit.rows.se[seen].max()


def test_areas_that_all_change_alike_are_not_published():
    table = rounds().assign(estimate=lambda rows: 100 + rows.area_id + rows.year / 10)
    with pytest.warns(sae.SmallAreaWarning, match="follow one trend"):
        fit = sae.fay_herriot_eblup(table, time="year", replicates=0)
    assert set(sae.long_table(fit).quality) == {"caution"}


@pytest.mark.parametrize(
    ("rows", "options", "words"),
    [
        ("year == 2000", {}, "one time only"),
        ("year < 2005", {"interaction": "II"}, "three times or more"),
        ("year == 2000 + 4 * (area_id % 2)", {}, "estimates at two times"),
        ("year > 0", {"interaction": "IV"}, "types I and II only"),
        ("year > 0", {"robust_k": 1.345}, "can't be combined"),
    ],
)
def test_refusals(rows, options, words):
    with pytest.raises(sae.InputError, match=words):
        sae.fay_herriot_eblup(rounds().query(rows), time="year", replicates=0, **options)


@pytest.mark.parametrize("changing", [[], ["z"]])
def test_validation_predicts_as_if_an_area_had_no_estimate_at_any_time(changing):
    table = rounds().assign(z=np.cos(np.arange(60)))
    areas = pd.DataFrame({"area_id": range(15), "x": np.sin(np.arange(15))})
    model = {"area_id": "area_id", "covariates": ["x"], "time": "year", "time_covariates": changing, "replicates": 0}
    fit = sae.fay_herriot_eblup(table, areas, **model)
    scored = sae.validate(fit, areas[::-1], area_id="area_id", direct=table, folds=3).table
    held = scored[scored.fold == 1]
    assert len(held) == 20
    table.loc[table.area_id.astype(str).isin(held.area_id), ["estimate", "se"]] = np.nan
    both = held.merge(sae.long_table(sae.fay_herriot_eblup(table, areas, **model)), on=["area_id", "time"])
    assert both.predicted.to_numpy() == pytest.approx(both.estimate.to_numpy())


def test_an_area_in_one_round_only_is_named():
    with pytest.warns(sae.SmallAreaWarning, match="one round only.*: 7"):
        sae.fay_herriot_eblup(rounds().query("area_id != 7 or year == 2004"), time="year", replicates=0)


@pytest.mark.parametrize("bootstrap", [False, True])
def test_the_method_credits_the_replicates_only_if_they_gave_the_errors(bootstrap):
    fit = sae.fay_herriot_eblup(rounds(), time="year", interaction="I", replicates=20, bootstrap_mse=bootstrap)
    assert ("come from 20 replicates" in str(describe_method(fit))) == bootstrap
