"""A CSPro dictionary (.dcf): where each item lies in the lines of a data file, and what its codes mean.

CSPro 8 writes JSON. Earlier versions write sections of keys, which are first put into the same shape.
"""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

Node = dict[str, Any]


@dataclass(frozen=True)
class Item:
    name: str
    label: str
    start: int  # from 0
    end: int
    is_text: bool = False
    decimals: int = 0
    meanings: dict[Any, str] = field(default_factory=dict)
    missing: frozenset[Any] = frozenset()


@dataclass(frozen=True)
class RecordType:
    name: str
    code: str  # what its lines hold at the dictionary's ``code_at``
    ids: tuple[Item, ...]  # those of its level and the levels above
    items: tuple[Item, ...]
    repeats: bool


@dataclass(frozen=True)
class Dictionary:
    code_at: slice
    records: tuple[RecordType, ...]


def parse_dictionary(text: str) -> Dictionary:
    """Raises ValueError, LookupError, TypeError or AttributeError if it is none."""
    whole = json.loads(text) if text.lstrip().startswith("{") else _from_sections(text)
    code = whole.get("recordType", {})
    code_start = max(code.get("start", 0) - 1, 0)
    code_at = slice(code_start, code_start + code.get("length", 0))
    ids: tuple[Item, ...] = ()
    by_level = []
    for level in whole["levels"]:
        ids += tuple(_items(level["ids"]["items"], max([code_at.stop, *(one.end for one in ids)]), {}))
        by_level.append(ids)
    first_free = max([code_at.stop, *(one.end for one in ids)])
    linked: dict[str, list[Node]] = {}
    records = [
        RecordType(
            record["name"],
            record.get("recordType", "").strip(),
            own_ids,
            tuple(_items(record.get("items", []), first_free, linked)),
            record.get("occurrences", {}).get("maximum", 1) > 1,
        )
        for level, own_ids in zip(whole["levels"], by_level, strict=True)
        for record in level["records"]
    ]
    if not records:
        raise ValueError
    return Dictionary(code_at, tuple(records))


def _items(nodes: list[Node], free: int, linked: dict[str, list[Node]]) -> Iterator[Item]:
    """An item that occurs several times becomes NAME_1, NAME_2 and so on. So do the parts of such an item."""
    parent_start, parent_count, parent_length = free, 1, 0
    for node in nodes:
        count, step = node.get("occurrences", {}).get("maximum", 1), node["length"]
        implied = parent_start + node.get("subitemOffset", 0) if node.get("subitem") else free
        start = node.get("start", implied + 1) - 1
        if start < 0 or not 0 < count * step < 10**6:
            raise ValueError(node["name"])
        if not node.get("subitem"):
            parent_start, parent_count, parent_length, free = start, count, step, start + count * step
        elif parent_count > 1:
            count, step = parent_count, parent_length
        is_text = node.get("contentType", "numeric") != "numeric"
        item = Item(node["name"], _label(node), start, start + node["length"], is_text, node.get("decimals", 0))
        item = _with_codes(item, node.get("valueSets", []), linked)
        for place in range(count):
            name = item.name if count == 1 else f"{item.name}_{place + 1}"
            yield replace(item, name=name, start=item.start + place * step, end=item.end + place * step)


def _with_codes(item: Item, value_sets: list[Node], linked: dict[str, list[Node]]) -> Item:
    """The first value set describes the data. Others regroup it for tables."""
    for each in value_sets:
        if each.get("link") and each.get("values"):
            linked[each["link"]] = each["values"]
    first = value_sets[0] if value_sets else {}
    meanings, missing = {}, set()
    for value in first.get("values") or linked.get(first.get("link", ""), []):
        for text in filter(None, (str(pair.get("value", "")).strip() for pair in value.get("pairs", []))):
            code = text if item.is_text else float(text)
            if _label(value):
                meanings[code] = _label(value)
            if value.get("special"):
                missing.add(code)
    return replace(item, meanings=meanings, missing=frozenset(missing))


def _label(node: Node) -> str:
    return next((label.get("text", "") for label in node.get("labels", [])), "")


def _from_sections(text: str) -> Node:
    whole: Node = {"levels": []}
    items: list[Node] = []
    for section, pairs in _sections(text):
        keys = dict(reversed(pairs))  # in a value set, later names are those of special values
        node: Node = {"name": keys.get("name"), "labels": _labels(keys.get("label", ""))}
        if section == "dictionary":
            whole["recordType"] = {
                "start": int(keys.get("recordtypestart", 0)),
                "length": int(keys.get("recordtypelen", 0)),
            }
        elif section == "level":
            items = []
            whole["levels"].append({"ids": {"items": items}, "records": []})
        elif section == "record":
            items = []
            node |= {"recordType": keys.get("recordtypevalue", "").strip("'"), "items": items}
            whole["levels"][-1]["records"].append(node | {"occurrences": {"maximum": int(keys.get("maxrecords", 1))}})
        elif section == "item":
            node |= {"start": int(keys["start"]), "length": int(keys["len"]), "decimals": int(keys.get("decimal", 0))}
            node |= {"contentType": keys.get("datatype", "numeric").lower(), "valueSets": []}
            node |= {"subitem": keys.get("itemtype", "").lower() == "subitem"}
            items.append(node | {"occurrences": {"maximum": int(keys.get("occurrences", 1))}})
        elif section == "valueset":
            items[-1]["valueSets"].append({"link": keys.get("link"), "values": _values(pairs)})
    return whole


def _sections(text: str) -> list[tuple[str, list[tuple[str, str]]]]:
    sections: list[tuple[str, list[tuple[str, str]]]] = []
    for line in map(str.strip, text.splitlines()):
        key, is_pair, value = line.partition("=")
        if line.startswith("["):
            sections.append((line.strip("[]").lower(), []))
        elif is_pair:
            sections[-1][1].append((key.strip().lower(), value.strip()))
    return sections


def _values(pairs: list[tuple[str, str]]) -> list[Node]:
    """From lines such as Value=1;Yes or Value=1:5 9;Some. Ranges get no label."""
    values: list[Node] = []
    for key, text in pairs:
        if key == "value":
            codes, _, label = text.partition(";")
            singles = codes.split("'")[1::2] if "'" in codes else [one for one in codes.split() if ":" not in one]
            values.append({"labels": _labels(label), "pairs": [{"value": one} for one in singles]})
        elif key == "name" and values and text.lower().endswith(",special"):
            values[-1]["special"] = True
    return values


def _labels(text: str) -> list[Node]:
    return [{"text": language.strip()} for language in text.split("|")]
