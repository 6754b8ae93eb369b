"""The manual's files: a page for each in docs/, one for the README, and one for each tool.

A tool has a file of its own because Windows and macOS drop the part after # when they open a file's address.
"""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator
from html import escape
from pathlib import Path
from zipfile import Path as PathInZip

from .markdown import anchor, to_html

INDEX = "index.html"
ASSISTANT = "reference-assistant.html"
_TOOLS = "docs/reference/tools.md"
_TOOL = re.compile(r"^### (sae:.*)\n\n\*\*(.*?)\.\*\* ((?s:.*?))(?=^##|\Z)", re.MULTILINE)
# Pages that name most tools, and explain none.
_LISTS = (
    _TOOLS,
    "docs/contributing.md",
    "docs/releasing.md",
    "docs/reference/python.md",
    "docs/reference/from-r.md",
    "docs/reference/benchmarks.md",
)
_PAGE = """<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="stylesheet" href="manual.css">
</head>
<body>
<nav><a href="index.html">SmallArea</a> <a href="tutorial.html">Tutorial</a>
<a href="tasks-choose-a-tool.html">Which tool?</a> <a href="reference-tools.html">All tools</a></nav>
<main>
{body}
</main>
</body>
</html>
"""


def page_of(tool_id: str) -> str:
    return f"tool-{anchor(tool_id.removeprefix('sae:'))}.html"


def manual_files(root: Path | PathInZip) -> Iterator[tuple[str, bytes]]:
    """Each file's name and contents. ``root`` is the plugin's folder."""
    texts = dict(_texts(root / "docs", "docs"))
    yield _web_name("README.md"), _page((root / "README.md").read_text(encoding="utf-8"), "README.md")
    for path, text in texts.items():
        yield _web_name(path), _page(text, path)
    for tool_id, title, section in _TOOL.findall(texts[_TOOLS]):
        yield page_of(tool_id), _page(_tool_text(tool_id, title, section, texts), _TOOLS)
    yield "manual.css", (root / "resources" / "manual.css").read_bytes()
    for image in (root / "docs" / "images").iterdir():
        yield f"images/{image.name}", image.read_bytes()


def _texts(folder: Path | PathInZip, path: str) -> Iterator[tuple[str, str]]:
    """The path and text of each page in a folder and those inside it."""
    for name in sorted(entry.name for entry in folder.iterdir()):
        if name.endswith(".md"):
            yield f"{path}/{name}", (folder / name).read_text(encoding="utf-8")
        elif (folder / name).is_dir():
            yield from _texts(folder / name, f"{path}/{name}")


def _web_name(path: str) -> str:
    """Where a file of the plugin lies, seen from the web pages. These share one folder."""
    if path == "README.md":
        return "about.html"
    if path == "docs/README.md":
        return INDEX
    if not path.startswith("docs/"):
        return f"../{path}"
    name = path.removeprefix("docs/")
    return name.removesuffix(".md").replace("/", "-") + ".html" if name.endswith(".md") else name


def _tool_text(tool_id: str, title: str, section: str, texts: dict[str, str]) -> str:
    """A tool's part of the reference, with links to the pages that name it, those that do so early first."""
    name = re.compile(rf"{re.escape(tool_id)}\b")
    places = {
        path: found.start() for path, text in texts.items() if path not in _LISTS and (found := name.search(text))
    }
    pages = sorted(places, key=lambda path: (not path.startswith("docs/tasks/"), places[path]))
    links = "; ".join(f"[{_title(texts[path])}](../../{path})" for path in pages)
    about, _, table = section.partition("\n| ")
    key = "Those in **bold** are required, and those marked † lie under **Advanced parameters**."
    more = f"Read more: {links}." if links else ""
    return f"# {title}\n\n{about}\n{more}\n\n## Parameters\n\nThe tool's id is `{tool_id}`. {key}\n\n| {table}"


def _title(text: str) -> str:
    return text.partition("\n")[0].lstrip("# ")


def _page(text: str, source: str) -> bytes:
    def address(target: str) -> str:
        path, mark, heading = target.partition("#")
        if not path or "://" in path:
            return target
        return _web_name(posixpath.normpath(posixpath.join(posixpath.dirname(source), path))) + mark + heading

    return _PAGE.format(title=escape(_title(text)), body=to_html(text, address)).encode()
