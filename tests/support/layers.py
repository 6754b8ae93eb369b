"""Small layers made in memory."""

import pandas as pd
import shapely
from qgis.core import QgsFeature, QgsField, QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import QMetaType

_TYPES = {"i": QMetaType.Type.LongLong, "f": QMetaType.Type.Double}


def memory_layer(columns, geometries=None, crs="EPSG:4326", name="layer"):
    """From a frame or a dict of columns, and optionally shapely geometries of one kind (None for a row without)."""
    frame = pd.DataFrame(columns)
    kind = "None" if geometries is None else next(shape.geom_type for shape in geometries if shape is not None)
    layer = QgsVectorLayer(f"{kind}?crs={crs}", name, "memory")
    fields = [QgsField(key, _TYPES.get(column.dtype.kind, QMetaType.Type.QString)) for key, column in frame.items()]
    layer.dataProvider().addAttributes(fields)
    layer.updateFields()
    features = []
    for place, row in enumerate(frame.astype(object).where(frame.notna(), None).to_numpy().tolist()):
        features.append(QgsFeature(layer.fields()))
        features[-1].setAttributes(row)
        if geometries is not None and geometries[place] is not None:
            features[-1].setGeometry(QgsGeometry.fromWkt(geometries[place].wkt))
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def squares(across, down=1, side=0.1):
    """A grid of touching squares near the equator, row by row."""
    corners = [(30 + side * column, 1 + side * row) for row in range(down) for column in range(across)]
    return [shapely.box(*(round(value, 9) for value in (x, y, x + side, y + side))) for x, y in corners]
