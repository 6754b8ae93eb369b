"""Any estimator of one share, made to estimate the categories of an outcome, whose shares add up to 1.

A model is fitted to each step of a chain: the first category among everybody, the second among the rest, and so on.
These are continuation ratios (Agresti 2013, section 8.3). Direct estimates add up as they are.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from ..codec import to_json
from ..estimation.estimator import Estimator, Fields, MethodText, Refittable
from ..estimation.inputs import Dataset, Inputs, Role
from ..geography.shapes import Shapes
from ..messages import InputError, Notes, some_of, tr
from ..naming import parameter, titled
from ..results.categories import categories_of, chain_order, rows_of, sides_of, to_chain, with_ratios
from ..results.chain import chained
from ..results.fit import Fit, Indicator
from ..results.published import DirectFields
from ..results.tables import group_fields_in
from ..survey.categories import Categories
from ..survey.coding import Coding, Kind
from ..survey.direct import DirectEstimator
from ..tables.table import Table, find_field
from ..work import SILENT, Progress

_ROUNDED_SUM = 0.02


def with_categories(estimator: Estimator, categories: Categories | None) -> Estimator:
    return CategoricalEstimator(estimator, categories) if categories else estimator


@dataclass(frozen=True, eq=False)
class Chain:
    """The data of each step, in which the outcome is that step's share."""

    indicators: tuple[Indicator, ...]
    order: tuple[str, ...]
    steps: tuple[Inputs, ...]


