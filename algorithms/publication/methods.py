"""The method in words, with its sources, ready to be pasted into a publication."""

from collections.abc import Iterator, Mapping
from typing import Any

from ..assessment.registry import ESTIMATORS, specification_of
from ..estimation.estimator import MethodText
from ..estimation.works import PARKER
from ..messages import tr
from ..population.cells import URBAN
from ..results.fit import Fit, Uncertainty
from ..results.parameters import ParameterRole, with_role
from ..results.quality import CAUTION, FEWEST_DEGREES, SUPPRESS, FlagBasis
from ..tables.table import find_field
from .poverty import describe_line


def method_name(method: str) -> str:
    if method in ("contrast", "change"):
        return tr("a comparison of two sets of estimates")
    return ESTIMATORS[method].title() if method in ESTIMATORS else method


def describe_method(fit: Fit) -> tuple[str, list[str]]:
    """A paragraph, and the works that it cites."""
    sentences, references = method_sentences(fit)
    return " ".join(sentences), references


def method_sentences(fit: Fit, labels: Mapping[str, str] | None = None) -> tuple[list[str], list[str]]:
    """With the ``labels`` of fields, the covariates are named for the public, and not as in the table of parameters."""
    estimator = specification_of(fit)
    text = estimator.describe(fit) if estimator else MethodText()
    sentences = [
        *_origin(fit, text),
        *describe_line(fit),
        *_terms(fit, labels),
        *text.sentences,
        *filter(None, map(_step, fit.steps())),
        _uncertainty(fit),
        *_flags(fit, text),
    ]
    return sentences, sorted({work.reference for work in text.works})


def _origin(fit: Fit, cited: MethodText) -> Iterator[str]:
    settings = fit.settings
    if not fit.is_contrast:
        text = tr("The estimates were made with SmallArea {version}, by {method}.")
        yield text.format(version=fit.made_with, method=_cited(fit.method, cited))
        return
    text = (
        tr("The gap is “{first}” minus “{second}”.")
        if settings["measure"] == "gap"
        else tr("The ratio is “{first}” divided by “{second}”.")
    )
    yield text.format(first=settings["first"], second=settings["second"])
    texts = (
        [tr("Both come from one fit, made with SmallArea {version}, by {method}.")]
        if settings["one_fit"]
        else [
            tr("The first was made with SmallArea {version}, by {method}."),
            tr("The second was made with SmallArea {version}, by {method}, and is taken as independent of the first."),
        ]
    )
    versions = settings.get("sides_made_with", [fit.made_with] * 2)
    for text, version, method in zip(texts, versions, settings["methods"], strict=False):
        yield text.format(version=version, method=_cited(method, cited))


def _cited(method: str, text: MethodText) -> str:
    return method_name(method) + (f" ({text.cite(*ESTIMATORS[method].works)})" if method in ESTIMATORS else "")


def _terms(fit: Fit, labels: Mapping[str, str] | None) -> Iterator[str]:
    """From the parameters, since the settings hold what was asked for and not what a selection kept."""
    if terms := list(with_role(fit.parameters, ParameterRole.COEFFICIENT).get("parameter", ())):
        if labels is not None:
            labels = {URBAN: tr("urban"), **labels}
            terms = list(dict.fromkeys(_in_words(term, labels) for term in terms))
        yield tr("The covariates were {names}.").format(names=", ".join(terms))


def _in_words(term: str, labels: Mapping[str, str]) -> str:
    """A term is a field, one of its categories ("roof=tin"), or a product of those."""
    fields = (part if part in labels else part.partition("=")[0] for part in term.split(" × "))
    return " × ".join(labels.get(find_field(name, list(labels)) or name) or name.replace("_", " ") for name in fields)


def _step(step: Mapping[str, Any]) -> str | None:
    if step.get("tool") == "aggregate" and step.get("population") == "sum_w":
        return tr("The results were then averaged into larger areas, by the survey's weights.")
    if step.get("tool") == "crosswalk" and step.get("weights") == "area":
        return tr("The results were then transferred to other boundaries, by overlapping land area.")
    if step.get("tool") == "crosswalk" and step.get("weights") == "sources":
        return tr("Each new area was then given the results of the area that it is in.")
    return {
        "aggregate": tr("The results were then averaged into larger areas."),
        "benchmark": tr("The results were then benchmarked to trusted figures."),
        "crosswalk": tr("The results were then transferred to other boundaries, by population."),
        "combinebands": tr("Age bands were then combined into one rate."),
    }.get(step.get("tool", ""))


