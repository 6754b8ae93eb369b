"""Finding the posterior, and coordinates and a step that suit it. None of these draws is kept."""

from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.optimize import minimize

from ....messages import InputError, tr
from ....results.storeddraws import IN_CACHE, blocks_of
from ....work import Progress
from .chains import AffineMap, Chains, steps_for
from .target import Point, Problem, Target

ACCEPTANCE = 0.85
CURVED_ACCEPTANCE = 0.92  # where one area carries its parent's mean, longer steps leave a chain stuck
FIRST_STEP, LONGEST_STEP = 0.5, 0.9
EASY_STEPS = 4
SETTLED_SQUARE = 1.8  # of a hyperparameter's coordinate, on average; it is 1 where the affine map is right
SEARCH_ROUNDS = 8
SEARCH_COLUMNS, LARGE_SEARCH_COLUMNS = 8, 4  # in a large field, the many coordinates average the noise away
EXPANDED_NUMBERS, FEWEST_EXPANDED = 150_000, 16  # cells x draws, and draws, that an expansion is averaged over


class WarmUp:
    def __init__(self, problem: Problem, count: int, rng: np.random.Generator, progress: Progress) -> None:
        self._problem, self._rng = problem, rng
        self._acceptance = CURVED_ACCEPTANCE if len(problem.guide.curved) else ACCEPTANCE
        self.step, self._longest_step = FIRST_STEP, LONGEST_STEP
        target, affine = _search(problem, rng, progress)
        position = rng.standard_normal((problem.latent_count + len(affine.centre), count))
        self.chains = Chains(target, affine, position, rng)

    def run(self, progress: Progress) -> None:
        """A nearly normal posterior needs 22 transitions, or 16 of many chains. Any other gets up to 34 more."""
        first, second, last = (4, 7, 5) if self.chains.position.shape[1] > 32 else (6, 10, 6)
        free, cells = self._window(first, progress.part(0, 0.1), _cells)
        if not self._is_easy():
            free, cells = self._window(8, progress.part(0.1, 0.25), _cells)
        self._rebuild(free, cells, progress.part(0.25, 0.25))
        self._refit_affine(second, progress.part(0.3, 0.5))
        (free,), affine = self._window(last, progress.part(0.5, 0.6)), self.chains.affine
        squares = (np.linalg.solve(affine.root, free - affine.centre) ** 2).mean(axis=1)
        if not self._is_easy() or (squares > SETTLED_SQUARE).any():
            self._refit_affine(16, progress.part(0.6, 0.85))
            self._window(10, progress.part(0.85, 1))

    def _is_easy(self) -> bool:
        return steps_for(self.step) <= EASY_STEPS

    def shorten_step(self, progress: Progress) -> None:
        """Halve the step, and let the chains and the affine map settle again."""
        self.step = self._longest_step = self.step / 2
        self._refit_affine(18, progress.part(0, 0.7))
        self._window(8, progress.part(0.7, 1))

    def _window(self, length: int, progress: Progress, *readers: Callable[[Chains], np.ndarray]) -> list[np.ndarray]:
        """Adapt the step. Returns the later draws side by side: the free hyperparameters, then each reader's."""
        chains, chances, steps = self.chains, [], []
        kept: list[list[np.ndarray]] = [[] for _ in range(1 + len(readers))]
        for done in range(length):
            chance = chains.advance(self.step, partial(progress, done / length))[0]
            chances.append(chance)
            self.step = min(self.step * np.exp(chance.mean() - self._acceptance), self._longest_step)
            if done % 4 == 3:
                self._rescue(np.max(chances[-4:], axis=0))
            if done >= length // 3:
                for arrays, read in zip(kept, (_free, *readers), strict=True):
                    arrays.append(read(chains))
                steps.append(self.step)
        self.step = float(np.exp(np.log(steps).mean()))
        return [np.hstack(kept.pop(0)) for _ in range(len(kept))]

    def _rescue(self, best_chance: np.ndarray) -> None:
        """Restart from the others any chain that has been going nowhere."""
        stuck = best_chance < 0.05
        if stuck.any() and not stuck.all():
            position = self.chains.position.copy()
            position[:, stuck] = position[:, self._rng.choice(np.flatnonzero(~stuck), stuck.sum())]
            self.chains.place(position)

    def _rebuild(self, old_free: np.ndarray, cells: np.ndarray, progress: Progress) -> None:
        free, latent_count = self._problem.field.suit(old_free), self._problem.latent_count
        target = _target_at(self._problem, cells, free, progress)
        stretch = (free.std(axis=1) + 1e-9) / (old_free.std(axis=1) + 1e-9)
        affine = AffineMap.plain(latent_count, *_spread(free, stretch[:, None] * self.chains.affine.root))
        free = free[:, -self.chains.position.shape[1] :]
        white = self._rng.standard_normal((latent_count, free.shape[1]))
        self.chains = Chains(target, affine, affine.enter(white, free), self._rng)

    def _refit_affine(self, length: int, progress: Progress) -> None:
        """From a window of this length."""
        free, whites, gradients = self._window(length, progress, _white, lambda chains: chains.steer(chains.position))
        old = self.chains.affine
        centre, root = _spread(free, old.root)
        t = np.linalg.solve(root, free - centre)
        regression = np.linalg.solve(t @ t.T + np.eye(len(t)), t).T
        affine = AffineMap.plain(len(whites), centre, root)
        for own in blocks_of(len(whites), whites.shape[1], IN_CACHE):
            white, gradient = whites[own].astype(float), gradients[own].astype(float)
            # The gradient has mean zero at every t, and adding it cancels most of the draws' noise.
            steadied = white + old.scale[own] ** 2 * gradient
            shift = affine.shift[own] = steadied.mean(axis=1, keepdims=True)
            shear = affine.shear[own] = (steadied - shift) @ regression
            residual = white - shift - shear @ t
            scale = np.clip((residual.var(axis=1) / gradient.var(axis=1)) ** 0.25, 0.05, 20)
            affine.scale[own, 0] = np.nan_to_num(scale, nan=1)
        self.chains = Chains(self.chains.target, affine, affine.enter(*old.leave(self.chains.position)), self._rng)


