from functools import partial

import pandas as pd

from ....algorithms.messages import tr
from ....algorithms.simulation.contenders import Contender
from ....algorithms.simulation.findings import MAPPED_SCORES
from ....algorithms.simulation.scenario import DEFAULT_CONTENDERS, DEFAULT_REPLICATES, StudyPlan
from ....algorithms.simulation.scores import error_field
from ...layers.styles import by_uncertainty
from .. import bayesian, simulation, standard
from ..base import Tool
from ..inputs import read_inputs
from ..job import Job
from ..maps import BREAKS
from ..outputs import FolderOut, Sink
from ..parameters import Choices, Flag

SCORES = {
    "rmse": tr("Root mean squared error"),
    "bias": tr("Bias"),
    "rel_error": tr("Mean relative error"),
    "cover": tr("Coverage of the intervals"),
    "ci_width": tr("Width of the intervals"),
    "int_score": tr("Interval score"),
    "within_r2": tr("R² inside parents"),
    "within_r": tr("Correlation inside parents"),
}
ALIASES = {
    **SCORES,
    **{error_field(name): tr("{score}: Monte Carlo error").format(score=label) for name, label in SCORES.items()},
    **{f"{name}_{model.value}": f"{SCORES[name]}: {model.label}" for name in MAPPED_SCORES for model in Contender},
    "truth": tr("Mean true value"),
    "no_value": tr("Areas without an estimate"),
    "no_limits": tr("Areas without an interval"),
    "replicates": tr("Replicates scored"),
    "refused": tr("Surveys that could not be fitted"),
    "unsettled": tr("Fits that did not converge"),
}


class SimulationStudy(Tool):
    title = tr("Simulation study")
    keywords = tr("monte carlo, replicates, coverage, bias, rmse, disaggregation, sample size, dask")
    help = tr(
        "Draws many surveys of artificial populations on your own areas, and scores estimators against the truth.\n\n"
        "Use it before you trust a method, especially disaggregation, whose detail no survey can check. The result "
        "depends on how much the covariates explain, so try an optimistic setting and a pessimistic one. Each score "
        "has a Monte Carlo error: differences below twice that may be due to chance.\n\n"
        "A model takes a second or more per replicate. Choose a folder to keep finished replicates: a cancelled study "
        "then resumes, and more replicates or models can be added later."
    )
    parameters = (
        *simulation.MAIN,
        Choices(
            "MODELS",
            tr("Estimators"),
            tr("Those marked “area known” see each cluster's area. The others see only its parent."),
            options={model: model.label for model in Contender},
            default=[list(Contender).index(model) for model in DEFAULT_CONTENDERS],
        ),
        standard.REPLICATES.but(
            default=DEFAULT_REPLICATES, minimum=1, help=tr("How many surveys to draw, from 1 to 100,000.")
        ),
        *simulation.ADVANCED,
        Flag(
            "REDRAW",
            tr("Draw new noise for each survey"),
            tr("Turn it off to survey one population again and again, which shows each area's bias."),
            default=True,
            advanced=True,
        ),
        bayesian.EFFECT.but(advanced=True),
        standard.TEXTBOOK,
        standard.LEVEL,
        standard.SCHEDULER,
        BREAKS,
        Sink("OUTPUT", tr("Scores by area"), tr("The areas with each estimator's error, bias and coverage.")),
        Sink("SCORES", tr("Scores"), tr("A row per estimator, with Monte Carlo errors."), optional=True, offered=True),
        Sink("TABLE", tr("Long table"), tr("A row per area and estimator, with Monte Carlo errors."), optional=True),
        FolderOut(
            "FOLDER",
            tr("Folder for finished replicates"),
            tr("Choose the same folder again to resume. It can hold only one study."),
            optional=True,
        ),
    )

    def execute(self, job: Job) -> None:
        data, folder = read_inputs(job), job["FOLDER"]
        study, _ = simulation.read_scenario(job).set_up(data, job.progress.part(0, 0.02))
        if folder is None:
            job.notes.info(tr("No folder was chosen for finished replicates, so cancelling loses them."))
        else:
            job.notes.info(tr("Finished replicates are kept in {folder}, even if you cancel.").format(folder=folder))
            job.results["FOLDER"] = str(folder)
        plan = StudyPlan(
            contenders=job["MODELS"],
            replicates=job["REPLICATES"],
            spatial=job["EFFECT"] == "bym2",
            redraw=job["REDRAW"],
            level=job["LEVEL"],
            folder=folder,
            textbook=job["TEXTBOOK"],
        )
        findings, people = plan.run(study, data, job.progress.part(0.02, 0.98)), study.world.people
        scores = findings.scores(people.parents[1], job.notes)
        best = _log_scores(job, scores)
        style = partial(by_uncertainty, field=f"rmse_{best}", breaks=job["BREAKS"])
        job.write(
            "OUTPUT", findings.area_table(), like="AREAS", aliases=ALIASES, style=style, title=ALIASES[f"rmse_{best}"]
        )
        job.write("SCORES", scores, aliases=ALIASES)
        job.write("TABLE", findings.long_table(people.areas), aliases=ALIASES)


def _log_scores(job: Job, scores: pd.DataFrame) -> str:
    """Returns the code of the estimator with the least error."""
    ranked = scores.dropna(subset="rmse").sort_values("rmse", kind="stable")
    for row in ranked.to_dict("records"):
        line = tr("{name}: root mean squared error {rmse:.3g}.")
        if pd.notna(row["cover"]):
            line += " " + tr("{cover:.1%} of its intervals contained the true value.")
        if row["no_value"]:
            line += " " + tr("Areas without an estimate, left out of its scores: {no_value:.1f} on average.")
        job.notes.info(line.format(**row))
    return str(ranked["model"].iloc[0])
