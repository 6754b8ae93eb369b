"""The covariance between an area's age bands, or times, that share its clusters. A total or a change needs it."""

import numpy as np

from ..arithmetic import divide
from .design import Design
from .domains import Domains
from .groups import Grouping
from .outcomes import Outcome

MOST_LEVELS = 20


def covariances_along(
    field: str, design: Design, outcome: Outcome, domain: np.ndarray, area_count: int, grouping: Grouping
) -> list[dict[str, float]]:
    """For each domain, its covariance with each value of the field in its area and group; none if that is not split."""
    labels = grouping.labels
    if field not in labels or not 1 < labels[field].nunique() <= MOST_LEVELS:
        return []
    band, names = labels[field].factorize()
    rest = labels.fillna("").assign(**{field: ""})
    family = rest.groupby(list(rest)).ngroup().to_numpy()
    family_of_domain = (family[:, None] * area_count + np.arange(area_count)).ravel()
    band_of_domain, domain = np.repeat(band, area_count), np.where(outcome.observed, domain, -1)

    own = Domains(design, domain, len(band_of_domain))
    base = own.total(outcome.trials)
    residual = outcome.values - own.on_rows(divide(own.total(outcome.values), base)) * outcome.trials
    linear, band_of_row = np.nan_to_num(divide(residual, own.on_rows(base))), own.on_rows(band_of_domain)
    together = Domains(design, np.where(domain >= 0, family_of_domain[domain], -1), family_of_domain.max() + 1)

    # The variance of a sum of two bands, less their own, is twice their covariance.
    matrix = np.empty((together.count, len(names), len(names)))
    for first in range(len(names)):
        for second in range(first, -1, -1):
            both = together.variance(linear * np.isin(band_of_row, (first, second)))
            if second < first:
                both = (both - matrix[:, first, first] - matrix[:, second, second]) / 2
            matrix[:, first, second] = matrix[:, second, first] = both
    return [dict(zip(names, row, strict=True)) for row in matrix[family_of_domain, band_of_domain].tolist()]
