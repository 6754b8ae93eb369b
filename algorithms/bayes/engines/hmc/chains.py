"""Hamiltonian transitions for all chains at once."""

import math
from collections.abc import Callable
from copy import copy
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from ..normals import normals
from .linear import ByPrecision, column_dots, column_sums
from .target import Point, Target

PATH_LENGTH = 2.0  # a quarter turn (1.57) takes a standard normal to an independent draw; more makes up for rejections
FEWEST_STEPS, MOST_STEPS = 3, 64
# Steps vary in length, and more so in a hard posterior, whose corners only short steps can leave.
JITTER_PER_STEP, MOST_JITTER = 0.1, 0.5
GOLDEN_SHARE = (5**0.5 - 1) / 2  # its multiples spread the lengths evenly
GAUSS_SHARE, MOST_BLENDED_STEPS = 0.3, 5
MOST_STEERING_ERROR = 0.2  # in the gradient's length; it causes an error of about this size in the energy
CHAINS_TRIED = 5  # for that error
DIVERGENT = 1000.0  # error in the energy


@dataclass(frozen=True, eq=False)
class AffineMap:
    """A last, linear change of coordinates, learnt in warm-up. A position stacks z (the field) and t.

    white = shift + scale z + shear t, and the free hyperparameters = centre + root t.
    """

    shift: np.ndarray
    scale: np.ndarray
    shear: np.ndarray
    centre: np.ndarray
    root: np.ndarray

    @classmethod
    def plain(cls, latent_count: int, centre: np.ndarray, root: np.ndarray) -> "AffineMap":
        zeros = np.zeros((latent_count, 1))
        return cls(zeros, zeros + 1, np.zeros((latent_count, len(centre))), centre, root)

    @cached_property
    def _arrays(self) -> tuple[ByPrecision, ByPrecision]:
        """The scale, and the shear with the shift as its last column."""
        return ByPrecision(self.scale), ByPrecision(np.hstack([self.shear, self.shift]))

    def leave(self, position: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        scale, shear = self._arrays
        t = np.ones((len(self.root) + 1, position.shape[1]), position.dtype)
        t[:-1] = position[len(self.shift) :]
        white = shear[position.dtype].dot(t)
        white += scale[position.dtype] * position[: len(white)]
        return white, self.free(position)

    def free(self, position: np.ndarray) -> np.ndarray:
        return self.centre + self.root.dot(position[len(self.shift) :])

    def enter(self, white: np.ndarray, free: np.ndarray) -> np.ndarray:
        t = np.linalg.solve(self.root, free - self.centre)
        return np.concatenate([(white - self.shift - self.shear @ t) / self.scale, t])

    def pull(self, gradient: np.ndarray) -> np.ndarray:
        """In place."""
        scale, shear = self._arrays
        of_white, of_free = gradient[: len(self.shift)], gradient[len(self.shift) :]
        of_free[:] = shear[gradient.dtype].T.dot(of_white)[:-1] + self.root.T.dot(of_free)
        of_white *= scale[gradient.dtype]
        return gradient


class Chains:
    """A path turns position and momentum exactly as a standard normal would, and kicks by the remaining force.

    This is the split integrator of Shahbaba et al. (2014), with each kick in the middle of its step (Casas, Sanz-Serna
    and Shaw 2022). The nearer to normal the target, the longer the steps.

    A path is reversible and keeps volumes whatever force kicks it, and the exact density at its ends decides whether
    it is accepted. So the force is a quick one in single precision, wherever that is close to the exact one.
    """

    def __init__(self, target: Target, affine: AffineMap, position: np.ndarray, rng: np.random.Generator) -> None:
        self.target, self.affine, self._rng = target, affine, rng
        self._phase = rng.random()
        self.place(position)
        self._near = target.near(self.point)
        tried = position[:, :CHAINS_TRIED]
        exact = target(*affine.leave(tried), with_density=False).gradient
        quick = self._near(*affine.leave(tried.astype(np.float32)), with_density=False).gradient
        error = affine.pull(quick - exact)
        is_close = np.median(column_dots(error, error)) < MOST_STEERING_ERROR**2
        self.precision = np.float32 if is_close else np.float64

    def fork(self) -> "Chains":
        """Chains that go on from here with other random numbers. No move changes the arrays that they share."""
        fork = copy(self)
        fork._rng = np.random.default_rng(self._rng.integers(2**63))
        return fork

    def place(self, position: np.ndarray) -> None:
        self.position = position
        self.point = self.target(*self.affine.leave(position), with_gradient=False)

    def steer(self, position: np.ndarray) -> np.ndarray:
        """The gradient that kicks, in the target's own coordinates."""
        white, free = self.affine.leave(position.astype(self.precision, copy=False))
        gradient = self._near(white, free, with_density=False).gradient
        if self.precision is np.float32 and not math.isfinite(np.vdot(gradient, gradient)):
            overflowed = ~np.isfinite(column_dots(gradient, gradient))
            exact = self.target(white[:, overflowed].astype(float), free[:, overflowed], with_density=False)
            gradient[:, overflowed] = exact.gradient
        return gradient

    def advance(self, step: float, tick: Callable[[], None]) -> tuple[np.ndarray, np.ndarray]:
        """One transition. Returns each chain's chance of acceptance, and whether it diverged."""
        steps = steps_for(step)
        self._phase = (self._phase + GOLDEN_SHARE) % 1
        jitter = min(JITTER_PER_STEP * (steps - 1), MOST_JITTER)
        length = float(min(step * steps, PATH_LENGTH) * (1 + jitter * (2 * self._phase - 1)))
        momentum = normals(len(self.position), self.position.shape[1], self._rng)
        energy = _kinetic(momentum) - self.point.log_density
        position, momentum = self._travel(np.array([self.position, momentum], self.precision), length, steps, tick)
        position = position.astype(float)
        point = self.target(*self.affine.leave(position), with_gradient=False)
        error = _kinetic(momentum) - point.log_density - energy
        error[~np.isfinite(error)] = np.inf
        chance = np.exp(-np.maximum(error, 0))
        self._move(position, point, np.flatnonzero(self._rng.random(len(chance)) >= chance))
        return chance, error > DIVERGENT

    def _travel(self, state: np.ndarray, length: float, steps: int, tick: Callable[[], None]) -> np.ndarray:
        """``state`` stacks the position and the momentum."""
        turns, kicks = _schedule(steps)
        for turn, kick in zip(turns, kicks, strict=False):
            tick()
            state = _turned(state, turn * length)
            force = self.affine.pull(self.steer(state[0]))
            force += state[0]
            force *= kick * length
            state[1] += force
        return _turned(state, turns[-1] * length)

    def _move(self, position: np.ndarray, point: Point, rejected: np.ndarray) -> None:
        def arrays(position: np.ndarray, point: Point) -> list[np.ndarray]:
            return [position, point.log_density, point.cells, point.values, *point.blocks]

        if len(rejected):
            for new, old in zip(arrays(position, point), arrays(self.position, self.point), strict=True):
                new[..., rejected] = old[..., rejected]
        self.position, self.point = position, point


@cache
def _schedule(steps: int) -> tuple[list[float], list[float]]:
    """The shares of a path's length in each turn, and in each kick between them. Both read the same backwards.

    Kicks are a quadrature of the remaining force. Even ones suit its quick changes, and Gauss's its slow ones
    (McLachlan 1995). In short paths, a blend has fewer rejections than either.
    """
    nodes, weights = np.polynomial.legendre.leggauss(steps)
    blend = GAUSS_SHARE if steps <= MOST_BLENDED_STEPS else 0.0
    times = blend * (nodes + 1) / 2 + (1 - blend) * (np.arange(steps) + 0.5) / steps
    return np.diff(np.r_[0, times, 1]).tolist(), (blend * weights / 2 + (1 - blend) / steps).tolist()


def _turned(state: np.ndarray, angle: float) -> np.ndarray:
    cos, sin = math.cos(angle), math.sin(angle)
    return np.dot(np.array([[cos, sin], [-sin, cos]], state.dtype), state.reshape(2, -1)).reshape(state.shape)


def _kinetic(momentum: np.ndarray) -> np.ndarray:
    return column_sums(np.square(momentum, dtype=float)) / 2


def steps_for(step: float) -> int:
    return max(math.ceil(min(PATH_LENGTH / step - 1e-9, MOST_STEPS)), FEWEST_STEPS)
