"""CPU seconds of the main jobs, side by side with the first release, on one core and without numba.

    python benchmarks/against_release.py [zambia] [big] [JOB ...] [two-cores]

The cases are those of ``../shared/data/speed``. Each time is the least of a few runs, in a process of its own and after
the imports. The release fits its one model; this checkout fits the textbook's or its default, as the job says.

For ``default-fay-herriot``, each side first makes its direct estimates from the clusters, untimed. The effective draws
are those of the worst area, and for ``guided`` those of the chosen model. The release counts them in all the draws that
it makes (4,992 or more), of which it keeps 4,000.

With ``two-cores``, both sides may use two cores, and the times are elapsed seconds. Run it on an idle machine.
Only Linux can hold a process to its cores. Elsewhere, the one-core run relies on the limit of one thread.
"""

import importlib.util
import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
import time
import warnings
from pathlib import Path

import pandas as pd

ROOT, RELEASE = Path(__file__).resolve().parents[1], "271d971"
CASES = {"zambia": (115, 3), "big": (3000, 1)}  # areas, and runs
JOBS = ("fay-herriot", "beta-binomial", "default-fay-herriot", "default-unit-level", "guided")
THREAD_LIMITS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")


def job_of(sae, job, case, is_release):
    parts = ("areas", "edges", "direct", "clusters")
    areas, edges, direct, clusters = (
        pd.read_csv(ROOT.parent / f"shared/data/speed/{case}_{part}.csv") for part in parts
    )
    textbook = {} if is_release or job.startswith(("default", "guided")) else {"textbook": True}
    covariates = [] if (case, job) == ("zambia", "beta-binomial") else ["x"]
    model = sae.Model(covariates=covariates, neighbours=edges, **textbook)
    survey = {"outcome": "events", "trials": "trials", "survey_area": "id", "area_id": "id"}
    survey["design"] = sae.Design(cluster="cluster")
    if job == "fay-herriot":
        return lambda: sae.fay_herriot(direct, areas, area_id="id", direct_area="id", model=model)
    if job == "default-fay-herriot":
        made = sae.direct(clusters, areas, **survey)
        return lambda: sae.fay_herriot(made, areas, area_id="id", model=model)
    if job == "guided":
        return lambda: sae.estimate(clusters, areas, **survey, model=model)
    return lambda: sae.unit_level(clusters, areas, **survey, model=model)


def measure(root, job, case, cores):
    clock = time.process_time if cores == "1" else time.perf_counter
    sys.modules["numba"] = None
    spec = importlib.util.spec_from_file_location("smallarea", Path(root) / "__init__.py")
    sys.modules["smallarea"] = sae = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sae)
    warnings.simplefilter("ignore", sae.SmallAreaWarning)
    sae.estimate, sae.fay_herriot  # noqa: B018, which imports them
    work, seconds = job_of(sae, job, case, Path(root) != ROOT), []
    for _ in range(CASES[case][1]):
        start = clock()
        fit = work()
        seconds.append(clock() - start)
    print(json.dumps([min(seconds), getattr(fit, "fit", fit).diagnostics["min_ess"]]))


def main(chosen):
    from harness import print_table

    cores = 2 if "two-cores" in chosen else 1
    environment = os.environ | dict.fromkeys(THREAD_LIMITS, str(cores))
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[-cores:])  # which the timed processes inherit

    with tempfile.TemporaryDirectory() as release:
        files = subprocess.run(["git", "-C", ROOT, "archive", RELEASE], capture_output=True, check=True).stdout
        with tarfile.open(fileobj=io.BytesIO(files)) as archive:
            archive.extractall(release, filter="data")

        def measured(root, job, case):
            command = [sys.executable, __file__, "measure", root, job, case, str(cores)]
            return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True, env=environment).stdout)

        def row(job, case):
            (before, size_before), (now, size) = measured(release, job, case), measured(ROOT, job, case)
            return (
                job,
                CASES[case][0],
                f"{before:.2f}",
                f"{now:.2f}",
                f"{before / now:.1f}",
                f"{size_before:.0f}",
                f"{size:.0f}",
            )

        jobs, cases = ([name for name in names if name in chosen] or names for names in (JOBS, CASES))
        header = ["Job", "Areas", "Release, s", "Now, s", "Times faster", "Effective draws: release", "Now"]
        print_table(header, (row(job, case) for job in jobs for case in cases))


if __name__ == "__main__":
    if sys.argv[1:2] == ["measure"]:
        measure(*sys.argv[2:])
    else:
        main(sys.argv[1:])
