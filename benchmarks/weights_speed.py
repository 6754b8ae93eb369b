"""300 areas from 300,000 rows with 80 replicate weights, and raking them to five margins, beside R's survey.

The arguments are the command that starts R with the survey package; the default is ``Rscript``. Each of our cases has
a process of its own, so that its peak memory can be told. Times are processor seconds, of one run.
"""

import json
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

import numpy as np
import pandas as pd

from harness import peak_megabytes, print_table

AREAS, CLUSTERS, CLUSTER_SIZE, REPLICATES = 300, 12_000, 25, 80
CATEGORIES = {"region": 15, "sex": 2, "age": 16, "education": 5, "size": 6}
DESIGN = {"weight": "weight", "replicate_prefix": "rep", "replicate_type": "bootstrap"}

R_SCRIPT = """
suppressMessages(library(survey))
setwd(commandArgs(trailingOnly = TRUE)[1])
seconds <- function(work) sum(system.time(work)[1:2])
margins <- read.csv("margins.csv")
fields <- unique(margins$variable)
totals <- lapply(fields, function(field) {
  setNames(margins[margins$variable == field, c("category", "total")], c(field, "Freq"))
})
raked <- function(design) rake(design, lapply(fields, reformulate), totals, list(maxit = 50, epsilon = 1e-9))
times <- c(
  read = seconds(rows <- read.csv("survey.csv")),
  design = seconds(design <- svrepdesign(
    data = rows, weights = ~weight, repweights = "rep[0-9]+", type = "bootstrap", combined.weights = TRUE, mse = TRUE
  )),
  svyby = seconds(means <- svyby(~poor, ~area, design, svymean)),
  rake_all = seconds(every <- raked(design)),
  write = seconds(write.csv(cbind(rows, weights(every, "sampling"), weights(every, "analysis")), "r_survey.csv")),
  plain = seconds(plain <- svydesign(~1, weights = ~weight, data = rows[c("weight", fields)])),
  rake = seconds(raked(plain))
)
write.csv(means, "r_direct.csv", row.names = FALSE)
last <- weights(every, "analysis")[, 80]
write.csv(data.frame(weight_cal = weights(every, "sampling"), weight_cal80 = last), "r_raked.csv", row.names = FALSE)
write.csv(data.frame(as.list(times), version = format(packageVersion("survey"))), "r.csv", row.names = FALSE)
"""


def make_files(folder):
    rng = np.random.default_rng(1)
    cluster = np.repeat(np.arange(CLUSTERS), CLUSTER_SIZE)
    rows = pd.DataFrame({name: rng.integers(count, size=len(cluster)) for name, count in CATEGORIES.items()})
    rows["area"] = cluster % AREAS
    rows["region"] = rows["area"] % CATEGORIES["region"]
    rows["poor"] = rng.binomial(1, rng.beta(3, 7, CLUSTERS)[cluster])
    rows["weight"] = (rng.lognormal(5, 0.5, CLUSTERS)[cluster] * rng.uniform(0.8, 1.2, len(cluster))).round(2)
    people = rows["weight"] * np.prod([rng.lognormal(0, 0.15, n)[rows[name]] for name, n in CATEGORIES.items()], axis=0)
    totals = [(name, *each) for name in CATEGORIES for each in people.groupby(rows[name]).sum().items()]
    pd.DataFrame(totals, columns=["variable", "category", "total"]).to_csv(folder / "margins.csv", index=False)
    drawn = rng.multinomial(CLUSTERS - 1, np.full(CLUSTERS, 1 / CLUSTERS), REPLICATES) * CLUSTERS / (CLUSTERS - 1)
    replicates = {f"rep{at}": (times[cluster] * rows["weight"]).round(2) for at, times in enumerate(drawn, 1)}
    pd.concat([rows, pd.DataFrame(replicates)], axis=1).to_csv(folder / "survey.csv", index=False)


