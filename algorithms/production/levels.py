"""From an indicator's estimate to what is published: its areas, benchmarked if asked, their parents and the nation."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from ..messages import Note, Notes, tr
from ..population.level import Level
from ..results.aggregation import aggregate
from ..results.benchmarking import Benchmark, benchmark
from ..results.counts import OWN_POPULATION, with_population
from ..results.finishing import finish
from ..results.fit import Fit
from ..results.mix import first_held
from ..results.published import DirectFields
from ..results.tables import long_table
from ..tables.areas import Areas
from ..tables.table import Table
from .estimating import by_design
from .plan import Plan
from .samples import IndicatorSample
from .sheet import SheetRow

_PARENT = "parent of the area"


Levels = dict[Level, Fit]


@dataclass(frozen=True, eq=False)
class Finisher:
    plan: Plan
    areas: Areas | None

    def levels(self, fit: Fit, row: SheetRow, sample: IndicatorSample, earlier: Iterable[Note]) -> Levels:
        """A model's larger areas are averages of its draws. Direct ones are estimated in the design itself."""
        plan, areas, notes = self.plan, self.areas, Notes(earlier)
        parents = {Level.PARENT: plan.parent} if plan.parent else {}
        larger: dict[Level, str | None] = {**parents, Level.NATION: None}
        population = sample.choice.population
        direct = cache(lambda parent: self._direct(sample, parent))
        indicator = plan.described(fit.indicator(), row, fit.indicator().label or sample.label, notes)
        fit = replace(fit, indicators=(indicator,), area_names=self._names(fit, sample), rules=plan.choice.rules)

        is_weighed = bool(population or first_held(fit, "population", "sum_w"))
        adds_up = indicator.is_mean and not fit.is_direct and is_weighed
        if areas is not None and plan.benchmark and adds_up:
            request = Benchmark(
                DirectFields("area_id" if plan.parent else ""), plan.parent, population, own_survey=True
            )
            fit = benchmark(fit, areas, _targets(direct(plan.parent)), request)
        elif plan.benchmark and fit.is_direct:
            notes.info(tr("Direct estimates are not benchmarked: they agree with the survey's own totals."))
        elif plan.benchmark:
            notes.warn(tr("It can't be averaged over the areas, so it is not benchmarked."))
        if areas is not None and population and fit.is_direct and indicator.is_mean:
            fit = with_population(fit, areas, population)
        if row.population:
            fit = replace(fit, settings={**fit.settings, OWN_POPULATION: True})

        found = {Level.AREA: fit}
        for level, parent in larger.items():
            if areas is not None and adds_up:
                found[level] = aggregate(fit, areas, parent, population)
            else:
                found[level] = replace(direct(parent), indicators=(indicator,), rules=plan.choice.rules)
        closing = {"min_cases": plan.min_cases, "confirmed": plan.confirmed}
        return {
            level: finish(replace(each, provenance=fit.provenance), notes, **closing)  # type: ignore[arg-type]
            for level, each in found.items()
        }

    def _names(self, fit: Fit, sample: IndicatorSample) -> dict[str, str]:
        known = sample.area_names if self.areas is None else self.areas.name_of
        return {area: known[area] for area in fit.area_ids if area in known}

    def _direct(self, sample: IndicatorSample, parent: str | None) -> Fit:
        table, direct = sample.table, sample.direct
        if self.areas is None or parent is None:
            return by_design(table, replace(direct, area=None), None)
        parents, parent_of_area = self.areas.parents(parent)
        area = self.areas.locate(table, str(direct.area), Notes())
        ids = np.append(np.array(parents.ids, dtype=object)[parent_of_area], [None])[area]
        rows = replace(
            table,
            frame=table.frame.assign(**{_PARENT: ids}),
            made_from={**(table.made_from or {}), _PARENT: str(direct.area)},
        )
        return by_design(rows, replace(direct, area=_PARENT), parents)


def _targets(direct: Fit) -> Table:
    """A figure without a measured error, such as 0% or that of one cluster, would pass for exact. It is left empty."""
    rows = long_table(direct)
    is_measured = rows["deff"].notna()
    rows = rows.assign(estimate=rows["estimate"].where(is_measured), se=rows["se"].where(is_measured))
    return Table(rows.drop(columns=["fixed_est", "fixed_se"], errors="ignore"), tr("direct estimates"))
