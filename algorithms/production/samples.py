"""Each indicator's rows, ready for the guided choice. Files are read, and clusters placed, once for them all."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd

from ..assessment.guided import GuidedChoice
from ..estimation.estimator import named
from ..estimation.inputs import Inputs, Role
from ..estimation.surveys import PLACED_AREA, RESIDENCE_FIELDS, PlacedClusters
from ..messages import InputError, Notes, some_of, tr
from ..naming import needs
from ..population.cells import BAND, URBAN
from ..survey.dhs import catalogue
from ..survey.dhs.cases import Blanks, counted_rows, values_of_cases
from ..survey.dhs.evaluation import variables_of
from ..survey.dhs.programme import Programme
from ..survey.dhs.recode import Recode, fields_of
from ..survey.dhs.special_codes import SpecialCodes
from ..survey.dhs.syntax import parse
from ..survey.direct import DirectEstimator
from ..tables.files.labels import TITLE_FIELD
from ..tables.keys import find_keys
from ..tables.numbered import spelt_out
from ..tables.table import Table, find_field, require_field
from ..tables.times import ROUND
from ..tables.valuelist import ValueList
from ..work import SILENT, Progress
from .plan import Plan, blanks_of, require_readable
from .recodes import REGION, cluster_in, completed, programme_of, recode_rows, variable_in
from .sheet import IndicatorSheet, SheetRow
from .surveyfile import SurveyFile

Columns = dict[str, pd.Series]
_NOTICED = (*RESIDENCE_FIELDS, ROUND)  # fields that the estimators look at unasked


@dataclass(frozen=True, eq=False)
class IndicatorSample:
    """The outcome is the column of the indicator's name. Other columns may be shared with other samples."""

    choice: GuidedChoice
    columns: Columns
    header: Table  # without rows: the name and labels
    label: str | None
    area_names: Mapping[str, str]
    files: tuple[Path, ...]  # other than the survey itself

    @property
    def table(self) -> Table:
        return replace(self.header, frame=pd.DataFrame(self.columns, copy=False))

    @property
    def direct(self) -> DirectEstimator:
        return replace(self.choice.survey, area=self.choice.survey.area or PLACED_AREA)


