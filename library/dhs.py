"""Indicators from the recode files of the Demographic and Health Surveys, and from those of MICS."""

from os import PathLike
from typing import Any

import pandas as pd

from ..algorithms.messages import Notes
from ..algorithms.survey.dhs import catalogue
from ..algorithms.survey.dhs.cases import Blanks
from ..algorithms.survey.dhs.indicator import IndicatorRequest, indicator_rows, national_figures
from ..algorithms.survey.dhs.programme import DHS, Programme
from ..algorithms.survey.dhs.recode import DesignVariables
from ..algorithms.survey.mics import MICS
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
    return _indicator(DHS, **locals())


def mics_indicator(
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
    """As ``dhs_indicator``, for the files of MICS6. No definition has been checked on a real one.

    Compare ``attrs["estimate"]`` with the survey's report. Fertility takes the birth history in ``join_files``.

    >>> children = sae.mics_indicator("ch.sav", "stunting")
    """
    return _indicator(MICS, **locals())


def dhs_list(search: str = "") -> pd.DataFrame:
    """The indicators that ``dhs_indicator`` knows, or those with these words, each with its file, rule and status.

    >>> sae.dhs_list("vaccin measles")[["id", "title"]]
    """
    return catalogue.listing(catalogue.search(search or ""))


def _indicator(
    programme: Programme,
    file: str | PathLike[str],
    join_files: Paths | None,
    encoding: str | None,
    fields: Names,
    blanks: str,
    missing: Values,
    **choices: Any,
) -> pd.DataFrame:
    """The other ``choices`` name the design's variables, or go into the request as they are."""
    check_numbers(**{name: choices[name] for name in ("period", "period_years") if choices[name] is not None})
    notes = Notes()
    paths = [*paths_of([file], "file"), *paths_of(join_files, "join_files")]
    files = [open_table(path, notes, encoding=encoding) for path in paths]
    design = DesignVariables(**{role: choices.pop(f"{role}_variable") for role in vars(DesignVariables())})
    request = IndicatorRequest(
        keep=tuple(fields_named(files[0], ",".join(names(fields)), files[1:])),
        design=design,
        blanks=choice(Blanks, blanks, "blanks"),
        missing=listed(missing),
        programme=programme,
        **choices,
    )
    rows = indicator_rows(files, request, notes)
    estimate, cases = national_figures(rows)
    rows.attrs.update(estimate=estimate, n_cases=cases)
    tell(notes)
    return rows
