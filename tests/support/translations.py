"""The texts in the source, and their translations in Qt's .ts files."""

import ast
from string import Formatter
from xml.etree import ElementTree

from jinja2 import Environment, nodes

from support.checkout import ROOT

LANGUAGES = ("fr", "es", "pt")


def tr_calls():
    paths = [
        *(ROOT / "plugin").rglob("*.py"),
        *(ROOT / "algorithms").rglob("*.py"),
        ROOT / "scripts" / "build_models.py",
    ]
    for path in sorted(paths):
        calls = (node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call))
        for call in sorted(calls, key=lambda node: node.lineno):
            if getattr(call.func, "id", None) == "tr":
                yield path.relative_to(ROOT).as_posix(), call.args[0]
    yield from _calls_in_templates()


def _calls_in_templates():
    """With each argument as Python's parser would give it."""
    for path in sorted((ROOT / "resources" / "templates").glob("*.html")):
        for call in Environment().parse(path.read_text(encoding="utf-8")).find_all(nodes.Call):
            if getattr(call.node, "name", None) == "tr":
                given = call.args[0]
                argument = ast.Constant(given.value) if isinstance(given, nodes.Const) else given
                yield path.relative_to(ROOT).as_posix(), argument


def source_texts():
    """Each text, with the first file that has it. pylupdate5 misreads some calls, so Python's own parser is used."""
    texts = {}
    for path, argument in tr_calls():
        if isinstance(argument, ast.Constant):
            texts.setdefault(argument.value, path)
    return texts


def catalogue_path(language):
    return ROOT / "i18n" / f"smallarea_{language}.ts"


def read_catalogue(language):
    if not catalogue_path(language).exists():
        return {}
    messages = ElementTree.parse(catalogue_path(language)).iterfind("context[name='@default']/message")
    return {message.findtext("source"): message.findtext("translation") or "" for message in messages}


def placeholders(text):
    """What ``format`` fills in, each with its format; None if the braces are broken."""
    try:
        return {(name, spec, conversion) for _, name, spec, conversion in Formatter().parse(text) if name is not None}
    except ValueError:
        return None
