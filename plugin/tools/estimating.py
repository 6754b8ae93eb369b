"""The base of the tools that run one estimator."""

from ...algorithms.assessment.categorical import with_categories
from ...algorithms.estimation.estimator import Estimator
from . import coding, fits
from .base import Tool
from .inputs import read_inputs
from .job import Job


class EstimatorTool(Tool):
    """It declares its parameters, and says which specification they make."""

    def specification(self, job: Job) -> Estimator:
        raise NotImplementedError

    def execute(self, job: Job) -> None:
        estimator, data = with_categories(self.specification(job), coding.chosen_categories(job)), read_inputs(job)
        fits.write_fit(job, estimator.fit(data, job.progress.part(0.02, 0.95)), data.areas)
