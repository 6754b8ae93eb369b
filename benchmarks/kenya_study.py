"""The simulation study of Wu, Lindgren and Hanson ("Areal Disaggregation") on Kenya's 290 constituencies.

python benchmarks/kenya_study.py FOLDER            # runs, or resumes
python benchmarks/kenya_study.py FOLDER --report   # prints the tables from what is finished
"""

import argparse
import time
from pathlib import Path

from kenya_report import report
from kenya_world import scenario

import harness  # noqa: F401 (makes smallarea importable)
from smallarea.algorithms.messages import Notes
from smallarea.algorithms.parallel import open_workers
from smallarea.algorithms.simulation.contenders import Contender
from smallarea.algorithms.simulation.study import run_study

SCENARIOS = (1, 2, 3, 4)
LEADING = (
    *(Contender.DISAGGREGATE_FH, Contender.DISAGGREGATE_FH_GROUPS, Contender.DISAGGREGATE_UNIT),
    *(Contender.DISAGGREGATE_UNIT_GROUPS, Contender.FAY_HERRIOT, Contender.DIRECT, Contender.FLAT),
)
LAGGING = (Contender.MIXTURE, Contender.UNIT)
LAG = 4  # these get one replicate for so many of the others, and catch up at the end


def run(folder, replicates, scheduler, threads):
    """Goes round the scenarios, so that they are level whenever it is stopped."""
    studies, start = {number: scenario(number) for number in SCENARIOS}, time.process_time()
    with open_workers(scheduler, threads=threads) as workers:
        for reach in range(workers.slots, LAG * replicates + workers.slots, workers.slots):
            for contenders, count in ((LEADING, min(reach, replicates)), (LAGGING, min(-(-reach // LAG), replicates))):
                for number, study in studies.items():
                    run_study(study, contenders, count, workers, Notes(), folder / f"scenario-{number}")
            print(f"round {reach}: {time.process_time() - start:.0f} s of processor time here", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path, help="where finished replicates are kept")
    parser.add_argument("--replicates", type=int, default=100)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--scheduler", help="the address of a Dask scheduler")
    parser.add_argument("--report", action="store_true")
    options = parser.parse_args()
    if options.report:
        report({number: options.folder / f"scenario-{number}" for number in SCENARIOS}, options.replicates)
    else:
        run(options.folder, options.replicates, options.scheduler, options.threads)
