"""Where the plugin's own files lie."""

from pathlib import Path

ROOT = Path(__file__).parents[1]
ICON = ROOT / "resources" / "icon.svg"
MODELS = ROOT / "resources" / "models"
TRANSLATIONS = ROOT / "i18n"
