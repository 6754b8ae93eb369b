"""Packed draws against the same draws unpacked: what every step makes of them, and what holds in each draw."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.special import expit

import smallarea as sae
from smallarea.algorithms.bayes.engines import halving, sampling
from smallarea.algorithms.links import Link
from smallarea.algorithms.results import compacting
from smallarea.algorithms.results.compacting import compacted
from smallarea.algorithms.results.exceedance import ranks
from smallarea.algorithms.results.fit import Dimension, DimensionKind, Indicator, Uncertainty
from smallarea.algorithms.results.sharing import without_small_samples
from smallarea.algorithms.results.storeddraws import StoredDraws
from support.fits import fit_of_draws

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
COUNT, DRAWS = 12, 4000
IDS = [f"a{number}" for number in range(COUNT)]
PEOPLE = np.random.default_rng(1).integers(500, 50_000, (2, COUNT)).astype(float)  # women and men
AREAS = pd.DataFrame({"id": IDS, "region": np.repeat(list("NSW"), [7, 3, 2])})
BY_REGION = {"area_id": "id", "parent": "region"}
KINDS = {
    "share": (Link.LOGIT, lambda z: expit(-1 + 0.3 * z)),
    "rare": (Link.LOGIT, lambda z: expit(-8 + 1.2 * z)),
    "nearly all": (Link.LOGIT, lambda z: expit(6 + z)),
    "heavy-tailed": (Link.LOG, lambda z: np.exp(7 + 1.5 * z)),
    "large and steady": (Link.IDENTITY, lambda z: 1e6 + z),
}


def deviates(*shape):
    """The last axis is the areas', whose groups and times go together."""
    rng = np.random.default_rng(2)
    return rng.normal(size=COUNT) + 0.8 * rng.normal(size=(DRAWS, 1, COUNT)) + 0.6 * rng.normal(size=(DRAWS, *shape))


def by_sex(kind):
    link, outcome = KINDS[kind]
    cells = outcome(deviates(2, COUNT))
    draws = np.hstack([(cells * PEOPLE).sum(axis=1) / PEOPLE.sum(axis=0), cells[:, 0], cells[:, 1]])
    people = np.r_[PEOPLE.sum(axis=0), PEOPLE.ravel()]
    fit = fit_of_draws(draws, IDS * 3, sex=np.repeat([None, "f", "m"], COUNT), population=people)
    return replace(fit, indicators=(Indicator("y", link),))


def split_by(dimension, labels, kind):
    link, outcome = KINDS[kind]
    draws, split = outcome(deviates(2, COUNT)).reshape(DRAWS, -1), {dimension.name: np.repeat(labels, COUNT)}
    fit = fit_of_draws(draws, IDS * 2, population=PEOPLE.ravel(), **split)
    return replace(fit, indicators=(Indicator("y", link),), dimensions=(dimension,))


def targets_for(fit):
    found = sae.long_table(sae.aggregate(fit, AREAS, **BY_REGION))
    return found.assign(region=found["area_id"], estimate=found["median"], se=found["se"] / 4)


@pytest.fixture
def pack(monkeypatch, tmp_path):
    """From its first call on, draws are packed however few. It gives the fit as it is saved and opened."""

    def packed(fit):
        monkeypatch.setattr(compacting, "MOST_UNCODED", 0)
        fit = compacted(fit)
        sae.save_fit(fit, tmp_path / "a.saefit")
        opened = sae.load_fit(tmp_path / "a.saefit")
        assert opened.stored_draws.coded
        np.testing.assert_array_equal(opened.draws, fit.draws)
        return opened

    return packed


def assert_near(found, wanted):
    for name in ("estimate", "median", "se", "lower", "upper"):
        assert (np.abs(found[name] - wanted[name]) < 0.01 * wanted["se"]).all(), name
    for name in wanted.filter(regex="^p_"):
        np.testing.assert_allclose(found[name], wanted[name], atol=0.002, err_msg=name)
    if "rank" in wanted:
        np.testing.assert_allclose(found["rank"], wanted["rank"], atol=0.002)
    if "count_low" in wanted:
        error = wanted["se"] * wanted["est_count"] / wanted["estimate"]
        for name in ("est_count", "count_low", "count_high"):
            assert (np.abs(found[name] - wanted[name]) < 0.01 * error).all(), name


