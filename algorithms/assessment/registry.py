"""Every estimator, and the specification that a fit keeps."""

from ..bayes.estimators.bayesian import AreaEstimator
from ..bayes.estimators.fayherriot import DisaggregatingFayHerriotEstimator, FayHerriotEstimator
from ..bayes.estimators.geostatistics.estimator import GeostatisticalEstimator
from ..bayes.estimators.unitlevel import DisaggregatingUnitEstimator, UnitLevelEstimator
from ..bayes.model.description import Model
from ..classical.arealevel.eblup import EblupEstimator
from ..classical.ebp.estimator import EbpEstimator
from ..classical.indirect.estimates import IndirectEstimator
from ..classical.mquantile.estimates import MQuantileEstimator
from ..codec import from_json
from ..estimation.estimator import Estimator, Refittable
from ..estimation.inputs import Inputs
from ..geography.placement import DEFAULT_MAX_DISTANCE
from ..messages import InputError, tr
from ..results.fit import Fit, Uncertainty
from ..survey.categories import Categories
from ..survey.direct import DirectEstimator
from ..survey.directpoverty import DirectPovertyEstimator
from .categorical import with_categories
from .fromsurvey import SurveyFayHerriotEstimator
from .older_fits import specification_from_settings

_ALL: tuple[type[Estimator], ...] = (
    DirectEstimator,
    DirectPovertyEstimator,
    FayHerriotEstimator,
    DisaggregatingFayHerriotEstimator,
    SurveyFayHerriotEstimator,
    UnitLevelEstimator,
    DisaggregatingUnitEstimator,
    GeostatisticalEstimator,
    EblupEstimator,
    IndirectEstimator,
    EbpEstimator,
    MQuantileEstimator,
)
ESTIMATORS = {each.key(): each for each in _ALL}


def specification_of(fit: Fit, max_distance: float = DEFAULT_MAX_DISTANCE) -> Estimator | None:
    """None for a fit that no known estimator made, such as a contrast.

    A fit of format 1 does not say within what ``max_distance`` its clusters were placed.
    """
    try:
        saved = fit.specification or specification_from_settings(fit, max_distance)
        categories = from_json(Categories, saved["categories"]) if "categories" in saved else None
        return with_categories(from_json(ESTIMATORS[saved["estimator"]], saved["choices"]), categories)
    except (LookupError, TypeError, ValueError, AttributeError):
        return None


def model_behind(fit: Fit, data: Inputs) -> Model:
    """The description of a Bayesian fit's model, from its data given again. Nothing is sampled."""
    estimator = None if fit.settings.get("steps") else specification_of(fit)
    if isinstance(estimator, GeostatisticalEstimator):
        message = tr(
            "A geostatistical fit holds no cluster locations, so its model can't be rebuilt from a survey and areas. "
            "Choose a Fay-Herriot, unit-level or disaggregation fit."
        )
        raise InputError(message)
    if isinstance(estimator, Refittable) and fit.uncertainty is Uncertainty.POSTERIOR:
        estimator, data = estimator.resumed(fit, data)
    if not isinstance(estimator, AreaEstimator):
        raise InputError(tr("Only a fit saved directly by a Bayesian estimator can be fitted again."))
    return estimator.unsampled(data).model
