"""Map styles with a middle that means something: even odds, or no difference."""

import math

from qgis.core import QgsExpression, QgsVectorLayer
from qgis.PyQt.QtCore import QLocale

from ...algorithms.messages import tr
from .styles import Class, known_values, paint

# ColorBrewer's PuOr (Cynthia Brewer), which is safe for the colour-blind. Orange is above the middle.
COLOURS = ("#5e3c99", "#b2abd2", "#f7f7f7", "#fdb863", "#e66101")
CHANCE_BREAKS = [0.05, 0.2, 0.8, 0.95]


def chance_labels() -> list[str]:
    return [
        tr("Very unlikely (under 5%)"),
        tr("Unlikely (5–20%)"),
        tr("Unclear (20–80%)"),
        tr("Likely (80–95%)"),
        tr("Very likely (95% or more)"),
    ]


def by_chance(layer: QgsVectorLayer, field: str = "p_exceed") -> None:
    paint(layer, field, classes_between(field, CHANCE_BREAKS, chance_labels()))


def by_difference(layer: QgsVectorLayer, field: str = "estimate", *, ratio: bool = False) -> None:
    """Classes of equal width on both sides of 0 or, by factors, of 1."""
    values = known_values(layer, field).tolist()
    sizes = sorted(abs(math.log(value) if ratio else value) for value in values if value > 0 or not ratio)
    step = (sizes[int(0.95 * len(sizes))] if sizes else 0) / 5 or 0.01  # a few outliers should not blanch the map
    digits = 1 - math.floor(math.log10(step))
    if ratio:
        breaks = [
            round(math.exp(times * step), max(digits, 1 - math.floor(-3 * step / math.log(10))))
            for times in (-3, -1, 1, 3)
        ]
    else:
        breaks = [round(times * round(step, digits), digits) for times in (-3, -1, 1, 3)]
    ends = [QLocale().toString(float(end), "g", 6) for end in breaks]
    labels = [
        tr("Under {value}").format(value=ends[0]),
        *(tr("{low} to {high}").format(low=ends[place], high=ends[place + 1]) for place in range(3)),
        tr("{value} or more").format(value=ends[3]),
    ]
    paint(layer, field, classes_between(field, breaks, labels))


def classes_between(field: str, breaks: list[float], labels: list[str]) -> list[Class]:
    column = QgsExpression.quotedColumnRef(field)
    above = ["", *(f"{column} >= {end!r}" for end in breaks)]
    under = [*(f"{column} < {end!r}" for end in breaks), ""]
    conditions = [" AND ".join(filter(None, pair)) for pair in zip(above, under, strict=True)]
    return list(zip(labels, conditions, COLOURS, strict=True))
