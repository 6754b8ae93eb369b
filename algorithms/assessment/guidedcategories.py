"""The guided choice for an outcome with several categories."""

from dataclasses import replace

from ..estimation.inputs import Inputs, Role
from ..messages import InputError, tr
from ..results.fit import Fit
from ..survey.categories import Categories
from ..survey.direct import DirectEstimator
from ..work import SILENT, Progress
from .categorical import CategoricalEstimator
from .guided import GuidedChoice, estimate_guided
from .registry import specification_of
from .samplecheck import read_sample
from .validation import validate


def guided_fit(request: GuidedChoice, categories: Categories | None, data: Inputs, progress: Progress = SILENT) -> Fit:
    """With categories, the method is chosen on the last step of their chain, which has the fewest cases.

    It is then fitted to the other steps, and validated on each.
    """
    if categories is None:
        return estimate_guided(request, data, progress).fit
    wanted = CategoricalEstimator(request.survey, categories)
    chain, of_share = wanted.chain(data), wanted.of_share
    assert isinstance(of_share, DirectEstimator)  # nosec B101
    count = len(chain.steps)
    last = estimate_guided(replace(request, survey=of_share), chain.steps[-1], progress.part(0, 2 / (count + 1))).fit
    chosen = specification_of(last)
    assert chosen is not None  # nosec B101
    estimator = wanted.using(chosen)
    if last.is_direct:
        fit = estimator.estimate(_placed(request, data))
        fit = replace(fit, diagnostics={**fit.diagnostics, "choice": last.diagnostics["choice"]})
        return estimator.with_record(fit, data, progress)
    fits, progress = [], progress.part(2 / (count + 1), 1)
    for place, step in enumerate(chain.steps[:-1]):
        part, step = progress.step(place, count - 1), step.quiet()
        fits.append(chosen.estimate(step, part.part(0, 0.3)))
        try:
            fits[-1] = validate(fits[-1], step, request.folds, progress=part.part(0.3, 1)).fit
        except InputError as error:
            data.notes.warn(tr("The model could not be validated. {reason}").format(reason=error))
    last = replace(last, notes=tuple(note for note in last.notes if note not in data.notes))
    return estimator.with_record(estimator.combined(chain, [*fits, last]), data, progress)


def _placed(request: GuidedChoice, data: Inputs) -> Inputs:
    """With each survey row's area, if its cluster is placed by a point."""
    return data.with_table(Role.SURVEY, read_sample(data.quiet(), request.survey, request.max_distance, SILENT)[0])
