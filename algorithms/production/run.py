"""One run of a production: find what is out of date, estimate it, and say what has changed."""

import json
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from pathlib import Path

import pandas as pd

from ..assessment.guided import require_time
from ..assessment.validation import require_folds
from ..estimation.estimator import named
from ..estimation.inputs import Inputs
from ..estimation.places import has_neighbours
from ..messages import InputError, Notes, some_of, tr
from ..naming import needs
from ..parallel import open_processes, open_workers
from ..population.level import Level
from ..results.fit import Fit
from ..results.sharing import without_small_samples
from ..wording import Wording
from ..work import SILENT, Cancelled, Progress
from ..workers import WorkerDied, Workers
from . import changes, log
from .audit import Audit, Caller
from .estimating import Setting, estimate_or_reason, reason_of
from .folder import RECORD, ResultFolder
from .keys import Keys
from .levels import Finisher, Levels
from .plan import Plan
from .samples import IndicatorSample, Sampler
from .sheet import IndicatorSheet, SheetRow, sheet_table

SHEET_COPY = "indicators.csv"


@dataclass(frozen=True, eq=False)
class Produced:
    """All in the sheet's order. The fits in ``made`` are without their draws, which are in the ``folder``."""

    folder: ResultFolder
    made: Mapping[str, Levels]
    failures: Mapping[str, str]  # the reason, by name
    estimated: tuple[str, ...]  # those that this run had to estimate
    changes: pd.DataFrame

    def at(self, level: Level) -> dict[str, Fit]:
        return {name: levels[level] for name, levels in self.made.items() if level in levels}


@dataclass(frozen=True, eq=False)
class _Job:
    row: SheetRow
    sample: IndicatorSample
    notes: Notes
    estimate_key: str
    key: str


def produce(
    plan: Plan,
    sheet: IndicatorSheet,
    data: Inputs,
    path: Path,
    caller: Caller | None = None,
    progress: Progress = SILENT,
) -> Produced:
    """An indicator that fails is reported, and the others go on. Each is saved as it ends, so any run can resume."""
    _require_sound(plan, sheet, data)
    with ExitStack() as stack:
        cluster = (
            stack.enter_context(open_workers(data.scheduler, progress=progress.part(0, 0))) if data.scheduler else None
        )
        run = _Run(plan, sheet, data, ResultFolder(path), caller or Caller(), progress.part(0, 0.05))
        try:
            run.complete(cluster, progress.part(0.05, 0.98))
        except Cancelled:
            if not run.folder.has_record:
                raise
            message = tr("Cancelled. {count} of {total} indicators are ready in {folder}. Run again to do the rest.")
            raise InputError(message.format(count=len(run.made), total=len(sheet.rows), folder=path)) from None
    return run.closed()


def require_time_to_show(plan: Plan, sheet: IndicatorSheet, data: Inputs, at_time: float | str | None) -> None:
    """Before the wait, where the survey itself has all the times."""
    if not any(row.period_years or (row.file and plan.choice.survey.time) for row in sheet.rows):
        require_time(plan.choice, data, at_time)


def _require_sound(plan: Plan, sheet: IndicatorSheet, data: Inputs) -> None:
    """What would fail for every indicator is refused before the folder is touched."""
    choice, areas = plan.choice, data.areas
    require_folds(choice.folds)
    if not (choice.survey.time or any(row.period_years for row in sheet.rows)):
        choice.model.over_time.refuse_without_time()
    if areas is None:
        of_areas: dict[str, object] = {
            "PARENT": plan.parent,
            "POPULATION": choice.population,
            "URBAN_SHARE": choice.urban_share,
        }
        of_areas["TIMES"] = choice.model.over_time.times
        for name, value in {**of_areas, "COVARIATES": choice.model.area_fields, "BENCHMARK": plan.benchmark}.items():
            if value:
                raise needs(name, "AREAS")
        return
    if plan.parent:
        areas.parents(plan.parent)
    if choice.population:
        areas.population(choice.population, Notes())
    for name in named(*choice.model.area_fields, choice.urban_share):
        areas.table.column(name)


