"""How the prior precision of some directions changes with a structure's range. It only chooses coordinates."""

import numpy as np

from ...model.structure import Structure

_POWERS = np.array([[-2.0], [0.0], [2.0]])


class PrecisionCurve:
    """For each direction, shares of r^-2, 1 and r^2, where r is the range over the ``reference``.

    It is fitted to the ``precisions`` at three ``ranges``.
    """

    def __init__(self, structure: Structure, reference: float, ranges: np.ndarray, precisions: np.ndarray) -> None:
        self._held = structure.held
        self._reference = reference
        multiples = np.linalg.solve((ranges[:, None] / reference) ** _POWERS.T, precisions)
        falling, _, rising = multiples / multiples.sum(axis=0)
        # The slope is kept, and the bend limited, so that no share is negative.
        tilt = np.clip(rising - falling, -0.999, 0.999)
        bend = np.clip(rising + falling, abs(tilt), 1)
        self._shares = np.column_stack([(bend - tilt) / 2, 1 - bend, (bend + tilt) / 2])

    def __call__(self, ranges: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Directions x ranges: the precision over that at the reference, and its log's derivative in log range."""
        held = self._held(ranges)
        powers = (held / self._reference) ** _POWERS
        factor = self._shares @ powers
        slope = self._shares @ (powers * (held == ranges) * _POWERS) / factor
        return factor.astype(ranges.dtype, copy=False), slope.astype(ranges.dtype, copy=False)
