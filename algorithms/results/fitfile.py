"""The ``.saefit`` file: a zip of JSON and ``.npy`` arrays. Nothing in it is ever executed."""

import json
import math
import zipfile
import zlib
from dataclasses import fields
from pathlib import Path
from tokenize import TokenError
from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse

from ... import __version__
from ..codec import from_json, to_json
from ..messages import InputError, Note, tr
from ..saving.staging import whole_file
from .consistency import is_consistent
from .drawcodes import DrawCodes
from .findings import DiagnosticsView, Findings
from .fit import NOTE_CODES, Dimension, Fit, Indicator, Uncertainty
from .provenance import Provenance
from .quality import QualityRules
from .storeddraws import StoredDraws
from .upgrades import UPGRADES, Manifest

FORMAT = "saefit"
FORMAT_VERSION = 1 + len(UPGRADES)
MANIFEST = "fit.json"
DRAWS = "draws.npy"
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    LookupError,
    ValueError,
    TypeError,
    RuntimeError,
    AttributeError,
    OverflowError,
    TokenError,
)

# Arrays are stored uncompressed, so a genuine file unpacks to little more than its own size.
LARGEST_EXPANSION = 20
UNPACKED_ALLOWANCE = 64 * 2**20


def save_fit(fit: Fit, path: str | Path) -> None:
    """Write the fit under a temporary name, then rename it. Equal fits give equal bytes."""
    path = Path(path)
    arrays = {} if fit.stored_draws is None else _draw_arrays(fit.stored_draws)
    manifest = {
        "format": FORMAT,
        "format_version": FORMAT_VERSION,
        "written_by": f"SmallArea {__version__}",
        "made_with": fit.made_with,
        "method": fit.method,
        "area_field": fit.area_field,
        "indicators": to_json(fit.indicators),
        "area_names": list(fit.area_names.items()),
        "group_fields": fit.group_fields,
        "dimensions": to_json(fit.dimensions),
        "uncertainty": fit.uncertainty.value,
        "packed_draws": bool(arrays) and DRAWS not in arrays,
        "is_direct": fit.is_direct,
        "level": fit.level,
        "seed": fit.seed,
        "rules": to_json(fit.rules),
        "findings": [{"indicator": name, **to_json(found)} for name, found in fit.findings.items()],
        "diagnostics": to_json(fit.diagnostics),
        "settings": to_json(fit.settings),
        "specification": fit.specification,
        "provenance": to_json(fit.provenance),
        "notes": to_json(fit.notes),
        "min_cases": fit.min_cases,
        "rows": _describe_columns(fit.rows, "rows", arrays),
        "parameters": _describe_columns(fit.parameters, "parameters", arrays),
    }
    with whole_file(path) as place, zipfile.ZipFile(place, "w") as archive:
        archive.writestr(zipfile.ZipInfo(MANIFEST), json.dumps(manifest, ensure_ascii=False, allow_nan=False))
        for name, array in arrays.items():
            with archive.open(zipfile.ZipInfo(name), "w", force_zip64=True) as member:
                np.lib.format.write_array(member, array, version=(1, 0), allow_pickle=False)


