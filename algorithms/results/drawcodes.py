"""Draws as whole numbers, each quantity on a ruler of its own.

    draw = g^-1(g(least) + shift + code / top * (g(most) - g(least))), cut off at least and most

``top`` is the largest code, and g is the identity or the logarithm. With 16 bits a draw of a normal quantity moves by
0.00006 standard deviations at most. The ``shift`` is about a hundredth of that, and gives the mean back.
"""

from dataclasses import dataclass

import numpy as np

DRAWS_TO_JUDGE = 32
_SHARPEST_GAP = 50  # a level's standard deviation over a gap's; 16 bits then move the gap by 0.006 of its own at most
_WIDE_RATIO = 16  # of the largest draw to the least, beyond which small draws need steps in proportion to them
_MOST_NOISE = 0.001  # standard deviations
_OVERSHOOT = 1 + 1e-12  # so that the top code reaches ``most``, whatever the rounding


@dataclass(frozen=True, eq=False)
class DrawCodes:
    codes: np.ndarray  # quantities x draws, unsigned
    least: np.ndarray  # NaN where all draws are unknown
    most: np.ndarray
    shift: np.ndarray
    is_log: np.ndarray

    @classmethod
    def of(cls, draws: np.ndarray, kind: type[np.unsignedinteger]) -> "DrawCodes":
        """``draws`` are quantities x draws. Those of a quantity are all finite, or all unknown."""
        top, scaled = np.iinfo(kind).max, draws.astype(float, order="C")
        least, most, mean = scaled.min(axis=1), scaled.max(axis=1), scaled.mean(axis=1)
        is_log = (least > 0) & (most > _WIDE_RATIO * least)
        is_log[is_log] = _suits_logarithms(scaled[is_log], least[is_log], most[is_log], top)
        scaled[is_log] = np.log(scaled[is_log])
        start, step = _ruler(least, most, is_log, top)
        scaled[np.isnan(least)] = 0
        scaled -= np.nan_to_num(start)[:, None]
        scaled /= np.where(step > 0, step, np.inf)[:, None]
        codes = np.rint(scaled, out=scaled).astype(kind)

        shift = mean - (start + step * scaled.mean(axis=1))
        rounded = np.exp(start[is_log, None] + step[is_log, None] * scaled[is_log])
        shift[is_log] = np.log(mean[is_log] / rounded.mean(axis=1))
        # Draws that lie on a bound stay tied with those of other quantities.
        is_free = (most > least) & (least != 0) & (most != 1)
        return cls(codes, least, most, np.where(is_free, shift, 0), is_log)

    def __len__(self) -> int:
        return len(self.codes)

    def withheld(self, quantities: np.ndarray) -> "DrawCodes":
        """With the quantities of this mask unknown."""
        least, most = (np.where(quantities, np.nan, each) for each in (self.least, self.most))
        codes, shift = self.codes * ~quantities[:, None], np.where(quantities, 0.0, self.shift)
        return DrawCodes(codes, least, most, shift, self.is_log & ~quantities)

    def read(self, quantities: np.ndarray, draws: slice) -> np.ndarray:
        """Quantities x draws."""
        least, most, is_log = self.least[quantities], self.most[quantities], self.is_log[quantities]
        start, step = _ruler(least, most, is_log, np.iinfo(self.codes.dtype).max)
        values = self.codes[quantities, draws] * step[:, None]
        values += (start + self.shift[quantities])[:, None]
        values[is_log] = np.exp(values[is_log])
        np.minimum(values, most[:, None], out=values)
        return np.maximum(values, least[:, None], out=values)

    def is_sound(self) -> bool:
        """Whether parts that were read from a file agree."""
        rulers = (self.least, self.most, self.shift)
        return bool(
            self.codes.ndim == 2
            and self.codes.dtype in (np.uint16, np.uint32)
            and all(each.shape == (len(self),) for each in (*rulers, self.is_log))
            and all(each.dtype == float and not np.isinf(each).any() for each in rulers)
            and self.is_log.dtype == bool
            and ((self.least <= self.most) | (np.isnan(self.least) & np.isnan(self.most))).all()
            and (self.least[self.is_log] > 0).all()
            and not np.isnan(self.shift).any()
        )


def kind_of_codes(draws: np.ndarray, area: np.ndarray) -> type[np.unsignedinteger]:
    """16 bits, unless the gap between an area's groups or times is so well known that their rounding would blur it.

    ``draws`` are a few draws x quantities, and ``area`` numbers each quantity's area.
    """
    order = np.argsort(area, kind="stable")
    ordered, is_pair = draws[:, order].astype(float), np.diff(area[order]) == 0
    first, second = ordered[:, :-1][:, is_pair], ordered[:, 1:][:, is_pair]
    with np.errstate(all="ignore"):
        gaps = [(first, first - second), (np.log(first), np.log(first / second))]
        is_blurred = any((level.std(axis=0) > _SHARPEST_GAP * gap.std(axis=0)).any() for level, gap in gaps)
    return np.uint32 if is_blurred else np.uint16


def _ruler(least: np.ndarray, most: np.ndarray, is_log: np.ndarray, top: int) -> tuple[np.ndarray, np.ndarray]:
    """Where it starts, and its step."""
    start, end = (np.log(each, out=each.copy(), where=is_log) for each in (least, most))
    return start, (end - start) / top * _OVERSHOOT


def _suits_logarithms(draws: np.ndarray, least: np.ndarray, most: np.ndarray, top: int) -> np.ndarray:
    """They do not where one draw lies far below all others, since the steps among those would be too coarse."""
    relative = draws / most[:, None]
    square = np.einsum("qd,qd->q", relative, relative) / draws.shape[1]
    step = (np.log(most) - np.log(least)) / top
    return np.asarray(square * step**2 / 12 < _MOST_NOISE**2 * (square - relative.mean(axis=1) ** 2))