def prepared(case, folder):
    """The work to time, and the file of R's answers."""
    if case.startswith("sae:"):
        from support.processing import run, start_qgis

        start_qgis()
        inputs = {"SURVEY": folder / "survey.csv", "WEIGHT": "weight", "REPLICATE_PREFIX": "rep", "REPLICATE_TYPE": 5}
        if case == "sae:direct":
            inputs |= {"OUTCOME": "poor", "SURVEY_AREA": "area", "OUTPUT": folder / "tool.csv"}
            return lambda: pd.read_csv(run("direct", **inputs).results["OUTPUT"]), "r_direct"
        inputs |= {"MARGINS": folder / "margins.csv", "OUTPUT": folder / "raked.gpkg"}
        return lambda: weights_in(run("calibrate", **inputs).results["OUTPUT"]), "r_raked"
    from smallarea import Design, calibrate, direct

    survey, margins = pd.read_csv(folder / "survey.csv"), pd.read_csv(folder / "margins.csv")
    if case == "direct":
        return lambda: direct(survey, outcome="poor", survey_area="area", design=Design(**DESIGN)).rows, "r_direct"
    if case == "rake_all":
        return lambda: calibrate(survey, margins, design=Design(**DESIGN)), "r_raked"
    survey = survey[["weight", *CATEGORIES]]
    return lambda: calibrate(survey, margins, design=Design(weight="weight")), "r_raked"


def weights_in(package):
    with closing(sqlite3.connect(package)) as database:
        return pd.read_sql("SELECT weight_cal, weight_cal80 FROM raked", database)


def measure(case, folder):
    work, answers = prepared(case, folder)
    start = time.process_time()
    found = work()
    seconds, peak = time.process_time() - start, peak_megabytes()
    expected = pd.read_csv(folder / f"{answers}.csv").rename(columns={"poor": "estimate"})
    shared = [name for name in ("estimate", "se", "weight_cal", "weight_cal80") if name in found and name in expected]
    gap = ((found[shared] - expected[shared]).abs() / expected[shared].mean()).to_numpy().max()
    print(json.dumps([seconds, peak, gap]))


def compare(folder):
    r = pd.read_csv(folder / "r.csv").iloc[0]
    cases = {
        "direct": ("300 areas: library, against `svrepdesign` and `svyby`", r["design"] + r["svyby"]),
        "sae:direct": (
            "300 areas: tool from CSV, against the same after `read.csv`",
            r["read"] + r["design"] + r["svyby"],
        ),
        "rake_all": (
            "Raking with 80 replicates: library, against `svrepdesign` and `rake`",
            r["design"] + r["rake_all"],
        ),
        "sae:calibrate": (
            "The same: tool from CSV to GeoPackage, against `read.csv` to `write.csv`",
            r["read"] + r["design"] + r["rake_all"] + r["write"],
        ),
        "rake": ("Raking one weight: library, against `svydesign` and `rake`", r["plain"] + r["rake"]),
    }
    rows, gaps = [], []
    for case, (name, theirs) in cases.items():
        done = subprocess.run([sys.executable, __file__, "--case", case, folder], check=True, stdout=subprocess.PIPE)
        ours, peak, gap = json.loads(done.stdout.splitlines()[-1])
        rows.append([name, f"{ours:.2f}", f"{theirs:.1f}", f"{theirs / ours:.1f}", f"{peak:,.0f}"])
        gaps.append(gap)
    if not np.max(gaps) < 1e-6:
        sys.exit(f"The answers differ from R's by {gaps}.")
    print_table(["", "SmallArea (s)", "R (s)", "Times faster", "Our peak MB"], rows)
    print(f"\nThe answers differ from those of survey {r['version']} by a relative {max(gaps):.0e} at most.")


def main(folder, r_command):
    make_files(folder)
    (folder / "weights.R").write_text(R_SCRIPT)
    subprocess.run([*r_command, folder / "weights.R", folder], check=True)
    compare(folder)


if __name__ == "__main__":
    if sys.argv[1:2] == ["--case"]:
        measure(sys.argv[2], Path(sys.argv[3]))
    else:
        with tempfile.TemporaryDirectory() as temporary:
            main(Path(temporary), sys.argv[1:] or ["Rscript"])
