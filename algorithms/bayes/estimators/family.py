"""The families of a model of clusters, and the choice of one that suits an outcome."""

from enum import Enum

import numpy as np

from ...links import Link
from ...messages import Notes
from ...survey.coding import Kind
from ...survey.design import Design
from ...survey.misreading import Suspicion
from ...survey.outcomes import read_with_trials
from ..model.quasi import VarianceFunction
from .clustermeans import variance_function
from .respondents import SurveyFields


class Family(Enum):
    BETA_BINOMIAL = "beta-binomial"
    BINOMIAL = "binomial"
    NEGATIVE_BINOMIAL = "negative binomial"
    POISSON = "poisson"
    GAUSSIAN = "gaussian"
    # These say only how a cluster's variance follows its mean, and let it differ by area.
    QUASI_BINOMIAL = "quasi-binomial"
    QUASI_POISSON = "quasi-poisson"
    QUASI_GAMMA = "quasi-gamma"
    QUASI_GAUSSIAN = "quasi-gaussian"

    @property
    def variance(self) -> VarianceFunction:
        return _VARIANCES.get(self) or _VARIANCES[_QUASI[self]]

    @property
    def link(self) -> Link:
        return self.variance.link

    @property
    def is_quasi(self) -> bool:
        return self in _VARIANCES

    @property
    def textbook(self) -> "Family":
        """The usual distribution for the same kind of outcome."""
        return _TEXTBOOK.get(self, self)


_VARIANCES = {
    Family.QUASI_BINOMIAL: VarianceFunction.BINOMIAL,
    Family.QUASI_POISSON: VarianceFunction.POISSON,
    Family.QUASI_GAMMA: VarianceFunction.GAMMA,
    Family.QUASI_GAUSSIAN: VarianceFunction.CONSTANT,
}
_TEXTBOOK = {
    Family.QUASI_BINOMIAL: Family.BETA_BINOMIAL,
    Family.QUASI_POISSON: Family.NEGATIVE_BINOMIAL,
    Family.QUASI_GAMMA: Family.GAUSSIAN,
    Family.QUASI_GAUSSIAN: Family.GAUSSIAN,
}
_QUASI = {
    Family.BETA_BINOMIAL: Family.QUASI_BINOMIAL,
    Family.BINOMIAL: Family.QUASI_BINOMIAL,
    Family.NEGATIVE_BINOMIAL: Family.QUASI_POISSON,
    Family.POISSON: Family.QUASI_POISSON,
    Family.GAUSSIAN: Family.QUASI_GAUSSIAN,
}


def suitable_family(design: Design, fields: SurveyFields, link: Link | None = None) -> Family:
    """By the ``link`` of the direct estimates, if that is known. What is nearly a share is one, and so is refused."""
    values, trials = read_with_trials(design, fields.outcome, fields.trials, fields.coding, fields.kind, Notes())
    known = ~np.isnan(values + trials) & (trials > 0)
    link = link or _link_of(Suspicion(design.table, fields.outcome, values), values[known], trials[known], fields)
    if link is not Link.IDENTITY:
        return Family.QUASI_BINOMIAL if link is Link.LOGIT else Family.QUASI_POISSON
    if (values[known] < 0).any():
        return Family.QUASI_GAUSSIAN
    totals = np.bincount(design.first.unit[known], values[known])[np.unique(design.first.unit[known])]
    is_rate = fields.design.has_clusters and variance_function(Link.LOG, totals) is VarianceFunction.POISSON
    return Family.QUASI_POISSON if is_rate else Family.QUASI_GAMMA


def _link_of(suspicion: Suspicion, values: np.ndarray, trials: np.ndarray, fields: SurveyFields) -> Link:
    if fields.kind is not Kind.AUTOMATIC:
        return {Kind.SHARE: Link.LOGIT, Kind.RATE: Link.LOG, Kind.AMOUNT: Link.IDENTITY}[fields.kind]
    are_counts = (values == np.round(values)) & (trials == np.round(trials)) & (values >= 0) & (values <= trials)
    if fields.trials:  # where a share stands in place of its count, too
        is_share = 10 * (~are_counts).sum() <= len(values) or ((values >= 0) & (values <= 1)).all()
    else:
        is_share = are_counts.all() or suspicion.are_answers
    if is_share:
        return Link.LOGIT
    return Link.LOG if fields.trials and (values >= 0).all() and (values == np.round(values)).all() else Link.IDENTITY
