"""The fits of an edition. Those in files are read one at a time, since their draws together may not fit in memory."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ..results.fit import Fit
from ..results.fitfile import load_fit

PARENTS_FOLDER, NATION_FOLDER = "parents", "nation"


@dataclass(frozen=True, eq=False)
class FitSource:
    name: str  # what the user calls it
    origin: Fit | Path
    produced_with: Mapping[str, Fit] = field(default_factory=dict)  # by folder, where they are not in files

    def fit(self) -> Fit:
        return self.origin if isinstance(self.origin, Fit) else load_fit(self.origin)

    def larger(self, fit: Fit, folder: str) -> Fit | None:
        """The fit for larger areas that was produced with this one. Its errors are those of the survey's design."""
        if isinstance(self.origin, Fit) or "produced" not in fit.settings:
            return self.produced_with.get(folder)
        path = self.origin.parent / folder / self.origin.name
        if not path.is_file():
            return None
        found = load_fit(path)
        same_run = found.settings.get("produced") == fit.settings["produced"]
        same_steps = found.steps()[: len(fit.steps())] == fit.steps()
        return found if same_run and same_steps and found.indicators == fit.indicators else None