@pytest.mark.parametrize("kind", KINDS)
def test_later_steps_move_by_under_a_hundredth_of_a_standard_deviation(kind, pack):
    fits = by_sex(kind), split_by(Dimension.of_time(), ["2010", "2020"], kind)
    targets = targets_for(fits[0]).query("sex.isna()").drop(columns="sex")

    def steps(fit, over_time):
        sides = {"subgroup": "f", "other_subgroup": "m"}
        made = [
            sae.aggregate(fit, AREAS, **BY_REGION),
            sae.benchmark(fit, targets, AREAS, **BY_REGION),
            sae.contrast(fit, **sides),
            sae.contrast(fit, **sides, measure="ratio"),
            sae.change(over_time),
        ]
        return [*map(sae.long_table, made), sae.exceedance(fit, top=3), sae.exceedance(fit, threshold=fit.draws.mean())]

    wanted = steps(*fits)
    for found, table in zip(steps(*map(pack, fits)), wanted, strict=True):
        assert_near(found, table)


@pytest.mark.parametrize("measure", ["gap", "ratio"])
def test_so_does_a_contrast_that_is_far_better_known_than_its_sides(measure, pack):
    women, common = np.exp(0.3 * deviates(1, COUNT)[:, 0]), np.random.default_rng(3).normal(0.1, 1e-4, (DRAWS, 1))
    men = women + common if measure == "gap" else women * (1 + common)
    fit = fit_of_draws(np.hstack([women, women, men]), IDS * 3, sex=np.repeat([None, "f", "m"], COUNT))
    fit, sides = replace(fit, indicators=(Indicator("y", Link.LOG),)), {"subgroup": "f", "other_subgroup": "m"}
    wanted = sae.long_table(sae.contrast(fit, **sides, measure=measure))
    assert_near(sae.long_table(sae.contrast(pack(fit), **sides, measure=measure)), wanted)


def test_so_does_a_rate_of_age_bands(pack):
    fit = split_by(Dimension("band", DimensionKind.AGE_BAND), ["15-19", "20-24"], "rare")
    wanted = sae.long_table(sae.combine_bands(fit))
    assert_near(sae.long_table(sae.combine_bands(pack(fit))), wanted)


@pytest.mark.parametrize("kind", KINDS)
def test_each_row_keeps_its_mean_and_range_and_sums_take_no_room(kind, pack):
    fit = by_sex(kind)
    packed, cells = pack(fit), fit.draws[:, COUNT:]
    assert packed.stored_draws.coded.codes.nbytes + packed.stored_draws.plain.nbytes == 2 * cells.size
    np.testing.assert_allclose(packed.draws.mean(axis=0), fit.draws.mean(axis=0), atol=1e-8 * cells.std(axis=0).max())
    found = packed.draws[:, COUNT:]
    assert ((cells.min(axis=0) <= found) & (found <= cells.max(axis=0))).all()
    if kind in ("rare", "heavy-tailed"):
        np.testing.assert_allclose(found, cells, rtol=2e-4)


def test_a_row_that_is_its_groups_sum_only_on_average_is_stored(pack):
    fit = by_sex("share")
    fit.draws[:, 0] = fit.draws[::-1, 0].copy()
    np.testing.assert_allclose(pack(fit).draws, fit.draws, atol=1e-5)


