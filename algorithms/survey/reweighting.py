"""New weights for a survey: trimmed, then calibrated, and the same done to each replicate weight."""

from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd
from scipy import sparse

from ..estimation.estimator import named
from ..estimation.inputs import Inputs, Role
from ..messages import InputError, Notes, some_of, tr, written
from ..naming import needs, parameter
from ..tables.table import Table, free_names
from ..work import SILENT, Progress
from .calibrated import Calibrated, household_means, read_households
from .calibration import CalibrationSolution, FactorFunction, inverse_of, solve, trimmed
from .coding import Coding, Kind
from .design import Design, DesignFields
from .margins import CATEGORY, Margins, require_margin_fields

CALIBRATED, TRIMMED = "weight_cal", "weight_trim"
FAR_FROM_POPULATION = 2  # times; such weights are relative, and are scaled to it first
WIDE_FACTORS = 5


@dataclass(frozen=True)
class Reweighting:
    design: DesignFields = DesignFields()  # noqa: RUF009 (frozen)
    function: FactorFunction = field(default_factory=FactorFunction)
    household: str | None = None
    trim_lower: float | None = None
    trim_upper: float | None = None
    outcomes: tuple[str, ...] = ()  # to estimate before and after
    coding: Coding = Coding()  # noqa: RUF009 (frozen)
    kind: Kind = Kind.AUTOMATIC

    @property
    def trims(self) -> bool:
        return self.trim_lower is not None or self.trim_upper is not None


@dataclass(frozen=True, eq=False)
class Reweighted:
    """``after`` is the design with the new weights. The two give errors only if outcomes are to be compared."""

    before: Design
    after: Design
    base: np.ndarray  # the weights that were calibrated: trimmed, and in the population's unit
    margins: Margins | None
    row_count: int  # of the survey, some of whose rows may have no place in the design
    trimmed: np.ndarray | None  # if calibration followed

    @property
    def factors(self) -> np.ndarray:
        """Of the rows that have a weight: those of the calibration or, without one, of the trimming."""
        used = self.before.weight > 0
        return self.after.weight[used] / (self.base if self.margins else self.before.weight)[used]

    def columns(self) -> pd.DataFrame:
        """The new fields, for every row of the survey."""
        found = {CALIBRATED: self.after.weight, **({} if self.trimmed is None else {TRIMMED: self.trimmed})}
        if replicates := self.after.replicates:
            found |= {f"{CALIBRATED}{number}": each for number, each in enumerate(replicates.weights, 1)}
        columns = pd.DataFrame(found, self.before.kept, copy=False)
        return columns if len(columns) == self.row_count else columns.reindex(range(self.row_count))


def reweight(request: Reweighting, data: Inputs, totals: Table | None, progress: Progress = SILENT) -> Reweighted:
    """``totals`` has the margins. Without it the weights are only trimmed."""
    if totals is None and not request.trims:
        text = tr("There is nothing to do. Give {margins} to calibrate the weights, or {upper} to trim them.")
        raise InputError(text.format(margins=parameter("MARGINS"), upper=parameter("TRIM_UPPER")))
    if totals is None and (request.household or request.function != FactorFunction()):
        raise needs("HOUSEHOLD" if request.household else "METHOD", "MARGINS")
    notes, known = data.notes, list(data.source(Role.SURVEY).field_names)
    on = [] if totals is None else require_margin_fields(totals, known, data.table(Role.SURVEY, known[:1]).name)
    survey = data.table(Role.SURVEY, named(*on, request.household, *request.outcomes, *request.design.names))
    before = Design.read(survey, replace(request.design, calibration=None), notes)
    progress(0.2)
    base = _trim(before, request, notes) if request.trims else before.weight
    if totals is None:
        found = Reweighted(before, _rescaled(before, base), base, None, len(survey), None)
    else:
        margins = Margins.read(totals, before.table, base > 0, notes)
        start = _rescaled(before, base * _expansion(base, margins, notes))
        household = read_households(before.table, request.household) if request.household else None
        calibrator = _Calibrator(margins, household, request.function)
        after = calibrator.calibrate(start, bool(request.outcomes), progress.part(0.3, 1))
        found = Reweighted(before, after, start.weight, margins, len(survey), base if request.trims else None)
        _warn_of_factors(found.factors, notes)
    notes.info(_advice(found, request, known))
    return found


def _trim(design: Design, request: Reweighting, notes: Notes) -> np.ndarray:
    weight = trimmed(design.weight, request.trim_lower, request.trim_upper)
    text = tr("Trimming left {low} weights at the lower limit and {high} at the upper. Their sum is unchanged.")
    at_lower = (weight == request.trim_lower) & (weight > 0)
    notes.info(text.format(low=at_lower.sum(), high=(weight == request.trim_upper).sum()))
    return weight


def _rescaled(design: Design, weight: np.ndarray) -> Design:
    """With other weights, taken as given: the replicates keep their factors."""
    if not (replicates := design.replicates) or np.array_equal(weight, design.weight):
        return replace(design, weight=weight)
    weights = replicates.weights * (weight / np.where(design.weight > 0, design.weight, 1))
    return replace(design, weight=weight, method=replace(replicates, weight=weight, weights=weights))


def _expansion(weight: np.ndarray, margins: Margins, notes: Notes) -> float:
    times = (margins.population or weight.sum()) / weight.sum()
    if 1 / FAR_FROM_POPULATION < times < FAR_FROM_POPULATION:
        return 1.0
    text = tr(
        "The weights add up to {own:.7g}, and the margins to {population:.7g}. The weights were first scaled to the "
        "margins, as relative weights must be. Otherwise, check that both count the same people."
    )
    notes.warn(text.format(own=weight.sum(), population=margins.population))
    return float(times)


