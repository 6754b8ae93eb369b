"""A whole run: warm up, sample until the draws are good enough, and say how it went."""

from dataclasses import replace
from functools import partial

import numpy as np

from ....work import Progress
from ...model.description import Model
from ..convergence import ConvergenceCheck, measure
from ..halving import halved_terms, is_huge
from ..posterior import Posterior
from .chains import MOST_STEPS, steps_for
from .record import Record
from .target import Point, Problem
from .teams import Teams, gains_from_teams
from .warmup import WarmUp

CELL_ESS, PARAMETER_ESS = 0.75, 0.2  # sought, per draw asked for
FEWEST_DRAWS_JUDGED = 1000
STUMBLING = 0.002  # the share of divergent transitions that causes a restart
MOST_RESTARTS = 3
FEWEST_TRANSITIONS = 64
ROUGH_CHAINS, ROUGH_DRAWS_JUDGED = 8, 400
SMALL_FIELD, MANY_CHAINS = 600, 48
PATIENCE = 16  # how many times the shortest run a run may last
MOST_GROWTH = 1.3  # between checks: one chain's excursion makes the shortfall look far larger than it is
HOPELESS_RHAT, FEWEST_LENGTHENINGS = 2.0, 3  # such an R-hat asks for a run 50 times as long, and 6 are left


def sample_built_in(model: Model, draws: int, seed: int, progress: Progress, *, rough: bool = False) -> Posterior:
    problem, rng = Problem(model), np.random.default_rng(seed)
    chain_count = ROUGH_CHAINS if rough else _chain_count(problem, draws)
    forks = not rough and gains_from_teams(problem) and draws >= 2 * chain_count * FEWEST_TRANSITIONS
    # A trajectory that overflows is rejected, like any other that goes astray.
    with np.errstate(all="ignore"):
        warm = WarmUp(problem, chain_count, rng, progress.part(0.02, 0.1))
        warm.run(progress.part(0.1, 0.3))
        with Teams(2 if forks else 1) as teams:
            record, found = _run(problem, warm, teams, draws, rough, progress.part(0.3, 1))
    posterior = _with_levels(record.posterior(draws), rng)
    diagnostics = {"engine": "built-in", **found.diagnostics(), "steps": steps_for(warm.step)}
    return replace(posterior, diagnostics=diagnostics, notes=found.warnings())


def _chain_count(problem: Problem, draws: int) -> int:
    """A small field's time goes into numpy's calls, which more chains share. But a hard posterior needs long chains."""
    is_hard = len(problem.guide.curved) or any(term.range for term in problem.field.model.terms)
    if problem.latent_count < SMALL_FIELD and not is_hard and draws >= MANY_CHAINS * FEWEST_TRANSITIONS:
        return MANY_CHAINS
    return 16 if problem.is_large else 32


def _with_levels(posterior: Posterior, rng: np.random.Generator) -> Posterior:
    """The chains leave out the level of a term that has a range, since the intercept can stand in for it."""
    effects, values = dict(posterior.effects), posterior.hyperparameters
    for term in posterior.model.terms:
        if term.range:
            level = term.structure.draw_level(effects[term.name].T, term.sd_in(values), values[term.range.name], rng)
            if level.any():
                effects[term.name] = effects[term.name] + level[:, None]
                posterior.coefficients[:, 0] -= level
    return replace(posterior, effects=effects)


def _halved(problem: Problem, point: Point) -> set[str]:
    field, near = problem.field, problem.guide.expand(point.cells, point.values)
    return halved_terms(field.model, field.effects(point.blocks), near.jacobian, near.information)


def _run(
    problem: Problem, warm: WarmUp, teams: Teams, draws: int, rough: bool, progress: Progress
) -> tuple[Record, ConvergenceCheck]:
    """Lengthen the run until it is good enough. If its steps prove too long, start afresh with shorter ones."""
    teams.start_from(warm.chains)
    chain_count = teams.count * warm.chains.position.shape[1]
    shortest = max(FEWEST_TRANSITIONS, -(-draws // chain_count))
    judged = max(draws, ROUGH_DRAWS_JUDGED if rough else FEWEST_DRAWS_JUDGED)
    restarts = lengthenings = 0
    halved = _halved(problem, warm.chains.point) if is_huge(problem.field.model, shortest * chain_count) else ()
    record, length = Record(problem.field, shortest, chain_count, halved), shortest
    while True:
        moving, start = progress.part(0, 0.7), record.transitions
        record.prepare(length)
        for done in range(length - start):
            chance, diverged = teams.advance(warm.step, partial(moving, done / (length - start)))
            record.add([chains.point for chains in teams.members], chance, diverged)
        figures = measure(record.posterior(), chain_count, progress.part(0.7, 0.75), teams.count)
        found = ConvergenceCheck(*figures, record.divergences, length * chain_count, chain_count, rough)
        shortfall = max(
            found.shortfall, CELL_ESS * judged / found.min_ess, PARAMETER_ESS * judged / found.min_ess_parameters
        )
        stumbles = record.divergences > STUMBLING * found.draws_made or (shortfall > 2 and record.has_stuck_chain())
        # A restart may still save the run, unless its paths already take the most steps: they would only get shorter.
        is_last_try = restarts == MOST_RESTARTS or steps_for(warm.step) == MOST_STEPS
        if is_last_try and lengthenings >= FEWEST_LENGTHENINGS and found.max_rhat > HOPELESS_RHAT:
            return record, found
        if stumbles and restarts < MOST_RESTARTS:
            record, length, restarts = Record(problem.field, shortest, chain_count, halved), shortest, restarts + 1
            warm.shorten_step(progress.part(0.75, 0.8))
            teams.start_from(warm.chains)
            lengthenings = 0
        elif shortfall <= 1 or length >= PATIENCE * shortest:
            return record, found
        else:
            length = min(int(length * np.fmin(1.05 * shortfall, MOST_GROWTH)), PATIENCE * shortest)
            lengthenings += 1
        progress = progress.part(0.8, 1)
