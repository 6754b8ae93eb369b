"""Time and memory of the census predictor on made-up censuses of 1,000 areas, with 100 bootstrap replicates.

    python benchmarks/ebp_scale.py [MILLIONS_OF_HOUSEHOLDS ...]

Each census is a Parquet file of shuffled rows with ten predictors, in a temporary folder. Each run has a process of its
own and estimates headcount, mean, gap and severity under Box-Cox, from a survey of 14,000 households. Linux only.
The runs are the textbook model; the same with the alpha model; and the two-fold model with the alpha model, linked to
the census's clusters of about 100 households. All are in the same census, whose variances differ with ``x0``.
"""

import json
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from harness import peak_megabytes, print_table
from smallarea.algorithms.classical.ebp.transforms import Transform
from smallarea.algorithms.messages import Notes
from smallarea.algorithms.tables.chunked import ChunkedTable
from smallarea.algorithms.work import Progress
from support.censuses import AREA_SD, LINE, MADE_UP, ROOFS, UNIT_SD, estimate, wide

AREAS, SAMPLED, SAMPLE_SIZE, REPLICATES = 1000, 700, 20, 100
NUMBERS = [f"x{number}" for number in range(9)]
ROWS_AT_ONCE = 250_000
CLUSTER_SIZE, CLUSTER_SD = 100, 0.05
MODELS = ("textbook", "textbook, alpha", "two-fold, alpha")
CENSUS_READ = 0.15  # the predictor's progress at that point


def households(rng, area, cluster, effects, cluster_effects):
    numbers = rng.standard_normal((len(area), len(NUMBERS)), dtype=np.float32) + np.float32(0.3) * np.sin(area)[:, None]
    roof = rng.integers(len(ROOFS), size=len(area))
    rows = pd.DataFrame(numbers.astype(np.float32), columns=NUMBERS).assign(area=area)
    rows["roof"] = pd.Categorical.from_codes(roof, list(ROOFS))
    rows["linear"] = 7 + 0.12 * numbers.sum(axis=1) + np.array(list(ROOFS.values()))[roof]
    noise = rng.normal(cluster_effects[cluster], UNIT_SD * np.exp(0.1 * numbers[:, 0]))
    return rows.assign(cluster=cluster, income=np.exp(rows.pop("linear") + effects[area] + noise))


def generate(folder, count):
    import pyarrow
    from pyarrow import parquet

    rng = np.random.default_rng(0)
    effects, sizes = rng.normal(0, AREA_SD, AREAS), rng.lognormal(0, 0.7, AREAS)
    clusters = np.maximum(count * sizes / sizes.sum() // CLUSTER_SIZE, 2).astype(int)
    firsts, cluster_effects = np.cumsum(clusters) - clusters, rng.normal(0, CLUSTER_SD, clusters.sum())
    area = np.repeat(np.arange(SAMPLED), SAMPLE_SIZE)
    survey = households(rng, area, firsts[area] + np.arange(len(area)) % 2, effects, cluster_effects)
    survey.to_parquet(folder / "survey.parquet")
    schema, poor = pyarrow.Schema.from_pandas(survey.drop(columns="income")), np.zeros(AREAS)
    with parquet.ParquetWriter(folder / "census.parquet", schema, use_dictionary=False) as writer:
        for _ in range(count // ROWS_AT_ONCE):
            area = rng.choice(AREAS, ROWS_AT_ONCE, p=sizes / sizes.sum())
            rows = households(rng, area, firsts[area] + rng.integers(clusters[area]), effects, cluster_effects)
            poor += np.bincount(rows["area"], rows["income"] < LINE, AREAS)
            writer.write_table(pyarrow.Table.from_pandas(rows, schema))
    np.save(folder / "poor.npy", poor)


def measure(folder, model):
    survey = pd.read_parquet(folder / "survey.parquet")
    source = ChunkedTable.of_file(folder / "census.parquet", Notes())
    fields = replace(
        MADE_UP.survey, predictors=(*NUMBERS, "roof"), variance_predictors=("x0", "x1") * ("alpha" in model)
    )
    options = {"survey": fields, "transform": Transform.BOX_COX, "textbook": "textbook" in model, "threads": None}
    if "two-fold" in model:
        options |= {"cluster": "cluster", "census": replace(MADE_UP.census, cluster="cluster")}
    wall, cpu, marks = time.perf_counter(), time.process_time(), []

    def watch(done):
        marks.append((done, time.process_time() - cpu))

    fit = estimate(survey, source, replicates=REPLICATES, simulations=0, progress=Progress(watch), **options).areas
    wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
    reading = next(seconds for done, seconds in marks if done >= CENSUS_READ)
    truth = np.load(folder / "poor.npy") / wide(fit, "population")["hcr"]
    covered = ((wide(fit, "lower")["hcr"] <= truth) & (truth <= wide(fit, "upper")["hcr"])).mean()
    return [f"{wall:.1f}", f"{cpu:.1f}", f"{reading:.1f}", f"{peak_megabytes():.0f}", f"{covered:.1%}"]


def main(millions):
    rows = []
    for size in millions:
        with tempfile.TemporaryDirectory() as folder:
            generate(Path(folder), int(size * 1e6))
            for model in MODELS:
                done = subprocess.check_output([sys.executable, __file__, "--run", folder, model])
                rows.append([f"{size:g} million", model, *json.loads(done)])
    header = [
        "Households",
        "Model",
        "Seconds",
        "CPU s",
        "Of them reading",
        "Peak MB",
        "True headcounts within 95% limits",
    ]
    print_table(header, rows)


if __name__ == "__main__":
    if sys.argv[1:2] == ["--run"]:
        print(json.dumps(measure(Path(sys.argv[2]), sys.argv[3])))
    else:
        main([float(size) for size in sys.argv[1:]] or [1, 10])
