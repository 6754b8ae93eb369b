"""What checks found about each indicator of a fit. ``Fit.diagnostics`` shows the same as plain JSON."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ..codec import from_json, to_json
from ..messages import Note
from .modelchecks import ModelChecks
from .modelsummary import LeftOut, ModelSummary
from .quality import CAUTION, FAR_RHAT, PUBLISH, SUPPRESS


@dataclass(frozen=True)
class Convergence:
    converged: bool
    max_rhat: float | None = None
    min_ess: float | None = None
    min_ess_tail: float | None = None
    divergences: int | None = None
    far_from_converged: bool | None = None  # in place of R-hat, in a contrast of format 1


@dataclass(frozen=True)
class Validated:
    """The validation of one group, or of all together. ``summary`` and ``table`` are prose, and only ever shown."""

    summary: str = ""
    table: tuple[Mapping[str, Any], ...] = ()
    passed: bool | None = None
    scores: Mapping[str, float] = field(default_factory=dict)
    subgroup: str | None = None
    folds: int = 0
    fingerprint: str | None = None  # equal where two validations scored the same areas in the same way
    last_round: bool = False  # whether that was left out, and not areas


@dataclass(frozen=True)
class Findings:
    """Of one indicator. ``doubts`` are the fit's notes that doubt its input, and that the user has not confirmed."""

    convergence: Convergence | None = None
    no_area_variance: bool = False
    validations: tuple[Validated, ...] = ()
    summary: ModelSummary | None = None
    doubts: tuple[Note, ...] = field(default=(), compare=False)
    checks: tuple[ModelChecks, ...] = ()  # of its model; an outcome of several categories has several

    @property
    def has_not_converged(self) -> bool:
        return self.convergence is not None and not self.convergence.converged

    @property
    def model_cap(self) -> str:
        """The best flag that the model allows: its errors can't be trusted, or its estimates neither."""
        found = self.convergence
        if found and not found.converged and (found.far_from_converged or (found.max_rhat or 1) > FAR_RHAT):
            return SUPPRESS
        return CAUTION if self.has_not_converged or self.no_area_variance else PUBLISH

    @property
    def doubt_codes(self) -> list[str]:
        return list(dict.fromkeys(str(note.doubt) for note in self.doubts))

    def with_left_out(self, new: LeftOut) -> "Findings":
        """It replaces the predictions of an earlier validation of its kind."""
        summary = self.summary or ModelSummary()
        others = (
            each for each in summary.left_out if (each.subgroup, each.last_round) != (new.subgroup, new.last_round)
        )
        return replace(self, summary=replace(summary, left_out=(*others, new)))

    def validation(self, subgroup: str | None = None) -> Validated | None:
        """The latest."""
        return next((each for each in reversed(self.validations) if each.subgroup == subgroup), None)


class DiagnosticsView(dict[str, Any]):
    """Diagnostics whose findings only repeat the typed ones. From any other mapping, a fit reads its findings."""


def read_findings(
    diagnostics: Mapping[str, Any], indicators: Sequence[str], known: Mapping[str, Findings]
) -> dict[str, Findings]:
    """What is known, and what an estimator or a validation reports. The indicator validated last comes last."""
    reported: dict[str, Any] = {"no_area_variance": True} if diagnostics.get("sigma2_u") == 0 else {}
    if "converged" in diagnostics:
        reported["convergence"] = from_json(Convergence, diagnostics)
    found = {name: replace(known.get(name, Findings()), **reported) for name in (*known, *indicators)}
    if validation := diagnostics.get("validation"):
        name, new = validation.get("indicator") or indicators[0], from_json(Validated, validation)
        own = found.pop(name, Findings())
        others = (
            each for each in own.validations if (each.subgroup, each.last_round) != (new.subgroup, new.last_round)
        )
        found[name] = replace(own, validations=(*others, new))
    return found


def without_checks(findings: Mapping[str, Findings]) -> dict[str, Findings]:
    """For a fit of other areas, which the model's residuals do not describe."""
    return {name: replace(found, checks=()) for name, found in findings.items()}


def view_of(findings: Mapping[str, Findings], diagnostics: Mapping[str, Any]) -> DiagnosticsView:
    """The estimator's own numbers, with the convergence and the latest validation."""
    view = DiagnosticsView({key: value for key, value in diagnostics.items() if key != "validation"})
    for name, found in findings.items():
        view |= {key: value for key, value in (to_json(found.convergence) or {}).items() if value is not None}
        if found.no_area_variance:
            view["sigma2_u"] = 0.0
        if found.validations:
            view["validation"] = {**to_json(found.validations[-1]), "indicator": name}
            if not found.validations[-1].last_round:
                del view["validation"]["last_round"]  # so that an earlier fit shows what it saved
    return view
