"""A tool's inputs as the arguments of its library function: a name means the same, in lower case."""

import inspect
from dataclasses import fields
from enum import Enum

import geopandas as gpd
import shapely
from qgis.core import QgsVectorLayer

import smallarea as sae
from support.processing import algorithm, frame_of

FUNCTIONS = {
    "aggregate": "aggregate",
    "assignclusters": "assign_clusters",
    "benchmark": "benchmark",
    "calibrate": "calibrate",
    "cells": "cells",
    "change": "change",
    "checksurvey": "check_survey",
    "combinebands": "combine_bands",
    "compare": "compare",
    "contrast": "contrast",
    "covariates": "covariates",
    "crosswalk": "crosswalk",
    "dhsindicator": "dhs_indicator",
    "dhslist": "dhs_list",
    "direct": "direct",
    "directpoverty": "direct_poverty",
    "disaggregatefh": "disaggregate_estimates",
    "disaggregateunit": "disaggregate_survey",
    "ebp": "ebp",
    "estimate": "estimate",
    "exampledata": "example_data",
    "exceedance": "exceedance",
    "fayherriot": "fay_herriot",
    "fayherrioteblup": "fay_herriot_eblup",
    "geostatistical": "geostatistical",
    "importsurvey": "read_table",
    "indirect": "indirect",
    "matchnames": "match_names",
    "micsindicator": "mics_indicator",
    "mquantile": "m_quantile",
    "neighbours": "neighbours",
    "plansurvey": "plan_survey",
    "population": "population",
    "produce": "produce",
    "publish": "publish",
    "report": "report",
    "simulatesurvey": "simulate_survey",
    "study": "simulation_study",
    "unitlevel": "unit_level",
    "urbanthreshold": "urban_threshold",
    "validate": "validate",
}
RENAMED = {"CENSUS_FILE": "census", "POVERTY_LINE_FIELD": "poverty_line", "EFFECT": "spatial"}
RECORDS = {"design": sae.Design, "model": sae.Model}


def function_of(tool):
    return getattr(sae, FUNCTIONS[tool])


def home_of(tool, name):
    """Where a parameter goes: "" for an argument of the function itself, a key of RECORDS, or None for nowhere."""
    name, own = RENAMED.get(name, name.lower()), inspect.signature(function_of(tool)).parameters
    held = [key for key, record in RECORDS.items() if key in own and name in {each.name for each in fields(record)}]
    return "" if name in own else next(iter(held), None)


def call(tool, inputs, **more):
    declared, given = {each.name: each for each in algorithm(tool).parameters}, {}
    for name, value in inputs.items():
        if value is not None:
            argument = as_argument(declared[name], value)
            given.setdefault(home_of(tool, name), {})[RENAMED.get(name, name.lower())] = argument
    arguments = given.pop("")
    return function_of(tool)(**arguments, **{key: RECORDS[key](**each) for key, each in given.items()}, **more)


def as_argument(parameter, value):
    if isinstance(value, QgsVectorLayer):
        shapes = [shapely.from_wkb(bytes(row.geometry().asWkb()) or None) for row in value.getFeatures()]
        frame = frame_of(value)
        return gpd.GeoDataFrame(frame, geometry=shapes, crs=value.crs().authid()) if value.isSpatial() else frame
    if isinstance(value, list) and str(value[0]).endswith(".saefit"):
        return {path.stem: sae.load_fit(path) for path in value}
    if str(value).endswith(".saefit"):
        return sae.load_fit(value)
    if not hasattr(parameter, "options"):
        return value
    option = list(parameter.options)[value]
    words = {"EFFECT": option == "bym2", "DIRECTION": "low" if option else "high", "ADJUSTMENT": None}
    return option.value if isinstance(option, Enum) else words.get(parameter.name, option or "automatic")
