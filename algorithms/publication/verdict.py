"""What a reader must know first: whether the estimates can be published, and what the model gained."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from ..assessment.modelchecks import brown_regression
from ..messages import tr
from ..results.areaspread import is_spread_vague, vague_spread_warning
from ..results.fit import Fit, Uncertainty
from ..results.quality import CAUTION, PUBLISH, SUPPRESS
from ..results.view import View

GOOD, MIXED, BAD = "good", "mixed", "bad"
_FEWEST_TO_COMPARE = 8


@dataclass(frozen=True)
class Verdict:
    grade: str
    headline: str
    findings: list[str]


def judge(fit: Fit, view: View, *, withhold: bool = False) -> Verdict:
    """With ``withhold``, no finding quotes an unreliable estimate."""
    counts = {flag: int((view.rows["quality"] == flag).sum()) for flag in (PUBLISH, CAUTION, SUPPRESS)}
    total, found = len(view.rows), fit.about(view.indicator.name)
    findings, conflicts = _findings(fit, view, counts, withhold)
    validations = (of_source(fit, view, each.summary) for each in found.validations)
    findings = [*(note.text for note in found.doubts), *findings, *validations]
    findings += (biases := list(_biases(fit, view)))
    if is_spread_vague(fit):
        findings.append(of_source(fit, view, vague_spread_warning()))

    if found.has_not_converged:
        return Verdict(BAD, tr("Do not publish: the model's computation did not converge."), findings)
    if found.doubts:
        return Verdict(BAD, tr("Check the input before you publish: it may have been misread."), findings)
    if fit.uncertainty is Uncertainty.NONE:
        return Verdict(BAD, tr("Not ready to publish: these estimates have no measure of their error."), findings)
    if conflicts or any(each.passed is False for each in found.validations):
        return Verdict(BAD, tr("Check the model before you publish: it disagrees with the survey."), findings)
    if counts[SUPPRESS] > total / 2:
        return Verdict(BAD, tr("Most of these estimates are too uncertain to publish."), findings)
    if counts[PUBLISH] == total:
        headline = tr("Every estimate is precise enough to publish.")
    elif counts[PUBLISH] >= total / 2:
        headline = tr("Most estimates are precise enough to publish; the others are flagged.")
    else:
        headline = tr("These estimates can be published only with caution.")
    warned = bool(biases) or is_spread_vague(fit) or any(note.warning for note in fit.notes)
    return Verdict(GOOD if counts[PUBLISH] >= 0.75 * total and not warned else MIXED, headline, findings)


def of_source(fit: Fit, view: View, finding: str) -> str:
    """A finding of the diagnostics, which a derived fit only inherits."""
    if not fit.steps(view.indicator.name):
        return finding
    return tr("Before it was aggregated or adjusted: {finding}").format(finding=finding)


def _findings(fit: Fit, view: View, counts: dict[str, int], withhold: bool) -> tuple[list[str], bool]:
    """Plain statements, and whether the model conflicts with the direct estimates."""
    text = tr("Of {total} areas, {publish} can be published, {caution} need caution and {suppress} should be withheld.")
    findings = [] if fit.uncertainty is Uncertainty.NONE else [text.format(total=len(view.rows), **counts)]
    estimate = view.shown("estimate")
    hidden = (view.rows["quality"] == SUPPRESS).to_numpy() & ~np.isnan(estimate) & withhold
    if len(quoted := estimate[~np.isnan(estimate) & ~hidden]) > 1:
        text = (
            tr("The estimates that are not withheld run from {low} to {high}.")
            if hidden.any()
            else tr("The estimates run from {low} to {high}.")
        )
        low, high = (view.number(end) + view.unit for end in (quoted.min(), quoted.max()))
        findings.append(text.format(low=low, high=high))
    if view.neutral is not None:
        findings.append(_differences(view, ~hidden))
    if fit.is_direct or fit.is_contrast:
        return findings, False

    unsampled = (~np.isnan(estimate) & np.isnan(view.shown("direct"))).sum()
    if "disaggregation" in fit.diagnostics:
        findings.append(tr("The data describe only the parent areas. Differences inside a parent come from the model."))
    elif unsampled and "unplaced" in fit.diagnostics:
        text = tr(
            "Areas with no direct estimate: {count}. Some clusters have no area, and are used only for their parent."
        )
        findings.append(text.format(count=unsampled))
    elif unsampled and view.comparable.any():  # some fits hold no direct estimates at all
        findings.append(
            tr("Areas estimated only by the model, with no direct estimate: {count}.").format(count=unsampled)
        )
    if (count := int(view.comparable.sum())) < _FEWEST_TO_COMPARE:
        return findings, False
    model, se, direct, direct_se = (
        view.shown(name)[view.comparable] for name in ("estimate", "se", "direct", "direct_se")
    )
    text = tr("In the typical sampled area, the model's standard error is {percent:.0f}% of the direct estimate's.")
    findings.append(text.format(percent=100 * np.median(se / direct_se)))
    # The coverage diagnostic of Brown et al. (2001): a difference beyond both errors should be rare.
    apart = int((np.abs(model - direct) > ndtri(0.975) * np.hypot(se, direct_se)).sum())
    text = tr("The model and the direct estimate differ by more than their errors in {apart} of {count} areas.")
    findings.append(text.format(apart=apart, count=count))
    return findings, apart > max(3, 0.25 * count)


def _biases(fit: Fit, view: View) -> Iterator[str]:
    if (brown := brown_regression(fit, view)) and brown.test.is_significant:
        text = tr(
            "Brown's regression suggests a bias. In the sampled areas, the model's estimates average {model} and the "
            "direct ones {direct}. Its slope is {slope:.2f}."
        )
        model, direct = (view.number(values.mean()) + view.unit for values in (brown.model, brown.direct))
        yield text.format(model=model, direct=direct, slope=brown.slope)


def _differences(view: View, shown: np.ndarray) -> str:
    text = tr("Areas clearly above {neutral:g}: {above}. Clearly below: {below}. No clear difference: {unclear}.")
    sides = {
        "above": view.shown("lower") > view.neutral,
        "below": view.shown("upper") < view.neutral,
        "unclear": view.unclear,
    }
    return text.format(neutral=view.neutral, **{side: int((areas & shown).sum()) for side, areas in sides.items()})
