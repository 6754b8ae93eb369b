"""What the raster tools say about areas that their rasters do not fully serve."""

import numpy as np

from ...messages import Notes, tr, written
from ...tables.areas import Areas
from ...tables.remarks import coded, in_words
from ...tables.result_fields import join_notes
from .people import PopulationRasters

FULL = 0.9995  # a share that rounds to 100.0%


def shortfalls(text: str, shares: np.ndarray) -> np.ndarray:
    """For each share that is not full, the text with its ``{percent}``."""
    return np.array(
        [text.format(percent=written(100 * share, ".1f")) if share < FULL else "" for share in shares], dtype=object
    )


def note_field(*remarks: np.ndarray) -> list[str | None]:
    """Each row's remarks as one text, or NULL."""
    return [note or None for note in in_words(join_notes(*remarks))]


def remark_on_edges(population: PopulationRasters, coverage: np.ndarray, areas: Areas, notes: Notes) -> np.ndarray:
    """Warn of areas that stick out of the population rasters, and give each area's note."""
    beyond, cut = coverage == 0, (coverage > 0) & (coverage < FULL)
    if beyond.any():
        text = tr("{count} areas are completely outside “{names}”, so their results are empty: {areas}.")
        notes.warn(text.format(count=beyond.sum(), names=population.names, areas=areas.names(beyond)))
    if cut.any():
        text = tr("{count} areas are partly outside “{names}”, and nobody is counted in those parts: {areas}.")
        worst_first = np.flatnonzero(cut)[np.argsort(coverage[cut])]
        notes.warn(text.format(count=cut.sum(), names=population.names, areas=areas.names(worst_first)))
    partly = [coded("raster_reaches", percent=round(100 * share, 1)) if share < FULL else "" for share in coverage]
    return np.select(
        [np.isnan(coverage), beyond], [coded("no_polygon"), coded("outside_raster")], np.array(partly, object)
    )
