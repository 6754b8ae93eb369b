"""What a model's parameters mean. A covariate may bear any name, so code finds a parameter by its role."""

from enum import Enum

import pandas as pd


class ParameterRole(Enum):
    """Its value stands in the column ``role`` of ``Fit.parameters``."""

    INTERCEPT = "intercept"
    COEFFICIENT = "coefficient"
    TIME_SLOPE = "time_slope"  # per unit of time
    AREA_SD = "area_sd"
    AREA_VARIANCE = "area_variance"
    SPATIAL_SHARE = "spatial_share"
    NEIGHBOUR_CORRELATION = "neighbour_correlation"
    TIME_CORRELATION = "time_correlation"
    GROUP_SD = "group_sd"
    SIZE_SD = "size_sd"  # of the further effect of an area of the typical size
    CLUSTER_SD = "cluster_sd"
    CLUSTER_CORRELATION = "cluster_correlation"
    RESIDUAL_SD = "residual_sd"
    DISPERSION = "dispersion"
    VARIANCE_SPREAD = "variance_spread"  # how much the variance between clusters differs by place
    RANGE = "range"
    TIME_RANGE = "time_range"  # of an autoregression: the time over which its correlation falls to 1/e
    TERM_SD = "term_sd"  # of a spline, of a slope that varies by area, or of an effect over time
    TERM_SHARE = "term_share"
    OTHER = "other"

    @property
    def in_outcome_unit(self) -> bool:
        """Whether it is multiplied by what the outcome is multiplied by, under the identity link."""
        is_fixed = self in (ParameterRole.INTERCEPT, ParameterRole.COEFFICIENT, ParameterRole.TIME_SLOPE)
        return is_fixed or self.name.endswith("_SD")


def with_role(parameters: pd.DataFrame, role: ParameterRole) -> pd.DataFrame:
    return parameters[parameters["role"] == role.value] if "role" in parameters else parameters.iloc[:0]


def regression_roles(count: int, *others: ParameterRole, intercept: bool = True) -> list[str]:
    """For so many parameters: the intercept, the coefficients, and then the others."""
    coefficients = [ParameterRole.COEFFICIENT] * (count - intercept - len(others))
    return [role.value for role in (*[ParameterRole.INTERCEPT] * intercept, *coefficients, *others)]
