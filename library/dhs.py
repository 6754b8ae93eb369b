"""Indicators from the recode files of the Demographic and Health Surveys."""

from os import PathLike

import pandas as pd

from ..algorithms.messages import Notes
from ..algorithms.survey.dhs import catalogue
from ..algorithms.survey.dhs.cases import Blanks
from ..algorithms.survey.dhs.indicator import IndicatorRequest, indicator_rows, national_figures
from ..algorithms.survey.dhs.recode import DesignVariables
from ..algorithms.tables.files.importing import fields_named
from ..algorithms.tables.files.opening import open_table
from .notes import tell
from .options import Names, Values, check_numbers, choice, listed, names
from .rasterfiles import Paths, paths_of


def dhs_indicator(
    file: str | PathLike[str],
    indicator: str | None = None,
    *,
    join_files: Paths | None = None,
    fields: Names = (),
    period: int | None = None,
    period_years: int | None = None,
    denominator: str | None = None,
    rule: str | None = None,
    blanks: str = "automatic",
    missing: Values = None,
    whole_counts: bool = False,
    encoding: str | None = None,
    cluster_variable: str | None = None,
    stratum_variable: str | None = None,
    weight_variable: str | None = None,
    urban_variable: str | None = None,
    region_variable: str | None = None,
) -> pd.DataFrame:
    """The rows of a DHS ``indicator``, named by its id or by a few words, or of a ``rule`` on any survey file.

    They have ``cluster``, ``stratum``, ``weight``, ``urban``, ``region``, ``value``, ``trials``, the title in
    ``indicator``, and any ``fields``. The frame's ``attrs`` have the national "estimate" and "n_cases": compare them
    with the survey's report. ``period`` is in months. ``blanks`` is "automatic", "no" or "leave-out".
    ``period_years`` gives mortality or fertility by calendar period, and adds ``time``, ``period`` and ``round``.

    >>> children = sae.dhs_indicator("KEPR8CFL.DTA", "stunted")
    >>> design = sae.Design(weight="weight", cluster="cluster", strata="stratum")
    >>> by_region = sae.direct(children, outcome="value", survey_area="region", design=design)
    """
    if period is not None:
        check_numbers(period=period)
    if period_years is not None:
        check_numbers(period_years=period_years)
    notes = Notes()
    paths = [*paths_of([file], "file"), *paths_of(join_files, "join_files")]
    files = [open_table(path, notes, encoding=encoding) for path in paths]
    request = IndicatorRequest(
        indicator=indicator,
        denominator=denominator,
        rule=rule,
        period=period,
        period_years=period_years,
        keep=tuple(fields_named(files[0], ",".join(names(fields)), files[1:])),
        design=DesignVariables(cluster_variable, stratum_variable, weight_variable, urban_variable, region_variable),
        blanks=choice(Blanks, blanks, "blanks"),
        whole_counts=whole_counts,
        missing=listed(missing),
    )
    rows = indicator_rows(files, request, notes)
    estimate, cases = national_figures(rows)
    rows.attrs.update(estimate=estimate, n_cases=cases)
    tell(notes)
    return rows


def dhs_list(search: str = "") -> pd.DataFrame:
    """The indicators that ``dhs_indicator`` knows, or those with these words, each with its file, rule and status.

    >>> sae.dhs_list("vaccin measles")[["id", "title"]]
    """
    return catalogue.listing(catalogue.search(search or ""))