def _uncertainty(fit: Fit) -> str:
    # An EBLUP's limits come from its mean squared error; its replicates are kept for the later steps.
    by_error = fit.method == "fayherrioteblup" and not (fit.steps() or fit.settings.get("bootstrap_mse"))
    text = {
        Uncertainty.POSTERIOR: tr("Estimates are posterior means, with {level:g}% credible limits from {draws} draws."),
        Uncertainty.BOOTSTRAP: tr("Errors and {level:g}% limits come from {draws} replicates."),
        Uncertainty.INDEPENDENT: tr("The {level:g}% limits come from each estimate's standard error."),
        Uncertainty.NONE: tr("The estimates have no measure of their error."),
    }[Uncertainty.INDEPENDENT if by_error else fit.uncertainty]
    return text.format(level=100 * fit.level, draws=len(fit.stored_draws or ()))


def _flags(fit: Fit, cited: MethodText) -> Iterator[str]:
    if fit.uncertainty is Uncertainty.NONE:
        return
    steps = {step.get("tool") for step in fit.steps()}
    shares = [each.is_share_of_cases and fit.rules.basis is not FlagBasis.CV for each in fit.indicators]
    by_nchs = fit.rules.basis is FlagBasis.NCHS and not fit.is_contrast
    widths = {"caution": 100 * fit.rules.width_caution, "suppress": 100 * fit.rules.width_suppress}
    if fit.is_contrast and steps and fit.indicator().in_points and fit.rules.basis is FlagBasis.WIDTH:
        text = tr(
            "A gap needs caution if its interval is over {caution:.3g} points wide, "
            "and is unreliable over {suppress:.3g}."
        )
        yield text.format(**{name: width * 2**0.5 for name, width in widths.items()})
    elif fit.is_contrast or not all(shares):
        yield from _by_cv(fit, steps)
    if any(shares) and not (fit.is_contrast or by_nchs):
        yield tr(
            "A share of people or households is judged by its interval, not by its CV. It needs caution if that is "
            "over {caution:g} points wide, and is unreliable over {suppress:g}."
        ).format(**widths)
    if not (by_nchs and all(shares)):
        yield from _by_cases(fit, steps)
    if by_nchs and any(shares):
        yield from _by_nchs(fit, cited)
    if fit.is_contrast and steps <= {"benchmark"}:
        yield tr("Each result gets a flag no better than that of the less reliable of the two estimates compared.")
    if fit.about().model_cap == SUPPRESS:
        yield tr("Here every estimate is unreliable, since the model's computation was far from converging.")
    elif fit.about().model_cap == CAUTION:
        yield tr("Here every estimate needs caution at least, since the model's errors can't be trusted.")


def _by_cv(fit: Fit, steps: set[str | None]) -> Iterator[str]:
    cut_offs = {"caution": 100 * fit.rules.cv_caution, "suppress": 100 * fit.rules.cv_suppress}
    if not fit.is_contrast:
        yield tr(
            "An estimate needs caution if its coefficient of variation (standard error divided by estimate) is above "
            "{caution:g}%, and is unreliable above {suppress:g}%."
        ).format(**cut_offs)
    elif steps:
        yield tr(
            "A gap needs caution if its standard error is above {caution:g}% of the size of the two estimates (the "
            "square root of the sum of their squares), and is unreliable above {suppress:g}%."
        ).format(**cut_offs)


def _by_cases(fit: Fit, steps: set[str | None]) -> Iterator[str]:
    if fit.is_direct or (fit.is_contrast and steps and fit.rows["n_obs"].notna().any()):
        text = tr("It also needs caution under {cases_caution} cases, and is unreliable under {cases_suppress}.")
        yield text.format(**vars(fit.rules))
        yield tr(
            "With fewer than {cases} clusters, it needs caution unless its standard error has {degrees} degrees of "
            "freedom, or more if the clusters are skewed."
        ).format(cases=fit.rules.cases_caution, degrees=FEWEST_DEGREES)


def _by_nchs(fit: Fit, cited: MethodText) -> Iterator[str]:
    yield tr(
        "A share of people or households is judged by the NCHS standard alone ({work}). It is unreliable under 30 "
        "effective cases, or if its interval is 30 points wide, or is over 5 points and 1.3 times the share."
    ).format(work=cited.cite(PARKER))
    if fit.is_direct:
        yield tr(
            "That interval is Korn and Graubard's, at 95%. A share of 0 or 1, or one with under 8 degrees of freedom, "
            "needs caution."
        )
