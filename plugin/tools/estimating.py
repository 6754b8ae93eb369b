"""The base of the tools that run one estimator."""

from ...algorithms.assessment.categorical import with_categories
from ...algorithms.estimation.estimator import Estimator, named
from ...algorithms.estimation.inputs import Inputs, Role
from ...algorithms.messages import Notes
from ...algorithms.tables.times import require_time_in
from . import coding, fits, overtime, published
from .base import Tool
from .inputs import read_inputs
from .job import Job


class EstimatorTool(Tool):
    """It declares its parameters, and says which specification they make."""

    def specification(self, job: Job) -> Estimator:
        raise NotImplementedError

    def execute(self, job: Job) -> None:
        estimator, data = with_categories(self.specification(job), coding.chosen_categories(job)), read_inputs(job)
        if job.given("AT_TIME"):
            _require_time(job, data)
        fits.write_fit(job, estimator.fit(data, job.progress.part(0.02, 0.95)), data.areas)


def _require_time(job: Job, data: Inputs) -> None:
    if data.has(Role.DIRECT):
        table = data.table(Role.DIRECT)
        time = published.read_fields(job).noticing_time(table, Notes()).time
    else:
        table, time = data.table(Role.SURVEY, named(job["TIME"])), job["TIME"]
    require_time_in(table, time, overtime.read_time_model(job).times, job["AT_TIME"])
