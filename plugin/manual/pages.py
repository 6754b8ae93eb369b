"""The manual's files: a page for each in docs/, the README as the index, and a page for each tool.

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

INDEX, REFERENCE = "index.html", "tools.html"
_TOOL = re.compile(r"^### (sae:.*)\n\n\*\*(.*?)\.\*\* ((?s:.*?))(?=^##|\Z)", re.MULTILINE)
# Pages that name most tools, and explain none.
_LISTS = ("tools.md", "contributing.md", "releasing.md", "python.md", "from-r.md", "benchmarks.md")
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
<a href="choosing.html">Which tool?</a> <a href="tools.html">All tools</a></nav>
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
    docs = root / "docs"
    texts = {page.name: page.read_text(encoding="utf-8") for page in docs.iterdir() if page.name.endswith(".md")}
    yield INDEX, _page((root / "README.md").read_text(encoding="utf-8"), "")
    for name, text in sorted(texts.items()):
        yield name.removesuffix(".md") + ".html", _page(text, "docs")
    for tool_id, title, section in _TOOL.findall(texts["tools.md"]):
        yield page_of(tool_id), _page(_tool_text(tool_id, title, section, texts), "docs")
    yield "manual.css", (root / "resources" / "manual.css").read_bytes()
    for image in (docs / "images").iterdir():
        yield f"images/{image.name}", image.read_bytes()


def _tool_text(tool_id: str, title: str, section: str, texts: dict[str, str]) -> str:
    """A tool's part of the reference, with links to the pages that name it, those that do so early first."""
    named = {name: re.search(rf"{re.escape(tool_id)}\b", text) for name, text in texts.items() if name not in _LISTS}
    pages = sorted((found.start(), name) for name, found in named.items() if found)
    links = "; ".join(f"[{_title(texts[name])}]({name})" for _, name in pages)
    about, _, table = section.partition("\n| ")
    key = "Those in **bold** are required, and those marked † lie under **Advanced parameters**."
    more = f"Read more: {links}." if links else ""
    return f"# {title}\n\n{about}\n{more}\n\n## Parameters\n\nThe tool's id is `{tool_id}`. {key}\n\n| {table}"


def _title(text: str) -> str:
    return text.partition("\n")[0].lstrip("# ")


def _page(text: str, folder: str) -> bytes:
    def address(target: str) -> str:
        path, mark, heading = target.partition("#")
        if not path or "://" in path:
            return target
        path = posixpath.normpath(posixpath.join(folder, path))
        if path == "README.md":
            return INDEX + mark + heading
        if path.startswith("docs/"):
            return re.sub(r"\.md$", ".html", path.removeprefix("docs/")) + mark + heading
        return f"../{path}"

    return _PAGE.format(title=escape(_title(text)), body=to_html(text, address)).encode()
