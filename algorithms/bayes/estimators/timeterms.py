"""What time adds to a model of areas: a slope, covariates that change, and random terms."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse

from ...estimation.interaction import Interaction
from ...estimation.timetable import KEPT
from ...messages import InputError, tr
from ...naming import parameter, switch
from ...results.parameters import ParameterRole, with_role
from ...tables.covariates import Covariates
from ..model.autoregression import Autoregression
from ..model.interaction import crossed, free_slopes
from ..model.observation import picking
from ..model.priors import Prior
from ..model.randomwalk import RandomWalk
from ..model.structure import Structure
from ..model.terms import AREA, TREND, Term, independent
from .safeguards import gap_term
from .timeline import Timeline
from .timemodel import FEWEST_FOR_WALK, TimeChoice, Trend

SLOPE = "slope_time"
# The priors' means, as shares of how much clusters vary.
COMMON_SHARE, LOCAL_SHARE = 0.2, 0.12


@dataclass(frozen=True, eq=False)
class TimeTerms:
    """Without a ``choice`` there is no time, and everything passes through unchanged."""

    timeline: Timeline
    choice: TimeChoice | None = None
    covariates: Covariates | None = None  # a row for each time and, within it, each area

    def fixed(self, of_cells: Covariates) -> Covariates:
        """For the model's cells. The slope comes last."""
        if self.choice is None:
            return of_cells
        timeline, parts = self.timeline, [of_cells.take(self.timeline.cell)]
        if self.covariates:
            parts.append(self.covariates.take(self._time * len(timeline.cells[0].areas) + self._area))
        return Covariates.joined(len(timeline), [*parts, Covariates((SLOPE,), self._place[self._time, None])])

    def random(self, of_cells: tuple[Term, ...], prior: Callable[[float], Prior]) -> tuple[Term, ...]:
        """For the model's cells. ``prior`` gives that of a spread which is expected at some share of the scale."""
        if self.choice is None:
            return of_cells
        repeated = [replace(term, design=term.design[self.timeline.cell]) for term in of_cells]
        area_effect = next(term for term in repeated if term.name == AREA)
        common, local = prior(COMMON_SHARE), prior(LOCAL_SHARE)
        return (
            *repeated,
            *self._trend(self.choice, common),
            *self._departures(self.choice, area_effect, local),
            *(self._groups(common, local) if self.choice.groups else ()),
            *(self._surveys(self.choice, common, local) if self.choice.surveys else ()),
        )

    def require_slopes(self, own: np.ndarray) -> None:
        """Free slopes need data at two times. ``own`` is times x areas."""
        if self.choice and self._has_free_slopes(self.choice) and (short := own.sum(axis=0) < 2).any():
            message = tr(
                "With a second-order walk, this textbook interaction estimates each area's slope only from its own "
                "data. These areas have data of their own at fewer than two times: {areas}. {switch}, or choose "
                "another {trend}."
            )
            advice = {"switch": switch("TEXTBOOK", on=False), "trend": parameter("TREND")}
            raise InputError(message.format(areas=self.timeline.cells[0].areas.names(short), **advice))

    def restore_parameters(self, parameters: pd.DataFrame) -> pd.DataFrame:
        """With the slope per unit of time."""
        if self.choice is None:
            return parameters
        restored, row = parameters.copy(), with_role(parameters, ParameterRole.COEFFICIENT).index[-1]
        restored.loc[row, ["estimate", "median", "se", "lower", "upper"]] /= np.ptp(self.choice.times)
        restored.loc[row, "role"] = ParameterRole.TIME_SLOPE.value
        return restored

    def settings(self) -> dict[str, Any]:
        if self.choice is None:
            return {}
        kept = dict(zip(self.covariates.names, self.covariates.values.T, strict=True)) if self.covariates else {}
        return {"over_time": self.choice, KEPT: kept}

    @property
    def _time(self) -> np.ndarray:
        return self.timeline.spread(self.timeline.time)

    @property
    def _area(self) -> np.ndarray:
        return self.timeline.cells[0].area[self.timeline.cell]

    @property
    def _place(self) -> np.ndarray:
        """Of each time. The data run from -0.5 to 0.5."""
        first, last = self.timeline.times[self.timeline.observed][[0, -1]]
        return (self.timeline.times - (first + last) / 2) / (last - first)

    @property
    def _centred(self) -> np.ndarray:
        """Each time's place, with mean 0 and variance 1 over the times with data."""
        known = self._place[self.timeline.observed]
        return (self._place - known.mean()) / known.std()

    def _walk(self, order: int = 1) -> Structure:
        return RandomWalk(self.timeline.times, order, self.timeline.observed)

    def _trend(self, choice: TimeChoice, prior: Prior) -> Iterator[Term]:
        times, is_short = self.timeline.times, len(choice.times) < FEWEST_FOR_WALK
        design = picking(self._time, len(times))
        if choice.trend is Trend.AR1:
            yield Term(TREND, design, Autoregression(times, float(np.median(np.diff(choice.times)))), prior)
        elif choice.trend is not Trend.LINEAR:
            yield Term(TREND, design, self._walk(2 if choice.trend is Trend.RW2 else 1), prior)
        elif choice.safe and is_short and not self.timeline.observed.all():
            # Two rounds always lie on a line. Other times need not, and only the prior can say by how much.
            yield Term(TREND, design, self._walk(), prior)
        if choice.safe and not is_short and choice.trend in (Trend.LINEAR, Trend.RW2):
            yield independent("round", self._time, len(times), prior)

    @staticmethod
    def _has_free_slopes(choice: TimeChoice) -> bool:
        return choice.trend is Trend.RW2 and choice.interaction.is_temporal and not choice.safe

    def _departures(self, choice: TimeChoice, area_effect: Term, prior: Prior) -> Iterator[Term]:
        areas, times = (Structure.independent(n) for n in (area_effect.structure.size, len(self.timeline.times)))
        is_free, centred = self._has_free_slopes(choice), self._centred[self._time]
        across = area_effect.structure if choice.interaction.is_spatial else areas
        along = self._walk(2 if is_free else 1) if choice.interaction.is_temporal else times
        yield crossed("interaction", self._area, across, self._time, along, prior)
        if is_free:
            yield free_slopes("slopes", self._area, areas.size, centred / np.sqrt(len(choice.times)))
        if choice.slopes:
            yield replace(area_effect, name="slopes", design=sparse.diags(centred) @ area_effect.design, prior=prior)
        if choice.safe and choice.interaction is not Interaction.INDEPENDENT:
            yield crossed("shock", self._area, areas, self._time, times, prior)

    def _groups(self, common: Prior, local: Prior) -> Iterator[Term]:
        """The gaps between groups drift in the whole country, and differ at each time in each area."""
        timeline, cells = self.timeline, self.timeline.cells[0]
        groups = Structure.independent(cells.group_count)
        yield crossed("group_time", timeline.cell % groups.size, groups, self._time, self._walk(), common)
        by_time = sparse.block_diag([gap_term(each, local).design for each in timeline.cells], format="csr")
        design = by_time[self._time * len(cells) + timeline.cell]
        yield Term("group_shock", design, Structure.independent(design.shape[1]), local)

    def _surveys(self, choice: TimeChoice, common: Prior, local: Prior) -> Iterator[Term]:
        """A survey's times share its clusters, so in each area they share part of their sampling error too."""
        survey, count = self.timeline.spread(self.timeline.survey), self.timeline.survey.max() + 1
        is_read, areas = sparse.diags(1.0 * (survey >= 0)), len(self.timeline.cells[0].areas)
        survey = np.maximum(survey, 0)
        yield Term("survey", is_read @ picking(survey, count), Structure.independent(count), common)
        if choice.safe and len(self.timeline.time) - len(self.timeline.times) > count:
            design = is_read @ picking(self._area * count + survey, areas * count)
            yield Term("survey_area", design, Structure.independent(areas * count), local)
