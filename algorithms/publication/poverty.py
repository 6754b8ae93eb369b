"""What a report says of poverty: the line, the number of poor, and all the indicators."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..assessment.registry import specification_of
from ..classical.census_request import CensusEstimator
from ..classical.ebp.estimator import EbpEstimator
from ..classical.ebp.reporting import with_own_limits
from ..messages import InputError, Notes, tr, whole_number, written
from ..naming import parameter
from ..results.aggregation import aggregate
from ..results.classes import Classes
from ..results.fit import Fit
from ..results.quality import CAUTION, PUBLISH, SUPPRESS, flag_words
from ..results.view import ShownAs, View
from ..survey.directpoverty import DirectPovertyEstimator
from ..survey.poverty import QUANTILES
from ..tables.areas import WHOLE_AREA, Areas
from ..tables.table import Table
from . import figures
from .edition_labels import poverty_labels
from .figures import Picture
from .sections import Plot, ReportSubject, Section
from .tables import Listing, area_names, written_ranges

RATE, MEAN, GAP = "hcr", "mean", "pgap"
_MARKS = {CAUTION: "*", SUPPRESS: "†"}


def poverty_estimator(fit: Fit) -> CensusEstimator | DirectPovertyEstimator | None:
    """None unless the fit measures poverty against a line. A model of a 0/1 outcome does not."""
    estimator, names = specification_of(fit), {each.name for each in fit.indicators}
    if not (isinstance(estimator, CensusEstimator | DirectPovertyEstimator) and RATE in names):
        return None
    # A binary model of an income has only the rate. That of a 0/1 outcome is named after its field.
    return estimator if MEAN in names or _outcome(estimator) != RATE else None


def models_welfare(fit: Fit) -> bool:
    """Rather than the chance of being poor."""
    return poverty_estimator(fit) is not None and any(each.name == MEAN for each in fit.indicators)


def _outcome(estimator: CensusEstimator | DirectPovertyEstimator) -> str:
    return estimator.survey.outcome if isinstance(estimator, CensusEstimator) else estimator.outcome


def describe_line(fit: Fit) -> Iterator[str]:
    if (estimator := poverty_estimator(fit)) is None:
        return
    line = estimator.line.fixed or fit.diagnostics.get("poverty_line")
    if estimator.line.field:
        yield tr("Each household had a poverty line of its own.")
    elif isinstance(line, int | float):
        amount = written(line, ",.7g" if line < 1e7 else ",.0f")
        amount += ShownAs.of(fit.indicator(MEAN)).ending if models_welfare(fit) else ""
        text = (
            tr("The poverty line was {amount}, which is {share:g}% of the survey's median.")
            if estimator.line.is_relative
            else tr("The poverty line was {amount}.")
        )
        yield text.format(amount=amount, share=round(100 * estimator.line.median_share, 6))


@dataclass(frozen=True, eq=False)
class PovertyProfile:
    """A view of each indicator by its name: by area, and for all areas together where they can be averaged."""

    subject: ReportSubject
    estimator: CensusEstimator | DirectPovertyEstimator
    by_area: dict[str, View]
    together: dict[str, View]
    cautions: list[str]  # on the figures for all areas together

    @classmethod
    def of(cls, subject: ReportSubject) -> "PovertyProfile | None":
        fit, areas = subject.fit, subject.view.areas
        if (estimator := poverty_estimator(fit)) is None:
            return None
        by_area = _views(fit, areas)
        if len(areas) == 1:
            return cls(subject, estimator, by_area, by_area, [])
        if WHOLE_AREA in areas.ids or (whole := _averaged(fit, areas)) is None:
            return cls(subject, estimator, by_area, {}, [])
        if isinstance(estimator, EbpEstimator) and not fit.steps():
            whole = with_own_limits(whole, symmetric=estimator.is_bootstrapped)
        table = Table(whole.rows[["area_id"]].drop_duplicates(), whole.method)
        together = _views(whole, Areas.of(table, "area_id"))
        return cls(subject, estimator, by_area, together, list(together[RATE].rows["note"].dropna()))

    @property
    def has_limits_together(self) -> bool:
        """Averaged direct errors are rough where areas have few clusters, and the design can give exact ones."""
        return not self.subject.fit.is_direct or len(self.subject.view.areas) == 1

    def overview(self) -> Section:
        findings = [*self._line(), *self._number_of_poor(), *self._who_counts()]
        return Section(tr("Poverty"), findings=findings, tables=[self._table_of_indicators()])

    def maps(self) -> list[Plot]:
        """Beside those of the report's own indicator."""
        has_counts = "est_count" in self.by_area[RATE].rows
        gap = [self._map_gap] if GAP in self.by_area and self.subject.view.indicator.name != GAP else []
        return [self._map_poor, *gap] if has_counts else [*gap]

    def all_by_area(self) -> Section:
        if len(views := list(self.by_area.values())) == 1:
            return Section("")
        columns = list(map(_marked, views))
        text = tr("For an indicator's limits and maps, make a report of it.")
        header = [tr("Area"), *map(_heading, views)]
        rows = list(zip(area_names(self.subject.view), *columns, strict=True))
        table = Listing(header, rows, ["name", *"n" * len(views)], f"{_key()} {text}")
        return Section(tr("All indicators by area"), tables=[table])

    def _line(self) -> Iterator[str]:
        estimator = self.estimator
        text = tr("Welfare is the survey's field “{outcome}”, and those below the line are poor.")
        text = text.format(outcome=_outcome(estimator))
        if estimator.line.field:
            text += " " + tr("The lines are in the field “{field}”.").format(field=estimator.line.field)
        yield " ".join([*describe_line(self.subject.fit), text])

    def _number_of_poor(self) -> Iterator[str]:
        if (whole := self.together.get(RATE)) is None or np.isnan(rate := whole.shown("estimate")[0]):
            return
        text = tr("In all these areas together, the poverty rate is {rate}.").format(rate=whole.number(rate) + "%")
        if np.isfinite(count := whole.rows.get("est_count", [np.nan])[0]):
            row = whole.rows.iloc[0]
            sentence = tr("The number of poor is {count}, out of {people}.")
            if self.has_limits_together and np.isfinite(row["count_low"] + row["count_high"]):
                sentence = tr("The number of poor is {count} ({level:g}% limits: {low} to {high}), out of {people}.")
            numbers = {"count": count, "people": row["population"], "low": row["count_low"], "high": row["count_high"]}
            numbers = {name: whole_number(value) for name, value in numbers.items()}
            text += " " + sentence.format(level=100 * self.subject.fit.level, **numbers)
        if self.cautions:
            text += " " + tr("Note: {note}.").format(note=self.cautions[0])
        if not self.has_limits_together:
            text += " " + tr("To get limits for all areas together, estimate again without areas.")
        yield text

    def _who_counts(self) -> Iterator[str]:
        estimator, rate = self.estimator, self.by_area[RATE]
        if "est_count" not in rate.rows and isinstance(estimator, DirectPovertyEstimator):
            text = tr("For the number of poor, give each area's people as {population}, and estimate again.")
            yield text.format(population=parameter("POPULATION"))
        elif isinstance(estimator, CensusEstimator) and (weight := estimator.census.weight):
            yield tr("Each row of the census counts as often as its field “{field}” says.").format(field=weight)
        elif isinstance(estimator, CensusEstimator):
            text = tr(
                "Each row of the census counts once. If its rows are households, these figures count households and "
                "not people. To count people, choose the household's size as {weight}."
            )
            yield text.format(weight=parameter("CENSUS_WEIGHT"))

    def _table_of_indicators(self) -> Listing:
        rows, meanings = [], _meanings()
        for name, view in self.by_area.items():
            values = view.shown("estimate")
            known = values[np.isfinite(values)]
            spread = np.quantile(known, [0, 0.5, 1]) if len(known) else np.full(3, np.nan)
            reliable = (view.rows["quality"] == PUBLISH).sum()
            rows.append(
                [_heading(view), meanings.get(name), *self._together(name), *map(view.number, spread), str(reliable)]
            )
        header = [
            tr("Indicator"),
            tr("Meaning"),
            tr("All areas"),
            tr("{level:g}% limits").format(level=100 * self.subject.fit.level),
            tr("Lowest area"),
            tr("Median area"),
            tr("Highest area"),
            tr("Reliable, of {count}").format(count=whole_number(len(self.subject.view.areas))),
        ]
        text = _key() if any(view.rows["quality"][0] != PUBLISH for view in self.together.values()) else ""
        if self.together and len(self.together) < len(self.by_area):
            text += " " + tr("Inequality and percentiles can't be averaged over areas.")
        return Listing(header, rows, ["term", "note", *"nnnnnn"], text.strip()).without_empty_columns()

    def _together(self, name: str) -> list[str]:
        if (view := self.together.get(name)) is None:
            return ["", ""]
        limits = written_ranges(view.shown("lower"), view.shown("upper"), view.number)
        return [*_marked(view), *(limits if self.has_limits_together else [""])]

    def _map_poor(self) -> Picture:
        view = self.by_area[RATE]
        caption = tr("A large area with a low rate can hold more of the poor than a small one with a high rate.")
        return self._map(view, view.rows["est_count"].to_numpy(float, na_value=np.nan), caption, tr("Number of poor"))

    def _map_gap(self) -> Picture:
        view, caption = (
            self.by_area[GAP],
            tr("Where it is high, the poor are far below the line, or there are many of them."),
        )
        return self._map(view, view.shown("estimate"), caption, _heading(view))

    def _map(self, view: View, values: np.ndarray, caption: str, title: str) -> Picture:
        classes, marks = Classes.of(values), figures.quality_marks(view)
        axes = figures.paint_areas(self.subject.outlines, classes.colour_of(values), classes, classes.labels(), marks)
        return figures.picture(axes, caption, title)


