"""What a production asks of all its indicators, and what a row of the sheet changes about that."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TypeVar

from .. import ranges
from ..assessment.guided import GuidedChoice
from ..bayes.estimators.timemodel import TimeModel
from ..messages import InputError, Notes, tr
from ..results.breaks import as_shares, read_breaks
from ..results.fit import Better, Indicator
from ..survey.coding import Coding, Kind
from ..survey.dhs.cases import Blanks
from ..tables.areas import Areas
from ..tables.table import find_field, require_field
from .sheet import SheetRow, plain

Meaning = TypeVar("Meaning")

# In the four languages, as ``plain`` writes them.
_BETTER = {
    Better.HIGHER: "higher|high|more|up|pluseleve|plushaut|haut|masalto|alto|mayor|maisalto|maior",
    Better.LOWER: "lower|low|less|down|plusbas|plusfaible|bas|masbajo|bajo|menor|maisbaixo|baixo",
    None: "neither|none|na|",
}
_KINDS = {Kind.AUTOMATIC: "automatic", Kind.SHARE: "share", Kind.RATE: "rate|ratio", Kind.AMOUNT: "amount"}
_BLANKS = {Blanks.AUTOMATIC: "automatic", Blanks.NO: "no", Blanks.LEAVE_OUT: "leaveout"}
_NO_COVARIATES = ("none", "aucune", "ninguna", "nenhuma", "")


@dataclass(frozen=True)
class Plan:
    """``choice`` names no outcome. Its trials, coding and covariates serve the rows that give none."""

    choice: GuidedChoice
    parent: str | None = None
    benchmark: bool = False
    min_cases: int = 0
    confirmed: bool = False
    label: str | None = None  # goes before each indicator's own
    unit: str | None = None  # of the amounts that have none
    breaks: tuple[float, ...] = ()

    def choice_for(self, row: SheetRow, areas: Areas | None, notes: Notes) -> GuidedChoice:
        shared, model = self.choice.survey, self.choice.model
        if row.field:
            coding = Coding(row.yes or shared.coding.yes, row.missing or shared.coding.missing)
            kind, trials = shared.kind, row.trials or shared.trials
        else:  # its rule has dealt with the missing codes
            coding, kind, trials = Coding(row.yes), Kind.AUTOMATIC, row.trials
        kind = _meaning("kind", row.kind, _KINDS) if row.kind else kind
        survey = replace(shared, outcomes=(row.name,), trials=trials, coding=coding, kind=kind)
        if areas is None:
            if row.covariates or row.population:
                notes.warn(tr("Without areas, the sheet's covariates and populations are not used."))
            return replace(self.choice, survey=survey)
        if not (shared.time or row.period_years):  # then the further times are for other rows
            model = replace(model, over_time=TimeModel())
        if row.covariates:
            own = _fields_in(row.covariates, areas)
            chosen = {"categories": model.categories, "splines": model.splines, "varying_slopes": model.varying_slopes}
            kept = {key: tuple(name for name in names if name in own) for key, names in chosen.items()}
            model = replace(model, covariates=own, **kept)  # type: ignore[arg-type]
        population = str(areas.table.column(row.population).name) if row.population else self.choice.population
        return replace(self.choice, survey=survey, model=model, population=population)

    def described(self, found: Indicator, row: SheetRow, label: str | None, notes: Notes) -> Indicator:
        """``label`` is that of the survey's file, or the title of a definition."""
        label, breaks = row.label or label, read_breaks(row.breaks) or self.breaks
        target = _target_of(row)
        if found.is_share and target is not None and not 0 <= target <= 1:
            if not 1 < target <= 100:
                raise InputError(tr("The target {target} is not a share. Write 0.3 or 30%.").format(target=row.target))
            notes.warn(tr("The target is read as a percentage, since a share is at most 1."))
            target = float(f"{target / 100:.12g}")
        # The areas' one population can't be that of every subgroup.
        is_of_some = bool(row.among or row.id or row.trials or row.file) and not row.population
        return replace(
            found,
            label=f"{self.label}: {label or row.name}" if self.label else label,
            unit=row.unit or (None if found.is_share else self.unit),
            better=_better_of(row) or found.better,
            target=target,
            breaks=as_shares(breaks, notes) if found.is_share else breaks,
            is_headcount=found.is_headcount and not is_of_some,
        )


def require_readable(row: SheetRow) -> None:
    """Refuse a slip in the cells that describe an indicator now, and not after its fit."""
    row.require_sound()
    _better_of(row), _target_of(row), read_breaks(row.breaks), blanks_of(row, Blanks.AUTOMATIC), period_years_of(row)


def period_years_of(row: SheetRow) -> int | None:
    text = (row.period_years or "").removesuffix(".0")
    shortest, longest = ranges.PERIOD_YEARS["minimum"], ranges.PERIOD_YEARS["maximum"]
    if text and not (text.isdecimal() and shortest <= int(text) <= longest and not row.field):
        message = tr("“period_years” takes a whole number from {shortest} to {longest}, for fertility or mortality.")
        raise InputError(message.format(shortest=shortest, longest=longest))
    return int(text) if text else None


def blanks_of(row: SheetRow, default: Blanks) -> Blanks:
    return _meaning("blanks", row.blanks, _BLANKS) if row.blanks else default


def _better_of(row: SheetRow) -> Better | None:
    return _meaning("better", re.sub(r"(?i)is better$", "", row.better or ""), _BETTER)


def _target_of(row: SheetRow) -> float | None:
    try:
        numbers = read_breaks(row.target)
    except InputError:
        numbers = ()
    if row.target and len(numbers) != 1:
        message = tr("“{text}” can't be read as a target. Give one number, such as 0.3 or 30%.")
        raise InputError(message.format(text=row.target))
    return numbers[0] if numbers else None


def _meaning(column: str, text: str, words: Mapping[Meaning, str]) -> Meaning:
    for meaning, spellings in words.items():
        if plain(text) in spellings.split("|"):
            return meaning
    known = ", ".join(str(getattr(meaning, "value", "")).replace("_", " ") for meaning in words if meaning)
    message = tr("Under “{column}”, “{text}” is not understood. Write one of: {words}.")
    raise InputError(message.format(column=column, text=text, words=known))


def _fields_in(text: str, areas: Areas) -> tuple[str, ...]:
    known = [str(name) for name in areas.table.frame.columns]
    if plain(text) in _NO_COVARIATES and not find_field(text, known):
        return ()
    entries = filter(None, map(str.strip, re.split("[,;+]", text)))
    names = (name for entry in entries for name in ([entry] if find_field(entry, known) else entry.split()))
    return tuple(dict.fromkeys(require_field(name, known, areas.table.name) for name in names))
