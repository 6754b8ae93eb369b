"""From fits to the edition that is published."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import compress
from pathlib import Path

import numpy as np
import pandas as pd

from ..geography.shapes import Shapes
from ..languages import speaking, spoken_language
from ..messages import InputError, Notes, some_of, tr, translation_notice
from ..naming import parameter, switch, titled
from ..population.level import Level
from ..results.classes import Classes
from ..results.fit import Fit, Indicator
from ..results.mix import weighs_bands_alike
from ..results.view import field_of_names
from ..tables.areas import Areas
from ..tables.keys import find_keys
from ..tables.table import Table
from ..work import SILENT, Progress
from .edition import WITHHELD, Edition, Logo, PlaceList, Series, Topic
from .edition_counts import doubtful_counts
from .edition_figures import EditionScope, Tiers, series_of, tiers_of
from .edition_findings import key_findings
from .edition_labels import distinct, from_name, keys_for, label_of, unit_and_format
from .edition_sources import FitSource
from .methods import method_sentences

DEFAULT_MIN_CASES = 5
_LARGEST_LOGO = 5 * 2**20
_DIRECT_METHODS = {"direct", "directpoverty"}


@dataclass(frozen=True)
class Editing:
    """The user's choices. ``parent`` and ``population`` are fields of the areas."""

    title: str | None = None
    source: str | None = None
    logo: Path | None = None
    language: str | None = None
    nation: str | None = None
    parent: str | None = None
    population: str | None = None
    withhold: bool = True
    min_cases: int = DEFAULT_MIN_CASES
    counts: bool = True
    all_counts: bool = False  # also where indicators share a population


def make_edition(
    sources: Sequence[FitSource],
    areas: Areas | None,
    shapes: Shapes | None,
    editing: Editing,
    notes: Notes,
    progress: Progress = SILENT,
) -> Edition:
    """``notes`` and errors are in the user's language, which need not be the edition's."""
    language, logo = editing.language or spoken_language(), read_logo(editing.logo) if editing.logo else None
    in_language = speaking(language)
    frame = _frame(sources, areas, editing, notes)
    tiers = [_checked_tiers(source, frame, notes) for source in progress.part(0, 0.6).over(sources)]
    fits = [(source.name, own[0].fit) for source, own in zip(sources, tiers, strict=True)]
    frame = replace(frame, areas=frame.areas.or_named(_names_in([fit for _, fit in fits])))
    parents = frame.parents.ids if frame.parents else ()
    is_choosy = editing.counts and not editing.all_counts
    uncounted = doubtful_counts([fit for _, fit in fits]) if is_choosy else [set() for _ in fits]
    with in_language:
        names, nation = _names(frame), _one_line(editing.nation) or tr("All areas")
        topics = [
            topic
            for (name, fit), own, without in zip(progress.part(0.6, 1).over(fits), tiers, uncounted, strict=True)
            for topic in _topics(name, fit, own, frame, without)
        ]
        owners = [from_name(name) for name, fit in fits for _ in fit.indicators]
        labels, keys = distinct([each.label for each in topics], owners), keys_for([each.key for each in topics])
        edition = Edition(
            title=_one_line(editing.title) or tr("Atlas of small area estimates"),
            source=tr("Source: {source}").format(
                source=_one_line(editing.source) or tr("survey estimates made with SmallArea")
            ),
            language=language,
            logo=logo,
            areas=PlaceList(frame.areas.ids, names),
            parents=PlaceList(parents, tuple(map(_one_line, parents))),
            nation=nation,
            parent_of=frame.parent_of if parents else np.full(len(names), -1),
            shapes=shapes,
            topics=tuple(
                replace(topic, key=key, label=label, findings=key_findings(topic, names, nation))
                for topic, key, label in zip(topics, keys, labels, strict=True)
            ),
            guide=_guide(topics, frame),
        )
    _report(edition, notes)
    left_out = [each.name in own for (_, fit), own in zip(fits, uncounted, strict=True) for each in fit.indicators]
    _report_uncounted(list(compress(labels, left_out)), notes)
    return edition


def _one_line(text: str | None) -> str:
    return " ".join((text or "").split())


def read_logo(path: Path) -> Logo:
    try:
        with path.open("rb") as file:
            content = file.read(_LARGEST_LOGO + 1)
    except OSError as error:
        raise InputError(tr("The logo “{name}” can't be read. Choose it again.").format(name=path.name)) from error
    kinds = {
        "image/png": content.startswith(b"\x89PNG"),
        "image/jpeg": content.startswith(b"\xff\xd8\xff"),
        "image/svg+xml": b"<svg" in content[:4096],
    }
    if len(content) > _LARGEST_LOGO or not any(kinds.values()):
        message = tr("“{name}” can't be the logo. Choose a PNG, JPEG or SVG picture of at most 5 MB.")
        raise InputError(message.format(name=path.name))
    return Logo(content, next(kind for kind, found in kinds.items() if found))


