"""An indicator's key findings. Each can be checked against the printed limits, and none ranks areas that overlap."""

import unicodedata
from collections.abc import Iterator, Sequence

import numpy as np

from ..messages import tr
from ..results.fit import Better
from ..results.quality import CAUTION, SUPPRESS
from ..tables.times import time_key
from .edition import MISSING, WITHHELD, Figures, Topic

_MOST_NAMED = 3


def key_findings(topic: Topic, names: Sequence[str], nation: str) -> tuple[str, ...]:
    parts = _overall(topic, nation), _differences(topic, names), _change(topic), _target(topic), _gaps(topic)
    return tuple(sentence for part in parts for sentence in part)


def _sound(figures: Figures) -> np.ndarray:
    return figures.known & (figures.flag != SUPPRESS)


def _isolated(name: str) -> str:
    """A name that is written from right to left must not turn the figures beside it round."""
    return f"\u2068{name}\u2069" if any(unicodedata.bidirectional(each) in ("R", "AL") for each in name) else name


def _overall(topic: Topic, name: str) -> Iterator[str]:
    nation, areas, shown = topic.main.nation, topic.main.areas, topic.format
    if _sound(nation)[0]:
        value = topic.text(nation.estimate[0])
        limits = shown.span(nation.lower[0], nation.upper[0])
        text = tr("{name}: {value} ({level:g}% limits: {limits}).") if limits else tr("{name}: {value}.")
        remarks = filter(None, [tr("use with caution") if nation.flag[0] == CAUTION else "", nation.note[0]])
        remark = tr("Notes: {notes}.").format(notes=joined) if (joined := "; ".join(remarks)) else ""
        yield f"{text.format(name=name, value=value, level=100 * topic.level, limits=limits)} {remark}".strip()
    if len(values := areas.estimate[_sound(areas)]) > 1:
        text = (
            tr("The areas' estimates run from {low} to {high}.")
            if _sound(areas).all()
            else tr("Where areas have a usable estimate, it runs from {low} to {high}.")
        )
        yield text.format(low=shown.text(values.min()), high=topic.text(values.max()))


def _differences(topic: Topic, names: Sequence[str]) -> Iterator[str]:
    areas, nation = topic.main.areas, topic.main.nation
    if topic.neutral is not None:
        side = _sound(areas) * ((areas.lower > topic.neutral).astype(int) - (areas.upper < topic.neutral))
        texts = tr("Areas clearly above {value}: {areas}."), tr("Areas clearly below {value}: {areas}.")
        none = tr("No area is clearly above or below {value}.")
    elif _sound(nation)[0] and nation.lower[0] < nation.upper[0] and _sound(areas).sum() > 1:
        side = areas.against(nation)
        texts = tr("Clearly above the overall figure: {areas}."), tr("Clearly below the overall figure: {areas}.")
        none = tr("No area is clearly above or below the overall figure.")
    else:
        return
    if not side.any():
        yield none.format(value=int(topic.neutral or 0))
    for sign, text in zip((1, -1), texts, strict=True):
        if len(own := np.flatnonzero(side == sign)):
            named = own[np.argsort(-sign * areas.estimate[own], kind="stable")][:_MOST_NAMED]
            listed = ", ".join(
                f"{_isolated(names[area])} ({topic.format.text(areas.estimate[area])})" for area in named
            )
            if len(own) > len(named):
                listed = tr("{values} and {count} more").format(values=listed, count=len(own) - len(named))
            yield text.format(areas=listed, value=int(topic.neutral or 0))


def _change(topic: Topic) -> Iterator[str]:
    measured = [each for each in topic.trend if not each.projected and _sound(each.nation)[0]]
    if len(measured) < 2:
        return
    first, last = measured[0], measured[-1]
    if not np.array_equal(first.areas.flag == MISSING, last.areas.flag == MISSING):
        return  # the two figures are of different places
    text = {
        1: tr("The overall figure rose from {first} in {start} to {last} in {end}."),
        -1: tr("The overall figure fell from {first} in {start} to {last} in {end}."),
        0: tr("The overall figure was {first} in {start} and {last} in {end}, with limits that overlap."),
    }[int(last.nation.against(first.nation)[0])]
    values = {"first": topic.text(first.nation.estimate[0]), "last": topic.text(last.nation.estimate[0])}
    yield text.format(start=time_key(first.time or 0), end=time_key(last.time or 0), **values)


def _target(topic: Topic) -> Iterator[str]:
    if topic.target is None:
        return
    areas = topic.main.areas
    above, below = (
        int((_sound(areas) & side).sum()) for side in (areas.lower > topic.target, areas.upper < topic.target)
    )
    if topic.better is Better.LOWER:
        above, below = below, above
    text = (
        tr("Areas that clearly meet the target of {target}: {first} of {total}. Areas that clearly do not: {second}.")
        if topic.better
        else tr("Areas clearly above the target of {target}: {first} of {total}. Clearly below it: {second}.")
    )
    yield text.format(target=topic.text(topic.target), first=above, second=below, total=len(areas.flag))


def _gaps(topic: Topic) -> Iterator[str]:
    flags = topic.main.areas.flag
    texts = {
        CAUTION: tr("Estimates to use with caution: {count} of {total}."),
        SUPPRESS: tr("Unreliable estimates: {count} of {total}."),
        WITHHELD: tr("Estimates withheld: {count} of {total}."),
        MISSING: tr("Areas with no estimate: {count} of {total}."),
    }
    if said := [
        text.format(count=count, total=len(flags))
        for flag, text in texts.items()
        if (count := int((flags == flag).sum()))
    ]:
        yield " ".join(said)
