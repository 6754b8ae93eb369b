"""The built-in engine against default PyMC at equal effective sample size, and its growth with the map.

    python benchmarks/engine_speed.py [fay-herriot] [beta-binomial] [growth] [kenya]

Every fit runs in a new process with an empty compile cache. The clock runs from the model description to the checked
draws, so it leaves out imports. ArviZ judges the draws of both engines.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time

import numpy as np

from harness import print_table
from smallarea.algorithms.bayes.engines.hmc.engine import sample_built_in
from smallarea.algorithms.bayes.engines.onethread import on_one_thread
from smallarea.algorithms.bayes.engines.pymc.engine import pymc_model
from smallarea.algorithms.bayes.engines.sampling import Sampling
from smallarea.algorithms.work import SILENT
from support.bayes_models import kenya, made_up

KENYA = {"CN_NUTS_C_HA2": "stunting", "RH_DELA_C_SKP": "skilled birth attendant", "CH_VACC_C_NON": "no vaccine"}
LEAST_ESS = 100
FAMILIES = {"fay-herriot": "Fay-Herriot", "beta-binomial": "Beta-binomial"}


def describe(case, areas):
    if case in KENYA:
        return kenya(case)
    model = made_up(areas, unit_level=case == "beta-binomial")
    if case == "fay-herriot":
        return model
    clusters = model.likelihoods[0].take(np.arange(areas * 1700 // 290))
    return type(model)(model.link, model.fixed, model.terms, (clusters,))


def clock():
    """Wall-clock and CPU seconds, the latter with those of finished child processes such as the compiler."""
    return np.array([time.perf_counter(), time.process_time() + sum(os.times()[2:4])])


def least_ess(draws):
    """The smallest bulk effective size in an array of chains x draws x quantities."""
    import arviz

    return min(float(arviz.ess(draws[:, :, column])) for column in range(draws.shape[2]))


def run_built_in(model, seed):
    start = clock()
    with on_one_thread():  # as in every fit
        posterior = sample_built_in(model, Sampling().draws, seed, SILENT)
    means = posterior.means
    seconds, chains = clock() - start, posterior.diagnostics["chains"]

    def by_chain(draws):
        return draws[: len(draws) // chains * chains].reshape(-1, chains, draws.shape[1]).swapaxes(0, 1)

    parameters = np.column_stack([posterior.coefficients, *posterior.hyperparameters.values()])
    return {
        "seconds": list(seconds),
        "ess": least_ess(by_chain(means)),
        "ess_parameters": least_ess(by_chain(parameters)),
        "converged": posterior.diagnostics["converged"],
    }


def run_default_pymc(model, seed):
    import pymc as pm
    import pytensor

    start = clock()
    with pymc_model(model):
        trace = pm.sample(random_seed=seed, progressbar=False)
    seconds, draws, steps = clock() - start, trace.posterior, trace.sample_stats
    parameters = np.dstack([draws["coefficients"], *(draws[each.name] for each in model.hyperparameters)])
    compiler = "a" if pytensor.config.cxx else "no"
    backend = f"PyTensor's {type(pytensor.compile.get_default_mode().linker).__name__} and {compiler} C++ compiler"
    side_by_side = min(draws.sizes["chain"], 4, max(1, os.cpu_count() // 2))
    return {
        "seconds": list(seconds),
        "drawing": [float(steps["perf_counter_diff"].sum()) / side_by_side, float(steps["process_time_diff"].sum())],
        "ess": least_ess(draws["mean"].to_numpy()),
        "ess_parameters": least_ess(parameters),
        "setup": f"PyMC {pm.__version__} ran {draws.sizes['chain']} chains of {draws.sizes['draw']} draws: {backend}",
    }


def in_new_process(engine, case, areas=290, seed=1):
    with tempfile.TemporaryDirectory() as cache:
        flags = ",".join(filter(None, [os.environ.get("PYTENSOR_FLAGS"), f"base_compiledir={cache}"]))
        command = [sys.executable, __file__, "--one", engine, case, str(areas), str(seed)]
        done = subprocess.run(command, env=os.environ | {"PYTENSOR_FLAGS": flags}, capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return json.loads(done.stdout.splitlines()[-1])


def built_in(case, repeats, areas=290):
    runs = [in_new_process("built-in", case, areas, seed) for seed in range(1, repeats + 1)]
    medians = {key: np.median([run[key] for run in runs], axis=0) for key in ("seconds", "ess", "ess_parameters")}
    return medians | {"converged": all(run["converged"] for run in runs)}


def both(values, digits=2):
    return " / ".join(f"{value:,.{digits}f}" for value in values)


def sizes(run):
    return both([run["ess"], run["ess_parameters"]], 0) + ("" if run.get("converged", True) else ", NOT CONVERGED")


def against_pymc(case, title, repeats):
    ours, theirs = built_in(case, repeats), in_new_process("pymc", case)
    if theirs["ess"] < LEAST_ESS:
        sys.exit(f"{title}: PyMC's effective size is {theirs['ess']:.0f}. A run that is stuck gives no ratio.")
    # Compiling and tuning are paid once; only the time after tuning grows with the effective size.
    equal = np.array(theirs["seconds"]) + np.array(theirs["drawing"]) * (ours["ess"] / theirs["ess"] - 1)
    timings = both(ours["seconds"]), sizes(ours), both(theirs["seconds"], 0), sizes(theirs), both(equal, 0)
    row = title, *timings, both(equal / ours["seconds"], 0)
    print(*row, sep=" | ", file=sys.stderr, flush=True)
    return row, theirs["setup"]


def growth(case, repeats):
    small, large = built_in(case, repeats), built_in(case, repeats, 2900)
    ratio = large["seconds"] / small["seconds"] * small["ess"] / large["ess"]
    return FAMILIES[case], both(small["seconds"]), sizes(small), both(large["seconds"]), sizes(large), both(ratio, 1)


def main():
    everything = [*FAMILIES, "kenya", "growth"]
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cases", nargs="*", help=f"any of: {', '.join(everything)} (default: all)")
    parser.add_argument("--repeats", type=int, default=3, help="seeds of the built-in engine, whose median is taken")
    parser.add_argument("--one", nargs=4, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.one:
        engine, case, areas, seed = options.one
        run = run_default_pymc if engine == "pymc" else run_built_in
        print(json.dumps(run(describe(case, int(areas)), int(seed))))
        return
    cases, repeats = options.cases or everything, options.repeats
    if set(cases) - set(everything):
        parser.error(f"the cases are: {', '.join(everything)}")
    races = [against_pymc(case, f"{title}, 290 areas", repeats) for case, title in FAMILIES.items() if case in cases]
    if "kenya" in cases:
        races += [against_pymc(case, f"Kenya, {title}", repeats) for case, title in KENYA.items()]
    if races:
        header = "Model", "Built-in, s", "Its size", "PyMC, s", "Its size", "PyMC at equal size, s", "Times faster"
        print_table(header, [row for row, _ in races])
        print(f"\n{races[0][1]}.\n")
    if "growth" in cases:
        header = "Model", "290 areas, s", "Its size", "2,900 areas, s", "Its size", "Growth at equal size"
        print_table(header, [growth(case, repeats) for case in FAMILIES])


if __name__ == "__main__":
    main()
