"""What a model's terms do: odds ratios, and maps of its area effects and its spatial field."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ..messages import tr, written
from ..results.classes import Classes
from ..results.fit import Fit
from ..results.modelsummary import CovariateRise, FieldPicture
from ..results.parameters import ParameterRole, with_role
from ..tables.keys import find_keys
from . import figures
from .figures import Picture
from .poverty import models_welfare
from .sections import Plot, ReportSubject, Section
from .tables import Listing, interval_bars, written_ranges

_WIDEST_BAR = np.log(100)  # an odds ratio beyond 100 is drawn there, so that it does not flatten the others


def check_effects(subject: ReportSubject) -> Iterator[Section]:
    parts = () if subject.shapes is None else _area_effects(subject)
    plots: list[Plot] = [partial(map_effects, subject, *part) for part in parts if np.nan_to_num(part[0]).any()]
    if field := subject.summary.field:
        plots.append(partial(map_field, field))
    text = tr("An effect is how far a place is above or below what its covariates predict, on the model's scale.")
    if models_welfare(subject.fit):
        text += " " + tr("The model predicts welfare, so a positive effect means less poverty.")
    yield Section(tr("Effects of place"), text if plots else "", plots=plots)


def _area_effects(subject: ReportSubject) -> Iterator[tuple[np.ndarray, str, str]]:
    """Each part's value for each of the view's areas, its caption and its title."""
    view, effects = subject.view, subject.summary.effects
    whole = tr("High and low areas should be mixed: a region of one colour suggests a missing covariate.")
    if effects is None:
        if "effect" in view.rows and not subject.is_derived:  # a classical model's; 0 where there is no sample
            values = view.rows["effect"].to_numpy(float, na_value=np.nan)
            yield np.where(values == 0, np.nan, values), whole, tr("Area effects")
        return
    place = find_keys(np.array(view.areas.ids, dtype=object), list(effects.ids))[0]
    independent = np.append(effects.independent, np.nan)[place]
    if not effects.spatial:
        yield independent, whole, tr("Area effects")
        return
    caption = tr("Neighbours share this part, so a strong regional pattern suggests a missing covariate.")
    yield np.append(effects.spatial, np.nan)[place], caption, tr("Spatial effects")
    caption = tr("This part should show no pattern. If one area is very different, check its data.")
    yield independent, caption, tr("Independent effects")


def map_effects(subject: ReportSubject, values: np.ndarray, caption: str, title: str) -> Picture:
    """The classes reach the largest effect, so that an outlier has a colour of its own."""
    classes = Classes.of_differences(np.nanmax(np.abs(values), keepdims=True))
    axes = figures.paint_areas(subject.outlines, classes.colour_of(values), classes, classes.labels())
    return figures.picture(axes, caption, title)


def map_field(field: FieldPicture) -> Picture:
    from matplotlib.colors import ListedColormap

    values, axes = field.values, figures.new_axes(figures.HALF)
    classes, (height, width) = Classes.of_differences(values.ravel()), field.side_km * np.array(values.shape)
    places = np.ma.masked_less(classes.place_of(values), 0)
    colours = ListedColormap(classes.colours)
    axes.imshow(places, colours, vmin=-0.5, vmax=colours.N - 0.5, origin="lower", extent=(0, width, 0, height))
    axes.set(xlabel=tr("Kilometres east"), ylabel=tr("Kilometres north"))
    figures.legend_of_classes(axes, figures.swatches(classes, classes.labels()))
    caption = tr("Strong patches, or a slope across the whole region, suggest a missing covariate.")
    return figures.picture(axes, caption, tr("The spatial field"))


def check_odds(subject: ReportSubject) -> Iterator[Section]:
    yield Section(tr("Odds ratios"), tables=[table_of_odds(subject.fit, subject.summary.rises)])


def table_of_odds(fit: Fit, rises: tuple[CovariateRise, ...]) -> Listing | None:
    slopes = {row["parameter"]: row for row in with_role(fit.parameters, ParameterRole.COEFFICIENT).to_dict("records")}
    if not (shown := [each for each in rises if each.name in slopes]):
        return None
    ends = ("lower", "estimate", "upper")  # M-quantiles have no limits
    logs = np.array([[each.step * slopes[each.name].get(end, np.nan) for end in ends] for each in shown])
    with np.errstate(over="ignore"):
        lower, ratio, upper = np.exp(logs).T
    columns = (
        [each.name for each in shown],
        list(map(_comparison, shown)),
        list(map(_ratio, ratio)),
        written_ranges(lower, upper, _ratio),
        interval_bars(logs.clip(-_WIDEST_BAR, _WIDEST_BAR), 0) or [None] * len(shown),
    )
    limits = tr("{level:g}% limits").format(level=100 * fit.level)
    text = tr(
        "Each ratio multiplies the odds of the outcome, with all else unchanged. Check that it is on the side of 1 "
        "that you expect. For a numeric covariate, the upper quartile is compared with the lower one."
    )
    header = [tr("Covariate"), tr("Comparison"), tr("Odds ratio"), limits, ""]
    rows = list(zip(*columns, strict=True))
    return Listing(header, rows, ["text", "", "n", "n", "bar"], text).without_empty_columns()


def _comparison(rise: CovariateRise) -> str:
    if (rise.low, rise.high) == (0, 1) and " × " in rise.name:
        return tr("an extra factor where both apply")
    if (rise.low, rise.high) == (0, 1) and "=" in rise.name:
        return tr("against the category that is not listed")
    # Enough digits to tell the two apart, and two more.
    digits = 3 + max(0, int(np.log10(max(abs(rise.low), abs(rise.high)) / (rise.high - rise.low))))
    low, high = (written(float(f"{value:.{digits}g}"), ",.12g") for value in (rise.low, rise.high))
    return tr("{high} against {low}").format(low=low, high=high)


def _ratio(value: float) -> str:
    return written(value, ".2f" if 0.1 <= value < 100 else ".2g" if value < 0.1 or value > 1e6 else ",.0f")