def _free(chains: Chains) -> np.ndarray:
    return chains.affine.free(chains.position)


def _white(chains: Chains) -> np.ndarray:
    return chains.affine.leave(chains.position.astype(chains.precision))[0]


def _cells(chains: Chains) -> np.ndarray:
    return chains.point.cells


def _spread(free: np.ndarray, old_root: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    centre = free.mean(axis=1, keepdims=True)
    covariance = (free - centre) @ (free - centre).T / free.shape[1]
    return centre, np.linalg.cholesky(covariance + 0.01 * old_root @ old_root.T)


def _target_at(problem: Problem, cells: np.ndarray, free: np.ndarray, progress: Progress) -> Target:
    field = problem.field
    chosen = slice(None, None, 1 + min(cells.size // EXPANDED_NUMBERS, cells.shape[1] // FEWEST_EXPANDED))
    expansion = problem.expand(cells[:, chosen], field.values(free[:, chosen]))
    if not all(np.isfinite(part).all() for part in (expansion.score, expansion.information, expansion.jacobian.data)):
        message = tr(
            "The model's numbers overflowed. Look for extreme values in the outcome and the covariates, such as "
            "-9999 for “missing”."
        )
        raise InputError(message)
    scales = field.scales(field.values(np.median(free, axis=1, keepdims=True)))[0]
    return Target(problem, expansion, scales[:, 0], progress)


def _search(problem: Problem, rng: np.random.Generator, progress: Progress) -> tuple[Target, AffineMap]:
    """Alternate between the best hyperparameters for some fixed normal coordinates, and new coordinates there."""
    field = problem.field
    centre = field.start[:, None]
    values = field.values(centre)
    target = Target(problem, problem.guide.first_expansion(values), field.scales(values)[0][:, 0], progress.part(0, 0))
    columns = LARGE_SEARCH_COLUMNS if problem.is_large else SEARCH_COLUMNS
    half = rng.standard_normal((problem.latent_count, columns // 2))
    white, last_force = np.hstack([half, -half]), np.inf
    for done in range(SEARCH_ROUNDS):
        here = progress.part(done / SEARCH_ROUNDS, done / SEARCH_ROUNDS)
        root = _curvature_root(target, white, centre, here)
        move = _climb(target, white, centre, root, here)
        centre = centre + root @ move
        point = _at(target, white, centre, here)
        force = (point.gradient[: len(white)].mean(axis=1) ** 2).sum()
        improving = 1 + 0.01 * len(white) < force < last_force / 2
        if done == SEARCH_ROUNDS - 1 or (done and not improving and (move**2).sum() < 2):
            break
        last_force = force
        target = _target_at(problem, point.cells, np.repeat(centre, columns, axis=1), here)
    return target, AffineMap.plain(len(white), centre, root)


def _at(target: Target, white: np.ndarray, centre: np.ndarray, progress: Progress) -> Point:
    progress(0)
    return target(white, np.repeat(centre.reshape(-1, 1), white.shape[1], axis=1))


def _climb(target: Target, white: np.ndarray, centre: np.ndarray, root: np.ndarray, progress: Progress) -> np.ndarray:
    """The move, in units of ``root``, to the hyperparameters of highest mean density."""
    start = _at(target, white, centre, progress)
    if not len(centre) or not np.isfinite(start.gradient).all():
        return np.zeros_like(centre)

    def depth(t: np.ndarray) -> tuple[float, np.ndarray]:
        point = _at(target, white, centre[:, 0] + root @ t, progress)
        value, slope = (start.log_density - point.log_density).mean(), point.gradient[len(white) :].mean(axis=1)
        return (value, -root.T @ slope) if np.isfinite(value + slope.sum()) else (1e10, np.zeros_like(t))

    found = minimize(depth, np.zeros(len(centre)), jac=True, method="L-BFGS-B", options={"maxfun": 25, "gtol": 0.2})
    return found.x[:, None]


def _curvature_root(target: Target, white: np.ndarray, centre: np.ndarray, progress: Progress) -> np.ndarray:
    """A root of the hyperparameters' covariance, from differences of the gradient. No spread exceeds 2."""
    if not len(centre):
        return np.empty((0, 0))
    nudges = 1e-3 * np.eye(len(centre) + 1, len(centre))
    slopes = np.array(
        [_at(target, white, centre[:, 0] + n, progress).gradient[len(white) :].mean(axis=1) for n in nudges]
    )
    curvature = np.nan_to_num((slopes[-1] - slopes[:-1]) / 1e-3, posinf=0, neginf=0)
    sizes, axes = np.linalg.eigh((curvature + curvature.T) / 2)
    return axes / np.sqrt(np.maximum(abs(sizes), 0.25))
