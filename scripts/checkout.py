"""Importing this lets a script use ``smallarea`` and the tests' ``support``, with no screen."""

import atexit
import os
import shutil
import sys
import tempfile
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
_runtime = tempfile.mkdtemp()
atexit.register(shutil.rmtree, _runtime, ignore_errors=True)
os.environ.setdefault("XDG_RUNTIME_DIR", _runtime)  # or Qt complains
ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "tests"))

from support.checkout import register_package  # noqa: E402

register_package()
