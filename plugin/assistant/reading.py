"""A look at the chosen layers and files, as the tools will read them."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import pandas as pd
from qgis.core import QgsProcessingContext, QgsProject

from ...algorithms.messages import InputError, Notes, tr
from ...algorithms.survey.designchecks import replicate_fields
from ...algorithms.survey.dhs.recode import kind_of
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
    def recode(self) -> str:
        """Which DHS recode it is, such as "KR"; empty for any other table."""
        plain = self.plain
        return kind_of(open_table(plain.path, part=plain.sheet, encoding=plain.encoding)) if plain else ""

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