class _Run:
    def __init__(
        self, plan: Plan, sheet: IndicatorSheet, data: Inputs, folder: ResultFolder, caller: Caller, progress: Progress
    ) -> None:
        self.folder, self._plan, self._sheet, self._data, self._caller = folder, plan, sheet, data, caller
        self.made: dict[str, Levels] = {}
        self._failures: dict[str, str] = {}
        self._estimated: list[str] = []
        self._finisher = Finisher(plan, data.areas)

        shared, graph = Notes(), None
        self._sampler = Sampler(plan, sheet, data, shared, progress.part(0, 0))
        if data.areas is not None and has_neighbours(data):
            graph = plan.choice.model.neighbours(replace(data, notes=shared), data.areas, progress.part(0, 0))
        self._setting = Setting(data.areas, graph, Wording.current())
        data.notes.extend(note for note in shared if not note.warning)
        keys = Keys(plan, self._setting)
        self._jobs: list[_Job] = []
        for row in progress.over(sheet.rows):
            notes = Notes(shared)
            try:
                sample = self._sampler.sample_for(row, notes)
                estimate = keys.of_estimate(sample)
                self._jobs.append(_Job(row, sample, notes, estimate, keys.of_result(estimate, row, sample, notes)))
            except Cancelled:
                raise
            except Exception as error:  # whatever stops one indicator must not stop the others
                self._failures[row.name] = reason_of(error)
        self._audit = Audit(plan, sheet, data, (job.sample for job in self._jobs), progress.part(1, 1))

    def complete(self, cluster: Workers | None, progress: Progress) -> None:
        folder, notes = self.folder, self._data.notes
        for job in progress.part(0, 0).over(self._jobs):
            if kept := folder.kept(job.row.name, job.key):
                self.made[job.row.name] = _without_draws(kept)
        if self.made:
            notes.info(tr("These are up to date, and were kept: {names}.").format(names=some_of(self.made, 25)))
        if left := folder.begin((row.name for row in self._sheet.rows), self._audit.about(self._caller)):
            text = tr("These are no longer listed, so their fits were moved to the folder “withdrawn”: {names}.")
            notes.warn(text.format(names=some_of(left, 25)))
        for name, reason in self._failures.items():
            self._fail(name, reason)
        waiting = []
        for job in progress.part(0, 0).over([job for job in self._jobs if job.row.name not in self.made]):
            if estimate := folder.estimate(job.row.name, job.estimate_key):
                self._finish(job, estimate)
            else:
                waiting.append(job)
        self._data.forewarn(notes)
        for job, outcome in self._outcomes(waiting, cluster, progress):
            if isinstance(outcome, Fit):
                notes.extend(
                    replace(note, text=f"{job.row.name}: {note.text}")
                    for note in outcome.notes
                    if note.private and self._plan.min_cases > 1
                )
                fit = replace(
                    without_small_samples(outcome, self._plan.min_cases), provenance=self._audit.provenance(job.sample)
                )
                self._estimated.append(job.row.name)
                self._finish(job, folder.save_estimate(job.row.name, job.estimate_key, fit))
            else:
                self._fail(job.row.name, str(outcome))
            self._data.forewarn(notes)

    def _outcomes(
        self, jobs: list[_Job], cluster: Workers | None, progress: Progress
    ) -> Iterator[tuple[_Job, Fit | str | WorkerDied]]:
        if not jobs:
            return
        setting, samples = self._setting, [job.sample for job in jobs]
        with ExitStack() as stack:
            # Direct estimates take less time than a process takes to start.
            workers = cluster or stack.enter_context(open_processes(len(jobs) if setting.areas else 1))
            if workers is None:
                for place, job in enumerate(jobs):
                    yield job, estimate_or_reason(setting, job.sample, progress.step(place, len(jobs)))
            else:
                for place, outcome in workers.as_they_end(estimate_or_reason, setting, samples, progress):
                    yield jobs[place], outcome

    def _finish(self, job: _Job, estimate: Fit) -> None:
        try:
            levels = self._finisher.levels(estimate, job.row, job.sample, job.notes)
        except Exception as error:  # whatever stops one indicator must not stop the others
            self._fail(job.row.name, reason_of(error))
            return
        self.folder.save(job.row.name, job.key, levels)
        self.made[job.row.name] = _without_draws(levels)
        self._data.notes.info(log.outcome_of(job.row.name, levels))

    def _fail(self, name: str, reason: str) -> None:
        self._failures[name] = reason
        self.folder.fail(name, reason)
        self._data.notes.warn(tr("{name} failed, and has no fit. {reason}").format(name=name, reason=reason))

    def closed(self) -> Produced:
        folder, notes, names = self.folder, self._data.notes, [row.name for row in self._sheet.rows]
        made = {name: self.made[name] for name in names if name in self.made}
        failures = {name: self._failures[name] for name in names if name in self._failures}
        if not made:
            if folder.has_record:
                folder.end()
            name, reason = next(iter(failures.items()))
            raise InputError(tr("No indicator could be made. {name}: {reason}").format(name=name, reason=reason))
        figures, before = changes.figures_of(made), changes.read_figures(folder.path / RECORD / changes.FIGURES)
        moved = changes.changes_between(before, figures)
        said = len(notes)
        for text in changes.describe_changes(moved, figures):
            notes.info(text)
        if before is not None:
            listed = tr("The figures that changed are listed in {file}.").format(file=f"{RECORD}/{changes.CHANGES}")
            notes.info(listed if len(moved) else tr("No figure has changed since the last run."))
        if strangers := folder.strangers():
            text = tr("The folder holds other fits too, which would be published with these: {files}.")
            notes.warn(text.format(files=some_of(strangers)))
        text = tr("Indicators ready: {ready}, of which this run estimated {estimated}. Failed: {failed}.")
        summary = text.format(ready=len(made), estimated=len(self._estimated), failed=len(failures))
        (notes.warn if failures else notes.info)(summary + (f" ({some_of(failures, 25)})" if failures else ""))

        folder.write_text("log.txt", log.full_log(made, failures, notes))
        notes[said:said] = log.warnings_of(made)
        self._write_request()
        folder.write_table(changes.CHANGES, moved)
        folder.write_table(changes.FIGURES, figures)
        folder.end()
        return Produced(folder, made, failures, tuple(name for name in names if name in self._estimated), moved)

    def _write_request(self) -> None:
        rows = []
        for row in self._sheet.rows:
            with suppress(InputError):  # the copy lies elsewhere, so it names the files in full
                row = replace(row, file=";".join(map(str, self._sampler.paths_of(row))) or None)
            rows.append(row)
        self.folder.write_table(SHEET_COPY, sheet_table(rows))
        if self._caller.request is None:
            (self.folder.path / RECORD / "request.json").unlink(missing_ok=True)
        else:
            self.folder.write_text(
                "request.json", json.dumps(self._caller.request, ensure_ascii=False, indent=1) + "\n"
            )


def _without_draws(levels: Levels) -> Levels:
    return {level: replace(fit, draws=None) for level, fit in levels.items()}