def test_odd_rows_come_back(pack):
    draws = expit(deviates(1, COUNT)[:, 0])
    draws[:, 0], draws[:, 1], draws[:, 2], draws[7, 3], draws[7, 4] = 0.1, 0, np.nan, np.nan, np.inf
    draws[:, 5] = np.append(1e-200, 0.9 + draws[1:, 5] / 1000)  # too far apart for logarithms
    with np.errstate(invalid="ignore"):
        found = pack(fit_of_draws(draws, IDS)).draws
    np.testing.assert_array_equal(found[:, :5], draws[:, :5])
    assert (np.abs(found[:, 5:] - draws[:, 5:]) < 0.001 * draws[:, 5:].std(axis=0)).all()


def test_ties_stay_ties(pack):
    draws = np.clip(0.5 + deviates(1, COUNT)[:, 0], 0, 1)
    draws[:, 1] = draws[:, 0]
    found = pack(fit_of_draws(draws, IDS)).draws
    np.testing.assert_array_equal(found[:, 0], found[:, 1])
    assert all((found[draws == bound] == bound).all() for bound in (0, 1))
    pd.testing.assert_frame_equal(ranks(found, 3, 0.95), ranks(draws, 3, 0.95), atol=0.001)


def test_a_bootstrap_of_few_values_keeps_them(pack):
    draws = expit(deviates(1, COUNT)[:200, 0])
    draws[:, :4] = draws[:, :4].round(1)
    found = pack(replace(fit_of_draws(draws, IDS), uncertainty=Uncertainty.BOOTSTRAP)).draws
    np.testing.assert_array_equal(found[:, :4], draws[:, :4])


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("by_group", [False, True])
def test_benchmarked_totals_hold_in_every_draw(kind, by_group, pack):
    fit = pack(by_sex(kind))
    targets = targets_for(fit)
    targets = targets.dropna(subset="sex") if by_group else targets.query("sex.isna()").drop(columns="sex")
    exact = {"source": "exact", "by_group": by_group}
    for _ in range(2):  # the second leaves the first's totals alone, but for one
        fit = pack(sae.benchmark(fit, targets[: 1 if fit.steps() else None], AREAS, **BY_REGION, **exact))
        totals = sae.aggregate(fit, AREAS, **BY_REGION).draws[:, targets.index]
        np.testing.assert_allclose(totals, np.tile(targets["estimate"], (DRAWS, 1)), rtol=1e-7)
        least, most = fit.indicator().link.bounds
        assert least <= fit.draws.min() <= fit.draws.max() <= most
        if kind == "share" and len(fit.steps()) == 1:
            assert fit.stored_draws.coded.codes.dtype == np.uint16


def test_categories_add_up_to_one_in_every_draw(pack):
    shares = np.exp(deviates(3, COUNT) + np.array([[-6], [0], [1]]))
    shares /= shares.sum(axis=1, keepdims=True)
    fit = fit_of_draws(shares.reshape(DRAWS, -1), IDS * 3)
    indicators = tuple(Indicator(name, Link.LOGIT, parts=(name,)) for name in "abc")
    fit = replace(fit, indicators=indicators, rows=fit.rows.assign(indicator=np.repeat(list("abc"), COUNT)))
    np.testing.assert_allclose(pack(fit).draws.reshape(shares.shape).sum(axis=1), 1, atol=1e-8)


def test_withheld_draws_are_gone_from_what_is_stored():
    draws = deviates(1, COUNT)[:, 0]
    draws[0, 2:4] = np.nan
    stored, hidden = StoredDraws.packed(lambda rows: draws[:, rows], draws.shape), np.arange(COUNT) % 3 == 0
    left = stored.withheld(hidden)
    np.testing.assert_array_equal(left.array, np.where(hidden, np.nan, stored.array))
    in_plain = np.isfinite(left.plain).any(axis=0).sum()
    for part in (left.coded.codes.any(axis=1), np.isfinite(left.coded.least), np.isfinite(left.coded.most)):
        assert part.sum() + in_plain == (~hidden).sum()
    assert not left.coded.shift[np.isnan(left.coded.least)].any()


