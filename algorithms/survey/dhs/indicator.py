"""From a survey file and a definition to the rows that the estimators take."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...messages import InputError, Notes, some_of, tr
from ...naming import parameter
from ...results.bands import Bands
from ...tables.files.base import TableFile
from ...tables.files.labels import TITLE_FIELD
from ...tables.times import ROUND, TIME
from ...tables.valuelist import ValueList
from ...work import SILENT, Progress
from . import catalogue, periods, phases, rates
from .cases import Blanks, counted_rows, values_of_cases
from .catalogue import Definition
from .evaluation import variables_of
from .programme import DHS, Needs, Programme, Reading
from .recode import DesignVariables, Recode
from .special_codes import SpecialCodes
from .syntax import Node, Variable, parse

_OWN_FIELDS = ("cluster", "stratum", "weight", "urban", "region", "psu", "band", "value", "trials", TITLE_FIELD)
_Part = tuple[pd.DataFrame, dict[str, object]]  # the rows of one period, and the fields that name it


@dataclass(frozen=True)
class IndicatorRequest:
    """An id or words to look up, a rule of one's own, or both: then the rule edits the definition."""

    indicator: str | None = None
    denominator: str | None = None
    rule: str | None = None
    period: int | None = None
    keep: tuple[str, ...] = ()
    design: DesignVariables = DesignVariables()  # noqa: RUF009 (frozen)
    blanks: Blanks = Blanks.AUTOMATIC
    whole_counts: bool = False
    missing: str | None = None  # a ``ValueList``
    keep_in_design: bool = False  # whether a cluster without cases has the kept variables too
    period_years: int | None = None  # for a rate: the length of its calendar periods
    programme: Programme = DHS

    def definition(self) -> Definition:
        if not (self.indicator or self.rule):
            message = tr("Name an indicator, such as CN_NUTS_C_HA2 or “stunted”, or write a rule.")
            raise InputError(message if self.programme is DHS else message.replace("CN_NUTS_C_HA2", "MICS_STUNTING"))
        found = catalogue.find(self.indicator, self.programme.name) if self.indicator else Definition("value")
        edits = {"denominator": self.denominator, "rule": self.rule, "period": self.period and str(self.period)}
        edited = replace(found, **{name: str(value) for name, value in edits.items() if value})
        if self.period and not edited.has_period:
            message = tr("The rule “{rule}” has no period to set. Leave the period empty, or use “period” in a rule.")
            raise InputError(message.format(rule=edited.rule))
        return found if edited == found else replace(edited, status="own")


