"""Map styles for the check of a sample, and for a validation."""

from qgis.core import QgsExpression, QgsVectorLayer

from ...algorithms.assessment.samplecheck import ENOUGH, NO_SAMPLE, NO_VARIANCE, THIN
from ...algorithms.messages import tr
from .diverging import classes_between
from .styles import paint


def by_sample(layer: QgsVectorLayer) -> None:
    looks = (
        (ENOUGH, tr("Enough for a direct estimate"), "#2c7bb6"),
        (THIN, tr("Thin sample"), "#abd9e9"),
        (NO_VARIANCE, tr("No usable variance"), "#fdae61"),
        (NO_SAMPLE, tr("No sample"), "#d7191c"),
    )
    equals = QgsExpression.createFieldEqualityExpression
    paint(layer, "n_clusters", [(label, equals("sample", value), colour) for value, label, colour in looks])


def by_surprise(layer: QgsVectorLayer) -> None:
    labels = [
        tr("Survey well below the model (outside the 95% range)"),
        tr("Survey somewhat below the model"),
        tr("As predicted (within the 80% range)"),
        tr("Survey somewhat above the model"),
        tr("Survey well above the model (outside the 95% range)"),
    ]
    paint(layer, "z", classes_between("z", [-1.96, -1.2816, 1.2816, 1.96], labels), tr("Not scored"))
