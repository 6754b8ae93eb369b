"""Doubts about a design: replicate weights left unused, and ids that mean different things in different places."""

import re
from collections import defaultdict

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..messages import Notes, some_of, tr
from ..naming import parameter
from ..tables.areas import Areas
from ..tables.keys import levels_of
from ..tables.table import Table

REPLICATE_WEIGHTS, CLUSTER_NUMBERS, SHARED_NAME = "replicate_weights", "cluster_numbers", "shared_name"

_NUMBERED = re.compile(r"(.*?\D|v\d{4})(\d{1,4})(\D*)", re.IGNORECASE)
_WEIGHT = re.compile(r"wt|wgt|weight|poids|pond|peso|factor|fexp|^r?w_?$")
_REPLICATE = re.compile(r"rep|jk|jack|brr|boot|bsw|fstr|fay|sdr")
# Fewer numbered weights than this may be those of a panel's waves or a year's months.
FEWEST_REPLICATES, FEWEST_IF_NAMED_SO = 16, 4
MANY_AREAS = 10
WIDE_SPAN = 5  # areas in one cluster
FEWEST_WITNESSES = 12  # areas of several clusters, each in one stratum


def replicate_fields(survey: Table, weight: str | None) -> list[str]:
    """A run of fields such as repwt1 to repwt80. Their names must do, since only the chosen fields are read."""
    runs: dict[tuple[str, str], dict[int, str]] = defaultdict(dict)
    for name in map(str, (*survey.frame.columns, *survey.unread)):
        if parts := _NUMBERED.fullmatch(name):
            runs[parts[1].casefold(), parts[3].casefold()][int(parts[2])] = name
    # The weight's own run comes first, as that of a calibrated weight must.
    for (before, after), by_number in sorted(runs.items(), key=lambda run: run[0][0] != (weight or "").casefold()):
        stem = before + after
        signs = bool(_REPLICATE.search(stem)) + bool(_WEIGHT.search(stem) or stem.strip("_") == (weight or "-").lower())
        is_run = min(by_number) <= 1 and max(by_number) - min(by_number) + 1 == len(by_number)
        if is_run and signs and len(by_number) >= (FEWEST_IF_NAMED_SO if signs == 2 else FEWEST_REPLICATES):
            return [by_number[number] for number in sorted(by_number)]
    return []


def prefix_of(replicate_field: str) -> str:
    return _NUMBERED.sub(r"\1", replicate_field)


def note_replicate_weights(survey: Table, weight: str | None, cluster: str | None, notes: Notes) -> None:
    """An office gives them where it withholds the clusters, so without those the errors ignore the design."""
    if not (fields := replicate_fields(survey, weight)):
        return
    text = tr("“{table}” seems to hold {count} replicate weights, “{first}” to “{last}”. They were not used.")
    text = text.format(table=survey.name, count=len(fields), first=fields[0], last=fields[-1])
    if cluster:
        notes.info(text + " " + tr("The errors come from the clusters and strata."))
        return
    advice = tr(
        "The estimates do not need them, but the errors do, and may be far too small. Set {prefix} to “{value}”, "
        "and choose {type}."
    )
    value = prefix_of(fields[0])
    advice = advice.format(prefix=parameter("REPLICATE_PREFIX"), value=value, type=parameter("REPLICATE_TYPE"))
    notes.doubt(REPLICATE_WEIGHTS, text + " " + advice)


def doubt_recurring_clusters(
    table: Table, field: str, unit: np.ndarray, weight: np.ndarray, area: np.ndarray, notes: Notes
) -> None:
    """Clusters numbered from 1 in each area are read as a few large ones that lie in many areas.

    Real clusters may straddle a border, hold several small areas, or be crossed by a field such as ethnic group.
    """
    known = area >= 0
    if len(pd.unique(unit[known] * (area.max() + 1) + area[known])) == len(pd.unique(unit[known])):
        return
    rows = pd.DataFrame({"unit": unit, "area": area, "label": levels_of(table.keys(field))[0], "weight": weight})
    rows = rows[known]
    by_piece = rows.groupby(["unit", "area"])
    pieces = by_piece.agg(label=("label", "first"), low=("weight", "min"), high=("weight", "max")).reset_index()
    by_unit, by_area = pieces.groupby("unit"), pieces.groupby("area")
    span = by_unit["area"].transform("size").median()
    if not span >= 2 or by_area.size().median() < 2:
        return
    restarts = (by_area["label"].max() + 1 == by_area["label"].nunique()).mean() >= 0.8
    in_runs = (np.diff(by_piece.ngroup()) != 0).sum() < len(pieces) < len(rows) / 2
    # A cluster's rows often share one weight.
    weighed_apart = (
        len(pieces) < len(rows) / 2
        and (pieces["low"] == pieces["high"]).mean() > 0.9
        and (by_unit["low"].nunique() > 1).mean() > 0.5
    )
    crossed = by_area.size().median() >= 0.6 * by_unit.ngroups
    if by_area.ngroups >= MANY_AREAS:
        doubted = restarts or weighed_apart or span >= WIDE_SPAN
    else:
        doubted = restarts and (in_runs or weighed_apart or not crossed)
    if doubted:
        text = tr(
            "its {clusters} clusters are in up to {most} areas each. If their numbers start again in each area, there "
            "are {pieces} clusters, and the errors are wrong: give each cluster an id of its own, or add the field of "
            "areas to {strata}. If the clusters do span areas, set {confirmed}."
        )
        counts = {"clusters": by_unit.ngroups, "most": by_unit.size().max(), "pieces": len(pieces)}
        text = text.format(**counts, strata=parameter("STRATA"), confirmed=parameter("CONFIRMED"))
        notes.doubt(CLUSTER_NUMBERS, table.about(field, text))


