"""Follows docs/tutorial.md in the assistant, counts the choices, and takes a picture of each page.

scripts/desktop scripts/tour_tutorial.py FOLDER [LANGUAGE]
"""

import shutil
import sys
import tempfile
from pathlib import Path
from unittest.mock import patch

from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QFileDialog, QWizard

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from support.assistant import go_to, press, verdicts

MOST_CHOICES, FEWEST_INDICATORS = 10, 8
SMALL_SCREEN = (720, 480)


def tour(desktop):
    example = Path(tempfile.mkdtemp()) / "example"
    choices = ["the example's folder"]
    dialog = desktop.dialog("sae:exampledata", {"FOLDER": str(example)})
    desktop.press_run(dialog)
    dialog.close()

    desktop.window.findChild(QAction, "SmallAreaAssistant").trigger()
    assistant = desktop.window.findChild(QWizard)

    def look(name):
        usual = assistant.size()
        desktop.picture(f"tutorial-{name}", assistant)
        assistant.resize(*SMALL_SCREEN)
        desktop.picture(f"small-{name}", assistant)
        assistant.resize(usual)

    look("survey")
    go_to(assistant, assistant.areas)
    look("areas")
    go_to(assistant, assistant.indicators)
    choices.append("the sheet")
    with patch.object(QFileDialog, "getOpenFileName", return_value=(str(example / "indicators.csv"), "")):
        assistant.indicators.loading.click()
    look("indicators")
    go_to(assistant, assistant.sample)
    desktop.log(verdicts(assistant))
    look("sample")

    go_to(assistant, assistant.run)
    choices.append("benchmarking")
    assistant.run.benchmark.click()
    assert not press(assistant.run), assistant.run.problem.text()
    desktop.log(assistant.run.log.toPlainText())
    look("run")

    go_to(assistant, assistant.publish)
    for line, text in (
        (assistant.publish.heading, "Children by district"),
        (assistant.publish.source, "Example survey"),
    ):
        choices.append(text)
        QTest.keyClicks(line, text)
    assert not press(assistant.publish), assistant.publish.problem.text()
    desktop.log(assistant.publish.log.toPlainText())
    look("publish")

    made, indicators = sorted((assistant.run.folder() / "publication").iterdir()), len(assistant.run.fits)
    desktop.log(f"{len(choices)} choices gave {indicators} indicators in {[path.name for path in made]}")
    shutil.copytree(made[0].parent, desktop.folder / "publication", dirs_exist_ok=True)
    assert len(choices) <= MOST_CHOICES
    assert indicators >= FEWEST_INDICATORS
    assert len(made) == len(assistant.publish.forms)
    assistant.button(QWizard.WizardButton.FinishButton).click()
    desktop.picture("map")
