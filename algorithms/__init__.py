"""All of the statistics. Nothing here imports QGIS or Qt."""
