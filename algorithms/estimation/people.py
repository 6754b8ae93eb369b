"""Who lives where, as a specification names it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..messages import tr
from ..naming import together
from ..population.cells import BAND, Cells
from ..population.over_time import people_over_time
from ..tables.areas import Areas
from ..tables.table import Table
from ..tables.times import TIME
from .inputs import Inputs, Role


@dataclass(frozen=True)
class PopulationFields:
    """``population`` and ``urban_share`` are fields of the areas; ``groups`` are fields of the data and the cells."""

    population: str | None = None
    groups: tuple[str, ...] = ()
    urban_share: str | None = None

    def cells(self, data: Inputs, areas: Areas, observed: Table | None = None, urban: str | None = None) -> Cells:
        """``observed`` is the survey or the direct estimates, and ``urban`` is its field."""
        if data.cells is not None:
            return data.cells
        notes, by_group = data.notes, data.table(Role.CELLS) if data.has(Role.CELLS) else None
        if by_group is not None and urban and not self.urban_share:
            return Cells.of_residences(areas, by_group, self.groups, urban, notes, self.population)
        if by_group is None and observed is not None and self.groups == (BAND,):
            cells = Cells.of_bands(areas, observed, BAND, notes)
        elif together(group=self.groups or None, cells=by_group) and by_group is not None:
            cells = Cells.of_groups(areas, by_group, self.groups, notes, self.population)
        else:
            cells = Cells.of_areas(areas, self.population, notes)
        together(urban=urban, urban_share=self.urban_share)
        return cells.split_by_urban(self.urban_share, notes, urban) if urban and self.urban_share else cells

    def over_time(
        self,
        data: Inputs,
        areas: Areas,
        times: Sequence[float],
        time_field: str,
        observed: Table | None = None,
        urban: str | None = None,
    ) -> tuple[Cells, np.ndarray]:
        """The cells, and their people as times x areas x groups.

        People vary if the table of cells has the data's field of times, or "time". That table then needs no groups.
        """
        table = data.table(Role.CELLS) if data.cells is None and data.has(Role.CELLS) else None
        field = None if table is None else next(filter(table.has, (time_field, TIME)), None)
        if table is None or field is None:
            cells = self.cells(data, areas, observed, urban)
            if cells.counts_people:
                data.notes.info(tr("The population is assumed to be the same at every time."))
            return cells, np.tile(cells.population, (len(times), 1, 1))

        def read(rows: Table) -> Cells:
            if self.groups or (urban and not self.urban_share):
                return self.cells(data.with_table(Role.CELLS, rows), areas, observed, urban)
            cells = Cells.of_groups(areas, rows, (), data.notes, self.population)
            together(urban=urban, urban_share=self.urban_share)
            return cells.split_by_urban(self.urban_share, data.notes, urban) if urban and self.urban_share else cells

        return people_over_time(table, field, read, times, data.notes)
