"""The categories of one outcome, whose shares add up to 1, and the sums and ratios that are made of them.

Each of these indicators has the same rows in the same order. Arrays of shares have the categories on their last axis.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arithmetic import divide
from ..links import Link
from .fit import DEFAULT_DRAWS, Fit, Indicator
from .mix import of_whole, shares_of_whole
from .summaries import normal_limits, repaired_errors, summarise_like

_SUMMARY = ["median", "se", "lower", "upper"]


def categories_of(indicators: Sequence[Indicator]) -> tuple[str, ...]:
    return tuple(each.name for each in indicators if each.parts == (each.name,))


def rows_of(fit: Fit, name: str) -> np.ndarray:
    return np.flatnonzero((fit.rows["indicator"] == name).to_numpy())


def rows_by_category(fit: Fit) -> np.ndarray:
    """Positions in ``rows``, with a column per category."""
    return np.column_stack([rows_of(fit, name) for name in categories_of(fit.indicators)])


def sides_of(indicator: Indicator, categories: Sequence[str]) -> tuple[np.ndarray, np.ndarray]:
    """1 for each category in its numerator, and 1 for each in its denominator."""
    return np.isin(categories, indicator.parts) * 1.0, np.isin(categories, indicator.among or categories) * 1.0


def derive(indicator: Indicator, categories: Sequence[str], shares: np.ndarray) -> np.ndarray:
    """A category, a sum or a ratio."""
    above, below = sides_of(indicator, categories)
    return divide(shares @ above, shares @ below) if indicator.among else shares @ above


def denominator_shares(fit: Fit) -> np.ndarray:
    """For each row, the share of its area's people who are in the indicator's denominator: 1, except in a ratio."""
    shares = np.ones(len(fit.rows))
    for ratio in (each for each in fit.indicators if each.among):
        below = sides_of(ratio, categories_of(fit.indicators))[1]
        shares[rows_of(fit, ratio.name)] = fit.rows["estimate"].to_numpy(float)[rows_by_category(fit)] @ below
    return np.nan_to_num(of_whole(fit, fit.rows, shares)) if (shares != 1).any() else shares


def with_ratios(fit: Fit) -> Fit:
    """Each ratio as that of its categories' estimates, with its denominator as its population.

    The mean of its draws would differ a little, and then a reader could not get the rate from the published counts.
    """
    ratios, categories = [each for each in fit.indicators if each.among], categories_of(fit.indicators)
    if not ratios:
        return fit
    rows, by_category = fit.rows.copy(), rows_by_category(fit)
    shares, first = rows["estimate"].to_numpy(float)[by_category], by_category[:, 0]
    for ratio in ratios:
        own, below = rows_of(fit, ratio.name), shares @ sides_of(ratio, categories)[1]
        rows.loc[own, "estimate"] = derive(ratio, categories, shares)
        if "population" in rows:
            rows.loc[own, "population"] = rows["population"].to_numpy(float)[first] * below
        if "pop_share" in rows:
            sizes = rows["pop_share"].to_numpy(float)[first] * below
            rows.loc[own, "pop_share"] = shares_of_whole(fit, rows.iloc[own], sizes)
    return replace(fit, rows=rows)


def with_ratios_of_sums(fit: Fit) -> Fit:
    """For a fit whose rows were averaged over areas. A ratio's denominator differs from draw to draw."""
    ratios, categories = [each for each in fit.indicators if each.among], categories_of(fit.indicators)
    if not ratios:
        return fit
    fit = with_ratios(fit)
    rows, draws = fit.rows.copy(), None if fit.draws is None else fit.draws.copy()
    for ratio in ratios:
        own = rows_of(fit, ratio.name)
        estimate, se = (rows[name].to_numpy(float)[own] for name in ("estimate", "se"))
        if draws is None:
            rows.loc[own, ["lower", "upper"]] = np.column_stack(normal_limits(estimate, se, ratio.link, fit.level))
            continue
        draws[:, own] = derive(ratio, categories, draws[:, rows_by_category(fit)])
        summary = summarise_like(fit, estimate, draws[:, own], rows["indicator"][own])
        rows.loc[own, _SUMMARY] = summary[_SUMMARY].to_numpy()
    return replace(fit, rows=rows, draws=draws)


def chain_order(indicators: Sequence[Indicator], sizes: np.ndarray) -> np.ndarray:
    """The categories' places in a chain: those outside a ratio's denominator first, and then the rarest.

    So the first ratio's denominator is one step's population, and the largest category is what remains.
    """
    categories = categories_of(indicators)
    inside = [sides_of(each, categories)[1] for each in indicators if each.among]
    return np.lexsort([sizes, *reversed(inside)])


def from_chain(steps: np.ndarray) -> np.ndarray:
    """Shares of everybody, from each category's share of those who are in no earlier one. The last takes the rest."""
    shares, rest = [], np.ones(steps.shape[:-1])
    for step in np.moveaxis(steps, -1, 0):
        shares.append(np.where(rest == 0, 0, rest * step))
        rest = rest - shares[-1]
    return np.stack([*shares, rest], axis=-1)


def to_chain(shares: np.ndarray, se: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The steps of a chain, their errors, and the share of everybody that each is among.

    A step is taken to have its category's design effect, since a table gives no covariances.
    """
    rest = np.cumsum(shares[..., ::-1], axis=-1)[..., :0:-1]
    shares, se, total = shares[..., :-1], se[..., :-1], rest[..., :1]
    steps, rest, shares = divide(shares, rest), divide(rest, total), divide(shares, total)
    factor = np.nan_to_num(divide(steps * (1 - steps), rest * shares * (1 - shares)))
    return steps, np.where(np.isnan(steps), np.nan, se * np.sqrt(factor)), rest


def category_draws(fit: Fit, rows: np.ndarray) -> np.ndarray:
    """Draws that add up to 1, of rows as in ``rows_by_category``; made from the errors if the fit holds none."""
    if fit.stored_draws is not None:
        return fit.stored_draws.of(rows)
    shares = fit.rows["estimate"].to_numpy(float)[rows]
    order = chain_order(fit.indicators, np.nansum(shares, axis=0))
    steps, se, _ = to_chain(shares[:, order], repaired_errors(fit.rows)[0][rows][:, order])
    deviates = np.random.default_rng(fit.seed).standard_normal((DEFAULT_DRAWS, *steps.shape))
    with np.errstate(divide="ignore", invalid="ignore"):
        moved = Link.LOGIT.invert(Link.LOGIT.apply(steps) + deviates * se / Link.LOGIT.slope(steps))
    return from_chain(np.where(se == 0, steps, moved))[..., np.argsort(order)]
