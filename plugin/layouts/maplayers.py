"""The project's layers, with their styles. Nothing in them needs the plugin."""

from dataclasses import dataclass

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsExpression,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLayerTreeGroup,
    QgsMarkerSymbol,
    QgsNullSymbolRenderer,
    QgsPalLayerSettings,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor, qGray

from ...algorithms.messages import tr
from ...algorithms.population.level import Level
from ...algorithms.publication.edition import MISSING, WITHHELD, Edition, Topic, flag_labels
from ...algorithms.publication.edition_labels import FIELD_ENDINGS
from ..layers.diverging import unsure_marks
from ..layers.styles import graduate
from .outlines import MapOutlines
from .sheet import fill, text_format
from .typesetting import ACCENT, Type

_MOST_NAMES = 130  # on one map


def mapped(edition: Edition) -> list[tuple[Topic, Level]]:
    """The maps of the atlas."""
    shown = {Level.AREA: lambda series: series.areas.known.any(), Level.PARENT: lambda series: series.needs_parents}
    return [(topic, level) for topic in edition.topics for level in shown if shown[level](topic.main)]


def map_title(topic: Topic, level: Level) -> str:
    return topic.label if level is Level.AREA else tr("{indicator}, by larger area").format(indicator=topic.label)


class Shelf:
    """Opens the tables of the project's GeoPackage as its layers."""

    def __init__(self, project: QgsProject, package: str) -> None:
        self.project = project
        self._package = package
        self._groups: dict[str, QgsLayerTreeGroup] = {}

    def layer(self, table: str, title: str, group: str, *, shown: bool = False) -> QgsVectorLayer:
        options = QgsVectorLayer.LayerOptions(self.project.transformContext(), False)
        options.skipCrsValidation = True
        layer = QgsVectorLayer(f"{self._package}|layername={table}", title, "ogr", options)
        self.project.addMapLayer(layer, False)
        if group not in self._groups:
            self._groups[group] = self.project.layerTreeRoot().addGroup(group)
        node = self._groups[group].addLayer(layer)
        node.setItemVisibilityChecked(shown)
        node.setExpanded(shown)
        return layer


@dataclass(frozen=True, eq=False)
class MapLayers:
    crs: QgsCoordinateReferenceSystem
    extent: QgsRectangle
    stacks: dict[tuple[str, Level], list[QgsVectorLayer]]  # of each map: names and borders, and last its colours
    land: QgsVectorLayer  # coarse
    cover: QgsVectorLayer

    @classmethod
    def of(cls, edition: Edition, outlines: MapOutlines, shelf: Shelf) -> "MapLayers":
        borders = tr("Names and borders")
        parents = shelf.layer("parents", tr("Parent areas"), borders, shown=True)
        names = shelf.layer("areas", tr("Areas"), borders, shown=True)
        _outline(parents, "0,0,0,0", "#1a1a1a", 0.5 if 1 < len(edition.parents) <= 20 else 0.3)
        names.setRenderer(QgsNullSymbolRenderer())
        if len(edition.areas) <= _MOST_NAMES:
            _name(names, Type(7.5 if len(edition.areas) <= 40 else 6))
        elif 1 < len(edition.parents) <= _MOST_NAMES:
            _name(parents, Type(6.5, bold=True))
        else:
            _name(names, Type(5.5), inside_only=True)
        stacks: dict[tuple[str, Level], list[QgsVectorLayer]] = {}
        for topic, level in mapped(edition):
            layer = shelf.layer(f"{level.value}s", map_title(topic, level), tr("Indicators"), shown=not stacks)
            _colour(layer, topic, level)
            if level is Level.PARENT:
                _name(layer, Type(6.5, bold=True))
            stacks[topic.key, level] = [parents, names, layer] if level is Level.AREA else [layer]
        for layer in (parents, names, *(stack[-1] for stack in stacks.values())):
            _explain_fields(layer, edition)
        land = shelf.layer("land", tr("Small map"), tr("For the layouts"))
        _outline(land, "#dfe5ee", "white", 0.15)
        cover = shelf.layer("areas", tr("Cover"), tr("For the layouts"))
        _outline(cover, "#9db4d6", "white", 0.15)

        crs = QgsCoordinateReferenceSystem.fromProj(outlines.projection) if outlines.projection else land.crs()
        extent = _extent(names, crs, shelf.project)
        shelf.project.setCrs(crs, True)
        shelf.project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, crs))
        return cls(crs, extent, stacks, land, cover)


def _extent(layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem, project: QgsProject) -> QgsRectangle:
    transform, extent = QgsCoordinateTransform(layer.crs(), crs, project), QgsRectangle()
    extent.setNull()
    for feature in layer.getFeatures():
        if feature.hasGeometry():
            hull = feature.geometry().convexHull()
            hull.transform(transform)
            extent.combineExtentWith(hull.boundingBox())
    extent.scale(1.04)
    return extent


