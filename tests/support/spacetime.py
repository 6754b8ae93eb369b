"""Several rounds: the data of the answer keys, and made-up countries whose truth is known."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import expit

import smallarea as sae
from support.bayes_models import made_up_map
from support.keys import MEASURES, ORDINARY, Key
from support.reference import shared_frame

# Each key's data, trend and interaction.
KEYS = {
    "kenya_rw0_typeI_exact": ("kenya", "linear", "I"),
    **{f"king_rw{k}_type{kind}_exact": ("king", f"rw{k}", kind) for k in (1, 2) for kind in ("I", "IV")},
}
_KEY_NAMES = {"sigma": "sigma_space"}


def key_fit(name, **choices):
    data, trend, interaction = KEYS[name]
    direct, edges = (shared_frame(f"expected/spacetime/{data}_{part}.csv") for part in ("direct", "edges"))
    model = sae.Model(neighbours=edges, **{"textbook": True, **choices})
    return sae.fay_herriot(direct, direct_area="area", time="period", trend=trend, interaction=interaction, model=model)


def assert_meets_key(name, fit):
    key = Key(name, folder="spacetime")
    rows = fit.rows.set_index(["area_id", "time"]).loc[list(key.rows[["area", "period"]].astype(str).itertuples(False))]
    for measure, columns in MEASURES.items():
        for ours, theirs in columns.items():
            key.check(rows[ours], theirs, ORDINARY[measure], measure, key.rows["sd"])
    key = Key(f"{name}_hyper", "parameter", folder="spacetime")
    key.check(
        fit.parameters.set_index("parameter").rename(_KEY_NAMES)["median"], "median", 0.12, "parameters", key.rows["sd"]
    )


@dataclass(frozen=True)
class History:
    """How a share moves, on the logit scale. All areas fall by 0.03 a year, and the nation wavers by 0.05."""

    years: tuple
    slopes: float = 0.0  # the sd of an area's own change in ten years; half of its variance is spatial
    walk: float = 0.0  # the same, for a random walk
    shocks: float = 0.0  # the share of areas and years with a jump of 0.6, up or down
    crisis: float = 0.0  # the share of areas, all in one corner, that rise by 0.6 in the last round


@dataclass(frozen=True)
class Country:
    areas: pd.DataFrame  # id, province, people
    neighbours: pd.DataFrame
    truth: pd.DataFrame  # id, year, truth, shocked
    clusters: pd.DataFrame  # id, province, year, cluster, weight, events, trials

    def direct(self, rng, se=0.25):
        """Published estimates, with about this error on the logit scale."""
        share, error = self.truth["truth"], se * rng.lognormal(0, 0.25, len(self.truth))
        estimate = expit(rng.normal(np.log(share / (1 - share)), error))
        return self.truth[["id", "year"]].assign(estimate=estimate, se=error * estimate * (1 - estimate))


def made_up_country(history, rng, count=60, clusters=8, later=()):
    """Each round samples about ``clusters`` clusters of 20 people in an area. The truth has ``later`` years too."""
    points, graph = made_up_map(count, rng)
    ids, years = np.array([f"a{number}" for number in range(count)]), np.array([*history.years, *later])

    def half_spatial():
        waves = rng.normal(size=(2, 200)) * np.geomspace(2, np.sqrt(count), 200)
        smooth = np.cos(points @ waves + rng.uniform(0, 2 * np.pi, 200)).sum(axis=1) / 10
        return (smooth + rng.normal(size=count)) / np.sqrt(2)

    decades = (years[:, None] - years[0]) / 10
    steps = np.sqrt(np.diff(decades, axis=0, prepend=0)) * rng.normal(size=(len(years), count))
    jumps = rng.choice([-0.6, 0.6], steps.shape) * (rng.random(steps.shape) < history.shocks)
    jumps[len(history.years) - 1] += 0.6 * (points.sum(axis=1).argsort().argsort() < history.crisis * count)
    logits = -0.7 - 0.3 * decades + rng.normal(0, 0.05, decades.shape) + 0.4 * half_spatial() + jumps
    logits += history.slopes * (decades - decades[: len(history.years)].mean()) * half_spatial()
    logits += history.walk * steps.cumsum(axis=0)
    keys = {"id": np.tile(ids, len(years)), "year": np.repeat(years, count)}
    truth = pd.DataFrame({**keys, "truth": expit(logits).ravel(), "shocked": jumps.ravel() != 0})

    people = np.round(50_000 * rng.lognormal(0, 0.5, count))
    province = np.linalg.norm(points[:, None] - points[: max(count // 6, 2)], axis=2).argmin(axis=1)
    areas = pd.DataFrame({"id": ids, "province": [f"p{number}" for number in province], "people": people})
    sizes = rng.poisson(clusters * np.tile(people / people.mean(), len(history.years)))
    rows = truth.iloc[np.repeat(np.arange(len(sizes)), sizes)].merge(areas, on="id", how="left")
    events = rng.binomial(20, rng.beta(19 * rows["truth"], 19 * (1 - rows["truth"])))
    rows = rows[["id", "province", "year"]].assign(weight=1.0, events=events, trials=20)
    neighbours = pd.DataFrame(ids[graph.edges], columns=["from", "to"])
    return Country(areas, neighbours, truth, rows.assign(cluster=rows.groupby("year").cumcount()))