def _frame(sources: Sequence[FitSource], areas: Areas | None, editing: Editing, notes: Notes) -> EditionScope:
    if areas is None:
        for name in ("parent", "population"):
            if getattr(editing, name):
                message = tr("{name} is a field of the areas. Choose {areas} too, or leave it empty.")
                raise InputError(message.format(name=parameter(name.upper()), areas=parameter("AREAS")))
        fits = [replace(source.fit(), draws=None) for source in sources]
        ids = _areas_in(sources, fits)
        areas = Areas.of(Table(pd.DataFrame({fits[0].area_field: ids}), tr("the fits")), fits[0].area_field)
    parents, parent_of = areas.parents(editing.parent, notes) if editing.parent else (None, np.zeros(len(areas), int))
    return EditionScope(
        areas,
        editing.parent,
        parents,
        parent_of,
        editing.population,
        editing.withhold,
        editing.min_cases,
        editing.counts,
    )


def _areas_in(sources: Sequence[FitSource], fits: Sequence[Fit]) -> list[str]:
    """Those of any fit, since a direct one may know only its sampled areas."""
    ids = list(fits[0].area_ids)
    for source, fit in zip(sources, fits, strict=True):
        own = np.array(fit.area_ids, dtype=object)
        new = own[find_keys(own, ids)[0] < 0]
        # Codes 1 to 47 of one level are also codes of the next.
        other_field = fit.area_field.casefold() != fits[0].area_field.casefold()
        if len(new) == len(own) or (other_field and (len(new) or len(own) < len(ids))):
            message = tr(
                "“{first}” and “{second}” are not of the same areas. Publish them separately, or aggregate one."
            )
            raise InputError(message.format(first=sources[0].name, second=source.name))
        ids += list(new)
    return ids


def _names_in(fits: Sequence[Fit]) -> dict[str, str]:
    return {area: name for fit in fits for area, name in fit.area_names.items()}


def _names(frame: EditionScope) -> tuple[str, ...]:
    """Areas of one name are told apart by their parent, or else by their id."""
    areas, ids = frame.areas, frame.areas.ids
    name_of = areas.name_of or Areas.of(areas.table, areas.id_field, field_of_names(areas)).name_of
    parents = [frame.parents.ids[place] if frame.parents else "" for place in frame.parent_of]
    return tuple(distinct([_one_line(name_of.get(area, area)) for area in ids], parents, ids))


def _checked_tiers(source: FitSource, frame: EditionScope, notes: Notes) -> Tiers:
    name, fit = source.name, source.fit()

    def about(text: str) -> str:
        return tr("Fit “{name}”: {text}").format(name=name, text=text)

    if weighs_bands_alike(fit):
        message = tr("Its age bands are not yet one rate. Run {tool} first.")
        raise InputError(about(message.format(tool=titled(tr("Combine age bands"), "smallarea.combine_bands"))))
    try:
        tiers = tiers_of(source, fit, frame, notes)
    except InputError as error:
        raise InputError(about(str(error))) from error
    if tiers[2] is None and any(indicator.is_mean for indicator in fit.indicators):
        text = tr("It holds no population, so it gives no figures for larger areas. Choose {population}.")
        notes.warn(about(text.format(population=parameter("POPULATION"))))
    if unlabelled := [each.name for each in fit.indicators if not label_of(fit, each)]:
        text = tr("Readers will see a field's name, since it has no label for: {names}. Estimate it with a label.")
        notes.warn(about(text.format(names=some_of(unlabelled))))
    for found in fit.findings.values():
        if found.doubts or found.has_not_converged or any(each.passed is False for each in found.validations):
            notes.warn(about(tr("It did not pass all its checks. Read its report before you release the figures.")))
    return tiers


def _topics(name: str, fit: Fit, tiers: Tiers, frame: EditionScope, uncounted: set[str]) -> list[Topic]:
    series, labels = series_of(tiers, frame, uncounted), frame.areas.table.labels
    return [_topic(name, fit, indicator, series[indicator.name], labels) for indicator in fit.indicators]


