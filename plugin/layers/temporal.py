"""A layer of every area at every time, which QGIS's temporal controller plays as a film."""

from qgis.core import Qgis, QgsVectorLayer

from ...algorithms.results.timeline import SHOWN_FROM, SHOWN_TO
from .result_styles import by_estimate


def as_film(layer: QgsVectorLayer) -> None:
    """The classes are the origin's, and so the same in every frame."""
    by_estimate(layer)
    timing = layer.temporalProperties()
    timing.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
    timing.setStartExpression(_moment(SHOWN_FROM))
    timing.setEndExpression(_moment(SHOWN_TO))
    timing.setIsActive(True)


def _moment(field: str) -> str:
    return f'make_datetime(floor("{field}"), 1, 1, 0, 0, 0) + make_interval(days := round(365 * ("{field}" % 1)))'
