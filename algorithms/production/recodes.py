"""An indicator's rows from a file of DHS or MICS, which names its own design."""

from collections.abc import Sequence
from dataclasses import replace

import pandas as pd

from ..estimation.estimator import named
from ..estimation.inputs import Role
from ..messages import Notes, some_of, tr
from ..survey.dhs import catalogue
from ..survey.dhs.cases import Blanks
from ..survey.dhs.catalogue import Definition
from ..survey.dhs.indicator import IndicatorRequest, design_rows, indicator_rows, kept_name
from ..survey.dhs.programme import DHS, Needs, Programme
from ..survey.dhs.recode import DesignVariables
from ..survey.direct import DirectEstimator
from ..survey.mics import MICS
from ..tables.files.base import TableFile
from ..tables.numbered import spelt_out
from ..tables.table import find_field
from ..tables.times import ROUND, TIME
from ..tables.valuelist import ValueList
from ..work import SILENT
from .plan import blanks_of, period_years_of
from .sheet import SheetRow
from .surveyfile import SurveyFile

REGION = "region"
_PREFIXES = (("hv", "mv", "v"), ("sh", "sm", "s"))


def programme_of(file: TableFile, id: str | None = None) -> Programme | None:
    """That of an indicator's id, or else of the file; None for a field or a rule of any other survey."""
    own = next((each for each in (DHS, MICS) if each.kind_of(file)), None)
    if id is None:
        return own
    listing = (each for each in (DHS, MICS) if id.upper() in catalogue.definitions(each.name))
    return next(listing, own or DHS)


def variable_in(file: TableFile, name: str | None) -> str | None:
    """What this recode calls a variable of another: the households' hv024 is the women's v024."""
    if name is None or (found := find_field(name, file.fields)):
        return name and found
    for prefixes in _PREFIXES if DHS.kind_of(file) else ():
        stems = (name[len(prefix) :] for prefix in prefixes if name.lower().startswith(prefix))
        for candidate in (prefix + stem for stem in stems for prefix in prefixes):
            if found := find_field(candidate, file.fields):
                return found
    return None


def cluster_in(file: TableFile) -> str | None:
    programme = programme_of(file)
    return variable_in(file, programme.cluster) if programme else None


def completed(files: list[SurveyFile], survey: SurveyFile, row: SheetRow, programme: Programme) -> list[SurveyFile]:
    """With the survey itself, if the indicator joins it to these. The file that has the design comes first."""
    given = [programme.kind_of(file) for file in files]
    definition = catalogue.find(row.id, programme.name) if row.id else Definition(row.name, rule=row.rule or "")
    own = programme.kind_of(survey)
    needed = list(programme.kinds_for(definition, [own, *given]).values())
    if own in needed and own not in given and set(given) <= set(needed):
        files = [survey, *files]
    return sorted(files, key=lambda file: programme.kind_of(file) in ("AR", "bh"))


def recode_rows(
    files: Sequence[TableFile],
    programme: Programme,
    row: SheetRow,
    wanted: DirectEstimator,
    missing: str | None,
    notes: Notes,
) -> tuple[pd.DataFrame, DirectEstimator]:
    """The rows, and the estimator under their names. The user's design fields stand in for the file's own.

    For an id or a rule, the rows are its cases and have "value". For a field, their index is their place in the file.
    """
    file, design = files[0], wanted.design
    chosen, crossed = _chosen_design(file, programme, wanted, notes)
    others = replace(
        wanted, outcomes=(), area=None, urban=None, design=replace(design, weight=None, cluster=None, strata=())
    )
    area = variable_in(file, wanted.area) or (variable_in(file, programme.region) if wanted.area == REGION else None)
    keep = named(area, *crossed, *spelt_out(others.fields()[Role.SURVEY], file.fields))
    if row.field:
        needs = Needs(Definition(row.name), [], chosen, [name.lower() for name in keep], ValueList())
        rows = design_rows(programme.read([file], needs, notes, SILENT))
    else:
        request = IndicatorRequest(row.id, rule=row.rule, keep=keep, missing=missing, programme=programme)
        definition = request.definition()
        request = replace(
            request,
            denominator=row.among and (f"({definition.denominator}) and ({row.among})" if row.id else row.among),
            design=replace(chosen, weight=None) if definition.weight else chosen,
            blanks=blanks_of(row, Blanks.AUTOMATIC),
            period_years=period_years_of(row),
            keep_in_design=True,
        )
        rows = indicator_rows(files, request, notes)
    strata = tuple(map(kept_name, crossed)) or (("stratum",) if rows["stratum"].notna().any() else ())
    return rows, replace(
        wanted,
        design=replace(design, weight="weight", cluster="psu" if "psu" in rows else "cluster", strata=strata),
        area=kept_name(area) if area else wanted.area,
        urban=wanted.urban and "urban",
        trials=wanted.trials and kept_name(wanted.trials),
        time=TIME if row.period_years else wanted.time and kept_name(wanted.time),
        round=ROUND if row.period_years else wanted.round and kept_name(wanted.round),
    )


def _chosen_design(
    file: TableFile, programme: Programme, wanted: DirectEstimator, notes: Notes
) -> tuple[DesignVariables, list[str]]:
    """What the user chose and this file has; and the strata, if they are several variables to be crossed."""
    design = wanted.design
    weight, cluster = (
        None if programme.usual_design.fullmatch(name or "") else name for name in (design.weight, design.cluster)
    )
    cluster = cluster if cluster_in(file) else design.cluster
    if lacking := [name for name in named(weight, cluster, *design.strata) if not variable_in(file, name)]:
        text = tr("“{file}” lacks {fields}, so its own design is used for that.")
        notes.warn(text.format(file=file.name, fields=some_of(lacking)))
    strata = [] if set(lacking) & set(design.strata) else [str(variable_in(file, name)) for name in design.strata]
    chosen = DesignVariables(
        cluster=variable_in(file, cluster),
        stratum=strata[0] if len(strata) == 1 else None,
        weight=variable_in(file, weight),
        urban=variable_in(file, wanted.urban),
    )
    return chosen, strata if len(strata) > 1 else []
