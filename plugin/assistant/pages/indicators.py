"""The indicators: fields of the survey, DHS's own, or the rows of a sheet."""

from dataclasses import replace
from html import escape
from pathlib import Path

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QFileDialog, QHBoxLayout, QLineEdit, QPushButton, QTreeWidgetItem, QWidget

from ....algorithms.messages import InputError, Notes, tr
from ...dialogs.picker import TICKED, UNTICKED, SearchList
from ...tools import coding, fits, standard
from ...tools.surveyfiles import FILE
from ..candidates import OfferedIndicator, of_sheet, of_survey
from ..plan import Answers, SheetCells
from ..widgets import FieldBox, tamed
from .areas import AreasPage
from .page import Page, add_input, new_form, plain_label

_PLACE = Qt.ItemDataRole.UserRole


class IndicatorsPage(Page):
    def __init__(self, before: AreasPage) -> None:
        super().__init__(
            tr("3. The indicators"),
            tr("Tick those to estimate, or load a sheet that lists them. Click one to change its name or coding."),
        )
        self._before = before
        self._plan: Answers | None = None
        self._listed_for: object = None
        self._own: list[OfferedIndicator] = []  # the survey's
        self._candidates: list[OfferedIndicator] = []  # those listed
        self.list = SearchList([tr("Name"), tr("Label"), tr("Values")])
        self.list.tree.setMinimumHeight(120)
        self.list.tree.currentItemChanged.connect(self._show_details)
        self.list.tree.itemChanged.connect(self._count)
        self.count = plain_label()
        buttons = QHBoxLayout()
        buttons.addWidget(self.count, 1)
        ticking, unticking = QPushButton(tr("Tick all shown")), QPushButton(tr("Untick all shown"))
        self.loading = QPushButton(tr("Load a sheet…"))
        ticking.clicked.connect(lambda: self.tick_shown(TICKED))
        unticking.clicked.connect(lambda: self.tick_shown(UNTICKED))
        self.loading.clicked.connect(self._browse)
        for button in (ticking, unticking, self.loading):
            button.setAutoDefault(False)
            buttons.addWidget(button)
        self.body.addWidget(self.list, 1)
        self.body.addLayout(buttons)
        self.body.addWidget(self._make_details())

    def _make_details(self) -> QWidget:
        self.details = QWidget()
        left, right, columns = new_form(), new_form(), QHBoxLayout(self.details)
        columns.setContentsMargins(0, 0, 0, 0)
        columns.addLayout(left, 1)
        columns.addLayout(right, 1)
        self.lines = {column: QLineEdit() for column in ("label", "unit", "yes", "missing")}
        self.trials, self.better = FieldBox(), tamed(QComboBox())
        for value, text in (("", ""), ("higher", tr("Higher")), ("lower", tr("Lower"))):
            self.better.addItem(text, value)
        add_input(left, fits.LABEL, self.lines["label"])
        add_input(left, fits.UNIT, self.lines["unit"])
        left.addRow(tr("Which is better"), self.better)
        add_input(right, coding.YES, self.lines["yes"])
        add_input(right, coding.MISSING, self.lines["missing"])
        add_input(right, standard.TRIALS, self.trials)
        for column, line in self.lines.items():
            line.textEdited.connect(lambda text, column=column: self._edit(column, text))
        for column, box in (("trials", self.trials), ("better", self.better)):
            box.activated.connect(lambda _place, column=column, box=box: self._edit(column, box.currentData() or ""))
        return self.details

    def initializePage(self) -> None:
        """Ticks and edits stay while the survey is the same one."""
        self._plan = plan = self._before.plan()
        subject = (plan.survey.value, *plan.survey.fields)
        kept = self._candidates if subject == self._listed_for else []
        ticked = [row.text(0) for row in self.list.ticked()] if kept else []
        self._listed_for = subject
        self.trials.fill(plan.survey.fields)
        self._own = []
        self._show([], [])
        with self.reading():
            edited = {each.name: each.cells for each in kept if not each.is_of_sheet}
            self._own = [replace(each, cells=edited.get(each.name, each.cells)) for each in of_survey(plan)]
            self._show([each for each in kept if each.is_of_sheet], ticked)

    def plan(self) -> Answers:
        return replace(self._plan or self._before.plan(), indicators=self._ticked())

    def check(self) -> None:
        if not self._ticked():
            raise InputError(tr("Tick at least one indicator."))
        for row in self.list.ticked():
            if (each := self._candidate(row)).needs_yes and not each.cells.get("yes"):
                self.list.tree.setCurrentItem(row)
                message = tr(
                    "“{name}” holds words: {values}. Type those that count as yes, with semicolons between them."
                )
                raise InputError(message.format(name=each.name, values=each.values))

    def load_sheet(self, path: Path) -> None:
        with self.reading():
            notes = Notes()
            candidates = of_sheet(path, self.plan().survey.path, notes)
            self._show(candidates, [each.name for each in candidates])
            self.complain(" ".join(note.text for note in notes if note.warning))

    def tick_shown(self, state: Qt.CheckState) -> None:
        for row in self.list.rows():
            if not row.isHidden():
                row.setCheckState(0, state)

    def _ticked(self) -> list[SheetCells]:
        return [dict(self._candidate(row).cells) for row in self.list.ticked()]

    def _candidate(self, row: QTreeWidgetItem) -> OfferedIndicator:
        return self._candidates[row.data(0, _PLACE)]

    def _show(self, of_a_sheet: list[OfferedIndicator], ticked: list[str]) -> None:
        taken = {each.name.casefold() for each in of_a_sheet}
        candidates = [*of_a_sheet, *(each for each in self._own if each.name.casefold() not in taken)]
        tree = self.list.tree
        tree.blockSignals(True)
        tree.clear()
        self._candidates = candidates
        for place, each in enumerate(candidates):
            texts = [each.name, each.cells.get("label") or each.label, each.values]
            row = self.list.add(texts, ticked=each.name in ticked)
            row.setData(0, _PLACE, place)
            for column in (1, 2):
                row.setToolTip(column, row.text(column) and f"<p>{escape(row.text(column))}</p>")
        tree.blockSignals(False)
        tree.setColumnHidden(2, not any(each.values for each in candidates))
        tree.resizeColumnToContents(0)
        tree.resizeColumnToContents(1)
        tree.setColumnWidth(1, max(160, min(tree.columnWidth(1), self.wizard().width() // 2)))
        self.list.search.clear()
        self._show_details(None)
        self._count()

    def _count(self, *_changed: object) -> None:
        self.count.setText(tr("Ticked: {count}").format(count=len(self.list.ticked())))

    def _show_details(self, row: QTreeWidgetItem | None, _before: object = None) -> None:
        cells = {} if row is None else self._candidate(row).cells
        self.details.setEnabled(row is not None)
        for column, line in self.lines.items():
            line.setText(cells.get(column, ""))
        self.lines["label"].setPlaceholderText("" if row is None else self._candidate(row).label)
        self.trials.choose(cells.get("trials"))
        self.better.setCurrentIndex(max(0, self.better.findData(cells.get("better", "").casefold())))
        for widget in (self.lines["yes"], self.trials):
            widget.setEnabled("field" in cells)

    def _edit(self, column: str, text: str) -> None:
        row = self.list.tree.currentItem()
        candidate = self._candidate(row)
        candidate.cells[column] = text.strip()
        row.setText(1, candidate.cells.get("label") or candidate.label)

    def _browse(self, _checked: bool = False) -> None:
        beside = self._plan and self._plan.survey.path
        if path := QFileDialog.getOpenFileName(self, "", str(beside.parent) if beside else "", FILE.formats)[0]:
            self.load_sheet(Path(path))
