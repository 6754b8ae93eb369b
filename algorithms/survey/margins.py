"""Known totals that weights are calibrated to, read from a table and matched to a survey's rows."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse

from ..messages import InputError, Notes, some_of, tr, written
from ..tables.keys import find_keys
from ..tables.table import Table, find_field
from .calibrated import dummies, one_of_each, read_codes, require_few_columns, require_filled

VARIABLE, CATEGORY, TOTAL = "variable", "category", "total"
ROUNDED_SUMS = 1e-6  # margins whose sums differ by less than this share were rounded


def margin_fields(margins: Table) -> list[str]:
    """The survey's fields that the margins name."""
    margins.require_rows()
    if not all(map(margins.has, (VARIABLE, CATEGORY, TOTAL))):
        text = tr(
            "“{table}” needs the fields variable, category and total, and has: {fields}. Give it a row for each "
            "category, such as: sex, female, 51200."
        )
        raise InputError(text.format(table=margins.name, fields=some_of(margins.frame.columns)))
    return list(dict.fromkeys(filter(None, margins.keys(VARIABLE))))


@dataclass(frozen=True, eq=False)
class Margins:
    """Rows that are alike in every margin form a cell, which has one row of ``columns``."""

    name: str
    listed: pd.DataFrame  # variable, category and total of each column
    cell: np.ndarray
    columns: sparse.csr_matrix
    population: float | None  # the number of rows that the survey stands for, if a margin gives it

    @classmethod
    def read(cls, margins: Table, survey: Table, used: np.ndarray, notes: Notes) -> "Margins":
        """``used`` marks the survey's rows that have a weight."""
        given = _read_rows(margins, survey, notes)
        parts, codes, values = [], [], []
        for variable, own in given.groupby(VARIABLE, sort=False):
            value = np.ones(len(survey))
            if own[CATEGORY].isna().all():
                code = np.zeros(len(survey), dtype=np.intp)
                value = _amounts(margins, survey, str(variable), own, used, notes) if variable else value
            else:
                own, code = _categories(margins, survey, str(variable), own, used, notes)
            parts.append(own)
            codes.append(code)
            values.append(value)
        population = _common_sum(margins, parts)
        listed = pd.concat(parts, ignore_index=True)
        require_few_columns(len(listed), tuple(listed[VARIABLE]))

        cell = np.zeros(len(survey), dtype=np.int64)
        for part, code, value in zip(parts, codes, values, strict=True):
            distinct = code + 1 if part[CATEGORY].notna().any() else pd.factorize(value)[0]
            cell = pd.factorize(cell * (distinct.max() + 1) + distinct)[0]
        row = one_of_each(cell)
        blocks = [
            dummies(code[row], value[row], len(part)) for part, code, value in zip(parts, codes, values, strict=True)
        ]
        return cls(margins.name, listed, cell, sparse.hstack(blocks, format="csr"), population)

    @property
    def fields(self) -> list[str]:
        return list(dict.fromkeys(filter(None, self.listed[VARIABLE])))

    @property
    def totals(self) -> np.ndarray:
        return self.listed[TOTAL].to_numpy(float)

    def sums(self, weight: np.ndarray) -> np.ndarray:
        """What these weights give for each total."""
        return self.columns.T @ np.bincount(self.cell, weight)

    def names(self, chosen: np.ndarray) -> list[str]:
        """Such as "sex = female"."""
        rows = self.listed.iloc[chosen]
        pairs = zip(rows[VARIABLE], rows[CATEGORY], strict=True)
        return [f"{field} = {value}" if pd.notna(value) else field or tr("all rows") for field, value in pairs]


def _read_rows(margins: Table, survey: Table, notes: Notes) -> pd.DataFrame:
    """The variable is spelt as in the survey. It is "" for the number of all rows."""
    variable, category = (margins.keys(field) for field in (VARIABLE, CATEGORY))
    total = margins.numbers(TOTAL, notes)
    is_blank = pd.isna(variable) & pd.isna(category) & np.isnan(total)
    wrong = ~is_blank & (np.isnan(total) | (pd.notna(category) & (pd.isna(variable) | (total < 0))))
    if wrong.any() or is_blank.all():
        text = tr("Rows {rows} of “{table}” lack a variable or a total, or have a negative count. Correct them.")
        raise InputError(text.format(rows=some_of(margins.row_numbers[wrong | is_blank.all()]), table=margins.name))
    own = [str(survey.column(name).name) if name else "" for name in variable]
    return pd.DataFrame({VARIABLE: own, CATEGORY: category, TOTAL: total})[~is_blank]


