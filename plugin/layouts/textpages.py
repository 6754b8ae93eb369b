"""The pages of words: the cover, the contents, the key findings and the method."""

import base64
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from qgis.core import Qgis, QgsLayoutItem, QgsLayoutItemPicture

from ...algorithms.messages import tr
from ...algorithms.publication.edition import Edition, Logo
from ...algorithms.results.quality import SUPPRESS
from .maplayers import MapLayers
from .mappages import subtitle
from .sheet import AT_RIGHT, Paper
from .typesetting import ACCENT, BODY, BOTTOM, HEADING, LEFT, MUTED, PAGE_WIDTH, RIGHT, SMALL, TITLE, TOP, WIDTH, Type

_ASIDE = 36.0
_LONGEST_BLOCK = 30  # lines; a longer paragraph may go on over the page


@dataclass(frozen=True)
class Paragraph:
    """A paragraph. One that ``leads`` stays on the page of the next."""

    text: str
    type_: Type = BODY
    before: float = 2.5
    leads: bool = False
    indent: float = 0.0
    figure: str = ""  # in large type, in the indent
    page: int | None = None  # in a list of contents
    ruled: bool = False

    @property
    def width(self) -> float:
        return WIDTH - self.indent - (14 if self.page else 0)

    @property
    def height(self) -> float:
        return self.before + self.type_.height(self.text, self.width)


def paginated(blocks: Sequence[Paragraph]) -> list[list[Paragraph]]:
    pages: list[list[Paragraph]] = [[]]
    top, held = TOP, []
    for block in blocks:
        held.append(block)
        if not block.leads:
            height = sum(each.height for each in held)
            if top + height > BOTTOM and pages[-1]:
                pages.append([])
                top = TOP
            pages[-1] += held
            top, held = top + height, []
    return pages


def draw_pages(sheet: Paper, pages: Sequence[Sequence[Paragraph]], title: str, first_number: int) -> Iterator[None]:
    for number, blocks in enumerate(pages, first_number):
        sheet.new_page()
        top = TOP - blocks[0].before
        for block in blocks:
            if block.ruled and block is not blocks[0]:
                sheet.rule(top + block.before / 2)
            top += block.before
            if block.figure:
                type_, figure = TITLE.fitted(block.figure, block.indent - 3, TITLE.leading)
                sheet.text(figure, type_, LEFT, top, block.indent - 3)
            if block.page:
                sheet.text(str(block.page), block.type_, RIGHT - 12, top, 12, AT_RIGHT)
            top += sheet.text(block.text, block.type_, LEFT + block.indent, top, block.width)
        sheet.footer(title, str(number))
        yield


def _title(text: str, before: float = 0.0) -> Paragraph:
    return Paragraph(text, TITLE, before, leads=True)


def _paragraph(text: str, type_: Type = BODY, before: float = 2.5) -> list[Paragraph]:
    lines = type_.lines(text, WIDTH)
    starts = range(0, len(lines), _LONGEST_BLOCK)
    return [
        Paragraph(" ".join(lines[start : start + _LONGEST_BLOCK]), type_, 0 if start else before) for start in starts
    ]


def contents(edition: Edition, entries: Sequence[tuple[str, int, bool]]) -> list[Paragraph]:
    """Each entry is a title, its page, and whether it is a part of the atlas or only one of the maps."""
    blocks = [_title(tr("Contents"))]
    for text, page, is_part in entries:
        look = (HEADING, 4.0, False, 0.0) if is_part else (BODY, 1.2, False, 5.0)
        blocks.append(Paragraph(text, *look, page=page))
    blocks.append(_title(tr("How to read this atlas"), 14))
    return blocks + [Paragraph(paragraph, before=3) for paragraph in edition.guide]


def key_findings(edition: Edition) -> list[list[Paragraph]]:
    """In a little smaller type, if that saves a page."""
    return min((paginated(_findings(edition, BODY.but(size=size))) for size in (9, 8.5, 8)), key=len)


def _findings(edition: Edition, body: Type) -> list[Paragraph]:
    blocks = [_title(tr("Key findings"))]
    overall = [topic.main.nation.known[0] and topic.main.nation.flag[0] != SUPPRESS for topic in edition.topics]
    indent = _ASIDE if any(overall) else 0
    for topic, is_known in zip(edition.topics, overall, strict=True):
        figure = topic.format.text(topic.main.nation.estimate[0]) if is_known else ""
        blocks.append(Paragraph(topic.label, HEADING, 7, True, indent, figure, ruled=True))
        blocks.append(Paragraph(subtitle(topic), SMALL, 0.3, True, indent))
        blocks.append(Paragraph(" ".join(topic.findings), body, 1, indent=indent))
    return blocks


def method_note(edition: Edition) -> list[Paragraph]:
    blocks, body = [_title(tr("Method"))], BODY.but(size=9)
    for heading, paragraph in edition.methods:
        if heading:
            blocks.append(Paragraph(" ".join(HEADING.cut(heading, WIDTH, 12)), HEADING.but(size=9.5), 4.5, leads=True))
        blocks += _paragraph(paragraph, body, 1 if heading else 4)
    if references := sorted({each for topic in edition.topics for each in topic.references}):
        blocks.append(Paragraph(tr("References"), HEADING, 7, leads=True))
        blocks += [Paragraph(each, SMALL.but(size=8), 1.5) for each in references]
    return blocks + _paragraph(edition.source, SMALL.but(size=8), 7)


def draw_cover(sheet: Paper, edition: Edition, layers: MapLayers | None) -> None:
    sheet.new_page()
    top = 48.0 if layers else 90.0
    if edition.logo:
        _logo(sheet, edition.logo)
    sheet.box(ACCENT, (0, top, PAGE_WIDTH, 66))
    type_, title = Type(30, True, "white").fitted(edition.title, WIDTH - 10, 42, 12)
    start = top + (66 - 10 - type_.leading * (title.count("\n") + 1)) / 2
    start += sheet.text(title, type_, LEFT + 5, start, WIDTH - 10)
    count = len(edition.areas)
    text = tr("Estimates for {count:,} areas").format(count=count) if count > 1 else edition.areas.names[0]
    sheet.text(text, Type(13, colour="#d5e0f2"), LEFT + 5, start + 3, WIDTH - 10)
    if layers:
        sheet.map([layers.cover], layers.crs, layers.extent, (LEFT + 5, top + 76, WIDTH - 10, 138))
    type_, source = BODY.but(colour=MUTED).fitted(edition.source, WIDTH - 10, 14)
    sheet.text(source, type_, LEFT + 5, BOTTOM - 8, WIDTH - 10)


def _logo(sheet: Paper, logo: Logo) -> None:
    picture = QgsLayoutItemPicture(sheet.layout)
    picture.setPictureAnchor(QgsLayoutItem.ReferencePoint.MiddleLeft)
    kind = Qgis.PictureFormat.SVG if "svg" in logo.media_type else Qgis.PictureFormat.Raster
    picture.setPicturePath("base64:" + base64.b64encode(logo.content).decode(), kind)
    sheet.place(picture, (LEFT + 5, 13, 90, 26))
