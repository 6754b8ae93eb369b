"""As much of Markdown as the manual uses, as HTML. QGIS ships no library for it, and Qt's reader garbles tables.

That is headings, paragraphs, flat lists, tables, blocks of code, and within a line code, emphasis, links and images.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from html import escape
from textwrap import dedent

Address = Callable[[str], str]
"""Where a link's target lies among the web pages."""

_ITEM = r"(?:-|\d+\.) +"
_BLOCK = re.compile(
    r"^```[^\n]*\n(?P<code>(?s:.*?))^```$"
    r"|(?P<comment>^<!--(?s:.*?)-->)"
    r"|(?P<indented>(?:^    .*\n)+)"
    r"|^(?P<level>#+) (?P<heading>.*)"
    r"|(?P<table>(?:^\|.*\n)+)"
    rf"|(?P<list>(?:^{_ITEM}.*\n(?:(?!{_ITEM}|<!--|```|#|\|).+\n)*)+)"
    r"|(?P<paragraph>^.+\n(?:(?!- |1\. |<!--|```|#+ |\|).+\n)*)",
    re.MULTILINE,
)
_INLINE = re.compile(
    r"\\(?P<escaped>[^\w\s]|_)"
    r"|(?P<ticks>`+)(?P<code>.+?)(?P=ticks)"
    r"|(?P<image>!?)\[(?P<words>[^\[\]]*)\]\((?P<target>[^)\s]*)\)"
    r"|\*\*(?P<strong>\S.*?)\*\*"
    r"|\*(?P<em>[^\s*](?:[^*`]*[^\s*\\])?)\*"
    r"|(?P<kept><br>|</?su[bp]>|&\w+;)"
    r"|(?P<plain>[<>&\"])",
    re.DOTALL,
)


def to_html(text: str, address: Address = str) -> str:
    return "\n".join(_block(found, address) for found in _BLOCK.finditer(text + "\n"))


def anchor(heading: str) -> str:
    """The name by which links reach a heading, as on GitHub."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def title_of(text: str) -> str:
    return text.partition("\n")[0].lstrip("# ")


def _block(found: re.Match[str], address: Address) -> str:
    if found["code"] is not None or found["indented"]:
        return f"<pre><code>{escape(found['code'] or dedent(found['indented'] or ''))}</code></pre>"
    if found["comment"]:
        return found["comment"]
    if found["heading"]:
        tag = f"h{len(found['level'])}"
        return f'<{tag} id="{anchor(found["heading"])}">{_inline(found["heading"], address)}</{tag}>'
    if found["table"]:
        head, _, *rows = found["table"].splitlines()
        body = "\n".join(f"<tr>{''.join(_cells(row, 'td', address))}</tr>" for row in rows)
        return f"<table><thead><tr>{''.join(_cells(head, 'th', address))}</tr></thead><tbody>{body}</tbody></table>"
    if found["list"]:
        tag = "ul" if found["list"].startswith("-") else "ol"
        items = re.split(rf"(?m)^{_ITEM}", found["list"])[1:]
        return f"<{tag}>{''.join(f'<li>{_inline(item, address)}</li>' for item in items)}</{tag}>"
    return f"<p>{_inline(found['paragraph'], address)}</p>"


def _cells(row: str, tag: str, address: Address) -> Iterator[str]:
    for cell in re.split(r"(?<!\\)\|", row.strip())[1:-1]:
        text = _inline(cell.replace("\\|", "|"), address)
        yield f"<{tag}>{text}</{tag}>"


def _inline(text: str, address: Address) -> str:
    def replacement(found: re.Match[str]) -> str:
        if found["code"]:
            return f"<code>{escape(found['code'])}</code>"
        if found["image"]:
            return f'<img src="{escape(address(found["target"]))}" alt="{escape(found["words"])}">'
        if found["target"]:
            return f'<a href="{escape(address(found["target"]))}">{_inline(found["words"], address)}</a>'
        for tag in ("strong", "em"):
            if found[tag]:
                return f"<{tag}>{_inline(found[tag], address)}</{tag}>"
        return found["kept"] or escape(found["escaped"] or found[0])

    return _INLINE.sub(replacement, text.strip())
