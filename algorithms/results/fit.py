"""The one result type that every estimator returns."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import wraps
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np
import pandas as pd

from ... import __version__
from ..links import Link
from ..messages import InputError, Note, some_of, tr
from ..naming import parameter
from ..tables.areas import named_areas
from ..tables.keys import find_keys
from ..tables.remarks import in_words
from ..tables.table import Table
from ..tables.times import TIME, one_of_times, time_key
from ..work import DEFAULT_SEED
from .findings import DiagnosticsView, Findings, read_findings, view_of
from .parameters import ParameterRole, with_role
from .provenance import Provenance
from .quality import QualityRules
from .storeddraws import StoredDraws

DEFAULT_LEVEL = 0.95
DEFAULT_DRAWS = 4000

# Columns of Fit.rows that every fit has. What an estimator leaves out is unknown.
STORED_FIELDS = ("estimate", "median", "se", "lower", "upper", "n_obs", "n_clusters", "direct", "direct_se")
NOTE_CODES = "sae_note"
# In a direct fit's diagnostics: by row number, its covariance with the other bands, or times, of its area and group.
COVARIANCES = {"band": "band_covariance", TIME: "time_covariance"}
SHARED_SAMPLES = "times_share_samples"  # there too, and still true when a step has outdated the covariances


class Uncertainty(Enum):
    """Where a fit's draws come from. Draws always mean "plausible true values"."""

    POSTERIOR = "posterior"
    BOOTSTRAP = "bootstrap"  # the estimate less each replicate's error
    INDEPENDENT = "independent"  # from standard errors alone, so blind to correlation between areas
    NONE = "none"


class Better(Enum):
    HIGHER = "higher"
    LOWER = "lower"


@dataclass(frozen=True)
class Indicator:
    """What is estimated. The link gives its range: logit for a share, log for what must be positive."""

    name: str
    link: Link
    is_mean: bool = True  # of people, so that it can be averaged over areas; a Gini or a quantile is not
    label: str | None = None
    unit: str | None = None
    better: Better | None = None
    target: float | None = None
    breaks: tuple[float, ...] = ()  # the user's class limits for its maps
    in_points: bool = False  # a difference of shares, which is shown in percentage points
    is_headcount: bool = True  # if a share, then of people, who can be counted; a poverty gap is not
    parts: tuple[str, ...] = ()  # the categories of one outcome that it adds up; a category has only itself
    among: tuple[str, ...] = ()  # those of its denominator, if it is a ratio

    @classmethod
    def of(cls, table: Table, field: str, link: Link) -> "Indicator":
        """An outcome field, under the label that its file gives it."""
        return cls(field, link, label=(table.labels or {}).get(str(table.column(field).name)))

    def title(self, subgroup: str | None = None, time: float | None = None) -> str:
        """What to call it. That is nothing for an unlabelled "estimate", the name of a table's only indicator."""
        words = self.label or self.name, subgroup, None if time is None else time_key(time)
        return ", ".join(word for word in words if word and word != "estimate")

    @property
    def is_share(self) -> bool:
        return self.link is Link.LOGIT

    @property
    def is_share_of_cases(self) -> bool:
        """As a poverty rate is. A poverty gap and a Gini lie between 0 and 1 too, but are not."""
        return self.is_share and self.is_mean and self.is_headcount


class DimensionKind(Enum):
    GROUP = "group"  # such as sex: the groups share out an area's people, and a row takes them together
    AGE_BAND = "age_band"  # of a rate whose people by band are unknown: “Combine age bands” makes one rate of them
    TIME = "time"  # the same people again, so no row takes the times together
    ROUND = "round"  # the surveys that report on one time: a row pools them, but they do not share out its people


@dataclass(frozen=True)
class Dimension:
    """A column of a fit's rows that splits each area's estimate."""

    name: str
    kind: DimensionKind = DimensionKind.GROUP
    projected: tuple[float, ...] = ()  # the times at which no area has data

    @classmethod
    def of_time(cls, projected: Iterable[float] = ()) -> "Dimension":
        """Its column holds each row's ``time_key``, and is never empty."""
        return cls(TIME, DimensionKind.TIME, tuple(map(float, projected)))


