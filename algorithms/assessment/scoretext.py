"""A validation's scores in words."""

from ..messages import rounded, tr, written
from ..results.fit import Indicator
from ..tables.times import time_key
from .scores import Scores


def amount_of(value: float, indicator: Indicator) -> str:
    """A difference between estimates, in the unit that a reader expects."""
    if indicator.is_share:
        return tr("{points:.2g} percentage points").format(points=100 * value)
    return rounded(value, 3)


def describe_scores(
    scores: Scores, indicator: Indicator, folds: int, *, of_parents: bool, last: float | None = None
) -> str:
    """``folds`` is 0 if no area was left out. ``last`` is the time that was left out, if one was."""
    if scores.passed is None:
        sentences = [tr("Too few areas could be scored for the validation to pass the model.")]
    else:
        sentences = [tr("The model passed validation.") if scores.passed else tr("The model failed validation.")]
    if last is not None:
        text = tr(
            "With the data of {time} left out, {inside} of {areas} direct estimates of that time fell within the 95% "
            "range that it predicted. All areas share the trend, so one surprise in it can fail the test."
        )
    elif folds and scores.estimates > scores.areas:
        text = tr(
            "With all rounds of their area left out, {inside} of {estimates} direct estimates, from {areas} areas, "
            "fell within the 95% range that it predicted."
        )
    elif not folds:
        text = tr(
            "The direct estimates of {inside} of {areas} areas are within its 95% range. No area was left out, since "
            "the model's data were not given again, so this test is weak."
        )
    elif of_parents:
        text = tr(
            "With their data left out, {inside} of {areas} parents fell within the 95% range that it predicted. "
            "This tests nothing about the differences inside a parent."
        )
    else:
        text = tr("With their data left out, {inside} of {areas} areas fell within the 95% range that it predicted.")
    counts = {"inside": round(scores.coverage_95 * scores.estimates), "estimates": scores.estimates}
    areas = scores.areas if folds else scores.estimates
    sentences.append(text.format(**counts, areas=areas, time=time_key(last or 0)))
    if scores.overconfident:
        sentences.append(tr("It misses too often, so its intervals are too narrow. Check its priors and covariates."))
    if scores.biased:
        text = (
            tr("Overall it is {amount} above the direct estimates, which is more than sampling explains.")
            if scores.shift > 0
            else tr("Overall it is {amount} below the direct estimates, which is more than sampling explains.")
        )
        sentences.append(text.format(amount=amount_of(abs(scores.shift), indicator)))
    if scores.passed is not False:
        sentences.append(
            tr(
                "Validation can find bias or a wrong model. It can't show that the limits are wide enough, because "
                "the direct estimates' own errors hide narrow limits."
            )
        )
    return " ".join(sentences)


def table_of_scores(scores: Scores, indicator: Indicator) -> list[dict[str, str]]:
    rows = [
        (tr("Areas scored"), str(scores.areas), tr("Those whose direct estimate has a measured error.")),
        (tr("Bias"), amount_of(scores.bias, indicator), tr("Prediction minus direct estimate, on average.")),
        (
            tr("Typical error (RMSE)"),
            amount_of(scores.rmse, indicator),
            tr("Includes the direct estimates' own error."),
        ),
        (tr("Within the 80% range"), f"{scores.coverage_80:.0%}", tr("Should be near 80%.")),
        (tr("Within the 95% range"), f"{scores.coverage_95:.0%}", tr("Should be near 95%.")),
        (tr("Interval score"), rounded(scores.interval_score, 3), tr("For comparing models: lower is better.")),
        (tr("Log score"), written(scores.log_score, ".1f"), tr("For comparing models: higher is better.")),
    ]
    return [{tr("Measure"): name, tr("Value"): value, tr("Meaning"): meaning} for name, value, meaning in rows]
