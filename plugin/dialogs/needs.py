"""Inputs that QGIS takes for optional, although the tool can't always do without them."""

from collections.abc import Sequence

from ...algorithms.messages import tr
from ..tools.parameters import Parameter

# A tool that has all of a group, each of them optional, needs one.
_ONE_OF = (
    ("SURVEY_AREA", "CLUSTERS"),
    ("OUTCOME", "INDICATORS"),
    ("INDICATOR", "RULE"),
    ("FITS", "FOLDER"),
    ("SHARES", "COUNTS", "FIT"),
    ("CENSUS", "CENSUS_FILE"),
    ("SURVEY", "DIRECT"),
)
_ONE_OF_BY_TOOL = {
    "calibrate": ("MARGINS", "TRIM_LOWER", "TRIM_UPPER"),
    "cells": ("CENSUS", "CENSUS_FILE", "POPULATION_RASTERS"),
    "contrast": ("OTHER_FIT", "OTHER_SUBGROUP", "OTHER_INDICATOR"),
    "covariates": ("AREAS", "CLUSTERS"),
    "indirect": ("AREAS", "CENSUS", "CENSUS_FILE"),
    **dict.fromkeys(("disaggregatefh", "disaggregateunit", "simulatesurvey", "study"), ("POPULATION", "CELLS")),
}
# The first is needed once the second is set.
_PARTNERS = (
    ("AREA_ID", "AREAS"),
    ("CLUSTER_ID", "CLUSTERS"),
    ("CLUSTER", "CLUSTERS"),
    ("REPLICATE_TYPE", "REPLICATE_PREFIX"),
    ("URBAN", "URBAN_SHARE"),
    ("URBAN", "URBAN_RASTER"),
    ("DIRECT_AREA", "PARENT"),
    ("LINK_FROM", "LINKS"),
    ("LINK_TO", "LINKS"),
)


def needs(tool: str, parameters: Sequence[Parameter]) -> dict[str, str]:
    """What to show in place of “optional”, by parameter."""
    labels = {each.name: each.label for each in parameters}
    optional = {each.name for each in parameters if each.optional}
    found = {
        name: tr("needed with “{other}”").format(other=labels[other])
        for name, other in _PARTNERS
        if {name, other} <= optional
    }
    for group in (*_ONE_OF, _ONE_OF_BY_TOOL.get(tool, ())):
        if set(group) <= optional:
            for name in group:
                others = ", ".join(tr("“{name}”").format(name=labels[other]) for other in group if other != name)
                found[name] = tr("or else {others}").format(others=others)
    unless_in_fit = {"POPULATION": tr("needed unless the fit holds it")}
    by_tool = {
        "aggregate": unless_in_fit,
        "benchmark": unless_in_fit,
        "assignclusters": {"CLUSTER": tr("needed with “{other}”").format(other=labels.get("SURVEY"))},
        "fayherriot": {"AREAS": tr("needed for a spatial effect")},
        "geostatistical": {"CLUSTERS": tr("needed unless the survey is points")},
    }
    return found | by_tool.get(tool, {})