def _topic(name: str, fit: Fit, indicator: Indicator, series: list[Series], labels: Mapping[str, str] | None) -> Topic:
    whole = [each for each in series if each.group is None]
    with_data = [each for each in whole if not each.projected and each.areas.known.any()]
    main, name = (with_data or whole)[-1], name if indicator.name == "estimate" else indicator.name
    is_ratio = fit.is_contrast and fit.settings.get("measure") == "ratio"
    if indicator.is_share and not indicator.unit and any(step.get("tool") == "combinebands" for step in fit.steps()):
        indicator = replace(indicator, unit=tr("per 1,000"))  # mortality
    unit, number_format = unit_and_format(indicator, main.areas)
    # An area gets the colour of its printed figure.
    mapped = [each.areas.estimate for each in with_data] + [main.parents.estimate] * main.needs_parents
    printed = number_format.rounded(np.concatenate([[], *mapped]))
    sentences, references = method_sentences(fit.told_of(indicator.name), labels or {})
    return Topic(
        key=name,
        label=_one_line(label_of(fit, indicator) or from_name(name)),
        unit=unit,
        format=number_format,
        better=indicator.better,
        target=indicator.target,
        neutral=float(is_ratio) if fit.is_contrast else None,
        level=fit.level,
        is_direct=fit.is_direct or (fit.is_contrast and set(fit.settings["methods"]) <= _DIRECT_METHODS),
        classes=(
            Classes.of_differences(printed, indicator.breaks, ratio=is_ratio)
            if fit.is_contrast
            else Classes.of(printed, indicator.breaks, share=indicator.is_share)
        ),
        main=main,
        series=tuple(series),
        sentences=tuple(sentences),
        references=tuple(references),
    )


def _guide(topics: Sequence[Topic], frame: EditionScope) -> tuple[str, ...]:
    levels = " / ".join(dict.fromkeys(f"{100 * topic.level:g}" for topic in topics))
    limits = tr(
        "Every figure is an estimate from a sample survey. Its {level}% limits give the range in which the true value "
        "probably lies. A figure is called clearly above or below another only if their limits do not overlap."
    )
    paragraphs = [limits.format(level=levels)]
    if not all(topic.is_direct for topic in topics):
        paragraphs.append(
            tr(
                "A survey has few respondents in each small area. A model therefore combines an area's own sample with "
                "what is known of similar areas. This gives more stable figures, but an unusually high or low area may "
                "look less extreme than it is."
            )
        )
    paragraphs.append(
        tr("Figures marked for caution are less certain. Those that are too uncertain are withheld.")
        if frame.withhold
        else tr("Figures marked for caution are less certain. Those marked unreliable should not guide decisions.")
    )
    if any((topic.main.areas.flag == WITHHELD).any() for topic in topics):
        paragraphs[-1] += " " + tr(
            "A small figure is withheld more often, since its error is large compared with the figure."
        )
    if frame.min_cases > 1:
        text = tr("To protect respondents, no figure is shown that comes only from fewer than {count} of them.")
        paragraphs[-1] += " " + text.format(count=frame.min_cases)
    if any(topic.main.nation.known[0] for topic in topics):
        paragraphs.append(
            tr(
                "The figures of larger areas are weighted averages of their areas' estimates, so they may differ a "
                "little from those in the survey's own report."
            )
        )
    return tuple(filter(None, [*paragraphs, translation_notice()]))


def _report_uncounted(labels: Sequence[str], notes: Notes) -> None:
    if labels:
        text = tr(
            "Counts are left out for: {names}. They share one population, but may be about different people. Give each "
            "its own population when you estimate it. {switch} only if the same population suits them all."
        )
        notes.warn(text.format(names=some_of(labels), switch=switch("ALL_COUNTS")))


def _report(edition: Edition, notes: Notes) -> None:
    flags = np.concatenate([topic.main.of(Level.AREA).flag for topic in edition.topics])
    text = tr("Indicators: {topics}. Areas: {areas}. Figures withheld: {count} of {total}.")
    counts = {"topics": len(edition.topics), "areas": len(edition.areas), "count": int((flags == WITHHELD).sum())}
    notes.info(text.format(total=len(flags), **counts))
    counted = [topic.label for topic in edition.topics if not np.isnan(topic.main.areas.count).all()]
    if len(counted) > 1:
        text = tr(
            "Counts are published for: {names}. They are right only if each fit's population is that of the people "
            "whom its indicator is about. {switch} if it is not."
        )
        notes.warn(text.format(names=some_of(counted), switch=switch("COUNTS", on=False)))
    if empty := [topic.label for topic in edition.topics if not topic.main.areas.known.any()]:
        notes.warn(tr("No area has a figure that can be published for: {names}.").format(names=some_of(empty)))
