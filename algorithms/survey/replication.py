"""Reading a survey's replicate weights: which fields they are, and what each counts for in a variance."""

import re
from dataclasses import dataclass
from enum import Enum
from fractions import Fraction

import numpy as np

from ..messages import InputError, Notes, some_of, tr
from ..naming import needs, parameter, switch
from ..tables.numbered import Numbered
from ..tables.table import Table
from .designchecks import replicate_fields
from .replicates import Replicates

REPLICATE_SCALE, OTHER_REPLICATES = "replicate_scale", "other_replicates"
# Whatever the method, a row's scaled squares of (factor - 1) add up to about 1. Later adjustments add a little.
USUAL_SPREAD = (0.6, 1.8)
USUAL_TOTAL = (2 / 3, 1.5)  # of the replicates on average, over that of the weights


class ReplicateType(Enum):
    BRR = "brr"
    FAY = "fay"
    JK1 = "jk1"
    JKN = "jkn"
    JK2 = "jk2"
    BOOTSTRAP = "bootstrap"
    SUCCESSIVE_DIFFERENCES = "successive_differences"

    @property
    def label(self) -> str:
        return {
            ReplicateType.BRR: tr("Balanced repeated replication (BRR)"),
            ReplicateType.FAY: tr("Fay's method"),
            ReplicateType.JK1: tr("Jackknife without strata (JK1)"),
            ReplicateType.JKN: tr("Jackknife within strata (JKn)"),
            ReplicateType.JK2: tr("Paired jackknife (JK2)"),
            ReplicateType.BOOTSTRAP: tr("Bootstrap"),
            ReplicateType.SUCCESSIVE_DIFFERENCES: tr("Successive differences"),
        }[self]

    @property
    def is_jackknife(self) -> bool:
        return self in (ReplicateType.JK1, ReplicateType.JKN, ReplicateType.JK2)