@dataclass(frozen=True)
class CategoricalEstimator(Refittable):
    """Its fit has the method of the estimator that it wraps."""

    estimator: Estimator
    categories: Categories

    @classmethod
    def title(cls) -> str:
        return tr("a chain of models of conditional shares")

    def fields(self) -> Fields:
        return self.estimator.fields()

    def saved(self) -> dict[str, Any]:
        return {**self.estimator.saved(), "categories": to_json(self.categories)}

    @property
    def of_share(self) -> Estimator:
        """The estimator for an outcome of 0 and 1."""
        estimator: Estimator = _coded(self.estimator, Coding())
        return estimator

    def using(self, estimator: Estimator) -> "CategoricalEstimator":
        """With another estimator of the same outcome, coded as this one has it."""
        return replace(self, estimator=_coded(estimator, _find(self.estimator, "coding")))

    def estimate(self, data: Inputs, progress: Progress = SILENT) -> Fit:
        if isinstance(self.of_share, DirectEstimator):
            return self._directly(self.of_share, data, progress)
        chain = self.chain(data)
        count = len(chain.steps)
        fits = [self.of_share.estimate(each, progress.step(place, count)) for place, each in enumerate(chain.steps)]
        return self.combined(chain, fits)

    def combined(self, chain: Chain, fits: Sequence[Fit]) -> Fit:
        if not all(fit.indicator().is_share for fit in fits):
            message = tr("{option} needs a model of shares. Leave the link or the family automatic.")
            raise InputError(message.format(option=parameter("OUTCOME_CATEGORIES")))
        return replace(chained(fits, chain.order, chain.indicators), specification=self.saved())

    def chain(self, data: Inputs) -> Chain:
        if isinstance(direct := _find(self.estimator, "direct"), DirectFields):
            return _chain_of_estimates(self.categories, direct, data)
        field, indicators, category = self._read(data)
        names = categories_of(indicators)
        order = chain_order(indicators, np.bincount(category[category >= 0], minlength=len(names)))
        place = np.append(np.argsort(order), -1)[category]
        columns = (np.where(place >= step, place == step, np.nan) for step in range(len(names) - 1))
        steps = tuple(_with_columns(data, field, {field: column}) for column in columns)
        return Chain(indicators, tuple(names[each] for each in order), steps)

    def _read(self, data: Inputs) -> tuple[str, tuple[Indicator, ...], np.ndarray]:
        """The outcome's field, the indicators, and each survey row's category."""
        outcomes, coding = (
            _find(self.estimator, "outcomes") or (_find(self.estimator, "outcome"),),
            _find(self.estimator, "coding"),
        )
        if len(outcomes) != 1 or coding.yes or _find(self.estimator, "trials"):
            message = tr("{option} needs one outcome field, with a row per respondent. Leave {yes} and {trials} empty.")
            options = {"yes": parameter("YES"), "trials": parameter("TRIALS")}
            raise InputError(message.format(option=parameter("OUTCOME_CATEGORIES"), **options))
        table = data.table(Role.SURVEY, outcomes, if_present=self.fields()[Role.SURVEY])
        names, category = self.categories.in_survey(table, outcomes[0], coding.missing, data.notes)
        return str(table.column(outcomes[0]).name), self.categories.indicators(names), category

    def _directly(self, estimator: DirectEstimator, data: Inputs, progress: Progress) -> Fit:
        field, indicators, category = self._read(data)
        names, used = (
            categories_of(indicators),
            [name for name in self.fields()[Role.SURVEY] if name not in estimator.outcomes],
        )
        if taken := [each.name for each in indicators if find_field(each.name, used)]:
            message = tr("Several categories or ratios are called {names}. Give each a name of its own.")
            raise InputError(message.format(names=some_of(taken)))
        columns = {}
        for each in indicators:
            above, below = sides_of(each, names)
            columns[each.name] = np.append(np.where(below, above, np.nan), np.nan)[category]
        fit = replace(estimator, outcomes=tuple(columns)).estimate(_with_columns(data, field, columns), progress)
        return with_ratios(replace(fit, indicators=indicators, specification=self.saved()))

    def describe(self, fit: Fit) -> MethodText:
        text = self.estimator.describe(fit)
        if not fit.is_direct:
            sentence = tr(
                "The categories {names} were modelled in turn, each as a share of the cases that are not in an earlier "
                "category, so that they add up to 1."
            )
            text.say(sentence.format(names=some_of(categories_of(fit.indicators), 25)))
        for each in (each for each in fit.indicators if each.among):
            sides = {"parts": " + ".join(each.parts), "among": " + ".join(each.among)}
            text.say(tr("“{name}” is the share of {parts} among {among}.").format(name=each.name, **sides))
        return text

    @property
    def _refittable(self) -> Refittable:
        if not isinstance(self.estimator, Refittable):
            raise InputError(tr("Only a fit saved directly by a Bayesian estimator can be fitted again."))
        return self.estimator

    def resumed(self, fit: Fit, data: Inputs) -> tuple[Refittable, Inputs]:
        if isinstance(_find(self.estimator, "direct"), DirectEstimator):
            raise InputError(tr("The guided tool has validated each step of this fit. Read its report."))
        first = fit.indicator(categories_of(fit.indicators)[0])
        one = replace(fit, indicators=(first,), rows=fit.rows.iloc[rows_of(fit, first.name)], draws=None)
        estimator, resumed = self._refittable.resumed(one, data)
        return replace(self, estimator=estimator), resumed

    def for_folds(self) -> Refittable:
        return replace(self, estimator=self._refittable.for_folds())

    def without(self, data: Inputs, areas: Sequence[str]) -> Inputs:
        return self._refittable.without(data, areas)


def _find(record: Any, name: str) -> Any:
    """The choice of this name in a specification, or in a record inside it. None if there is none."""
    own = {each.name: getattr(record, each.name) for each in fields(record)}
    inside = (_find(value, name) for value in own.values() if is_dataclass(value))
    return own[name] if name in own else next((found for found in inside if found is not None), None)


def _coded(choice: Any, coding: Coding) -> Any:
    """A specification, or a part of one, that reads its outcome as a share, with this coding."""
    if isinstance(choice, Coding | Kind):
        return coding if isinstance(choice, Coding) else Kind.SHARE
    if isinstance(choice, DirectFields):
        return replace(choice, indicator=None)
    if not is_dataclass(choice) or isinstance(choice, type):
        return choice
    return replace(
        choice, **{each.name: _coded(getattr(choice, each.name), coding) for each in fields(choice) if each.init}
    )


@dataclass(frozen=True, eq=False)
class _Recoded:
    """A survey with columns that were made from its outcome ``field``. They replace any of the same names."""

    source: Dataset
    field: str
    columns: Mapping[str, np.ndarray]

    @property
    def field_names(self) -> Sequence[str]:
        return list(dict.fromkeys([*self.source.field_names, *self.columns]))

    @property
    def has_polygons(self) -> bool:
        return self.source.has_polygons

    @property
    def has_points(self) -> bool:
        return self.source.has_points

    @property
    def shapes(self) -> Shapes:
        return self.source.shapes

    def table(self, fields: Sequence[str] | None = None) -> Table:
        read = None if fields is None else [self.field, *(name for name in fields if name not in self.columns)]
        table = self.source.table(read)
        labels = {name: text for name, text in (table.labels or {}).items() if name not in self.columns}
        codes = {name: each for name, each in (table.value_labels or {}).items() if name not in self.columns}
        return replace(table, frame=table.frame.assign(**self.columns), labels=labels, value_labels=codes)


