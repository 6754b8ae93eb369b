"""The styles to choose from for a result layer."""

from enum import Enum
from itertools import pairwise

import numpy as np
from qgis.core import QgsCategorizedSymbolRenderer, QgsRendererCategory, QgsRuleBasedRenderer, QgsVectorLayer
from qgis.PyQt.QtCore import QLocale

from ...algorithms.assessment.exploring import Exploration
from ...algorithms.messages import InputError, Notes, tr
from ...algorithms.results.classes import NO_VALUE, UNCERTAINTY_COLOURS, Classes
from ...algorithms.results.fit import Fit
from ...algorithms.results.quality import CAUTION, PUBLISH, SUPPRESS
from . import diverging
from .marks import plain_symbol
from .origin import Origin, explore
from .reading import rows_of
from .styles import by_classes, can_be_painted, graduate, known_values


class MapStyle(Enum):
    ESTIMATE = "estimate"
    CV = "cv"
    EXCEEDANCE = "exceedance"
    TOGETHER = "together"
    WIDTH = "width"


LABELS = {
    MapStyle.ESTIMATE: tr("Estimate"),
    MapStyle.CV: tr("Relative error (CV)"),
    MapStyle.EXCEEDANCE: tr("Chance of passing a threshold"),
    MapStyle.TOGETHER: tr("Estimate and reliability together"),
    MapStyle.WIDTH: tr("Width of the interval"),
}
_NEEDED = {MapStyle.CV: "cv", MapStyle.TOGETHER: "quality", MapStyle.WIDTH: "ci_width"}

# Blue against orange survives the common kinds of colour blindness. Colours fade as doubt grows.
_SURE_COLOURS = ("#08458c", "#3f8fd2", "#f08c1e", "#963000")
_FADED_COLOURS = ("#b9dcff", "#ffdfa8")


def apply_style(layer: QgsVectorLayer, style: MapStyle, threshold: float | None = None, fit: Fit | None = None) -> None:
    """Without a ``threshold``, the chance is that of lying above the overall mean."""
    require_map(layer)
    field, origin = _NEEDED.get(style, "estimate"), Origin.of(layer)
    for name in ("estimate", field):
        if layer.fields().lookupField(name) < 0:
            message = tr("“{layer}” has no field “{field}”. Choose a layer that an estimator made.")
            raise InputError(message.format(layer=layer.name(), field=name))
    if style is MapStyle.ESTIMATE:
        by_estimate(layer)
    elif style is MapStyle.CV:
        _by_cv(layer, origin)
    elif style is MapStyle.WIDTH:
        _by_width(layer, origin)
    elif style is MapStyle.TOGETHER:
        _by_value_and_quality(layer, origin.is_share)
    else:
        table, row_ids = rows_of(layer)
        found = explore(table, origin, Notes(), fit)
        by_threshold(layer, row_ids, found, found.overall_mean if threshold is None else threshold)
    layer.triggerRepaint()


def by_estimate(layer: QgsVectorLayer) -> None:
    """In the classes of the layer's origin."""
    origin = Origin.of(layer)
    classes = origin.classes_for(layer)
    if classes.middle is None:
        by_classes(layer, "estimate", classes, percent=origin.is_share)
    else:
        diverging.by_difference(layer, classes, points=origin.in_points)


def require_map(layer: QgsVectorLayer) -> None:
    if not can_be_painted(layer):
        raise InputError(tr("“{layer}” has no polygons or points to colour.").format(layer=layer.name()))


def by_threshold(
    layer: QgsVectorLayer, row_ids: list[int], found: Exploration, threshold: float, *, below: bool = False
) -> None:
    """The chances are in no field, so each class lists its areas. No id goes into an expression."""
    chance, areas = found.chance(threshold, below=below), found.view.areas
    has_field = areas.id_field in layer.fields().names()
    ids = np.array(areas.table.column(areas.id_field).tolist() if has_field else row_ids, dtype=object)
    place = diverging.CHANCES.place_of(chance)
    value = QLocale().toString(float(threshold * found.view.scale), "g", 10) + found.view.unit
    text = tr("Below {value}: {chance}") if below else tr("Above {value}: {chance}")
    categories = [
        QgsRendererCategory(
            ids[place == number].tolist(), plain_symbol(layer, colour), text.format(value=value, chance=label)
        )
        for number, (label, colour) in enumerate(zip(diverging.chance_labels(), diverging.COLOURS, strict=True))
    ]
    categories.append(QgsRendererCategory("", plain_symbol(layer, NO_VALUE), tr("Not known")))
    layer.setRenderer(QgsCategorizedSymbolRenderer(areas.id_field if has_field else "$id", categories))


