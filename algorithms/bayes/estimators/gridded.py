"""Covariates from rasters: read at the clusters to fit, and in every populated pixel to predict.

An area's result is the mean over its people of each pixel's prediction, for every draw. To bound the work, pixels
are pooled into narrow classes of their expected score. The spread that pooling hides is put back, draw by draw.
"""

from dataclasses import dataclass, replace

import numpy as np

from ...messages import InputError, Notes, some_of, tr
from ...population.cells import URBAN, Cells
from ...tables.areas import Areas
from ...tables.covariates import Covariates
from ...tables.remarks import coded
from ...work import Progress
from ..engines.posterior import Posterior
from ..model.terms import Term
from .areamodel import warn_of_small_scales
from .clusterdata import ClusterData
from .gridsource import GridCovariates, Pixels
from .respondents import Respondents

DENSITY_CLASSES, CLASSES_PER_DOUBLING = 320, 8
SCORE_CLASSES, SCORE_STEP = 65, 0.25
FULL_COVERAGE = 0.95
FAR_BEYOND = 0.1  # the share of an area's people outside the clusters' range that earns a remark


@dataclass(frozen=True, eq=False)
class Gridded:
    """A zone is an area or, with an urban term, its rural or its urban part: the densest pixels are the urban ones."""

    grid: GridCovariates
    cells: Cells
    at_rows: np.ndarray  # rows of the data x covariates; NaN for those that read their area's mean
    zone: np.ndarray  # of each cell
    belonging: np.ndarray  # areas x parts x density classes: the weight of one person in the part's mean
    means: np.ndarray  # zones x covariates; NaN where no populated pixel has them all
    remarks: np.ndarray  # for each area

    @classmethod
    def read(
        cls,
        grid: GridCovariates,
        respondents: Respondents,
        data: ClusterData,
        cells: Cells,
        notes: Notes,
        progress: Progress,
    ) -> "Gridded":
        at_rows = _at_rows(grid, respondents, data, cells, notes, progress.part(0, 0.2))
        low, high = np.nanmin(at_rows, axis=0), np.nanmax(at_rows, axis=0)
        count = len(cells.areas)
        everyone, beyond = np.zeros((2, count))
        flat = np.zeros((1 + len(grid.names), count * DENSITY_CLASSES))
        for block in grid.pixels(notes, progress.part(0.2, 0.95)):
            everyone += np.bincount(block.area, block.people, count)
            block = _complete(block)
            _add(flat, block.area * DENSITY_CLASSES + _density_class(block), block.people, block.values)
            outside = ((block.values < low - (high - low) / 4) | (block.values > high + (high - low) / 4)).any(axis=1)
            beyond += np.bincount(block.area, block.people * outside, count)
        sums = flat.reshape(-1, count, DENSITY_CLASSES)
        remarks = remark_on_covariates(cells.areas, everyone, sums[0].sum(axis=1), beyond, notes)
        remarks, uncounted = grid.remark_on_reach(remarks, cells.areas, notes, progress.part(0.95, 1))

        if not cells.counts_people:
            cells = replace(cells, population=cells.mix * everyone[:, None], counts_people=True, uncounted=uncounted)
        urban = _urban_cells(cells)
        if urban is None:
            zone, parts = cells.area, np.ones((count, 1, DENSITY_CLASSES))
        else:
            share = np.bincount(cells.area, cells.mix.ravel() * urban)
            zone, parts = 2 * cells.area + urban, _rural_and_urban(sums[0], share)
        people = np.einsum("ac,apc->ap", sums[0], parts)
        belonging = parts / np.where(people > 0, people, np.nan)[:, :, None]
        means = np.einsum("kac,apc->apk", sums[1:], belonging).reshape(-1, len(grid.names))
        return cls(grid, cells, at_rows, zone, belonging, means, remarks)

    @property
    def _centres(self) -> np.ndarray:
        """Each cell's covariates in the model. A cell without any is never reported."""
        return np.where(np.isnan(self.means), np.nanmean(self.at_rows, axis=0), self.means)[self.zone]

    def extend(
        self, fixed: Covariates, terms: tuple[Term, ...], cell_of_row: np.ndarray
    ) -> tuple[Covariates, tuple[Term, ...], np.ndarray]:
        """The model's terms with the rasters last, and a further cell for each row that has values of its own."""
        if twice := set(fixed.names) & set(self.grid.names):
            message = tr("A raster and another covariate are both named {names}. Leave one out, or rename the raster.")
            raise InputError(message.format(names=some_of(sorted(twice))))
        own = np.flatnonzero(~np.isnan(self.at_rows[:, 0]))
        origin, read = np.r_[np.arange(len(self.cells)), cell_of_row[own]], cell_of_row.copy()
        read[own] = len(self.cells) + np.arange(len(own))
        rasters = Covariates(self.grid.names, np.vstack([self._centres, self.at_rows[own]]))
        terms = tuple(replace(term, design=term.design[origin]) for term in terms)
        return Covariates.joined(len(origin), [fixed.take(origin), rasters]), terms, read

    def predict(self, posterior: Posterior, progress: Progress) -> np.ndarray:
        """Draws x cells, on the outcome's scale."""
        model, slopes = posterior.model, posterior.slopes(self.grid.names)
        shares, offsets, hidden = self._classes(slopes.mean(axis=0), progress.part(0, 0.5))
        means = np.full((len(self.cells), len(slopes)), np.nan)
        for cell in progress.part(0.5, 1).over(np.flatnonzero(~np.isnan(self.means[self.zone, 0]))):
            zone = self.zone[cell]
            held = shares[zone] > 0
            linear = posterior.linear(slice(cell, cell + 1))[:, 0] + offsets[zone, held] @ slopes.T
            spread = np.sqrt(np.maximum(((slopes @ hidden[zone]) * slopes).sum(axis=1), 0))
            either = model.link.invert(linear + spread) + model.link.invert(linear - spread)
            means[cell] = shares[zone, held] @ either / 2
        return means.T

    def _classes(self, slopes: np.ndarray, progress: Progress) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """By zone: its classes' shares of people, their covariates less the zone's, and the covariance inside them."""
        (zones, width), parts = self.means.shape, self.belonging.shape[1]
        sums, squares = np.zeros((1 + width, zones * SCORE_CLASSES)), np.zeros((width, 1 + width, zones))
        for block in map(_complete, self.grid.pixels(Notes(), progress)):
            for part in range(parts):
                weight = block.people * self.belonging[block.area, part, _density_class(block)]
                held = weight > 0
                zone, weight = block.area[held] * parts + part, weight[held]
                offset = block.values[held] - self.means[zone]
                score = np.clip(np.round(offset @ slopes / SCORE_STEP) + SCORE_CLASSES // 2, 0, SCORE_CLASSES - 1)
                _add(sums, zone * SCORE_CLASSES + score.astype(np.intp), weight, offset)
                for column in range(width):
                    _add(squares[column], zone, weight * offset[:, column], offset)
        shares = sums[0].reshape(zones, SCORE_CLASSES)
        offsets = (sums[1:] / np.where(sums[0] > 0, sums[0], 1)).T.reshape(zones, SCORE_CLASSES, width)
        return shares, offsets, squares[:, 1:].T - np.einsum("zc,zcj,zck->zjk", shares, offsets, offsets)


def _urban_cells(cells: Cells) -> np.ndarray | None:
    return cells.codes(URBAN) if cells.levels.get(URBAN) == ["0", "1"] else None


def _at_rows(
    grid: GridCovariates, respondents: Respondents, data: ClusterData, cells: Cells, notes: Notes, progress: Progress
) -> np.ndarray:
    table, field = respondents.design.table.where(data.source), respondents.fields.design.cluster
    urban = _urban_cells(cells)
    if field is None:
        raise InputError(tr("Covariate rasters are read at the clusters. Choose the survey's cluster field."))
    values = grid.at_clusters(table, field, None if urban is None else urban[data.group], notes, progress)
    lacking = np.isnan(values).any(axis=1) & (data.area >= 0)
    values[lacking | (data.area < 0)] = np.nan
    if np.isnan(values).all():
        raise InputError(tr("No cluster has a value in all of the rasters. Leave out those that cover the least."))
    if lacking.any():
        text = tr("{count} clusters have no location or no raster value, and take their area's mean: {ids}.")
        notes.warn(text.format(count=len(np.unique(data.cluster[lacking])), ids=some_of(table.keys(field)[lacking])))
    warn_of_small_scales(Covariates(grid.names, values[~np.isnan(values[:, 0])]), notes)
    return values


def _complete(block: Pixels) -> Pixels:
    known = ~np.isnan(block.values).any(axis=1)
    return block if known.all() else Pixels(*(column[known] for column in block))


def _density_class(block: Pixels) -> np.ndarray:
    found = np.log2(np.maximum(block.density, 1e-30)) * CLASSES_PER_DOUBLING + DENSITY_CLASSES // 2
    return np.clip(found, 0, DENSITY_CLASSES - 1).astype(np.intp)


def _add(sums: np.ndarray, label: np.ndarray, weight: np.ndarray, values: np.ndarray) -> None:
    """Add the weights by label to the first row, and each column of weighted values to the next."""
    for row, amount in zip(sums, (weight, *(weight * values.T)), strict=True):
        row += np.bincount(label, amount, len(row))


def _rural_and_urban(people: np.ndarray, share: np.ndarray) -> np.ndarray:
    """The rural and urban fractions of each area's density classes. Neither part is left without pixels."""
    wanted = np.clip(share, 1e-6, 1 - 1e-6)[:, None] * people.sum(axis=1, keepdims=True)
    denser = np.cumsum(people[:, ::-1], axis=1)[:, ::-1] - people
    urban = np.clip((wanted - denser) / np.where(people > 0, people, 1), 0, 1)
    return np.stack([1 - urban, urban], axis=1)


def remark_on_covariates(
    areas: Areas, everyone: np.ndarray, covered: np.ndarray, beyond: np.ndarray, notes: Notes
) -> np.ndarray:
    if not covered.any():
        message = tr(
            "The rasters have no values where the people of these areas live. Check their extents and their CRS."
        )
        raise InputError(message)
    remarks, names = np.full(len(covered), "", dtype=object), areas.names
    if (far := beyond > FAR_BEYOND * covered).any():
        text = tr(
            "Many people live where the raster values are far outside the range found at the clusters. Check these "
            "areas: {areas}."
        )
        notes.warn(text.format(areas=names(far)))
        remarks[far] = coded("rasters_far")
    if (partial := (covered > 0) & (covered < FULL_COVERAGE * everyone)).any():
        text = tr(
            "The rasters do not cover all the people of these areas. The others are assumed to be similar to those "
            "covered: {areas}."
        )
        notes.warn(text.format(areas=names(partial)))
        remarks[partial] = [coded("rasters_cover", share=share) for share in covered[partial] / everyone[partial]]
    if not covered.all():
        text = tr("These areas have no populated pixel with all covariates, so their estimates are empty: {areas}.")
        notes.warn(text.format(areas=names(covered == 0)))
        remarks[covered == 0] = coded("no_pixel")
    return remarks