def _with_columns(data: Inputs, field: str, columns: Mapping[str, np.ndarray]) -> Inputs:
    survey = _Recoded(data.source(Role.SURVEY), field, columns)
    return replace(data, sources={**data.sources, Role.SURVEY: survey}, forewarn=lambda _notes: None)


def _chain_of_estimates(categories: Categories, direct: DirectFields, data: Inputs) -> Chain:
    """Each step is its category's rows of the table, as shares of what the earlier categories leave."""
    table, notes = data.table(Role.DIRECT), data.notes
    if not table.has("indicator"):
        message = tr("{option} needs a long table, with a row per area and category, such as that of {tool}.")
        tool = titled(tr("Direct estimates"), "smallarea.direct")
        raise InputError(message.format(option=parameter("OUTCOME_CATEGORIES"), tool=tool))
    names, category = categories.in_estimates(table)
    indicators, rows = categories.indicators(names), _matched_rows(table, direct, names, category)
    estimate_field, error_field = direct.estimate or "estimate", direct.variance or direct.se or "se"
    power = 2 if direct.variance else 1
    shares, se = table.shares(estimate_field, notes)[rows], table.non_negative(error_field, notes)[rows] ** (1 / power)
    if (far := np.abs(shares.sum(axis=1) - 1) > _ROUNDED_SUM).any():
        problem = tr("the shares of {names} add up to {sums} in {areas}. List each category once, and no sum or ratio.")
        areas, sums = some_of(table.keys(direct.area)[rows[far, 0]]), some_of(shares.sum(axis=1)[far].round(3), 4)
        raise table.error(estimate_field, problem.format(names=some_of(names), sums=sums, areas=areas))

    order = chain_order(indicators, np.nansum(shares, axis=0))
    values, errors, among = to_chain(shares[:, order], se[:, order])
    steps = []
    for step, place in enumerate(order[:-1]):
        own, value, error = table.where(rows[:, place]), values[:, step], errors[:, step]
        if step:
            sizes = filter(own.has, dict.fromkeys(["n_obs", "n_eff", "sum_w", direct.effective_n or "n_eff"]))
            new = {name: own.non_negative(name, Notes()) * np.nan_to_num(among[:, step]) for name in sizes}
            new |= {name: new[name].round() for name in new if name == "n_obs"}
            new |= {"direct": value, "direct_se": error, estimate_field: value, error_field: error**power}
            for name in filter(own.has, new):
                own = own.with_column(name, new[name])
            own = replace(own, frame=own.frame.drop(columns=["fixed_est", "fixed_se"], errors="ignore"))
        steps.append(replace(data.with_table(Role.DIRECT, own), forewarn=lambda _notes: None))
    return Chain(indicators, tuple(names[each] for each in order), tuple(steps))


def _matched_rows(table: Table, direct: DirectFields, names: Sequence[str], category: np.ndarray) -> np.ndarray:
    """The table's row for each area, group and time, with a column per category."""
    splits = dict.fromkeys(filter(None, [direct.area, *group_fields_in(table), direct.time, direct.round]))
    used = np.flatnonzero(category >= 0)
    keys = pd.DataFrame({name: table.keys(name, keep_na=True)[used] for name in splits}).fillna("")
    whole = keys.groupby(list(keys), sort=False).ngroup().to_numpy()
    counts, rows = np.zeros((2, whole.max() + 1, len(names)), dtype=np.intp)
    np.add.at(counts, (whole, category[used]), 1)
    if (odd := (counts != 1).any(axis=1)).any():
        problem = tr("these areas do not have one row for each of {names}: {areas}. Add or remove rows.")
        raise table.error(
            direct.area, problem.format(names=some_of(names), areas=some_of(keys[direct.area][odd[whole]]))
        )
    rows[whole, category[used]] = used
    return rows
