"""What a fit from coarse data owes its reader: where the detail comes from, and whether it adds up to the data."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import chdtrc

from ...messages import Notes, tr
from ...population.crowding import warn_of_crowded_areas
from ...population.nesting import Nesting
from ...results.storeddraws import StoredDraws, blocks_of
from ...tables.covariates import DEPENDENT
from ...tables.remarks import coded
from ...tables.result_fields import join_notes
from ..engines.posterior import Posterior
from ..model.observation import summing

SIGNIFICANCE = 0.05
LITTLE_SUPPORT = 0.1
FAR_ERRORS = 3.0
DRAWS_USED = 1000


@dataclass(frozen=True)
class Support:
    """How far covariates and the mix of groups explain the differences between the areas of one parent."""

    share: float  # of the variance inside parents, on the link's scale
    p_value: float  # of a Wald test that they explain none of it
    p_beyond_groups: float | None  # the same for the areas' covariates alone, if any vary inside parents
    varies: bool = True  # whether any covariate, or the mix of groups, does

    @classmethod
    def of(cls, posterior: Posterior, nesting: Nesting) -> "Support":
        cells, posterior = nesting.cells, posterior.thinned(DRAWS_USED)
        by_area, fixed = summing(cells.area, weights=cells.mix.ravel()), posterior.model.fixed.values[: len(cells)]
        unit = np.maximum(fixed.std(axis=0), 1e-300)
        inside, slopes = nesting.inside(by_area @ fixed) / unit, posterior.coefficients[:, 1:] * unit
        of_areas = (fixed == fixed[cells.area * cells.group_count]).all(axis=0)
        signal, noise, p_value = _contrast(inside, slopes)
        p_beyond_groups = _contrast(inside[:, of_areas], slopes[:, of_areas])[2]

        own, terms, unexplained = slice(len(cells)), posterior.model.terms, 0.0
        for draws in blocks_of(len(posterior), len(cells)):
            random = sum(by_area @ term.at(posterior.effects[term.name][draws], own).T for term in terms)
            unexplained += float((nesting.inside(np.asarray(random)) ** 2).sum()) / len(posterior)
        # Slopes that are mere noise would still give a contrast, of about the size of their own variance.
        share = (signal - noise) / (signal + noise + unexplained) if signal > noise else 0.0
        return cls(share, 1.0 if p_value is None else p_value, p_beyond_groups, p_value is not None)

    @property
    def adds_nothing(self) -> bool:
        return self.p_value > SIGNIFICANCE

    @property
    def only_groups_help(self) -> bool:
        return self.p_beyond_groups is not None and self.p_beyond_groups > SIGNIFICANCE

    def report(self, notes: Notes) -> None:
        text = tr(
            "Differences between the areas of one parent come from covariates, the mix of groups and smoothing "
            "across borders, not from data on those areas. The quality flag rates each estimate's own precision, "
            "not these differences."
        )
        notes.info(text)
        if self.adds_nothing:
            text = tr(
                "Do not rank or fund the areas of one parent by these estimates, even those that are flagged “publish”."
            )
            notes.warn(self._why_nothing() + " " + text)
            return
        text = tr(
            "The covariates and groups explain {share:.0%} of the variation inside parents, if they act there as they "
            "do between parents. The rest can't be assigned to particular areas, and widens the intervals."
        )
        (notes.warn if self.share < LITTLE_SUPPORT else notes.info)(text.format(share=self.share))
        if self.only_groups_help:
            text = tr(
                "The covariates add nothing beyond the mix of groups. Their slopes still move the estimates, so "
                "part of the differences shown may be noise. Use fewer covariates, or none."
            )
            notes.warn(text)

    def _why_nothing(self) -> str:
        if self.p_beyond_groups is not None:
            return tr(
                "The covariates add nothing inside parents: their effect is not clearly different from zero. Their "
                "slopes still move the estimates, so the differences shown may be noise, even if they are large. Use "
                "fewer covariates, or none."
            )
        if self.varies:
            return tr(
                "The covariates add nothing inside parents: none of them varies there. The mix of groups varies, but "
                "its effect is not clearly different from zero, so the differences shown may be noise."
            )
        return tr(
            "The covariates add nothing inside parents: none of them varies there. Each estimate then says little more "
            "than its parent's figure."
        )

    def remark(self) -> str:
        if self.adds_nothing:
            return coded("covariates_add_nothing")
        if self.only_groups_help or self.p_beyond_groups is None:
            return coded("groups_support", share=self.share)
        return coded("covariates_support", share=self.share)


def _contrast(inside: np.ndarray, slopes: np.ndarray) -> tuple[float, float, float | None]:
    """The sum of squares of ``inside @ slopes`` at the mean draw, its variance over draws, and Wald's p-value."""
    _, sizes, axes = np.linalg.svd(inside, full_matrices=False)
    varying = sizes > DEPENDENT
    if not varying.any():
        return 0.0, 0.0, None
    contrasts = slopes @ (axes[varying].T * sizes[varying])
    mean, covariance = contrasts.mean(axis=0), np.atleast_2d(np.cov(contrasts.T))
    p_value = chdtrc(len(mean), mean @ np.linalg.pinv(covariance, hermitian=True) @ mean)
    return float(mean @ mean), float(np.trace(covariance)), float(p_value)


