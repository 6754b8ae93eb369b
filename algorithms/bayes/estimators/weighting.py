"""A cluster model uses no weights. These checks say when the design makes that matter."""

from dataclasses import dataclass

import numpy as np

from ...estimation.surveys import RESIDENCE_FIELDS
from ...messages import InputError, Notes, rounded, tr
from ...population.cells import Cells
from ...results.chain import OF_EVERYBODY
from ...survey.design import Design
from ...survey.domains import sum_by
from ...survey.outcomes import Outcome
from .clusterdata import ClusterData
from .respondents import Respondents

SAMPLE_GAP, POPULATION_GAP = 0.02, 0.1
FAR_ERRORS = 2.6


@dataclass(frozen=True)
class Towns:
    """The urban share of the sample, before and after weighting."""

    field: str
    sampled: float
    weighted: float

    @classmethod
    def find(cls, design: Design, outcome: Outcome, counted: np.ndarray, chosen: str | None = None) -> "Towns | None":
        """By the chosen field, or else the first with a usual name that tells town from country in these rows."""
        for field in [chosen] if chosen else filter(design.table.has, RESIDENCE_FIELDS):
            try:
                urban = design.table.urban(field)
            except InputError:
                if chosen:
                    raise
                continue
            if (rows := counted & ~np.isnan(urban) & (outcome.trials > 0)).any():
                sizes = outcome.trials[rows], (outcome.trials * design.weight)[rows]
                return cls(field, *(float(np.average(urban[rows], weights=size)) for size in sizes))
        return None

    @property
    def out_of_proportion(self) -> bool:
        return abs(self.sampled - self.weighted) > SAMPLE_GAP


def check_towns(respondents: Respondents, cells: Cells, notes: Notes) -> None:
    """Warn if the model has no urban term and the sample's urban share is not the population's."""
    if any(name.casefold() in RESIDENCE_FIELDS for name in cells.levels):
        return
    design, weighted = respondents.design, bool(respondents.fields.design.weight)
    if weighted and (towns := Towns.find(design, respondents.outcome, respondents.used)):
        if towns.out_of_proportion:
            over = towns.sampled > towns.weighted
            heading = tr("The survey over-samples towns") if over else tr("The survey under-samples towns")
            text = tr(
                "{heading}: by field “{field}”, {sampled:.0%} of the sample is urban, but {weighted:.0%} after "
                "weighting. The model has no urban term, so it is biased wherever urban and rural places differ. "
                "Choose the urban field and the areas' urban share."
            )
            notes.warn(text.format(heading=heading, **vars(towns)))
        return
    text = tr(
        "The model has no urban term and uses no weights. If the survey over-samples towns, as most do, the "
        "estimates are biased towards them. Choose the urban field and the areas' urban share."
    )
    varied = np.ptp(design.weight[respondents.used]) > 0
    (notes.info if weighted and not varied else notes.warn)(text)


def check_population(data: ClusterData, cells: Cells, coarse: Cells | None, notes: Notes) -> None:
    """Warn where the weighted survey and the population disagree on a group's size: a sign of swapped codes."""
    mix = cells.mix[data.area]
    if coarse is not None:
        mix[data.area < 0] = coarse.mix[data.parent[data.area < 0]]
    weight = data.weight * data.trials / (data.weight * data.trials).sum()
    for name, levels in cells.levels.items():
        if name in cells.bands:  # their people are unknown
            continue
        codes = cells.codes(name)[: cells.group_count]
        for code, level in reversed(list(enumerate(levels))):
            found, expected = codes[data.group] == code, mix @ (codes == code)
            pulls = sum_by(data.cluster, weight * (found - expected))
            if abs(pulls.sum()) > max(POPULATION_GAP, FAR_ERRORS * float(np.linalg.norm(pulls))):
                text = tr(
                    "{name}={level} is {found:.0%} of the weighted survey, but {expected:.0%} of the population in the "
                    "same areas. Check that both count the same people, and use the same codes."
                )
                text = text.format(name=name, level=level, found=weight @ found, expected=weight @ expected)
                notes.warn(text, code=OF_EVERYBODY)
                break


def check_weights(data: ClusterData, place: np.ndarray, fitted: np.ndarray, notes: Notes) -> bool:
    """Warn if, inside areas, the weights still predict what the model leaves over (DuMouchel and Duncan 1983)."""
    mean_weight = sum_by(place, data.weight * data.trials)[place] / sum_by(place, data.trials)[place]
    excess = np.round(data.weight / mean_weight - 1, 9)
    pulls = sum_by(data.cluster, excess * (data.total - fitted * data.trials))
    if related := bool(abs(pulls.sum()) > FAR_ERRORS * np.linalg.norm(pulls)):
        text = tr(
            "The survey's weights are related to the outcome in a way that the model misses: using them would shift "
            "the estimates by about {shift}. Add the fields that define the strata, as the urban term or as groups, or "
            "use a Fay-Herriot model, which uses the weights."
        )
        shift = pulls.sum() / data.trials.sum()
        notes.warn(text.format(shift=("+" if shift > 0 else "") + rounded(shift, 2)))
    return related
