"""The census predictor on Austria (Box-Cox, 50 simulations x 50 replicates, all indicators), beside its peers.

    [SVY_SAE_PYTHON=a Python that has svy-sae] python benchmarks/ebp_speed.py
    python benchmarks/ebp_speed.py --incomes  # only the cost of a simulated income

Each contender reads the two CSV files and runs in a process of its own: once cold, and again warm. Imports are not
timed, but loading numba and JAX's compiled code is, in the cold run.
"""

import json
import os
import subprocess
import sys
import time
from pathlib import Path

DATA = Path(__file__).resolve().parents[2] / "shared" / "data" / "austria"
SIMULATIONS = REPLICATES = 50
LINE = 10924.32
PARTS = "cash self_empl unempl_ben age_ben surv_ben sick_ben dis_ben rent fam_allow house_allow cap_inv tax_adj"


def clocked(work):
    wall, cpu = time.perf_counter(), time.process_time()
    result = work()
    return {"wall": time.perf_counter() - wall, "cpu": time.process_time() - cpu, "hcr": result}


def ours(without_numba):
    if without_numba:
        sys.modules["numba"] = None
    import pandas as pd

    import harness  # noqa: F401
    from smallarea.algorithms.messages import Notes
    from smallarea.algorithms.tables.chunked import ChunkedTable
    from support.censuses import AUSTRIA, estimate, wide

    def work():
        survey, census = pd.read_csv(DATA / "sample.csv"), ChunkedTable.of_file(DATA / "population.csv", Notes())
        fits = estimate(survey, census, AUSTRIA, threads=None, simulations=SIMULATIONS, replicates=REPLICATES)
        return wide(fits.areas)["hcr"].mean()

    return work


def svy_sae():
    import polars as pl
    from svy_sae import UnitLevel
    from svy_sae.core.enumerations import Indicator

    def work():
        survey, census = (
            pl.read_csv(DATA / name, infer_schema_length=None).with_columns(male=(pl.col("gender") == "male") * 1.0)
            for name in ("sample.csv", "population.csv")
        )
        found = UnitLevel(survey).ebp(
            "eqIncome",
            x=["male", "eqsize", *PARTS.split()],
            area="district",
            pop_data=census.drop("eqIncome"),
            transformation="boxcox",
            indicators=list(Indicator),
            threshold=LINE,
            n_mc=SIMULATIONS,
            n_reps=REPLICATES,
            rstate=1,
        )
        shares = [row.pred for row in found.prediction if "headcount" in str(row.indicator).lower()]
        return sum(shares) / len(shares)

    return work


def monte_carlo_cost():
    """Nanoseconds of CPU per simulated income, against those of drawing a normal variate."""
    import numpy as np
    import pandas as pd

    from harness import print_table
    from smallarea.algorithms.classical.ebp import blocks, kernels
    from support.censuses import AUSTRIA, estimate

    survey, census = pd.read_csv(DATA / "sample.csv"), pd.read_csv(DATA / "population.csv")
    districts, simulations = census[["district", "state"]].drop_duplicates(), 1000
    rng, count = np.random.default_rng(0), simulations * len(census)

    def cpu(work):
        return min(clocked(work)["cpu"] for _ in range(3))

    def added_by_simulations(**changes):
        with_them, without = (
            cpu(lambda n=n: estimate(survey, census, AUSTRIA, areas=districts, simulations=n, replicates=0, **changes))
            for n in (simulations, 0)
        )
        return 1e9 * (with_them - without) / count

    noise = np.empty(len(census))
    variate = 1e9 * cpu(lambda: [rng.standard_normal(out=noise) for _ in range(simulations)]) / count
    print(f"\nA normal variate takes {variate:.1f} ns from numpy {np.__version__}.\n")
    variants = {
        "areas": {},
        "areas, census weights": {"census": type(AUSTRIA.census)("district", "eqsize")},
        "areas, states and nation": {"parent": "state"},
        "areas, default model": {"textbook": False},
    }
    rows = []
    for name, loops in {"numba": kernels.kernels_for(np.inf), "numpy": kernels.NUMPY}.items():
        if name == "numba" and loops is kernels.NUMPY:
            continue
        blocks.kernels_for = lambda _incomes, loops=loops: loops
        for variant, changes in variants.items():
            cost = added_by_simulations(**changes)
            rows.append([name, variant, f"{cost:.1f}", f"{cost / variate:.2f}"])
    print_table(["Loops", "Work", "ns per income", "Times the variate"], rows)


def both(run):
    return f"{run['wall']:.2f} / {run['cpu']:.2f}"


def main(peer_python):
    from harness import print_table

    contenders = {"SmallArea": (sys.executable, "numba"), "SmallArea without numba": (sys.executable, "numpy")}
    if peer_python:
        asking = "from importlib.metadata import version; print(version('svy-sae'))"
        version = subprocess.check_output([peer_python, "-c", asking], text=True).strip()
        contenders[f"svy-sae {version}"] = (peer_python, "svy-sae")
    runs = {}
    for name, (python, which) in contenders.items():
        done = subprocess.run([python, __file__, "--run", which], stdout=subprocess.PIPE, text=True, check=True)
        runs[name] = json.loads(done.stdout.splitlines()[-1])
    floor = runs["SmallArea"][1]["wall"]
    rows = [
        [name, both(cold), both(warm), f"{warm['wall'] / floor:.1f}", f"{warm['hcr']:.4f}"]
        for name, (cold, warm) in runs.items()
    ]
    print_table(["", "Cold, s", "Warm, s", "Warm, times ours", "Mean headcount"], rows)
    monte_carlo_cost()


if __name__ == "__main__":
    if sys.argv[1:2] == ["--run"]:
        contender = svy_sae() if sys.argv[2] == "svy-sae" else ours(sys.argv[2] == "numpy")
        print(json.dumps([clocked(contender), clocked(contender)]))
    elif sys.argv[1:2] == ["--incomes"]:
        monte_carlo_cost()
    else:
        main(os.environ.get("SVY_SAE_PYTHON"))
