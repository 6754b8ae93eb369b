"""Runs of fields that share a prefix and differ in a number, such as repwt1 to repwt80."""

import re
from collections import defaultdict
from collections.abc import Iterable


class Member(str):
    """The name of one field of a run. It holds numbers, so a large file's values need never be held as text."""

    __slots__ = ()


class Numbered(str):
    """Among the names of fields to read, this stands for a whole run. Its text is the prefix and a "#"."""

    __slots__ = ()

    @classmethod
    def of(cls, prefix: str) -> "Numbered":
        return cls(prefix + "#")

    def among(self, fields: Iterable[str]) -> dict[str, int]:
        """Its fields with their numbers, in order. They may share an ending, as w1_adult and w2_adult do."""
        pattern = re.compile(re.escape(self[:-1].strip()) + r"(\d+)(\D*)", re.IGNORECASE)
        runs: dict[str, dict[str, int]] = defaultdict(dict)
        for name in fields:
            if parts := pattern.fullmatch(str(name).strip()):
                runs[parts[2].casefold()][name] = int(parts[1])
        run = next(iter(runs.values())) if len(runs) == 1 else runs.get("", {})
        return dict(sorted(run.items(), key=lambda item: item[1]))


def spelt_out(fields: Iterable[str], known: Iterable[str]) -> list[str]:
    """The fields, with each run replaced by those of the ``known`` fields that belong to it."""
    known = list(known)
    return [
        name
        for field in fields
        for name in (map(Member, field.among(known)) if isinstance(field, Numbered) else [field])
    ]
