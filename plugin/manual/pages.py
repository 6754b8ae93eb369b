"""The manual's files: a page for each in docs/, one for the README, and one for each tool.

A tool has a file of its own because Windows and macOS drop the part after # when they open a file's address.
"""

from __future__ import annotations

import posixpath
from collections.abc import Iterator
from html import escape
from pathlib import Path
from zipfile import Path as PathInZip

from .markdown import anchor, title_of, to_html
from .toolpages import TOOL_REFERENCE, tool_texts

INDEX = "index.html"
ASSISTANT = "reference-assistant.html"
_PAGE = """<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="stylesheet" href="manual.css">
</head>
<body>
<nav><a href="index.html">SmallArea manual</a> <a href="tutorial.html">Tutorial</a>
<a href="tasks-choose-a-tool.html">Which tool?</a> <a href="reference-tools.html">All tools</a>
<a href="glossary.html">Glossary</a></nav>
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
    for tool_id, text in tool_texts(texts):
        yield page_of(tool_id), _page(text, TOOL_REFERENCE)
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


def _page(text: str, source: str) -> bytes:
    def address(target: str) -> str:
        path, mark, heading = target.partition("#")
        if not path or "://" in path:
            return target
        return _web_name(posixpath.normpath(posixpath.join(posixpath.dirname(source), path))) + mark + heading

    return _PAGE.format(title=escape(title_of(text)), body=to_html(text, address)).encode()