@dataclass(frozen=True)
class Replication:
    """The replicate weights are the fields with this prefix and a number."""

    prefix: str
    type: ReplicateType
    rho: float | None = None
    scales: tuple[float, ...] = ()  # one for all, or one each, in place of the type's own
    factors: bool = False  # the fields multiply the weight
    freedom: int | None = None  # degrees of it, if the survey states them

    def __post_init__(self) -> None:
        if self.type is ReplicateType.FAY and not self.scales and not 0 <= (-1 if self.rho is None else self.rho) < 1:
            text = tr("Fay's method needs {rho}, from 0 to below 1. The survey's documentation gives it: often 0.5.")
            raise InputError(text.format(rho=parameter("FAY_RHO")))
        if self.type is not ReplicateType.FAY and self.rho:
            text = tr("{rho} is only for Fay's method. Choose that as {type}, or leave it empty.")
            raise InputError(text.format(rho=parameter("FAY_RHO"), type=parameter("REPLICATE_TYPE")))
        if self.type is ReplicateType.JKN and not self.scales:
            text = tr(
                "A jackknife within strata needs {scales}. A replicate's scale is (n - 1)/n, for the n clusters of "
                "its stratum. The survey's documentation lists them."
            )
            raise InputError(text.format(scales=parameter("REPLICATE_SCALES")))

    @classmethod
    def chosen(
        cls,
        prefix: str | None,
        type: ReplicateType | None,
        rho: float | None,
        scales: str | None,
        factors: bool,
        freedom: int | None,
    ) -> "Replication | None":
        """From the user's parameters. No type is assumed, since a wrong one gives wrong errors that look right."""
        if not prefix:
            others = {"REPLICATE_TYPE": type, "FAY_RHO": rho, "REPLICATE_SCALES": scales}
            for name, value in {**others, "REPLICATE_FACTORS": factors, "REPLICATE_DF": freedom}.items():
                if value:
                    raise needs(name, "REPLICATE_PREFIX")
            return None
        if type is None:
            text = tr("Choose {type} too. The survey's documentation says how its replicate weights were made.")
            raise InputError(text.format(type=parameter("REPLICATE_TYPE")))
        return cls(prefix, type, rho, _parse_scales(scales or ""), factors, freedom)

    @property
    def run(self) -> Numbered:
        return Numbered.of(self.prefix)

    def scales_of(self, count: int) -> np.ndarray:
        """What multiplies each replicate's squared deviation."""
        if self.scales:
            if len(self.scales) not in (1, count):
                text = tr("{scales} lists {given} values for {count} replicates. Give one for all, or one for each.")
                raise InputError(text.format(scales=parameter("REPLICATE_SCALES"), given=len(self.scales), count=count))
            return np.resize(self.scales, count)
        scale = {
            ReplicateType.BRR: 1 / count,
            ReplicateType.FAY: 1 / (count * (1 - (self.rho or 0)) ** 2),
            ReplicateType.JK1: (count - 1) / count,
            ReplicateType.JK2: 1.0,
            ReplicateType.BOOTSTRAP: 1 / (count - 1),
            ReplicateType.SUCCESSIVE_DIFFERENCES: 4 / count,
        }[self.type]
        return np.full(count, scale)

    def read(self, table: Table, weight_field: str | None, weight: np.ndarray, notes: Notes) -> Replicates:
        if not (weight_field or self.factors):
            raise needs("REPLICATE_PREFIX", "WEIGHT")
        fields = self._fields(table, weight_field, weight)
        values = np.empty((len(fields), len(table)))
        for place, field in enumerate(fields):
            values[place] = table.numbers(field, notes)
        _require_filled(table, fields, values, weight)
        self._require_right_unit(table, fields, values, weight)
        if self.factors:
            values *= weight
        replicates = Replicates(weight, values, self.scales_of(len(fields)), self.freedom)
        text = tr("Errors come from {count} replicate weights, “{first}” to “{last}”. Method: {type}.")
        notes.info(text.format(count=len(fields), first=fields[0], last=fields[-1], type=self.type.label))
        self._doubt_scale(table, replicates, notes)
        _doubt_other_run(table, fields, weight_field, notes)
        return replicates

    def _fields(self, table: Table, weight_field: str | None, weight: np.ndarray) -> list[str]:
        found = self.run.among(table.frame.columns)
        for field, number in list(found.items()):  # some files number the full weight 0
            is_weight = field.casefold() == (weight_field or "").casefold()
            if is_weight or (number == 0 and np.allclose(table.numbers(field, Notes()), 1 if self.factors else weight)):
                del found[field]
        if len(found) < 2:
            text = tr("“{table}” has no series of fields such as “{prefix}1”, “{prefix}2”. Check {name}.")
            text = text.format(table=table.name, prefix=self.prefix, name=parameter("REPLICATE_PREFIX"))
            if likely := replicate_fields(table, weight_field):
                text += " " + tr("It has “{first}” to “{last}”.").format(first=likely[0], last=likely[-1])
            raise InputError(text)
        numbers = list(found.values())
        if lacking := sorted(set(range(1, min(numbers[-1], 10 * len(numbers)))) - set(numbers)):
            text = tr(
                "The replicate weights of “{table}” have gaps: {fields} can't be found. "
                "The errors need all of them. Export the survey again, with every replicate weight."
            )
            raise InputError(text.format(table=table.name, fields=some_of(f"{self.prefix}{at}" for at in lacking)))
        if twice := [field for field, number in found.items() if numbers.count(number) > 1]:
            text = tr("These replicate weights of “{table}” share a number: {fields}. Rename or remove one set.")
            raise InputError(text.format(table=table.name, fields=some_of(twice)))
        return list(found)

    def _require_right_unit(self, table: Table, fields: list[str], values: np.ndarray, weight: np.ndarray) -> None:
        """A row's replicate weights average near its weight, and its factors near 1."""
        mean, used = values.mean(axis=0), weight > 0
        as_weights, as_factors = (np.abs(mean[used] / unit - 1).mean() for unit in (weight[used], 1))
        named = {"table": table.name, "first": fields[0], "last": fields[-1]}
        if not self.factors and as_weights > max(2 * as_factors, 0.02) and as_factors < 0.5:
            text = tr("“{first}” to “{last}” of “{table}” average near 1, so they are factors and not weights.")
            raise InputError(text.format(**named) + f" {switch('REPLICATE_FACTORS')}.")
        if self.factors and as_factors > max(2 * as_weights, 0.02) and as_weights < 0.5:
            text = tr("“{first}” to “{last}” of “{table}” average near the weight, so they are not factors.")
            raise InputError(text.format(**named) + f" {switch('REPLICATE_FACTORS', on=False)}.")
        times = (mean @ weight if self.factors else mean.sum()) / weight.sum()
        if not USUAL_TOTAL[0] < times < USUAL_TOTAL[1]:
            text = tr(
                "“{first}” to “{last}” of “{table}” give {times:.3g} times the total of the survey weight, so they are "
                "not its replicates. Choose the weight that they belong to, in the same unit."
            )
            raise InputError(text.format(**named, times=times))

    def _doubt_scale(self, table: Table, replicates: Replicates, notes: Notes) -> None:
        spread = replicates.spread
        if not spread > 0:
            text = tr("The replicate weights of “{table}” all equal the weight, so they show no error. Check {name}.")
            raise InputError(text.format(table=table.name, name=parameter("REPLICATE_PREFIX")))
        if not USUAL_SPREAD[0] < spread < USUAL_SPREAD[1]:
            text = tr(
                "The replicate weights do not vary as this method expects: {type}. Errors may be {times:.2g} times "
                "their true size. Check {name}, {rho} and {scales} against the survey's documentation. If they are "
                "right, as where much of the population was sampled, set {confirmed}."
            )
            names = {"name": "REPLICATE_TYPE", "rho": "FAY_RHO", "scales": "REPLICATE_SCALES", "confirmed": "CONFIRMED"}
            named = {key: parameter(name) for key, name in names.items()}
            notes.doubt(REPLICATE_SCALE, text.format(type=self.type.label, times=np.sqrt(spread), **named))


