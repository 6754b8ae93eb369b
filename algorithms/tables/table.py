"""A user's table, read column by column with checks that name the field and the values."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..messages import InputError, Notes, some_of, tr
from .keys import as_keys, groups_of, levels_of, na_is_code
from .numbers import MISSING_WORDS, ParsedNumbers, parse_numbers

_URBAN_RURAL = {
    **dict.fromkeys(["1", "u", "urban", "urbain", "urbaine", "urbano", "urbana", "true", "yes"], 1.0),
    **dict.fromkeys(["0", "2", "r", "rural", "rurale", "false", "no"], 0.0),
}


@dataclass(frozen=True, eq=False)
class Table:
    """Rows with the name by which the user knows them. Every column may have arrived as text.

    Readers return new arrays in row order, with NaN or None for what is missing.
    """

    frame: pd.DataFrame
    name: str
    whole: pd.DataFrame | None = None  # all rows, if these were picked from them
    made_from: Mapping[str, str] | None = None  # for a field that we added, the user's field to name instead
    labels: Mapping[str, str] | None = None  # what the file calls each field
    value_labels: Mapping[str, Mapping[float, str]] | None = None  # what the file says that each field's codes mean
    picked: np.ndarray | None = None  # these rows' positions in ``whole``
    unread: tuple[str, ...] = ()  # the source's other fields

    def __len__(self) -> int:
        return len(self.frame)

    def has(self, field: str) -> bool:
        return find_field(field, list(self.frame.columns)) is not None

    def column(self, field: str) -> pd.Series:
        return self.frame[require_field(field, list(self.frame.columns), self.name)]

    def where(self, keep: np.ndarray) -> "Table":
        """The rows picked by a mask or by positions."""
        whole = self.frame if self.whole is None else self.whole
        frame = self.frame.iloc[keep].reset_index(drop=True)
        return replace(self, frame=frame, whole=whole, picked=self.row_numbers[keep] - 1)

    @property
    def row_numbers(self) -> np.ndarray:
        """As the user counts them in the source, from 1."""
        return (np.arange(len(self)) if self.picked is None else self.picked) + 1

    def with_column(self, field: str, values: pd.Series | np.ndarray) -> "Table":
        """The same table with other values in one of its fields."""
        frame = self.frame.copy(deep=False)  # a survey's other fields may fill much of the memory
        frame[self.column(field).name] = values
        return replace(self, frame=frame)

    def labels_of(self, field: str) -> Mapping[float, str]:
        """What the file says that a field's codes mean."""
        return (self.value_labels or {}).get(str(self.column(field).name), {})

    def distinct(self, field: str) -> list[str]:
        """A field's values as text, in natural order."""
        return levels_of(self.keys(field))[1]

    def require_rows(self) -> None:
        if not len(self):
            raise InputError(tr("“{table}” has no rows. Check its filter or selection.").format(table=self.name))

    def error(self, field: str, problem: str) -> InputError:
        """An error about one field; ``problem`` gives the values and the mend."""
        return InputError(self.about(field, problem))

    def about(self, field: str, text: str) -> str:
        field = (self.made_from or {}).get(field, field)
        return tr("Field “{field}” of “{table}”: {text}").format(field=field, table=self.name, text=text)

    def keys(self, field: str, *, keep_na: bool = False) -> np.ndarray:
        """Ids or categories, as text. "NA" is missing unless the field's other values are codes like it.

        Use ``keep_na`` where a list of the known ids can tell better.
        """
        column = self.column(field)
        codes, distinct = pd.factorize(column)
        keys = np.append(as_keys(pd.Series(np.asarray(distinct, dtype=object), dtype=object)), [None])
        if not keep_na and (is_na := keys == "NA").any():
            whole = self.frame if self.whole is None else self.whole
            if not na_is_code(as_keys(whole.get(column.name, column))):
                keys[is_na] = None
        return keys[codes]

    def groups(self, field: str, notes: Notes) -> tuple[np.ndarray, list[str]]:
        """Each row's position among the field's groups (-1 if empty), and those groups. "m" and "M" are one."""
        codes, levels, respelt = groups_of(self.keys(field))
        self.note_respelt_groups(field, respelt, notes)
        return codes, levels

    def note_respelt_ids(self, field: str, respelt: dict[str, str], other: str, notes: Notes) -> None:
        if respelt:
            text = tr("{count} ids were matched to “{areas}” by ignoring leading zeros, case or spacing: {pairs}.")
            pairs = some_of((f"{key} = {known}" for key, known in respelt.items()), 4)
            notes.info(self.about(field, text.format(count=len(respelt), areas=other, pairs=pairs)))

    def note_respelt_groups(self, field: str, respelt: dict[str, str], notes: Notes) -> None:
        if respelt:
            text = tr("groups that differ only in case, spacing or leading zeros were taken as one: {pairs}.")
            pairs = some_of(f"{key} = {known}" for key, known in respelt.items())
            notes.info(self.about(field, text.format(pairs=pairs)))

    def numbers(self, field: str, notes: Notes) -> np.ndarray:
        parsed = parse_numbers(self.column(field))
        if parsed.unreadable:
            if not any(letter.isdigit() for word in self._words(field) for letter in word):
                problem = tr("it holds no numbers, only {values}. Choose another field, or recode this one.")
                raise self.error(field, problem.format(values=some_of(parsed.unreadable)))
            problem = tr("these values can't be read as numbers like the rest: {values}. Correct them or empty them.")
            raise self.error(field, problem.format(values=some_of(parsed.unreadable)))
        if parsed.ambiguous:
            problem = tr(
                "the comma in {values} could mark decimals or thousands. "
                "Save the numbers with a decimal point and no thousands separator."
            )
            raise self.error(field, problem.format(values=some_of(parsed.ambiguous, 3)))
        self.note_reading(field, parsed, notes)
        return parsed.values

    def note_reading(self, field: str, parsed: ParsedNumbers, notes: Notes) -> None:
        if parsed.had_percent_signs:
            notes.info(self.about(field, tr("values with a percent sign were divided by 100.")))
        if parsed.marked:
            text = tr("the footnote marks in {values} were ignored. Read the footnotes.")
            notes.warn(self.about(field, text.format(values=some_of(parsed.marked))))
        if parsed.had_none:
            notes.warn(self.about(field, tr("the word “none” was read as empty. If it means zero, replace it with 0.")))

    def non_negative(self, field: str, notes: Notes) -> np.ndarray:
        """Weights, populations, trials and standard errors."""
        values = self.numbers(field, notes)
        negative = values[values < 0]
        if len(negative):
            problem = tr("negative values in {count} rows: {values}. Correct them, or empty them if they mean missing.")
            raise self.error(field, problem.format(count=len(negative), values=some_of(negative)))
        return values

    def shares(self, field: str, notes: Notes) -> np.ndarray:
        """Numbers from 0 to 1."""
        values = self.numbers(field, notes)
        outside = values[(values < 0) | (values > 1)]
        if not len(outside):
            return values
        if outside.min() > 1 and outside.max() <= 100 and 2 * len(outside) >= (values > 0).sum():
            problem = tr("shares must lie between 0 and 1, but {values} look like percentages. Divide them by 100.")
        else:
            problem = tr("shares must lie between 0 and 1, and these do not: {values}. Correct them or empty them.")
        raise self.error(field, problem.format(values=some_of(outside)))

    def urban(self, field: str) -> np.ndarray:
        """1 for urban and 0 for rural, from 1/0, U/R, urban/rural or DHS's 1/2."""
        values, unknown = self._coded(field, _URBAN_RURAL)
        words = self._words(field)
        if unknown or {"0", "2"} <= set(words):
            problem = tr("it holds {values}, but must say urban or rural: as 1/0, U/R, urban/rural, or 1/2 as in DHS.")
            raise self.error(field, problem.format(values=some_of(unknown or words)))
        return values

    def _words(self, field: str) -> list[str]:
        return list(pd.factorize(self.keys(field))[1])

    def _coded(self, field: str, meanings: dict[str, float]) -> tuple[np.ndarray, list[str]]:
        codes, words = pd.factorize(self.keys(field))
        plain = [word.casefold().removesuffix(".0") for word in words]
        known = meanings.keys() | MISSING_WORDS
        unknown = [word for word, folded in zip(words, plain, strict=True) if folded not in known]
        return np.array([*(meanings.get(word, np.nan) for word in plain), np.nan])[codes], unknown


def find_field(field: str, fields: list[str]) -> str | None:
    """The field of this name, or else the only one that differs from it in case or padding."""
    if field in fields:
        return field
    alike = [other for other in fields if str(other).strip().casefold() == field.strip().casefold()]
    return alike[0] if len(alike) == 1 else None


def require_field(field: str, fields: list[str], table_name: str) -> str:
    found = find_field(field, fields)
    if found is None:
        message = tr("“{table}” has no field “{field}”. Choose one of its fields: {fields}.")
        raise InputError(message.format(table=table_name, field=field, fields=some_of(fields, 25)))
    return found


def free_names(own: Sequence[str], results: Iterable[str]) -> dict[str, str]:
    """New names for an input's fields that clash with a result's. Files ignore case."""
    added = {name.lower() for name in results}
    taken = added | {name.lower() for name in own}
    names = {}
    for name in own:
        if name.lower() in added:
            names[name] = f"in_{name}"
            while names[name].lower() in taken:
                names[name] = f"in_{names[name]}"
            taken.add(names[name].lower())
    return names
