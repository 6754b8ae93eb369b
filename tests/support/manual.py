"""The code in the manual, so that it can be run."""

import re
from pathlib import Path


def python_in(page, without=None):
    """``without`` is the heading of a section to leave out."""
    text = (Path(__file__).resolve().parents[2] / "docs" / page).read_text(encoding="utf-8")
    if without:
        text = re.sub(rf"^## {without}\n.*?(?=^## )", "", text, flags=re.DOTALL | re.MULTILINE)
    return "\n".join(re.findall(r"^```python\n(.*?)^```", text, re.DOTALL | re.MULTILINE))


if __name__ == "__main__":
    print(python_in("reference/python.md", without="Rasters"))  # noqa: T201 (pip brings no GDAL)
