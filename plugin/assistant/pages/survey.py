"""The survey, and how its sample was drawn."""

from typing import Any

from qgis.core import Qgis, QgsProject

from ....algorithms.messages import InputError, Notes, tr
from ....algorithms.survey.dhs.recode import recode_name
from ....algorithms.survey.guessing import guess_design
from ...dialogs.suggestions import raw_surveys
from ...tools import standard
from ...tools.surveyfiles import FILE
from ..reading import Input
from ..widgets import FieldBox, FieldsBox, LayerChooser
from .page import Page, add_input, new_form, plain_label, show_input


class SurveyPage(Page):
    def __init__(self) -> None:
        super().__init__(
            tr("1. The survey"),
            tr("Choose a layer or a file with a row per respondent: CSV, Excel, Stata, SPSS or a DHS recode."),
        )
        self.survey: Input | None = None
        self.chooser = LayerChooser(Qgis.LayerFilter.VectorLayer, FILE.formats)
        self.weight, self.cluster, self.strata = FieldBox(), FieldBox(), FieldsBox()
        self.about = plain_label()
        self.form = new_form()
        add_input(self.form, standard.SURVEY, self.chooser)
        add_input(self.form, standard.WEIGHT, self.weight)
        add_input(self.form, standard.CLUSTER, self.cluster)
        add_input(self.form, standard.STRATA, self.strata)
        self.body.addLayout(self.form)
        self.body.addWidget(self.about)
        self.body.addStretch()
        self.chooser.changed.connect(self._open)
        for changed in (self.weight.currentIndexChanged, self.cluster.currentIndexChanged):
            changed.connect(self._describe)
        tables = [layer for layer in raw_surveys(QgsProject.instance()) if not layer.isSpatial()]
        self.chooser.choose(max(tables, key=_likeness, default=None))

    def opened(self) -> Input:
        if self.survey is None:
            raise InputError(tr("Choose the survey."))
        return self.survey

    def design(self) -> dict[str, Any]:
        return {"WEIGHT": self.weight.value(), "CLUSTER": self.cluster.value(), "STRATA": self.strata.value() or None}

    def check(self) -> None:
        if not self.chooser.value():
            self.opened()
        self.survey = survey = Input.open(self.chooser.value(), standard.SURVEY.label)  # it may have been edited
        if not survey.recode:
            rows = survey.first_rows
            if weight := self.weight.value():
                rows.non_negative(weight, Notes())

    def _open(self) -> None:
        self.survey, fields = None, {}
        with self.reading():
            if value := self.chooser.value():
                self.survey = Input.open(value, standard.SURVEY.label)
                fields = {} if self.survey.recode else self.survey.fields
        guesses = guess_design(fields)
        for name, box in (("WEIGHT", self.weight), ("CLUSTER", self.cluster), ("STRATA", self.strata)):
            box.fill(fields, guesses.get(name))
            show_input(self.form, box, not (self.survey and self.survey.recode))
        self._describe()

    def _describe(self, _changed: object = None) -> None:
        texts = []
        if self.survey and self.survey.recode:
            text = tr("This is a DHS recode: {kind}. Its weights, clusters and strata are read by their DHS names.")
            texts.append(text.format(kind=recode_name(self.survey.recode)))
        elif self.survey:
            texts.append(tr("Fields are proposed from their names and labels. Check them against the survey's report."))
            if not self.weight.value():
                texts.append(tr("Without a weight, all rows count the same. Most surveys have one."))
            if not self.cluster.value():
                texts.append(tr("Without clusters, the limits are right only if the rows were drawn one by one."))
        self.about.setText("\n\n".join(texts))


def _likeness(layer: Any) -> tuple[int, int]:
    """A census may be longer than the survey, but it has no clusters or strata."""
    return len(guess_design(dict.fromkeys(layer.fields().names(), ""))), layer.featureCount()
