"""Where the manual lies. The zip brings it; a plain checkout makes its own, in the user's QGIS profile."""

from pathlib import Path

from qgis.core import Qgis, QgsApplication, QgsMessageLog

from ..paths import MANUAL, ROOT
from .pages import INDEX, manual_files


def _folder() -> Path:
    return MANUAL if MANUAL.is_dir() else Path(QgsApplication.qgisSettingsDirPath()).absolute() / "smallarea-manual"


def manual_url(page: str = INDEX) -> str:
    return (_folder() / page).as_uri()


def renew_manual() -> None:
    """Write a checkout's pages, where they differ from docs/."""
    if (folder := _folder()) == MANUAL:
        return
    try:
        for name, contents in manual_files(ROOT):
            path = folder / name
            if not (path.is_file() and path.read_bytes() == contents):
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(contents)
    except OSError as error:  # no reason to go without the tools
        QgsMessageLog.logMessage(str(error), "SmallArea", Qgis.MessageLevel.Warning)
