"""Drives the assistant as a user does."""

from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QWizard

from smallarea.plugin.dialogs.picker import TICKED


def wait_for(page, seconds=900):
    if getattr(page, "runner", None) is not None:
        loop, limit = QEventLoop(), QTimer()
        page.idle.connect(loop.quit)
        limit.timeout.connect(loop.quit)
        limit.start(1000 * seconds)
        loop.exec()
        assert page.runner is None, "the page is still working"


def try_next(assistant):
    """Press Next. Returns the message of the page that is then shown."""
    assistant.button(QWizard.WizardButton.NextButton).click()
    wait_for(assistant.currentPage())
    return assistant.currentPage().problem.text()


def go_to(assistant, page):
    while assistant.currentPage() is not page:
        before = assistant.currentPage()
        if assistant.hasVisitedPage(next(number for number in assistant.pageIds() if assistant.page(number) is page)):
            assistant.button(QWizard.WizardButton.BackButton).click()
        else:
            assert (problem := try_next(assistant)) == "", problem
        assert assistant.currentPage() is not before


def press(page):
    """Press the page's own button. Returns its message."""
    page.button.click()
    wait_for(page)
    return page.problem.text()


def tick(assistant, *names):
    rows = {row.text(0): row for row in assistant.indicators.list.rows()}
    for name in names:
        rows[name].setCheckState(0, TICKED)


def verdicts(assistant):
    table = assistant.sample.table
    rows = map(table.topLevelItem, range(table.topLevelItemCount()))
    return {row.text(0): [row.text(column) for column in (1, 2, 3)] for row in rows}
