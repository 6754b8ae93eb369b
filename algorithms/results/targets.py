"""The trusted figures that area estimates are benchmarked to."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd
from scipy.special import ndtri

from ..links import Link
from ..messages import InputError, Notes, some_of, tr
from ..naming import parameter, switch
from ..tables.areas import Areas
from ..tables.keys import find_keys
from ..tables.table import Table
from ..tables.times import TIME
from .adjustments import shift_logits
from .fit import DimensionKind, Fit, Indicator
from .published import DirectFields, read_direct
from .tables import group_fields_in

_EVERYBODY = (
    *("all", "total", "both", "both sexes", "all ages"),
    *("ensemble", "tous", "les deux sexes", "todos", "ambos", "ambos sexos", "ambos os sexos"),
)
_WHOLE_AREA = "whole area"


@dataclass(frozen=True, eq=False)
class Margin:
    """One figure, and whom it is about. Once it is placed among a fit's cells, it is a mean of its ``members``."""

    name: str
    indicator: Indicator
    value: float
    se: float  # 0 where there is none
    parent: int | None  # None for all areas
    keys: Mapping[str, str]  # its groups and its time, by the fit's fields
    members: np.ndarray = field(default_factory=lambda: np.empty(0, dtype=np.intp))
    weights: np.ndarray = field(default_factory=lambda: np.empty(0))


@dataclass(frozen=True, eq=False)
class Targets:
    """Means and their standard errors."""

    link: Link
    value: np.ndarray
    se: np.ndarray

    @classmethod
    def of(cls, link: Link, margins: Sequence[Margin]) -> "Targets":
        return cls(link, np.array([each.value for each in margins]), np.array([each.se for each in margins]))

    def at(self, parent: int, deviates: np.ndarray) -> np.ndarray:
        """The target, moved by so many of its standard errors on the link's scale."""
        value = self.value[parent : parent + 1]
        return self.link.invert(self.link.apply(value) + deviates * self.se[parent] / self.link.slope(value))

    def draws(self, parent: int, count: int, rng: np.random.Generator) -> np.ndarray:
        """Plausible values of a target, centred so that their mean, and with it the published sum, is the target."""
        draws = self.at(parent, rng.permutation(ndtri((np.arange(count) + 0.5) / count)))
        if self.link is Link.LOGIT:
            return shift_logits(draws[None], np.full(count, 1 / count), self.value[parent : parent + 1])[0]
        return draws * self.value[parent] / draws.mean() if self.link is Link.LOG else draws


