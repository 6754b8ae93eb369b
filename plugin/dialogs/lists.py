"""The lists from which text parameters can be picked. They are read from the dialog's other inputs when asked for."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial

from ...algorithms.messages import InputError, tr
from ...algorithms.results.fit import Fit, Indicator
from ...algorithms.results.fitfile import load_fit
from ...algorithms.survey import poverty
from ...algorithms.survey.dhs import catalogue
from ...algorithms.survey.dhs.programme import DHS, Programme
from ...algorithms.survey.mics import MICS
from ...algorithms.tables.files.base import TableFile
from ...algorithms.tables.files.opening import open_table
from ...algorithms.tables.times import time_key
from ..layers.labels import field_labels
from ..tools.job import Job
from ..tools.outputs import Destination
from ..tools.parameters import Parameter
from .picker import Option


@dataclass(frozen=True)
class PickList:
    options: Callable[[Job], Iterable[Option]]
    several: bool = False  # with commas between


def listing_for(name: str, tool: str, parameters: Iterable[Parameter]) -> PickList | None:
    inputs = {each.name for each in parameters if not isinstance(each, Destination)}
    has_fit = bool(inputs & {"FIT", "FITS"})
    fits = ("OTHER_FIT", "FIT") if name.startswith("OTHER_") else ("FIT", "FITS")
    rules = (
        (name == "INDICATOR" and tool == "dhsindicator", PickList(partial(_catalogue, DHS))),
        (name == "INDICATOR" and tool == "micsindicator", PickList(partial(_catalogue, MICS))),
        (name in ("INDICATOR", "OTHER_INDICATOR") and has_fit, PickList(partial(_indicators, fits))),
        (name in ("SUBGROUP", "OTHER_SUBGROUP") and has_fit, PickList(partial(_groups, fits))),
        (name.endswith("_TIME") and has_fit, PickList(partial(_times, fits))),
        (name == "BAND" and has_fit, PickList(lambda job: map(Option, _fit(job, fits).group_fields))),
        (name in ("INDICATOR", "DIRECT_INDICATOR") and "DIRECT" in inputs, PickList(_direct_indicators)),
        (name == "INDICATOR" and "POVERTY_LINE" in inputs, PickList(lambda _job: map(_of, poverty.INDICATORS))),
        (name.startswith("CENSUS_") and "CENSUS" in inputs, PickList(_census_fields)),
        (name == "GROUP" and "CENSUS" in inputs, PickList(_census_fields, several=True)),
        (name in ("FIELDS", "TEXT_FIELDS") and "FILE" in inputs, PickList(_file_fields, several=True)),
        (name.endswith("_VARIABLE") and "FILE" in inputs, PickList(_file_fields)),
    )
    return next((listing for applies, listing in rules if applies), None)


def _first_given(job: Job, names: tuple[str, ...]) -> str:
    for name in names:
        if job.given(name):
            return name
    label = next(job.label(name) for name in names if job.declares(name))
    raise InputError(tr("Choose “{parameter}” first. The list is read from it.").format(parameter=label))


def _fit(job: Job, names: tuple[str, ...]) -> Fit:
    value = job[_first_given(job, names)]
    return load_fit(value[0] if isinstance(value, list) else value)


def _of(indicator: Indicator) -> Option:
    return Option(indicator.name, indicator.label or "")


def _indicators(fits: tuple[str, ...], job: Job) -> Iterable[Option]:
    return map(_of, _fit(job, fits).indicators)


def _groups(fits: tuple[str, ...], job: Job) -> Iterable[Option]:
    fit = _fit(job, fits)
    fields = [name for name in fit.group_fields if name != fit.time_field]
    return (Option(f"{name}={value}") for name in fields for value in fit.rows[name].dropna().unique())


def _times(fits: tuple[str, ...], job: Job) -> Iterable[Option]:
    return (Option(time_key(time)) for time in _fit(job, fits).times)


def _direct_indicators(job: Job) -> Iterable[Option]:
    source = job.source(_first_given(job, ("DIRECT",)))
    has_field = source.fields.lookupField("indicator") >= 0
    return map(Option, source.table(["indicator"]).distinct("indicator") if has_field else [])


def _file(job: Job) -> TableFile:
    part, encoding = (job[name] if job.declares(name) else None for name in ("PART", "ENCODING"))
    return open_table(job[_first_given(job, ("FILE",))], part=part, encoding=encoding)


def _fields_of(file: TableFile) -> Iterable[Option]:
    return (Option(name, file.labels.get(name, "")) for name in file.fields)


def _file_fields(job: Job) -> Iterable[Option]:
    return _fields_of(_file(job))


def _census_fields(job: Job) -> Iterable[Option]:
    if _first_given(job, ("CENSUS", "CENSUS_FILE")) == "CENSUS_FILE":
        return _fields_of(open_table(job["CENSUS_FILE"]))
    return (Option(*pair) for pair in field_labels(job.source("CENSUS").fields).items())


def _catalogue(programme: Programme, job: Job) -> Iterable[Option]:
    """The indicators of the chosen kind of file; all, until one is chosen."""
    kind = programme.kind_of(_file(job)) if job.given("FILE") else ""
    for each in catalogue.for_recode(kind, programme.name):
        files = "" if kind else " — " + ", ".join(map(programme.file_name, each.file.split("+")))
        yield Option(each.id, each.description + files)