class Sampler:
    def __init__(self, plan: Plan, sheet: IndicatorSheet, data: Inputs, shared: Notes, progress: Progress) -> None:
        """What concerns every indicator goes to the ``shared`` notes."""
        self._plan, self._data, self._shared, self._progress = plan, data, shared, progress
        self._survey = SurveyFile.of_source(data.source(Role.SURVEY), data.notes)
        homes = [sheet.path, *data.files.get(Role.SURVEY, ())[:1]]
        self._folders = [path.parent for path in homes if path] or [Path()]
        self._files: dict[Path, SurveyFile] = {}
        # By the id of a column of clusters, which holding it keeps in use: its rows' areas, and what was noticed.
        self._placed: dict[int, tuple[pd.Series, pd.Series, Notes]] = {}
        self._area = plan.choice.survey.area
        if self._area is None and data.has(Role.CLUSTERS):
            self._clusters  # noqa: B018 (a fault in the points is no single indicator's)
        elif self._area is None and programme_of(self._survey):
            self._area = REGION
        elif self._area is None:
            raise InputError(tr("Choose the survey's field of areas, or else the cluster points and their id."))
        elif data.has(Role.CLUSTERS):
            shared.info(tr("The survey names its areas, so the cluster points are not used."))
        self._read_ahead([row for row in sheet.rows if not row.file])

    @cached_property
    def _clusters(self) -> PlacedClusters:
        if self._data.areas is None:
            raise needs("CLUSTERS", "AREAS")
        return PlacedClusters.of(
            replace(self._data, notes=self._shared), self._plan.choice.max_distance, self._progress
        )

    def _read_ahead(self, rows: Iterable[SheetRow]) -> None:
        """In one pass, since a large layer takes seconds for each."""
        survey, own = self._survey, self._survey.fields
        shared = _fields_read(self._plan.choice.survey, own)
        wanted = [
            require_field(name, own, survey.name) for name in shared if name != REGION or not programme_of(survey)
        ]
        for row in rows:
            wanted += filter(None, (find_field(name, own) for name in named(row.field, row.trials, *_NOTICED)))
            for rule in named(row.rule, row.among):
                with suppress(InputError):  # it is that indicator's failure, later
                    wanted += fields_of(variables_of(parse(rule)), own)
        survey.columns(wanted)

    def paths_of(self, row: SheetRow) -> tuple[Path, ...]:
        """Its files are looked for beside the sheet, and then beside the survey."""
        paths = []
        for name in filter(None, (each.strip(' "') for each in (row.file or "").split(";"))):
            places = [folder / spelt for folder in self._folders for spelt in (name, name.replace("\\", "/"))]
            if not (found := next(filter(_is_file, places), None)):
                message = tr("There is no file “{file}” beside the sheet or the survey. Check its path.")
                raise InputError(message.format(file=name))
            paths.append(found.resolve())
        return tuple(paths)

    def sample_for(self, row: SheetRow, notes: Notes) -> IndicatorSample:
        require_readable(row)
        choice, paths = self._plan.choice_for(row, self._data.areas, notes), self.paths_of(row)
        files = [self._opened(path) for path in paths] or [self._survey]
        wanted = replace(choice.survey, area=self._area)
        missing = row.missing or self._plan.choice.survey.coding.missing
        programme = programme_of(files[0], row.id)
        if len(files) > 1 and (row.field or programme is None):
            raise InputError(tr("A field comes from one file. Name only that one."))
        if programme is None:
            rows = _of_table(files[0], row, wanted, missing, notes)
        else:
            wanted = replace(wanted, urban=wanted.urban or (choice.urban_share and URBAN))
            rows = _of_recode(completed(files, self._survey, row, programme), programme, row, wanted, missing, notes)
        self._find_areas(rows, notes)
        names = self._name_areas(rows)
        return IndicatorSample(replace(choice, survey=rows.direct), *rows.with_outcome(row), rows.label, names, paths)

    def _opened(self, path: Path) -> SurveyFile:
        if path not in self._files:
            self._files[path] = SurveyFile.of_path(path, self._data.notes, self._progress)
        return self._files[path]

    def _find_areas(self, rows: "_Rows", notes: Notes) -> None:
        area = rows.direct.area
        if area is None:
            if rows.cluster is None:
                raise needs("CLUSTERS", "CLUSTER")
            clusters = rows.columns[require_field(rows.cluster, list(rows.columns), rows.file.name)]
            if id(clusters) not in self._placed:
                found = Notes()
                ids = self._clusters.areas_of(rows.table, rows.cluster, found)
                self._placed[id(clusters)] = clusters, pd.Series(ids, dtype=object), found
            _, rows.columns[PLACED_AREA], found = self._placed[id(clusters)]
            notes.extend(found)
            rows.made_from[PLACED_AREA] = rows.cluster
        elif not rows.table.has(area):
            rows.columns[area], rows.meanings[area] = self._area_by_cluster(rows, notes)

    def _area_by_cluster(self, rows: "_Rows", notes: Notes) -> tuple[pd.Series, Mapping[float, str]]:
        """For a further file that names no areas."""
        area, file = str(self._area), rows.file
        own = self._plan.choice.survey.design.cluster or cluster_in(self._survey)
        if rows.cluster is None or own is None or not find_field(area, self._survey.fields):
            require_field(area, file.fields, file.name)
        survey = self._survey.read([area, str(own)])
        pairs = pd.DataFrame({"cluster": survey.keys(str(own)), "area": survey.keys(area)}).dropna().drop_duplicates()
        if (split := pairs["cluster"].duplicated()).any():
            message = tr(
                "“{file}” has no field “{field}”, and these clusters are in several areas: {clusters}. Add it."
            )
            raise InputError(message.format(file=file.name, field=area, clusters=some_of(pairs["cluster"][split])))
        text = tr("“{file}” has no field “{field}”, so each row got the area of its cluster in “{survey}”.")
        notes.info(text.format(file=file.name, field=area, survey=survey.name))
        places = find_keys(rows.table.keys(str(rows.cluster)), list(pairs["cluster"]))[0]
        ids = np.append(pairs["area"].to_numpy(object), [None])[places]
        return pd.Series(ids, dtype=object), survey.labels_of(area)

    def _name_areas(self, rows: "_Rows") -> dict[str, str]:
        """The names that the file gives its areas' codes. In a recode, they are the ids if the areas go by them."""
        area, areas, table = rows.direct.area, self._data.areas, rows.table
        name_of = {f"{code:.15g}": label for code, label in table.labels_of(area).items()} if area else {}
        if area is None or not programme_of(rows.file):
            return name_of
        codes = table.keys(area, keep_na=True)
        name_of = self._as_in_survey(name_of)
        words = np.array([name_of.get(code, code) for code in codes], dtype=object)
        if areas is None:
            by_words = self._area == REGION
        else:
            by_words = bool((find_keys(words, areas.ids)[0] >= 0).sum() > (find_keys(codes, areas.ids)[0] >= 0).sum())
        # Each recode spells its variables in its own way, and the fits must agree on their field of areas.
        del rows.columns[str(table.column(area).name)]
        rows.columns[str(self._area)] = pd.Series(words if by_words else codes, dtype=object)
        rows.direct = replace(rows.direct, area=self._area)
        return {} if by_words else name_of

    def _as_in_survey(self, name_of: dict[str, str]) -> dict[str, str]:
        """One recode may write "Region 1" and another "region 1"."""
        programme = programme_of(self._survey)
        field = variable_in(self._survey, self._area) or (programme and variable_in(self._survey, programme.region))
        known = self._survey.read([field]).labels_of(field).values() if field else ()
        spelt = {name.casefold(): name for name in known}
        return {code: spelt.get(name.casefold(), name) for code, name in name_of.items()}


