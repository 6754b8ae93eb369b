"""What a production tells: a line as each indicator ends, then each warning once. The record gets every note."""

from collections.abc import Iterator, Mapping

from ..messages import Note, some_of, tr
from ..population.level import Level
from ..results.quality import CAUTION, PUBLISH, SUPPRESS
from ..results.tables import long_table
from .levels import Levels


def outcome_of(name: str, levels: Levels) -> str:
    fit, nation = levels[Level.AREA], levels[Level.NATION]
    flags = long_table(fit)["quality"].iloc[fit.select()]
    counts = {flag: (flags == flag).sum() for flag in (PUBLISH, CAUTION, SUPPRESS)}
    parts = [
        fit.diagnostics.get("choice", {}).get("summary") or (tr("Direct estimates") + "." if fit.is_direct else ""),
        tr("Areas to publish: {publish}; with caution: {caution}; to suppress: {suppress}.").format(**counts),
        tr("All areas together: {estimate:.4g}.").format(estimate=nation.rows["estimate"].iloc[nation.select()[0]]),
    ]
    return f"{name}: " + " ".join(filter(None, parts))


def warnings_of(made: Mapping[str, Levels]) -> Iterator[Note]:
    """Each after the names of the indicators that share it."""
    names_by_text: dict[str, list[str]] = {}
    for name, levels in made.items():
        for text in dict.fromkeys(note.text for note in _notes_of(levels) if note.warning):
            names_by_text.setdefault(text, []).append(name)
    for text, names in names_by_text.items():
        yield Note(text if len(names) == len(made) > 1 else f"{some_of(names)}: {text}", warning=True)


def full_log(made: Mapping[str, Levels], failures: Mapping[str, str], of_run: list[Note]) -> str:
    parts = [[_line(note) for note in of_run if not note.private]]
    parts += [[f"== {name}", "! " + reason] for name, reason in failures.items()]
    for name, levels in made.items():
        validation = levels[Level.AREA].about().validation()
        passed = [validation.summary] if validation and validation.passed else []
        parts.append([f"== {name}", *dict.fromkeys(map(_line, _notes_of(levels))), *passed])
    return "\n\n".join("\n".join(lines) for lines in parts) + "\n"


def _notes_of(levels: Levels) -> list[Note]:
    return [note for fit in levels.values() for note in fit.notes]


def _line(note: Note) -> str:
    return "! " * note.warning + note.text
