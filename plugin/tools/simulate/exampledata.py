from pathlib import Path

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputVectorLayer,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ....algorithms.messages import tr
from ...layers.loading import style_on_loading, zoom_to
from ...layers.plain_styles import as_blank_map, as_dots, as_outlines
from .. import standard
from ..base import Tool
from ..job import Job
from ..outputs import FolderOut, Result
from ..parameters import Flag


def _show_districts(layer: QgsVectorLayer) -> None:
    as_blank_map(layer)  # any colours could be taken for a result
    zoom_to(layer)  # QGIS would show all layers, out to the points at (0, 0)


# From the bottom of the map to its top.
_LOADED = {
    "SURVEY": None,
    "DISTRICTS": _show_districts,
    "PROVINCES": as_outlines,
    "CLUSTERS": as_dots,
}


class ExampleData(Tool):
    title = tr("Example data")
    keywords = tr("sample, demo, tutorial, made-up country, truth")
    help = tr(
        "Creates an artificial country, with boundaries, a survey, cluster points, rasters, a census and the true "
        "values.\n\n"
        "Use it to learn the other tools, and to see how near their estimates come to the truth. Start by estimating "
        "“stunted” with the guided tool. As in real surveys, towns are over-sampled, some districts have no cluster, "
        "and a few points are in the sea or at (0, 0)."
    )
    parameters = (
        standard.SEED.but(help=tr("A whole number from 0 up. Each gives another country.")),
        Flag(
            "OVERWRITE",
            tr("Replace files of the same names"),
            tr("Otherwise the tool stops if the folder holds other data under one of its file names."),
        ),
        FolderOut("FOLDER", tr("Folder"), tr("Thirteen files are saved here.")),
    )
    results = (
        Result("DISTRICTS", tr("Districts"), QgsProcessingOutputVectorLayer),
        Result("PROVINCES", tr("Provinces"), QgsProcessingOutputVectorLayer),
        Result("CLUSTERS", tr("Cluster points"), QgsProcessingOutputVectorLayer),
        Result("SURVEY", tr("Survey"), QgsProcessingOutputVectorLayer),
        Result("CENSUS", tr("Census"), QgsProcessingOutputVectorLayer),
        Result("CELLS", tr("Population by area and group"), QgsProcessingOutputVectorLayer),
        Result("TRUTH", tr("True values"), QgsProcessingOutputVectorLayer),
        Result("POPULATION_RASTER", tr("Population raster"), QgsProcessingOutputRasterLayer),
        Result("LIGHTS_RASTER", tr("Night lights raster"), QgsProcessingOutputRasterLayer),
        Result("REMOTENESS_RASTER", tr("Remoteness raster"), QgsProcessingOutputRasterLayer),
        Result("ROUNDS", tr("Three survey rounds"), QgsProcessingOutputVectorLayer),
        Result("ROUNDS_TRUTH", tr("True values by year"), QgsProcessingOutputVectorLayer),
        Result("INDICATORS", tr("Sheet of indicators"), QgsProcessingOutputVectorLayer),
    )

    def execute(self, job: Job) -> None:
        # Imported here because drawing a country takes libraries that no other tool needs.
        from ....algorithms.simulation.example import make_example
        from ....algorithms.simulation.example_files import FILES, spare_other_files, write_example

        folder: Path = job["FOLDER"]
        staged = job.staging.place_for(folder / FILES["SURVEY"]).parent
        write_example(make_example(job["SEED"], job.progress.part(0, 0.7)), staged, job.progress.part(0.7, 0.95))
        spare_other_files(staged, folder, job["OVERWRITE"], job.notes)
        job.results.update({key: str(folder / name) for key, name in FILES.items()}, FOLDER=str(folder))
        if job.context.project() is not None:
            _load_main_layers(job)


def _load_main_layers(job: Job) -> None:
    for height, (key, style) in enumerate(_LOADED.items()):
        path = job.results[key]
        details = QgsProcessingContext.LayerDetails(
            Path(path).stem, job.context.project(), key, QgsProcessingUtils.LayerHint.Vector
        )
        details.layerSortKey = height
        job.context.addLayerToLoadOnCompletion(path, details)
        if style is not None:
            style_on_loading(job.context, path, style)
