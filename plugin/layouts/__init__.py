"""The printed atlas and its QGIS project, made with QGIS's own layouts from an edition."""
