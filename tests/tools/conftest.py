import os

import pytest

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


@pytest.fixture(scope="session", autouse=True)
def qgis_running():
    from support.processing import start_qgis

    start_qgis()
