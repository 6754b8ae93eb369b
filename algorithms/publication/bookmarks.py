"""Bookmarks for a PDF that Qt has written, since Qt can't write any.

They are appended as an incremental update (ISO 32000-1, sections 7.5.6 and 12.3.3), so no byte of the pages changes.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, takewhile
from pathlib import Path
from typing import IO

_END = re.compile(rb"trailer\s*<<(.*?)/Size (\d+)(.*?/Root (\d+) 0 R.*?)>>\s*startxref\s+(\d+)\s+%%EOF\s*$", re.S)
_END_BYTES, _ENTRY_BYTES = 1024, 20


@dataclass(frozen=True)
class Bookmark:
    title: str
    page: int  # from 1
    children: Sequence["Bookmark"] = ()

    @property
    def size(self) -> int:
        return 1 + sum(child.size for child in self.children)


def add_bookmarks(path: Path, bookmarks: Sequence[Bookmark]) -> None:
    """A file that is not built like Qt's, with one table of objects and one list of pages, is left as it is."""
    with path.open("r+b") as file:
        file.seek(max(0, path.stat().st_size - _END_BYTES))
        if not bookmarks or not (end := _END.search(file.read())):
            return
        outline, root, table = int(end[2]), int(end[4]), int(end[5])
        catalogue = _dictionary(file, table, root)
        tree = re.search(rb"/Pages (\d+) 0 R", catalogue)
        if not tree or not (pages := _pages(_dictionary(file, table, int(tree[1])))):
            return
        objects = {
            root: f"{catalogue.decode('latin-1')}/Outlines {outline} 0 R /PageMode /UseOutlines",
            outline: f"/Type /Outlines {_ends(bookmarks, outline)} /Count {len(bookmarks)}",
            **dict(_items(bookmarks, outline, pages)),
        }
        _append(file, objects, b"%b/Size %d%b/Prev %d" % (end[1], max(objects) + 1, end[3], table))


def _dictionary(file: IO[bytes], table: int, number: int) -> bytes:
    """What stands between an object's << and >>; empty if the table of objects does not lead to it."""
    file.seek(table)
    if file.readline().strip() != b"xref" or not file.readline().startswith(b"0 "):
        return b""
    file.seek(_ENTRY_BYTES * number, 1)
    if not (offset := file.read(10)).isdigit():
        return b""
    file.seek(int(offset))
    lines = takewhile(lambda line: not line.startswith(b"endobj"), file)
    found = re.fullmatch(rb"%d 0 obj\s*<<(.*)>>\s*" % number, b"".join(lines), re.S)
    return found[1] if found else b""


def _pages(tree: bytes) -> list[str]:
    """A reference to each page; none if the tree has branches."""
    kids = re.search(rb"/Kids\s*\[(.*?)\]\s*/Count (\d+)", tree, re.S)
    pages = re.findall(r"\d+ 0 R", kids[1].decode()) if kids else []
    return pages if kids and len(pages) == int(kids[2]) else []


def _numbers(siblings: Sequence[Bookmark], parent: int) -> list[int]:
    """Objects are numbered in reading order."""
    return list(accumulate((each.size for each in siblings[:-1]), initial=parent + 1))


def _ends(siblings: Sequence[Bookmark], parent: int) -> str:
    return f"/First {parent + 1} 0 R /Last {_numbers(siblings, parent)[-1]} 0 R"


def _items(siblings: Sequence[Bookmark], parent: int, pages: Sequence[str]) -> Iterator[tuple[int, str]]:
    numbers = _numbers(siblings, parent)
    for place, (number, bookmark) in enumerate(zip(numbers, siblings, strict=True)):
        title = bookmark.title.encode("utf-16-be", "replace").hex()
        entries = [f"/Title <feff{title}> /Parent {parent} 0 R /Dest [{pages[bookmark.page - 1]} /Fit]"]
        if place > 0:
            entries.append(f"/Prev {numbers[place - 1]} 0 R")
        if place + 1 < len(numbers):
            entries.append(f"/Next {numbers[place + 1]} 0 R")
        if children := bookmark.children:
            entries.append(f"{_ends(children, number)} /Count -{len(children)}")  # the minus keeps it folded
            yield from _items(children, number, pages)
        yield number, " ".join(entries)


def _append(file: IO[bytes], objects: dict[int, str], trailer: bytes) -> None:
    file.seek(0, 2)
    table = [b"xref\n0 1\n0000000000 65535 f \n"]
    for number, entries in sorted(objects.items()):
        table.append(b"%d 1\n%010d 00000 n \n" % (number, file.tell()))
        file.write(f"{number} 0 obj\n<< {entries} >>\nendobj\n".encode("latin-1"))
    file.write(b"%btrailer\n<<%b>>\nstartxref\n%d\n%%%%EOF\n" % (b"".join(table), trailer, file.tell()))
