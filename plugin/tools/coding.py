"""The parameters that say what an outcome's values mean."""

from typing import Any

from ...algorithms.messages import tr
from ...algorithms.survey.categories import Categories
from ...algorithms.survey.coding import Coding, Kind
from .job import Job
from .parameters import Choice, Text

YES = Text(
    "YES",
    tr("Values that count as yes"),
    tr("Such as 1, or 1;2. All other values count as no. Not needed for 0/1, or for values labelled yes and no."),
    optional=True,
)
MISSING = Text(
    "MISSING",
    tr("Values to read as empty"),
    tr("Such as 8;9, -9 or 9996..9998. Values labelled “don't know”, “missing” or the like are empty in any case."),
    optional=True,
)
KIND = Choice(
    "KIND",
    tr("Kind of outcome"),
    tr("Choose a rate or an amount to say that values such as 1 and 2 are true numbers, and not answer codes."),
    options={
        Kind.AUTOMATIC: tr("Automatic"),
        Kind.SHARE: tr("Share"),
        Kind.RATE: tr("Rate or ratio"),
        Kind.AMOUNT: tr("Amount"),
    },
    advanced=True,
)
PARAMETERS = (YES, MISSING, KIND)
OUTCOME_CATEGORIES = Text(
    "OUTCOME_CATEGORIES",
    tr("Categories of the outcome"),
    tr(
        "For an outcome with several answers, whose shares must add up to 1: such as "
        "employed=1;unemployed=2;inactive=3, or * for every value. The first is mapped; the long table holds all."
    ),
    optional=True,
    advanced=True,
)
RATIOS = OUTCOME_CATEGORIES.but(
    name="RATIOS",
    label=tr("Sums and ratios of the categories"),
    help=tr("Such as active=employed+unemployed;unemployment=unemployed/active."),
)
CATEGORICAL = (OUTCOME_CATEGORIES, RATIOS)
CATEGORICAL_ESTIMATES = (
    OUTCOME_CATEGORIES.but(help=tr("Indicators of the table whose shares add up to 1: employed;unemployed;inactive.")),
    RATIOS,
)


def chosen_categories(job: Job) -> Categories | None:
    return Categories.given(job["OUTCOME_CATEGORIES"], job["RATIOS"]) if job.declares("RATIOS") else None


def chosen(job: Job) -> dict[str, Any]:
    """The fields ``coding`` and ``kind`` of a request."""
    return {"coding": Coding(job["YES"], job["MISSING"]), "kind": job["KIND"]}