class _Calibrator:
    """Its units, each of which gets one factor, are the margins' cells or else the households."""

    def __init__(self, margins: Margins, household: np.ndarray | None, function: FactorFunction) -> None:
        self._margins, self._household, self._function = margins, household, function
        self._unit = margins.cell if household is None else household
        self._counts = np.flatnonzero(margins.listed[CATEGORY].notna())
        self._of_rows = None if household is None else margins.columns[margins.cell]

    def calibrate(self, design: Design, with_errors: bool, progress: Progress) -> Design:
        full = self._solve(design.weight, progress)
        weight = design.weight * full.factor[self._unit]
        if not (replicates := design.replicates):
            if not with_errors:
                return replace(design, weight=weight)
            columns = self._columns(design.weight)[self._unit]
            method = Calibrated(columns, design.weight, weight, *design.quadratic_form())
            return replace(design, weight=weight, method=method)
        slope = np.bincount(self._unit, design.weight) * self._function.slope(full.factor)
        full = replace(full, inverse=inverse_of(self._columns(design.weight), slope))
        # The old replicates fill much of the memory, and are needed again only for errors.
        weights = np.empty_like(replicates.weights) if with_errors else replicates.weights
        for place, own in enumerate(replicates.weights):
            try:
                weights[place] = own * self._solve(own, progress.step(place, len(weights)), full).factor[self._unit]
            except InputError as error:
                text = tr("Replicate weight {number} can't be calibrated.").format(number=place + 1)
                raise InputError(f"{text} {error}") from None
        return replace(design, weight=weight, method=replace(replicates, weight=weight, weights=weights))

    def _columns(self, weight: np.ndarray) -> sparse.csr_matrix:
        if self._household is None:
            return self._margins.columns
        return household_means(self._of_rows, self._household, weight)

    def _solve(
        self, weight: np.ndarray, progress: Progress, start: CalibrationSolution | None = None
    ) -> CalibrationSolution:
        columns, of_units = self._columns(weight), np.bincount(self._unit, weight)
        if start is None:
            self._require_within_bounds(columns.T @ of_units)
        found = solve(columns, of_units, self._margins.totals, self._function, progress, start)
        if found.is_met:
            return found
        self._require_within_bounds(columns.T @ of_units)
        misfit = np.nan_to_num(np.abs(found.misfit), nan=1)
        worst = np.argsort(-misfit, kind="stable")[: (misfit > misfit.max() / 10).sum()]
        text = tr("No weights match all the totals of “{table}”. The largest differences are in: {names}.")
        text = text.format(table=self._margins.name, names=some_of(self._margins.names(worst)))
        if self._function.upper is not None:
            text += " " + self._advice_on_bounds()
        raise InputError(text + " " + tr("Check that the margins agree with each other, or merge small categories."))

    def _require_within_bounds(self, sums: np.ndarray) -> None:
        """A category's factors must average its total over its sum of weights."""
        margins, (low, high) = self._margins, self._function.bounds
        counts = self._counts
        if len(empty := counts[sums[counts] == 0]):
            text = tr("It gives these categories no weight: {names}. Merge each with a similar one in both tables.")
            raise InputError(text.format(names=some_of(margins.names(empty))))
        needed = margins.totals[counts] / sums[counts]
        if (outside := (needed < low) | (needed > high)).any():
            pairs = zip(margins.names(counts[outside]), needed[outside], strict=True)
            names = some_of(f"{name} ({written(factor, '.3g')})" for name, factor in pairs)
            text = tr(
                "Factors from {low:g} to {high:g} are not enough to match the totals. On average, these categories "
                "need: {names}."
            )
            raise InputError(text.format(low=low, high=high, names=names) + " " + self._advice_on_bounds())

    @staticmethod
    def _advice_on_bounds() -> str:
        return tr("Widen {lower} and {upper}.").format(lower=parameter("LOWER_BOUND"), upper=parameter("UPPER_BOUND"))


def _warn_of_factors(factors: np.ndarray, notes: Notes) -> None:
    advice = tr("Merge small categories, or choose the logit method with bounds.")
    if (factors < 0).any():
        text = tr("{count} of the new weights are negative, and the estimators will refuse them.")
        notes.warn(text.format(count=(factors < 0).sum()) + " " + advice)
    elif factors.max() > WIDE_FACTORS or factors.min() < 1 / WIDE_FACTORS:
        text = tr("Some weights were multiplied by as little as {low:.2g} or as much as {high:.3g}.")
        notes.warn(text.format(low=factors.min(), high=factors.max()) + " " + advice)


def _advice(found: Reweighted, request: Reweighting, known: list[str]) -> str:
    """The design with which to estimate."""
    settings: dict[str, str | None] = {"WEIGHT": CALIBRATED}
    if found.after.replicates:
        settings["REPLICATE_PREFIX"] = CALIBRATED
    elif found.margins and found.margins.fields:
        weight = request.design.weight
        base = TRIMMED if request.trims else free_names(known, [CALIBRATED]).get(weight or "", weight)
        settings |= {"CALIBRATED_ON": ";".join(found.margins.fields), "BASE_WEIGHT": base}
        settings["HOUSEHOLD"] = request.household
    listed = ", ".join(f"{parameter(name)} = {value}" for name, value in settings.items() if value)
    text = tr("To estimate with the new weights, set: {settings}.").format(settings=listed)
    if request.design.replication and request.design.replication.factors:
        text += " " + tr("The new replicate weights are full weights, not factors.")
    return text
