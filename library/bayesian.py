"""The Bayesian models: of direct estimates and of clusters, known by area or only by parent."""

from typing import Any

import pandas as pd

from ..algorithms.bayes import fayherriot, pymc_engine, unitlevel
from ..algorithms.bayes.cells import URBAN, Cells
from ..algorithms.bayes.clusterdata import Family
from ..algorithms.bayes.description import description_of
from ..algorithms.bayes.respondents import SurveyFields
from ..algorithms.links import Link
from ..algorithms.messages import InputError, Notes, tr
from ..algorithms.results.fit import Fit
from ..algorithms.survey.published import DirectFields
from ..algorithms.tables.areas import Areas
from .frames import areas_of, estimates_of, table_of, together
from .notes import told
from .options import Design, Model, Names, area_model, choice, design_fields, names


def fay_herriot(
    direct: Fit | pd.DataFrame,
    areas: pd.DataFrame,
    *,
    area_id: str,
    model: Model | None = None,
    direct_area: str | None = None,
    direct_estimate: str | None = None,
    direct_se: str | None = None,
    indicator: str | None = None,
    link: str | None = None,
    pool_variances: bool = False,
    as_counts: bool = False,
    population: str | None = None,
    group: Names = (),
    cells: pd.DataFrame | None = None,
) -> Fit:
    """Smooth direct estimates, and predict the areas that have none (Fay and Herriot 1979).

    ``direct`` is a fit, or a frame with the area in ``direct_area`` (default: ``area_id``), "estimate" and "se".
    ``link`` is "logit", "log" or "identity": by default the fit's, and for a frame "logit".
    Set ``pool_variances`` if the typical area has under 10 clusters, and ``as_counts`` for a rare outcome.
    """
    notes, known = Notes(), areas_of(areas, area_id)
    table, area = estimates_of(direct, direct_area, "direct")
    fields = DirectFields(area or area_id, direct_estimate, direct_se, None, indicator, as_counts, pool_variances)
    people, shared = _cells(known, population, group, cells, notes), area_model(model, areas, known, notes)
    return told(fayherriot.fay_herriot(table, fields, people, shared, _link(link, direct, indicator)), notes)


def disaggregate_estimates(
    direct: Fit | pd.DataFrame,
    areas: pd.DataFrame,
    *,
    area_id: str,
    parent: str,
    population: str | None = None,
    model: Model | None = None,
    direct_area: str | None = None,
    direct_estimate: str | None = None,
    direct_se: str | None = None,
    indicator: str | None = None,
    link: str | None = None,
    as_counts: bool = False,
    group: Names = (),
    cells: pd.DataFrame | None = None,
) -> Fit:
    """Estimate fine areas from the estimates of their parents. ``direct_area`` defaults to ``parent``."""
    notes, known = Notes(), areas_of(areas, area_id)
    table, area = estimates_of(direct, direct_area, "direct")
    fields = DirectFields(area or parent, direct_estimate, direct_se, None, indicator, as_counts)
    people, shared = _cells(known, population, group, cells, notes), area_model(model, areas, known, notes)
    scale = _link(link, direct, indicator)
    return told(fayherriot.fay_herriot(table, fields, people, shared, scale, parent=parent), notes)


def unit_level(
    survey: pd.DataFrame,
    areas: pd.DataFrame,
    *,
    outcome: str,
    survey_area: str,
    area_id: str,
    design: Design | None = None,
    model: Model | None = None,
    trials: str | None = None,
    family: str = "beta-binomial",
    urban: str | None = None,
    urban_share: str | None = None,
    population: str | None = None,
    parent: str | None = None,
    nested: bool = True,
    group: Names = (),
    cells: pd.DataFrame | None = None,
) -> Fit:
    """Estimate every area from the clusters themselves (Wakefield, Okonek and Pedersen 2020).

    ``family`` is "beta-binomial", "binomial", "negative-binomial", "poisson" or "gaussian". The model uses no
    weights, so give ``urban`` and the areas' ``urban_share`` if towns are over-sampled.
    With ``parent`` and ``nested``, each parent gets a level of its own.
    """
    notes, known = Notes(), areas_of(areas, area_id)
    fields = SurveyFields(outcome, survey_area, None, trials, urban, design_fields(design))
    unit = unitlevel.UnitModel(choice(Family, family, "family"), parent, nested and parent is not None)
    people = _split(_cells(known, population, group, cells, notes), urban, urban_share, notes)
    shared = area_model(model, areas, known, notes)
    return told(unitlevel.unit_level(table_of(survey, "survey"), fields, people, shared, unit), notes)


def disaggregate_survey(
    survey: pd.DataFrame,
    areas: pd.DataFrame,
    *,
    outcome: str,
    survey_parent: str,
    area_id: str,
    parent: str,
    population: str | None = None,
    design: Design | None = None,
    model: Model | None = None,
    trials: str | None = None,
    family: str = "beta-binomial",
    urban: str | None = None,
    urban_share: str | None = None,
    mixture: bool = False,
    group: Names = (),
    cells: pd.DataFrame | None = None,
) -> Fit:
    """Estimate fine areas from clusters of which only the parent is known.

    With ``mixture`` each cluster lies in one unknown area. Otherwise it is a sample of its whole parent.
    """
    notes, known = Notes(), areas_of(areas, area_id)
    fields = SurveyFields(outcome, None, survey_parent, trials, urban, design_fields(design))
    unit = unitlevel.UnitModel(choice(Family, family, "family"), parent, mixture=mixture)
    people = _split(_cells(known, population, group, cells, notes), urban, urban_share, notes)
    shared = area_model(model, areas, known, notes)
    return told(unitlevel.unit_level(table_of(survey, "survey"), fields, people, shared, unit), notes)


def pymc_model(fit: Fit, data: Fit | pd.DataFrame, areas: pd.DataFrame, *, area_id: str) -> Any:
    """The model behind a Bayesian fit as a ``pymc.Model``, to sample or extend.

    ``data`` is the survey or the direct estimates that the fit was made from, since a fit does not hold them.
    """
    table, _ = estimates_of(data, None, "data")
    return pymc_engine.pymc_model(description_of(fit, table, areas_of(areas, area_id)))


def _link(word: str | None, direct: Fit | pd.DataFrame, indicator: str | None) -> Link:
    if word is None:
        return direct.indicator(indicator).link if isinstance(direct, Fit) else Link.LOGIT
    return choice(Link, word, "link")


def _cells(areas: Areas, population: str | None, group: Names, cells: pd.DataFrame | None, notes: Notes) -> Cells:
    if together(group=names(group) or None, cells=cells):
        return Cells.of_groups(areas, table_of(cells, "cells"), names(group), notes)
    return Cells.of_areas(areas, population, notes)


def _split(cells: Cells, urban: str | None, share: str | None, notes: Notes) -> Cells:
    if urban and {urban.casefold(), URBAN} & {name.casefold() for name in cells.levels}:
        raise InputError(tr("“{field}” is the urban field, so leave it out of the groups.").format(field=urban))
    return cells.split_by_urban(str(share), notes) if together(urban=urban, urban_share=share) else cells
