"""Map styles for the check of a sample, and for a validation."""

from qgis.core import QgsCategorizedSymbolRenderer, QgsRendererCategory, QgsVectorLayer

from ...algorithms.assessment.samplecheck import ENOUGH, NO_SAMPLE, NO_VARIANCE, THIN
from ...algorithms.messages import tr
from ...algorithms.results.classes import Classes
from .diverging import COLOURS
from .marks import plain_symbol
from .styles import can_be_painted, graduate, known_values


def by_sample(layer: QgsVectorLayer) -> None:
    looks = (
        (ENOUGH, tr("Enough for a direct estimate"), "#2c7bb6"),
        (THIN, tr("Small sample"), "#abd9e9"),
        (NO_VARIANCE, tr("No usable variance"), "#fdae61"),
        (NO_SAMPLE, tr("No sample"), "#d7191c"),
    )
    if can_be_painted(layer):
        categories = [QgsRendererCategory(value, plain_symbol(layer, colour), label) for value, label, colour in looks]
        layer.setRenderer(QgsCategorizedSymbolRenderer("sample", categories))


def by_surprise(layer: QgsVectorLayer) -> None:
    labels = [
        tr("Survey well below the model (outside the 95% range)"),
        tr("Survey somewhat below the model"),
        tr("As predicted (within the 80% range)"),
        tr("Survey somewhat above the model"),
        tr("Survey well above the model (outside the 95% range)"),
    ]
    classes = Classes.of(known_values(layer, "z"), [-1.96, -1.2816, 1.2816, 1.96], COLOURS)
    graduate(layer, "z", classes, labels, unknown=tr("Not scored"))
