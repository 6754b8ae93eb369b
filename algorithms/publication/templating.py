"""Pages from the templates in resources/templates. Every value is escaped, so users' text stays text."""

from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from ..messages import InputError, tr, translation_notice
from ..optional import how_to_install

if TYPE_CHECKING:
    from jinja2 import Environment

TEMPLATES = Path(__file__).parents[2] / "resources" / "templates"


def render(template: str, **values: object) -> str:
    return environment().get_template(template).render(values)


@cache
def environment() -> "Environment":
    try:
        import jinja2
    except ImportError as error:
        raise InputError(tr("Web pages need the Python package jinja2.") + how_to_install("jinja2")) from error
    made = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    made.globals.update(tr=tr, translation_notice=translation_notice)
    made.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "ensure_ascii": False, "allow_nan": False}
    return made
