"""The levels at which an office publishes."""

from enum import Enum


class Level(Enum):
    AREA = "area"
    PARENT = "parent"
    NATION = "nation"  # all the areas together
