"""ln Gamma(x + n) - ln Gamma(x) for millions of numbers, several times quicker than by SciPy's functions.

Both arguments are lifted by 4, using Gamma(x + 4) = x (x + 1) (x + 2) (x + 3) Gamma(x). From there Stirling's series

    ln Gamma(x) = (x - 1/2) ln x - x + ln(2 pi) / 2 + 1 / (12 x) - 1 / (360 x^3) + 1 / (1260 x^5) - 1 / (1680 x^7)

is within 4e-9 (Abramowitz and Stegun 1964, 6.1.41).
"""

import numpy as np

_LIFT = 4
_SERIES = (-1 / 1680, 1 / 1260, -1 / 360, 1 / 12)
_AT_ONCE = 16_000  # numbers, so that they stay in the processor's cache


def log_rising(start: np.ndarray, steps: np.ndarray) -> np.ndarray:
    """``start`` is positive. The two are broadcast together, and the last axis should be the long one."""
    start, steps = np.broadcast_arrays(start, steps)
    logs = np.empty(start.shape)
    length = max(_AT_ONCE * len(logs) // max(logs.size, 1), 1)
    for first in range(0, len(logs), length):
        own = slice(first, first + length)
        logs[own] = _log_rising(start[own].astype(float), steps[own])
    return logs


def _log_rising(start: np.ndarray, steps: np.ndarray) -> np.ndarray:
    end = start + steps
    logs = np.log(_lifting(start) / _lifting(end))
    start += _LIFT
    end += _LIFT
    # Written so that nothing large cancels when the start is far larger than the steps.
    logs += (start - 0.5) * np.log1p(steps / start)
    logs += steps * (np.log(end) - 1)
    logs += _series(end)
    logs -= _series(start)
    return logs


def _lifting(x: np.ndarray) -> np.ndarray:
    outer = x + 3
    outer *= x
    outer *= outer + 2
    return outer


def _series(x: np.ndarray) -> np.ndarray:
    inverse = 1 / x
    square = inverse * inverse
    total = square * _SERIES[0]
    for coefficient in _SERIES[1:-1]:
        total += coefficient
        total *= square
    total += _SERIES[-1]
    total *= inverse
    return total
