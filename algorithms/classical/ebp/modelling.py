"""The survey's model: how it is fitted, what the user must know of it, and its parameters."""

from typing import Any

import numpy as np
import pandas as pd

from ...messages import Notes, tr
from ...results.fitparts import parameter_table
from ..predictors import UnitSample
from .income import FEW_AREAS, IncomeFitter
from .models import Fitter, Groups, WelfareModel
from .shares import ShareFitter
from .transforms import Transform


def fitter_of(
    sample: UnitSample,
    transform: Transform | None,
    rows: Groups,
    area_count: int,
    *,
    weighted: bool = False,
    people: np.ndarray | None = None,
    textbook: bool = False,
) -> Fitter:
    """Without a transformation the outcome is 0/1."""
    if transform is None:
        return ShareFitter(sample.covariates.values, rows, area_count)
    return IncomeFitter(
        transform,
        sample.covariates.values,
        rows,
        area_count,
        sample.weight,
        weighted=weighted,
        people=people,
        variance_columns=sample.variance_columns.values if sample.variance_columns else None,
        textbook=textbook,
    )


def report_model(model: WelfareModel, sample: UnitSample, notes: Notes, *, bootstrapped: bool) -> None:
    sampled = int(sample.own_areas.max()) + 1
    if model.fit.area_variance == 0 and not bootstrapped:
        text = tr(
            "The survey shows no differences between areas beyond those of the predictors, so every estimate comes "
            "only from the predictors. The errors allow for differences that the survey is too small to show."
        )
        notes.warn(text)
    elif model.fit.area_variance == 0:
        text = tr(
            "The variance between areas is estimated at 0, from {rows} rows in {areas} areas. Every estimate then "
            "comes only from the predictors, and its error is probably too small."
        )
        notes.warn(text.format(rows=len(sample.outcome), areas=sampled))
    elif sampled < FEW_AREAS:
        text = tr(
            "Only {count} areas have a sample, so the variance between areas and all errors are only approximate."
        )
        notes.warn(text.format(count=sampled))
    model.report(sample, notes)


def model_parameters(model: WelfareModel, sample: UnitSample, level: float) -> tuple[pd.DataFrame, dict[str, Any]]:
    """Coefficients, and the model's other numbers, on the usual form of the transformation."""
    fit = model.fit
    offset, factor = model.scale.textbook
    coefficients = factor * np.append(fit.intercept, fit.slopes)
    coefficients[0] += offset
    names = ["intercept", *sample.covariates.names]
    table = parameter_table(names, coefficients, factor * np.sqrt(np.abs(np.diag(fit.covariance))), level)
    return table, model.numbers(len(sample.outcome) - len(names))
