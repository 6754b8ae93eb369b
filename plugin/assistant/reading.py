"""A look at the chosen layers and files, as the tools will read them."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import pandas as pd
from qgis.core import QgsProcessingContext, QgsProject

from ...algorithms.messages import InputError, Notes, tr
from ...algorithms.production.recodes import programme_of, variable_in
from ...algorithms.survey.designchecks import replicate_fields
from ...algorithms.survey.dhs.programme import Programme
from ...algorithms.tables.files.base import TableFile
from ...algorithms.tables.files.opening import open_table
from ...algorithms.tables.table import Table
from ...algorithms.work import SILENT
from ..layers.damage import file_of
from ..layers.labels import field_labels
from ..layers.reading import Source
from ..layers.tablefiles import PlainTable, layer_of, plain_table
from ..tools.job import open_source
from ..tools.parameters import Layer


@dataclass(frozen=True, eq=False)
class ProgrammeFile:
    """A file of DHS or MICS, whose design the tools know by its names."""

    programme: Programme
    file: TableFile

    @property
    def kind(self) -> str:
        return self.programme.kind_of(self.file)

    @property
    def region(self) -> str | None:
        return variable_in(self.file, self.programme.region)


@dataclass(frozen=True, eq=False)
class Input:
    """``value`` is what a tool is given: a layer's id or a path."""

    value: str
    source: Source
    plain: PlainTable | None  # its file, if it is a plain table
    context: QgsProcessingContext  # which owns a layer that was opened from a path

    @classmethod
    def open(cls, value: str, label: str) -> "Input":
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        source = open_source(Layer("INPUT", label), {"INPUT": value}, context, Notes(), SILENT)
        return cls(value, source, plain_table(value, context), context)

    @cached_property
    def fields(self) -> dict[str, str]:
        return field_labels(self.source.fields)

    @property
    def path(self) -> Path | None:
        return self.plain.path if self.plain else file_of(layer_of(self.value, self.context))

    @cached_property
    def recode(self) -> ProgrammeFile | None:
        if (plain := self.plain) is None:
            return None
        file = open_table(plain.path, part=plain.sheet, encoding=plain.encoding)
        programme = programme_of(file)
        return None if programme is None else ProgrammeFile(programme, file)

    def replicates(self, weight: str | None) -> list[str]:
        """The fields that seem to be replicate weights."""
        return replicate_fields(Table(pd.DataFrame(), "", unread=tuple(self.fields)), weight)

    @cached_property
    def first_rows(self) -> Table:
        """Enough of a table of any size to see what its fields hold."""
        rows = next(iter(self.source.chunks(list(self.fields), (), SILENT)), Table(pd.DataFrame(), ""))
        if not len(rows):
            raise InputError(tr("“{table}” has no rows. Choose another.").format(table=self.source.name))
        return rows
