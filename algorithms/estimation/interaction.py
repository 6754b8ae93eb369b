"""How areas depart from the trend that they share."""

from enum import Enum


class Interaction(Enum):
    """Knorr-Held's types."""

    INDEPENDENT = "i"
    OVER_TIME = "ii"
    OVER_SPACE = "iii"
    OVER_BOTH = "iv"

    @property
    def is_spatial(self) -> bool:
        return self in (Interaction.OVER_SPACE, Interaction.OVER_BOTH)

    @property
    def is_temporal(self) -> bool:
        return self in (Interaction.OVER_TIME, Interaction.OVER_BOTH)
