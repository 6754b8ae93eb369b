"""The survey's names that are not spelt as the areas' are, each with a box to choose its area."""

from functools import partial

from qgis.PyQt.QtCore import QStringListModel
from qgis.PyQt.QtWidgets import QComboBox, QHeaderView, QSizePolicy, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from ....algorithms.messages import InputError, tr
from ....algorithms.tables.areas import Areas, named_areas
from ....algorithms.tables.matching import Match, Place
from ..matching import Matching, place_of, text_of
from ..plan import ByField
from ..widgets import WARNING_COLOUR, tamed
from .page import plain_label

_SURE = (Match.EXACT.value, Match.RESPELT.value)


class NamesList(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._matching: Matching | None = None
        self._subject: object = None
        self._choices: dict[Place, str | None] = {}
        self.boxes: dict[Place, QComboBox] = {}
        self._options = QStringListModel(self)
        self.summary, self.tree = plain_label(), QTreeWidget()
        self.tree.setHeaderLabels([tr("Name in the survey"), tr("Rows"), tr("Closest area"), tr("Its area")])
        self.tree.setRootIsDecorated(False)
        self.tree.setMinimumHeight(110)
        self.tree.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.tree.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.summary)
        layout.addWidget(self.tree, 1)

    def show_matching(self, matching: Matching | None, areas: Areas | None) -> None:
        """The user's choices stay only while the same field is matched with the same areas."""
        self._matching, self.boxes = matching, {}
        self.tree.clear()
        if matching is not None and areas is not None:
            subject = (matching.placing, areas.ids, dict(areas.name_of))
            self._choices = self._choices if subject == self._subject else {}
            self._subject = subject
            self._list(matching, areas)
        self.tree.setVisible(bool(self.boxes))
        self.setVisible(matching is not None)
        self._summarise()

    def chosen(self) -> ByField | None:
        placing = None if self._matching is None else self._matching.with_choices(self._choices)
        if placing and placing.pairs is not None and not any(placing.pairs.values()):
            raise InputError(tr("No name has an area. Choose their areas in the list, or choose other fields."))
        return placing

    def _list(self, matching: Matching, areas: Areas) -> None:
        ids = [None, *sorted(areas.ids, key=lambda area: areas.name_of.get(area, area).casefold())]
        self._options.setStringList([named_areas([area], areas.name_of) if area else tr("No area") for area in ids])
        rows = [] if matching.review is None else matching.review.to_dict("records")
        for row in (row for row in rows if row["match"] not in _SURE):
            place = place_of(row)
            texts = [", ".join(filter(None, place[::-1])), str(row["n_rows"]), text_of(row["best_name"]) or ""]
            item = QTreeWidgetItem(self.tree, texts)
            item.setToolTip(2, text_of(row["note"]) or "")
            self.boxes[place] = box = tamed(QComboBox())
            box.setModel(self._options)
            box.setCurrentIndex(ids.index(self._choices.get(place, text_of(row["area_id"]))))
            box.activated.connect(partial(self._choose, place, ids))  # a discarded box changes its index too
            self.tree.setItemWidget(item, 3, box)

    def _choose(self, place: Place, ids: list[str | None], position: int) -> None:
        self._choices[place] = ids[position]
        self._summarise()

    def _summarise(self) -> None:
        if self._matching is None:
            return
        pairs = self._matching.with_choices(self._choices).pairs or {}
        lacking = sum(area is None for area in pairs.values())
        text = tr("All {count} of the survey's areas were found.")
        if lacking:
            text = tr("Names without an area: {lacking} of {count}. Choose one, or their rows will count in no area.")
        elif self.boxes:
            text = tr("All {count} names have an area. Check these, which are spelt differently.")
        self.summary.setText(text.format(count=self._matching.count, lacking=lacking))
        self.summary.setStyleSheet(f"color: {WARNING_COLOUR}" if lacking else "")
