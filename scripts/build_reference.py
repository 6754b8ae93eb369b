"""Writes docs/reference/tools.md from the tools themselves."""

import checkout  # noqa: F401

from support.processing import start_qgis
from support.toolpage import PAGE, tool_page

if __name__ == "__main__":
    start_qgis()
    PAGE.write_text(tool_page(), encoding="utf-8")
    print(PAGE)