def load_fit(path: str | Path) -> Fit:
    """Open a ``.saefit`` file. Nothing in it is run as code."""
    path = Path(path)
    try:
        with zipfile.ZipFile(path) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
            if unpacked > UNPACKED_ALLOWANCE + LARGEST_EXPANSION * path.stat().st_size:
                message = tr("{path} would unpack to {size} MB, far more than a real fit. Get the file again.")
                raise InputError(message.format(path=path, size=unpacked // 2**20))
            return _read_fit(archive, _upgraded(json.loads(archive.read(MANIFEST)), path))
    except InputError:
        raise
    except _DAMAGE as error:
        message = tr("{path} is not a SmallArea fit, or is damaged. Choose a .saefit file that an estimator saved.")
        raise InputError(message.format(path=path)) from error


def _upgraded(manifest: Manifest, path: Path) -> Manifest:
    version = manifest["format_version"]
    if manifest["format"] != FORMAT or version < 1:
        raise ValueError("another kind of file")
    if version > FORMAT_VERSION:
        message = tr("{path} was saved by a newer SmallArea, in format {version}. Update the plugin.")
        raise InputError(message.format(path=path, version=version))
    for upgrade in UPGRADES[version - 1 :]:
        manifest = upgrade(manifest)
    return manifest


def _read_fit(archive: zipfile.ZipFile, manifest: Manifest) -> Fit:
    """Keys that it does not know are passed over, so a later release may add some."""
    uncertainty = Uncertainty(manifest["uncertainty"])
    rows, draws = _read_columns(archive, manifest["rows"]), None
    if manifest["packed_draws"]:
        draws = _read_packed_draws(archive, len(rows))
    elif uncertainty in (Uncertainty.POSTERIOR, Uncertainty.BOOTSTRAP) or DRAWS in archive.namelist():
        draws = StoredDraws(_read_array(archive, DRAWS))
    fit = Fit(
        method=manifest["method"],
        area_field=manifest["area_field"],
        indicators=tuple(from_json(Indicator, each) for each in manifest["indicators"]),
        area_names=dict(manifest["area_names"]),
        rows=rows.assign(note=rows[NOTE_CODES]).drop(columns=NOTE_CODES),
        uncertainty=uncertainty,
        stored_draws=draws,
        group_fields=tuple(manifest["group_fields"]),
        is_direct=manifest["is_direct"],
        level=float(manifest["level"]),
        seed=int(manifest["seed"]),
        rules=from_json(QualityRules, manifest["rules"]),
        parameters=_read_columns(archive, manifest["parameters"]),
        dimensions=tuple(from_json(Dimension, each) for each in manifest["dimensions"]),
        findings={each["indicator"]: from_json(Findings, each) for each in manifest["findings"]},
        diagnostics=DiagnosticsView(manifest["diagnostics"]),
        settings=dict(manifest["settings"]),
        specification=manifest.get("specification"),
        provenance=from_json(Provenance, manifest["provenance"]) if manifest.get("provenance") else None,
        notes=tuple(from_json(Note, note) for note in manifest["notes"]),
        min_cases=manifest["min_cases"],
        made_with=str(manifest.get("made_with") or manifest["written_by"]).removeprefix("SmallArea "),
    )
    if not is_consistent(fit):
        raise ValueError("its parts disagree")
    return fit


def _draw_arrays(draws: StoredDraws) -> dict[str, np.ndarray]:
    if draws.weights is None:
        return {DRAWS: draws.plain}
    weights = draws.weights.tocoo()
    parts = {"plain": draws.plain, "row": weights.row.astype("<i4"), "quantity": weights.col.astype("<i4")}
    parts |= {"weight": weights.data, **(vars(draws.coded) if draws.coded else {})}
    return {f"draws/{name}.npy": array for name, array in parts.items()}


def _read_packed_draws(archive: zipfile.ZipFile, row_count: int) -> StoredDraws:
    def read(name: str) -> np.ndarray:
        return _read_array(archive, f"draws/{name}.npy")

    plain, coded = read("plain"), None
    if "draws/codes.npy" in archive.namelist():
        coded = DrawCodes(*(read(each.name) for each in fields(DrawCodes)))
        if not coded.is_sound() or coded.codes.shape[1] != len(plain):
            raise ValueError("its codes can't be read as draws")
    _, plain_count = plain.shape
    quantities = plain_count + len(coded or ())
    # Sums take no room in the file, but do when they are read.
    if row_count > LARGEST_EXPANSION * quantities:
        raise ValueError("too few draws are stored for so many rows")
    row, quantity, weight = read("row"), read("quantity"), read("weight")
    if row.dtype.kind != "i" or quantity.dtype.kind != "i" or weight.dtype != float or not np.isfinite(weight).all():
        raise ValueError("its weights are not numbers of the right kinds")
    weights = sparse.csr_matrix((weight, (row, quantity)), (row_count, quantities))
    if not np.diff(weights.indptr).all():
        raise ValueError("some row has no draws")
    return StoredDraws(plain, coded, weights)


def _describe_columns(table: pd.DataFrame, folder: str, arrays: dict[str, np.ndarray]) -> list[dict[str, Any]]:
    """Text goes into the manifest; numbers are added to ``arrays``, under names that hold none of the user's text."""
    described: list[dict[str, Any]] = []
    for place, (name, column) in enumerate(table.items()):
        if pd.api.types.is_numeric_dtype(column):
            member = f"{folder}/{place}.npy"
            is_plain = isinstance(column.dtype, np.dtype)
            arrays[member] = column.to_numpy() if is_plain else column.to_numpy(dtype=float, na_value=np.nan)
            described.append({"name": name, "array": member})
        else:
            described.append({"name": name, "text": [None if pd.isna(value) else str(value) for value in column]})
    return described


def _read_columns(archive: zipfile.ZipFile, described: list[dict[str, Any]]) -> pd.DataFrame:
    columns = {
        given["name"]: _read_array(archive, given["array"]) if "array" in given else np.array(given["text"], object)
        for given in described
    }
    return pd.DataFrame(columns)


def _read_array(archive: zipfile.ZipFile, name: str) -> np.ndarray:
    with archive.open(name) as member:
        np.lib.format.read_magic(member)
        shape, _, dtype = np.lib.format.read_array_header_1_0(member)
    # numpy would allocate whatever the header claims.
    if dtype.kind not in "fiub" or math.prod(shape) * dtype.itemsize > archive.getinfo(name).file_size:
        raise ValueError(f"{name} does not hold the numbers that it declares")
    with archive.open(name) as member:
        return np.lib.format.read_array(member, allow_pickle=False)
