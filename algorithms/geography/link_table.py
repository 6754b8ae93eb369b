"""The overlaps of two sets of areas, read from a table that pairs their ids."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..messages import InputError, Notes, some_of, tr
from ..naming import needs, not_both, parameter
from ..tables.areas import Areas
from ..tables.table import Table
from .overlaps import Overlaps, OverlapUnit

ROUNDING = 0.025  # how far a source area's shares may sum from 1


@dataclass(frozen=True)
class LinkFields:
    """All are fields of the link table, but for ``source_population``."""

    source: str
    target: str
    population: str | None = None
    share: str | None = None
    source_population: str | None = None

    @classmethod
    def of(cls, has_table: bool, has_rasters: bool, **chosen: str | None) -> "LinkFields | None":
        """From the parameters, under their names in the library. None if there is no link table."""
        given = [name.upper() for name, field in chosen.items() if field]
        if not has_table:
            if given:
                raise needs(given[0], "LINKS")
            return None
        source, target = chosen["link_from"], chosen["link_to"]
        if not (source and target):
            raise needs("LINKS", "LINK_TO" if source else "LINK_FROM")
        if has_rasters:
            raise not_both("LINKS", "POPULATION_RASTERS")
        for other in ("LINK_SHARE", "INPUT_POPULATION"):
            if "LINK_POPULATION" in given and other in given:
                raise not_both("LINK_POPULATION", other)
        return cls(source, target, chosen["link_population"], chosen["link_share"], chosen["input_population"])


def read_overlaps(sources: Areas, targets: Areas, links: Table, fields: LinkFields, notes: Notes) -> Overlaps:
    """The table is taken to hold everyone: each source area whole, and each new area whole."""
    links.require_rows()
    source = _located(sources, links, fields.source, notes)
    target = _located(targets, links, fields.target, notes)
    if (unlinked := np.bincount(source, minlength=len(sources)) == 0).any():
        problem = tr("it lacks these source areas: {areas}. Add their rows, or filter them out of “{table}”.")
        raise links.error(fields.source, problem.format(areas=sources.names(unlinked), table=sources.table.name))

    field = fields.population or fields.share
    amounts = _filled(links, field, links.non_negative(field, notes)) if field else np.ones(len(links))
    pairs, row_pair = np.unique(source * len(targets) + target, return_inverse=True)
    _check_repeats(links, field, row_pair, amounts, notes)
    amounts = np.bincount(row_pair, amounts) if field else np.ones(len(pairs))
    source, target = np.divmod(pairs, len(targets))

    totals = np.bincount(source, amounts)
    if fields.population:
        _check_peopled(sources, links, fields.population, totals, np.bincount(source))
        _warn_of_whole_populations(links, fields.population, amounts, (source, target), notes)
    elif fields.share:
        _check_shares(sources, links, fields.share, totals, np.bincount(target, amounts), notes)
    else:
        _check_whole(sources, totals)
    shares = np.divide(amounts, totals[source], out=np.ones(len(source)), where=totals[source] > 0)

    sizes, unit = np.ones(len(sources)), OverlapUnit.SOURCES
    if fields.population:
        sizes, unit = totals, OverlapUnit.PEOPLE
    elif fields.source_population:
        sizes, unit = sources.population(fields.source_population, notes), OverlapUnit.PEOPLE
    people = amounts if fields.population else shares * sizes[source]
    target_people = np.bincount(target, people, len(targets))
    return Overlaps(sources, targets, source, target, people, shares, sizes, target_people, unit)


def _located(areas: Areas, links: Table, field: str, notes: Notes) -> np.ndarray:
    places = areas.locate(links, field, notes)
    _filled(links, field, np.where(places < 0, np.nan, 0))
    return places


def _filled(links: Table, field: str, values: np.ndarray) -> np.ndarray:
    if np.isnan(values).any():
        problem = tr("it is empty in rows {rows}. Fill them in, or delete them.")
        raise links.error(field, problem.format(rows=some_of(links.row_numbers[np.isnan(values)])))
    return values


def _check_repeats(links: Table, field: str | None, pair: np.ndarray, amounts: np.ndarray, notes: Notes) -> None:
    """A table of villages repeats its pairs rightly. One that was joined twice repeats their amounts too."""
    repeats = pd.Series(pair).duplicated().to_numpy()
    if not repeats.any():
        return
    if field is None:
        text = tr("{count} rows of “{table}” repeat a pair of areas. Each pair counts once.")
        notes.info(text.format(count=repeats.sum(), table=links.name))
        return
    text = tr("{count} rows repeat a pair of areas, and their values were added to that pair's.")
    notes.info(links.about(field, text.format(count=repeats.sum())))
    copies = pd.DataFrame({"pair": pair, "amount": amounts}).duplicated().to_numpy() & (amounts > 0)
    if copies.any():
        text = tr("rows {rows} have the same areas and value as an earlier row. If they are copies, delete them.")
        notes.warn(links.about(field, text.format(rows=some_of(links.row_numbers[copies]))))


def _check_peopled(sources: Areas, links: Table, field: str, totals: np.ndarray, parts: np.ndarray) -> None:
    if (undecided := (totals == 0) & (parts > 1)).any():
        problem = tr("it is 0 in every part of {areas}, so they can't be divided. Correct it, or keep one part.")
        raise links.error(field, problem.format(areas=sources.names(undecided)))
    if len(totals) > 1 and any(np.allclose(totals, whole, rtol=ROUNDING / 5) for whole in (1, 100)):
        problem = tr("it sums to {total:.0f} in every source area, so it holds shares. Choose it as {share}.")
        raise links.error(field, problem.format(total=totals[0], share=parameter("LINK_SHARE")))


def _warn_of_whole_populations(
    links: Table, field: str, people: np.ndarray, sides: tuple[np.ndarray, np.ndarray], notes: Notes
) -> None:
    """A join puts an area's whole population in each of its rows."""
    for side in sides:
        by_area = pd.Series(people).groupby(side)
        if by_area.size().max() > 1 and by_area.nunique().max() == 1:
            text = tr(
                "it is the same in all rows of an area, as if it were that area's whole population. It must count "
                "only the people who live in both areas of the row."
            )
            notes.warn(links.about(field, text))
            return


