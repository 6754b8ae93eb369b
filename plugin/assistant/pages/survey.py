"""The survey, and how its sample was drawn."""

from typing import Any

from qgis.core import Qgis, QgsProject
from qgis.PyQt.QtWidgets import QComboBox, QDoubleSpinBox

from ....algorithms.messages import InputError, Notes, tr
from ....algorithms.survey.designchecks import prefix_of
from ....algorithms.survey.guessing import YEAR, guess_design
from ....algorithms.survey.replication import ReplicateType
from ...dialogs.suggestions import raw_surveys
from ...tools import designs, standard
from ...tools.surveyfiles import FILE
from ..reading import Input
from ..widgets import FieldBox, FieldsBox, LayerChooser, tamed
from .page import Page, add_input, new_form, plain_label, show_input


class SurveyPage(Page):
    def __init__(self) -> None:
        super().__init__(
            tr("1. The survey"),
            tr("Choose a layer or a file with a row per respondent: CSV, Excel, Stata, SPSS, or a DHS or MICS file."),
        )
        self.survey: Input | None = None
        self.chooser = LayerChooser(Qgis.LayerFilter.VectorLayer, FILE.formats)
        self.weight, self.cluster, self.strata = FieldBox(), FieldBox(), FieldsBox()
        self.time, self.replicate_type, self.rho = FieldBox(), tamed(QComboBox()), QDoubleSpinBox()
        self.replicate_type.addItems([tr("Don't use them"), *(each.label for each in ReplicateType)])
        self.rho.setRange(0, 0.99)
        self.rho.setValue(0.5)
        self.about = plain_label()
        self.form = new_form()
        add_input(self.form, standard.SURVEY, self.chooser)
        add_input(self.form, standard.WEIGHT, self.weight)
        add_input(self.form, standard.CLUSTER, self.cluster)
        add_input(self.form, standard.STRATA, self.strata)
        add_input(self.form, standard.TIME.but(label=tr("Year, for several rounds")), self.time)
        inputs = {each.name: each for each in designs.REPLICATES}
        add_input(self.form, inputs["REPLICATE_TYPE"], self.replicate_type)
        add_input(self.form, inputs["FAY_RHO"], self.rho)
        self.body.addLayout(self.form)
        self.body.addWidget(self.about)
        self.body.addStretch()
        self.chooser.changed.connect(self._open)
        for box in (self.weight, self.cluster, self.time, self.replicate_type):
            box.currentIndexChanged.connect(self._describe)
        self._describe()
        tables = [layer for layer in raw_surveys(QgsProject.instance()) if not layer.isSpatial()]
        self.chooser.choose(max(tables, key=_likeness, default=None))

    def opened(self) -> Input:
        if self.survey is None:
            raise InputError(tr("Choose the survey."))
        return self.survey

    def design(self) -> dict[str, Any]:
        design = {name: box.value() or None for name, box in self._boxes().items()}
        if (fields := self._replicates()) and (place := self.replicate_type.currentIndex()):
            design |= {"REPLICATE_PREFIX": prefix_of(fields[0]), "REPLICATE_TYPE": place - 1}
            design |= {"FAY_RHO": self.rho.value()} if self._is_fay() else {}
        return design

    def _boxes(self) -> dict[str, Any]:
        return {"WEIGHT": self.weight, "CLUSTER": self.cluster, "STRATA": self.strata, "TIME": self.time}

    def _replicates(self) -> list[str]:
        return self.survey.replicates(self.weight.value()) if self.survey and not self.survey.recode else []

    def _is_fay(self) -> bool:
        return self.replicate_type.currentIndex() == 1 + list(ReplicateType).index(ReplicateType.FAY)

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
        self.replicate_type.setCurrentIndex(0)
        for name, box in self._boxes().items():
            box.fill(fields, guesses.get(name))
            show_input(self.form, box, not (self.survey and self.survey.recode))
        self._describe()

    def _describe(self, _changed: object = None) -> None:
        texts, replicates = [], self._replicates()
        show_input(self.form, self.replicate_type, bool(replicates))
        show_input(self.form, self.rho, bool(replicates) and self._is_fay())
        if self.survey and self.survey.recode:
            programme = self.survey.recode.programme
            text = tr(
                "This is a {programme} survey: {kind}. Its weights, clusters and strata are found by their names."
            )
            texts.append(
                text.format(programme=programme.name.upper(), kind=programme.file_name(self.survey.recode.kind))
            )
        elif self.survey:
            texts.append(tr("Fields are proposed from their names and labels. Check them against the survey's report."))
            if not self.weight.value():
                texts.append(tr("Without a weight, all rows count the same. Most surveys have one."))
            if (year := YEAR.among(self.survey.fields)) and not self.time.value():
                text = tr(
                    "If “{field}” identifies several survey rounds, choose it as the year. Otherwise they are pooled."
                )
                texts.append(text.format(field=year))
            if replicates:
                text = tr("“{first}” to “{last}” seem to be replicate weights. The survey's report gives their type.")
                texts.append(text.format(first=replicates[0], last=replicates[-1]))
            elif not self.cluster.value():
                texts.append(tr("Without clusters, the limits are right only if the rows were drawn one by one."))
        self.about.setText("\n\n".join(texts))


def _likeness(layer: Any) -> tuple[int, int]:
    """A census may be longer than the survey, but it has no clusters or strata."""
    return len(guess_design(dict.fromkeys(layer.fields().names(), ""))), layer.featureCount()
