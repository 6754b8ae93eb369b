"""A survey's rows, checked and matched to a model's areas, parents and groups."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...estimation.estimator import named
from ...links import Link
from ...messages import InputError, Notes, rounded, some_of, tr
from ...population.cells import URBAN, Cells, with_urban_field
from ...population.nesting import Nesting
from ...results.chain import OF_EVERYBODY
from ...results.pooling import VARIANCE_RATIO
from ...survey.coding import Coding, Kind
from ...survey.design import Design, DesignFields, distinct_pairs
from ...survey.direct import read_stacked
from ...survey.domains import Domains
from ...survey.misreading import Suspicion
from ...survey.outcomes import Outcome, describe_excess, read_with_trials
from ...survey.precision import count_cases
from ...tables.table import Table
from ...tables.times import Rounds, point_to_time

NO_AREA = "no_area"
"""The code of the note on rows without an area."""


@dataclass(frozen=True)
class SurveyFields:
    """Where the survey holds what. A row needs an ``area`` or, failing that, a ``parent``."""

    outcome: str
    area: str | None = None
    parent: str | None = None
    trials: str | None = None
    urban: str | None = None
    design: DesignFields = DesignFields()  # noqa: RUF009 (frozen)
    coding: Coding = Coding()  # noqa: RUF009 (frozen)
    kind: Kind = Kind.AUTOMATIC
    time: str | None = None
    round: str | None = None  # names each row's survey; by default each time is one

    @property
    def names(self) -> tuple[str, ...]:
        own = self.outcome, self.area, self.parent, self.trials, self.urban, self.time, self.round
        return named(*own, *self.design.names)

    def read_design(self, survey: Table, notes: Notes) -> tuple[Design, Rounds | None]:
        return read_stacked(survey, self.design, self.time, self.round, notes)


@dataclass(frozen=True, eq=False)
class Respondents:
    """An entry per row of the design; -1 stands for unknown."""

    fields: SurveyFields
    design: Design
    outcome: Outcome
    area: np.ndarray
    parent: np.ndarray
    codes: list[np.ndarray]  # for each group field
    group: np.ndarray
    rounds: Rounds | None = None

    @classmethod
    def read(
        cls,
        survey: Table,
        fields: SurveyFields,
        link: Link,
        cells: Cells,
        nesting: Nesting | None,
        notes: Notes,
        *,
        counts: bool = True,
    ) -> "Respondents":
        """Unless the link is the identity, the outcome must be ``counts``, or else at least not negative."""
        design, rounds = fields.read_design(survey, notes)
        table = with_urban_field(design.table, fields.urban) if fields.urban else design.table
        outcome = read_outcome(design, fields, link, notes, counts=counts)
        counted = outcome.observed & (design.weight > 0)
        area, parent = _locate(design.table, fields, cells, nesting, notes)
        if fields.area:
            design.check_areas(fields.area, cells.areas, area, notes)
        _report_places(design, fields, counted & (area < 0), counted & (area < 0) & (parent < 0), counted, notes)

        point_to_time(table, cells.levels, notes)
        codes = []
        for name in cells.levels:
            codes.append(np.full(len(table), -1))
            codes[-1][counted] = cells.read_codes(table.where(counted), name, notes)
            own_name = fields.urban if fields.urban and name == URBAN else name
            report_empty(table, own_name, counted & (codes[-1] < 0), notes)
        found = cls(fields, design, outcome, area, parent, codes, cells.group_of(codes, len(table)), rounds)
        found.require_something_to_model(link)
        return found

    def require_something_to_model(self, link: Link) -> None:
        table, field, used = self.design.table, self.fields.outcome, self.used
        if not used.any():
            raise table.error(
                field, tr("no row has a value together with an area, a weight and a group. Check these fields.")
            )
        if (link is Link.IDENTITY or (link is Link.LOG and self.outcome.values[used].all())) and np.ptp(
            self.outcome.values[used] / self.outcome.trials[used]
        ) == 0:
            raise table.error(field, tr("it is the same in every row, so there is nothing to model."))

    @property
    def place(self) -> np.ndarray:
        """One code for the area or, where that is unknown, the parent."""
        return np.where(self.area >= 0, 2 * self.area, 2 * self.parent + 1)

    @property
    def occasion(self) -> np.ndarray:
        """One code for the time and the survey."""
        return distinct_pairs(self.rounds.time, self.rounds.round)[0] if self.rounds else np.zeros_like(self.group)

    @property
    def used(self) -> np.ndarray:
        return self.outcome.observed & (self.design.weight > 0) & (self.place >= 0) & (self.group >= 0)

    def direct(self, cells: Cells, area: np.ndarray) -> pd.DataFrame:
        """Design-based estimates and counts for each row of ``cells.margins()``."""
        parts = []
        for row, count in cells.margin_rows(np.where(self.outcome.observed, area, -1), self.codes):
            domains = Domains(self.design, row, count)
            estimate, variance = domains.ratio(self.outcome.values, self.outcome.trials)
            columns = {"direct": estimate, "direct_se": np.sqrt(variance)}
            columns |= {"n_obs": count_cases(domains, self.outcome), "n_clusters": domains.n_clusters}
            if self.fields.design.weight:
                columns["sum_w"] = domains.total(self.outcome.trials)
            if self.fields.design.has_strata:
                columns[VARIANCE_RATIO] = domains.variance_ratio
            parts.append(pd.DataFrame(columns))
        return pd.concat(parts, ignore_index=True)


def _locate(
    table: Table, fields: SurveyFields, cells: Cells, nesting: Nesting | None, notes: Notes
) -> tuple[np.ndarray, np.ndarray]:
    area = cells.areas.locate(table, fields.area, notes) if fields.area else np.full(len(table), -1)
    parent = np.where(area >= 0, nesting.parent[area], -1) if nesting else np.full(len(table), -1)
    if fields.parent:
        if nesting is None:
            raise InputError(tr("The survey's parent field needs the areas' parent field too. Choose both."))
        parent[area < 0] = nesting.parents.locate(table.where(area < 0), fields.parent, notes)
    return area, parent


def _report_places(
    design: Design, fields: SurveyFields, coarse: np.ndarray, lost: np.ndarray, counted: np.ndarray, notes: Notes
) -> None:
    def described(text: str, rows: np.ndarray) -> str:
        share = design.weight[rows].sum() / design.weight[counted].sum()
        return text.format(rows=rows.sum(), clusters=len(np.unique(design.first.unit[rows])), share=share)

    if fields.area and (coarse & ~lost).any():
        text = tr(
            "{rows} rows ({clusters} clusters, {share:.1%} of the weight) have no area, so they are used only for "
            "their parent."
        )
        notes.info(described(text, coarse & ~lost))
    if lost.any():
        text = tr("{rows} rows ({clusters} clusters, {share:.1%} of the weight) are empty, and were left out.")
        if not fields.parent:
            text += " " + tr("To keep them, choose the survey's field of parents.")
        notes.warn(design.table.about(fields.parent or fields.area or "", described(text, lost)), code=NO_AREA)


def report_empty(table: Table, field: str, empty: np.ndarray, notes: Notes) -> None:
    if empty.any():
        text = tr("{count} of {rows} rows are empty, and were left out of the model.")
        notes.warn(table.about(field, text.format(count=empty.sum(), rows=len(table))), code=OF_EVERYBODY)


def read_outcome(design: Design, fields: SurveyFields, link: Link, notes: Notes, *, counts: bool = True) -> Outcome:
    table = design.table
    values, trials = read_with_trials(design, fields.outcome, fields.trials, fields.coding, fields.kind, notes)
    if link is Link.LOGIT and not fields.trials and not np.isin(values[~np.isnan(values)], (0, 1)).all():
        Suspicion(table, fields.outcome, values).refuse_as_share()
    report_empty(table, fields.outcome, np.isnan(values), notes)
    known = ~np.isnan(values + trials)
    if fields.trials:
        report_empty(table, fields.trials, np.isnan(trials) & ~np.isnan(values), notes)
    values, trials = np.where(known, values, 0.0), np.where(known, trials, 0.0)

    if link is Link.LOG and not counts:
        table.with_column(fields.outcome, values).non_negative(fields.outcome, notes)
    elif link is not Link.IDENTITY:
        _require_counts(table, fields.outcome, values, tr("Give counts or, for an amount, choose the Gaussian family."))
    if link is Link.LOGIT:
        if fields.trials:
            _require_counts(table, fields.trials, trials, tr("For time at risk, choose the negative binomial family."))
        if (values > trials).any():
            advice = (
                tr("Correct them or, for a rate, choose the negative binomial family.")
                if fields.trials
                else tr("Code yes as 1 and no as 0, or choose the field of trials, or another kind of outcome.")
            )
            raise table.error(fields.outcome, describe_excess(values, trials) + " " + advice)
    elif fields.trials and (idle := (trials == 0) & (values != 0)).any():
        problem = tr("it is 0 in {count} rows whose outcome is not 0. Correct them, or empty them.")
        raise table.error(fields.trials, problem.format(count=idle.sum()))
    elif fields.trials and (link is Link.IDENTITY or not counts) and trials.any():
        text = tr("read as each row's total over “{trials}”, not its mean. That makes the sample's mean {mean}.")
        mean = rounded(values.sum() / trials.sum(), 4)
        notes.info(table.about(fields.outcome, text.format(trials=fields.trials, mean=mean)))
    return Outcome(fields.outcome, link, values, trials, trials > 0, counts_cases=link is Link.LOGIT)


def _require_counts(table: Table, field: str, values: np.ndarray, advice: str) -> None:
    wrong = values[(values < 0) | (values != np.round(values))]
    if len(wrong):
        problem = tr("this family needs whole numbers from 0 up, but it holds {values}.")
        raise table.error(field, problem.format(values=some_of(wrong, 4)) + " " + advice)
