"""The atlas, in its four forms."""

from html import escape
from pathlib import Path

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QLabel, QLineEdit

from ....algorithms.messages import InputError, tr
from ...tools.use.publish import OUTPUTS, Publish
from ..runner import Step, Work
from .page import WorkPage, add_input
from .run import RunPage

_FILES = {"PDF": "atlas.pdf", "HTML": "atlas.html", "XLSX": "atlas.xlsx", "PROJECT": "atlas.qgz"}


class PublishPage(WorkPage):
    def __init__(self, before: RunPage) -> None:
        super().__init__(
            tr("6. Publish"),
            tr("Give a title, and press Publish. Figures that are too uncertain to show are left out."),
            tr("Publish the atlas"),
        )
        self._before = before
        self.heading, self.source, self.logo, self.language = QLineEdit(), QLineEdit(), QgsFileWidget(), QComboBox()
        inputs = {each.name: each for each in Publish.parameters}
        self.language.addItems(inputs["LANGUAGE"].definition().options())
        self.logo.setFilter(tr("Pictures") + " (*.png *.jpg *.jpeg *.svg)")
        self.forms = {output.name: QCheckBox(output.label) for output in OUTPUTS}
        row = QHBoxLayout()
        for box in self.forms.values():
            box.setChecked(True)
            box.toggled.connect(self.discard)
            row.addWidget(box)
        widgets = {"TITLE": self.heading, "SOURCE": self.source, "LOGO": self.logo, "LANGUAGE": self.language}
        for name, widget in widgets.items():
            add_input(self.form, inputs[name], widget)
        self.form.addRow(tr("Make"), row)
        self.counts = {name: QCheckBox(inputs[name].label) for name in ("COUNTS", "ALL_COUNTS")}
        for name, box in self.counts.items():
            box.setToolTip(f"<p>{inputs[name].help}</p>")
            box.setChecked(inputs[name].default)
            box.toggled.connect(self.discard)
            self.form.addRow("", box)
        self.links = QLabel()
        self.links.setOpenExternalLinks(True)
        self.links.setWordWrap(True)
        self.body.insertWidget(self.body.indexOf(self.log), self.links)
        for line in (self.heading, self.source):
            line.textChanged.connect(self.discard)
        self.logo.fileChanged.connect(self.discard)
        self.language.currentIndexChanged.connect(self.discard)

    def discard(self, *_changed: object) -> None:
        super().discard()
        self.links.clear()

    def work(self) -> Work:
        folder = self._before.folder() / "publication"
        files = {name: str(folder / _FILES[name]) for name, box in self.forms.items() if box.isChecked()}
        if not files:
            raise InputError(tr("Tick at least one thing to make."))
        folder.mkdir(exist_ok=True)
        areas = {
            name: self._before.values.get(name) for name in ("AREAS", "AREA_ID", "AREA_NAME", "PARENT", "POPULATION")
        }
        looks = {"TITLE": self.heading.text().strip() or None, "LOGO": self.logo.filePath() or None}
        looks |= {"SOURCE": self.source.text().strip() or None, "LANGUAGE": self.language.currentIndex()}
        looks |= {name: box.isChecked() for name, box in self.counts.items()}
        done = yield Step("sae:publish", {"FITS": self._before.fits, **areas, **looks, **files})
        made = {self.forms[name].text(): Path(done.results[name]) for name in files if done.results.get(name)}
        links = (
            f'<a href="{path.as_uri()}">{escape(text)}</a>' for text, path in {**made, tr("Folder"): folder}.items()
        )
        self.links.setText(f"<b>{escape(tr('Open:'))}</b> " + " · ".join(links))
