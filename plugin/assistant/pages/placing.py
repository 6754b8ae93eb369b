"""How each row of the survey finds its area: by a field, by its cluster's point, or by its own coordinates."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsProject, QgsProviderRegistry
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtWidgets import QComboBox, QGroupBox

from ....algorithms.messages import InputError, Notes, tr
from ....algorithms.survey import guessing
from ....algorithms.survey.areaguessing import guess_survey_area
from ....algorithms.tables.areas import Areas
from ....algorithms.tables.pairing import NameFields
from ...dialogs.suggestions import likely_layer
from ...tools import standard
from ..matching import match_survey
from ..plan import ByCoordinates, ByField, ByPoints
from ..reading import Input
from ..widgets import FieldBox, LayerChooser, tamed
from .names import NamesList
from .page import Page, add_input, new_form, show_input

FIELD, POINTS, COORDINATES = range(3)
LONLAT = "EPSG:4326"


@dataclass(frozen=True)
class Scene:
    """The choices that placing depends on."""

    survey: Input
    cluster: str | None
    areas: Areas | None = None
    name_field: str | None = None
    parent_field: str | None = None
    has_polygons: bool = False


class PlacingBox(QGroupBox):
    def __init__(self, page: Page) -> None:
        super().__init__(tr("Where the survey's rows are located"))
        self._page = page
        self._scene: Scene | None = None
        self.names = NamesList()
        self.way = tamed(QComboBox())
        self.way.addItems([tr("A field that names the area"), tr("Cluster points"), tr("The survey's coordinates")])
        self.area, self.parent_area, self.cluster_id, self.east, self.north = (FieldBox() for _ in range(5))
        self.points = LayerChooser(Qgis.LayerFilter.PointLayer, QgsProviderRegistry.instance().fileVectorFilters())
        self.crs = QgsProjectionSelectionWidget()
        self.form = new_form(self)
        self.form.addRow(tr("Located by"), self.way)
        add_input(self.form, standard.SURVEY_AREA.but(label=tr("Field"), help=tr("Ids, or names.")), self.area)
        self.form.addRow(tr("Field of parents"), self.parent_area)
        self.parent_area.setToolTip(tr("Some areas share a name. The parent area shows which is which."))
        add_input(self.form, standard.CLUSTERS.but(label=tr("Points")), self.points)
        add_input(self.form, standard.CLUSTER_ID, self.cluster_id)
        self.form.addRow(tr("Longitude or X"), self.east)
        self.form.addRow(tr("Latitude or Y"), self.north)
        self.form.addRow(tr("Coordinate system"), self.crs)
        for box in (self.way, self.area, self.parent_area):
            box.currentIndexChanged.connect(self._changed)
        self.points.changed.connect(self._open_points)

    def reset(self, survey: Input) -> None:
        self._scene = None
        self.names.show_matching(None, None)
        self.area.fill(survey.fields)
        self.parent_area.fill({} if survey.recode else survey.fields)
        self.east.fill(survey.fields, guessing.LONGITUDE.among(survey.fields))
        self.north.fill(survey.fields, guessing.LATITUDE.among(survey.fields))
        self.crs.setCrs(QgsCoordinateReferenceSystem(LONLAT))
        self._show_inputs()

    def propose(self, scene: Scene) -> None:
        survey, areas, way = scene.survey, scene.areas, FIELD
        if not self.points.value():
            self.points.choose(likely_layer(QgsProject.instance(), Qgis.GeometryType.Point))
        has_points = bool(self.cluster_id.value()) and self.points.value() != survey.value
        if survey.recode:
            field = survey.recode.region
            way = POINTS if has_points and scene.has_polygons else FIELD
        else:
            field = None
            if areas is not None:
                field = guess_survey_area(survey.first_rows, areas.table, areas.id_field, scene.name_field)
            if not field and scene.has_polygons:
                has_coordinates = survey.source.has_points or (self.east.value() and self.north.value())
                way = COORDINATES if has_coordinates else POINTS if has_points and scene.cluster else FIELD
        self.area.fill(survey.fields, field or None)
        self.way.setCurrentIndex(way)
        self.follow(scene)

    def follow(self, scene: Scene) -> None:
        """Match the names again."""
        self._scene = scene
        self._show_inputs()
        matching, field = None, self.area.value()
        try:
            if self.way.currentIndex() == FIELD and field and scene.areas is not None:
                parent = self.parent_area.value() if self._names_repeat() else None
                fields = NameFields(field, parent, scene.name_field, parent and scene.parent_field)
                matching = match_survey(scene.survey, fields, scene.areas)
        finally:
            self.names.show_matching(matching, scene.areas)

    def chosen(self) -> ByField | ByPoints | ByCoordinates:
        scene, way = self._scene, self.way.currentIndex()
        if scene is None:
            raise InputError(tr("Choose the areas."))
        if way == FIELD:
            if not (field := self.area.value()):
                raise InputError(tr("Choose the survey's field of areas, or another way to locate its rows."))
            placing = self.names.chosen() or ByField(field)
            areas = list((placing.pairs or {}).values())
            if scene.survey.recode and (None in areas or len(set(areas)) < len(areas)):
                raise InputError(
                    tr("In a DHS or MICS file, each name needs an area of its own. Choose them in the list.")
                )
            return placing
        if not scene.has_polygons:
            raise InputError(tr("Cluster points are placed in polygons. Choose polygons as the areas."))
        return self._by_points(scene) if way == POINTS else self._by_coordinates(scene)

    def _by_points(self, scene: Scene) -> ByPoints:
        if not (self.points.value() and (cluster_id := self.cluster_id.value())):
            raise InputError(tr("Choose the cluster points, and their field that holds the clusters' ids."))
        if not (scene.cluster or scene.survey.recode):
            raise InputError(tr("Cluster points need the cluster of each survey row. Go back, and choose it."))
        located = guessing.LOCATED_CLUSTER.among(scene.survey.fields)
        if scene.cluster and located and scene.cluster.casefold() not in (located.casefold(), cluster_id.casefold()):
            rows = scene.survey.first_rows
            if (rows.keys(located) != rows.keys(scene.cluster)).any() and guessing.is_cluster(cluster_id):
                message = tr("The points seem to belong to “{field}”, and not to “{chosen}”. Go back, and choose it.")
                raise InputError(message.format(field=located, chosen=scene.cluster))
        return ByPoints(self.points.value(), cluster_id)

    def _by_coordinates(self, scene: Scene) -> ByCoordinates:
        if scene.survey.recode:
            raise InputError(tr("For a DHS or MICS file, choose the cluster points of the survey's GPS file."))
        if scene.survey.source.has_points:
            return ByCoordinates()
        x, y, crs = self.east.value(), self.north.value(), self.crs.crs()
        if not (x and y and x != y and crs.isValid()):
            raise InputError(tr("Choose the two fields of coordinates, and their coordinate system."))
        rows = scene.survey.source.table([name for name in (x, y, scene.cluster) if name])
        places = pd.DataFrame({name: rows.numbers(name, Notes()) for name in (x, y)})
        if crs.isGeographic() and (np.abs(places[x]).median() > 360 or np.abs(places[y]).median() > 90):
            raise InputError(
                tr("These coordinates are not in degrees. Choose their coordinate system, such as a UTM zone.")
            )
        per_cluster = False
        if scene.cluster:
            clusters = places.assign(**{scene.cluster: rows.keys(scene.cluster)}).drop_duplicates()[scene.cluster]
            per_cluster = bool(clusters.is_unique and clusters.notna().all())
        return ByCoordinates(x, y, crs, per_cluster)

    def _names_repeat(self) -> bool:
        scene = self._scene
        if scene is None or scene.areas is None or not scene.parent_field or scene.survey.recode:
            return False
        return len(set(scene.areas.name_of.values())) < len(scene.areas.name_of)

    def _show_inputs(self) -> None:
        way, is_points = self.way.currentIndex(), self._scene is not None and self._scene.survey.source.has_points
        for inputs, shown in (
            ((self.area,), way == FIELD),
            ((self.parent_area,), way == FIELD and self._names_repeat()),
            ((self.points, self.cluster_id), way == POINTS),
            ((self.east, self.north, self.crs), way == COORDINATES and not is_points),
        ):
            for widget in inputs:
                show_input(self.form, widget, shown)

    def _changed(self, _place: int) -> None:
        self._show_inputs()
        if self._scene is not None:
            with self._page.reading():
                self.follow(self._scene)

    def _open_points(self) -> None:
        self.cluster_id.fill({})
        with self._page.reading():
            if value := self.points.value():
                fields = Input.open(value, standard.CLUSTERS.label).fields
                self.cluster_id.fill(fields, guessing.LOCATED_CLUSTER.among(fields))
