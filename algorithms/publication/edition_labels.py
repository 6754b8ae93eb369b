"""What an indicator is called in a publication, and how its numbers are written."""

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..messages import tr
from ..results.fit import Fit, Indicator
from ..results.view import ShownAs, decimals_for
from ..survey.dhs.catalogue import standard_of
from ..survey.poverty import QUANTILES
from .edition import Figures, NumberFormat

FIELD_ENDINGS = ("", "_lo", "_hi", "_q", "_n")  # the estimate, its limits, its flag and its count
POVERTY_METHODS = ("directpoverty", "ebp", "mquantile")


def poverty_labels() -> dict[str, str]:
    return {
        "hcr": tr("Poverty rate"),
        "mean": tr("Mean welfare"),
        "pgap": tr("Poverty gap"),
        "severity": tr("Poverty severity"),
        "gini": tr("Gini index"),
        "qsr": tr("Quintile share ratio"),
        **{name: tr("Welfare at percentile {rank:g}").format(rank=100 * share) for name, share in QUANTILES.items()},
    }


def label_of(fit: Fit, indicator: Indicator) -> str | None:
    """Its own label, or the usual one of a poverty measure, a rate or a DHS indicator."""
    name, label = indicator.name, indicator.label
    usual = poverty_labels().get(name) if fit.method in POVERTY_METHODS else None
    if usual and (not label or label.endswith(f": {name}")):
        return (label or "").removesuffix(name) + usual
    standard = standard_of(name)
    if not label and any(step.get("tool") == "combinebands" for step in fit.steps()):
        rates = {
            "tfr": tr("Total fertility rate"),
            "mortality": tr("Mortality rate"),
            "postneonatal": tr("Post-neonatal mortality rate"),
        }
        label = rates.get(name)
    return label or (standard.description.removesuffix(", by age band") if standard else None)


def from_name(name: str) -> str:
    """A field's name, as near to a label as it gets."""
    words = " ".join(name.replace("_", " ").split())
    return words[:1].upper() + words[1:]


def distinct(labels: Sequence[str], *details: Sequence[str]) -> list[str]:
    """Labels that recur get the first of their details that tells them apart, or else a number."""
    labels = list(labels)
    for detail in (*details, [str(place + 1) for place in range(len(labels))]):
        pairs = list(zip(labels, detail, strict=True))
        uses, joint_uses = Counter(labels), Counter(pairs)
        labels = [
            f"{label} ({own})" if own and uses[label] > 1 and joint_uses[label, own] == 1 else label
            for label, own in pairs
        ]
    return labels


def keys_for(names: Sequence[str]) -> list[str]:
    """Names that suit a field or a table of any file, each different, also with the endings of its other fields."""
    keys: list[str] = []
    taken = {"fid", "geom", "area_id", "area_name", "parent"}
    for name in names:
        stem = re.sub("[^a-z0-9]+", "_", name.lower()).strip("_")[:40]
        key = stem = stem if stem[:1].isalpha() else f"indicator_{stem}".strip("_")
        while {key + ending for ending in FIELD_ENDINGS} & taken:
            key = f"{stem}_{int(key[len(stem) + 1 :] or 1) + 1}"
        keys.append(key)
        taken |= {key + ending for ending in FIELD_ENDINGS}
    return keys


def unit_and_format(indicator: Indicator, figures: Figures) -> tuple[str, NumberFormat]:
    """At most three digits of a typical figure, and fewer if its error is large. A percentage has a decimal."""
    unit = indicator.unit or ""
    is_index = indicator.name == "gini"
    per_thousand = indicator.is_share and bool(re.search(r"\b1[\s,.]?000\b(?![\s,.]?0)|‰", unit))
    scale = 1000 if per_thousand else ShownAs.of(indicator).scale
    sizes = scale * np.abs(figures.estimate[figures.known & (figures.estimate != 0)])
    digits = 2 - int(np.floor(np.log10(np.median(sizes)))) if len(sizes) else 1
    if scale == 1:
        return unit, NumberFormat(1, max(0, min(digits, decimals_for(figures.se, figures.estimate))))
    decimals = max(1, digits - 1)
    if indicator.in_points:
        return tr("percentage points"), NumberFormat(scale, decimals)
    if per_thousand or is_index:
        return unit or "0–100", NumberFormat(scale, decimals)
    return "%", NumberFormat(scale, decimals, "%")
