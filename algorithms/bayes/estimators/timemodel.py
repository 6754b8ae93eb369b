"""The user's choices for a model of several rounds, and what "automatic" makes of them."""

from dataclasses import dataclass, replace
from enum import Enum

from ...estimation import works
from ...estimation.estimator import MethodText
from ...estimation.interaction import Interaction
from ...messages import InputError, Notes, some_of, tr
from ...naming import needs, parameter
from ...tables.times import time_key
from .timeline import Timeline

FEWEST_FOR_WALK, FEWEST_FOR_AUTOMATIC_CURVE = 3, 5  # times with data


class Trend(Enum):
    """How all areas move together, besides a straight line."""

    LINEAR = "linear"
    RW1 = "rw1"
    RW2 = "rw2"
    AR1 = "ar1"


@dataclass(frozen=True)
class TimeModel:
    """None stands for automatic."""

    trend: Trend | None = None
    interaction: Interaction | None = None
    times: tuple[float, ...] = ()  # further ones, to predict
    covariates: tuple[str, ...] = ()  # that change over time

    def refuse_without_time(self) -> None:
        chosen = {"TREND": self.trend, "INTERACTION": self.interaction, "TIMES": self.times}
        for name, value in {**chosen, "TIME_COVARIATES": self.covariates}.items():
            if value:
                raise needs(name, "TIME")

    def chosen(self, timeline: Timeline, notes: Notes, *, textbook: bool, spatial: bool) -> "TimeChoice":
        """What suits the number of rounds. The log is told."""
        times = timeline.times[timeline.observed]
        if self.trend not in (None, Trend.LINEAR) and len(times) < FEWEST_FOR_WALK:
            message = tr(
                "A random walk or an autoregression needs data at three times or more, and there are only {times}. "
                "Choose a linear or automatic {trend}."
            )
            raise InputError(message.format(times=some_of(map(time_key, times)), trend=parameter("TREND")))
        if self.interaction and self.interaction.is_spatial and not spatial:
            message = tr(
                "Interactions of types III and IV need a spatial area effect, and areas that have neighbours. "
                "Choose that effect, or another {interaction}."
            )
            raise InputError(message.format(interaction=parameter("INTERACTION")))
        is_short, is_long = len(times) < FEWEST_FOR_WALK, len(times) >= FEWEST_FOR_AUTOMATIC_CURVE
        trend = self.trend or (Trend.LINEAR if is_short else Trend.RW2 if is_long else Trend.RW1)
        interaction = self.interaction or (Interaction.INDEPENDENT if textbook or is_short else Interaction.OVER_TIME)
        is_grouped, overlap = timeline.cells[0].group_count > 1, bool(timeline.survey.max() >= 0)
        choice = TimeChoice(tuple(times.tolist()), trend, interaction, surveys=overlap)
        if not textbook:
            choice = replace(choice, safe=True, slopes=self.interaction is None, groups=is_grouped)
        notes.info(" ".join(choice.describe(MethodText()).sentences))
        return choice


@dataclass(frozen=True)
class TimeChoice:
    """The model that was fitted. A fit keeps it in its settings."""

    times: tuple[float, ...]  # with data
    trend: Trend
    interaction: Interaction
    surveys: bool = False  # each has an error of its own
    safe: bool = False  # any round may depart from the trends, as a whole and in each area
    slopes: bool = False  # each area has one of its own
    groups: bool = False  # each has a trend of its own

    def describe(self, text: MethodText) -> MethodText:
        sentence = tr("Data at {count} times, from {first} to {last}, were modelled together.")
        text.say(sentence.format(count=len(self.times), first=time_key(self.times[0]), last=time_key(self.times[-1])))
        trends = {
            Trend.LINEAR: tr("The common trend was a straight line."),
            Trend.RW1: tr("The common trend was a straight line plus a first-order random walk."),
            Trend.RW2: tr("The common trend was a second-order random walk."),
            Trend.AR1: tr("The common trend was a straight line plus a first-order autoregression."),
        }
        interactions = {
            Interaction.INDEPENDENT: tr(
                "Areas differed from that trend independently at each time (type I; {source})."
            ),
            Interaction.OVER_TIME: tr(
                "Each area differed from that trend by a random walk of its own (type II; {source})."
            ),
            Interaction.OVER_SPACE: tr(
                "Neighbours differed from that trend in similar ways, independently at each time (type III; {source})."
            ),
            Interaction.OVER_BOTH: tr(
                "Neighbours differed from that trend by similar random walks (type IV; {source})."
            ),
        }
        text.say(trends[self.trend])
        text.say(interactions[self.interaction].format(source=text.cite(works.KNORR_HELD)))
        if self.slopes:
            text.say(tr("Each area also had a slope of its own."))
        if self.safe and self.interaction is not Interaction.INDEPENDENT:
            text.say(tr("Any area could also have a sudden shock in one round."))
        if self.groups:
            text.say(tr("Each group had a trend of its own."))
        if self.surveys:
            sentence = tr("Each survey had an error of its own, which the estimates leave out ({source}).")
            text.say(sentence.format(source=text.cite(works.MERCER)))
        return text
