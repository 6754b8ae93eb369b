"""Parts of a fit that the frequentist estimators build alike."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import ndtri

from ..links import Link
from ..messages import InputError, Notes, tr
from ..tables.areas import Areas
from ..work import Progress
from ..workers import Workers
from .parameters import regression_roles

FEW_REPLICATES = 50
MOST_DRAWS = 10**8


def check_effort(replicates: int, rows: int, level: float, notes: Notes) -> None:
    """Refuse a level or a bootstrap that can't be had; ``rows`` is the size of the result."""
    if not 0 < level < 1:
        raise InputError(tr("The interval level must be between 0 and 1, such as 0.95."))
    if replicates < 0 or replicates == 1:
        raise InputError(tr("A bootstrap needs at least 2 replicates. Choose 0 to skip it, or 100 or more."))
    if replicates * rows > MOST_DRAWS:
        message = tr("{replicates} replicates of {rows} results would not fit in memory. Choose at most {most}.")
        raise InputError(message.format(replicates=replicates, rows=rows, most=MOST_DRAWS // rows))
    if 0 < replicates < FEW_REPLICATES:
        text = tr("With only {replicates} replicates, bootstrap errors and limits are rough. Use 200 to publish.")
        notes.warn(text.format(replicates=replicates))


def replicated(
    task: Callable[[Any, range, Progress], np.ndarray],
    shared: Any,
    replicates: int,
    per_task: int,
    workers: Workers,
    progress: Progress,
) -> np.ndarray:
    """The rows that ``task`` gives for each stretch of replicates, in order."""
    stretches = [range(start, min(start + per_task, replicates)) for start in range(0, replicates, per_task)]
    return np.concatenate(list(workers.map(task, shared, stretches, progress)))


def root_mean_square(errors: np.ndarray) -> np.ndarray:
    return np.sqrt(np.mean(errors**2, axis=0))


def scaled_to(errors: np.ndarray, se: np.ndarray) -> np.ndarray:
    """Bootstrap errors with the size of a known root mean squared error, so that draws agree with ``se``."""
    own = root_mean_square(errors)
    return errors * se / np.where(own > 0, own, 1)


def filled(errors: np.ndarray) -> np.ndarray:
    """Where a replicate could not give a result, that result's error in another replicate stands in."""
    errors = errors.copy()
    for column in np.flatnonzero(np.isnan(errors).any(axis=0)):
        lacking = np.isnan(errors[:, column])
        if not lacking.all():
            errors[lacking, column] = np.resize(errors[~lacking, column], lacking.sum())
    return errors


def draws_of(estimate: np.ndarray, errors: np.ndarray) -> np.ndarray:
    """A draw may leave its indicator's range: cutting it off would bias every average over areas."""
    return estimate - errors


def symmetric_limits(estimate: np.ndarray, se: np.ndarray, link: Link, level: float) -> dict[str, np.ndarray]:
    """``lower`` and ``upper``, cut off at the indicator's range. Without a positive error they are unknown."""
    reach = ndtri((1 + level) / 2) * np.where(se > 0, se, np.nan)
    return {"lower": link.cut(estimate - reach, estimate), "upper": link.cut(estimate + reach, estimate)}


def parameter_table(
    names: Sequence[str], estimate: np.ndarray, se: np.ndarray, level: float, roles: Sequence[str] = ()
) -> pd.DataFrame:
    """By default the roles are those of a regression with an intercept."""
    limits = symmetric_limits(estimate, se, Link.IDENTITY, level)
    return pd.DataFrame(
        {
            "parameter": list(names),
            "estimate": estimate,
            "se": se,
            **limits,
            "role": list(roles) or regression_roles(len(names)),
        }
    )


def report_single_rounds(areas: Areas, rounds: np.ndarray, notes: Notes) -> None:
    """``rounds`` counts the times at which each area has data."""
    if (once := rounds == 1).any():
        text = tr("These areas have data in one round only, so their change comes from the model alone: {areas}.")
        notes.warn(text.format(areas=areas.names(once)))


def report_sample(areas: Areas, sampled: np.ndarray, notes: Notes) -> None:
    text = tr("Areas with data: {sampled}. Predicted by the model alone: {count}.")
    text = text.format(sampled=sampled.sum(), count=(~sampled).sum())
    if not sampled.all():
        text += " " + tr("These are {areas}.").format(areas=areas.names(~sampled))
    notes.info(text)
