"""A DHS recode file: which kind it is, its variables as numbers, and its design."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from ...messages import InputError, Notes, some_of, tr
from ...tables.files.base import TableFile
from ...tables.table import Table
from ...tables.valuelist import ValueList
from ...work import Progress
from .syntax import Variable
from .texts import holds_text

HIV = "IR+MR+AR"
_DHS_WEIGHTS = ("v005", "hv005", "mv005", "d005", "hiv05")
_PREFIXES = {"IR": "v", "KR": "v", "NR": "v", "MR": "mv", "HR": "hv", "PR": "hv", HIV: "v"}
_PERSON = ("v001", "v002", "v003")


def recode_name(kind: str) -> str:
    return {
        "IR": tr("the women's file (IR)"),
        "MR": tr("the men's file (MR)"),
        "KR": tr("the children's file (KR)"),
        "BR": tr("the births file (BR)"),
        "NR": tr("the pregnancies file (NR)"),
        "HR": tr("the household file (HR)"),
        "PR": tr("the household members' file (PR)"),
        "AR": tr("the HIV test file (AR)"),
    }.get(kind, tr("not a DHS recode file"))


def kind_of(file: TableFile) -> str:
    """Told by what a row is. Births and children have the same variables, so both are "KR"."""
    names = {name.lower() for name in file.fields}
    if "hivclust" in names:
        return "AR"
    if "mv005" in names or "mv001" in names:
        return "MR"
    if "v005" in names:
        return "KR" if names & {"b3", "bidx", "b5"} else "NR" if names & {"p3", "p19", "pidx", "m80"} else "IR"
    if "hv005" in names:
        return "PR" if names & {"hvidx", "hv102", "hv103", "hv105"} else "HR"
    return ""


@dataclass(frozen=True)
class DesignVariables:
    """Each is found by its DHS name, unless it is given here."""

    cluster: str | None = None
    stratum: str | None = None
    weight: str | None = None
    urban: str | None = None
    region: str | None = None


@dataclass(frozen=True, eq=False)
class Recode:
    """Columns under lower-case names. ``numbers`` are for rules; ``kept`` are as the file holds them."""

    name: str
    kind: str
    row_count: int
    numbers: dict[str, np.ndarray]
    kept: pd.DataFrame
    labels: dict[str, dict[float, str]] = field(default_factory=dict)

    @classmethod
    def read(
        cls,
        file: TableFile,
        variables: Iterable[Variable],
        keep: Iterable[str],
        notes: Notes,
        progress: Progress,
        *,
        men_as_women: bool = False,
        missing: ValueList = ValueList(),  # noqa: B008 (frozen)
    ) -> "Recode":
        """Those of the variables and of ``keep`` that the file has. Men's "mv" names may be read as "v".

        ``missing`` applies to tests on text. The codes of numbers are left to ``SpecialCodes``.
        """
        own = {name.lower(): name for name in file.fields}
        if men_as_women:
            own = {name[1:] if name.startswith("mv") else name: spelt for name, spelt in own.items()}
        variables = list(variables)
        counted = [name for name in own if any(variable.matches(name) for variable in variables)]
        tested = [(each, name) for each in variables if each.word is not None for name in fields_of([each], own)]
        keep = [name for name in dict.fromkeys(keep) if name in own]
        table = file.read([own[name] for name in (*fields_of(variables, own), *keep)], progress=progress)
        numbers = {name: table.numbers(own[name], notes) for name in counted}
        numbers |= {each.column(name): holds_text(table, own[name], each, missing, notes) for each, name in tested}
        kept = pd.DataFrame({name: table.frame[own[name]] for name in keep}, index=table.frame.index)
        labels = {name: file.value_labels.get(own[name], {}) for name in (*counted, *keep)}
        return cls(file.name, kind_of(file), len(table), numbers, kept, labels)

    def has_values(self, variable: Variable) -> bool:
        return any(variable.matches(name) and not np.isnan(column).all() for name, column in self.numbers.items())

    def require(self, variables: Iterable[Variable]) -> None:
        """A variable that is blank throughout was not asked, and must not pass for 0%."""
        lacking = [each.text for each in variables if not each.is_optional and not self.has_values(each)]
        if lacking:
            message = tr(
                "“{file}” lacks {variables}, or has only blanks there, so this survey may not have asked it. "
                "Choose another indicator, or edit the rule."
            )
            raise InputError(message.format(file=self.name, variables=some_of(lacking)))


def fields_of(variables: Iterable[Variable], fields: Iterable[str]) -> list[str]:
    """The fields that are read for these variables, as numbers or as text."""
    plain = [replace(variable, word=None) for variable in variables]
    return [name for name in fields if any(variable.matches(name.lower()) for variable in plain)]


def design_names(kind: str, chosen: DesignVariables, weight: str) -> list[str]:
    """All that ``read_design`` may look at."""
    standard = (
        [f"{_PREFIXES[kind]}{number:03}" for number in (1, 2, 3, 5, 20, 21, 22, 23, 24, 25)]
        if kind in _PREFIXES
        else []
    )
    return [name.lower() for name in (*vars(chosen).values(), weight, *standard) if name]


def read_design(recode: Recode, chosen: DesignVariables, own_weight: str, notes: Notes) -> pd.DataFrame:
    """The fields cluster, stratum, weight, urban and region; those that can't be found are left empty."""
    kept, prefix = recode.kept, _PREFIXES.get(recode.kind, "?")
    filled = [name for name in kept if kept[name].notna().any()]
    given = {role: name.lower() for role, name in vars(chosen).items() if name}
    if own_weight and "weight" not in given:
        given["weight"] = own_weight
    if absent := [name for name in given.values() if name not in filled]:
        message = tr("“{file}” lacks {variables}, or has only blanks there. Check the variables of the design.")
        raise InputError(message.format(file=recode.name, variables=some_of(absent)))
    usual = {"cluster": "001", "weight": "005", "urban": "025", "region": "024"}
    names = {role: prefix + number for role, number in usual.items() if prefix + number in filled} | given
    if "cluster" not in names:
        raise InputError(
            tr("“{file}” is not a DHS recode file. Name the variable of its clusters.").format(file=recode.name)
        )

    design = pd.DataFrame({role: kept.get(names.get(role)) for role in vars(chosen)}, index=kept.index)
    if "stratum" not in names:
        design["stratum"], names["stratum"] = _strata(kept[filled], prefix, design["cluster"], notes)
    own = Table(kept, recode.name)
    scale = 1e6 if names.get("weight") in _DHS_WEIGHTS else 1
    design["weight"] = own.non_negative(names["weight"], notes) / scale if "weight" in names else 1.0
    if "urban" in names:
        design["urban"] = own.urban(names["urban"])
    if labels := recode.labels.get(names.get("region", "")):
        design["region"] = [
            labels.get(code, key) for code, key in zip(design["region"], own.keys(names["region"]), strict=True)
        ]
    unit = prefix + "021"
    if "cluster" not in given and unit in filled and (kept.groupby(unit)[names["cluster"]].nunique() > 1).any():
        design["psu"] = kept[unit]
        text = tr("Some sampling units ({unit}) hold several clusters. Estimate with “psu”, and place with “cluster”.")
        notes.warn(text.format(unit=unit))
    text = tr("Design: cluster {cluster}, stratum {stratum}, weight {weight}, urban {urban}, region {region}.")
    notes.info(text.format(**{role: names.get(role) or "–" for role in vars(chosen)}))
    return design


