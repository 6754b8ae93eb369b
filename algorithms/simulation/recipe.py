"""A world made from a few numbers, on the user's own areas."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd
from numpy.polynomial.hermite_e import hermegauss
from scipy.optimize import brentq
from scipy.special import expit

from ..geography.graph import Graph
from ..links import Link
from ..messages import InputError, Notes, some_of, tr
from ..population.cells import Cells
from ..tables.covariates import read_covariates, require_identified
from .fieldwork import SURVEY_FIELDS
from .population import Frame, Irregularity, Noise, People, World, spatial_draws

SEEN, HIDDEN, URBAN_SHARE = ("seen_1", "seen_2"), "hidden", "urban_frac"
SMALLEST_UNIT, MOST_UNITS = 200, 100_000


@dataclass(frozen=True)
class Recipe:
    """Spreads (standard deviations over the areas) and gaps are on the link's scale."""

    link: Link = Link.LOGIT
    mean: float = 0.3
    seen: float = 0.3
    hidden: float = 0.15
    urban_gap: float = -0.4
    group_gap: float = 0.5  # from the first group of each field to its last
    noise: Noise = field(default_factory=Noise)
    irregularity: Irregularity = field(default_factory=Irregularity)

    def __post_init__(self) -> None:
        if not 0 < self.mean < (1 if self.link is Link.LOGIT else np.inf):
            message = tr("The national mean can't be {mean:g}. A share must be between 0 and 1, and a rate above 0.")
            raise InputError(message.format(mean=self.mean))


@dataclass(frozen=True, eq=False)
class Invention:
    world: World
    covariates: tuple[str, ...]  # the fields that models may see
    made_up: pd.DataFrame  # the fields that were added to the areas


def invent_world(
    cells: Cells,
    parent: str,
    graph: Graph,
    recipe: Recipe,
    rng: np.random.Generator,
    notes: Notes,
    *,
    covariates: Sequence[str] = (),
    urban_share: str | None = None,
) -> Invention:
    """Covariates and urban shares that are not given are made up."""
    _check_people(cells, notes)
    cells.areas.parents(parent, notes)  # for its note on spellings
    made_up = _made_up_fields(graph, rng, notes, covariates=not covariates, urban=not urban_share)
    areas = cells.areas
    if taken := [name for name in (*covariates, parent, urban_share) if name and name in made_up]:
        problem = tr("the simulation creates a field of this name. Rename it, or choose it as the urban share too.")
        raise areas.table.error(taken[0], problem)
    areas = replace(areas, table=replace(areas.table, frame=areas.table.frame.assign(**made_up)))
    people = People(replace(cells, areas=areas), parent, urban_share or URBAN_SHARE)

    seen = read_covariates(areas.table, covariates or SEEN, (), areas.require, notes)
    require_identified(seen, tr("areas"))
    index = _standardised(_standardised(seen.values).sum(axis=1))
    of_area = recipe.seen * index + recipe.hidden * made_up[HIDDEN].to_numpy()
    pattern = of_area[:, None, None] + recipe.urban_gap * np.array([[0], [1]]) + recipe.group_gap * _group_steps(cells)
    pattern += _level(pattern, people, recipe)
    frame = Frame.of(people, max(SMALLEST_UNIT, people.total.sum() / MOST_UNITS), rng)
    if not frame.size.any():
        raise _nobody(cells)
    world = World(people, frame, graph, recipe.link, pattern, recipe.noise, recipe.irregularity)
    return Invention(world, tuple(covariates or SEEN), made_up)


def _check_people(cells: Cells, notes: Notes) -> None:
    cells.refuse_shares()
    if not (cells.counts_people and cells.population.any()):
        raise _nobody(cells)
    if len(cells.areas) <= len(SEEN) + 1:
        message = tr("“{table}” has only {count} areas, too few to simulate. Choose a layer of smaller areas.")
        raise InputError(message.format(table=cells.areas.table.name, count=len(cells.areas)))
    if taken := [name for name in cells.levels if name.casefold() in SURVEY_FIELDS]:
        message = tr("The simulated survey has fields of these names already: {names}. Rename them to group by them.")
        raise InputError(message.format(names=some_of(taken)))
    if (empty := ~cells.population.any(axis=1)).any():
        text = tr("Nobody lives in these areas, so they have no true value and no score: {areas}.")
        notes.warn(text.format(areas=cells.areas.names(empty)))


def _nobody(cells: Cells) -> InputError:
    message = tr("There is nobody to survey in “{table}”. Choose a population field that counts whole people.")
    return InputError(message.format(table=cells.areas.table.name))


def _made_up_fields(
    graph: Graph, rng: np.random.Generator, notes: Notes, *, covariates: bool, urban: bool
) -> pd.DataFrame:
    """Half of each field's variance is smooth, as that of real covariates is."""
    names = [*SEEN, HIDDEN, URBAN_SHARE]
    values = spatial_draws(graph, len(names), rng) + rng.standard_normal((graph.size, len(names)))
    fields = pd.DataFrame(_standardised(values), columns=names)
    fields[URBAN_SHARE] = expit(fields[URBAN_SHARE] - 1)
    if covariates:
        notes.info(tr("No covariates were chosen, so two were simulated: {names}.").format(names=some_of(SEEN)))
    if urban:
        notes.info(tr("No urban share was chosen, so one was simulated: {name}.").format(name=URBAN_SHARE))
    return fields[[*(SEEN if covariates else ()), HIDDEN, *([URBAN_SHARE] if urban else ())]].round(6)


def _standardised(values: np.ndarray) -> np.ndarray:
    return (values - values.mean(axis=0)) / values.std(axis=0)


def _group_steps(cells: Cells) -> np.ndarray:
    steps = np.zeros(cells.group_count)
    for name, levels in cells.levels.items():
        steps += np.linspace(0, 1, len(levels))[cells.codes(name)[: cells.group_count]]
    return steps


def _level(pattern: np.ndarray, people: People, recipe: Recipe) -> float:
    """The intercept at which the nation has the recipe's mean, on average over the noise."""
    weights = people.by_residence[:, :, None] * people.cells.mix[:, None, :] / people.total.sum()
    nodes, chances = hermegauss(15)
    noise = nodes * np.linalg.norm([recipe.noise.spatial, recipe.noise.area, recipe.noise.cluster])

    def excess(level: float) -> float:
        means = recipe.link.invert((pattern + level)[..., None] + noise) @ chances / chances.sum()
        return float((weights * means).sum()) - recipe.mean

    start, reach = float(recipe.link.apply(np.array(recipe.mean))), np.abs(pattern).max() + noise.max() + 1
    return float(brentq(excess, start - reach, start + reach))