def indicator_rows(
    files: Sequence[TableFile], request: IndicatorRequest, notes: Notes, progress: Progress = SILENT
) -> pd.DataFrame:
    """A row per case, or per cluster and band. A cluster without cases gets one empty row, to stay in the design."""
    definition, programme = request.definition(), request.programme
    files = _used_files(definition, files, programme, notes)
    phase = max(programme.phase_of(file, definition, notes, progress.part(0, 0)) for file in files)
    definition = phases.for_phase(definition, phase, notes, period_is_given=bool(request.period))
    if request.period_years:
        definition = periods.by_period(definition, keeps_rule=bool(request.rule), reach=request.period)
    _describe(definition, programme, notes, by_period=bool(request.period_years))
    period = int(definition.period) if definition.period else None
    # Another survey may have variables of its own called age or urban.
    taken = {name.lower() for file in files for name in file.fields} if not definition.file else set()
    terms = {name: node for name, node in catalogue.terms(period, phase, programme.name).items() if name not in taken}
    cases = parse(definition.denominator, terms)
    rule = 0.0 if definition.rate else parse(definition.rule, terms)
    variables = [*variables_of(cases), *variables_of(rule), *programme.variables_of_rate(definition.rate)]

    listed, standard = ValueList.parse(request.missing), catalogue.standard_of(definition.id) or Definition("")
    needs = Needs(definition, variables, request.design, [name.lower() for name in request.keep], listed)
    reading = programme.read(files, needs, notes, progress)
    recode, design = reading.recode, design_rows(reading)

    counted = counted_rows(SpecialCodes(recode, cases, definition.denominator == standard.denominator, listed, notes))
    if listed and not any(
        listed.matches(pd.Series(recode.numbers[name]), recode.labels.get(name)).any() for name in recode.numbers
    ):
        text = tr("No variable of the rules holds a value that is listed in {missing}: {values}.")
        notes.warn(text.format(missing=parameter("MISSING"), values=some_of(listed.items)))
    parts: list[_Part]
    if not definition.rate:
        if definition.file == "BR" and period and {"v008", "b3"} <= set(recode.numbers):
            rates.require_births(recode, period)
        phases.check_reach(recode, variables_of(rule), counted, bool(period) and definition.has_period, notes)
        codes = SpecialCodes(recode, rule, definition.rule == standard.rule, listed, notes)
        values = values_of_cases(counted, codes, request.blanks, notes)
        parts = [(design.assign(value=values, trials=1.0)[~np.isnan(values)], {})]
    else:
        parts = _rows_of_rate(recode, definition, request, design, counted, notes)
    if all(rows.empty for rows, _ in parts):
        message = tr("No row of “{file}” meets the rule “{rule}”. This survey may not have asked it.")
        raise InputError(message.format(file=recode.name, rule=definition.denominator))
    of_clusters = design if request.keep_in_design else reading.design
    whole = []
    for rows, when in parts:
        if not rows.empty:
            whole.append(_with_empty_clusters(rows, of_clusters, notes).assign(**when))
            estimate, count = national_figures(rows)
            text = tr("National estimate: {estimate:.4g}. Unweighted cases, or exposure: {cases:.0f}.")
            notes.info((f"{when['period']}: " if when else "") + text.format(estimate=estimate, cases=count))
    # A field, since a CSV file has nowhere else to keep a title.
    return pd.concat(whole, ignore_index=True).assign(**{TITLE_FIELD: _title(definition, rule, files)})


def design_rows(reading: Reading) -> pd.DataFrame:
    """The design of every row, and the variables that were kept."""
    return reading.design.assign(**{kept_name(name): column for name, column in reading.kept.items()})


def kept_name(variable: str) -> str:
    """What the rows call a variable that is kept."""
    return f"in_{variable.lower()}" if variable.lower() in _OWN_FIELDS else variable.lower()


def _title(definition: Definition, rule: Node, files: Sequence[TableFile]) -> str:
    """A rule that is just one variable goes by that variable's label."""
    if definition.description:
        return definition.title
    labels = {Variable(name.lower()): label for file in files for name, label in file.labels.items()}
    return (isinstance(rule, Variable) and labels.get(rule)) or some_of([definition.title])


def _describe(definition: Definition, programme: Programme, notes: Notes, *, by_period: bool) -> None:
    if definition.description:
        notes.info(f"{definition.id}: {definition.title}.")
    text = tr("Cases: {denominator}. Value: {rule}.").format(**vars(definition))
    meanings = catalogue.terms_in(definition.denominator, definition.rule, programme=programme.name)
    notes.info(" ".join([text, *(f"“{name}”: {rule}." for name, rule in meanings.items())]))
    if definition.period and definition.has_period and not by_period:
        notes.info(tr("The period is the {months} months before the interview.").format(months=definition.period))
    status = tr("Status of this definition: {status}.").format(status=definition.status_in_words())
    compare = tr("Compare the national figure with the survey's report.")
    (notes.warn if definition.status in ("not_run", "unchecked") else notes.info)(f"{status} {compare}")
    if definition.caveat:
        notes.warn(definition.caveat + ".")


def _used_files(
    definition: Definition, files: Sequence[TableFile], programme: Programme, notes: Notes
) -> list[TableFile]:
    used = _files_for(definition, files, programme)
    for file in files:
        if not any(file is each for each in used):
            text = tr(
                "“{file}” was not used: the rows come only from {used}. Files are joined only for HIV, "
                "and then one of each kind that is needed. Leave it out, or read it on its own."
            )
            if programme is not DHS:
                text = tr("“{file}” was not used: the rows come only from {used}. Files are joined only for fertility.")
            notes.warn(text.format(file=file.name, used=some_of(f"“{each.name}”" for each in used)))
    return used