def account_for_detail(
    posterior: Posterior,
    means: StoredDraws,
    nesting: Nesting,
    coarse: pd.DataFrame,
    has_data: np.ndarray,
    given: np.ndarray,
    notes: Notes,
) -> tuple[pd.DataFrame, dict[str, Any]]:
    """The sample's description for each row of a result, and diagnostics.

    ``coarse`` has ``direct`` and ``direct_se`` for each row of the parents' margins. ``given`` marks the parents
    that the data hold, and ``has_data`` those of which the model could use some.
    """
    cells, parents, support = nesting.cells, nesting.parents, Support.of(posterior, nesting)
    text = tr("Data on {sampled} parents were disaggregated to {count} areas.")
    notes.info(text.format(sampled=has_data.sum(), count=has_data[nesting.parent].sum()))
    absent, unused = ~has_data & ~given, ~has_data & given
    if absent.any():
        text = tr("These parents have no data, so their areas are predicted by the model alone: {parents}.")
        notes.warn(text.format(parents=parents.names(absent)))
    if unused.any():
        text = tr(
            "The data on these parents were not used, so their areas are predicted by the model alone: {parents}."
        )
        notes.warn(text.format(parents=parents.names(unused)))
    support.report(notes)

    codes = "shared_out", "no_sample_in_parent", "parent_not_used"
    origin = [coded(codes[kind], parent=name) for name, kind in zip(parents.ids, absent + 2 * unused, strict=True)]
    remarks = np.where(np.bincount(nesting.parent) > 1, support.remark(), "")
    by_area = join_notes(np.array(origin, dtype=object), remarks)[nesting.parent]
    sample = pd.DataFrame({"note": np.resize(by_area, len(cells.margins()[0]))})
    diagnostics = {
        "covariate_share": support.share,
        "covariate_p": support.p_value,
        "p_beyond_groups": support.p_beyond_groups,
        "covariates_add_nothing": support.adds_nothing,
        "parents": _agreement(means, nesting, coarse.iloc[: len(parents)], notes),
    }
    return sample, {"disaggregation": diagnostics}


def _agreement(means: StoredDraws, nesting: Nesting, coarse: pd.DataFrame, notes: Notes) -> dict[str, list[Any]]:
    """The areas averaged back into parents, beside the parents' direct estimates."""
    people, parent = nesting.cells.population.ravel(), nesting.parent[nesting.cells.area]
    totals = np.bincount(parent, people)
    draws = means.mixed(summing(parent, weights=people / np.where(totals > 0, totals, np.nan)[parent])).array.T
    estimate, se = draws.mean(axis=1), draws.std(axis=1, ddof=1)
    direct, direct_se = coarse["direct"].to_numpy(float), coarse["direct_se"].to_numpy(float)
    # A direct error is too small where events are few, so the model's own stands in when it is larger.
    far = np.abs(estimate - direct) > FAR_ERRORS * np.fmax(direct_se, se)
    if far.any():
        text = tr(
            "In these parents, the average of the areas is over three standard errors from the direct estimate: "
            "{parents}."
        )
        notes.warn(text.format(parents=nesting.parents.names(far)))
    columns = {"estimate": estimate, "se": se, "direct": direct, "direct_se": direct_se}
    columns["n_obs"] = coarse.reindex(columns=["n_obs"])["n_obs"].to_numpy(float)
    if nesting.cells.counts_people:
        warn_of_crowded_areas(nesting.parents, columns["n_obs"], totals, nesting.cells.source, notes)
    return {"id": list(nesting.parents.ids), **{name: column.tolist() for name, column in columns.items()}}
