"""The code in the manual, so that it can be run."""

import re
from pathlib import Path


def python_in(page):
    text = (Path(__file__).resolve().parents[2] / "docs" / page).read_text(encoding="utf-8")
    return "\n".join(re.findall(r"^```python\n(.*?)^```", text, re.DOTALL | re.MULTILINE))


if __name__ == "__main__":
    print(python_in("python.md"))  # noqa: T201
