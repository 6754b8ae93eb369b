"""The picture of a survey plan: publishable areas against the size of the sample."""

from pathlib import Path

from ..messages import InputError, tr, written
from ..naming import parameter
from ..publication.figures import BLUE, GREY, ORANGE
from ..results.classes import INK
from .planning import DIRECT, MODEL, SurveyPlan

_FORMATS = (".png", ".svg", ".pdf")
_COLOURS = {MODEL: BLUE, DIRECT: ORANGE}
_DASHES = {"best": "-", "equal": "--", "proportional": ":"}


def draw_curve(plan: SurveyPlan, path: Path) -> None:
    """Without pyplot, whose global state is not safe on QGIS's background threads."""
    from matplotlib.figure import Figure

    if path.suffix.lower() not in _FORMATS:
        raise InputError(tr("The name of {plot} must end in .png, .svg or .pdf.").format(plot=parameter("PLOT")))
    figure = Figure((7, 4.8), layout="constrained")
    axes, count = figure.add_subplot(), len(plan.areas)
    methods = {MODEL: tr("With the model"), DIRECT: tr("Direct")}
    allocations = {"best": tr("best allocation"), "equal": tr("equal"), "proportional": tr("by population")}
    for method, name in methods.items():
        for allocation, dash in _DASHES.items():
            own = plan.curve[(plan.curve["method"] == method) & (plan.curve["allocation"] == allocation)]
            if len(own):
                label, width = f"{name}, {allocations[allocation]}", 2.2 if allocation == "best" else 1.2
                axes.plot(own["clusters"], own["areas"], dash, label=label, color=_COLOURS[method], linewidth=width)
    axes.axvline(plan.present_clusters, color=GREY, linewidth=1, label=tr("Size of this survey"))
    axes.plot(plan.total_clusters, plan.publishable, "o", color=INK, clip_on=False, label=tr("The plan"))
    axes.set_xlim(left=0)
    axes.set_ylim(0, 1.03 * count)
    axes.set_xlabel(tr("Clusters in the next survey"))
    axes.set_ylabel(tr("Publishable areas expected, of {count}").format(count=count))
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(axis="y", color="#e5e5e5")
    for axis in (axes.xaxis, axes.yaxis):
        axis.get_major_locator().set_params(integer=True)  # type: ignore[call-arg]
        axis.set_major_formatter(lambda value, _: written(value, ",.0f"))
    figure.legend(
        loc="outside lower center", ncols=3 if MODEL in set(plan.curve["method"]) else 2, frameon=False, fontsize=9
    )
    figure.savefig(path, dpi=160)