def _parse_scales(text: str) -> tuple[float, ...]:
    """Such as "0.5", "7/8" or "0.5;0.5;0.75". A comma separates them only where decimals have a point."""
    items = re.split(r"[;,\s]+" if re.search(r"[./]", text) else r"[;\s]+", text.strip())
    try:
        scales = tuple(float(Fraction(item.replace(",", "."))) for item in items if item)
    except (ValueError, ZeroDivisionError, OverflowError):
        scales = (-1.0,)
    if scales and (min(scales) < 0 or max(scales) == 0):
        message = tr("{name} can't be {value}. Give positive numbers, with semicolons between: 0.875, or 0.5;0.75.")
        raise InputError(message.format(name=parameter("REPLICATE_SCALES"), value=some_of([text])))
    return scales


def _require_filled(table: Table, fields: list[str], values: np.ndarray, weight: np.ndarray) -> None:
    values[:, weight == 0] = 0  # such rows count towards nothing, and are often left empty
    empty = np.isnan(values)
    if empty.any():
        text = tr(
            "Replicate weights of “{table}” are empty: {fields}, in rows {rows}. "
            "Fill them in. If an empty value means that the row is left out of that replicate, write 0."
        )
        named = some_of(np.array(fields)[empty.any(axis=1)])
        raise InputError(
            text.format(table=table.name, fields=named, rows=some_of(table.row_numbers[empty.any(axis=0)]))
        )


def _doubt_other_run(table: Table, fields: list[str], weight_field: str | None, notes: Notes) -> None:
    """A calibrated weight with the replicates of the weight before, say."""
    own = list(Numbered.of(weight_field).among([*table.frame.columns, *table.unread])) if weight_field else []
    if len(own) >= len(fields) and not set(own) & set(fields):
        text = tr("“{weight}” seems to have replicate weights of its own, “{first}” to “{last}”. Check {name}.")
        text = text.format(weight=weight_field, first=own[0], last=own[-1], name=parameter("REPLICATE_PREFIX"))
        notes.doubt(OTHER_REPLICATES, text)
