"""SmallArea: small area estimation for QGIS.

Importing this package loads neither QGIS nor anything heavy, so that
``smallarea.algorithms`` also serves as a plain Python library.
"""

__version__ = "0.1.0"


def classFactory(iface: object) -> object:
    """Build the plugin for QGIS."""
    from .plugin.entry import SmallAreaPlugin

    return SmallAreaPlugin(iface)
