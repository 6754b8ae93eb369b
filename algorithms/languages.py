"""A publication's language, which need not be that of QGIS. The library has no Qt, so its files are read here."""

import struct
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from functools import cache
from pathlib import Path

from .messages import InputError, tr, translating
from .naming import parameter

LANGUAGES = {"en": "English", "fr": "Français", "es": "Español", "pt": "Português"}
_TRANSLATIONS = Path(__file__).parents[1] / "i18n"

# A .qm file is a header and tagged blocks. One block holds the messages, each a run of tagged fields.
_HEADER_BYTES = 16
_MESSAGES, _END, _TRANSLATION, _SOURCE = 0x69, 1, 3, 6
_NULL = 0xFFFFFFFF


def spoken_language() -> str:
    """That of the messages at this moment."""
    notice = tr("This text is machine-translated from English.")
    if notice.endswith("from English."):
        return "en"
    return next((code for code in LANGUAGES if notice in _catalogue(code).values()), "en")


def speaking(language: str, decimal_mark: str | None = None) -> AbstractContextManager[None]:
    """Meanwhile, on this thread, texts and numbers are in this language."""
    if language not in LANGUAGES:
        message = tr("{name} can't be “{value}”. Choose one of: {choices}.")
        raise InputError(message.format(name=parameter("LANGUAGE"), value=language, choices=", ".join(LANGUAGES)))
    if language == spoken_language():
        return nullcontext()  # with the user's own decimal mark
    catalogue = _catalogue(language)
    return translating(lambda text: catalogue.get(text, text), decimal_mark or ("." if language == "en" else ","))


@cache
def _catalogue(language: str) -> dict[str, str]:
    if language == "en":
        return {}
    blocks = dict(_tagged((_TRANSLATIONS / f"smallarea_{language}.qm").read_bytes()[_HEADER_BYTES:]))
    catalogue: dict[str, str] = {}
    message: dict[int, bytes] = {}
    for tag, content in _tagged(blocks[_MESSAGES]):
        message[tag] = content
        if tag == _END and message[_TRANSLATION]:
            catalogue[message[_SOURCE].decode()] = message[_TRANSLATION].decode("utf-16-be")
    return catalogue


def _tagged(data: bytes) -> Iterator[tuple[int, bytes]]:
    place = 0
    while place < len(data):
        if data[place] == _END:
            yield _END, b""
            place += 1
            continue
        tag, size = struct.unpack_from(">BI", data, place)
        start = place + 5
        place = start + (0 if size == _NULL else size)
        yield tag, data[start:place]
