"""The manual as web pages, made from docs/. Only ``location`` needs QGIS, so any Python can build the zip."""
