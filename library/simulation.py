"""Made-up surveys of your own areas, and studies that score estimators on them."""

from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from ..algorithms.estimation.inputs import Inputs
from ..algorithms.estimation.people import PopulationFields
from ..algorithms.links import Link
from ..algorithms.messages import InputError, tr
from ..algorithms.results.fit import DEFAULT_LEVEL
from ..algorithms.saving.staging import require_writable_folder
from ..algorithms.simulation.contenders import Contender
from ..algorithms.simulation.fieldwork import Fieldwork
from ..algorithms.simulation.population import Irregularity, Noise
from ..algorithms.simulation.recipe import Recipe
from ..algorithms.simulation.scenario import DEFAULT_CONTENDERS, DEFAULT_REPLICATES, Scenario, StudyPlan
from ..algorithms.work import DEFAULT_SEED
from .frames import require_type, with_columns
from .inputs import inputs_of
from .notes import tell
from .options import Names, check_numbers, choice, names


@dataclass(frozen=True, kw_only=True, eq=False)
class Simulation:
    """How a population and its two-stage survey are made up.

    ``covariates`` and ``urban_share`` are fields of the areas, and are made up unless named. ``link`` is "logit" for
    a share or "log" for a rate; the standard deviations and the gaps are on its scale. ``cluster_count`` is five per
    area by default. ``cells`` is a population by the fields in ``group``. ``skewness``, ``size_power``,
    ``cluster_spread`` and ``urban_gap_sd`` make the population irregular, as real ones are:
    see docs/explanation/simulation.md.
    """

    covariates: Names = ()
    urban_share: str | None = None
    link: str = "logit"
    mean: float = Recipe.mean
    cluster_count: int | None = None
    cluster_size: int = Fieldwork.take
    seen_sd: float = Recipe.seen
    hidden_sd: float = Recipe.hidden
    spatial_sd: float = Noise.spatial
    area_sd: float = Noise.area
    cluster_sd: float = Noise.cluster
    urban_gap: float = Recipe.urban_gap
    group_gap: float = Recipe.group_gap
    cells: pd.DataFrame | None = None
    group: Names = ()
    neighbours: pd.DataFrame | None = None
    seed: int = DEFAULT_SEED
    skewness: float = Irregularity.skewness
    size_power: float = Irregularity.size_power
    cluster_spread: float = Irregularity.cluster_spread
    urban_gap_sd: float = Irregularity.urban_gap_sd


class SimulatedSurvey(NamedTuple):
    areas: pd.DataFrame  # with "truth", and the fields that were made up
    survey: pd.DataFrame


class StudyScores(NamedTuple):
    scores: pd.DataFrame  # a row per estimator
    areas: pd.DataFrame  # with fields such as "rmse_fh"
    table: pd.DataFrame  # a row per area and estimator


def simulate_survey(
    areas: pd.DataFrame,
    *,
    area_id: str,
    parent: str,
    population: str | None = None,
    simulation: Simulation | None = None,
) -> SimulatedSurvey:
    """Make up a population on these areas, and draw a survey of it. Each parent has a rural and an urban stratum.

    The survey has the fields "value", "trials", "weight", "cluster", "stratum", "urban", "area_id" and "parent_id".

    >>> districts = sae.example_data()["districts"]
    >>> truth, survey = sae.simulate_survey(
    ...     districts, area_id="district_id", parent="province", population="population",
    ...     simulation=sae.Simulation(mean=0.2, cluster_count=150, cluster_size=10),
    ... )
    >>> survey["cluster"].nunique()
    150
    """
    scenario, data = _read(areas, area_id, parent, population, simulation)
    study, invention = scenario.set_up(data)
    people = study.population(0)
    truth = with_columns(areas, invention.made_up.assign(truth=people.truth()), data.notes)
    tell(data.notes)
    return SimulatedSurvey(truth, study.survey(people, 0))


