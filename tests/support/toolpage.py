"""The tool reference, written from the tools themselves."""

from collections import Counter
from itertools import groupby

from qgis.core import Qgis, QgsApplication

from support.checkout import ROOT

PAGE = ROOT / "docs" / "reference" / "tools.md"
_OPENING = """# Tool reference

This page lists every tool with its parameters. Use the ids and parameter names in
[scripts and models](../tasks/run-tools-from-a-script.md), and give a choice by its number.

Parameters in **bold** are required. Those that many tools have are described once, under
[Shared parameters](#shared-parameters). The **Help** button of a tool opens a page with all its parameters together.

`scripts/build_reference.py` writes this page from the tools.
"""
_SHARED = (
    "## Shared parameters\n\nThese have the same meaning in every tool, unless the tool's own table describes them."
)
_FEWEST_SHARING = 3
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
    shared = _shared_rows(tools)
    for group, members in groupby(tools, lambda tool: tool.group()):
        parts += [f"## {group}", *(part for tool in members for part in _section(tool, shared))]
    parts += [_SHARED, _table(shared)]
    return "\n\n".join(parts) + "\n"


def _anchor(heading):
    return "".join(letter for letter in heading.lower().replace(" ", "-") if letter.isalnum() or letter in "-_")


def _shared_rows(tools):
    """The commonest row of each parameter name, if enough tools have it."""
    rows = Counter((one.name(), _row(one)) for tool in tools for one in tool.parameterDefinitions())
    commonest = {}
    for (name, row), count in rows.most_common():
        if count >= _FEWEST_SHARING:
            commonest.setdefault(name, row)
    return [commonest[name] for name in sorted(commonest)]


def _section(tool, shared):
    yield f"### {tool.id()}"
    yield f"**{tool.displayName()}.** {_escaped(getattr(tool, 'help', None) or tool.shortDescription())}"
    definitions = sorted(tool.parameterDefinitions(), key=lambda definition: definition.isDestination())
    for title, advanced in (("Parameters", False), ("Advanced parameters", True)):
        if names := [_name(one) for one in definitions if _is_advanced(one) == advanced]:
            yield f"{title}: {', '.join(names)}."
    if rows := [row for row in map(_row, definitions) if row not in shared]:
        yield _table(rows)
    own = {definition.name() for definition in definitions}
    results = [f"`{one.name()}` ({one.description()})" for one in tool.outputDefinitions() if one.name() not in own]
    if results:
        yield f"It also returns {', '.join(results)}."


def _table(rows):
    return "\n".join(["| Parameter | Label | Kind | Meaning |", "| --- | --- | --- | --- |", *rows])


def _is_advanced(definition):
    return bool(definition.flags() & Qgis.ProcessingParameterFlag.Advanced)


def _default(definition):
    default = definition.defaultValue()
    return None if str(default) in ("None", "NULL") else default


def _name(definition):
    required = _default(definition) is None and not definition.flags() & Qgis.ProcessingParameterFlag.Optional
    return f"**`{definition.name()}`**" if required else f"`{definition.name()}`"


def _row(definition):
    kind = _kind(definition)
    if (default := _default(definition)) is not None:
        kind += f"; default {f'{default:.10g}' if isinstance(default, float) else str(default).lower()}"
    options = enumerate(definition.options()) if definition.type() == "enum" else ()
    meaning = "<br>".join([_escaped(definition.help()), *(f"{place}: {_escaped(label)}" for place, label in options)])
    return f"| `{definition.name()}` | {_escaped(definition.description())} | {kind} | {meaning} |"


def _kind(definition):
    kind = definition.type()
    if kind == "multilayer":
        return "rasters" if definition.layerType() == Qgis.ProcessingSourceType.Raster else "files"
    word = _KINDS.get(kind, kind) + "s" * (kind in ("field", "enum") and definition.allowMultiple())
    return f"{word} of `{definition.parentLayerParameterName()}`" if kind == "field" else word


def _escaped(text):
    return text.replace("|", "\\|").replace("*", "\\*").replace("<", "&lt;")
