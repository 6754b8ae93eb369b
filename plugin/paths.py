"""Where the plugin's own files lie."""

from pathlib import Path

ROOT = Path(__file__).parents[1]
ICON = ROOT / "resources" / "icon.svg"
MANUAL = ROOT / "manual"  # only in the zip
MODELS = ROOT / "resources" / "models"
TRANSLATIONS = ROOT / "i18n"
