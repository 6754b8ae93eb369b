"""What is asked of a model that carries a survey over to a census, and the outcome that this makes it model."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..codec import to_json
from ..estimation.estimator import Fields, Refittable, named
from ..estimation.inputs import Inputs, Role
from ..estimation.refitting import rows_in, with_areas_in_order, with_survey_read, without_outcome
from ..estimation.selection import Select
from ..links import Link
from ..messages import InputError, Notes, some_of, tr
from ..results.fit import DEFAULT_LEVEL, Fit, Indicator
from ..results.fitparts import FEW_REPLICATES
from ..survey.coding import Kind
from ..survey.design import DesignFields
from ..survey.misreading import ask_for_coding
from ..survey.poverty import INDICATORS, PovertyLine
from ..survey.replication import Replication
from ..tables.areas import WHOLE_AREA, Areas
from ..tables.chunked import ChunkedTable
from ..tables.table import Table
from ..work import DEFAULT_SEED
from .census_rows import CensusFields
from .predictors import SampleFields, UnitSample, read_sample, require_variation

DEFAULT_SIMULATIONS = 50
FEW_VALUES = 3


@dataclass(frozen=True)
class CensusEstimator(Refittable):
    survey: SampleFields
    census: CensusFields  # its line is taken from ``line``
    line: PovertyLine = PovertyLine()  # noqa: RUF009 (frozen)
    binary: bool = False  # an amount is then 1 below the line; a 0/1 outcome is binary in any case
    weighted: bool = False
    select: Select = Select.NONE
    simulations: int = DEFAULT_SIMULATIONS
    replicates: int = 100
    cluster: str | None = None
    strata: tuple[str, ...] = ()
    level: float = DEFAULT_LEVEL
    seed: int = DEFAULT_SEED
    replication: Replication | None = None
    covariates: tuple[str, ...] = ()  # fields of the areas
    census_means: bool = False  # each predictor's mean in the area is a predictor too
    keep: tuple[str, ...] = ()  # predictors and covariates that the lasso may not leave out

    @property
    def design(self) -> DesignFields:
        return DesignFields(self.survey.weight, self.cluster, self.strata, replication=self.replication)

    @property
    def census_fields(self) -> CensusFields:
        """Those that the model reads: a binary one needs no line in the census."""
        return replace(self.census, line=None if self.binary else self.line.field)

    def fields(self) -> Fields:
        survey, census = self.survey, self.census_fields
        predictors = (*survey.predictors, *survey.categories, *survey.variance_predictors)
        return {
            Role.SURVEY: named(survey.outcome, survey.area, *predictors, self.line.field, *self.design.names),
            Role.CENSUS: named(census.area, census.weight, census.line, census.cluster, *predictors),
            **({Role.AREAS: self.covariates} if self.covariates else {}),
        }

    def lacking(self, data: Inputs) -> tuple[Role, ...]:
        return tuple(role for role in (Role.SURVEY, Role.CENSUS) if not data.has(role))

    def resumed(self, fit: Fit, data: Inputs) -> tuple[Refittable, Inputs]:
        """A relative line stays where the whole survey put it, or each fold would estimate another indicator."""
        data = with_areas_in_order(fit, data, self.covariates)
        line = fit.diagnostics.get("poverty_line")
        is_common = self.line.is_relative and line is not None and line > 0
        fixed = replace(self, line=PovertyLine(line)) if is_common else self
        return fixed, with_survey_read(data, self.survey.area, self.fields()[Role.SURVEY])

    def for_folds(self) -> "CensusEstimator":
        """Simulated indicators are not scored, since their direct estimates come without errors."""
        return replace(self, simulations=min(self.simulations, 1), replicates=FEW_REPLICATES)

    def without(self, data: Inputs, areas: Sequence[str]) -> Inputs:
        return without_outcome(data, self.survey.outcome, rows_in(data.table(Role.SURVEY), self.survey.area, areas))

    def settings(self, source: ChunkedTable) -> dict[str, Any]:
        return {**to_json(self), "census": {"name": source.name, **to_json(self.census_fields)}}


def read_outcome(
    survey: Table, request: CensusEstimator, notes: Notes, *, as_candidates: bool = False
) -> tuple[UnitSample, Indicator | None, float]:
    """The sample with the outcome to model; its share, if that is 0/1; and the common line, or NaN."""
    if request.weighted and not request.survey.weight:
        raise InputError(tr("A weighted model needs the survey's weights. Choose the weight field."))
    sample, rule = read_sample(survey, request.survey, notes, as_candidates=as_candidates), request.line
    require_variation(sample)
    outcome, field, table = sample.outcome, sample.fields.outcome, sample.table
    values = np.unique(outcome)
    if values.tolist() == [0, 1]:
        if not rule.is_relative:
            raise table.error(field, tr("it holds only 0 and 1, so it needs no poverty line. Leave the line empty."))
        notes.info(table.about(field, tr("it is 0/1, so the binary model estimates its share.")))
        return sample, Indicator.of(survey, field, Link.LOGIT), np.nan
    if len(values) <= FEW_VALUES and sample.fields.kind not in (Kind.RATE, Kind.AMOUNT):
        problem = tr("it holds only {values}, which look like answer codes.").format(values=some_of(values))
        raise table.error(field, problem + " " + ask_for_coding())

    line = rule.of_survey(table, outcome, sample.weight, notes)
    common = np.nan if rule.field else float(line)
    if not request.binary:
        return sample, None, common
    poor = (outcome < line) * 1.0
    if np.ptp(poor) == 0:
        raise table.error(field, tr("every row is on the same side of the poverty line, so there is nothing to model."))
    notes.info(
        table.about(
            field, tr("the binary model estimates the share below the poverty line, and treats that line as exact.")
        )
    )
    return replace(sample, outcome=poor, table=table.with_column(field, poor)), INDICATORS[0], common


def read_parents(
    areas: Areas | None, field: str | None, notes: Notes | None = None
) -> tuple[tuple[str, ...], np.ndarray | None]:
    """The parents' ids, and each area's position among them."""
    if field is None:
        return (), None
    if areas is None:
        raise InputError(tr("The parent field is a field of the areas. Choose the areas too."))
    parents, parent_of_area = areas.parents(field, notes)
    if WHOLE_AREA in parents.ids:
        raise areas.table.error(
            field, tr("“{id}” is reserved for the nation. Rename that parent.").format(id=WHOLE_AREA)
        )
    return parents.ids, parent_of_area
