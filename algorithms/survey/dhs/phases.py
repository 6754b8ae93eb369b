"""The phase of the DHS Program that a recode belongs to, and what that changes about maternity questions.

DHS-8 asks them about pregnancies of the last three years, stillbirths included, and reports on two years.
Earlier phases ask about live births of the last five.
"""

import re
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ...messages import InputError, Notes, some_of, tr
from ...naming import parameter
from ...tables.files.base import TableFile
from ...work import Progress
from .catalogue import Definition, terms_in
from .evaluation import evaluate, variables_of
from .recode import Recode
from .syntax import Variable, parse

UNKNOWN, DHS_8 = 0, 8
_MONTHS_ASKED, _MONTHS_REPORTED = 36, 24
_SURVEY_CODES = ("v000", "mv000", "hv000")
_NEW_IN_DHS_8 = re.compile(r"m80(_\d+)?|h[13]2n[a-e](_\d+)?")
_MATERNITY = re.compile(r"\bm\d+[a-z]?(?:_\d)?\b")
_OUTCOMES, _LATEST_LIVE_BIRTH = Variable("m80_*?"), 1
_MONTHS_SINCE_BIRTH = parse("first(b19?, b19_01?, v008? - b3?, v008? - b3_01?)")
# So many of the oldest births, over so many months, are not all without an answer by chance.
_FEWEST_UNASKED, _FEWEST_MONTHS = 10, 3


def phase_of(file: TableFile, notes: Notes, progress: Progress) -> int:
    """From the survey's code, such as KE8, or else from variables that only DHS-8 has."""
    own = {name.lower(): name for name in file.fields}
    for name in filter(own.__contains__, _SURVEY_CODES):
        codes = file.read([own[name]], progress=progress).distinct(own[name])
        phases = {int(found[1]) for code in codes if (found := re.fullmatch(r"[A-Za-z]{2}(\d)", code))}
        if phases and min(phases) < DHS_8 <= max(phases):
            message = tr("“{file}” mixes DHS-8 with earlier surveys ({codes}), whose questions differ. Run each alone.")
            raise InputError(message.format(file=file.name, codes=some_of(codes)))
        if phases:
            text = tr("The survey is of phase DHS-{phase} ({variable} is {codes}).")
            notes.info(text.format(phase=max(phases), variable=name, codes=some_of(codes)))
            if max(phases) > DHS_8:
                notes.warn(tr("The definitions go up to DHS-8. Check the rule against this survey's questionnaire."))
            return max(phases)
    if new := list(filter(_NEW_IN_DHS_8.fullmatch, own)):
        notes.info(
            tr("The survey is assumed to be of phase DHS-8, because it has {names}.").format(names=some_of(new, 3))
        )
        return DHS_8
    return UNKNOWN


def for_phase(definition: Definition, phase: int, notes: Notes, *, period_is_given: bool) -> Definition:
    """The definition with a period that this phase's questions cover."""
    rules = [definition.denominator, definition.rule, *terms_in(definition.denominator, definition.rule).values()]
    text = " ".join(rules).lower()
    if phase == UNKNOWN and re.search(r"\bphase\b", text) and definition.file:
        notes.warn(tr("The file does not say its phase (v000), so the rule for surveys before DHS-8 is used."))
    if phase < DHS_8 or not (definition.period and definition.has_period and _MATERNITY.search(text)):
        return definition
    months = {"asked": _MONTHS_ASKED, "reported": _MONTHS_REPORTED, "months": int(definition.period)}
    if months["months"] <= _MONTHS_ASKED:
        return definition
    fact = tr("DHS-8 asks about births of the last {asked} months only, and its reports use {reported} months.")
    if period_is_given:
        raise InputError(fact.format(**months) + " " + _shorten(_MONTHS_ASKED))
    change = tr("So {id} covers {reported} months here, not {months}. Use the same period to compare surveys.")
    notes.warn(fact.format(**months) + " " + change.format(id=definition.id, **months))
    return replace(definition, period=str(_MONTHS_REPORTED))


def _shorten(months: int) -> str:
    return tr("Set {period} to {months} or less.").format(period=parameter("PERIOD"), months=months)


def further_variables(variables: Iterable[Variable]) -> list[Variable]:
    """What ``with_latest_live_birth`` and ``check_reach`` read besides these."""
    maternity = [name for variable in variables for name in _MATERNITY.findall(variable.text)]
    entries = [Variable(f"{name[:-1]}*?") for name in maternity if name.endswith("_1")]
    return [*variables_of(_MONTHS_SINCE_BIRTH), _OUTCOMES, *entries] if maternity else []


def with_latest_live_birth(recode: Recode, definition: Definition, notes: Notes) -> Recode:
    """In a women's file of DHS-8, entry 1 may be a stillbirth. Put the latest live birth's answers in its place."""
    outcomes = _OUTCOMES.among(recode.numbers)
    if not outcomes or "last_birth" not in terms_in(definition.denominator, definition.rule):
        return recode
    if "m80_" in f"{definition.denominator} {definition.rule}".lower():
        return recode  # the rule chooses for itself
    blank = np.full(recode.row_count, np.nan)
    is_latest = [recode.numbers[name] == _LATEST_LIVE_BIRTH for name in outcomes]
    entries = [name.removeprefix("m80") for name in outcomes]
    moved = {
        name: np.select(is_latest, [recode.numbers.get(name[:-2] + entry, blank) for entry in entries], np.nan)
        for name in recode.numbers
        if name.endswith("_1") and _MATERNITY.fullmatch(name)
    }
    notes.info(tr("Maternity answers are those of each woman's latest live birth (m80 = 1), not of a stillbirth."))
    return replace(recode, numbers=recode.numbers | moved)


def check_reach(
    recode: Recode, variables: Iterable[Variable], counted: np.ndarray, has_period: bool, notes: Notes
) -> None:
    """Births from before the time that the questions cover must not pass for "no", whatever the phase."""
    names = [name for each in variables for name in each.among(recode.numbers) if _MATERNITY.fullmatch(name)]
    if not names:
        return
    age = evaluate(_MONTHS_SINCE_BIRTH, recode.numbers, recode.row_count)
    answered = ~np.isnan([recode.numbers[name] for name in names]).all(axis=0) & ~np.isnan(age)
    if not answered.any():
        return
    reach = int(age[answered].max()) + 1
    unasked = counted & (age >= reach)
    if unasked.sum() < _FEWEST_UNASKED or len(np.unique(age[unasked])) < _FEWEST_MONTHS:
        return
    text = tr(
        "“{file}” has answers to {variables} only for births of the last {months} months. {count} cases are older."
    )
    text = text.format(file=recode.name, variables=some_of(names), months=reach, count=unasked.sum())
    if has_period:
        raise InputError(text + " " + _shorten(reach))
    notes.warn(text + " " + tr("Leave them out in {denominator}.").format(denominator=parameter("DENOMINATOR")))
