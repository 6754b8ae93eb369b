"""How a result layer presents its rows: a map tip, and the results first in its table. No field changes."""

from html import escape

from qgis.core import QgsAttributeTableConfig, QgsExpression, QgsVectorLayer

from ...algorithms.messages import tr
from ...algorithms.results.quality import flag_words
from ...algorithms.results.view import ShownAs, decimals_for
from .styles import known_values

_FIRST = ("time", "estimate", "lower", "upper", "quality", "p_exceed", "p_fall", "p_target", "est_count", "note")
_ENTITIES = "array('&', '<', '>'), array('&amp;', '&lt;', '&gt;')"


def results_first(layer: QgsVectorLayer, keys: list[str]) -> None:
    """The fields that name the row, then its main results, then the others in their order."""
    config = QgsAttributeTableConfig()
    config.update(layer.fields())
    order = {name: place for place, name in enumerate(dict.fromkeys((*filter(None, keys), *_FIRST)))}
    config.setColumns(sorted(config.columns(), key=lambda column: order.get(column.name, len(order))))
    layer.setAttributeTableConfig(config)


def set_map_tip(layer: QgsVectorLayer, name_field: str, shown: ShownAs) -> None:
    """The area's name, its estimate, the limits and the flag."""
    fields = layer.fields().names()
    if not {"estimate", "se", "lower", "upper", "quality"} <= set(fields):
        return
    scale, estimates = shown.scale, known_values(layer, "estimate")
    decimals = decimals_for(scale * known_values(layer, "se"), scale * estimates)
    if scale == 100 and max(estimates, default=0) > 0.05:
        decimals = min(decimals, 1)

    def number(field: str) -> str:
        return f'format_number({scale} * "{field}", {decimals}) || {_text(shown.ending)}'

    limits = f"{_text(' (')} || {number('lower')} || {_text(' … ')} || {number('upper')} || {_text(')')}"
    flag = " ".join(f"WHEN \"quality\" = '{code}' THEN {_text(word)}" for code, word in flag_words().items())
    lines = [
        f"[% coalesce({number('estimate')} || coalesce({limits}, ''), {_text(tr('No estimate'))}) %]",
        f"<i>[% if(\"estimate\" IS NULL, '', CASE {flag} END) %]</i>",
    ]
    if name_field in fields and "%]" not in name_field:
        name = QgsExpression.quotedColumnRef(name_field)
        lines.insert(0, f"<b>[% replace(to_string({name}), {_ENTITIES}) %]</b>")
        layer.setDisplayExpression(name)
    layer.setMapTipTemplate("<br>".join(lines))


def _text(text: str) -> str:
    """As a literal that stays text in a tip's HTML, and can't end its expression."""
    return QgsExpression.quotedString(escape(text, quote=False).replace("]", "&#93;"))