def require_margin_fields(margins: Table, known: list[str], survey: str) -> list[str]:
    """The margins' fields, all of which the survey must have."""
    fields = margin_fields(margins)
    if lacking := [field for field in fields if find_field(field, known) is None]:
        problem = tr("“{survey}” has no fields {fields}. Use the names of its fields: {known}.")
        raise margins.error(VARIABLE, problem.format(survey=survey, fields=some_of(lacking), known=some_of(known, 25)))
    return fields


def _amounts(
    margins: Table, survey: Table, field: str, own: pd.DataFrame, used: np.ndarray, notes: Notes
) -> np.ndarray:
    _require_once(margins, field, [field] * (len(own) > 1))
    values = survey.numbers(field, notes)
    require_filled(survey, field, used & np.isnan(values))
    if not values[used].any():
        raise survey.error(field, tr("it is 0 in every row, so no weights can give its total. Leave out that margin."))
    return np.nan_to_num(values)


def _categories(
    margins: Table, survey: Table, field: str, own: pd.DataFrame, used: np.ndarray, notes: Notes
) -> tuple[pd.DataFrame, np.ndarray]:
    """The categories that have people, and each row's position among them."""
    if own[CATEGORY].isna().any():
        problem = tr("it is empty in only some rows of “{field}”. Fill it in, and leave out rows that hold a sum.")
        raise margins.error(CATEGORY, problem.format(field=field))
    code, levels = read_codes(survey, field, used, notes)
    categories = own[CATEGORY].to_numpy(object)
    coded = {label.casefold(): f"{value:.15g}" for value, label in survey.labels_of(field).items()}
    place = find_keys(categories, levels)[0]
    by_label = find_keys(np.array([coded.get(each.casefold()) for each in categories], dtype=object), levels)[0]
    place = np.where(place >= 0, place, by_label)
    _require_once(margins, field, list(categories[(place >= 0) & pd.Series(place).duplicated().to_numpy()]))

    sampled, peopled = pd.unique(code[used]), own[TOTAL].to_numpy() > 0
    problems = []
    if (unsampled := peopled & ~np.isin(place, sampled)).any():
        text = tr("these categories have people in “{table}”, but no sample: {names}.")
        problems.append(text.format(table=margins.name, names=some_of(categories[unsampled])))
    if len(unknown := np.setdiff1d(sampled, place[peopled])):
        text = tr("these categories have a sample, but no people in “{table}”: {names}.")
        problems.append(text.format(table=margins.name, names=some_of(levels[at] for at in unknown)))
    if problems:
        advice = tr("Check their spelling, or merge each with a similar category in both tables.")
        raise InputError(" ".join([*(survey.about(field, problem) for problem in problems), advice]))
    position = np.full(len(levels) + 1, -1)
    position[place[peopled]] = np.arange(peopled.sum())
    return own[peopled].copy(), position[code]


def _require_once(margins: Table, field: str, repeated: list[str]) -> None:
    if repeated:
        problem = tr("“{field}” has more than one total for: {names}. Keep one row for each.")
        raise margins.error(TOTAL, problem.format(field=field, names=some_of(repeated)))


def _common_sum(margins: Table, parts: list[pd.DataFrame]) -> float | None:
    """The sum of each margin that counts rows. Those that were rounded are scaled to it, in place."""
    counts = [part for part in parts if part[CATEGORY].notna().any() or not part[VARIABLE].iloc[0]]
    sums = np.array([part[TOTAL].sum() for part in counts])
    if not counts:
        return None
    if np.ptp(sums) > ROUNDED_SUMS * sums.max() or not sums.min() > 0:
        problem = tr(
            "every margin must add up to the same population, but the sums are: {sums}. "
            "Take them from one source and date, or scale them to one sum."
        )
        names = (part[VARIABLE].iloc[0] or tr("all rows") for part in counts)
        listed = "; ".join(f"{name} {written(total, '.12g')}" for name, total in zip(names, sums, strict=True))
        raise margins.error(TOTAL, problem.format(sums=listed))
    for part, total in zip(counts, sums, strict=True):
        part[TOTAL] *= sums[0] / total
    return float(sums[0])
