"""Variances that allow for calibrated weights (Deville and Särndal 1992).

A statistic's linearised value u is regressed on the calibration's columns x, over the whole sample and with the base
weights. The variance is that of the weighted total of the residuals. Every row has a residual for every domain, so the
design's variance is written as a quadratic form Q, and expanded:

    Q(w u - w x b) = Q(w u) - 2 b' Q(w x, w u) + b' Q(w x) b
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse

from ..arithmetic import ROUNDING, divide
from ..estimation.estimator import named
from ..messages import InputError, Notes, some_of, tr
from ..naming import needs, parameter
from ..tables.numbers import parse_numbers
from ..tables.table import Table

MOST_COLUMNS = 3000
MOST_CATEGORIES = 60  # of a field of whole numbers, where no base weight shows how it was used
EXPLAINED = 0.7  # of the variance of the factors. Bounds and trimming leave some unexplained
DOMAINS_AT_ONCE = 5000


@dataclass(frozen=True)
class CalibrationFields:
    """The fields that the weight was calibrated on, the weight before that, and any unit that shared a factor."""

    on: tuple[str, ...]
    base_weight: str | None = None
    household: str | None = None

    @classmethod
    def chosen(cls, on: tuple[str, ...], base_weight: str | None, household: str | None) -> "CalibrationFields | None":
        if not on and (base_weight or household):
            raise needs("BASE_WEIGHT" if base_weight else "HOUSEHOLD", "CALIBRATED_ON")
        return cls(on, base_weight, household) if on else None

    @property
    def names(self) -> tuple[str, ...]:
        return named(*self.on, self.base_weight, self.household)

    def read(
        self, table: Table, weight: np.ndarray, survey: np.ndarray, notes: Notes
    ) -> tuple[sparse.csr_matrix, np.ndarray]:
        """The columns, apart for each row's ``survey``; and the base weights."""
        base, used = self._base(table, weight, notes), weight > 0
        household = read_households(table, self.household) if self.household else None
        codes = {field: read_codes(table, field, used, notes)[0] for field in self.on}
        numbers = {field: values for field in self.on if (values := _numbers(table, field)) is not None}

        def columns(amounts: set[str], constant: bool = True) -> sparse.csr_matrix:
            parts = [dummies(survey)] if constant else []
            for field, code in codes.items():
                own = pd.factorize(np.where(code < 0, -1, code * (survey.max() + 1) + survey))[0]
                parts.append(dummies(survey, numbers[field]) if field in amounts else dummies(own))
            joined = sparse.hstack(parts, format="csr")
            require_few_columns(joined.shape[1], self.on)
            return joined if household is None else household_means(joined, household, base)[household]

        most = used.sum() / 5 if self.base_weight else min(used.sum() / 5, MOST_CATEGORIES)
        amounts = {
            field
            for field, values in numbers.items()
            if (values % 1).any() or codes[field].max() >= min(most, MOST_COLUMNS / 2)
        }
        constant = True
        if self.base_weight:  # the factors show whether numbers were categories, and whether the rows' total was set
            factor = np.where(used, divide(weight, base), 1)
            left = _unexplained(columns(amounts), base * used, factor)
            for field in sorted(numbers.keys() - amounts):
                if _unexplained(columns(amounts | {field}), base * used, factor) <= 2 * left + 1e-6:
                    amounts.add(field)
            if amounts == set(codes):
                constant = _unexplained(columns(amounts, False), base * used, factor) > 2 * left + 1e-6
            if left > 1 - EXPLAINED:
                text = tr(
                    "These fields explain only {share:.0%} of how the weight differs from “{base}”: {fields}. "
                    "List the fields that it was calibrated on, and choose {household} if households shared a factor."
                )
                given = {"base": self.base_weight, "fields": some_of(self.on), "household": parameter("HOUSEHOLD")}
                notes.warn(text.format(share=max(1 - left, 0), **given))
        text = tr("The errors allow for calibration on the categories of: {categories}; and the sums of: {amounts}.")
        categories = some_of(field for field in self.on if field not in amounts)
        notes.info(text.format(categories=categories or "–", amounts=some_of(sorted(amounts)) or "–"))
        return columns(amounts, constant), base * used

    def _base(self, table: Table, weight: np.ndarray, notes: Notes) -> np.ndarray:
        if not self.base_weight:
            return weight
        base = table.non_negative(self.base_weight, notes)
        if (lacking := (weight > 0) & ~(base > 0)).any():
            problem = tr("it is 0 or empty in rows that have a weight: {rows}. Choose the weight before calibration.")
            raise table.error(self.base_weight, problem.format(rows=some_of(table.row_numbers[lacking])))
        base = np.nan_to_num(base)
        if np.array_equal(base, weight):
            problem = tr("it equals the survey weight. As {weight}, choose the calibrated one, such as weight_cal.")
            raise table.error(self.base_weight, problem.format(weight=parameter("WEIGHT")))
        return base


