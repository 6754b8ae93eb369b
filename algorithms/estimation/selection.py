"""The choice of covariates: stepwise by an information criterion, or by the lasso and variance inflation.

The columns of one field, such as its categories, always move together.
"""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cache

import numpy as np
from scipy.special import chdtrc

from ..messages import Notes, some_of, tr
from ..parallel import stream
from ..work import SILENT, Progress
from . import works
from .estimator import MethodText
from .lasso import RIDGE, folds_of, lasso_path

# A change must gain more than the error of a numerical search.
LEAST_GAIN = 1e-7
FOLD_STREAM = 7  # after those of the models


class Select(Enum):
    NONE = "none"
    AIC = "aic"
    BIC = "bic"
    LASSO = "lasso"

    def score(self, log_likelihood: float, parameters: int, rows: int) -> float:
        """The criterion of a maximum likelihood fit; lower is better. ``parameters`` counts variances too."""
        return -2 * log_likelihood + parameters * (float(np.log(rows)) if self is Select.BIC else 2)


def describe_selection(select: Select, text: MethodText) -> None:
    if select is Select.LASSO:
        sentence = tr("Predictors were chosen by the lasso, and then reduced by variance inflation ({source}).")
        text.say(sentence.format(source=text.cite(works.TIBSHIRANI, works.CORRAL)))


@dataclass(frozen=True, eq=False)
class Selection:
    """The columns that stay, by position; their fields; and the steps there, as plain JSON."""

    columns: np.ndarray
    kept: tuple[str, ...]
    steps: tuple[dict[str, object], ...]


def fields_of_columns(names: Sequence[str], fields: Sequence[str]) -> list[str]:
    """The field behind each column of ``Covariates``, whose categories are named "field=level"."""
    return [
        name if name in fields else max((field for field in fields if name.startswith(f"{field}=")), key=len)
        for name in names
    ]


def stepwise(
    field_of_column: Sequence[str],
    criterion: Callable[[np.ndarray], float],
    notes: Notes,
    progress: Progress = SILENT,
) -> Selection:
    """From the full model, make the one drop or addition that lowers the criterion most, until none does.

    ``criterion`` scores the model with the columns at these positions, which may be none; the intercept is its own
    affair.
    """
    fields = tuple(dict.fromkeys(field_of_column))

    def columns(chosen: frozenset[str]) -> np.ndarray:
        return np.flatnonzero([field in chosen for field in field_of_column])

    @cache
    def score(chosen: frozenset[str]) -> float:
        progress(1 - len(chosen) / max(len(fields), 1))
        value = criterion(columns(chosen))
        return np.inf if np.isnan(value) else float(value)

    chosen = frozenset(fields)
    steps: list[dict[str, object]] = [{"step": "start", "field": None, "criterion": score(chosen)}]
    while fields:
        scores = [score(chosen ^ {field}) for field in fields]
        if not min(scores) < score(chosen) - LEAST_GAIN:
            break
        field = fields[int(np.argmin(scores))]
        steps.append({"step": "drop" if field in chosen else "add", "field": field, "criterion": min(scores)})
        chosen ^= {field}

    kept = tuple(field for field in fields if field in chosen)
    dropped = tuple(field for field in fields if field not in chosen)
    text = tr("Stepwise selection kept: {kept}. It left out: {dropped}. The errors do not allow for this choice.")
    notes.info(text.format(kept=some_of(kept, 50) or "–", dropped=some_of(dropped, 50) or "–"))
    return Selection(columns(chosen), kept, tuple(steps))


@dataclass(frozen=True, eq=False)
class Candidates:
    """Columns to choose among, and the rows to judge them by. Rows of one ``group`` are left out together."""

    columns: np.ndarray
    field_of_column: Sequence[str]
    outcome: np.ndarray
    weight: np.ndarray
    group: np.ndarray

    def columns_of(self, fields: Collection[str]) -> np.ndarray:
        return np.flatnonzero([field in fields for field in self.field_of_column])

    def inflation(self, fields: Sequence[str]) -> np.ndarray:
        """Each field's variance inflation factor. That of categories is per column (Fox and Monette 1992)."""
        places = self.columns_of(fields)
        covariance = np.atleast_2d(np.cov(self.columns[:, places].T, aweights=self.weight))
        correlation = covariance / np.sqrt(np.outer(covariance.diagonal(), covariance.diagonal()))
        correlation += RIDGE * np.eye(len(places))
        inverse, found = np.linalg.inv(correlation), []
        for field in fields:
            own = np.flatnonzero([self.field_of_column[place] == field for place in places])
            logs = [np.linalg.slogdet(matrix[np.ix_(own, own)])[1] for matrix in (correlation, inverse)]
            found.append(np.exp(sum(logs) / len(own)))
        return np.array(found)


