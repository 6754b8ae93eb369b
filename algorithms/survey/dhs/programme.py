"""What a programme of surveys has of its own: its kinds of file, and the names of their design."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar

import pandas as pd

from ...messages import Notes
from ...tables.files.base import TableFile
from ...tables.table import require_field
from ...tables.valuelist import ValueList
from ...work import Progress
from . import catalogue, phases, rates
from .catalogue import Definition
from .recode import HIV, DesignVariables, Recode, design_names, kind_of, read_design, read_hiv_tests, recode_name
from .syntax import Variable


@dataclass(frozen=True)
class Needs:
    """What is to be read of a survey's files. ``keep`` has lower-case names."""

    definition: Definition
    variables: Sequence[Variable]
    design: DesignVariables
    keep: Sequence[str]
    missing: ValueList


@dataclass(frozen=True, eq=False)
class Reading:
    """All have the same rows, under their positions in the file. Rates find their variables under DHS's names."""

    recode: Recode
    design: pd.DataFrame
    kept: dict[str, pd.Series]

    @classmethod
    def of(cls, recode: Recode, design: pd.DataFrame, sources: dict[str, str]) -> "Reading":
        own = {name: require_field(source, list(recode.kept), recode.name) for name, source in sources.items()}
        return cls(recode, design, {name: recode.kept[source] for name, source in own.items()})


class Programme:
    """The DHS Program's. Another programme overrides what it does differently."""

    name: ClassVar[str] = catalogue.DHS
    cluster: ClassVar[str] = "v001"
    region: ClassVar[str] = "v024"
    # Names of weights and clusters that each file has its own version of, and finds by itself.
    usual_design: ClassVar[re.Pattern[str]] = re.compile(r"[hm]?v0(?:01|21|05)", re.IGNORECASE)

    def kind_of(self, file: TableFile) -> str:
        """Empty for a file of no kind that it knows."""
        return kind_of(file)

    def file_name(self, kind: str) -> str:
        return recode_name(kind)

    def kinds_for(self, definition: Definition, given: Sequence[str]) -> dict[str, str]:
        """The files that a definition needs, each with the kind that it passes for. None stands for any one file."""
        if definition.file:
            return {kind: "KR" if kind == "BR" else kind for kind in definition.file.split("+")}
        joined = {kind: kind for kind in given if kind in HIV.split("+")}
        return joined if "AR" in joined and len(joined) > 1 else {}

    def variables_of_rate(self, rate: str | None) -> list[Variable]:
        return rates.VARIABLES.get(rate or "", [])

    def phase_of(self, file: TableFile, definition: Definition, notes: Notes, progress: Progress) -> int:
        return phases.phase_of(file, notes, progress)

    def read(self, files: Sequence[TableFile], needs: Needs, notes: Notes, progress: Progress) -> Reading:
        kind, definition, variables = HIV if len(files) > 1 else kind_of(files[0]), needs.definition, needs.variables
        # Joined to their tests, men go under the women's names.
        if kind == HIV:
            names = {role: name and _as_womens(name) for role, name in vars(needs.design).items()}
            needs = replace(needs, design=DesignVariables(**names))
        sources = {name: _as_womens(name) if kind == HIV else name for name in needs.keep}
        keep = [*design_names(kind, needs.design, definition.weight), *sources.values()]
        if kind == HIV:
            recode = read_hiv_tests(files, variables, keep, notes, progress)
        else:
            further = phases.further_variables(variables) if kind else []
            recode = Recode.read(files[0], [*variables, *further], keep, notes, progress, missing=needs.missing)
        recode.require(variables)
        recode = phases.with_latest_live_birth(recode, definition, notes)
        return Reading.of(recode, read_design(recode, needs.design, definition.weight, notes), sources)


DHS = Programme()


def _as_womens(name: str) -> str:
    return re.sub("^mv", "v", name.lower())
