"""Each tool's Help page, as Markdown: its part of the tool reference, with the shared parameters written out."""

from __future__ import annotations

import re
from collections.abc import Iterator

from .markdown import title_of

TOOL_REFERENCE = "docs/reference/tools.md"
_TOOL = re.compile(r"^### (sae:.*)\n\n\*\*(.*?)\.\*\* ((?s:.*?))(?=^##|\Z)", re.MULTILINE)
_PARAMETERS = re.compile(r"^(Parameters|Advanced parameters): (.*)\.$", re.MULTILINE)
_ROW = re.compile(r"^\| `(\w+)` \| (.*?) \| (.*?) \| (.*) \|$", re.MULTILINE)
_RETURNS = re.compile(r"^It also returns .*", re.MULTILINE)
# Pages that name most tools, and explain none.
_LISTS = (
    TOOL_REFERENCE,
    "docs/contributing.md",
    "docs/releasing.md",
    "docs/reference/python.md",
    "docs/reference/from-r.md",
    "docs/reference/benchmarks.md",
)


def tool_texts(texts: dict[str, str]) -> Iterator[tuple[str, str]]:
    """Each tool's id and page. ``texts`` holds the manual's pages, by their paths."""
    tools, _, shared = texts[TOOL_REFERENCE].partition("\n## Shared parameters\n")
    for tool_id, title, section in _TOOL.findall(tools):
        about = section.partition("\nParameters: ")[0]
        rows = _rows(shared) | _rows(section)
        tables = [_table(heading, names, rows) for heading, names in _PARAMETERS.findall(section)]
        scripts = [f"## In scripts\n\nThe tool's id is `{tool_id}`.", *_RETURNS.findall(section)]
        yield tool_id, "\n\n".join([f"# {title}", about, *_links(tool_id, texts), *tables, *scripts])


def _rows(text: str) -> dict[str, list[str]]:
    """The label, kind and meaning of each parameter in a table."""
    return {name: cells for name, *cells in _ROW.findall(text)}


def _table(heading: str, names: str, rows: dict[str, list[str]]) -> str:
    lines = [f"## {heading}", "", "| In the dialog | Meaning | In scripts |", "| --- | --- | --- |"]
    for required, name in re.findall(r"(\*\*)?`(\w+)`", names):
        label, kind, meaning = rows[name]
        shown = f"**{label}** (required)" if required else label
        lines.append(f"| {shown} | {meaning} | `{name}`<br>{kind} |")
    return "\n".join(lines)


def _links(tool_id: str, texts: dict[str, str]) -> Iterator[str]:
    """Links to the pages that name a tool: the tasks, then the others. Those that name it early come first."""
    name = re.compile(rf"{re.escape(tool_id)}\b")
    places = {path: found.start() for path, text in texts.items() if (found := name.search(text))}
    pages = sorted((path for path in places if path not in _LISTS), key=places.__getitem__)
    tasks = [path for path in pages if path.startswith("docs/tasks/")]
    others = [path for path in pages if path not in tasks]
    for opening, paths in (("Step by step", tasks), ("Read more", others)):
        if paths:
            yield f"{opening}: " + "; ".join(f"[{title_of(texts[path])}](../../{path})" for path in paths) + "."