def _check_shares(
    sources: Areas, links: Table, field: str, totals: np.ndarray, by_target: np.ndarray, notes: Notes
) -> None:
    whole = 100 if np.median(totals) > 10 else 1
    gaps = np.abs(totals / whole - 1)
    if (wrong := gaps > ROUNDING).any():
        sums = some_of(f"{sources.ids[area]} ({totals[area]:.4g})" for area in np.flatnonzero(wrong))
        problem = tr("the shares of each source area must sum to {whole}, and these do not: {sums}.")
        advice = tr("Add the missing rows, or correct the shares.")
        if np.allclose(by_target[by_target > 0], whole, rtol=ROUNDING):
            advice = tr(
                "They sum correctly in each new area, so they are shares of the new areas. Choose another field."
            )
        raise links.error(field, problem.format(whole=whole, sums=sums) + " " + advice)
    if whole == 100:
        notes.info(links.about(field, tr("the shares were read as percentages.")))
    if (rounded := gaps > 1e-6).any():
        text = tr("the shares of these areas sum to nearly {whole}, and were scaled to do so exactly: {areas}.")
        notes.info(links.about(field, text.format(whole=whole, areas=sources.names(rounded))))


def _check_whole(sources: Areas, parts: np.ndarray) -> None:
    if (split := parts > 1).any():
        message = tr(
            "These source areas overlap several new areas, and the link table must say how they are divided: {areas}. "
            "Set {people} or {share}."
        )
        names = {"people": parameter("LINK_POPULATION"), "share": parameter("LINK_SHARE")}
        raise InputError(message.format(areas=sources.names(split), **names))
