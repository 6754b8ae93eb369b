"""Reasons to think that a fit's input was misread. While one stands, no row of its indicator is fit to publish."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ..messages import Note, some_of, tr
from ..naming import parameter
from .fit import Fit


def _reasons() -> dict[str, str]:
    return {
        "answer_codes": tr("the outcome looks like answer codes"),
        "missing_codes": tr("the outcome may hold codes for missing values"),
        "design_codes": tr("the weights or trials may hold codes for missing values"),
        "empty_round": tr("the outcome is the same everywhere in one round"),
        "extreme_values": tr("the outcome has extreme values"),
        "variances": tr("the errors look like variances"),
        "other_measure": tr("the field of errors may hold another measure"),
        "replicate_weights": tr("replicate weights were not used"),
        "replicate_scale": tr("the replicate weights may be of another type"),
        "other_replicates": tr("the replicate weights may belong to another weight"),
        "design_effect": tr("the model leaves out part of the design effect"),
        "cluster_numbers": tr("cluster numbers are repeated in different areas"),
        "shared_name": tr("two areas may share one name"),
    }


def reason_for(code: str) -> str:
    """A doubt in a few words, for a row's note. A later release may have saved a code that this one lacks."""
    return _reasons().get(code) or tr("the input may be misread ({code})").format(code=code)


def confirm(fit: Fit) -> Fit:
    """The user vouches for the input: the doubts stay in the notes, but cap no flags, in later steps too."""
    return replace(fit, notes=tuple(replace(note, confirmed=True) if note.doubt else note for note in fit.notes))


def describe_cap(fit: Fit) -> Iterator[Note]:
    """What the doubts do to the flags."""
    if names := [each.name for each in fit.indicators if fit.findings[each.name].doubts]:
        text = tr(
            "No estimate of {names} is flagged “publish”, because the input may have been misread. Correct what the "
            "warnings name or, if you have checked that it was read correctly, set {confirmed}."
        )
        yield Note(text.format(names=some_of(names), confirmed=parameter("CONFIRMED")), warning=True)
    elif any(note.doubt for note in fit.notes):
        yield Note(tr("The user confirmed the input, so the doubts about it do not lower the quality flags."))


def notes_carried(fit: Fit, names: Mapping[str, str]) -> Iterator[Note]:
    """The notes for a new fit, which has only these of the indicators, under these new names."""
    known = {indicator.name for indicator in fit.indicators}
    for note in fit.notes:
        if note.indicator not in known:
            yield note
        elif note.indicator in names:
            yield replace(note, indicator=names[note.indicator])
