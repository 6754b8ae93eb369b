"""Which areas are neighbours."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..messages import Notes, tr
from ..tables.areas import Areas
from ..tables.table import Table


@dataclass(frozen=True, eq=False)
class Graph:
    """An undirected graph on areas 0 to ``size`` - 1. ``edges`` holds each pair once, lower area first, sorted."""

    size: int
    edges: np.ndarray

    @classmethod
    def of_pairs(cls, size: int, pairs: np.ndarray) -> "Graph":
        """From pairs in any order and direction; repeats and loops are dropped."""
        ordered = np.sort(np.asarray(pairs, dtype=np.intp).reshape(-1, 2), axis=1)
        return cls(size, np.unique(ordered[ordered[:, 0] < ordered[:, 1]], axis=0))

    def adjacency(self) -> sparse.csr_matrix:
        upper = sparse.csr_matrix((np.ones(len(self.edges)), tuple(self.edges.T)), shape=(self.size, self.size))
        return upper + upper.T

    def degrees(self) -> np.ndarray:
        return np.bincount(self.edges.ravel(), minlength=self.size)

    def components(self) -> np.ndarray:
        """A label for each area, shared by the areas that it is connected to."""
        return connected_components(self.adjacency(), directed=False)[1]


def read_graph(table: Table, areas: Areas, notes: Notes) -> Graph:
    """The graph in a table with the fields ``from`` and ``to``."""
    ends = {field: areas.locate(table, field, notes) for field in ("from", "to")}
    for field, places in ends.items():
        if (places < 0).any():
            problem = tr("it is empty in {count} rows. Give each link both of its areas, or delete it.")
            raise table.error(field, problem.format(count=(places < 0).sum()))
    return Graph.of_pairs(len(areas), np.column_stack(list(ends.values())))


def describe_graph(graph: Graph, areas: Areas, notes: Notes) -> None:
    """Name the islands and the separate groups, and say how spatial models treat them."""
    islands = graph.degrees() == 0
    notes.info(tr("{links} links join {count} areas.").format(links=len(graph.edges), count=graph.size))
    if islands.any():
        text = tr(
            "Areas without a neighbour ({count}): {areas}. A spatial model still estimates them: each gets an "
            "independent effect, and uses only the covariates and the overall level."
        )
        notes.info(text.format(count=islands.sum(), areas=areas.names(islands)))
    labels = graph.components()
    sizes = np.bincount(labels)
    groups = [label for label in np.argsort(-sizes, kind="stable") if sizes[label] > 1]
    if len(groups) > 1:
        text = tr(
            "The areas form {count} separate groups, and a spatial model smooths within each. Not connected to the "
            "largest group: {groups}."
        )
        listed = "; ".join(f"[{areas.names(labels == label)}]" for label in groups[1:6])
        notes.info(text.format(count=len(groups), groups=listed + ("; …" if len(groups) > 6 else "")))
