"""A made-up census with a sample of it, and short ways to run the estimators that take a survey's rows."""

from dataclasses import fields

import numpy as np
import pandas as pd
from scipy.special import expit

from smallarea.algorithms.classical.census_rows import CensusFields
from smallarea.algorithms.classical.indirect.estimates import IndirectEstimator, indirect_estimates
from smallarea.algorithms.classical.mquantile.estimates import MQuantileEstimator, m_quantile
from smallarea.algorithms.classical.predictors import SampleFields
from smallarea.algorithms.survey.design import DesignFields
from smallarea.algorithms.survey.directpoverty import DirectPovertyEstimator, direct_poverty
from smallarea.algorithms.survey.poverty import NAMES, PovertyLine, indicators
from smallarea.algorithms.tables.areas import Areas
from smallarea.algorithms.tables.chunked import ChunkedTable
from smallarea.algorithms.tables.table import Table

LINE = 70.0


def _design(options):
    return DesignFields(
        **{field.name: options.pop(field.name) for field in fields(DesignFields) if field.name in options}
    )


def _line(line):
    return PovertyLine(field=line) if isinstance(line, str) else PovertyLine(line)


def poverty_fit(survey, outcome="income", area="area", line=None, **options):
    design = _design(options)
    return direct_poverty(
        Table(survey, "survey"), DirectPovertyEstimator(outcome, area, design, _line(line), **options)
    )


def indirect_fit(survey, outcome="income", area="area", *, areas=None, census=None, cells=None, **options):
    design = _design(options)
    return indirect_estimates(
        Table(survey, "survey"),
        IndirectEstimator(
            outcome, area, design=design, census=None if census is None else CensusFields(area), **options
        ),
        None if areas is None else Areas.of(Table(areas, "areas"), area),
        census=None if census is None else ChunkedTable.of_table(Table(census, "census")),
        cells=None if cells is None else Table(cells, "cells"),
    )


def mq_fit(survey, census, outcome="income", area="area", predictors=("x",), line=LINE, scheduler=None, **options):
    sample = SampleFields(outcome, area, predictors, weight=options.pop("weight", None))
    census_fields = CensusFields(area, options.pop("census_weight", None))
    request = MQuantileEstimator(sample, census_fields, _line(line), **{"replicates": 0, "simulations": 5, **options})
    source = ChunkedTable.of_table(Table(census, "census"))
    return m_quantile(Table(survey, "survey"), source, request, scheduler=scheduler)


def rows_of(fit, indicator=None):
    return fit.rows.iloc[fit.select(indicator)].set_index("area_id")


def made_up_census(seed, areas=30, size=200, sample=12, area_sd=8.0, skewed=False):
    """A survey and its census, with ``income`` in both. Every fifth area has no sample."""
    fixed, rng = np.random.default_rng(0), np.random.default_rng([seed, 1])
    area = np.repeat(np.arange(areas), size)
    x = fixed.normal(fixed.normal(0, 0.4, areas)[area], 1)
    income = 100 + 15 * x + rng.normal(0, area_sd, areas)[area] + rng.normal(0, 20, len(area))
    census = pd.DataFrame({"area": area, "x": x, "income": 100 * np.exp(income / 50 - 2) if skewed else income})
    chosen = (np.arange(len(area)) % size < sample) & (area % 5 != 4)
    survey = census[chosen].reset_index(drop=True)
    return survey.assign(weight=size / sample), census


def made_up_shares(seed, area_sd, intercept=-1.0, outlying=0.0, sample=15, areas=40, size=200):
    """As ``made_up_census``, with a logistic ``poor``. A tenth of the areas have logits higher by ``outlying``."""
    survey, census = made_up_census(seed, areas, size, sample)
    rng = np.random.default_rng([seed, 2])
    effect = rng.normal(0, area_sd, areas)[census["area"]]
    census["shift"] = outlying * (rng.random(areas) < 0.1)[census["area"]]
    census["poor"] = rng.random(len(census)) < expit(intercept + census["x"] + effect + census["shift"])
    return survey.merge(census), census


def true_indicators(census, line=LINE):
    """A row for each area of a census in which all have one size."""
    income = census["income"].to_numpy().reshape(census["area"].nunique(), -1)
    return pd.DataFrame(indicators(income, None, line), map(str, range(len(income))), NAMES)
