"""The manual as web pages, and the Help buttons that open it."""

import re
from html import unescape
from pathlib import Path

import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QUrl

from smallarea.plugin.manual.location import renew_manual
from smallarea.plugin.manual.markdown import to_html
from smallarea.plugin.manual.pages import ASSISTANT, INDEX, manual_files
from support.checkout import ROOT


def test_each_tool_and_model_opens_its_own_page():
    renew_manual()
    for tool in QgsApplication.processingRegistry().providerById("sae").algorithms():
        path = Path(QUrl(tool.helpUrl()).toLocalFile())
        assert path.is_file(), f"{tool.id()} is not in the tool reference: run scripts/build_reference.py"
        page = unescape(path.read_text(encoding="utf-8"))
        assert f"<title>{tool.displayName()}</title>" in page
        assert page.count("<tr><td>") == len(tool.parameterDefinitions())
        for one in tool.parameterDefinitions():
            row = next(line for line in page.splitlines() if f"<td><code>{one.name()}</code><br>" in line)
            assert one.description() in row
            assert one.help() in row


def test_all_that_a_page_shows_or_links_to_is_in_the_manual():
    files = dict(manual_files(ROOT))
    pages = {name: contents.decode() for name, contents in files.items() if name.endswith(".html")}
    assert 'href="explanation-guided.html"' in pages["tool-estimate.html"]
    assert 'href="tasks-estimate-one-indicator.html"' in pages["tool-estimate.html"]
    assert {INDEX, ASSISTANT} <= set(pages)
    for name, page in pages.items():
        for path, heading in re.findall(r'(?:src="|href="(?!http))([^"#]*)#?([^"]*)"', page):
            assert (path or name) in files or (ROOT / "manual" / path).resolve().exists(), (name, path)
            assert not heading or f'id="{heading}"' in pages[path or name], (name, path, heading)


def test_the_pages_read_as_a_full_markdown_parser_reads_them():
    parser = pytest.importorskip("markdown_it").MarkdownIt("commonmark").enable("table")

    def parts(page):
        return (
            unescape(re.sub(r' (id|class|style|start)="[^"]*"| /(?=>)', "", page))
            .replace("<", " <")
            .replace(">", "> ")
            .split()
        )

    for path in [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]:
        text = path.read_text(encoding="utf-8")
        assert parts(to_html(text)) == parts(parser.render(text)), path.name
