"""Simulated incomes as grades: whole numbers of 16 bits in the incomes' order, with a table of what each is worth.

Every numpy sorts such numbers in two passes, several times quicker than fractions. The table also spares turning each
value into an income. Grades are evenly spaced on the model's scale, usually about 1/5,000 of a household's standard
deviation apart, and rounding to them is far smaller than the noise of a simulation.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from .noise import look_up
from .transforms import Scale

GRADES = 2**16
FEWEST_TO_ROUND = 2**12  # fewer values are ranked sooner than a table is made


@dataclass(frozen=True, eq=False)
class GradedIncomes:
    grades: np.ndarray  # simulations x households
    worth: np.ndarray

    @classmethod
    def of(cls, values: np.ndarray, scale: Scale, widest_step: float) -> "GradedIncomes":
        """From values on the model's scale. If a far outlier would make the steps too wide, none is rounded."""
        lowest, highest = values.min(), values.max()
        step = (highest - lowest) / np.float32(GRADES - 1)
        if values.size < FEWEST_TO_ROUND or not 0 < step <= widest_step:
            distinct, places = np.unique(values, return_inverse=True)
            return cls(places.reshape(values.shape).astype(np.min_scalar_type(len(distinct))), scale.invert(distinct))
        grades, row = np.empty(values.shape, np.uint16), np.empty_like(values[0])
        for simulation, own in zip(values, grades, strict=True):
            np.subtract(simulation, lowest, out=row)
            row *= 1 / step
            np.add(row, 0.5, out=own, casting="unsafe")
        return cls(grades, scale.invert(lowest + step * np.arange(GRADES, dtype=np.float32)))

    def in_order(self, starts: np.ndarray, weight: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The incomes, sorted within each run of households, and their weights. An empty ``weight`` stays empty."""
        runs, count = list(pairwise(starts.tolist())), len(self.grades)
        incomes, weights = np.empty(self.grades.shape, np.float32), np.empty((count, len(weight)))
        if not len(weight):
            grades = self.grades.copy()
            for start, end in runs:
                grades[:, start:end].sort(axis=1, kind="stable")
            for simulation, row in zip(grades, incomes, strict=True):
                look_up(self.worth, simulation, row)
            return incomes, weights
        order = np.empty(self.grades.shape, np.intp)
        for start, end in runs:
            np.add(self.grades[:, start:end].argsort(axis=1, kind="stable"), start, out=order[:, start:end])
        for simulation, households in enumerate(order):
            look_up(self.worth, self.grades[simulation].take(households), incomes[simulation])
            look_up(weight, households, weights[simulation])
        return incomes, weights
