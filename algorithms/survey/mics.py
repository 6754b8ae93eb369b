"""The files of UNICEF's Multiple Indicator Cluster Surveys, round 6."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ..messages import InputError, Notes, some_of, tr
from ..tables.files.base import TableFile
from ..tables.table import Table
from ..work import Progress
from .dhs import catalogue, phases
from .dhs.catalogue import FERTILITY, MORTALITY, Definition
from .dhs.programme import Needs, Programme, Reading
from .dhs.recode import DesignVariables, Recode, design_names, read_design
from .dhs.syntax import Variable

# Files repeat each other's variables, so the order matters: births before women, and members before households.
_TOLD_BY = {
    "bh": ("bh4c",),
    "ch": ("uf17", "chweight"),
    "fs": ("fs17", "fsweight"),
    "mn": ("mwm17", "mnweight"),
    "wm": ("wm17", "wmweight"),
    "hl": ("hl1",),
    "hh": ("hh46", "hhweight"),
}
_WEIGHTS = {kind: f"{kind}weight" for kind in _TOLD_BY} | {"bh": "wmweight", "hl": "hhweight"}
# The result of the interview, where 1 is complete. Only round 6 has these names.
_RESULTS = {"hh": "hh46", "wm": "wm17", "ch": "uf17", "mn": "mwm17", "fs": "fs17"}
_DESIGN = ("hh1", "psu", "stratum", "hh6", "hh7")
_WOMAN = [Variable(name) for name in ("hh1", "hh2", "ln")]
_BORN, _DEAD = Variable("bh4c"), 2
_OF_RATES = {
    MORTALITY: [Variable("wdoi"), _BORN, Variable("bh5"), Variable("bh9c")],
    FERTILITY: [Variable("wdoi"), Variable("wdob"), *_WOMAN],
}
_RESIDENCE = re.compile(r"\W*(urba|rura)", re.IGNORECASE)


class Mics(Programme):
    name = catalogue.MICS
    cluster, region = "hh1", "hh7"
    usual_design = re.compile(r"(?:hh|wm|ch|mn|fs)weight|hh1|psu", re.IGNORECASE)

    def kind_of(self, file: TableFile) -> str:
        names = {name.lower() for name in file.fields}
        return next((kind for kind, signs in _TOLD_BY.items() if "hh1" in names and names & set(signs)), "")

    def file_name(self, kind: str) -> str:
        return {
            "hh": tr("the household file (hh)"),
            "hl": tr("the household members' file (hl)"),
            "wm": tr("the women's file (wm)"),
            "mn": tr("the men's file (mn)"),
            "ch": tr("the file of children under five (ch)"),
            "fs": tr("the file of children of 5 to 17 (fs)"),
            "bh": tr("the birth history (bh)"),
        }.get(kind, tr("not a MICS file"))

    def kinds_for(self, definition: Definition, given: Sequence[str]) -> dict[str, str]:
        kinds = {MORTALITY: "bh", FERTILITY: "wm+bh"}.get(definition.rate or "", definition.file)
        return {kind: kind for kind in kinds.split("+") if kind}

    def variables_of_rate(self, rate: str | None) -> list[Variable]:
        return _OF_RATES.get(rate or "", [])

    def phase_of(self, file: TableFile, definition: Definition, notes: Notes, progress: Progress) -> int:
        """Birth histories are alike in every round. Elsewhere, rounds use the same names for other questions."""
        result, names = _RESULTS.get(self.kind_of(file)), {name.lower() for name in file.fields}
        if result and result not in names and definition.description and not definition.rate:
            message = tr(
                "“{file}” lacks {variable}, so it is not a MICS6 file. Other rounds use the same names for other "
                "questions. Write a rule of your own, from this survey's questionnaire."
            )
            raise InputError(message.format(file=file.name, variable=result.upper()))
        return phases.UNKNOWN

    def read(self, files: Sequence[TableFile], needs: Needs, notes: Notes, progress: Progress) -> Reading:
        definition, kind = needs.definition, self.kind_of(files[0])
        if not (kind or needs.design.cluster):
            message = tr("“{file}” is not a MICS file. Name the variables of its clusters and weights.")
            raise InputError(message.format(file=files[0].name))
        weight, result = _WEIGHTS.get(kind, ""), _RESULTS.get(kind, "")
        keep = [*design_names("", needs.design, weight), *_DESIGN, result, definition.size, *needs.keep]
        recode = Recode.read(files[0], needs.variables, keep, notes, progress, missing=needs.missing)
        recode = _completed(recode, result, notes)
        recode.require(needs.variables)
        if definition.rate == MORTALITY:
            recode = _with_deaths(recode, notes)
        elif definition.rate == FERTILITY:
            recode = _with_births(recode, Recode.read(files[1], [*_WOMAN, _BORN], [], notes, progress))
        design = _read_design(recode, needs.design, weight, notes)
        if definition.size:
            design["weight"] *= _members(recode, definition.size, notes)
        return Reading.of(recode, design, {name: name for name in needs.keep})


MICS = Mics()


def _completed(recode: Recode, result: str, notes: Notes) -> Recode:
    if result not in recode.kept:
        return recode
    table = Table(recode.kept, recode.name)
    complete = table.numbers(result, notes) == 1
    if not complete.any():
        raise table.error(result, tr("no interview has code 1 (complete). Give the file with its codes."))
    if not complete.all():
        text = tr("{count} of {rows} interviews are not complete, and are left out.")
        notes.info(table.about(result, text.format(count=(~complete).sum(), rows=len(complete))))
    numbers = {name: column[complete] for name, column in recode.numbers.items()}
    return replace(recode, row_count=int(complete.sum()), numbers=numbers, kept=recode.kept[complete])


def _with_deaths(recode: Recode, notes: Notes) -> Recode:
    own = recode.numbers
    is_dead = own["bh5"] == _DEAD
    if unknown := (is_dead & np.isnan(own["bh9c"])).sum():
        text = tr("{count} children who died have no age at death (BH9C), and are left out. The rates are too low.")
        notes.warn(text.format(count=unknown))
    born = np.where(is_dead & np.isnan(own["bh9c"]), np.nan, own["bh4c"])
    return replace(
        recode, numbers=own | {"v008": own["wdoi"], "b3": born, "b7": np.where(is_dead, own["bh9c"], np.nan)}
    )


def _with_births(women: Recode, births: Recode) -> Recode:
    """Each woman with the dates of her births, as DHS's file of women holds them."""
    births.require([*_WOMAN, _BORN])
    known, mothers = (pd.MultiIndex.from_arrays([each.numbers[key.text] for key in _WOMAN]) for each in (women, births))
    if not known.is_unique:
        raise InputError(tr("“{file}” holds some people twice. Download it again.").format(file=women.name))
    mother = known.get_indexer(mothers)
    if (mother < 0).any():
        message = tr(
            "{count} births of “{births}” have no mother in “{women}”. Choose both complete files, from the same "
            "survey."
        )
        raise InputError(message.format(count=(mother < 0).sum(), births=births.name, women=women.name))
    order = pd.Series(mother).groupby(mother).cumcount().to_numpy()
    dates = np.full((order.max() + 1, women.row_count), np.nan)
    dates[order, mother] = births.numbers[_BORN.text]
    own = {"v008": women.numbers["wdoi"], "v011": women.numbers["wdob"]}
    return replace(women, numbers=women.numbers | own | {f"b3_{place}": row for place, row in enumerate(dates, 1)})


