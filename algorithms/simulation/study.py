"""A simulation study: draw surveys again and again, try estimators on each, and keep their answers."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from ... import __version__
from ..bayes.estimators.areamodel import AreaModel
from ..messages import InputError, Notes, tr
from ..parallel import stream
from ..work import DEFAULT_SEED, SILENT, Progress
from ..workers import Workers
from .contenders import Contender, Contest
from .fieldwork import Fieldwork
from .population import Population, World
from .replicates import Estimates, Replicate, ReplicateStore

# The streams of one seed.
WORLD, POPULATION, SURVEY, FITTING = range(4)


@dataclass(frozen=True, eq=False)
class Study:
    """All that a replicate's numbers depend on, besides its own number."""

    world: World
    fieldwork: Fieldwork
    model: AreaModel
    stand_ins: tuple[str, ...] = ()  # further covariates, for the models that take no groups
    redraw: bool = True  # a new population for each survey
    seed: int = DEFAULT_SEED

    def population(self, number: int) -> Population:
        return self.world.populate(stream(self.seed, POPULATION, number if self.redraw else 0))

    def survey(self, population: Population, number: int) -> pd.DataFrame:
        return self.fieldwork.survey(population, stream(self.seed, SURVEY, number))

    def fingerprint(self) -> str:
        world, people = self.world, self.world.people
        covariates = [people.areas.table.keys(name).tolist() for name in (*self.model.covariates, *self.stand_ins)]
        settings = [
            *(__version__, self.seed, self.redraw, self.stand_ins, asdict(self.fieldwork), asdict(world.noise)),
            *(
                world.link.value,
                self.model.settings(world.graph if self.model.spatial else None),
                self.model.sampling.rough,
                self.model.level,
            ),
            *(people.areas.ids, people.cells.levels, covariates, asdict(world.irregularity), self.model.textbook),
        ]
        digest = hashlib.sha256(json.dumps(settings, default=np.ndarray.tolist).encode())
        frame = world.frame
        for array in (
            world.pattern,
            world.graph.edges,
            people.cells.population,
            people.urban_share,
            frame.stratum,
            frame.size,
        ):
            digest.update(np.ascontiguousarray(array, dtype=np.float32).tobytes())
        return digest.hexdigest()


def run_study(
    study: Study,
    contenders: Sequence[Contender],
    count: int,
    workers: Workers,
    notes: Notes,
    folder: Path | None = None,
    progress: Progress = SILENT,
) -> list[Replicate]:
    """The first ``count`` replicates. Each is saved in ``folder`` as it ends, and what is there is not done again."""
    if not study.world.people.cells.levels and (needy := [each.label for each in contenders if each.uses_groups]):
        message = tr(
            "These estimators need groups: {names}. Choose a population by group and its fields, or choose other "
            "estimators."
        )
        raise InputError(message.format(names="; ".join(needy)))
    store = None if folder is None else ReplicateStore(folder, study.fingerprint())
    done = {} if store is None else store.load(range(count), notes, progress.part(0, 0))
    lacking = {
        number: tuple(each for each in contenders if number not in done or each.value not in done[number].answers)
        for number in range(count)
    }
    tasks = [(number, wanted) for number, wanted in lacking.items() if wanted]
    if len(tasks) < count:
        text = tr("{count} finished replicates were read from {folder}.")
        notes.info(text.format(count=count - len(tasks), folder=folder))
    for replicate in workers.map(run_replicate, study, tasks, progress):
        earlier = done.get(replicate.number, replicate)
        done[replicate.number] = replace(replicate, answers={**earlier.answers, **replicate.answers})
        if store is not None:
            store.save(done[replicate.number])
    return [done[number] for number in range(count)]


def run_replicate(study: Study, task: tuple[int, tuple[Contender, ...]], progress: Progress) -> Replicate:
    number, contenders = task
    population = study.population(number)
    sampling = replace(study.model.sampling, seed=int(stream(study.seed, FITTING, number).integers(2**31)))
    model = replace(study.model, sampling=sampling)
    contest = Contest(study.world, study.survey(population, number), model, study.stand_ins, progress)
    answers = {}
    for contender in contenders:
        progress(0)
        try:
            answers[contender.value] = contest.answer(contender)
        except InputError as error:  # this survey can't bear this model; that is a finding, and is counted
            answers[contender.value] = Estimates(np.full((3, study.world.graph.size), np.nan), refusal=str(error))
    return Replicate(number, population.truth(), answers)