def _strata(kept: pd.DataFrame, prefix: str, cluster: pd.Series, notes: Notes) -> tuple[pd.Series | None, str]:
    """The strata for sampling errors, unless they leave a cluster alone where those of the design do not."""
    candidates = {name: kept[name] for name in (prefix + "022", prefix + "023") if name in kept}
    if {prefix + "024", prefix + "025"} <= set(kept) and not candidates:
        return kept.groupby([prefix + "024", prefix + "025"]).ngroup() + 1, f"{prefix}024 × {prefix}025"
    sound = [name for name, strata in candidates.items() if cluster.groupby(strata).nunique().min() > 1]
    # Some surveys fill the design's strata with one value.
    name = next((name for name in sound if candidates[name].nunique() > 1), next(iter(candidates), ""))
    if candidates and name != next(iter(candidates)):
        text = tr("{first} has a stratum with one cluster, or only one stratum, so {name} gives the strata.")
        notes.info(text.format(first=next(iter(candidates)), name=name))
    return candidates.get(name), name


def read_hiv_tests(
    files: Sequence[TableFile], variables: Sequence[Variable], keep: Sequence[str], notes: Notes, progress: Progress
) -> Recode:
    """Women and men in one table, under the women's variable names, each with their test."""
    person, tested = list(map(Variable, _PERSON)), list(map(Variable, ("hivclust", "hivnumb", "hivline")))
    read = {
        kind_of(file): Recode.read(file, [*variables, *person, *tested], keep, notes, progress, men_as_women=True)
        for file in files
    }
    tests = read.pop("AR")
    tests.require(tested)
    for people in read.values():
        people.require(person)
    numbers = pd.concat([pd.DataFrame(people.numbers) for people in read.values()], ignore_index=True)
    kept = pd.concat([people.kept for people in read.values()], ignore_index=True)
    known = pd.MultiIndex.from_arrays([tests.numbers[variable.text] for variable in tested])
    if not known.is_unique:
        raise InputError(tr("“{file}” holds some people twice. Download it again.").format(file=tests.name))
    test = known.get_indexer(pd.MultiIndex.from_frame(numbers[list(_PERSON)]))
    text = tr("{count} of {people} people who were interviewed have a row among the {tests} tests.")
    notes.info(text.format(count=(test >= 0).sum(), people=len(test), tests=tests.row_count))
    columns = {name: column.to_numpy() for name, column in numbers.items()}
    columns |= {name: np.append(column, np.nan)[test] for name, column in tests.numbers.items()}
    kept = kept.join(tests.kept.reindex(test).set_axis(kept.index))
    labels = {name: meanings for each in (tests, *reversed(read.values())) for name, meanings in each.labels.items()}
    return Recode(tests.name, HIV, len(kept), columns, kept, labels)