@dataclass(frozen=True, eq=False)
class TargetReader:
    """Reads tables of figures for a fit. ``parents`` is None if there are only figures for all areas together."""

    fit: Fit
    fields: DirectFields
    parents: Areas | None
    by_group: bool
    totals: bool
    notes: Notes

    def held(self, table: Table, indicators: Sequence[Indicator]) -> list[Indicator]:
        """Those that the table names: in its field ``indicator``, or as a field each."""
        if table.has("indicator"):
            names = np.array([each.name for each in indicators], dtype=object)
            places = find_keys(names, table.distinct("indicator"))[0]
            return [each for each, place in zip(indicators, places, strict=True) if place >= 0]
        return [each for each in indicators if self._has_own_field(table, each)]

    def _has_own_field(self, table: Table, indicator: Indicator) -> bool:
        is_chosen = self.fields.estimate or self.fields.se or table.has("estimate") or table.has("fixed_est")
        return not is_chosen and table.has(indicator.name)

    def read(self, table: Table, indicator: Indicator, *, national: bool = False) -> Iterator[Margin]:
        """The figures of one indicator, as the table gives them."""
        time = self._time_field(table)
        groups = list(filter(table.has, self.fit.fields_of(DimensionKind.GROUP))) if self.by_group else []
        table = self._for_all_groups(table, [self.fields.area, time or TIME, *groups])
        for name in groups:
            table = table.with_column(name, self._levels(table, name))
        if self.parents is None or national:
            yield from self._read(table, indicator, None, groups, time)
            return
        is_national = self._is_national(table, self.parents)
        if not is_national.all() or not len(table):
            yield from self._read(table.where(~is_national), indicator, self.parents, groups, time)
        if is_national.any() and (not table.has("indicator") or self.held(table.where(is_national), [indicator])):
            yield from self._read(table.where(is_national), indicator, None, groups, time)

    def _read(
        self, table: Table, indicator: Indicator, parents: Areas | None, groups: list[str], time: str | None
    ) -> Iterator[Margin]:
        fields, areas = replace(self.fields, time=time, round=None), parents or Areas.whole(table.name)
        added: dict[str, object] = {"se": np.nan} if fields.se is None and not table.has("se") else {}
        if parents is None:
            splits = filter(table.has, ["indicator", *groups, *filter(None, [time])])
            if (
                pd.DataFrame({"": np.zeros(len(table)), **{name: table.keys(name) for name in splits}})
                .duplicated()
                .any()
            ):
                message = tr("“{table}” has figures for several areas. Choose the parent field in both layers.")
                raise InputError(message.format(table=table.name))
            fields, added[_WHOLE_AREA] = replace(fields, area=_WHOLE_AREA), areas.ids[0]
        if self._has_own_field(table, indicator):
            fields = replace(fields, estimate=indicator.name)
        elif (groups or indicator.parts) and not (fields.estimate or fields.se) and table.has("estimate"):
            fields = replace(fields, estimate="estimate")  # repaired estimates do not add up
        fields = replace(fields, indicator=_indicator_in(table, fields.indicator, indicator.name, self.notes))
        link = Link.IDENTITY if self.totals else indicator.link
        direct = read_direct(replace(table, frame=table.frame.assign(**added)), fields, areas, link, self.notes, groups)

        columns = {name: direct.table.keys(name) for name in groups}
        if direct.rounds:
            columns[str(self.fit.time_field)] = np.array(direct.rounds.keys, dtype=object)[direct.rounds.time]
        for row in sorted(np.flatnonzero(~np.isnan(direct.estimate)), key=direct.area.__getitem__):
            keys = {name: column[row] for name, column in columns.items() if column[row] is not None}
            words = [areas.ids[direct.area[row]], *(f"{name}={value}" for name, value in keys.items())]
            name = " / ".join(words + [indicator.name] * bool(indicator.parts))
            parent = None if parents is None else int(direct.area[row])
            yield Margin(name, indicator, direct.estimate[row], float(np.nan_to_num(direct.se[row])), parent, keys)

    def _time_field(self, table: Table) -> str | None:
        if not self.fit.time_field:
            if self.fields.time:
                message = tr("The fit has one time only. Filter the figures to that time, and leave {time} empty.")
                raise InputError(message.format(time=parameter("TIME")))
            return None
        if not self.fields.time and not table.has(TIME):
            message = tr(
                "The fit has several times, so each figure needs one. Choose that field of “{table}” as {time}."
            )
            raise InputError(message.format(table=table.name, time=parameter("TIME")))
        return self.fields.time or TIME

    def _is_national(self, table: Table, parents: Areas) -> np.ndarray:
        keys = table.keys(self.fields.area, keep_na=True)
        says_so = [self.by_group if key is None else key.casefold() in _EVERYBODY for key in keys]
        return np.array(says_so, dtype=bool) & (find_keys(keys, parents.ids)[0] < 0)

    def _levels(self, table: Table, name: str) -> np.ndarray:
        """A field of groups as the fit spells them; None for all together."""
        levels, keys = list(self.fit.rows[name].dropna().unique()), table.keys(name)
        codes = find_keys(keys, levels)[0]
        if unknown := [key for key in keys[codes < 0] if not _is_everybody(key)]:
            problem = tr("the fit has no group {unknown}. Its groups are {known}. Use the same codes in both.")
            raise table.error(name, problem.format(unknown=some_of(unknown), known=some_of(levels, 12)))
        return np.array([*levels, None], dtype=object)[codes]

    def _for_all_groups(self, table: Table, read: Sequence[str]) -> Table:
        """The rows that take groups together, except in the fields that are ``read``.

        One group's figure must never be applied to everybody.
        """
        of_fit = self.fit.fields_of(DimensionKind.GROUP, DimensionKind.AGE_BAND)
        for name in dict.fromkeys([*filter(table.has, of_fit), *group_fields_in(table)]):
            groups = table.keys(name)
            together = np.array(list(map(_is_everybody, groups)), dtype=bool)
            is_read = name.casefold() in map(str.casefold, read)
            if is_read and not (name == TIME and together.any() and not self.fit.time_field):
                continue
            advice = " " + tr("{switch} to match them group by group.").format(switch=switch("BY_GROUP"))
            advice *= name in self.fit.fields_of(DimensionKind.GROUP)
            if len(table) and not together.any():
                problem = tr(
                    "the figures are for single groups ({groups}), but a benchmark applies to all groups together. "
                    "Give figures for everybody, in rows where this field is empty."
                )
                raise table.error(name, problem.format(groups=some_of(groups)) + advice)
            if not together.all():
                text = tr("only the rows for all groups together are used as targets.")
                self.notes.info(table.about(name, text + advice))
                table = table.where(together)
        return table


def _is_everybody(group: str | None) -> bool:
    return group is None or group.casefold() in _EVERYBODY


def _indicator_in(table: Table, chosen: str | None, of_fit: str, notes: Notes) -> str | None:
    if chosen or not table.has("indicator"):
        return chosen
    names = set(table.keys("indicator")) - {None}
    if len(names) == 1 and of_fit not in names:
        text = tr("The fit's indicator “{own}” is benchmarked to the table's “{other}”. Check that they are the same.")
        notes.warn(text.format(own=of_fit, other=some_of(names)))
        return None
    return of_fit
