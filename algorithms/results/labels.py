"""What the result fields are called in words."""

from ..messages import tr, written
from ..tables.times import time_key
from .fit import Fit


def field_aliases(fit: Fit) -> dict[str, str]:
    level = written(100 * fit.level, "g")
    return {
        "estimate": tr("Estimate"),
        "median": tr("Posterior median"),
        "se": tr("Standard error"),
        "lower": tr("Lower {level}% limit").format(level=level),
        "upper": tr("Upper {level}% limit").format(level=level),
        "ci_width": tr("Width of the interval"),
        "cv": tr("CV (se / estimate)"),
        "cv_share": tr("CV of a share (se / min(p, 1 - p))"),
        "n_obs": tr("Cases in the sample"),
        "n_clusters": tr("Clusters in the sample"),
        "direct": tr("Direct estimate"),
        "direct_se": tr("Standard error of the direct estimate"),
        "quality": tr("Quality"),
        "note": tr("Note"),
        "est_count": tr("Estimated number"),
        "count_low": tr("Lower {level}% limit of the number").format(level=level),
        "count_high": tr("Upper {level}% limit of the number").format(level=level),
        "sae_share": tr("What it is a share of"),
        "sae_doubt": tr("Doubts about the input"),
        "sae_label": tr("Indicator"),
        "sae_unit": tr("Unit"),
        "area_name": tr("Area name"),
        "projected": tr("No data at this time"),
        "total": tr("Total"),
        "total_se": tr("Standard error of the total"),
        "deff": tr("Design effect"),
        "fixed_est": tr("Repaired estimate, for models"),
        "fixed_se": tr("Repaired standard error, for models"),
        "sum_w": tr("Sum of weights"),
        "pop_share": tr("Share of the area's population"),
        "n_eff": tr("Effective sample size"),
        "unbench": tr("Estimate before benchmarking"),
        "unbench_se": tr("Standard error before benchmarking"),
        "df": tr("Degrees of freedom"),
        "n_rows": tr("Rows in the sample"),
        "gamma": tr("Weight of the area's own sample"),
        "effect": tr("Area effect"),
        "residual": tr("Standardised residual"),
        "model_est": tr("Estimate on the model's scale"),
        "model_se": tr("Error on the model's scale"),
        "smooth_se": tr("Smoothed error of the direct estimate"),
        "synthetic": tr("Synthetic estimate"),
        "rmse": tr("Error with the average bias"),
        "mq_order": tr("M-quantile order"),
        **(_of_change(fit) if fit.is_change else {}),
    }


def _of_change(fit: Fit) -> dict[str, str]:
    settings, level = fit.settings, tr("Estimate for {time}")
    aliases = {
        "estimate": tr("Change"),
        "first_est": level.format(time=time_key(settings["to_time"])),
        "second_est": level.format(time=time_key(settings["from_time"])),
        "annual": tr("Change per year"),
        "annual_rel": tr("Relative change per year"),
        "p_fall": tr("Chance of a fall"),
        "p_below": tr("Chance of a change below that of all areas"),
    }
    if "target" in settings:
        text = tr("Chance of meeting {target:g} in {time}")
        aliases["p_target"] = text.format(target=settings["target"], time=time_key(settings["target_time"]))
    return aliases