def column_names(view: View) -> dict[str, str]:
    """For the fields of a poverty fit's table of areas."""
    names = {"estimate": _name(view)}
    return names | {"est_count": tr("Number of poor")} if view.indicator.name == RATE else names


def _averaged(fit: Fit, areas: Areas) -> Fit | None:
    try:
        return aggregate(fit, areas)
    except InputError:  # such as a fit with neither people nor weights
        return None


def _views(fit: Fit, areas: Areas) -> dict[str, View]:
    return {each.name: View.of(fit, areas, each.name, None, Notes()) for each in fit.indicators}


def _key() -> str:
    return " ".join(f"{mark}\u00a0{flag_words()[flag]}." for flag, mark in _MARKS.items())


def _marked(view: View) -> list[str]:
    """The estimates with their flags' marks. A space as wide as a digit keeps the others in line."""
    pairs = zip(map(view.number, view.shown("estimate")), view.rows["quality"], strict=True)
    return [number and number + _MARKS.get(flag, "\u2007") for number, flag in pairs]


def _heading(view: View) -> str:
    return view.heading(_name(view))


def _name(view: View) -> str:
    """Without any name that the user gave to the whole fit, which the report's title has."""
    return poverty_labels().get(view.indicator.name) or view.indicator.title()


def _meanings() -> dict[str, str]:
    below = tr("{rank:g}% have less than this.")
    return {
        RATE: tr("The share that is poor (headcount ratio, FGT0)."),
        MEAN: tr("Average income or consumption."),
        GAP: tr("The mean shortfall from the line, as a share of it. Those above it count as 0 (FGT1)."),
        "severity": tr("The mean of the squared shortfalls, so the poorest count most (FGT2)."),
        "gini": tr("Inequality, from 0 (all equal) to 100."),
        "qsr": tr("The richest fifth's total, divided by the poorest fifth's."),
        **{name: below.format(rank=100 * share) for name, share in QUANTILES.items()},
    }
