"""The report's sections on a model's residuals, on the variance between its areas, and on its bias."""

from collections.abc import Iterable, Iterator
from functools import partial

import numpy as np

from ..assessment.modelchecks import BrownRegression, CheckedModel, brown_regression, checked_models
from ..messages import some_of, tr, whole_number, written
from ..results.modelchecks import SIGNIFICANT, Check, ResidualLevel, Residuals, ResidualShape, Statistic
from ..results.residuals import summary_of
from ..results.view import View
from . import residualplots as plots
from .chart import Chart
from .sections import Plot, ReportSubject, Section
from .tables import Listing
from .verdict import of_source

FAR_OUT = 3.0  # standard deviations
_LEAST_P = 0.001


def residual_checks(subject: ReportSubject) -> Iterator[Section]:
    fit, view = subject.fit, subject.view
    for model in checked_models(fit, view, subject.shapes):
        found = list(model.statistics())
        for residuals in model.checks.levels:
            own = [(each, doubts) for level, each, doubts in found if level is residuals.level]
            yield Section(
                _titled(_level_title(residuals.level), model),
                of_source(fit, view, _introduction(residuals)),
                list(_findings(residuals, model, subject)),
                [_table(own)],
                list(_plots(residuals, model)),
            )
        of_model = [(each, doubts) for level, each, doubts in found if level is None]
        yield Section(_titled(tr("Differences between areas"), model), tables=[_table(of_model)])
    if brown := brown_regression(fit, view):
        table = _table((each, each.is_significant) for each in brown.statistics)
        yield Section(tr("Bias: Brown's regression"), tables=[table], plots=[_brown_plot(brown, view)])


def _level_title(level: ResidualLevel) -> str:
    return {
        ResidualLevel.HOUSEHOLD: tr("Residuals of households"),
        ResidualLevel.CLUSTER: tr("Residuals of clusters"),
        ResidualLevel.CELL: tr("Residuals of the areas' groups and times"),
        ResidualLevel.AREA: tr("Residuals of areas"),
        ResidualLevel.PARENT: tr("Residuals of larger areas"),
    }[level]


def _titled(title: str, model: CheckedModel) -> str:
    if not (categories := model.checks.categories):
        return title
    subject = tr("{category} among {others}").format(category=categories[0], others=" + ".join(categories))
    return f"{title} ({subject})"


def _introduction(residuals: Residuals) -> str:
    if residuals.points:
        text = tr("These {count} residuals show how far each area's data are from what the covariates predict.")
    else:
        text = tr(
            "These {count} residuals show what the covariates and the larger units leave unexplained. "
            "Each dot is the mean of at least three."
        )
    text = text.format(count=whole_number(residuals.count))
    if residuals.shape is ResidualShape.FREE:
        text += " " + tr("This model does not need them to be normal.")
    return text


def _findings(residuals: Residuals, model: CheckedModel, subject: ReportSubject) -> Iterator[str]:
    if (points := residuals.points) is None:
        return
    if residuals.withheld:
        text = tr("Areas with fewer than {least} respondents are left out ({count}).")
        yield text.format(least=subject.fit.min_cases, count=residuals.withheld)
    size = np.abs(points.residual)
    far = [points.ids[place] for place in np.argsort(-size, kind="stable")[: (size > FAR_OUT).sum()]]
    if far and any(each.is_significant for each in residuals.statistics if each.check is Check.OUTLIER):
        view, is_area = subject.view, residuals.level is ResidualLevel.AREA
        names = {area: view.name(place) for place, area in enumerate(view.areas.ids) if is_area}
        text = tr("These areas have the largest residuals, so check their data and covariates: {areas}.")
        yield text.format(areas=some_of(names.get(area, area) for area in far))
    if residuals.level is ResidualLevel.AREA and model.moran and model.checks.spatial:
        yield tr("The model's spatial effect expects neighbours to be similar, so a high Moran's I is not a problem.")


