"""What a run made, in a form that is the same whichever format held it."""

from pathlib import Path

import numpy as np
import pandas as pd
from osgeo import gdal

from smallarea.algorithms.results.fitfile import load_fit
from support.processing import algorithm, frame_of

LONGEST_SHAPEFILE_TEXT = 254
MOST_ROWS_READ = 5000  # only the example's survey and census have more


def outcome_of(tool, done):
    """A frame for each layer, fit and raster, and the counts and words as they are."""
    found, outcome = algorithm(tool), {}
    for definition in found.outputDefinitions():
        name, value = definition.name(), done.results.get(definition.name())
        if value is None or value == "":
            continue
        if definition.type() == "outputVector":
            outcome[name] = _layer(done.layer(name))
        elif definition.type() == "outputRaster":
            outcome[name] = pd.DataFrame({"cells": gdal.Open(value).ReadAsArray().ravel()})
        elif definition.type() in ("outputNumber", "outputString", "outputBoolean"):
            outcome[name] = pd.DataFrame({"value": [value]})
        elif definition.type() == "outputVariant":  # several fits
            outcome[name] = pd.concat([load_fit(path).rows for path in value], ignore_index=True)
        else:
            assert Path(value).exists(), name
            outcome[name] = load_fit(value).rows if value.endswith(".saefit") else pd.DataFrame()
    return outcome


def _layer(layer):
    assert layer is not None, "an output can't be opened"
    if layer.featureCount() > MOST_ROWS_READ:
        return pd.DataFrame({"rows": [layer.featureCount()]})
    frame = frame_of(layer)
    if layer.isSpatial():
        centres = [feature.geometry().boundingBox().center() for feature in layer.getFeatures()]
        frame["$x"], frame["$y"] = [centre.x() for centre in centres], [centre.y() for centre in centres]
    return frame


def differences(plain, other, extension=None, rtol=1e-6):
    """How a run's outputs differ from the plain run's. They may have more fields, such as a GeoPackage's fid."""
    width = LONGEST_SHAPEFILE_TEXT if extension == "shp" else None
    for name, frame in other.items():
        if name not in plain:
            yield f"{name} is not in the plain run"
        elif len(frame) != len(plain[name]):
            yield f"{name} has {len(frame)} rows, not {len(plain[name])}"
        else:
            for field, expected in plain[name].items():
                if field.startswith("$") and extension == "csv":
                    continue
                if field not in frame:
                    yield f"{name} lacks {field}"
                elif not _alike(expected, frame[field], width, rtol):
                    yield f"{name}.{field} is {frame[field].tolist()[:4]}, not {expected.tolist()[:4]}"


def _alike(expected, found, width, rtol):
    columns = [column.astype(object).where(column.notna() & (column != ""), None) for column in (expected, found)]
    if columns[0].isna().tolist() != columns[1].isna().tolist():
        return False
    try:
        return np.allclose(*(column.dropna().astype(float) for column in columns), rtol=rtol, atol=rtol / 1000)
    except ValueError:
        first, second = ([str(text).encode()[:width] for text in column] for column in columns)
        return first == second
