"""Whether the frequentist estimators' errors are honest: reported against true, over simulated surveys.

"Ratio" is the mean reported squared error over the mean true one. "Covered" is how often the 95% limits hold the truth.
Name any of the parts (area, direct, indirect, mquantile, shares, austria) to run only those.
"""

import sys

import numpy as np
import pandas as pd

from harness import print_table
from smallarea.algorithms.classical.arealevel.scales import Scale
from smallarea.algorithms.classical.indirect.estimates import IndirectMethod
from smallarea.algorithms.classical.mquantile.means import Correction
from smallarea.algorithms.survey import poverty
from support.area_models import eblup_fit, effect_shape, lattice, made_up_areas
from support.reference import shared_frame
from support.unit_estimators import (
    LINE,
    indirect_fit,
    made_up_census,
    made_up_shares,
    mq_fit,
    poverty_fit,
    rows_of,
    true_indicators,
)

AUSTRIAN_LINE, AUSTRIAN_PREDICTORS = 10924.32, ("eqsize", "cash", "self_empl", "unempl_ben", "age_ben")


def scored(name, runs, error="se"):
    rows = pd.concat(runs)
    cells = [name]
    for unsampled in (False, True):
        part = rows[(rows.note.str.contains("no sample") == unsampled) & rows[error].notna()]
        if part.empty:
            cells += ["", ""]
            continue
        ratio = (part[error] ** 2).mean() / ((part.estimate - part.truth) ** 2).mean()
        cells += [f"{ratio:.2f}", f"{part.truth.between(part.lower, part.upper).mean():.0%}"]
    return cells


def area():
    def runs(frames, **options):
        return [eblup_fit(frame, covariates=("x",), **options).rows.assign(truth=frame.truth) for frame in frames]

    def logs(frame):
        estimate = np.exp(frame.estimate / 5)
        return frame.assign(truth=np.exp(frame.truth / 5), estimate=estimate, se=estimate * frame.se / 5)

    def counted(frame, seed):
        truth, size = np.sin(frame.truth / 20) ** 2, np.round(25 / frame.se**2).astype(int)
        estimate = np.random.default_rng([seed, 1]).binomial(size, truth) / size
        return frame.assign(
            truth=truth, estimate=np.where(frame.estimate.isna(), np.nan, estimate), n_eff=size, se=np.nan
        )

    plain = [made_up_areas(seed) for seed in range(300)]
    yield scored("Fay-Herriot, formula", runs(plain))
    yield scored("Fay-Herriot, bootstrap", runs(plain[:100], bootstrap_mse=True, replicates=50))
    yield scored("Fay-Herriot, 15 areas", runs(made_up_areas(seed, 15) for seed in range(300)))
    yield scored("Fay-Herriot, log", runs(map(logs, plain), scale=Scale.LOG))
    binomial = [counted(made_up_areas(seed, sd=2), seed) for seed in range(60)]
    yield scored("Fay-Herriot, arcsine", runs(binomial, scale=Scale.ARCSINE, replicates=50))
    graph = lattice(10)
    spatial = [made_up_areas(seed, 100, shape=effect_shape(graph, 0.6)) for seed in range(60)]
    yield scored("Fay-Herriot, spatial", runs(spatial, graph=graph, spatial=True, replicates=20))