@dataclass(frozen=True)
class SelectionLimits:
    """Above these a field is dropped. The defaults are the World Bank's for households (Corral et al. 2022)."""

    inflation: float = 3.0
    p_value: float = 0.05


# From the positions of some columns, to a model's slopes for them and the covariance of those.
Refit = Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]]


def by_lasso(
    candidates: Candidates,
    refit: Refit,
    limits: SelectionLimits,
    seed: int,
    notes: Notes,
    progress: Progress = SILENT,
    protected: Collection[str] = (),
) -> Selection:
    """The lasso's fields, less those that others repeat and those that are not significant in the model of ``refit``.

    ``protected`` fields stay in any case.
    """
    fields = tuple(dict.fromkeys(candidates.field_of_column))
    fold = folds_of(candidates.group, stream(seed, FOLD_STREAM))
    path = lasso_path(candidates.columns, candidates.outcome, candidates.weight, fold, progress.part(0, 0.7))
    place = path.simplest
    entered = {candidates.field_of_column[column] for column in np.flatnonzero(path.slopes[place]).tolist()}
    kept = [field for field in fields if field in entered or field in protected]
    steps: list[dict[str, object]] = [{"step": "lasso", "field": None, "criterion": float(path.penalties[place])}]
    text = tr("The lasso chose {count} of {total} candidates, by cross-validation in {folds} folds.")
    notes.info(text.format(count=len(entered), total=len(fields), folds=fold.max() + 1))

    def prune(step: str, measure: Callable[[], np.ndarray], limit: float) -> list[tuple[str, float]]:
        dropped = []
        while set(kept) - set(protected):
            progress(0.8)
            values = np.where([field in protected for field in kept], -np.inf, measure())
            if not values.max() > limit:
                break
            dropped.append((kept.pop(int(values.argmax())), float(values.max())))
        steps.extend({"step": step, "field": field, "criterion": value} for field, value in dropped)
        return dropped

    if repeating := prune("inflation", lambda: candidates.inflation(kept), limits.inflation):
        text = tr("Left out because others predict them too well (variance inflation above {limit:g}): {names}.")
        names = some_of((f"{field} ({value:.3g})" for field, value in repeating), 50)
        notes.info(text.format(limit=limits.inflation, names=names))
    if weak := prune("significance", lambda: _p_values(candidates, kept, refit), limits.p_value):
        text = tr("Left out because they are not significant in the model (p above {limit:.2g}): {names}.")
        notes.info(text.format(limit=limits.p_value, names=some_of((field for field, _ in weak), 50)))
    # A few odd folds can make the error's se so large that the simplest model lacks even plain predictors.
    by_entry = [candidates.field_of_column[column] for column in np.nonzero(path.slopes[: path.best + 1])[1]]
    waiting = [field for field in dict.fromkeys(by_entry) if field not in entered and field not in protected]
    strict = replace(limits, p_value=min(limits.p_value, SelectionLimits.p_value / len(fields)))
    if added := _beyond_doubt(candidates, kept, waiting, refit, strict, progress.part(0.8, 1)):
        steps.extend({"step": "add", "field": field, "criterion": value} for field, value in added.items())
        text = tr("Added because they are highly significant (p below {limit:.2g}): {names}.")
        notes.info(text.format(limit=strict.p_value, names=some_of(added, 50)))
        kept = [field for field in fields if field in kept or field in added]
    if kept:
        notes.info(
            tr("Selection kept: {kept}. The errors do not allow for this choice.").format(kept=some_of(kept, 99))
        )
    else:
        notes.warn(tr("No candidate clearly helps to predict the outcome, so the model has none."))
    return Selection(candidates.columns_of(kept), tuple(kept), tuple(steps))


def _beyond_doubt(
    candidates: Candidates,
    kept: list[str],
    waiting: list[str],
    refit: Refit,
    limits: SelectionLimits,
    progress: Progress,
) -> dict[str, float]:
    """Those of the waiting fields that keep within the limits when added in turn, with their p-values."""
    added: dict[str, float] = {}
    for field in progress.over(waiting):
        trial = [*kept, *added, field]
        is_crowded = 2 * len(candidates.columns_of(trial)) >= len(candidates.outcome)
        if is_crowded or candidates.inflation(trial)[-1] > limits.inflation:
            continue
        if (p_value := float(_p_values(candidates, trial, refit)[-1])) < limits.p_value:
            added[field] = p_value
    return added


def _p_values(candidates: Candidates, fields: Sequence[str], refit: Refit) -> np.ndarray:
    """Wald's test of each field."""
    places = candidates.columns_of(fields)
    slopes, covariance = refit(places)
    found = []
    for field in fields:
        own = np.flatnonzero([candidates.field_of_column[place] == field for place in places])
        found.append(chdtrc(len(own), slopes[own] @ np.linalg.solve(covariance[np.ix_(own, own)], slopes[own])))
    return np.array(found)
