"""A list that narrows as the user types."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from ...algorithms.messages import tr
from ...algorithms.survey.dhs.catalogue import has_words
from ...algorithms.survey.guessing import plain

TICKED, UNTICKED = Qt.CheckState.Checked, Qt.CheckState.Unchecked


@dataclass(frozen=True)
class Option:
    value: str
    label: str = ""


class SearchList(QWidget):
    """Rows of texts under a search box. A row's value is in its first column."""

    def __init__(self, headings: Sequence[str], parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.search, self.tree = QgsFilterLineEdit(), QTreeWidget()
        self.search.setShowSearchIcon(True)
        self.search.setPlaceholderText(tr("Search"))
        self.search.textChanged.connect(self.narrow)
        self.tree.setHeaderLabels(headings)
        self.tree.setRootIsDecorated(False)
        self.tree.setUniformRowHeights(True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.search)
        layout.addWidget(self.tree)

    def add(self, texts: Sequence[str], *, ticked: bool | None = None) -> QTreeWidgetItem:
        row = QTreeWidgetItem(self.tree, texts)
        if ticked is not None:
            row.setCheckState(0, TICKED if ticked else UNTICKED)
        return row

    def rows(self) -> list[QTreeWidgetItem]:
        return [self.tree.topLevelItem(place) for place in range(self.tree.topLevelItemCount())]

    def ticked(self) -> list[QTreeWidgetItem]:
        return [row for row in self.rows() if row.checkState(0) == TICKED]

    def narrow(self, _text: str = "") -> None:
        wanted = plain(self.search.text())
        for row in self.rows():
            text = plain(f"{row.text(0)} {row.text(1)}")
            is_found = all(word in text for word in wanted.split()) or (wanted.isascii() and has_words(text, wanted))
            row.setHidden(not is_found)


class Picker(QDialog):
    def __init__(
        self, title: str, options: Sequence[Option], chosen: Collection[str], parent: QWidget, *, several: bool
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.resize(720, 460)
        self._several = several
        self.list = SearchList([tr("Name"), tr("Label")])
        for option in options:
            row = self.list.add([option.value, option.label], ticked=option.value in chosen if several else None)
            if option.value in chosen:
                self.list.tree.setCurrentItem(row)
        self.list.tree.resizeColumnToContents(0)
        if not several:
            self.list.tree.itemDoubleClicked.connect(self.accept)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.list)
        layout.addWidget(buttons)

    def picked(self) -> list[str]:
        """Without ticks: the selected row, or else the only one that the search has left."""
        if self._several:
            return [row.text(0) for row in self.list.ticked()]
        shown = [row for row in self.list.rows() if not row.isHidden()]
        return [row.text(0) for row in shown if row.isSelected() or len(shown) == 1]