def _plots(residuals: Residuals, model: CheckedModel) -> Iterator[Plot]:
    summary = summary_of(residuals)
    has_shape, has_bins = residuals.shape is not ResidualShape.BINARY, len(summary.bins.size) > 1
    if has_shape:
        caption = tr(
            "Normal residuals stay in the grey band. A curve means skewness, an S shape means heavy tails, and a few "
            "far dots are outliers."
        )
        yield _plot(plots.quantile_plot(summary), tr("Q-Q plot"), caption)
        caption = tr("The bars should follow the normal curve, with no long tail on one side and no second peak.")
        yield _plot(plots.density_plot(summary), tr("Density"), caption)
    if has_bins:
        caption = tr(
            "The line joins mean residuals and should stay in the grey band: a bend means that a covariate needs "
            "a curve or another scale."
        )
        if not residuals.by_prediction:
            caption = tr(
                "The line joins mean residuals and should stay in the grey band: a slope means that small and large "
                "samples differ in level."
            )
        yield _plot(plots.residual_plot(residuals, summary), tr("Residual plot"), caption)
    if has_bins and has_shape:
        caption = tr(
            "The line should stay in the grey band: where it is higher, residuals spread more than the model allows, "
            "and limits are too narrow."
        )
        yield _plot(plots.scale_location_plot(residuals, summary), tr("Scale-location plot"), caption)
    if residuals.level is ResidualLevel.AREA and model.moran:
        caption = tr("The blue line's slope is Moran's I: if it rises, neighbours share what the covariates miss.")
        yield _plot(plots.moran_plot(model.moran), tr("Moran plot"), caption)


def _brown_plot(brown: BrownRegression, view: View) -> Plot:
    chart = plots.brown_plot(brown, view.heading(tr("Model estimate")), view.heading(tr("Direct estimate")))
    caption = tr(
        "Without bias, the blue regression line stays in the grey band, which is as steep as the black line of "
        "equality or somewhat steeper."
    )
    return _plot(chart, tr("Direct against model estimates"), caption)


def _plot(chart: Chart, title: str, caption: str) -> Plot:
    return partial(chart.picture, title, caption)


def _table(statistics: Iterable[tuple[Statistic, bool]]) -> Listing:
    """Each statistic comes with whether it doubts the model."""
    words = _words()
    rows = [
        (
            words[each.check][0],
            written(each.value, ",.2f" if abs(each.value) < 100 else ",.0f").replace("-", "\u2212"),
            _p_value(each.p),
            ("caution", tr("Check this")) if doubts else None,
            words[each.check][1].format(limit=SIGNIFICANT),
        )
        for each, doubts in statistics
    ]
    return Listing((tr("Statistic"), tr("Value"), "p", "", tr("How to read it")), rows, ("", "n", "n", "flag", "note"))


def _p_value(p: float | None) -> str:
    if p is None:
        return ""
    return written(p, ".3f") if p >= _LEAST_P else "< " + written(_LEAST_P, ".3f")


def _words() -> dict[Check, tuple[str, str]]:
    """Each one's name, and how to read it."""
    normal = tr(
        "A p under {limit:g} means that the residuals are not normal. With thousands of residuals, use the Q-Q plot to "
        "see whether this matters."
    )
    differ = tr(
        "A p under {limit:g} means that areas differ beyond their covariates, and so need effects of their own."
    )
    return {
        Check.SKEWNESS: (tr("Skewness"), tr("It is 0 if normal, and positive if the upper tail is longer.")),
        Check.KURTOSIS: (tr("Kurtosis"), tr("It is 3 if normal, and higher if the tails are heavy.")),
        Check.SHAPIRO_WILK: (tr("Normality (Shapiro-Wilk)"), normal),
        Check.JARQUE_BERA: (tr("Normality (Jarque-Bera)"), normal),
        Check.OUTLIER: (
            tr("Furthest area (Grubbs)"),
            tr("A p under {limit:g} means that an area's residual is larger than chance explains."),
        ),
        Check.CURVATURE: (
            tr("Curvature (RESET)"),
            tr("A p under {limit:g} means that the residuals bend as the prediction rises."),
        ),
        Check.EQUAL_SPREAD: (
            tr("Equal spread (Breusch-Pagan)"),
            tr("A p under {limit:g} means that the spread rises or falls along the scale-location plot."),
        ),
        Check.MORAN: (
            tr("Moran's I"),
            tr("A p under {limit:g} means that neighbours are similar. A spatial model can use this."),
        ),
        Check.AREA_VARIANCE_F: (tr("Variance between areas (F)"), differ),
        Check.AREA_VARIANCE_Q: (tr("Variance between areas (Q)"), differ),
        Check.ADJUSTED_R2: (
            tr("Adjusted R2"),
            tr("It is the share of the differences between direct estimates that the covariates explain."),
        ),
        Check.FAY_HERRIOT_R2: (
            tr("Fay-Herriot's adjusted R2"),
            tr("It is the share of the true differences that they explain, after sampling error is removed."),
        ),
        Check.BROWN_INTERCEPT: (tr("Intercept"), tr("It is near 0 if the slope is near 1 and there is no bias.")),
        Check.BROWN_SLOPE: (
            tr("Slope"),
            tr("It is 1 without bias, or higher where the model estimates use the areas' own samples."),
        ),
        Check.BROWN_TEST: (
            tr("Bias (F)"),
            tr("A p under {limit:g} means that the estimates are too high, too low, too similar or too far apart."),
        ),
    }
