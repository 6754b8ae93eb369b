"""Map styles with a middle that means something: even odds, or no difference."""

from collections.abc import Sequence
from itertools import pairwise

from qgis.core import QgsExpression, QgsVectorLayer

from ...algorithms.messages import tr
from ...algorithms.results.classes import Classes
from ...algorithms.results.view import ShownAs
from .marks import Mark
from .styles import graduate, known_values

# ColorBrewer's PuOr (Cynthia Brewer), which is safe for the colour-blind. Orange is above the middle.
COLOURS = ("#5e3c99", "#b2abd2", "#f7f7f7", "#fdb863", "#e66101")
CHANCE_BREAKS = [0.05, 0.2, 0.8, 0.95]
CHANCES = Classes(list(pairwise([0, *CHANCE_BREAKS, 1])), list(COLOURS))


def chance_labels() -> list[str]:
    return [
        tr("Very unlikely (up to 5%)"),
        tr("Unlikely (5–20%)"),
        tr("Unclear (20–80%)"),
        tr("Likely (80–95%)"),
        tr("Very likely (over 95%)"),
    ]


def by_chance(layer: QgsVectorLayer, field: str = "p_exceed", *, breaks: Sequence[float] = ()) -> None:
    classes = Classes.of(known_values(layer, field), breaks, COLOURS, share=True) if breaks else CHANCES
    graduate(layer, field, classes, classes.labels(100, "%") if breaks else chance_labels())


def by_difference(layer: QgsVectorLayer, classes: Classes, *, points: bool = False) -> None:
    """With ``points``, it is a difference of shares."""
    shown = ShownAs(in_points=points)
    labels = classes.labels(shown.scale, shown.sign)
    graduate(layer, "estimate", classes, labels, marks=unsure_marks(classes, "lower", "upper"))


def unsure_marks(classes: Classes, lower: str, upper: str) -> list[Mark]:
    """On a map of differences, dots for the areas whose limits, in these fields, allow no difference."""
    low, high = map(QgsExpression.quotedColumnRef, (lower, upper))
    condition = f"{low} <= {classes.middle} AND {high} >= {classes.middle}"
    return [] if classes.middle is None else [Mark(tr("No clear difference"), condition, (0,), dotted=True)]