def doubt_shared_names(
    table: Table,
    field: str,
    strata: tuple[str, ...],
    stratum: np.ndarray,
    unit: np.ndarray,
    area: np.ndarray,
    areas: Areas,
    notes: Notes,
) -> None:
    """Two districts of one name show as one area that joins the strata of two provinces.

    Provinces are not named, so strata that share several areas, as a province's towns and countryside do, count as one.
    """
    if (area < 0).all():
        return
    holds = _holds(area, stratum)
    if holds.shape[0] < MANY_AREAS:
        return
    shared = (holds.T @ holds).tocoo()
    size = shared.diagonal()
    linked = shared.data >= np.maximum(2, np.minimum(size[shared.row], size[shared.col]) / 4)
    links = sparse.csr_matrix((np.ones(linked.sum()), (shared.row[linked], shared.col[linked])), shared.shape)
    province = connected_components(links, directed=False)[1]
    lies_in = ((holds @ sparse.csr_matrix((np.ones(len(province)), (np.arange(len(province)), province)))) > 0).tocsr()
    is_wide = np.asarray(lies_in.sum(axis=0)).ravel() >= 3
    suspects = np.flatnonzero(lies_in @ is_wide.astype(np.intp) >= 2)
    if not 0 < len(suspects) <= max(2, holds.shape[0] // 10):
        return
    # A lone stratum may be the towns of the other's province, unless no other area has both towns and countryside.
    strata_held = np.diff(holds.indptr)
    witnesses = (strata_held == 1) & (np.diff(_holds(area, unit).indptr) > 1)
    all_pure = (strata_held > 1).sum() == len(suspects) and witnesses.sum() >= FEWEST_WITNESSES
    if holds.shape[1] == 2 and all(str(key).isdecimal() for name in strata for key in table.distinct(name)):
        return  # most likely towns and countryside
    is_whole = is_wide & (np.bincount(province) > 1)
    has_wholes = lies_in @ is_whole.astype(np.intp)
    for suspect in suspects:
        rows = area == suspect
        names = sorted(set(map(" / ".join, zip(*(table.keys(name)[rows] for name in strata), strict=True))))
        spans_more = has_wholes[suspect] and lies_in[suspect].multiply(np.bincount(province)).sum() > 2
        if spans_more or (all_pure and not _differ_in_residence(strata, names)):
            text = tr(
                "“{name}” is in strata that share almost no other area: {strata}. If two areas have this name, they "
                "were pooled: choose a field of codes, or add the province to the name. If it is one area, set "
                "{confirmed}."
            )
            text = text.format(name=areas.ids[suspect], strata=some_of(names), confirmed=parameter("CONFIRMED"))
            notes.doubt(SHARED_NAME, table.about(field, text))


def _holds(area: np.ndarray, part: np.ndarray) -> sparse.csr_matrix:
    """Areas x strata, or x clusters: 1 where they share a row."""
    known = area >= 0
    return (sparse.csr_matrix((np.ones(known.sum()), (area[known], part[known]))) > 0).astype(np.intp)


def _differ_in_residence(fields: tuple[str, ...], strata: list[str]) -> bool:
    """As "North urban" and "North rural" do, or "P3_0" and "P3_1"."""
    residence = r"urba[a-z]*|rural[a-z]*|(?<![a-z])[ur](?![a-z])|(?<=[ _/-])[012]$"
    if len(fields) == 1 and re.search(r"urba|rural|resid|milieu|v025", fields[0].casefold()):
        return True
    return len({re.sub(residence, "", name.casefold()) for name in strata}) == 1
