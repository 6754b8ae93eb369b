"""A Fay-Herriot model straight from a survey."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from ..bayes.estimators.areamodel import AreaModel
from ..bayes.estimators.fayherriot import FayHerriotEstimator
from ..codec import to_json
from ..estimation.estimator import Fields, MethodText, Refittable
from ..estimation.inputs import Inputs, Role
from ..estimation.people import PopulationFields
from ..estimation.refitting import require_survey
from ..estimation.surveys import read_survey
from ..estimation.works import Work
from ..links import Link
from ..messages import tr
from ..results.fit import Fit
from ..results.pooling import VARIANCE_RATIO, effective_sizes
from ..results.published import DirectFields
from ..survey.direct import DirectEstimator, Repair, direct_estimates
from ..tables.table import Table
from ..tables.times import ROUND
from ..work import SILENT, Progress

MANY_EVENTS = 20  # in the typical area, from which the normal approximation on the link's scale holds


@dataclass(frozen=True)
class SurveyFayHerriotEstimator(Refittable):
    method: ClassVar[str] = FayHerriotEstimator.method
    works: ClassVar[tuple[Work, ...]] = FayHerriotEstimator.works

    direct: DirectEstimator
    smoothing: FayHerriotEstimator
    placed_within: float | None = None  # metres, if the clusters were placed in the areas by their points

    @classmethod
    def suiting(
        cls, found: Fit, link: Link, direct: DirectEstimator, model: AreaModel, population: str | None
    ) -> "SurveyFayHerriotEstimator":
        """The model for the direct estimates that were ``found``. The textbook's pools their variances."""
        estimate, fields = found.rows["estimate"], DirectFields("area_id")
        fields = replace(fields, time=found.time_field, round=ROUND if ROUND in found.group_fields else None)
        if model.textbook:
            rarer = np.minimum(estimate, 1 - estimate) if link is Link.LOGIT else estimate
            events = effective_sizes(found.rows, link) * rarer
            as_counts = link is not Link.IDENTITY and bool(events.median() < MANY_EVENTS)
            fields = replace(fields, as_counts=as_counts, pool_variances=True)
        smoothing = FayHerriotEstimator(fields, model, link, PopulationFields(population))
        return cls(replace(direct, repair=Repair.NONE), smoothing)

    @classmethod
    def key(cls) -> str:
        return "fayherriot from a survey"

    @classmethod
    def title(cls) -> str:
        return FayHerriotEstimator.title()

    def fields(self) -> Fields:
        return {**self.direct.fields(), **self.smoothing.fields()}

    def estimate(self, data: Inputs, progress: Progress = SILENT) -> Fit:
        fit = self.smoothing.estimate(self._with_direct(data), progress)
        return replace(fit, specification=self.saved(), settings={**fit.settings, "from_survey": to_json(self.direct)})

    def _with_direct(self, data: Inputs) -> Inputs:
        survey = read_survey(data, self.direct.fields()[Role.SURVEY], self.direct.design.cluster, self.placed_within)
        direct = direct_estimates(survey, self.direct, data.areas)
        data.notes.extend(note for note in direct.notes if note.doubt)
        fields = ["area_id", "indicator", "estimate", "se", "n_obs", "n_clusters", "sum_w", VARIANCE_RATIO]
        # Where surveys share a time, the model reads each one's own rows, and not those that pool them.
        rows = direct.rows.dropna(subset=list(direct.group_fields)).filter([*fields, *direct.group_fields])
        return data.with_table(Role.DIRECT, Table(rows.reset_index(drop=True), tr("direct estimates")))

    def describe(self, fit: Fit) -> MethodText:
        return self.smoothing.describe(fit)

    def resumed(self, fit: Fit, data: Inputs) -> tuple[Refittable, Inputs]:
        if data.has(Role.SURVEY) or not data.has(Role.DIRECT):
            require_survey(data, self.direct.area, self.placed_within)
            data = self._with_direct(data)
        return self.smoothing.resumed(fit, data)

    def for_folds(self) -> Refittable:
        return self.smoothing.for_folds()

    def without(self, data: Inputs, areas: Sequence[str]) -> Inputs:
        return self.smoothing.without(data, areas)
