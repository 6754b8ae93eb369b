"""Makes the checkout importable as ``smallarea``, whatever its folder is called."""

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def register_package():
    if "smallarea" not in sys.modules:
        spec = importlib.util.spec_from_file_location("smallarea", ROOT / "__init__.py")
        sys.modules["smallarea"] = module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
