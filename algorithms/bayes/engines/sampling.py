"""The entry point: from a model description to its posterior."""

from dataclasses import dataclass, field
from enum import Enum

from ...memory import release_freed_memory
from ...messages import InputError, tr
from ...results.fit import DEFAULT_DRAWS
from ...work import DEFAULT_SEED, SILENT, Progress
from ..model.description import Model
from .exact.engine import approximate, integrate
from .halving import is_huge
from .hmc.engine import sample_built_in
from .onethread import on_one_thread
from .posterior import Posterior
from .pymc.engine import sample_with_pymc


class Engine(Enum):
    BUILT_IN = "built-in"
    PYMC = "pymc"


@dataclass(frozen=True)
class Sampling:
    """``draws`` is how many are kept. The built-in engine runs for as long as convergence takes.

    A ``rough`` run has fewer chains and settles for fewer effective draws. It suits fits that are only averaged.
    A run that only ``predicts`` cells without data, as in validation, may approximate the likelihood.
    """

    draws: int = DEFAULT_DRAWS
    seed: int = DEFAULT_SEED
    engine: Engine = Engine.BUILT_IN
    rough: bool = False
    predicts: bool = field(default=False, compare=False)  # no choice of the user's, so a fit does not keep it


@on_one_thread()
def sample(model: Model, sampling: Sampling | None = None, progress: Progress = SILENT) -> Posterior:
    """Draw from the model's posterior."""
    sampling = sampling or Sampling()
    _require_a_level(model)
    if sampling.engine is Engine.PYMC:
        return sample_with_pymc(model, sampling.draws, sampling.seed, progress)
    found = integrate(model, sampling.draws, sampling.seed, progress, rough=sampling.rough)
    if found is None and sampling.predicts:
        found = approximate(model, sampling.draws, sampling.seed, progress)
    found = found or sample_built_in(model, sampling.draws, sampling.seed, progress, rough=sampling.rough)
    if is_huge(model, sampling.draws):
        release_freed_memory()  # the chains' arrays, before the cells' draws are made
    return found


def _require_a_level(model: Model) -> None:
    """The intercept's prior is flat, so the data alone must hold it on both sides."""
    limits = [likelihood.limits_level() for likelihood in model.likelihoods]
    below, above = any(low for low, _ in limits), any(high for _, high in limits)
    if not (below or above):
        raise InputError(tr("No area has usable data, so there is nothing to fit. Check the outcome and its filter."))
    if not below:
        raise InputError(tr("The outcome is 0 everywhere, so no model can be fitted. Check how it is coded."))
    if not above:
        raise InputError(tr("The outcome is 100% everywhere, so no model can be fitted. Check how it is coded."))
