"""Hamiltonian transitions for all chains at once."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..normals import normals
from .linear import column_dots, column_sums
from .target import Point, Target

PATH_LENGTH = 2.0  # a quarter turn (1.57) takes a standard normal to an independent draw; more makes up for rejections
FEWEST_STEPS, MOST_STEPS = 3, 64
# Steps vary in length, and more so in a hard posterior, whose corners only short steps can leave.
JITTER_PER_STEP, MOST_JITTER = 0.1, 0.5
GOLDEN_SHARE = (5**0.5 - 1) / 2  # its multiples spread the lengths evenly
MOST_STEERING_ERROR = 0.2  # in the gradient's length; it causes an error of about this size in the energy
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
    def _single(self) -> "AffineMap":
        names = ("shift", "scale", "shear")
        return replace(self, **{name: getattr(self, name).astype(np.float32) for name in names})

    def leave(self, position: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        own = self._single if position.dtype == np.float32 else self
        z, t = position[: len(self.shift)], position[len(self.shift) :]
        white = own.scale * z
        white += own.shift
        white += np.dot(own.shear, t)
        return white, self.centre + np.dot(self.root, t)

    def enter(self, white: np.ndarray, free: np.ndarray) -> np.ndarray:
        t = np.linalg.solve(self.root, free - self.centre)
        return np.concatenate([(white - self.shift - self.shear @ t) / self.scale, t])

    def pull(self, gradient: np.ndarray) -> np.ndarray:
        """In place."""
        own = self._single if gradient.dtype == np.float32 else self
        of_white, of_free = gradient[: len(self.shift)], gradient[len(self.shift) :]
        of_free[:] = np.dot(own.shear.T, of_white) + np.dot(self.root.T, of_free)
        of_white *= own.scale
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
        exact = target(*affine.leave(position), with_density=False).gradient
        quick = self._near(*affine.leave(position.astype(np.float32)), with_density=False).gradient
        error = affine.pull(quick - exact)
        is_close = np.median(column_dots(error, error)) < MOST_STEERING_ERROR**2
        self.precision = np.float32 if is_close else np.float64

    def place(self, position: np.ndarray) -> None:
        self.position = position
        self.point = self.target(*self.affine.leave(position), with_gradient=False)

    def steer(self, position: np.ndarray) -> np.ndarray:
        """The gradient that kicks, in the target's own coordinates."""
        white, free = self.affine.leave(position.astype(self.precision, copy=False))
        gradient = self._near(white, free, with_density=False).gradient
        if self.precision is np.float32 and not np.isfinite(sums := column_sums(gradient)).all():
            overflowed = ~np.isfinite(sums)
            exact = self.target(white[:, overflowed].astype(float), free[:, overflowed], with_density=False)
            gradient[:, overflowed] = exact.gradient
        return gradient

    def advance(self, step: float, tick: Callable[[], None]) -> tuple[np.ndarray, np.ndarray]:
        """One transition. Returns each chain's chance of acceptance, and whether it diverged."""
        steps = steps_for(step)
        self._phase = (self._phase + GOLDEN_SHARE) % 1
        jitter = min(JITTER_PER_STEP * (steps - 1), MOST_JITTER)
        angle = min(step, PATH_LENGTH / steps) * (1 + jitter * (2 * self._phase - 1))
        momentum = normals(len(self.position), self.position.shape[1], self._rng)
        energy = _kinetic(momentum) - self.point.log_density
        position, momentum = self._travel(np.stack([self.position, momentum], dtype=self.precision), angle, steps, tick)
        position = position.astype(float)
        point = self.target(*self.affine.leave(position), with_gradient=False)
        error = _kinetic(momentum) - point.log_density - energy
        error[~np.isfinite(error)] = np.inf
        chance = np.exp(-np.maximum(error, 0))
        self._move(position, point, np.flatnonzero(self._rng.random(len(chance)) >= chance))
        return chance, error > DIVERGENT

    def _travel(self, state: np.ndarray, angle: float, steps: int, tick: Callable[[], None]) -> np.ndarray:
        """``state`` stacks the position and the momentum."""
        for done in range(steps):
            tick()
            state = _turned(state, angle if done else angle / 2)
            force = self.affine.pull(self.steer(state[0]))
            force += state[0]
            force *= float(angle)
            state[1] += force
        return _turned(state, angle / 2)

    def _move(self, position: np.ndarray, point: Point, rejected: np.ndarray) -> None:
        def keep(new: np.ndarray, old: np.ndarray) -> np.ndarray:
            new[..., rejected] = old[..., rejected]
            return new

        old = self.point
        arrays = {name: keep(getattr(point, name), getattr(old, name)) for name in vars(point) if name != "blocks"}
        self.point = replace(
            point, blocks=[keep(*pair) for pair in zip(point.blocks, old.blocks, strict=True)], **arrays
        )
        self.position = keep(position, self.position)


def _turned(state: np.ndarray, angle: float) -> np.ndarray:
    cos, sin = math.cos(angle), math.sin(angle)
    return np.dot(np.array([[cos, sin], [-sin, cos]], state.dtype), state.reshape(2, -1)).reshape(state.shape)


def _kinetic(momentum: np.ndarray) -> np.ndarray:
    return column_sums(np.square(momentum, dtype=float)) / 2


def steps_for(step: float) -> int:
    return int(np.clip(np.ceil(PATH_LENGTH / step - 1e-9), FEWEST_STEPS, MOST_STEPS))
