"""The slow part of one indicator. It needs nothing but what it is handed, so it can run anywhere."""

from dataclasses import dataclass, replace

from ..assessment.guided import estimate_guided
from ..assessment.samplecheck import FEWEST_AREAS
from ..bayes.estimators.fayherriot import FayHerriotEstimator
from ..estimation.inputs import Inputs, Role, TableSource
from ..estimation.people import PopulationFields
from ..estimation.places import has_neighbours
from ..geography.graph import Graph
from ..messages import InputError, Notes, tr
from ..population.cells import BANDS_ALIKE
from ..results.bands import combine_bands
from ..results.fit import Fit
from ..results.published import DirectFields
from ..results.tables import long_table
from ..survey.direct import DirectEstimator, direct_estimates
from ..tables.areas import Areas
from ..tables.table import Table
from ..wording import Wording
from ..work import SILENT, Cancelled, Progress
from .samples import IndicatorSample


@dataclass(frozen=True, eq=False)
class Setting:
    """What all indicators share."""

    areas: Areas | None
    graph: Graph | None
    wording: Wording


def estimate_or_reason(setting: Setting, sample: IndicatorSample, progress: Progress) -> Fit | str:
    with setting.wording.in_use():
        try:
            return _estimated(setting, sample, progress)
        except Cancelled:
            raise
        except Exception as error:  # whatever stops one indicator must not stop the others
            return reason_of(error)


def reason_of(error: Exception) -> str:
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, MemoryError):
        return tr("The computer ran out of memory. Use fewer draws, areas or groups, or close other programs.")
    return tr("SmallArea had an internal error. Please report it: {error}").format(error=repr(error))


def _estimated(setting: Setting, sample: IndicatorSample, progress: Progress) -> Fit:
    table, areas = sample.table, setting.areas
    if areas is None:
        return by_design(table, sample.direct, None, progress)
    sources = {Role.SURVEY: TableSource(table), Role.AREAS: TableSource(areas.table)}
    data = Inputs(sources=sources, areas=areas, graph=setting.graph)
    if sample.direct.groups:
        return _rate_of_bands(sample, data, progress)
    fit = estimate_guided(sample.choice, data, progress).fit
    validation = fit.about().validation()
    if validation and not validation.passed:
        data.notes.warn(validation.summary)
    return replace(fit, notes=tuple(dict.fromkeys((*fit.notes, *data.notes))))


def by_design(table: Table, direct: DirectEstimator, areas: Areas | None, progress: Progress = SILENT) -> Fit:
    fit = direct_estimates(table, direct, areas, progress)
    return _combined(fit) if direct.groups else fit


def _rate_of_bands(sample: IndicatorSample, data: Inputs, progress: Progress) -> Fit:
    """Fertility or mortality: the bands are modelled together, and combined draw by draw."""
    direct, notes = direct_estimates(sample.table, sample.direct, data.areas), Notes()
    if direct.rows.loc[direct.rows["estimate"].notna(), "area_id"].nunique() < FEWEST_AREAS:
        notes.warn(tr("No model suits the sample, so these are direct estimates. Try larger areas."))
        return _combined(replace(direct, notes=(*direct.notes, *notes)))
    model = replace(sample.choice.model, spatial=sample.choice.model.spatial and has_neighbours(data))
    people = PopulationFields(groups=sample.direct.groups)
    estimator = FayHerriotEstimator(DirectFields("area_id"), model, direct.indicator().link, people)
    fit = estimator.estimate(data.with_table(Role.DIRECT, Table(long_table(direct), tr("direct estimates"))), progress)
    notes.warn(tr("A rate of several age bands comes from a Fay-Herriot model of the bands, and is not validated."))
    return _combined(replace(fit, notes=(*fit.notes, *data.notes, *notes)))


def _combined(fit: Fit) -> Fit:
    """The rate keeps the name of its bands."""
    name, rate = fit.indicator().name, combine_bands(fit)
    return replace(
        rate,
        indicators=(replace(rate.indicator(), name=name),),
        rows=rate.rows.assign(indicator=name),
        findings={name: rate.about()},
        notes=tuple(note for note in rate.notes if note.code != BANDS_ALIKE),
    )
