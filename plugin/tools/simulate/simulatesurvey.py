from ....algorithms.links import Link
from ....algorithms.messages import tr
from .. import simulation
from ..base import Tool
from ..inputs import read_inputs
from ..job import Job
from ..maps import BREAKS, map_of
from ..outputs import Sink


class SimulateSurvey(Tool):
    title = tr("Simulate a survey")
    keywords = tr("synthetic, population, two-stage, sample, truth, practice")
    help = tr(
        "Creates an artificial population on your own areas, and draws a stratified two-stage survey of it.\n\n"
        "Use it to try an estimator where the truth is known, or to see what a planned survey would give. The survey "
        "has the fields “value” and “trials”, “weight”, “cluster”, “stratum” and “urban”, and names each respondent's "
        "area (“area_id”) and parent (“parent_id”). To repeat this many times and score the estimators, use "
        "“Simulation study”."
    )
    parameters = (
        *simulation.MAIN,
        *simulation.ADVANCED,
        BREAKS,
        Sink("OUTPUT", tr("True values"), tr("The areas with their true value, and the fields that were simulated.")),
        Sink("SURVEY_OUTPUT", tr("Simulated survey"), tr("A row per respondent."), optional=True, offered=True),
    )

    def execute(self, job: Job) -> None:
        study, invention = simulation.read_scenario(job).set_up(read_inputs(job), job.progress.part(0, 0.02))
        job.progress(0.3)
        population = study.population(0)
        survey = study.survey(population, 0)
        job.progress(0.6)
        columns = invention.made_up.assign(truth=population.truth())
        style = map_of(job, "truth", percent=study.world.link is Link.LOGIT)
        job.write("OUTPUT", columns, like="AREAS", aliases={"truth": tr("True value")}, style=style)
        job.write("SURVEY_OUTPUT", survey)
