"""The language that QGIS itself speaks."""

import qgis.utils
from qgis.core import QgsApplication


def qgis_language() -> str:
    """Such as ``fr`` or ``pt_BR``. A desktop started with --lang speaks another language than its locale's."""
    on_desktop = qgis.utils.iface is not None
    return (on_desktop and QgsApplication.instance().translation()) or QgsApplication.locale()