def _outline(layer: QgsVectorLayer, colour: str, line: str, width: float) -> None:
    look = {"color": colour, "outline_color": line, "outline_width": str(width), "joinstyle": "round"}
    look |= {"style": "no"} if colour == "0,0,0,0" else {}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))


def _name(layer: QgsVectorLayer, type_: Type, *, inside_only: bool = False) -> None:
    """QGIS leaves out a name that would overlap another."""
    look = text_format(type_)
    look.setLineHeight(0.9)
    look.buffer().setEnabled(True)
    look.buffer().setSize(0.45)
    look.buffer().setColor(QColor("white"))
    settings = QgsPalLayerSettings()
    settings.fieldName = """if(length("area_name") > 40, left("area_name", 30) || '…', "area_name")"""
    settings.isExpression = True
    settings.setFormat(look)
    settings.placement = Qgis.LabelPlacement.Horizontal
    settings.autoWrapLength = 14
    settings.multilineAlign = Qgis.LabelMultiLineAlignment.Center
    settings.fitInPolygonOnly = inside_only
    settings.minFeatureSize = 6 if inside_only else 0
    settings.obstacleSettings().setIsObstacle(False)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _colour(layer: QgsVectorLayer, topic: Topic, level: Level) -> None:
    flags, words, shown = set(topic.main.of(level).flag), flag_labels(), topic.format
    lacking = [words[flag] for flag in (WITHHELD, MISSING) if flag in flags]
    unknown = tr("Withheld, or no estimate") if len(lacking) > 1 else "".join(lacking)
    marks = unsure_marks(topic.classes, *(topic.key + ending for ending in FIELD_ENDINGS[1:3]))
    graduate(
        layer, topic.key, topic.classes, topic.classes.labels(shown.scale, shown.sign), unknown=unknown, marks=marks
    )
    # An area gets the colour of its printed figure.
    renderer, field = layer.renderer(), QgsExpression.quotedColumnRef(topic.key)
    attribute = field if renderer.classAttribute() == topic.key else renderer.classAttribute()
    renderer.setClassAttribute(f"round({attribute}, {shown.decimals + len(str(shown.scale)) - 1})")
    for place, span in enumerate(renderer.ranges()):
        renderer.updateRangeSymbol(place, _for_print(span.symbol()))


def _for_print(symbol: QgsSymbol) -> QgsSymbol:
    """With hatches finer than the borders: the pale lines on a dark class, and the dark ones on any other."""
    symbol = symbol.clone()
    base = symbol.symbolLayer(0)
    base.setStrokeColor(QColor("#4a4a4a"))
    base.setStrokeWidth(0.13)
    is_dark = qGray(base.color().rgb()) < 125
    hatches = [place for place in range(symbol.symbolLayerCount()) if _is_hatch(symbol.symbolLayer(place))]
    widest = max((symbol.symbolLayer(place).subSymbol().width() for place in hatches), default=0)
    for place in reversed(hatches):
        hatch = symbol.symbolLayer(place)
        if (hatch.subSymbol().width() == widest) == is_dark:
            hatch.subSymbol().setWidth(0.2 if is_dark else 0.07)
            hatch.setDistance(1.4)
        else:
            symbol.deleteSymbolLayer(place)
    return symbol


def _is_hatch(part: QgsSymbolLayer) -> bool:
    """Of solid lines; dots stay as they are."""
    return bool(part.subSymbol()) and part.subSymbol().symbolLayer(0).properties().get("use_custom_dash") != "1"


def _explain_fields(layer: QgsVectorLayer, edition: Edition) -> None:
    parts = "", tr("Lower limit"), tr("Upper limit"), tr("Quality"), tr("Count")
    aliases = {"area_id": tr("Area id"), "area_name": tr("Area name"), "parent": tr("Parent area")}
    for topic in edition.topics:
        for ending, part in zip(FIELD_ENDINGS, parts, strict=True):
            aliases[topic.key + ending] = f"{topic.label}: {part}" if part else topic.label
    for place, name in enumerate(layer.fields().names()):
        layer.setFieldAlias(place, aliases.get(name, ""))
    layer.setDisplayExpression('"area_name"')


def point_out_current(layer: QgsVectorLayer) -> None:
    """Draws only the area whose profile this is, in a ring, since it may be too small to see."""
    symbol = fill(ACCENT)
    ring = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": "point_on_surface($geometry)"})
    ring.setSymbolType(Qgis.SymbolType.Marker)
    look = {"color": "0,0,0,0", "outline_color": "#d95f0e", "outline_width": "0.35", "size": "4"}
    ring.setSubSymbol(QgsMarkerSymbol.createSimple(look))
    symbol.appendSymbolLayer(ring)
    root = QgsRuleBasedRenderer.Rule(None)
    root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp='"fid" = @atlas_featureid'))
    layer.setRenderer(QgsRuleBasedRenderer(root))
