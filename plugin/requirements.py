"""Whether this QGIS has what the tools need. It must import on any Python, so as to say what is missing."""

from __future__ import annotations

import re
import sys
from importlib import import_module
from importlib.util import find_spec

from ..algorithms.messages import tr
from ..algorithms.optional import how_to_install

OLDEST_PYTHON = (3, 10)
OLDEST = {"numpy": "1.26", "gdal": "3.8", "scipy": "1.11", "pandas": "2.0", "shapely": "2.0"}
_MODULES = {"gdal": "osgeo.gdal"}


def what_is_missing() -> str | None:
    """Why the tools can't run in this QGIS, if they can't."""
    if sys.version_info < OLDEST_PYTHON:
        message = tr("This QGIS has Python {version}, and SmallArea needs 3.10 or later. Install QGIS 3.44 or later.")
        return message.format(version=sys.version.split()[0])
    versions, absent, broken = {}, [], []
    for package in OLDEST:
        module = _MODULES.get(package, package)
        if find_spec(module.split(".")[0]) is None:
            absent.append(package)
            continue
        try:
            versions[package] = import_module(module).__version__
        except Exception as error:  # one that was built for another numpy can raise anything
            broken.append((package, error))
    # Old packages come first: the system that has them would supply the absent ones too old as well.
    if old := {package: found for package, found in versions.items() if _numbers(found) < _numbers(OLDEST[package])}:
        return _too_old(old)
    if absent:
        if find_spec("matplotlib") is None:  # for the example data and the report's maps
            absent.append("matplotlib")
        message = tr("SmallArea needs these Python packages: {packages}. Install them for QGIS, then restart it.")
        return message.format(packages=", ".join(absent)) + how_to_install(*absent)
    if broken:
        message = tr(
            "The Python package {package} can't be loaded ({reason}). Reinstall the package, or reinstall QGIS."
        )
        return message.format(package=broken[0][0], reason=broken[0][1])
    return None


def _numbers(version: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d+", version)[:2]]


def _too_old(versions: dict[str, str]) -> str:
    message = tr(
        "This QGIS has {found}, and SmallArea needs at least {needed}. Install a newer QGIS. "
        "On Linux, use Debian 13, Ubuntu 24.04 or later, or QGIS from conda-forge."
    )
    found = ", ".join(f"{package} {version}" for package, version in versions.items())
    return message.format(found=found, needed=", ".join(f"{package} {OLDEST[package]}" for package in versions))
