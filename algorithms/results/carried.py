"""What a result table says of its indicator besides the figures, so that the next tool can read it back."""

from dataclasses import replace

import pandas as pd

from ..links import Link
from ..messages import Notes, tr
from ..tables.table import Table
from .doubts import reason_for
from .fit import Fit, Indicator

FIELDS = DOUBT, LABEL, UNIT, SHARE_OF = "sae_doubt", "sae_label", "sae_unit", "sae_share"
POVERTY_GAPS = ("pgap", "severity")  # older tables and fits tell them from headcounts only by these names
_AMOUNT = "amount"


def carried_columns(fit: Fit, indicator_of_row: pd.Series) -> dict[str, pd.Series]:
    """Those of ``FIELDS`` that have something to say. A doubt is a code, the same in every language."""
    texts: dict[str, dict[str, str | None]] = {
        DOUBT: {each.name: ";".join(fit.findings[each.name].doubt_codes) for each in fit.indicators},
        LABEL: {each.name: each.label for each in fit.indicators},
        UNIT: {each.name: each.unit for each in fit.indicators},
        SHARE_OF: {each.name: None if each.is_headcount else _AMOUNT for each in fit.indicators},
    }
    return {
        field: pd.Series([by_name[name] or None for name in indicator_of_row], indicator_of_row.index, dtype=object)
        for field, by_name in texts.items()
        if any(by_name.values())
    }


def indicator_in(table: Table, name: str, link: Link) -> Indicator:
    """The indicator of these rows of direct estimates. The alias of a result's "estimate" is no label."""
    label, unit, share_of = (
        next(filter(None, table.keys(field)), None) if table.has(field) else None for field in (LABEL, UNIT, SHARE_OF)
    )
    is_headcount = share_of != _AMOUNT and name not in POVERTY_GAPS
    if not label and table.has(name) and not table.has("cv_share"):
        return replace(Indicator.of(table, name, link), is_headcount=is_headcount)
    return Indicator(name, link, label=label, unit=unit, is_headcount=is_headcount)


def read_doubts(table: Table, notes: Notes) -> list[str]:
    """Raise again the doubts that these rows of an earlier result had, and give their codes."""
    cells = table.keys(DOUBT) if table.has(DOUBT) else ()
    codes = list(dict.fromkeys(code for cell in cells if cell for code in cell.split(";")))
    text = tr(
        "The estimates in “{table}” come from input that may have been misread: {reason}. See the log of the run that "
        "made them."
    )
    for code in codes:
        notes.doubt(code, text.format(table=table.name, reason=reason_for(code)))
    return codes
