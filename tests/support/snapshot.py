"""The promises that scripts and saved models rely on, a line each in tests/fixtures/public.txt.

A line that no longer holds fails a test. New lines pass, and ``scripts/extend-snapshot`` adds them.
"""

import inspect
import json
import os
import shutil
import zipfile
from dataclasses import fields
from enum import Enum

from support.checkout import ROOT

SNAPSHOT = ROOT / "tests" / "fixtures" / "public.txt"
SAVED_FITS = ROOT / "tests" / "fixtures"
EXTENDING = bool(os.environ.get("SMALLAREA_EXTEND_SNAPSHOT"))
FIT_ATTRIBUTES = ("method", "rows", "draws", "parameters", "diagnostics", "settings", "notes")
PROSE = {"notes", "note", "summary", "findings", "table"}


def promised():
    return SNAPSHOT.read_text(encoding="utf-8").splitlines()


def broken(current, in_scope):
    """The promises in scope that are not among the current lines."""
    current, lines = set(current), promised()
    if EXTENDING:
        SNAPSHOT.write_text("".join(f"{line}\n" for line in sorted({*lines, *current})), encoding="utf-8")
    return [line for line in lines if in_scope(line) and line not in current and not _is_eased(line, current)]


def _is_eased(line, current):
    """A function's argument that was required may become optional: every call that worked still does."""
    if not line.startswith("python "):
        return False
    if line.endswith(", required"):
        return any(each.startswith(line.removesuffix("required") + "default ") for each in current)
    start, is_needs, promised_names = line.partition(" needs:")
    needs = [set(each.split()[3:]) for each in current if is_needs and each.startswith(start + is_needs)]
    return any(names <= set(promised_names.split()) for names in needs)


def lost_keys(tool, fit):
    """What the tool's saved fit holds and this new one lacks."""
    saved = SAVED_FITS / f"{tool}.saefit"
    if EXTENDING and not saved.exists():
        shutil.copy(fit, saved)
    assert saved.exists(), "Run scripts/extend-snapshot"
    return contents_of(saved).keys() - contents_of(fit).keys()


def contents_of(path):
    """A saved fit's manifest by the path of each key or column, without its prose."""
    with zipfile.ZipFile(path) as archive:
        manifest = json.loads(archive.read("fit.json"))
    for table in ("rows", "parameters"):
        manifest[table] = {column["name"]: column.get("text") for column in manifest[table]}
    manifest["steps"] = dict(enumerate(manifest["settings"].get("steps", [])))
    return dict(_leaves(manifest, ""))


def _leaves(keys, path):
    for key in keys.keys() - PROSE:
        if isinstance(keys[key], dict):
            yield from _leaves(keys[key], f"{path}{key}.")
        else:
            yield f"{path}{key}", keys[key]


def tool_lines(tool):
    """Of a tool or a shipped model. Labels may be reworded, so a tool's options are known by what they stand for."""
    from qgis.core import Qgis

    declared, required = {parameter.name: parameter for parameter in getattr(tool, "parameters", ())}, []
    for definition in tool.parameterDefinitions():
        name, default = definition.name(), definition.defaultValue()
        default = None if default is None or str(default) == "NULL" else default
        optional = definition.flags() & Qgis.ProcessingParameterFlag.Optional
        several = hasattr(definition, "allowMultiple") and definition.allowMultiple()
        words = [definition.type(), *["multiple"] * several, "optional" if optional else "required"]
        yield f"{tool.id()} parameter {name}: {' '.join(words)}, default {json.dumps(default)}"
        if not optional and default is None:
            required.append(name)
        if definition.type() == "enum":
            for place, option in enumerate(declared[name].options if name in declared else definition.options()):
                yield f"{tool.id()} option {name} {place}: {option.name if isinstance(option, Enum) else option}"
    # One line, since an input that must now be given would break a script too.
    yield f"{tool.id()} needs: {' '.join(sorted(required))}".strip()
    yield from (f"{tool.id()} output {output.name()}: {output.type()}" for output in tool.outputDefinitions())


def field_lines(tool, output, layer, inputs):
    """The fields of an output layer, after any that repeat one of the input layers."""
    found = list(layer.fields())
    names = [field.name().removeprefix("in_") for field in found]
    own = [given.fields().names() for given in inputs]
    repeated = max((len(given) for given in own if names[: len(given)] == given), default=0)
    for field in found[repeated:]:
        yield f"sae:{tool} field {output} {field.name()}: {'number' if field.isNumeric() else 'text'}"


def python_lines(package):
    for name in package.__all__:
        value = getattr(package, name)
        yield f"python {name}"
        if value is package.Fit:
            attributes = {*dir(value), *(field.name for field in fields(value))}
            yield from (f"python Fit.{name}" for name in FIT_ATTRIBUTES if name in attributes)
        elif isinstance(value, type) and issubclass(value, Exception):
            yield from (f"python {name} is a {base.__name__}" for base in value.__bases__)
        else:
            yield from _argument_lines(name, inspect.signature(value).parameters.values())


def _argument_lines(name, arguments):
    for place, argument in enumerate(arguments):
        how = "keyword" if argument.kind is argument.KEYWORD_ONLY else f"position {place}"
        default = "required" if argument.default is argument.empty else f"default {argument.default!r}"
        yield f"python {name} argument {argument.name}: {how}, {default}"
    yield f"python {name} needs: {' '.join(sorted(one.name for one in arguments if one.default is one.empty))}".strip()