@dataclass(eq=False)
class _Rows:
    """A sample in the making. ``cluster`` is the field by which its rows are placed."""

    file: SurveyFile
    columns: Columns
    direct: DirectEstimator
    cluster: str | None
    outcome: pd.Series
    label: str | None
    meanings: dict[str, Mapping[float, str]] = field(default_factory=dict)
    made_from: dict[str, str] = field(default_factory=dict)

    @property
    def table(self) -> Table:
        own = {name: self.file.value_labels.get(find_field(name, self.file.fields) or "", {}) for name in self.columns}
        frame = pd.DataFrame(self.columns, copy=False)
        return Table(frame, self.file.name, made_from=self.made_from, value_labels=own | self.meanings)

    def with_outcome(self, row: SheetRow) -> tuple[Columns, Table]:
        """The columns that are read, with the outcome under the indicator's name; and a table's header for them."""
        table, direct = self.table, replace(self.direct, outcomes=(), area=self.direct.area or PLACED_AREA)
        used = [require_field(name, list(self.columns), table.name) for name in _fields_read(direct, self.columns)]
        if (clash := find_field(row.name, used)) and self.columns[clash] is not self.outcome:
            message = tr("The survey's design has a field called “{name}” too. Give the indicator another name.")
            raise InputError(message.format(name=row.name))
        used += [name for name in self.columns if name.casefold() in _NOTICED and self.columns[name].notna().any()]
        columns = {name: self.columns[name] for name in used if name.casefold() != row.name.casefold()}
        meanings = {name: table.labels_of(name) for name in columns}
        if row.field:
            meanings[row.name] = self.file.read([row.field]).labels_of(row.field)
        header = Table(
            pd.DataFrame(),
            table.name,
            made_from={**self.made_from, row.name: row.field or row.name},
            value_labels=meanings,
            unread=tuple(name for name in self.file.fields if name not in columns),
        )
        return {**columns, row.name: self.outcome}, header


def _fields_read(direct: DirectEstimator, fields: Iterable[str]) -> list[str]:
    return spelt_out(direct.fields()[Role.SURVEY], fields)


def _of_table(file: SurveyFile, row: SheetRow, wanted: DirectEstimator, missing: str | None, notes: Notes) -> _Rows:
    names = _fields_read(replace(wanted, outcomes=(), area=None), file.fields)
    present = (find_field(name, file.fields) for name in named(wanted.area, *_NOTICED))
    columns = file.columns([*names, *filter(None, present)])
    return _Rows(file, columns, wanted, wanted.design.cluster, *_outcome(file, row, missing, notes))


def _of_recode(
    files: Sequence[SurveyFile],
    programme: Programme,
    row: SheetRow,
    wanted: DirectEstimator,
    missing: str | None,
    notes: Notes,
) -> _Rows:
    rows, wanted = recode_rows(files, programme, row, wanted, missing, notes)
    if row.field:
        outcome, label = _outcome(files[0], row, missing, notes)
        outcome = outcome[rows.index]
    else:
        outcome, label = rows.pop("value"), rows[TITLE_FIELD].iloc[0].removesuffix(", by age band")
    if BAND in rows:
        wanted = replace(
            wanted, trials="trials", groups=(BAND,) if rows[BAND].nunique() > 1 or row.period_years else ()
        )
    columns = {str(name): column.reset_index(drop=True) for name, column in rows.items()}
    cluster = programme.cluster if programme.cluster in columns else "cluster"
    return _Rows(files[0], columns, wanted, cluster, outcome.reset_index(drop=True), label)


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except (OSError, ValueError):  # a name that no file can have
        return False


def _outcome(file: SurveyFile, row: SheetRow, missing: str | None, notes: Notes) -> tuple[pd.Series, str | None]:
    """A field or a rule's value in every row, and its label. Rows that don't count stay, without a value."""
    own, column = next(iter(file.columns([row.field]).items())) if row.field else ("", None)
    if column is not None and not row.among:
        return column, file.labels.get(own)
    programme = programme_of(file)
    terms = catalogue.terms(None, programme=programme.name) if programme else {}
    cases, rule = parse(row.among or "1", terms), parse(row.rule or "1")
    variables = [*variables_of(cases), *variables_of(rule)]
    listed = ValueList.parse(missing)
    recode = Recode.read(file, variables, [], notes, SILENT, missing=listed)
    for variable in variables:
        if not (variable.is_optional or fields_of([variable], file.fields)):
            require_field(variable.text, file.fields, file.name)
    recode.require(variables)
    counted = counted_rows(SpecialCodes(recode, cases, False, listed, notes))
    if not counted.any():
        raise InputError(tr("No row of “{file}” meets “{rule}”. Check it.").format(file=file.name, rule=row.among))
    if row.among:
        text = tr("{count} of {rows} rows meet “{rule}”.")
        notes.info(text.format(count=counted.sum(), rows=len(counted), rule=row.among))
    if column is not None:
        return column.where(counted), file.labels.get(own)
    # Only DHS counts a blank as a no. Elsewhere that would pass for a lower share.
    codes = SpecialCodes(recode, rule, False, listed, notes)
    return pd.Series(values_of_cases(counted, codes, blanks_of(row, Blanks.LEAVE_OUT), notes)), None