def simulation_study(
    areas: pd.DataFrame,
    *,
    area_id: str,
    parent: str,
    population: str | None = None,
    simulation: Simulation | None = None,
    models: Names = None,
    replicates: int = DEFAULT_REPLICATES,
    redraw: bool = True,
    spatial: bool = True,
    level: float = DEFAULT_LEVEL,
    folder: str | PathLike[str] | None = None,
    scheduler: str | None = None,
    textbook: bool = False,
) -> StudyScores:
    """Draw many surveys as ``simulate_survey`` does, and score estimators against the truth.

    ``models`` are the codes of docs/explanation/simulation.md; by default "dir", "fh", "flat", "dfh" and "dun". Without
    ``redraw`` one population is surveyed again and again. Finished replicates are kept in ``folder``, so that a study
    can be resumed or extended. ``textbook`` fits the models without their safeguards.

    >>> districts = sae.example_data()["districts"]
    >>> found = sae.simulation_study(
    ...     districts, area_id="district_id", parent="province", population="population",
    ...     models=["dir", "flat"], replicates=3,
    ... )
    >>> list(found.scores["model"])
    ['dir', 'flat']
    """
    check_numbers(replicates=replicates, level=level)
    contenders = [choice(Contender, code, "models") for code in names(models)]
    if not replicates:
        raise InputError(tr("A study needs at least one replicate. Raise “replicates”."))
    if folder is not None:
        require_writable_folder(Path(folder), Path(folder))
    plan = StudyPlan(
        contenders=tuple(dict.fromkeys(contenders)) or DEFAULT_CONTENDERS,
        replicates=int(replicates),
        spatial=bool(spatial),
        redraw=bool(redraw),
        level=float(level),
        folder=None if folder is None else Path(folder),
        textbook=bool(textbook),
    )
    scenario, data = _read(areas, area_id, parent, population, simulation, scheduler)
    study, _ = scenario.set_up(data)
    told = len(data.notes)  # the plan tells these before it starts
    findings, people = plan.run(study, data), study.world.people
    scores = findings.scores(people.parents[1], data.notes)
    by_area = with_columns(areas, findings.area_table(), data.notes)
    tell(data.notes[told:])
    return StudyScores(scores, by_area, findings.long_table(people.areas))


def _read(
    areas: pd.DataFrame,
    area_id: str,
    parent: str,
    population: str | None,
    simulation: Simulation | None,
    scheduler: str | None = None,
) -> tuple[Scenario, Inputs]:
    given = Simulation() if simulation is None else simulation
    require_type(Simulation, simulation=given)
    require_type(str, parent=parent)
    numbers = {name: value for name, value in vars(given).items() if name.endswith(("_sd", "_gap"))}
    irregular = {name: getattr(given, name) for name in vars(Irregularity())}
    check_numbers(**irregular)
    count = {} if given.cluster_count is None else {"cluster_count": given.cluster_count}
    check_numbers(mean=given.mean, cluster_size=given.cluster_size, seed=given.seed, **numbers, **count)
    if (link := choice(Link, given.link, "link")) not in (Link.LOGIT, Link.LOG):
        message = tr("“{name}” can't be {value}. Choose one of: {options}.")
        raise InputError(message.format(name="link", value=given.link, options="logit, log"))
    # As floats and ints, like the tool's, so that either can resume the other's study.
    noise = Noise(float(given.spatial_sd), float(given.area_sd), float(given.cluster_sd))
    irregularity = Irregularity(**{name: float(value) for name, value in irregular.items()})
    gaps = given.urban_gap, given.group_gap
    scenario = Scenario(
        parent=parent,
        people=PopulationFields(population, names(given.group)),
        covariates=names(given.covariates),
        urban_share=given.urban_share,
        recipe=Recipe(link, given.mean, given.seen_sd, given.hidden_sd, *gaps, noise, irregularity),
        cluster_count=int(given.cluster_count or 0) or None,
        cluster_size=int(given.cluster_size),
        seed=int(given.seed),
    )
    return scenario, inputs_of(areas, area_id, scheduler=scheduler, cells=given.cells, neighbours=given.neighbours)
