"""The last step of every estimator's function: labels, quality rules and small samples."""

from dataclasses import dataclass, replace

from ..algorithms import ranges
from ..algorithms.estimation.estimator import Estimator
from ..algorithms.estimation.inputs import Inputs
from ..algorithms.results.finishing import finish
from ..algorithms.results.fit import Fit
from ..algorithms.results.quality import FlagBasis, QualityRules
from .frames import require_type
from .notes import tell_of
from .options import check_numbers, check_range, choice

CV_CAUTION, CV_SUPPRESS = QualityRules.cv_caution, QualityRules.cv_suppress
CASES_CAUTION, CASES_SUPPRESS = QualityRules.cases_caution, QualityRules.cases_suppress
WIDTH_CAUTION, WIDTH_SUPPRESS = QualityRules.width_caution, QualityRules.width_suppress


@dataclass(frozen=True)
class Finishing:
    """It is made before the fit, so that a bad argument is refused before the wait."""

    label: str | None
    unit: str | None
    min_cases: int
    confirmed: bool
    cv_caution: float
    cv_suppress: float
    cases_caution: int = CASES_CAUTION
    cases_suppress: int = CASES_SUPPRESS
    basis: str = "cv"
    widths: tuple[float, float] = (WIDTH_CAUTION, WIDTH_SUPPRESS)

    def __post_init__(self) -> None:
        require_type(str, label=self.label or "", unit=self.unit or "")
        check_range(ranges.CV, cv_caution=self.cv_caution, cv_suppress=self.cv_suppress)
        check_range(ranges.WIDTH, width_caution=self.widths[0], width_suppress=self.widths[1])
        check_numbers(min_cases=self.min_cases, cases_caution=self.cases_caution, cases_suppress=self.cases_suppress)
        self.rules()

    def run(self, estimator: Estimator, data: Inputs) -> Fit:
        return self.told(estimator.fit(data), data)

    def told(self, fit: Fit, data: Inputs) -> Fit:
        return tell_of(self.quietly(fit, data), data.notes)

    def quietly(self, fit: Fit, data: Inputs) -> Fit:
        return finish(
            replace(fit, rules=self.rules()),
            data.notes,
            areas=data.areas,
            label=self.label,
            unit=self.unit,
            min_cases=int(self.min_cases),
            confirmed=self.confirmed,
        )

    def rules(self) -> QualityRules:
        cases = int(self.cases_caution), int(self.cases_suppress)
        basis, widths = choice(FlagBasis, self.basis, "rules"), map(float, self.widths)
        return QualityRules(float(self.cv_caution), float(self.cv_suppress), *cases, basis, *widths)
