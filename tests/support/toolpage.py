"""The tool reference, written from the tools themselves."""

from itertools import groupby

from qgis.core import Qgis, QgsApplication

from support.checkout import ROOT

PAGE = ROOT / "docs" / "reference" / "tools.md"
_OPENING = """# Tool reference

`scripts/build_reference.py` writes this page from the tools. Their dialogs show the same help.

Use the ids and parameter names with `qgis_process`, `processing.run` and models. Give a choice by its number.
Parameters in **bold** are required, and those marked † lie under **Advanced parameters**.
"""
_KINDS = {
    "source": "layer",
    "boolean": "true or false",
    "enum": "choice",
    "string": "text",
    "sink": "new layer",
    "fileDestination": "new file",
    "folderDestination": "folder",
    "rasterDestination": "new raster",
}


def tool_page():
    tools = QgsApplication.processingRegistry().providerById("sae").algorithms()
    tools.sort(key=lambda tool: (tool.group(), tool.displayName()))
    index = ["| Group | Tool | Id |", "| --- | --- | --- |"]
    index += [f"| {tool.group()} | {tool.displayName()} | [`{tool.id()}`](#{_anchor(tool.id())}) |" for tool in tools]
    parts = [_OPENING.rstrip(), "\n".join(index)]
    for group, members in groupby(tools, lambda tool: tool.group()):
        parts += [f"## {group}", *(part for tool in members for part in _section(tool))]
    return "\n\n".join(parts) + "\n"


def _anchor(heading):
    return "".join(letter for letter in heading.lower().replace(" ", "-") if letter.isalnum() or letter in "-_")


def _section(tool):
    yield f"### {tool.id()}"
    yield f"**{tool.displayName()}.** {_escaped(getattr(tool, 'help', None) or tool.shortDescription())}"
    definitions = sorted(tool.parameterDefinitions(), key=lambda definition: definition.isDestination())
    yield "\n".join(["| Parameter | Label | Kind | Meaning |", "| --- | --- | --- | --- |", *map(_row, definitions)])
    own = {definition.name() for definition in definitions}
    results = [f"`{one.name()}` ({one.description()})" for one in tool.outputDefinitions() if one.name() not in own]
    if results:
        yield f"It also returns {', '.join(results)}."


def _row(definition):
    flags, default = definition.flags(), definition.defaultValue()
    default = None if str(default) in ("None", "NULL") else default
    name = f"`{definition.name()}`"
    if default is None and not flags & Qgis.ProcessingParameterFlag.Optional:
        name = f"**{name}**"
    if flags & Qgis.ProcessingParameterFlag.Advanced:
        name += " †"
    kind = _kind(definition)
    if default is not None:
        kind += f"; default {f'{default:.10g}' if isinstance(default, float) else str(default).lower()}"
    options = enumerate(definition.options()) if definition.type() == "enum" else ()
    meaning = "<br>".join([_escaped(definition.help()), *(f"{place}: {_escaped(label)}" for place, label in options)])
    return f"| {name} | {_escaped(definition.description())} | {kind} | {meaning} |"


def _kind(definition):
    kind = definition.type()
    if kind == "multilayer":
        return "rasters" if definition.layerType() == Qgis.ProcessingSourceType.Raster else "files"
    word = _KINDS.get(kind, kind) + "s" * (kind in ("field", "enum") and definition.allowMultiple())
    return f"{word} of `{definition.parentLayerParameterName()}`" if kind == "field" else word


def _escaped(text):
    return text.replace("|", "\\|").replace("*", "\\*").replace("<", "&lt;")
