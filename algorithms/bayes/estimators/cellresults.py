"""From a model's draws for its cells to a fit of areas and groups."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse

from ...codec import to_json
from ...estimation.estimator import Estimator
from ...links import Link
from ...messages import Notes
from ...population.cells import Cells
from ...population.crowding import warn_of_crowded_areas
from ...results.drawcodes import DRAWS_TO_JUDGE, kind_of_codes
from ...results.findings import Findings
from ...results.fit import Dimension, DimensionKind, Fit, Indicator, Uncertainty
from ...results.modelchecks import ModelChecks
from ...results.modelsummary import ModelSummary
from ...results.storeddraws import MOST_UNCODED, StoredDraws, blocks_of
from ...results.summaries import summarise_draws
from ...tables.remarks import coded
from ...tables.result_fields import join_notes
from ...tables.times import TIME, time_key
from ...work import Progress
from ..engines.posterior import Posterior, precision_for
from ..model.observation import index_of
from .directdata import Standardisation
from .timeline import Timeline


def posterior_cells(
    posterior: Posterior, timeline: Timeline, standard: Standardisation, progress: Progress
) -> StoredDraws:
    """The draws of the cells at each time, in the outcome's unit. They are never all in memory unpacked."""
    kind, count = precision_for(posterior.model.link), sum(map(len, timeline.cells))

    def read(cells: slice, draws: Posterior = posterior) -> np.ndarray:
        return standard.restore(draws.means_of(cells, kind))

    if len(posterior) * count <= MOST_UNCODED:
        return StoredDraws(read(slice(count)))
    area = np.resize(timeline.cells[0].area, count)
    codes = kind_of_codes(read(slice(count), posterior.thinned(DRAWS_TO_JUDGE)), area)
    return StoredDraws.packed(read, (len(posterior), count), progress, kind=codes)


def stored_cells(means: np.ndarray, cells: Cells, link: Link) -> StoredDraws:
    """From draws x cells."""
    if means.size <= MOST_UNCODED:
        return StoredDraws(means.astype(precision_for(link)))
    codes = kind_of_codes(means[:: -(-len(means) // DRAWS_TO_JUDGE)], np.resize(cells.area, means.shape[1]))
    return StoredDraws.packed(lambda some: means[:, some], (len(means), means.shape[1]), kind=codes)


@dataclass(frozen=True, eq=False)
class CellResults:
    """What a model found, ready to become a fit."""

    cells: Cells
    indicator: Indicator
    means: np.ndarray | StoredDraws  # draws x cells, on the outcome's scale
    parameters: pd.DataFrame
    diagnostics: dict[str, Any]
    level: float
    seed: int
    timeline: Timeline | None = None  # if it has times, ``means`` holds the cells of each in turn
    exact: pd.DataFrame | None = None  # summaries of the cells that have no Monte Carlo noise
    checks: ModelChecks | None = None
    summary: ModelSummary | None = None

    def to_fit(
        self, estimator: Estimator, sample: pd.DataFrame, settings: dict[str, Any], notes: Notes, progress: Progress
    ) -> Fit:
        """Average the cells into areas and groups, draw by draw.

        ``sample`` describes the data behind each row of ``cells.margins()``: its ``note``, ``n_obs`` and the like.
        With times, it has those rows for each time in turn.
        """
        cells = self.cells
        keys, members = cells.margins()
        each = self.timeline.cells if self.timeline else (cells,)
        found = [_shares(own, members) for own in each]
        shares, deserted = sparse.block_diag([own for own, _ in found], "csr"), np.hstack([own for _, own in found])
        people = np.hstack([members @ own.population.ravel() for own in each])
        dimensions = [Dimension(name, DimensionKind.AGE_BAND) for name in cells.bands]
        if self.timeline and self.timeline.has_time:
            times = np.repeat([time_key(time) for time in self.timeline.times], len(keys)).astype(object)
            keys = pd.concat([keys] * len(each), ignore_index=True)
            keys.insert(1, TIME, pd.Series(times, dtype=object))
            dimensions.append(Dimension.of_time(self.timeline.times[~self.timeline.observed]))
        link = self.indicator.link
        means = self.means if isinstance(self.means, StoredDraws) else stored_cells(self.means, cells, link)
        draws = means if _is_identity(shares) else means.mixed(shares)

        rows = pd.concat([keys, self._summaries(shares, draws, progress), sample], axis=1)
        rows.insert(1, "indicator", self.indicator.name)
        converged = self.diagnostics["converged"]
        rows["note"] = join_notes(
            sample["note"].to_numpy(),
            np.where(deserted & rows["estimate"].notna(), coded("nobody"), ""),
            np.full(len(rows), "" if converged else coded("not_converged")),
        )
        if cells.counts_people:
            uncounted = np.resize(cells.uncounted, len(rows))
            rows["population"] = np.where(uncounted, np.nan, people)
            if "n_obs" in rows:
                last = self.timeline.last * members.shape[0] if self.timeline else 0
                counts, totals = rows[["n_obs", "population"]].to_numpy(float)[last : last + len(cells.areas)].T
                warn_of_crowded_areas(cells.areas, counts, totals, cells.source, notes)
        elif cells.group_count > 1:
            rows["pop_share"] = people
        return Fit(
            method=estimator.method,
            specification=estimator.saved(),
            area_field=cells.areas.id_field,
            indicators=(self.indicator,),
            rows=rows,
            uncertainty=Uncertainty.POSTERIOR,
            stored_draws=draws,
            group_fields=tuple(keys.columns[1:]),
            dimensions=tuple(dimensions),
            level=self.level,
            seed=self.seed,
            parameters=self.parameters,
            diagnostics=self.diagnostics,
            findings={
                self.indicator.name: Findings(checks=(self.checks,) if self.checks else (), summary=self.summary)
            },
            settings=to_json({**settings, "groups": cells.levels, "people": cells.origin}),
            notes=tuple(notes),
        )

    def _summaries(self, shares: sparse.csr_matrix, draws: StoredDraws, progress: Progress) -> pd.DataFrame:
        rows, found = np.arange(shares.shape[0]), []
        if self.exact is not None:
            is_cell = np.diff(shares.indptr) == 1
            found.append(self.exact.iloc[shares.indices[shares.indptr[:-1]][is_cell]].set_axis(rows[is_cell]))
            rows = rows[~is_cell]
        for block in progress.over(blocks_of(len(rows), len(draws))):
            found.append(summarise_draws(draws.of(rows[block]), self.level).set_axis(rows[block]))
        return pd.concat(found).sort_index().reset_index(drop=True)


def _is_identity(shares: sparse.csr_matrix) -> bool:
    cells = index_of(shares)
    return cells is not None and np.array_equal(cells, np.arange(shares.shape[1]))


def _shares(cells: Cells, members: sparse.csr_matrix) -> tuple[sparse.csr_matrix, np.ndarray]:
    """Each cell's share of each result row, and the rows without people, which take the national mix of groups."""
    people = cells.population.ravel()
    national = np.tile(np.maximum(cells.population.sum(axis=0), 1e-9), len(cells.areas))
    deserted = members @ people <= 0
    weights = sparse.diags(~deserted * 1.0) @ members @ sparse.diags(people)
    weights += sparse.diags(deserted * 1.0) @ members @ sparse.diags(national)
    weights = sparse.csr_matrix(weights)
    weights.data /= np.repeat(np.asarray(weights.sum(axis=1)).ravel(), np.diff(weights.indptr))
    return weights, deserted
