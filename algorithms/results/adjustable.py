"""The rows of a fit that a benchmark adjusts, and which of them each trusted figure is about."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ..links import Link
from ..messages import InputError, Notes, some_of, tr
from ..tables.areas import Areas
from ..tables.times import time_key
from .aggregation import parents_or_whole, row_weights
from .categories import categories_of, category_draws, derive, rows_by_category, rows_of
from .fit import DimensionKind, Fit, Indicator, Uncertainty
from .mix import is_whole, recombination, weighs_bands_alike
from .summaries import joint_draws
from .tables import locate_rows
from .targets import Margin


def values_of(fit: Fit, rows: np.ndarray) -> np.ndarray:
    """The point estimates above the draws, since they go through the same steps."""
    draws = np.empty((0, len(rows))) if fit.uncertainty is Uncertainty.NONE else joint_draws(fit, rows)
    return np.vstack([fit.rows["estimate"].to_numpy(float)[rows], draws])


@dataclass(frozen=True, eq=False)
class Adjustable:
    """The cells of one indicator, or of all categories of an outcome: a model's finest groups, or else whole areas."""

    fit: Fit
    indicators: tuple[Indicator, ...]  # those that follow from the cells
    categories: tuple[str, ...]
    rows: np.ndarray  # of the cells, in the first category
    values: np.ndarray  # estimate and draws x cells x categories
    kept: np.ndarray  # the positions, among one indicator's rows, of those that the result has
    recombine: sparse.csr_matrix  # makes those rows from the cells
    others: np.ndarray  # the rows of other indicators
    people: np.ndarray  # for every row of the fit
    weighted_by: str
    parents: Areas
    parent: np.ndarray  # of each cell
    partial: np.ndarray  # the parents of areas that a direct fit lacks

    @classmethod
    def of(
        cls, fit: Fit, indicator: Indicator, areas: Areas, parent: str | None, population: str | None, notes: Notes
    ) -> "Adjustable":
        areas = areas.or_named(fit.area_names)
        parents, parent_of_area = parents_or_whole(areas, parent, notes)
        area_of_row = locate_rows(fit, areas, notes)
        people, weighted_by = row_weights(fit, areas, area_of_row, population, notes)
        indicators = tuple(each for each in fit.indicators if each.parts) if indicator.parts else (indicator,)
        categories = categories_of(indicators)
        first = fit.indicator(categories[0]) if categories else indicator
        kept, rows, recombine = _rows_to_adjust(fit, first, area_of_row >= 0, notes)
        own = rows_of(fit, first.name)
        if categories:
            by_category = rows_by_category(fit)[np.searchsorted(own, rows)]
            estimates = fit.rows["estimate"].to_numpy(float)[by_category]
            values = np.vstack([estimates[None], category_draws(fit, by_category)])
        else:
            values = values_of(fit, rows)[..., None]
        is_other = ~fit.rows["indicator"].isin([each.name for each in indicators]).to_numpy()
        return cls(
            fit,
            indicators,
            categories,
            rows,
            values,
            np.searchsorted(own, kept),
            recombine,
            np.flatnonzero((area_of_row >= 0) & is_other),
            people,
            weighted_by,
            parents,
            parent_of_area[area_of_row[rows]],
            parent_of_area[_absent_areas(areas, area_of_row, population, weighted_by)],
        )

    @cached_property
    def sizes(self) -> np.ndarray:
        """The people in each cell."""
        return np.nan_to_num(self.people[self.rows])

    @cached_property
    def known(self) -> np.ndarray:
        return np.asarray(~np.isnan(self.values).any(axis=(0, 2)))

    def complete(self, is_share: bool) -> np.ndarray:
        """The values for solving: shares inside 0 to 1 and with their complement, and a stand-in for the unknown."""
        values = np.where(self.known[:, None], self.values, 0.5)
        if not is_share:
            return values
        values = np.clip(values, 0, 1)
        return values / values.sum(axis=2, keepdims=True) if self.categories else np.dstack([values, 1 - values])

    def means(self, margins: Sequence[Margin]) -> np.ndarray:
        """What the estimate and each draw give for each margin."""
        means = (np.einsum("dck,c->dk", self.values[:, each.members], each.weights) for each in margins)
        return np.column_stack([self._of(each.indicator, mean) for each, mean in zip(margins, means, strict=True)])

    def results(self, values: np.ndarray) -> list[tuple[np.ndarray, np.ndarray]]:
        """For each indicator, the fit's rows that the result keeps, and what these values of the cells give them."""
        combined = np.dstack([(self.recombine @ each.T).T for each in np.moveaxis(values, 2, 0)])
        return [(rows_of(self.fit, each.name)[self.kept], self._of(each, combined)) for each in self.indicators]

    def _of(self, indicator: Indicator, values: np.ndarray) -> np.ndarray:
        return derive(indicator, self.categories, values) if self.categories else values[..., 0]

    def place(
        self, figures: Sequence[Margin], totals: bool, all_move: bool, notes: Notes
    ) -> tuple[list[Margin], np.ndarray]:
        """The figures that can be met, as means of their cells; and the cells that they cover."""
        figures = self._at_own_times(figures, notes)
        insides = [self._inside(each) for each in figures]
        if totals:
            figures = [_per_head(each, self.sizes[inside].sum()) for each, inside in zip(figures, insides, strict=True)]
        _require_possible(figures)
        margins, lacking = [], []
        wanted, covered = np.zeros((2, len(self.rows)), dtype=bool)
        for figure, inside in zip(figures, insides, strict=True):
            wanted |= inside
            members, size = np.flatnonzero(inside & self.known), self.sizes[inside].sum()
            is_partial = len(self.partial) if figure.parent is None else figure.parent in self.partial
            if size <= 0 or is_partial or self.sizes[inside & ~self.known].any():
                lacking.append(figure.name)
            else:
                margins.append(replace(figure, members=members, weights=self.sizes[members] / size))
                covered |= inside
        if not margins:
            message = tr("No parent has both a target and an estimate for each of its areas. Benchmark a model's fit.")
            raise InputError(message)
        self._report_left_out(wanted, lacking, all_move, notes)
        return margins, covered

    def _at_own_times(self, figures: Sequence[Margin], notes: Notes) -> Sequence[Margin]:
        field, times = self.fit.time_field, [time_key(time) for time in self.fit.times]
        if not field or not (foreign := [each.keys[field] for each in figures if each.keys[field] not in times]):
            return figures
        text = tr("The fit has no estimates at these times of the figures: {foreign}. Its times are {times}.")
        text = text.format(foreign=some_of(foreign), times=some_of(times, 25))
        if len(foreign) == len(figures):
            raise InputError(text)
        notes.warn(text)
        return [each for each in figures if each.keys[field] in times]

    def _inside(self, figure: Margin) -> np.ndarray:
        inside = np.ones(len(self.rows), dtype=bool) if figure.parent is None else self.parent == figure.parent
        for name, level in figure.keys.items():
            levels = self.fit.rows[name].to_numpy(object)[self.rows]
            if not isinstance(levels[0], str):
                message = tr(
                    "This fit does not hold the size of each group in each area, so it can't match figures by group. "
                    "Benchmark a Bayesian model that was fitted with the population by group."
                )
                raise InputError(message)
            inside = inside & (levels == level)
        return inside

    def _report_left_out(self, wanted: np.ndarray, lacking: list[str], all_move: bool, notes: Notes) -> None:
        fate = (
            tr("They change only indirectly, through the draws of the other areas.")
            if all_move
            else tr("They stay as they were.")
        )
        no_target = [name for place, name in enumerate(self.parents.ids) if not wanted[self.parent == place].any()]
        for name in self.fit.group_fields:
            levels = self.fit.rows[name].iloc[self.rows]
            no_target += [f"{name}={level}" for level in levels[~levels.isin(levels[wanted])].dropna()]
        for left_out, text in (
            (no_target, tr("These have no target: {parents}.")),
            (lacking, tr("These lack people, or an estimate for some of their areas: {parents}.")),
        ):
            if left_out:
                notes.warn(text.format(parents=some_of(left_out)) + " " + fate)


