"""What the sample can support, indicator by indicator."""

from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingUtils
from qgis.PyQt.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ....algorithms.assessment.samplecheck import DIRECT, ENOUGH, NO_SAMPLE
from ....algorithms.messages import InputError, Note, tr
from ....algorithms.production.recodes import REGION
from ..plan import Answers, SheetCells
from ..preparing import prepare
from ..runner import Done, Runner, Step, Work
from .indicators import IndicatorsPage
from .page import WorkPage

TEMPORARY = QgsProcessing.TEMPORARY_OUTPUT
_NOT_FOR_THE_CHECK = ("COVARIATES", "POPULATION", "PARENT", "TIME")


class SamplePage(WorkPage):
    def __init__(self, before: IndicatorsPage) -> None:
        super().__init__(
            tr("4. What the sample can support"),
            tr("Click an indicator to read its findings. Go back to correct one that has a problem."),
            tr("Check again"),
        )
        self._before = before
        self._notes: list[list[Note]] = []
        self.table = QTreeWidget()
        self.table.setRootIsDecorated(False)
        self.table.setHeaderLabels(
            [tr("Indicator"), tr("Areas without\na sample"), tr("Areas whose own\nsample is enough"), tr("Verdict")]
        )
        self.table.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.currentItemChanged.connect(self._show_notes)
        self.options.hide()
        self.body.insertWidget(self.body.indexOf(self.log), self.table, 2)

    def initializePage(self) -> None:
        self.start()

    def discard(self, *_changed: object) -> None:
        super().discard()
        self.table.clear()
        self._notes = []

    def follow(self, runner: Runner) -> None:
        """The log shows one indicator's findings at a time."""

    def _progressed(self, percent: float) -> None:
        self.bar.setValue(round((100 * len(self._notes) + percent) / len(self._before.list.ticked())))

    def work(self) -> Work:
        plan, failures = self._before.plan(), []
        values = yield from prepare(plan, Path(QgsProcessingUtils.tempFolder()) / "smallarea")
        values = {name: value for name, value in values.items() if name not in _NOT_FOR_THE_CHECK}
        for cells in plan.indicators:
            try:
                done = yield from _check(plan, cells, values)
                texts, notes = _findings(done)
                pooled = [Note(tr("All times are counted together here."))] if plan.design["TIME"] else []
                self._add(cells, texts, [*pooled, *notes])
            except InputError as error:
                failures.append(str(error))
                self._add(cells, ["", "", tr("Problem: it will be left out")], [Note(str(error), True)])
        if len(failures) == len(plan.indicators):
            raise InputError(failures[0] if len(set(failures)) == 1 else tr("Every indicator has a problem."))

    def _add(self, cells: SheetCells, texts: list[str], notes: list[Note]) -> None:
        self._notes.append(notes)
        row = QTreeWidgetItem(self.table, [cells["name"], *texts])
        if len(self._notes) == 1:
            self.table.setCurrentItem(row)

    def _show_notes(self, row: QTreeWidgetItem | None, _before: object = None) -> None:
        self.log.show_only([] if row is None else self._notes[self.table.indexOfTopLevelItem(row)])


def _check(plan: Answers, cells: SheetCells, values: dict[str, Any]) -> Work:
    """Returns None for an indicator that only the run itself can read."""
    if (
        cells.get("file")
        or cells.get("rule")
        or cells.get("among")
        or bool(cells.get("id")) != bool(plan.survey.recode)
    ):
        return None
    if not plan.survey.recode:
        outcome = {name: cells.get(name.lower()) or None for name in ("YES", "MISSING", "TRIALS")}
        return (yield Step("sae:checksurvey", values | outcome | {"OUTCOME": cells["field"], "OUTPUT": TEMPORARY}))
    rows = QgsProcessingUtils.generateTempFilename("indicator.gpkg")
    recode = {"FILE": str(plan.survey.path), "INDICATOR": cells["id"]}
    area = values.get("SURVEY_AREA")
    kept = {"FIELDS": area if area != REGION else None, "MISSING": cells.get("missing") or None, "OUTPUT": rows}
    made = yield Step(f"sae:{plan.survey.recode.programme.name.lower()}indicator", recode | kept)
    if "band" in made.layer("OUTPUT").fields().names():  # a rate by age band, which is no one outcome
        return None
    design = {"WEIGHT": "weight", "CLUSTER": "cluster", "STRATA": ["stratum"], "URBAN": "urban"}
    done = yield Step("sae:checksurvey", values | design | {"SURVEY": rows, "OUTCOME": "value", "OUTPUT": TEMPORARY})
    return replace(done, notes=[*made.notes, *done.notes])


def _findings(done: Done | None) -> tuple[list[str], list[Note]]:
    if done is None:
        return ["", "", tr("It is checked during the run")], []
    states = Counter(area["sample"] for area in done.layer("OUTPUT").getFeatures())
    counts = [tr("{count} of {total}").format(count=states[each], total=states.total()) for each in (NO_SAMPLE, ENOUGH)]
    best = done.results["MODELS"].split(",")[0]
    verdicts = {"": tr("Too small for these areas"), DIRECT: tr("Direct estimates only")}
    verdict = verdicts.get(best, tr("A model can be fitted"))
    if warnings := sum(note.warning for note in done.notes):
        verdict = tr("{verdict}; warnings: {count}").format(verdict=verdict, count=warnings)
    return [*counts, verdict], done.notes
