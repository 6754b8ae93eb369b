"""All that knows QGIS, and no statistics."""
