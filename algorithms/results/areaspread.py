"""Whether the survey shows how much areas differ, which a model's limits depend on."""

from ..messages import tr
from .fit import Fit
from .parameters import ParameterRole, with_role

# The CV of the area effects' standard deviation above which little has been learnt of it. Data that only bound it
# from above leave about 0.75 under the textbook's prior, and 0.42 under the default one. The limits are 7% lower.
VAGUE_CV, VAGUE_CV_WITH_SAFEGUARDS = 0.7, 0.39
VAGUE_CV_OF_TWO = 0.5  # effects that share the spread: each is less well known than their sum


def is_spread_vague(fit: Fit) -> bool:
    """False for a fit that has no area effects, or no error for their spread."""
    area, variance, size, sampling = (
        with_role(fit.parameters, role).reindex(columns=["estimate", "se"]).to_numpy(float)
        for role in (
            ParameterRole.AREA_SD,
            ParameterRole.AREA_VARIANCE,
            ParameterRole.SIZE_SD,
            ParameterRole.VARIANCE_SPREAD,
        )
    )
    limit = VAGUE_CV_OF_TWO if len(size) else VAGUE_CV_WITH_SAFEGUARDS if len(sampling) else VAGUE_CV
    # A variance has twice the CV of its root.
    spreads = [*area, *size, *(variance * [2, 1])]
    return bool(spreads) and all(se > limit * estimate for estimate, se in spreads)


def vague_spread_warning() -> str:
    return tr(
        "The survey gives little information on how much areas differ beyond the covariates, so the width of the "
        "limits depends largely on the model's assumptions. Larger areas or more clusters would help."
    )