def _per_head(figure: Margin, people: float) -> Margin:
    """The total of a ratio is that of its numerator."""
    people = people if people > 0 else np.nan
    indicator = replace(figure.indicator, among=())
    return replace(figure, indicator=indicator, value=figure.value / people, se=figure.se / people)


def _require_possible(figures: Sequence[Margin]) -> None:
    impossible = [
        each
        for each in figures
        if each.indicator.link is not Link.IDENTITY and each.indicator.link.slope(np.array(each.value)) <= 0
    ]
    if impossible:
        message = tr(
            "The targets of {parents} equal {values} per person. A share must be strictly between 0 and 1, and a rate "
            "above 0. Correct them, or empty them to leave those areas as they are."
        )
        names, values = some_of(each.name for each in impossible), some_of(each.value for each in impossible)
        raise InputError(message.format(parents=names, values=values))


def _rows_to_adjust(
    fit: Fit, indicator: Indicator, located: np.ndarray, notes: Notes
) -> tuple[np.ndarray, np.ndarray, sparse.csr_matrix]:
    """The rows of the result, those that are adjusted, and the weights that make the former from the latter.

    A model's finest groups are adjusted, so that they still add up to their areas.
    """
    own = np.flatnonzero(located & (fit.rows["indicator"] == indicator.name).to_numpy())
    by_group = recombination(fit, own)
    is_pooled = fit.rows[fit.fields_of(DimensionKind.ROUND)].isna().all(axis=1).to_numpy()
    kept = own if by_group else own[(is_whole(fit, fit.rows) & is_pooled)[own]]
    if len(kept) < len(own):
        text = tr("“{name}” is benchmarked for all groups together. Its groups are left out of the new fit.")
        notes.info(text.format(name=indicator.name))
    if weighs_bands_alike(fit):
        text = tr(
            "The targets are matched by the unweighted mean of the age bands, which is not the rate of all ages "
            "together. To benchmark to such a rate, estimate again with the population by band."
        )
        notes.warn(text)
    adjusted, recombine = by_group or (kept, sparse.identity(len(kept), format="csr"))
    return kept, adjusted, recombine


def _absent_areas(areas: Areas, area_of_row: np.ndarray, population: str | None, weighted_by: str) -> np.ndarray:
    """The areas that would count, but that a direct fit has no row for. By survey weights none would."""
    counts = areas.population(population, Notes()) > 0 if population else weighted_by == "population"
    return counts & ~np.isin(np.arange(len(areas)), area_of_row)
