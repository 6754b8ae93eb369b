"""Puts the atlas together as a QGIS project, and prints its layouts to one PDF."""

import shutil
from collections.abc import Generator, Iterator
from itertools import groupby
from pathlib import Path

import pandas as pd
from qgis.core import (
    Qgis,
    QgsCoordinateTransformContext,
    QgsLayoutExporter,
    QgsLayoutRenderContext,
    QgsPrintLayout,
    QgsProject,
    QgsVectorSimplifyMethod,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QByteArray, QMarginsF
from qgis.PyQt.QtGui import QImage, QPageSize, QPainter, QPdfWriter
from qgis.PyQt.QtSvg import QSvgRenderer

from ...algorithms.messages import InputError, Notes, some_of, tr
from ...algorithms.population.level import Level
from ...algorithms.publication.bookmarks import Bookmark, add_bookmarks
from ...algorithms.publication.edition import Edition, Logo
from ...algorithms.saving.staging import badly_written, cut_off
from ...algorithms.work import Progress
from . import textpages
from .mainthread import run_steps
from .maplayers import MapLayers, Shelf, map_title, mapped, point_out_current
from .mappages import draw_map_page
from .outlines import MapOutlines
from .package import Rows, wide_table, write_package
from .profiles import Profiles
from .sheet import Paper
from .tablepages import Tables, counted
from .typesetting import without_glyph

_DPI = 300


def check_printable(edition: Edition, notes: Notes) -> None:
    if edition.logo and not _can_be_drawn(edition.logo):
        raise InputError(tr("The logo's file is damaged. Save the picture again, or choose another."))
    texts = edition.title, edition.source, *edition.areas.names, *edition.parents.names
    if lacking := without_glyph([*texts, *(topic.heading for topic in edition.topics)]):
        text = tr("No font on this computer can print these: {texts}. Install a font for their script, such as Noto.")
        notes.warn(text.format(texts=some_of(lacking)))


def _can_be_drawn(logo: Logo) -> bool:
    if "svg" in logo.media_type:
        return QSvgRenderer(QByteArray(logo.content)).isValid()
    return not QImage.fromData(logo.content).isNull()


def write_atlas(
    edition: Edition,
    pdf: Path | None,
    project: Path | None,
    scratch: Path,
    progress: Progress,
    *,
    profiles: bool = True,
) -> None:
    """``scratch`` is the path of a GeoPackage that may be written meanwhile."""
    atlas = _Atlas(edition, profiles)
    write_package(
        scratch, atlas.data(progress.part(0, 0.05), whole=project is not None), atlas.wkt, progress.part(0.05, 0.1)
    )
    run_steps(atlas.steps(scratch, pdf, project), progress.part(0.1, 1))


class _Atlas:
    """Plans the pages on any thread. Only ``steps`` needs the main one."""

    def __init__(self, edition: Edition, with_profiles: bool) -> None:
        self._edition = edition
        self._outlines = MapOutlines.of(edition)
        self.wkt = self._outlines.wkt if self._outlines else None
        self._profiles = Profiles(edition, self._outlines is not None) if with_profiles else None
        self._findings = textpages.key_findings(edition)
        self._method = textpages.paginated(textpages.method_note(edition))
        self._mapped = mapped(edition) if self._outlines else []

        self._first = dict.fromkeys(("findings", "maps", "profiles", "tables", "counts", "method"), 1)
        first = self._first
        first["findings"] = 2 + len(self._contents())
        first["maps"] = first["findings"] + len(self._findings)
        first["profiles"] = first["maps"] + len(self._mapped)
        order, each = (self._profiles.order, len(self._profiles.parts)) if self._profiles else ([], 0)
        first["tables"] = first["profiles"] + each * len(order)
        self._profile_pages = {area: first["profiles"] + each * place for place, area in enumerate(order)}
        self._tables = Tables.of_estimates(edition, self._profile_pages)
        self._counts = Tables.of_counts(edition, self._profile_pages)
        first["counts"] = first["tables"] + len(self._tables.pages)
        first["method"] = first["counts"] + (len(self._counts.pages) if self._counts else 0)

    def _entries(self) -> list[tuple[str, int, bool]]:
        first = self._first
        entries = [(tr("Key findings"), first["findings"], True)]
        if self._mapped:
            entries.append((tr("Maps"), first["maps"], True))
            entries += [(map_title(*each), page, False) for page, each in enumerate(self._mapped, first["maps"])]
        if self._profiles:
            entries.append((tr("Area profiles"), first["profiles"], True))
        entries.append((tr("Tables"), first["tables"], True))
        if counted(self._edition):
            entries.append((tr("Counts"), first["counts"], True))
        entries.append((tr("Method"), first["method"], True))
        return entries

    def _contents(self) -> list[list[textpages.Paragraph]]:
        return textpages.paginated(textpages.contents(self._edition, self._entries()))

    def _bookmarks(self) -> list[Bookmark]:
        """The parts of the contents, with each map, profile and table under its part."""
        first, entries = self._first, self._entries()
        inside = {
            first["maps"]: [Bookmark(title, page) for title, page, is_part in entries if not is_part],
            first["profiles"]: list(self._profile_bookmarks()),
            first["tables"]: [Bookmark(title, first["tables"] + start) for title, start in self._tables.starts],
        }
        parts = [Bookmark(title, page, inside.get(page, ())) for title, page, is_part in entries if is_part]
        return [Bookmark(tr("Contents"), 2), *parts]

    def _profile_bookmarks(self) -> Iterator[Bookmark]:
        edition, pages = self._edition, self._profile_pages
        for parent, areas in groupby(pages, edition.parent_of.__getitem__):
            own = [Bookmark(edition.areas.names[area], pages[area]) for area in areas]
            yield from [Bookmark(edition.parents.names[parent], own[0].page, own)] if edition.parents else own

    def data(self, progress: Progress, *, whole: bool) -> dict[str, Rows]:
        """With ``whole``, also what no page shows."""
        edition, outlines = self._edition, self._outlines
        larger = wide_table(edition, Level.PARENT if edition.parents else Level.NATION)
        tables = {
            "areas": Rows(wide_table(edition, Level.AREA), outlines.areas if outlines else None),
            "parents": Rows(larger, outlines.parents if outlines else None),
            "table_pages": Rows(self._tables.pages),
        }
        if self._counts:
            tables["count_pages"] = Rows(self._counts.pages)
        if outlines:
            tables["land"] = Rows(pd.DataFrame({"area_name": larger["area_name"]}), outlines.coarse_parents)
        if self._profiles:
            shapes = outlines.coarse_areas[self._profiles.order] if outlines else None
            tables["profiles"] = Rows(self._profiles.coverage(progress), shapes)
        return tables | ({"figures": Rows(edition.table())} if whole else {})

    def steps(self, package: Path, pdf: Path | None, saved: Path | None) -> Generator[float, None, None]:
        project = QgsProject()
        try:
            project.setTitle(self._edition.title)
            project.setTransformContext(QgsCoordinateTransformContext())
            # An attached file is saved inside the .qgz, which can then travel alone.
            attached = project.createAttachedFile("atlas.gpkg")
            shutil.copyfile(package, attached)
            layouts: list[QgsPrintLayout] = []
            for _ in self._lay_out(Shelf(project, attached), layouts, whole=saved is not None):
                yield 0
            if pdf:
                count = self._first["method"] + len(self._method)
                yield from (done / count for done in _printed(layouts, pdf, self._edition.title))
                add_bookmarks(pdf, self._bookmarks())
            if saved and not project.write(str(saved)):
                raise badly_written(saved, project.error())
        finally:
            project.clear()
            sip.delete(project)

    def _lay_out(self, shelf: Shelf, layouts: list[QgsPrintLayout], *, whole: bool) -> Iterator[None]:
        edition, first, title = self._edition, self._first, self._edition.title
        layers = MapLayers.of(edition, self._outlines, shelf) if self._outlines else None
        if not layers:
            shelf.layer("areas", tr("Areas"), tr("Indicators"))
        if whole:
            shelf.layer("figures", tr("All figures"), tr("Indicators"))

        def sheet(name: str, table: str | None = None) -> Paper:
            coverage = shelf.layer(table, name, tr("For the layouts")) if table else None
            made = Paper(shelf.project, f"{len(layouts) + 1:02} {name}", coverage)
            layouts.append(made.layout)
            return made

        textpages.draw_cover(sheet(tr("Cover")), edition, layers)
        yield from textpages.draw_pages(sheet(tr("Contents")), self._contents(), title, 2)
        yield from textpages.draw_pages(sheet(tr("Key findings")), self._findings, title, first["findings"])
        for number, (topic, level) in enumerate(self._mapped, first["maps"]):
            assert layers is not None  # nosec B101
            page = sheet(map_title(topic, level))
            page.new_page()
            draw_map_page(page, edition, topic, level, layers)
            page.footer(title, str(number))
            yield
        if self._profiles:
            page = sheet(tr("Area profiles"), "profiles")
            coverage = page.layout.atlas().coverageLayer()
            if layers:
                point_out_current(coverage)
            self._profiles.draw(page, first["profiles"], coverage, layers)
        self._tables.draw(sheet(tr("Tables"), "table_pages"), first["tables"])
        if self._counts:
            self._counts.draw(sheet(tr("Counts"), "count_pages"), first["counts"])
        yield from textpages.draw_pages(sheet(tr("Method")), self._method, title, first["method"])


def _printed(layouts: list[QgsPrintLayout], path: Path, title: str) -> Iterator[int]:
    """Yields after each page. QGIS's own export takes one layout, and can't be interrupted inside it."""
    writer, painter, count = QPdfWriter(str(path)), QPainter(), 0
    writer.setTitle(title)
    writer.setCreator("SmallArea")
    writer.setResolution(_DPI)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(0, 0, 0, 0))
    if not painter.begin(writer):
        raise cut_off(path)
    try:
        for layout in layouts:
            exporter = QgsLayoutExporter(_as_vectors(layout))
            for _ in _repeats(layout):
                for page in range(layout.pageCollection().pageCount()):
                    if count:
                        writer.newPage()
                    exporter.renderPage(painter, page)
                    count += 1
                    yield count
    finally:
        painter.end()
        sip.delete(writer)
    with path.open("rb") as file:  # Qt does not tell of a full disk
        file.seek(max(0, path.stat().st_size - 16))
        if b"%%EOF" not in file.read():
            raise cut_off(path)


def _as_vectors(layout: QgsPrintLayout) -> QgsPrintLayout:
    context, flags = layout.renderContext(), QgsLayoutRenderContext.Flag
    context.setDpi(_DPI)
    context.setFlag(flags.FlagForceVectorOutput, True)
    context.setFlag(flags.FlagUseAdvancedEffects, False)
    context.setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
    simpler = QgsVectorSimplifyMethod()
    simpler.setSimplifyHints(Qgis.VectorRenderingSimplificationFlag.GeometrySimplification)
    simpler.setSimplifyAlgorithm(Qgis.VectorSimplificationAlgorithm.Visvalingam)
    simpler.setForceLocalOptimization(True)
    simpler.setThreshold(1)  # dot
    context.setSimplifyMethod(simpler)
    return layout


def _repeats(layout: QgsPrintLayout) -> Iterator[None]:
    atlas = layout.atlas()
    if not atlas.enabled():
        yield
        return
    atlas.beginRender()
    for feature in range(atlas.count()):
        atlas.seekTo(feature)
        yield
    atlas.endRender()
