"""Doubts about a published table's field of errors: by its name, and by the size of its values."""

import re

import numpy as np

from ..links import Link
from ..messages import Notes, tr
from ..naming import parameter
from ..tables.numbers import parse_numbers
from ..tables.table import Table

VARIANCES, OTHER_MEASURE = "variances", "other_measure"

_VARIANCE_WORDS = {"var", "variance", "variances", "varianza", "variancia", "variância", "vardir", "mse", "se2"}
_ERROR_WORDS = {"se", "sd", "std", "stderr", "rmse", "ee", "ep", "erreur", "erro"}
_OTHER_WORDS = {"cv", "rse", "moe", "margin", "marge", "margen", "margem"}
_SIZE_FIELDS = ("n_obs", "n", "sample_size", "n_eff")
FEWEST_AREAS = 10
# Respondents per area that few surveys have, and that none has.
MANY_CASES, TOO_MANY_CASES = 5_000, 50_000
# How many times more precise than a simple random sample a share may seem. An index from 0 to 1 varies less.
SHARE_GAIN, INDEX_GAIN = 10, 50
# Estimates that differ by so many of their errors need no model.
ERRORS_APART = 50


def doubt_name(table: Table, field: str, notes: Notes, *, as_variance: bool) -> bool:
    """Whether the field's name says that it holds something else."""
    words = set(re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", field).casefold()))
    says_variance, says_error = bool(words & _VARIANCE_WORDS), bool(words & _ERROR_WORDS)
    if says_variance and not says_error and not as_variance:
        _doubt_variances(table, field, tr("its name suggests variances, but it was read as standard errors."), notes)
    elif says_error and not says_variance and as_variance:
        text = tr("its name suggests standard errors, but it was read as variances. If so, choose it as {se}.")
        notes.doubt(OTHER_MEASURE, table.about(field, text.format(se=parameter("DIRECT_SE"))))
    elif words & _OTHER_WORDS and not (says_error or says_variance):
        text = tr(
            "its name suggests a coefficient of variation or a margin of error. If so, calculate the standard errors "
            "in a new field: the CV times the estimate, or a 95% margin divided by 1.96."
        )
        notes.doubt(OTHER_MEASURE, table.about(field, text))
    else:
        return False
    return True


def doubt_size(table: Table, field: str, estimate: np.ndarray, se: np.ndarray, link: Link, notes: Notes) -> None:
    """A share's variance is far smaller than its error, and a large amount's is far larger."""
    usable = (se > 0) & ~np.isnan(estimate)
    if not usable.any():
        return
    if link is Link.LOGIT or ((estimate[usable] >= 0) & (estimate[usable] <= 1)).all():
        _doubt_small_errors(table, field, estimate, se, link, notes)
    elif usable.sum() >= FEWEST_AREAS:
        # Estimates differ by at least their sampling errors.
        typical, spread = np.median(se[usable]), np.std(estimate[usable], ddof=1)
        if 3 * spread < typical < (2 * spread) ** 2:
            text = tr("errors of about {typical:.3g} are too large for estimates that differ by about {spread:.3g}.")
            _doubt_variances(table, field, text.format(typical=typical, spread=spread), notes)
        elif spread > ERRORS_APART * typical and ((estimate[usable] >= 0) & (estimate[usable] <= 100)).all():
            text = tr(
                "errors of about {typical:.3g} are very small for estimates that differ by about {spread:.3g}. "
                "If the estimates are percentages and the errors are not, divide the estimates by 100. "
                "If both are right, set {confirmed}."
            ).format(typical=typical, spread=spread, confirmed=parameter("CONFIRMED"))
            notes.doubt(OTHER_MEASURE, table.about(field, text))


def _doubt_small_errors(
    table: Table, field: str, estimate: np.ndarray, se: np.ndarray, link: Link, notes: Notes
) -> None:
    inside = (estimate > 0) & (estimate < 1) & (se > 0)
    if not inside.any():
        return
    spread, se = estimate[inside] * (1 - estimate[inside]), se[inside]
    cases = np.median(spread / se**2)
    text = tr("errors this small would need about {cases:.0f} respondents per area.").format(cases=cases)
    size_field = next(filter(table.has, _SIZE_FIELDS), None)
    sizes = parse_numbers(table.column(size_field)).values[inside] if size_field else np.empty(0)
    if (sizes > 0).any():
        size = np.median(sizes[sizes > 0])
        gain = SHARE_GAIN if link is Link.LOGIT else INDEX_GAIN
        if cases > gain * size and np.median(spread / se) > size / 20:
            _doubt_variances(table, field, text, notes)
    elif link is Link.LOGIT and len(se) >= FEWEST_AREAS and cases > MANY_CASES:
        _doubt_variances(table, field, text, notes)
    elif link is Link.LOGIT and cases > TOO_MANY_CASES:
        # A few figures of large areas may come from a census's long form.
        notes.warn(table.about(field, text + " " + tr("Check that these are standard errors, not variances.")))


def _doubt_variances(table: Table, field: str, finding: str, notes: Notes) -> None:
    advice = tr("If these are variances, choose the field as {variance}. If not, set {confirmed}.")
    advice = advice.format(variance=parameter("DIRECT_VARIANCE"), confirmed=parameter("CONFIRMED"))
    notes.doubt(VARIANCES, table.about(field, finding + " " + advice))
