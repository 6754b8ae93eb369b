"""A production's folder. At any moment, the fits at its top are those that the latest run would give.

::

    <name>.saefit     an indicator's areas; its larger areas are in parents/ and nation/
    record/           what was run, on what, and what came of it
    work/             each estimate before its benchmark and labels, so that those can change without a new fit
    withdrawn/        the last fit of an indicator that has since failed or left the sheet
"""

import hashlib
import json
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from enum import Enum
from pathlib import Path
from typing import Any

import pandas as pd

from ..codec import from_json, to_json
from ..messages import InputError, some_of, tr
from ..population.level import Level
from ..results.fit import Fit
from ..results.fitfile import load_fit, save_fit
from ..saving.failures import writing_to
from ..saving.staging import whole_file
from ..tables.formulas import guarded
from .levels import Levels
from .sheet import is_file_name

SUFFIX = ".saefit"
RECORD = "record"
_RUN, _WORK, _WITHDRAWN, _MARK = "run.json", "work", "withdrawn", "produced"
_PLACES = {Level.AREA: "", Level.PARENT: "parents", Level.NATION: "nation"}


class State(Enum):
    WAITING = "waiting"
    DONE = "done"
    FAILED = "failed"


@dataclass(frozen=True)
class Entry:
    """What the record says of one indicator."""

    name: str
    state: State = State.WAITING
    reason: str | None = None  # why it failed
    method: str | None = None
    key: str | None = None
    sha256: Mapping[Level, str] = field(default_factory=dict)  # of its files


@dataclass(frozen=True)
class _Run:
    finished: bool = True
    indicators: tuple[Entry, ...] = ()