FitClass = TypeVar("FitClass", bound=type)


def _taking_draws(cls: FitClass) -> FitClass:
    """Lets ``draws=`` stand for ``stored_draws=``. Were it a field, every ``replace`` would unpack all the draws."""
    init = vars(cls)["__init__"]

    @wraps(init)
    def with_draws(self: Any, *values: Any, **fields: Any) -> None:
        if "draws" in fields:
            fields["stored_draws"] = fields.pop("draws")
        init(self, *values, **fields)

    setattr(cls, "__init__", with_draws)  # noqa: B010, since type checkers refuse the assignment
    return cls


@_taking_draws
@dataclass(frozen=True, eq=False)
class Fit:
    """Estimates with their doubt and their history. It holds figures by area, but no survey row or cluster's location.

    ``rows`` has a row per area, indicator and group, with these columns:

    - ``area_id`` and ``indicator``, as text. Each indicator has a row for every area, all groups together.
    - each of ``group_fields``, as text; empty where the row takes that field's groups together. Each is a
      ``GROUP``, unless ``dimensions`` says otherwise. A time is one of them, and is never empty.
    - ``STORED_FIELDS``, NaN where unknown, and ``note``, a text that may be empty. Give its remarks ``coded``:
      the fit puts them into words, and keeps the codes in the column ``NOTE_CODES``.
    - optionally ``population`` (people in that area and group), ``pop_share`` (their share of the area),
      ``sum_w`` (their survey weight), and the estimator's own numbers, named in ten characters at most.

    ``draws`` has a row per joint draw and a column per row of ``rows``. A fit may be made with them, and scripts read
    them. Steps read only the rows that they need from ``stored_draws``, since all may not fit in memory.

    ``parameters`` has a row per model parameter, with its name in ``parameter`` and its ``role``.
    ``settings`` and ``diagnostics`` are plain JSON.
    The convergence and validation among the diagnostics become ``findings``, by indicator, which is what code reads.
    """

    method: str  # the id of the tool that estimates this way, such as "fayherriot"
    area_field: str
    indicators: tuple[Indicator, ...]
    rows: pd.DataFrame
    uncertainty: Uncertainty
    stored_draws: StoredDraws | None = None
    group_fields: tuple[str, ...] = ()
    is_direct: bool = False  # design-based, so that rules on case counts apply
    level: float = DEFAULT_LEVEL
    seed: int = DEFAULT_SEED
    rules: QualityRules = field(default_factory=QualityRules)
    parameters: pd.DataFrame = field(default_factory=pd.DataFrame)
    diagnostics: Mapping[str, Any] = field(default_factory=dict)
    settings: Mapping[str, Any] = field(default_factory=dict)
    notes: tuple[Note, ...] = ()
    made_with: str = __version__  # of SmallArea; each later step records its own
    dimensions: tuple[Dimension, ...] = ()
    findings: Mapping[str, Findings] = field(default_factory=dict)
    area_names: Mapping[str, str] = field(default_factory=dict)  # by id
    min_cases: int = 0  # rows with fewer respondents hold no figure of their own sample
    specification: Mapping[str, Any] | None = None  # of its estimator, as JSON
    provenance: Provenance | None = None

    if TYPE_CHECKING:
        draws: np.ndarray | None = None
    else:

        @property
        def draws(self):
            return None if self.stored_draws is None else self.stored_draws.array

    def __post_init__(self) -> None:
        stored: Any = self.stored_draws
        rows = self.rows.reset_index(drop=True)
        rows = rows.assign(**{name: np.nan for name in STORED_FIELDS if name not in rows})
        given, findings = {each.name: each for each in self.dimensions}, self._all_findings()
        completed = {
            "rows": _with_coded_notes(rows),
            "stored_draws": StoredDraws(stored) if isinstance(stored, np.ndarray) else stored,
            "dimensions": tuple(given.get(name, Dimension(name)) for name in self.group_fields),
            "findings": findings,
            "diagnostics": view_of(findings, self.diagnostics),
        }
        for name, value in completed.items():
            object.__setattr__(self, name, value)
        if stored is not None and stored.shape[1:] != (len(rows),):
            raise ValueError(f"{len(rows)} rows, but draws of shape {stored.shape}")

    def _all_findings(self) -> dict[str, Findings]:
        """A doubt that names none of the indicators is about them all."""
        names = [indicator.name for indicator in self.indicators]
        reported = {} if isinstance(self.diagnostics, DiagnosticsView) else dict(self.diagnostics)
        for variance in with_role(self.parameters, ParameterRole.AREA_VARIANCE).get("estimate", ()):
            reported["sigma2_u"] = variance
        doubts = [note for note in self.notes if note.doubt and not note.confirmed]
        return {
            name: replace(
                found,
                doubts=tuple(note for note in doubts if note.indicator not in set(names) - {name}),
                summary=None if found.summary is None or self.is_derived(name) else found.summary,
            )
            for name, found in read_findings(reported, names, self.findings).items()
            if name in names
        }

    def about(self, indicator: str | None = None) -> Findings:
        """What was found about the indicator of this name, or the first."""
        return self.findings[self.indicator(indicator).name]

    def fields_of(self, *kinds: DimensionKind) -> list[str]:
        return [dimension.name for dimension in self.dimensions if dimension.kind in kinds]

    @property
    def time_field(self) -> str | None:
        return next(iter(self.fields_of(DimensionKind.TIME)), None)

    @property
    def row_times(self) -> np.ndarray:
        """Each row's time as a number; NaN if the fit has no time."""
        return self.rows[self.time_field].to_numpy(float) if self.time_field else np.full(len(self.rows), np.nan)

    @property
    def times(self) -> tuple[float, ...]:
        """Rising; none if the fit has no time."""
        return tuple(sorted(map(float, self.rows[self.time_field].unique()))) if self.time_field else ()

    @property
    def times_with_data(self) -> tuple[float, ...]:
        projected = {time_key(time) for dimension in self.dimensions for time in dimension.projected}
        return tuple(time for time in self.times if time_key(time) not in projected)

    @property
    def times_to_show(self) -> tuple[float, ...]:
        """Those with data, less any at which no area has an estimate, as when a survey did not ask the question."""
        estimated = set(np.unique(self.row_times[self.rows["estimate"].notna().to_numpy()])) if self.time_field else ()
        return tuple(time for time in self.times_with_data if time in estimated) or self.times

    def time(self, chosen: float | str | None = None, name: str = "AT_TIME") -> float | None:
        """The time that the parameter ``name`` chose, or the last with data. None if the fit has no time."""
        if chosen is None:
            return max(self.times_to_show, default=None)
        if not self.time_field:
            message = tr("The fit has one time only, so {parameter} can't be {value}. Leave it empty.")
            raise InputError(message.format(parameter=parameter(name), value=chosen))
        return one_of_times(chosen, self.times, name)

    @property
    def area_ids(self) -> tuple[str, ...]:
        return tuple(self.rows["area_id"].unique())

    @property
    def is_contrast(self) -> bool:
        """Its rows bring their own ``quality``, and the two sides as ``first_est`` and ``second_est``."""
        return self.method in ("contrast", "change")

    @property
    def is_change(self) -> bool:
        """A contrast of two times, whose first side is the later."""
        return self.method == "change"

    def names(self, rows: np.ndarray) -> str:
        """The areas of these rows, for a message."""
        return named_areas(self.rows["area_id"][rows], self.area_names)

    def steps(self, indicator: str | None = None) -> list[Mapping[str, Any]]:
        """What was done after the estimation: to any indicator, or to this one. A benchmark adjusts only one."""
        steps = self.settings.get("steps", [])
        return [step for step in steps if indicator is None or step.get("adjusted") in (None, indicator)]

    def is_benchmarked(self, indicator: str | None = None) -> bool:
        return any(step["tool"] == "benchmark" for step in self.steps(indicator))

    def is_derived(self, indicator: str) -> bool:
        """Aggregated, adjusted or contrasted since it was estimated, so that its model describes other estimates."""
        return self.is_contrast or bool(self.steps(indicator))

    def told_of(self, indicator: str) -> "Fit":
        """For describing one indicator's method: the fit with only the steps that changed it."""
        return replace(self, settings={**self.settings, "steps": self.steps(indicator)})

    def settings_after(self, step: Mapping[str, Any]) -> dict[str, Any]:
        """The settings of a fit that is made from this one by a further step."""
        return {**self.settings, "steps": [*self.steps(), {**step, "made_with": __version__}]}

    def indicator(self, name: str | None = None) -> Indicator:
        """The indicator of this name, or the first."""
        if name is None:
            return self.indicators[0]
        names = [indicator.name for indicator in self.indicators]
        place = find_keys(np.array([name.strip()], dtype=object), names)[0][0]
        if place < 0:
            message = tr("The fit has no indicator “{name}”. Choose one of: {names}.")
            raise InputError(message.format(name=name, names=some_of(names, 25)))
        return self.indicators[place]

    def select(
        self, indicator: str | None = None, subgroup: str | None = None, at_time: float | str | None = None
    ) -> np.ndarray:
        """Positions in ``rows`` of one indicator, group and time: the first, all together, and the last with data.

        A group is named by its values ("female", "female, 15-19") or by fields too ("sex=female").
        """
        chosen = (self.rows["indicator"] == self.indicator(indicator).name).to_numpy(dtype=bool, copy=True)
        wanted = self._read_subgroup(subgroup) if subgroup else {}
        if (time := self.time(at_time)) is not None and self.time_field not in wanted:
            wanted[str(self.time_field)] = time_key(time)
        for name in self.group_fields:
            column = self.rows[name]
            chosen &= (column == wanted[name] if name in wanted else column.isna()).to_numpy(dtype=bool)
        if not chosen.any():
            raise self._no_such_group(str(subgroup))
        return np.flatnonzero(chosen)

    def _read_subgroup(self, subgroup: str) -> dict[str, str]:
        meanings: dict[str, list[tuple[str, str]]] = {}
        for name, value in self._groups():
            words = [{"1": "urban", "0": "rural"}[value]] if name == "urban" and value in ("0", "1") else []
            for spelling in (value, f"{name}={value}", *words):
                meanings.setdefault(_squeezed(spelling), []).append((name, value))
        parts = [subgroup] if _squeezed(subgroup) in meanings else subgroup.replace(";", ",").split(",")
        found = [meanings.get(_squeezed(part), []) for part in parts]
        wanted = dict(pairs[0] for pairs in found if len(pairs) == 1)
        if len(wanted) != len(parts):
            raise self._no_such_group(subgroup)
        return wanted

    def _groups(self) -> list[tuple[str, str]]:
        return [(name, value) for name in self.group_fields for value in self.rows[name].dropna().unique()]

    def _no_such_group(self, subgroup: str) -> InputError:
        if not self.group_fields:
            return InputError(tr("The fit has no groups, so none is “{name}”. Leave it empty.").format(name=subgroup))
        message = tr("“{name}” does not name one group of the fit. Use these, with commas between: {groups}.")
        groups = some_of((f"{name}={value}" for name, value in self._groups()), 25)
        return InputError(message.format(name=subgroup, groups=groups))


def _with_coded_notes(rows: pd.DataFrame) -> pd.DataFrame:
    """A note that was changed since it was put into words stands in for its codes."""
    codes = rows["note"].fillna("").to_numpy(object) if "note" in rows else np.full(len(rows), "", dtype=object)
    if NOTE_CODES in rows:
        codes = np.where(in_words(rows[NOTE_CODES]) == codes, rows[NOTE_CODES].to_numpy(object), codes)
    return rows.assign(**{"note": in_words(codes), NOTE_CODES: codes})


def _squeezed(text: str) -> str:
    return "".join(text.casefold().split())
