"""What the tools' dialogs add to QGIS's own. It goes by the parameters' names, so a new tool needs nothing here."""
