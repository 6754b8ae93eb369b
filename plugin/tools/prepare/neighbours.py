import numpy as np
import pandas as pd

from ....algorithms.geography.graph import describe_graph
from ....algorithms.geography.neighbours import DEFAULT_TOLERANCE, find_neighbours, link_lines
from ....algorithms.messages import tr
from ...layers.geography_styles import as_links
from .. import standard
from ..base import Tool
from ..job import Job
from ..outputs import Result, Sink
from ..parameters import LINES, Number
from ..rasters import read_polygons


class Neighbours(Tool):
    title = tr("Find neighbours")
    keywords = tr("adjacency, contiguity, graph, queen, spatial weights, island")
    help = tr(
        "Draws a line between each pair of neighbouring areas, and names the islands and separate groups.\n\n"
        "Spatial models find the neighbours by themselves. Use this tool to see them, or to change them: delete a "
        "line, or add one (for example, for a ferry) and type the two area ids into its fields “from” and “to”. Then "
        "give the layer to the model as its neighbours. Only those two fields count, not where a line is drawn."
    )
    parameters = (
        standard.AREA_POLYGONS,
        standard.AREA_ID,
        Number(
            "TOLERANCE",
            tr("Tolerance (metres)"),
            tr("Areas this close count as neighbours, since digitised borders rarely meet exactly. 0 or more."),
            default=DEFAULT_TOLERANCE,
            minimum=0,
        ),
        Sink("OUTPUT", tr("Neighbours"), tr("A line per pair of areas, with the fields from and to."), geometry=LINES),
    )
    results = (
        Result("N_LINKS", tr("Pairs of neighbours")),
        Result("N_ISLANDS", tr("Areas without a neighbour")),
        Result("N_GROUPS", tr("Separate groups, islands included")),
    )

    def execute(self, job: Job) -> None:
        areas, polygons = read_polygons(job)
        graph = find_neighbours(polygons, job["TOLERANCE"], job.notes, job.progress.part(0.02, 0.9))
        describe_graph(graph, areas, job.notes)
        ends = pd.DataFrame(np.array(areas.ids, dtype=object)[graph.edges], columns=["from", "to"], dtype=object)
        job.write("OUTPUT", ends, shapes=link_lines(graph, polygons), style=as_links)
        job.results.update(
            N_LINKS=len(graph.edges),
            N_ISLANDS=int((graph.degrees() == 0).sum()),
            N_GROUPS=int(graph.components().max()) + 1,
        )
