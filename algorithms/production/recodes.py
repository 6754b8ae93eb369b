"""An indicator's rows from a DHS recode, which names its own design."""

import re
from collections.abc import Sequence
from dataclasses import replace

import pandas as pd

from ..estimation.estimator import named
from ..estimation.inputs import Role
from ..messages import Notes, tr
from ..survey.dhs.cases import Blanks
from ..survey.dhs.indicator import IndicatorRequest, indicator_rows, kept_name
from ..survey.dhs.recode import DesignVariables, Recode, design_names, kind_of, read_design
from ..survey.direct import DirectEstimator
from ..tables.files.base import TableFile
from ..tables.numbered import spelt_out
from ..tables.table import find_field
from ..tables.times import ROUND, TIME
from ..work import SILENT
from .plan import blanks_of, period_years_of
from .sheet import SheetRow

REGION = "region"
# A recode finds these by itself, and knows where an indicator has a weight of its own.
_USUAL_WEIGHT, _USUAL_CLUSTER = re.compile(r"[hm]?v005", re.I), re.compile(r"[hm]?v0[02]1", re.I)
_PREFIXES = (("hv", "mv", "v"), ("sh", "sm", "s"))


def variable_in(file: TableFile, name: str | None) -> str | None:
    """What this recode calls a variable of another: the households' hv024 is the women's v024."""
    if name is None or (found := find_field(name, file.fields)):
        return name and found
    for prefixes in _PREFIXES if kind_of(file) else ():
        stems = (name[len(prefix) :] for prefix in prefixes if name.lower().startswith(prefix))
        for candidate in (prefix + stem for stem in stems for prefix in prefixes):
            if found := find_field(candidate, file.fields):
                return found
    return None


def cluster_in(file: TableFile) -> str | None:
    return variable_in(file, "v001") if kind_of(file) else None


def recode_rows(
    file: TableFile,
    files: Sequence[TableFile],
    row: SheetRow,
    wanted: DirectEstimator,
    missing: str | None,
    notes: Notes,
) -> tuple[pd.DataFrame, DirectEstimator]:
    """The rows, and the estimator under their names. The user's design fields stand in for the recode's own.

    ``file`` is the one of the ``files`` that has the design.
    For an id or a rule, the rows are its cases and have "value". For a field, they are those of the file.
    """
    design = wanted.design
    strata = [found for name in design.strata if (found := variable_in(file, name))]
    is_usual = _USUAL_WEIGHT.fullmatch(design.weight or ""), _USUAL_CLUSTER.fullmatch(design.cluster or "")
    chosen = DesignVariables(
        weight=None if is_usual[0] else variable_in(file, design.weight),
        cluster=None if is_usual[1] else variable_in(file, design.cluster),
        stratum=strata[0] if len(strata) == len(design.strata) == 1 else None,
        urban=variable_in(file, wanted.urban),
    )
    if lacking := [
        name for name in named(design.weight, design.cluster, *design.strata) if not variable_in(file, name)
    ]:
        text = tr("“{file}” lacks {fields}, so its own design is used for that.")
        notes.warn(text.format(file=file.name, fields=", ".join(lacking)))
    crossed = strata if len(strata) == len(design.strata) > 1 else []
    further = replace(
        wanted, outcomes=(), area=None, urban=None, design=replace(design, weight=None, cluster=None, strata=())
    )
    area = variable_in(file, wanted.area) or (variable_in(file, "v024") if wanted.area == REGION else None)
    keep = named(area, *crossed, *spelt_out(further.fields()[Role.SURVEY], file.fields))
    if row.field:
        recode = Recode.read(file, [], [*design_names(kind_of(file), chosen, ""), *map(str.lower, keep)], notes, SILENT)
        rows = read_design(recode, chosen, "", notes)
        rows = rows.assign(**{kept_name(name): file.read([name]).column(name) for name in keep})
    else:
        request = IndicatorRequest(
            row.id, None, row.rule, keep=keep, design=chosen, missing=missing, period_years=period_years_of(row)
        )
        definition = request.definition()
        if definition.weight:
            request = replace(request, design=replace(chosen, weight=None))
        among = row.among and (f"({definition.denominator}) and ({row.among})" if row.id else row.among)
        request = replace(request, denominator=among, blanks=blanks_of(row, Blanks.AUTOMATIC), keep_in_design=True)
        rows = indicator_rows(files, request, notes)
    own = tuple(map(kept_name, crossed)) or (("stratum",) if rows["stratum"].notna().any() else ())
    design = replace(design, weight="weight", cluster="psu" if "psu" in rows else "cluster", strata=own)
    return rows, replace(
        wanted,
        design=design,
        area=kept_name(area) if area else wanted.area,
        urban=wanted.urban and "urban",
        trials=wanted.trials and kept_name(wanted.trials),
        time=TIME if row.period_years else wanted.time and kept_name(wanted.time),
        round=ROUND if row.period_years else wanted.round and kept_name(wanted.round),
    )
