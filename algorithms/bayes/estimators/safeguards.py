"""What the default models add to the textbook's, so that their limits hold on real populations."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.stats import rankdata

from ...arithmetic import divide
from ...estimation import works
from ...estimation.estimator import MethodText
from ...links import Link
from ...messages import Notes, some_of, tr
from ...naming import parameter
from ...population.cells import Cells
from ...results.fit import Fit
from ...results.parameters import ParameterRole
from ...tables.covariates import Covariates
from ...tables.remarks import coded
from ..model.observation import picking
from ..model.priors import GammaPrior, Prior
from ..model.smallareas import size_term
from ..model.structure import Structure
from ..model.terms import GROUP, Term, independent

LARGEST_SCALE = 1.0  # on the link's scale
EQUAL_SIZES = 0.1  # a standard deviation of log sizes below which areas are taken as of one size
FAR_OUTSIDE = 0.1  # of the sampled range


@dataclass(frozen=True, eq=False)
class SampleSummary:
    """What the safeguards need to know of the data."""

    link: Link
    overall: float  # the outcome's mean
    scale: float  # on the link's scale: how much clusters vary or, if that is more, the places' own means
    sampled: np.ndarray | None  # marks the areas with data of their own; None if only parents have any
    weight: np.ndarray | None  # each area's sum of survey weights, if those are known
    clusters: float  # in the whole sample

    @staticmethod
    def scale_of(link: Link, means: np.ndarray, cluster_sd: float = np.nan) -> float:
        between = divide(np.array(means.std()), link.slope(np.array(means.mean())))
        scale = float(np.fmax(cluster_sd, between))
        return min(scale, LARGEST_SCALE) if scale > 0 else LARGEST_SCALE

    def prior(self, share: float, shape: float = 2.0) -> GammaPrior:
        """For a standard deviation that is expected at this share of the scale."""
        return GammaPrior(share * self.scale, shape)

    def sizes(self, cells: Cells, notes: Notes) -> np.ndarray | None:
        """Each area's people, or what stands in for them. None where they can't tell areas apart."""
        if self.sampled is None:
            return None
        if cells.counts_people:
            size = cells.population.sum(axis=1)
            size = np.where(cells.uncounted, np.median(size), size)
        elif self.weight is not None and self.weight.any() and self.clusters > 0:
            size = self.weight + self.weight.sum() / self.clusters  # an area without a sample is not empty
            text = tr(
                "Small areas vary more than large ones. Without {population}, their sizes were estimated from the "
                "survey's weights, which makes the limits of small areas wider and their estimates less accurate."
            )
            notes.info(text.format(population=parameter("POPULATION")))
        else:
            text = tr(
                "Small areas vary more than large ones. The model needs {population} to allow for that. Without it, "
                "the limits of small areas may be too narrow."
            )
            notes.warn(text.format(population=parameter("POPULATION")))
            return None
        return size if size.any() and np.log(size[size > 0]).std() > EQUAL_SIZES else None

    def size_term(self, cells: Cells, size: np.ndarray, prior: Prior) -> Term:
        curvature = {Link.LOGIT: 1 - 2 * self.overall, Link.LOG: 1.0, Link.IDENTITY: 0.0}[self.link]
        return size_term(cells.area, size, curvature, prior)

    def tamed(
        self, by_area: Covariates, cells: Cells, notes: Notes, as_given: Sequence[str] = ()
    ) -> tuple[Covariates, np.ndarray]:
        """Covariates that can't carry a few extreme areas far off, and a remark for each area.

        For a share they become their ranks, with their own mean and spread. Otherwise they stay as they are inside
        the sampled areas' range, and rise only as a logarithm beyond it.
        """
        values = by_area.values
        if self.sampled is None or not values.size or not self.sampled.any():
            return by_area, np.full(len(values), "")
        low, high = values[self.sampled].min(axis=0), values[self.sampled].max(axis=0)
        inside, reach = np.clip(values, low, high), np.where(high > low, FAR_OUTSIDE * (high - low), np.inf)
        outside = np.abs(values - inside) > reach
        if outside.any():
            text = tr(
                "{count} areas without data are outside the sampled areas' range of {names}: {areas}. The model "
                "follows the trend only a little beyond that range, and no data test it there."
            )
            names, areas = some_of(np.array(by_area.names)[outside.any(axis=0)]), outside.any(axis=1)
            notes.info(text.format(count=areas.sum(), names=names, areas=cells.areas.names(areas)))
        if self.link is Link.LOGIT:
            ranks = rankdata(values, axis=0)
            scores = np.nan_to_num(divide(ranks - ranks.mean(axis=0), ranks.std(axis=0)))
            values = values.mean(axis=0) + values.std(axis=0) * scores
        else:
            reach = np.where(high > low, reach, 1)
            values = inside + reach * np.arcsinh((values - inside) / reach)
        values = np.where(np.isin(by_area.names, as_given), by_area.values, values)
        return Covariates(by_area.names, values), np.where(outside.any(axis=1), coded("outside_sample"), "")


def gap_term(cells: Cells, prior: Prior) -> Term:
    """Gaps between groups that differ by area. With two groups it leaves each area's own mean alone."""
    if cells.group_count > 2:
        return independent(GROUP, np.arange(len(cells)), len(cells), prior)
    contrast = (np.array([0.0, 1.0]) - cells.mix[:, 1:]).ravel() * np.sqrt(2)
    design = sparse.diags(contrast) @ picking(cells.area, len(cells.areas))
    return Term(GROUP, design, Structure.independent(len(cells.areas)), prior)


def describe_safeguards(fit: Fit, text: MethodText, *, has_covariates: bool) -> None:
    roles, link = set(fit.parameters.get("role", ())), fit.indicator().link
    if link is Link.LOG:
        text.say(tr("Areas were compared on the log scale."))
    if has_covariates and link is Link.LOGIT:
        text.say(tr("Numeric covariates were replaced by their ranks among all areas."))
    elif has_covariates:
        text.say(tr("The covariates' effects were reduced outside the range of the sampled areas."))
    if ParameterRole.VARIANCE_SPREAD.value in roles:
        sentence = tr(
            "Sampling variances were modelled rather than taken as known, and could differ by area ({source})."
        )
        text.say(sentence.format(source=text.cite(works.NELDER, works.YOU)))
    if ParameterRole.SIZE_SD.value in roles:
        text.say(tr("Areas with fewer people could differ more from the model."))
