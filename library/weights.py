"""Calibration and trimming of a survey's weights."""

from os import PathLike
from pathlib import Path

import pandas as pd

from ..algorithms import ranges
from ..algorithms.publication.weightplot import require_picture_format, save_weight_plot
from ..algorithms.saving.staging import whole_file
from ..algorithms.survey.calibration import CalibrationMethod, FactorFunction
from ..algorithms.survey.coding import Coding, Kind
from ..algorithms.survey.reweighting import Reweighting, reweight
from ..algorithms.survey.weightsummary import summarise_weights
from .frames import table_of, with_columns
from .inputs import inputs_of
from .notes import tell
from .options import Design, Names, Values, check_range, choice, design_fields, listed, names


def calibrate(
    survey: pd.DataFrame,
    margins: pd.DataFrame | None = None,
    *,
    design: Design | None = None,
    method: str = "raking",
    lower_bound: float | None = None,
    upper_bound: float | None = None,
    household: str | None = None,
    trim_lower: float | None = None,
    trim_upper: float | None = None,
    outcome: Names = (),
    yes: Values = None,
    missing: Values = None,
    kind: str = "automatic",
    plot: str | PathLike[str] | None = None,
    return_table: bool = False,
) -> pd.DataFrame | tuple[pd.DataFrame, pd.DataFrame]:
    """The survey with ``weight_cal``, which gives the totals in ``margins``; and with any replicates, calibrated too.

    ``margins`` has the columns "variable", "category" (empty for an amount) and "total". ``method`` is "raking",
    "linear", "logit" or "truncated"; the last two need bounds on the factors. Trimming comes first. With
    ``return_table`` a second frame compares the weights, margins and any ``outcome`` before and after.

    >>> margins = pd.DataFrame({"variable": "sex", "category": ["female", "male"], "total": [51_200, 48_800]})
    >>> calibrated = sae.calibrate(survey, margins, design=design, plot="weights.png")
    """
    limits = {
        "lower_bound": lower_bound,
        "upper_bound": upper_bound,
        "trim_lower": trim_lower,
        "trim_upper": trim_upper,
    }
    check_range(ranges.WEIGHT, **{name: value for name, value in limits.items() if value is not None})
    if plot:
        require_picture_format(Path(plot))
    function = FactorFunction(choice(CalibrationMethod, method, "method"), lower_bound, upper_bound)
    coding = Coding(listed(yes), listed(missing))
    request = Reweighting(
        design_fields(design),
        function,
        household,
        trim_lower,
        trim_upper,
        names(outcome),
        coding,
        choice(Kind, kind, "kind"),
    )
    data = inputs_of(None, None, survey=survey)
    found = reweight(request, data, None if margins is None else table_of(margins, "margins"))
    table = summarise_weights(found, request, data.notes)
    if plot:
        with whole_file(Path(plot)) as path:
            save_weight_plot(found, path)
    calibrated = with_columns(survey, found.columns(), data.notes)
    tell(data.notes)
    return (calibrated, table) if return_table else calibrated
