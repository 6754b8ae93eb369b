"""What an auditor needs to repeat a run: the versions, the choices and the checksums of the inputs."""

import platform
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from importlib import import_module
from pathlib import Path
from typing import Any

from ... import __version__
from ..estimation.estimator import named
from ..estimation.inputs import Inputs, Role
from ..estimation.provenance import provenance_of
from ..results.provenance import InputRecord, Provenance
from ..work import Progress
from .plan import Plan
from .samples import IndicatorSample
from .sheet import IndicatorSheet

_PACKAGES = ("numpy", "scipy", "pandas", "shapely")


@dataclass(frozen=True)
class Caller:
    """What only a tool knows of its run."""

    request: Mapping[str, Any] | None = None  # as qgis_process reads it
    versions: Mapping[str, str] = field(default_factory=dict)


class Audit:
    def __init__(
        self, plan: Plan, sheet: IndicatorSheet, data: Inputs, samples: Iterable[IndicatorSample], progress: Progress
    ) -> None:
        samples = list(samples)
        choices = [plan.choice, *(sample.choice for sample in samples)]
        of_areas = (name for each in choices for name in (*each.model.area_fields, each.population, each.urban_share))
        self._plan = plan
        self._given = provenance_of(data, {Role.AREAS: named(*of_areas, plan.parent)}, progress)
        self._sheet = [_record_of(sheet.path, "indicators", data, progress)] if sheet.path else []
        paths = dict.fromkeys(path for sample in samples for path in sample.files)
        self._files: dict[Path, InputRecord] = {path: _record_of(path, "file", data, progress) for path in paths}

    def provenance(self, sample: IndicatorSample) -> Provenance:
        return replace(self._given, inputs=(*self._given.inputs, *(self._files[path] for path in sample.files)))

    def about(self, caller: Caller) -> dict[str, Any]:
        packages = {name: import_module(name).__version__ for name in _PACKAGES}
        system = {"python": platform.python_version(), "system": f"{platform.system()} {platform.machine()}"}
        return {
            "started": datetime.now().astimezone().isoformat(timespec="seconds"),
            "versions": {"smallarea": __version__, **caller.versions, **system, **packages},
            "inputs": [*self._given.inputs, *self._sheet, *self._files.values()],
            "choices": self._plan,
        }


def _record_of(path: Path, role: str, data: Inputs, progress: Progress) -> InputRecord:
    only = Inputs(sources={Role.SURVEY: data.source(Role.SURVEY)}, files={Role.SURVEY: [path]})
    return replace(provenance_of(only, {}, progress).inputs[0], role=role)
