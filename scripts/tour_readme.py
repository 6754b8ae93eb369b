"""The README's screenshot: scripts/desktop scripts/tour_readme.py FOLDER."""

import tempfile

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QLineEdit


def tour(desktop):
    dialog = desktop.dialog("sae:exampledata", {"FOLDER": tempfile.mkdtemp()})
    desktop.press_run(dialog)
    dialog.close()
    survey = {"SURVEY": desktop.layer("survey"), "OUTCOME": "stunted", "WEIGHT": "weight", "STRATA": ["stratum"]}
    clusters = {"CLUSTER": "cluster", "URBAN": "urban", "CLUSTERS": desktop.layer("clusters"), "CLUSTER_ID": "cluster"}
    areas = {"AREAS": desktop.layer("districts"), "AREA_ID": "district_id", "COVARIATES": ["lights", "remoteness"]}
    parents = {"PARENT": "province", "POPULATION": "population"}
    dialog = desktop.dialog("sae:Survey to map (Fay-Herriot)", survey | clusters | areas | parents)
    desktop.press_run(dialog)
    dialog.close()
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        node.setExpanded(node.name() == "Area estimates")
        node.setItemVisibilityChecked(node.name() == "Area estimates")
    toolbox = desktop.dock("ProcessingToolbox")
    toolbox.show()
    toolbox.findChild(QLineEdit).setText("sae")
    desktop.picture("desktop")