class Calibrated:
    """The design's variance of a total with values z is the sum of ``signs`` x (``terms`` z)^2."""

    def __init__(
        self,
        columns: sparse.csr_matrix,
        base: np.ndarray,
        weight: np.ndarray,
        terms: sparse.csr_matrix,
        signs: np.ndarray,
    ) -> None:
        self.columns = columns
        self._terms, self._signs = (terms @ sparse.diags(weight)).tocsc(), signs
        self._weighted = (sparse.diags(base) @ columns).tocsr()
        self._inverse = pseudo_inverse((columns.T @ self._weighted).toarray())
        of_columns = self._terms @ columns
        self._signed = (sparse.diags(signs) @ of_columns).tocsr()
        self._own = (of_columns.T @ self._signed).toarray()

    def variance(self, values: sparse.csc_matrix) -> np.ndarray:
        """Of each domain's total. The unweighted ``values`` are domains x rows."""
        by_domain, starts = values.tocsr(), range(0, values.shape[0], DOMAINS_AT_ONCE)
        return np.concatenate([self._variance(by_domain[start : start + DOMAINS_AT_ONCE]) for start in starts])

    def _variance(self, values: sparse.csr_matrix) -> np.ndarray:
        slopes = (values @ self._weighted) @ self._inverse
        terms = values @ self._terms.T
        squares = terms.power(2)
        change = (slopes * (slopes @ self._own - 2 * (terms @ self._signed).toarray())).sum(axis=1)
        variance = squares @ self._signs + change
        # A total that was itself calibrated has no error, and the expansion leaves only rounding.
        return np.where(variance > ROUNDING * (squares @ np.abs(self._signs)), variance, 0.0)


def dummies(codes: np.ndarray, values: np.ndarray | None = None, count: int = 0) -> sparse.csr_matrix:
    """Rows x codes, holding 1 or each row's value. A row with the code -1 has no entry."""
    rows = np.flatnonzero(codes >= 0)
    entries = np.ones(len(rows)) if values is None else values[rows]
    return sparse.csr_matrix((entries, (rows, codes[rows])), (len(codes), max(count, codes.max() + 1)))


def household_means(columns: sparse.csr_matrix, household: np.ndarray, weight: np.ndarray) -> sparse.csr_matrix:
    """Households x columns. With weighted means, a factor for each household gives the same totals as its rows do."""
    total = np.bincount(household, weight)
    return (dummies(household, weight / np.where(total == 0, 1, total)[household]).T @ columns).tocsr()


def pseudo_inverse(matrix: np.ndarray) -> np.ndarray:
    """Of cross-products whose columns may be redundant, as those of two margins are, and of any size."""
    unit = np.nan_to_num(divide(np.ones(len(matrix)), np.sqrt(np.abs(matrix.diagonal()))))
    values, vectors = np.linalg.eigh(matrix * unit * unit[:, None])
    kept = np.abs(values) > 1e-11 * np.abs(values).max()
    scaled = vectors[:, kept] * unit[:, None]
    return scaled / values[kept] @ scaled.T


def read_codes(table: Table, field: str, used: np.ndarray, notes: Notes) -> tuple[np.ndarray, list[str]]:
    """As ``Table.groups``, from one row for each value, which is far quicker. Every ``used`` row must have one."""
    value = pd.factorize(table.column(field), use_na_sentinel=False)[0]
    codes, levels = table.where(one_of_each(value)).groups(field, notes)
    require_filled(table, field, used & (codes < 0)[value])
    return codes[value], levels


def one_of_each(codes: np.ndarray) -> np.ndarray:
    """For codes that run from 0 without gaps, a position at which each occurs."""
    position = np.empty(codes.max(initial=-1) + 1, dtype=np.intp)
    position[codes] = np.arange(len(codes))
    return position


def read_households(table: Table, field: str) -> np.ndarray:
    household = pd.factorize(table.keys(field))[0]
    require_filled(table, field, household < 0)
    return household


def require_filled(table: Table, field: str, empty: np.ndarray) -> None:
    if empty.any():
        problem = tr("calibration needs a value in every row, but these are empty: {rows}. Fill them in.")
        raise table.error(field, problem.format(rows=some_of(table.row_numbers[empty])))


def require_few_columns(count: int, fields: tuple[str, ...]) -> None:
    if count > MOST_COLUMNS:
        text = tr("These fields have {count} categories, and calibration takes {most} at most: {fields}. Merge some.")
        raise InputError(text.format(count=count, most=MOST_COLUMNS, fields=some_of(fields)))


def _numbers(table: Table, field: str) -> np.ndarray | None:
    parsed = parse_numbers(table.column(field))
    return None if parsed.unreadable or parsed.ambiguous else np.nan_to_num(parsed.values)


def _unexplained(columns: sparse.csr_matrix, weight: np.ndarray, factor: np.ndarray) -> float:
    """The share of the factors' variance that the columns leave, by linear calibration or by raking."""
    weighted = sparse.diags(weight) @ columns
    inverse, shares = pseudo_inverse((columns.T @ weighted).toarray()), []
    for values in (factor - 1, np.log(factor)):
        residual = values - columns @ (inverse @ (weighted.T @ values))
        spread = weight @ (values - np.average(values, weights=weight)) ** 2
        shares.append(weight @ residual**2 / (spread + ROUNDING * weight.sum()))
    return float(min(shares))