def _by_cv(layer: QgsVectorLayer, origin: Origin) -> None:
    """The last classes end at the cut-offs of the quality flags, and like them include their upper end."""
    ends = sorted({*(end for end in (0.05, 0.1) if end < origin.cv_caution), origin.cv_caution, origin.cv_suppress})
    shown = [QLocale().toString(100.0 * end, "g", 6) for end in ends]
    labels = [tr("CV up to {value}%").format(value=shown[0])]
    labels += [tr("CV {low} – {high}%").format(low=low, high=high) for low, high in pairwise(shown)]
    labels += [tr("CV over {value}%").format(value=shown[-1])]
    classes = Classes.of(known_values(layer, "cv"), ends, UNCERTAINTY_COLOURS[-len(labels) :])
    graduate(layer, "cv", classes, labels, unknown=tr("Not known"))


def _by_width(layer: QgsVectorLayer, origin: Origin) -> None:
    """For shares, the last classes end at the cut-offs of the width rule."""
    values, cut_offs = known_values(layer, "ci_width"), (origin.width_caution, origin.width_suppress)
    in_points = origin.is_share or origin.in_points
    classes = Classes.of_uncertainty(values)
    if in_points:
        ends = sorted({*(end for end in (0.05, 0.1) if end < origin.width_caution), *cut_offs})
        shown = [QLocale().toString(100.0 * end, "g", 6) for end in ends]
        labels = [tr("Up to {value} points wide").format(value=shown[0])]
        labels += [tr("{low} – {high} points wide").format(low=low, high=high) for low, high in pairwise(shown)]
        labels += [tr("Over {value} points wide").format(value=shown[-1])]
        classes = Classes.of(values, ends, UNCERTAINTY_COLOURS[-len(labels) :])
    graduate(layer, "ci_width", classes, labels if in_points else classes.labels(), unknown=tr("Not known"))


def _by_value_and_quality(layer: QgsVectorLayer, percent: bool) -> None:
    """A value-suppressing palette (Correll, Moritz and Heer 2018): the more doubt, the fewer and paler the classes."""
    values, scale = known_values(layer, "estimate"), (100, "%") if percent else (1, "")
    fine = Classes.of(values, colours=_SURE_COLOURS)
    half = len(fine.spans) // 2
    sure = Classes(fine.spans, list(_SURE_COLOURS[2 - half :]))
    faded = Classes.of(values, fine.limits[half - 1 : half], _FADED_COLOURS)

    root = QgsRuleBasedRenderer.Rule(None)

    def add(label: str, condition: str, colour: str) -> None:
        root.appendChild(QgsRuleBasedRenderer.Rule(plain_symbol(layer, colour), filterExp=condition, label=label))

    for flag, text, classes in (
        (PUBLISH, tr("{values}, reliable"), sure),
        (CAUTION, tr("{values}, use with caution"), faded if half else Classes(fine.spans, list(_FADED_COLOURS))),
    ):
        for place, (label, (low, high)) in enumerate(zip(classes.labels(*scale), classes.spans, strict=True)):
            within = f'"estimate" {">" if place else ">="} {low!r} AND "estimate" <= {high!r}'
            add(text.format(values=label), f"\"quality\" = '{flag}' AND {within}", classes.colours[place])
    add(tr("Too unreliable to show"), f'"quality" = \'{SUPPRESS}\' AND "estimate" IS NOT NULL', "white")
    add(tr("Not known"), '"estimate" IS NULL OR "quality" IS NULL', "#a6a6a6")
    layer.setRenderer(QgsRuleBasedRenderer(root))