class ResultFolder:
    """Nothing is written before the first result, so a run that is refused or soon cancelled leaves no trace."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._earlier = {entry.name: entry for entry in _run_in(path).indicators}
        self._entries: dict[str, Entry] = {}
        self._about: Mapping[str, Any] = {}
        self._is_begun = False  # whether the record lists this run's indicators

    def file_of(self, name: str, level: Level = Level.AREA) -> Path:
        return self.path / _PLACES[level] / f"{name}{SUFFIX}"

    def kept(self, name: str, key: str) -> Levels | None:
        """Its fits, if they are whole and up to date."""
        entry = self._earlier.get(name)
        if entry is None or entry.state is not State.DONE or entry.key != key:
            return None
        with suppress(InputError, OSError):
            if entry.sha256 and all(_sha256(self.file_of(name, level)) == sha for level, sha in entry.sha256.items()):
                found = {level: load_fit(self.file_of(name, level)) for level in Level if level in entry.sha256}
                self._entries[name] = entry
                return found
        return None

    def estimate(self, name: str, key: str) -> Fit | None:
        with suppress(InputError, OSError):
            fit = load_fit(self._work_file(name))
            return fit if fit.settings.get(_MARK) == {"key": key} else None
        return None

    def begin(self, names: Iterable[str], about: Mapping[str, Any]) -> list[str]:
        """Withdraw every fit of an earlier run that was not ``kept``. Gives the indicators that have left."""
        self._entries = {name: self._entries.get(name, Entry(name)) for name in names}
        self._about = to_json(about)
        earlier = {name: entry for name, entry in self._earlier.items() if entry.state is not State.FAILED}
        outdated = [name for name, entry in earlier.items() if self._entries.get(name) is not entry]
        if outdated:
            # First, so that a run that is killed here still knows which files are its own.
            self._write_record(False, [Entry(name) for name in outdated if name not in self._entries])
            for name in outdated:
                self._withdraw(name)
            self._write_record(False)
        return [name for name in outdated if name not in self._entries]

    def save_estimate(self, name: str, key: str, fit: Fit) -> Fit:
        """It comes back as a later run would read it, so that both go on alike."""
        save_fit(_marked(fit, key), self._work_file(name))
        return load_fit(self._work_file(name))

    def save(self, name: str, key: str, levels: Levels) -> None:
        if not self._is_begun:
            self._write_record(False)
        for level, fit in reversed(levels.items()):  # the areas last, since a publication starts from them
            save_fit(_marked(fit, key), self.file_of(name, level))
        (self.path / _WITHDRAWN / f"{name}{SUFFIX}").unlink(missing_ok=True)
        sha256 = {level: _sha256(self.file_of(name, level)) for level in levels}
        self._entries[name] = Entry(name, State.DONE, None, levels[Level.AREA].method, key, sha256)
        self._write_record(False)

    def fail(self, name: str, reason: str) -> None:
        self._entries[name] = Entry(name, State.FAILED, reason)

    def end(self) -> None:
        self._write_record(True)
        with suppress(OSError):  # unless it holds something
            (self.path / _WITHDRAWN).rmdir()

    @property
    def has_record(self) -> bool:
        return (self.path / RECORD / _RUN).exists()

    def strangers(self) -> list[str]:
        """The fits at the top that this run did not make."""
        done = {name for name, entry in self._entries.items() if entry.state is State.DONE}
        return [path.name for path in fits_in(self.path) if path.stem not in done]

    def write_text(self, name: str, text: str) -> None:
        path, content = self.path / RECORD / name, text.encode()
        if not (path.is_file() and path.read_bytes() == content):  # it may be this run's own sheet
            with whole_file(path) as place:
                place.write_bytes(content)

    def write_table(self, name: str, table: pd.DataFrame) -> None:
        cells = table.astype(object).apply(lambda column: column.map(_guarded))
        self.write_text(name, "\ufeff" + cells.to_csv(index=False, lineterminator="\n"))

    def _work_file(self, name: str) -> Path:
        return self.path / _WORK / f"{name}.estimate"

    def _withdraw(self, name: str) -> None:
        with writing_to(top := self.file_of(name)):
            if top.exists():
                (self.path / _WITHDRAWN).mkdir(exist_ok=True)
                top.replace(self.path / _WITHDRAWN / top.name)
            for level in (Level.PARENT, Level.NATION):
                self.file_of(name, level).unlink(missing_ok=True)

    def _write_record(self, finished: bool, leaving: Iterable[Entry] = ()) -> None:
        entries = [
            replace(entry, sha256={level.value: sha for level, sha in entry.sha256.items()})  # type: ignore[misc]
            for entry in (*self._entries.values(), *leaving)
        ]
        record = {"finished": finished, **self._about, "indicators": to_json(entries)}
        self.write_text(_RUN, json.dumps(record, ensure_ascii=False, indent=1) + "\n")
        self._is_begun = True


def fits_in(folder: Path) -> list[Path]:
    """The fits at the top of any folder: in the order of its sheet, and then by name."""
    order = {entry.name: place for place, entry in enumerate(_run_in(folder).indicators)}
    paths = [path for path in folder.glob(f"*{SUFFIX}") if path.is_file() and not path.name.startswith("._")]
    return sorted(paths, key=lambda path: (order.get(path.stem, len(order)), path.name))


def warnings_about(folder: Path) -> list[str]:
    """What whoever publishes a folder should know of the run that filled it."""
    entries, warnings = _run_in(folder).indicators, []
    for state, text in (
        (State.WAITING, tr("The run that fills this folder has not finished, so these are missing: {names}.")),
        (State.FAILED, tr("These indicators failed when they were produced, and so are missing: {names}.")),
    ):
        if names := [entry.name for entry in entries if entry.state is state]:
            warnings.append(text.format(names=some_of(names, 25)))
    return warnings


def _run_in(folder: Path) -> _Run:
    """Without a sound record, no file counts as an earlier run's."""
    try:
        run = from_json(_Run, json.loads((folder / RECORD / _RUN).read_bytes()))
        entries = (entry for entry in run.indicators if entry.state is State.FAILED or is_file_name(entry.name))
        return replace(run, indicators=tuple(entries))
    except (OSError, ValueError, TypeError, AttributeError):
        return _Run()


def _marked(fit: Fit, key: str) -> Fit:
    return replace(fit, settings={**fit.settings, _MARK: {"key": key}})


def _sha256(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def _guarded(cell: object) -> object:
    return guarded(cell) if isinstance(cell, str) else cell