def direct():
    names, rng = ("hcr", "mean", "severity", "gini", "qsr", "q50"), np.random.default_rng(1)
    endless = poverty.indicators(rng.lognormal(4.6, np.hypot(0.2, 0.5), 4_000_000), None, LINE)
    for clusters in (5, 30):
        cluster = np.repeat(np.arange(400 * clusters), 10)
        income = rng.lognormal(rng.normal(4.6, 0.2, 400 * clusters)[cluster], 0.5)
        survey = pd.DataFrame({"area": cluster // clusters, "cluster": cluster, "income": income})
        fit = poverty_fit(survey, line=LINE, cluster="cluster", strata=("area",))
        for name in names:
            rows = rows_of(fit, name).assign(truth=endless[poverty.NAMES.index(name)])
            yield scored(f"Direct {name}, {clusters} clusters", [rows])


def indirect():
    worlds = [made_up_census(seed) for seed in range(200)]
    for estimator in IndirectMethod:
        options = {"estimator": estimator, "predictors": ("x",), "weight": "weight", "replicates": 50}
        runs = [
            rows_of(indirect_fit(survey, census=census, **options)).assign(truth=true_indicators(census)["mean"])
            for survey, census in worlds
        ]
        if estimator is IndirectMethod.SYNTHETIC:
            yield [cell if "%" not in cell else "" for cell in scored("Synthetic, `se`", runs)]
            yield scored("Synthetic, `rmse`", runs, "rmse")
        else:
            yield scored({"eblup": "Nested-error EBLUP"}.get(estimator.value, estimator.name.capitalize()), runs)


def mquantile():
    for label, names, world, options in (
        ("M-quantile", ("hcr", "mean", "pgap", "gini", "q50"), {}, {}),
        ("M-quantile, naive", ("mean",), {}, {"correction": Correction.NAIVE, "replicates": 0}),
        ("M-quantile, log-normal", ("hcr", "mean", "gini"), {"skewed": True}, {}),
    ):
        runs = {name: [] for name in names}
        for seed in range(60):
            survey, census = made_up_census(seed, **world)
            fit, truth = (
                mq_fit(survey, census, **{"replicates": 20, "simulations": 20, **options}),
                true_indicators(census),
            )
            for name in names:
                runs[name].append(rows_of(fit, name).assign(truth=truth[name]))
        yield from (scored(f"{label} {name}", found) for name, found in runs.items())


def shares():
    """The M-quantile share of a 0/1 outcome, in simulated worlds and over surveys of whole populations."""

    def run(survey, census, predictors=("x",), **options):
        fit = mq_fit(survey, census, "poor", "area", predictors, None, replicates=100, **options)
        return rows_of(fit).assign(truth=census.groupby(census["area"].astype(str))["poor"].mean())

    for name, world in {
        "area sd 0.2": {"area_sd": 0.2},
        "area sd 0.5": {"area_sd": 0.5},
        "area sd 1": {"area_sd": 1},
        "outlying areas": {"area_sd": 0.2, "outlying": 2.5},
        "rare (5%)": {"area_sd": 0.5, "intercept": -3.5, "sample": 40},
    }.items():
        worlds = [made_up_shares(seed, **world) for seed in range(100)]
        runs = [run(*each) for each in worlds]
        yield scored(f"Shares, {name}", runs)
        if "outlying" in world:
            shifts = [census.groupby("area")["shift"].max().to_numpy() for _, census in worlds]
            yield scored(
                "Shares, the outlying ones alone", [rows[own > 0] for rows, own in zip(runs, shifts, strict=True)]
            )

    survey, census = (
        frame.assign(area=frame["district"], poor=frame["eqIncome"] < AUSTRIAN_LINE)
        for frame in map(shared_frame, ("data/austria/sample.csv", "data/austria/population.csv"))
    )
    sizes = census["area"].map(survey["area"].value_counts())
    redrawn = [census[_shuffled_ranks(census, "area", seed) < sizes] for seed in range(30)]
    own, *runs = (run(each, census, AUSTRIAN_PREDICTORS) for each in (survey, *redrawn))
    yield scored("Shares, Austria, 30 surveys", runs)
    yield scored("Shares, Austria, emdi's survey", [own])
    mixed = scored("Shares, its `se` against the errors of the 30", [rows.assign(se=own["se"]) for rows in runs])
    yield [cell if "%" not in cell else "" for cell in mixed]

    for name, amount, predictors in (
        ("lucas", "price", ("log_floor", "log_lot", "age", "age2", "baths", "year", "urban")),
        ("chile", "income", ("members", "children", "elderly", "working", "urban")),
    ):
        census = shared_frame(f"data/populations/{name}/units.csv")
        census = census.assign(poor=census[amount] < 0.6 * census[amount].median())
        for clustered in (False, True):
            options = {"cluster": "psu"} if clustered else {}
            runs = [run(_survey_of(census, clustered, seed), census, predictors, **options) for seed in range(30)]
            yield scored(f"Shares, {name.capitalize()}{', clusters' * clustered}", runs)


def _shuffled_ranks(census, within, seed):
    return census.sample(frac=1, random_state=seed).groupby(within).cumcount().sort_index()


def _survey_of(census, clustered, seed):
    """Four fifths of the areas, each with 30 rows: at random, or 10 from each of 3 clusters drawn by size."""
    areas = census["area"].drop_duplicates().sample(frac=0.8, random_state=seed)
    drawn = census[census["area"].isin(areas) & (_shuffled_ranks(census, "area", seed) < (3 if clustered else 30))]
    if not clustered:
        return drawn
    hits = drawn[["cluster"]].assign(psu=np.arange(len(drawn))).merge(census)
    return hits[_shuffled_ranks(hits, "psu", seed) < 10]


def austria():
    """One real test of models that are not true: the Austrian survey of R's emdi, against its census."""
    survey, census = shared_frame("data/austria/sample.csv"), shared_frame("data/austria/population.csv")
    line, predictors = AUSTRIAN_LINE, AUSTRIAN_PREDICTORS
    by_district = {
        name: poverty.indicators(rows.to_numpy(), None, line) for name, rows in census.groupby("district").eqIncome
    }
    truth = pd.DataFrame(by_district, poverty.NAMES).T
    amount = mq_fit(survey, census, "eqIncome", "district", predictors, line, replicates=100, simulations=50)
    options = {"census": census, "predictors": predictors, "estimator": IndirectMethod.EBLUP}
    hcr, mean, gini = (rows_of(amount, name).assign(truth=truth[name]) for name in ("hcr", "mean", "gini"))
    yield scored("Austria: M-quantile hcr", [hcr])
    yield scored("Austria: M-quantile mean", [mean])
    yield [cell if "%" not in cell else "" for cell in scored("Austria: M-quantile gini, `se`", [gini])]
    yield scored("Austria: M-quantile gini, `rmse`", [gini], "rmse")
    rows = rows_of(indirect_fit(survey, "eqIncome", "district", **options)).assign(truth=truth["mean"])
    yield scored("Austria: nested-error EBLUP", [rows])


if __name__ == "__main__":
    parts = [
        part
        for part in (area, direct, indirect, mquantile, shares, austria)
        if part.__name__ in (sys.argv[1:] or [part.__name__])
    ]
    header = ["Estimator", "Ratio, sampled", "Covered", "Ratio, unsampled", "Covered"]
    print_table(header, [row for part in parts for row in part()])