def _read_design(recode: Recode, chosen: DesignVariables, weight: str, notes: Notes) -> pd.DataFrame:
    """By PSU and stratum where the file has them, and else as UNICEF's template does."""
    kept = recode.kept.copy()
    filled = {name for name in kept if kept[name].notna().any()}
    usual = {"cluster": "hh1", "stratum": "stratum", "urban": "hh6", "region": "hh7"}
    usual = {role: name for role, name in usual.items() if name in filled}
    if "stratum" not in usual and {"hh6", "hh7"} <= filled:
        usual["stratum"] = "hh7 × hh6"
        kept[usual["stratum"]] = kept.groupby(["hh7", "hh6"], dropna=False).ngroup() + 1
    # Cluster points go by HH1, so it serves as long as it makes the same clusters as PSU.
    differs = {"psu", "hh1"} <= filled and (kept.groupby("psu")["hh1"].nunique() > 1).any()
    if differs := differs and not chosen.cluster:
        usual["cluster"] = "psu"
    names = DesignVariables(**{role: name or usual.get(role) for role, name in vars(chosen).items()})
    if (names.urban or "").lower() == "hh6" and "hh6" in filled:
        kept["hh6"] = _residence(recode, notes)
    design = read_design(replace(recode, kept=kept), names, weight, notes)
    if differs:
        design["hh1"] = kept["hh1"]
        notes.warn(
            tr("Some sampling units (PSU) hold several clusters. Estimate with “cluster”, and place with “hh1”.")
        )
    return design


def _residence(recode: Recode, notes: Notes) -> pd.Series:
    """Some surveys add a third kind, such as camps or villages without a road."""
    labels, codes = recode.labels.get("hh6", {}), pd.to_numeric(recode.kept["hh6"], errors="coerce")
    others = [code for code in codes.dropna().unique() if code not in (1, 2)]
    if not others:
        return recode.kept["hh6"]
    found = {code: _RESIDENCE.match(labels.get(code, "")) for code in others}
    meanings = {code: 1 if word[1].lower() == "urba" else 2 for code, word in found.items() if word}
    if unknown := [labels.get(code, code) for code in others if code not in meanings]:
        text = tr("HH6 has kinds of place besides urban and rural: {kinds}. Their rows are empty in “urban”.")
        notes.warn(text.format(kinds=some_of(unknown)))
    return codes.map({1: 1, 2: 2, **meanings})


def _members(recode: Recode, size: str, notes: Notes) -> np.ndarray:
    notes.info(tr("This is a share of people, so each household's weight is multiplied by its members (HH48)."))
    return Table(recode.kept, recode.name).non_negative(size, notes)
