"""The parameters for a survey's points, and for the raster that tells town from country."""

from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameters,
)

from ...algorithms.messages import tr
from . import standard
from .parameters import Rasters, Values


@dataclass(frozen=True, kw_only=True)
class OneRaster(Rasters):
    """As ``Rasters``, but the dialog takes a single layer."""

    def _define(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterLayer(self.name, self.label)

    def _read(self, definition: QgsProcessingParameterDefinition, values: Values, context: QgsProcessingContext) -> Any:
        layer = QgsProcessingParameters.parameterAsRasterLayer(definition, values, context)
        if layer is None:
            raise self._no_layer(values[self.name])
        return [layer]


CLUSTER_POINTS = (
    standard.CLUSTERS.but(help=tr("A point per survey cluster. Needed unless the survey is points."), optional=True),
    standard.CLUSTER_ID.but(optional=True),
)
URBAN_RASTER = OneRaster(
    "URBAN_RASTER",
    tr("Urban raster"),
    tr("Used with the urban field: 1 for urban cells and 0 for rural, as the tool for urban shares writes it."),
    optional=True,
)
