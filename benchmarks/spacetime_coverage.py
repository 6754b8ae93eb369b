"""Whether the space-time models' 95% limits hold, on made-up countries and on a left-out round of real ones.

    python benchmarks/spacetime_coverage.py [COUNTRIES [STUDY ...]]

The studies are the keys of ``HISTORIES``, and "real". The area-level and unit-level models take turns.
docs/explanation/space-time.md explains the tables.
"""

import sys
import warnings

import numpy as np
import pandas as pd
from scipy.special import logit

from harness import print_table
from support.reference import shared_frame
from support.spacetime import History, made_up_country, sae

HISTORIES = {
    "parallel": History((2012, 2016, 2022)),
    "two rounds": History((2014, 2022), slopes=0.25),
    "wandering": History((2000, 2004, 2010, 2016, 2022), slopes=0.1, walk=0.2),
    "shocks": History((2008, 2012, 2016, 2022), slopes=0.15, shocks=0.1),
    "crisis": History((2012, 2016, 2022), slopes=0.15, crisis=0.2),
    "provinces first": History((2008, 2014, 2022), slopes=0.15, walk=0.15),
}
LATER, DRAWS = 2027, 1000
DESIGN = sae.Design(weight="weight", cluster="cluster")


def draws_at(fit, year=None):
    return fit.draws[:, fit.select(at_time=year)].astype(float)


def holds(draws, truth):
    low, high = np.quantile(draws, [0.025, 0.975], axis=0)
    return (low <= truth) & (truth <= high)


def fitted(country, rows, level, **over_time):
    """Rows without an ``id`` are known by province."""
    model = sae.Model(neighbours=country.neighbours, draws=DRAWS)
    common = {"area_id": "id", "population": "people", "model": model, **over_time}
    outcome = {"outcome": "events", "trials": "trials", "design": DESIGN}
    if level == "unit":
        parents = {"parent": "province", "survey_parent": "province", "nested": False} if rows["id"].hasnans else {}
        return sae.unit_level(rows, country.areas, survey_area="id", **outcome, **parents, **common)
    placed = rows.assign(place=rows["id"].fillna(rows["province"]))
    direct = sae.direct(placed, survey_area="place", time=common.pop("time", None), **outcome)
    if rows["id"].isna().all():
        return sae.disaggregate_estimates(direct, country.areas, parent="province", **common)
    if rows["id"].hasnans:
        common["former_areas"] = "province"
    return sae.fay_herriot(direct, country.areas, **common)


def scores(name, seed):
    history = HISTORIES[name]
    country = made_up_country(history, np.random.default_rng([seed, *history.years]), later=[LATER])
    rows, (first, *_, last) = country.clusters, history.years
    if name == "provinces first":
        rows = rows.assign(id=rows["id"].where(rows["year"] > first))
    truth, shocked = (
        {year: own[of].to_numpy() for year, own in country.truth.groupby("year")} for of in ("truth", "shocked")
    )
    change = truth[last] - truth[first]
    before, after = (draws_at(fitted(country, rows[rows["year"] == year], "area")) for year in (first, last))
    fit = fitted(country, rows, "unit" if seed % 2 else "area", time="year", times=[LATER])
    held = np.hstack([holds(draws_at(fit, year), truth[year]) for year in history.years])
    joint = draws_at(fit, last) - draws_at(fit, first)
    return {
        "levels": held.mean(),
        "changes": holds(joint, change).mean(),
        "shocked": pd.Series(held[np.hstack([shocked[year] for year in history.years])]).mean(),
        "projected": holds(draws_at(fit, LATER), truth[LATER]).mean(),
        "joint": np.mean((joint.mean(axis=0) - change) ** 2),
        "separate": np.mean((after.mean(axis=0) - before.mean(axis=0) - change) ** 2),
        "joint_se": joint.std(axis=0).mean(),
        "separate_se": np.hypot(before.std(axis=0), after.std(axis=0)).mean(),
        "converged": float(fit.diagnostics["converged"]),
    }


def simulated_row(name, countries):
    mean = pd.DataFrame([scores(name, seed) for seed in range(countries)]).mean()
    held = (f"{mean[of]:.1%}".replace("nan%", "") for of in ("levels", "changes", "shocked", "projected"))
    errors = (f"{100 * mean[of] ** 0.5:.1f}" for of in ("joint", "separate"))
    stated = (f"{100 * mean[of]:.1f}" for of in ("joint_se", "separate_se"))
    return name, *held, " / ".join(errors), " / ".join(stated), f"{mean['converged']:.0%}"


def left_out(name, direct, edges, **fields):
    """The share of the last period's direct estimates that lie inside the prediction plus their own error."""
    is_last = direct["period"] == direct["period"].max()
    last, model = direct[is_last], sae.Model(neighbours=edges)
    fit = sae.fay_herriot(
        direct[~is_last], direct_area="area", time="period", times=last["period"], model=model, **fields
    )
    draws = logit(draws_at(fit, last["period"].max()))[:, pd.Index(fit.area_ids).get_indexer(last["area"])]
    errors = (last["se"] / (last["estimate"] * (1 - last["estimate"]))).to_numpy()
    held = holds(np.random.default_rng(0).normal(draws, errors), logit(last["estimate"].to_numpy()))
    return name, last["period"].max(), len(held), f"{held.mean():.1%}"


def real_rows():
    tanzania = shared_frame("data/tanzania_u5mr_rounds/direct.csv").query("region != 'ALL'")
    tanzania = tanzania.rename(columns={"region": "area", "period_start": "period"})
    yield left_out("Tanzania", tanzania, shared_frame("data/tanzania_u5mr_rounds/edges.csv"), round="survey")
    yield left_out("King County", *(shared_frame(f"expected/spacetime/king_{of}.csv") for of in ("direct", "edges")))


if __name__ == "__main__":
    warnings.simplefilter("ignore", sae.SmallAreaWarning)
    countries, studies = int(sys.argv[1]) if sys.argv[1:] else 12, sys.argv[2:] or [*HISTORIES, "real"]
    header = "Truth", "Levels", "Changes", "Shocked", "Projected", "Error", "Stated error", "Converged"
    print_table(header, (simulated_row(name, countries) for name in studies if name in HISTORIES))
    if "real" in studies:
        print_table(("Data", "Left out", "Estimates", "Held"), real_rows())
