"""A study's replicates as tables of scores."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..messages import InputError, Notes, tr
from ..tables.areas import Areas
from .contenders import Contender
from .replicates import Replicate
from .scores import Trial

MAPPED_SCORES = ("rmse", "bias", "cover")


@dataclass(frozen=True, eq=False)
class StudyFindings:
    replicates: Sequence[Replicate]
    contenders: Sequence[Contender]
    level: float

    def trial(self, contender: Contender) -> Trial:
        """Of the replicates on which it was tried. Where it refused the survey, all of its values are unknown."""
        tried = [replicate for replicate in self.replicates if contender.value in replicate.answers]
        estimate, lower, upper = np.stack([replicate.answers[contender.value].values for replicate in tried], axis=1)
        return Trial(np.array([replicate.truth for replicate in tried]), estimate, lower, upper, self.level)

    def scores(self, parent: np.ndarray, notes: Notes) -> pd.DataFrame:
        """A row per estimator."""
        rows, reasons = [], []
        for contender in self.contenders:
            answers = [each.answers[contender.value] for each in self.replicates if contender.value in each.answers]
            refusals = [answer.refusal for answer in answers if answer.refusal]
            unsettled = sum(not answer.converged for answer in answers)
            _remark(contender, len(answers), refusals, unsettled, notes)
            counts = {"replicates": len(answers) - len(refusals), "refused": len(refusals), "unsettled": unsettled}
            scores = self.trial(contender).overall(parent)
            rows.append({"model": contender.value, "name": contender.label, **scores, **counts})
            reasons += refusals
        if not any(row["replicates"] for row in rows):
            raise InputError(tr("No model could be fitted to any survey. {reason}").format(reason=reasons[0]))
        return pd.DataFrame(rows)

    def long_table(self, areas: Areas) -> pd.DataFrame:
        """A row per estimator and area."""
        keys = [pd.DataFrame({"area_id": areas.ids, "model": each.value}) for each in self.contenders]
        scores = [self.trial(contender).by_area() for contender in self.contenders]
        return pd.concat([pd.concat(keys, ignore_index=True), pd.concat(scores, ignore_index=True)], axis=1)

    def area_table(self) -> pd.DataFrame:
        """A row per area, with fields such as ``rmse_fh``."""
        columns = {"truth": np.mean([replicate.truth for replicate in self.replicates], axis=0)}
        for contender in self.contenders:
            scores = self.trial(contender).by_area()
            columns |= {f"{score}_{contender.value}": scores[score] for score in MAPPED_SCORES}
        return pd.DataFrame(columns)


def _remark(contender: Contender, tried: int, refusals: list[str], unsettled: int, notes: Notes) -> None:
    if refusals:
        text = tr(
            "{model}: {count} of {tried} surveys could not be fitted, and are not scored. The first reason: {reason}"
        )
        notes.warn(text.format(model=contender.label, count=len(refusals), tried=tried, reason=refusals[0]))
    if unsettled:
        text = tr("{model}: {count} of {tried} fits did not converge. They are scored like the rest.")
        notes.warn(text.format(model=contender.label, count=unsettled, tried=tried))