@pytest.mark.parametrize("shown", [0, 1])
def test_a_fit_opens_although_nearly_all_of_it_is_withheld(shown, pack, tmp_path):
    draws, is_shown = np.random.default_rng(4).normal(size=(50, 100)), np.arange(100) < shown
    fit = fit_of_draws(draws, list(map(str, range(100))), n_obs=np.where(is_shown, 30, 5))
    sae.save_fit(without_small_samples(pack(replace(fit, is_direct=True)), 25), tmp_path / "b.saefit")
    opened = sae.load_fit(tmp_path / "b.saefit")
    np.testing.assert_allclose(opened.draws, np.where(is_shown, draws, np.nan), atol=1e-4)


@pytest.mark.parametrize("has_zero", [False, True], ids=["integrated", "sampled"])
def test_half_precision_in_a_huge_model_changes_little(has_zero, monkeypatch):
    direct = AREAS.assign(estimate=np.linspace(0 if has_zero else 0.1, 0.6, COUNT), se=0.03, n=200)
    direct.loc[direct["estimate"] == 0, "se"] = 0

    def rows():
        model = sae.Model(textbook=True, spatial=False, draws=2000)
        fit = sae.fay_herriot(direct, AREAS, area_id="id", effective_n="n", model=model)
        assert bool(fit.diagnostics["steps"]) == has_zero
        return pd.concat([fit.rows, sae.aggregate(fit, AREAS.assign(n=1), **BY_REGION, population="n").rows])

    monkeypatch.setattr(halving, "MOST_PRECISE_EFFECTS", 0)
    wanted = rows()
    monkeypatch.setattr(halving, "FEWEST_HALVED", 0)
    found = rows()
    assert_near(found, wanted)
    assert not found["lower"].equals(wanted["lower"])


@pytest.mark.parametrize("is_sampled", [False, True], ids=["integrated", "sampled"])
def test_a_huge_model_keeps_the_errors_of_precise_data(is_sampled, monkeypatch):
    monkeypatch.setattr(halving, "MOST_PRECISE_EFFECTS", 0)
    monkeypatch.setattr(halving, "FEWEST_HALVED", 0)
    if is_sampled:
        monkeypatch.setattr(sampling, "integrate", lambda *_, **__: None)
    direct = AREAS.assign(estimate=np.geomspace(1e4, 1e7, COUNT), se=500.0)
    model = sae.Model(textbook=True, spatial=False, draws=1000)
    fit = sae.fay_herriot(direct, AREAS, area_id="id", link="identity", model=model)
    assert bool(fit.diagnostics["steps"]) == is_sampled
    np.testing.assert_allclose(fit.draws.std(axis=0), 500, rtol=0.15)


def test_a_large_model_is_packed_and_no_step_unpacks_it(tmp_path):
    rng, count = np.random.default_rng(3), 30
    areas = pd.DataFrame({"id": range(count), "region": np.arange(count) % 3})
    cells = areas[["id"]].merge(pd.DataFrame({"sex": list("fm")}), how="cross")
    cells = cells.merge(pd.DataFrame({"age": list("abcde")}), how="cross")
    direct = cells.assign(estimate=rng.uniform(0.2, 0.4, len(cells)), se=0.05)
    fit = sae.fay_herriot(
        direct,
        areas,
        area_id="id",
        group=["sex", "age"],
        cells=cells.assign(population=rng.integers(100, 900, len(cells))),
        model=sae.Model(textbook=True, spatial=False),
    )
    sae.save_fit(fit, tmp_path / "a.saefit")
    assert (tmp_path / "a.saefit").stat().st_size < 1.1 * 2 * len(cells) * DRAWS

    sae.aggregate(fit, areas, **BY_REGION)
    sae.contrast(fit, subgroup="f", other_subgroup="m")
    sae.exceedance(fit)
    sae.benchmark(fit, pd.DataFrame({"estimate": [0.3], "se": [0.01]}), areas, area_id="id")
    assert "array" not in vars(fit.stored_draws)
    assert fit.draws.shape == (DRAWS, count * 18)
    np.testing.assert_allclose(fit.draws.mean(axis=0), fit.rows["estimate"], rtol=1e-7)