def _files_for(definition: Definition, files: Sequence[TableFile], programme: Programme) -> list[TableFile]:
    """Refuse the wrong recode, which may well have the variables but has other rows."""
    kinds, chosen = [programme.kind_of(file) for file in files], []
    for wanted, same_rows in programme.kinds_for(definition, kinds).items():
        if same_rows not in kinds:
            terms = catalogue.terms(0, programme=programme.name)
            needed = programme.variables_of_rate(definition.rate) or variables_of(parse(definition.rule, terms))
            given = (f"“{file.name}”: {programme.file_name(kind)}" for file, kind in zip(files, kinds, strict=True))
            message = tr("{id} is made from {variables}, and needs {wanted}. What was given is {given}.")
            names = some_of(variable.text.removesuffix("?") for variable in needed)
            details = {"variables": names, "wanted": programme.file_name(wanted), "given": some_of(given)}
            raise InputError(message.format(id=definition.id, **details))
        chosen.append(files[kinds.index(same_rows)])
    return chosen or list(files[:1])


def _rows_of_rate(
    recode: Recode,
    definition: Definition,
    request: IndicatorRequest,
    design: pd.DataFrame,
    counted: np.ndarray,
    notes: Notes,
) -> list[_Part]:
    if not definition.period:
        raise InputError(tr("A rate needs the period that it covers. Give it in months."))
    rule, months = definition.rule, int(definition.period)
    if not request.period_years:
        return [(_by_band(design, counted, rates.bands_of(recode, rule, months, request.whole_counts, notes)), {})]
    chosen, survey = periods.periods_of(recode, request.period_years, months, notes), periods.survey_year(recode)
    design = design.rename(columns={name: f"in_{name}" for name in (TIME, "period", ROUND)})
    return [
        (_by_band(design, counted, bands), {TIME: each.time, "period": each.label, ROUND: survey})
        for each, bands in zip(chosen, periods.bands_by_period(recode, rule, chosen, notes), strict=True)
    ]


def _by_band(design: pd.DataFrame, counted: np.ndarray, bands: Iterable[rates.Band]) -> pd.DataFrame:
    group = design.groupby(list(design), dropna=False, sort=False).ngroup().to_numpy()
    first = design.iloc[np.unique(group, return_index=True)[1]]
    parts = []
    for label, events, exposure in bands:
        value, trials = (np.bincount(group, np.nan_to_num(counted * each)) for each in (events, exposure))
        parts.append(first.assign(band=label, value=value, trials=trials)[(value > 0) | (trials > 0)])
    return pd.concat(parts).sort_index(kind="stable")


def _with_empty_clusters(rows: pd.DataFrame, design: pd.DataFrame, notes: Notes) -> pd.DataFrame:
    # Cluster numbers may restart in each stratum.
    unit = design.groupby(["stratum", "cluster"], dropna=False, sort=False).ngroup()
    empty = design[~unit.isin(unit.loc[rows.index]) & design["weight"].notna()]
    # Someone outside a subsample has no weight in it, so the cluster's row is one that has.
    empty = empty.sort_values("weight", ascending=False, kind="stable").drop_duplicates(["stratum", "cluster"])
    if len(empty):
        text = tr("{count} clusters have no case. Each keeps one row without a value, so that errors are correct.")
        notes.info(text.format(count=len(empty)))
        rows = pd.concat([rows, empty])
    rows = rows.reset_index(drop=True)
    codes = [name for name in rows if name not in ("weight", "value", "trials")]
    return rows.assign(**{name: rows[name].convert_dtypes(convert_string=False) for name in codes})


def national_figures(rows: pd.DataFrame) -> tuple[float, float]:
    """The weighted estimate, over all bands if there are several, and the unweighted cases: to check a report by.

    Of several periods it takes the last.
    """
    counted = rows[rows["value"].notna()]
    if {TIME, "period", "band"} <= set(rows):
        counted = counted[counted[TIME] == counted[TIME].max()]
    sums = counted[["value", "trials"]].mul(counted["weight"], axis=0)
    sums = sums.groupby(counted["band"] if "band" in counted else np.full(len(counted), "")).sum()
    rate, cases = sums["value"] / sums["trials"], float(counted["trials"].sum())
    if len(rate) == 1:
        return float(rate.item()), cases
    bands = Bands.of(list(rate.index))
    return float(bands.combine(rate[list(bands.labels)].to_numpy())), cases
