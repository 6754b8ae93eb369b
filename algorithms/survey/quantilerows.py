"""The indicators and rows that quantiles add to direct estimates."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..links import Link
from ..messages import InputError, Notes, tr
from ..naming import needs, parameter, switch
from ..results.fit import Indicator
from ..tables.remarks import coded
from .design import Design
from .domains import Domains
from .outcomes import Outcome
from .quantiles import Distributions, quantile_name

_AS_THE_MEAN = ("n_obs", "n_clusters", "sum_w")


def quantile_indicators(
    mean: Indicator, shares: Sequence[float], trials: str | None, outcomes: Sequence[str], notes: Notes
) -> list[Indicator]:
    if shares and trials:
        text = tr("Quantiles need a row for each person or household. Leave {quantiles} or {trials} empty.")
        raise InputError(text.format(quantiles=parameter("QUANTILES"), trials=parameter("TRIALS")))
    if shares and mean.is_share:
        notes.warn(tr("“{name}” is a share, so it gets no quantiles.").format(name=mean.name))
        return []
    found = []
    for share in shares:
        name = quantile_name(mean.name, share)
        if name in outcomes:
            raise InputError(tr("“{name}” is both an outcome and a quantile. Rename the field.").format(name=name))
        label = tr("{name}, percentile {percent:g}").format(name=mean.label or mean.name, percent=100 * share)
        found.append(replace(mean, name=name, link=Link.IDENTITY, label=label, is_mean=False))
    return found


def quantile_rows(
    design: Design,
    domain: np.ndarray,
    outcome: Outcome,
    of_mean: Mapping[str, np.ndarray],
    shares: Sequence[float],
    level: float,
    replicated: bool,
) -> Iterator[dict[str, np.ndarray]]:
    """For each share, the results of the domains."""
    if not shares:
        return
    replicates, replication = design.replicates, design.fields.replication
    if replicated and replication is None:
        raise needs("REPLICATE_QUANTILES", "REPLICATE_PREFIX")
    if replicated and replication and replication.type.is_jackknife:
        text = tr("A jackknife can't measure the error of a quantile from replicate quantiles. {switch}.")
        raise InputError(text.format(switch=switch("REPLICATE_QUANTILES", on=False)))
    domains = Domains(design, np.where(outcome.observed, domain, -1), len(of_mean["estimate"]))
    distributions, sampled = Distributions(domains, outcome.values), domains.n_rows > 0
    census = domains.all(design.is_census)
    for share in shares:
        if replicated and replicates:
            found = distributions.replicated(share, level, replicates)
        else:
            found = distributions.woodruff(share, level)
        estimate, se = found.estimate, np.where(census, 0.0, found.se)
        remarks = {
            "no_sample": ~sampled,
            "census": census,
            "one_cluster": domains.n_clusters == 1,
            "no_freedom": domains.degrees_of_freedom == 0,
            "open_limit": np.isnan(se),
            "tied_limits": se == 0,
        }
        rows = {"estimate": estimate, "se": se, "direct": estimate, "direct_se": se}
        for name, limit in (("lower", found.lower), ("upper", found.upper)):
            rows[name] = np.where(census, estimate, np.where(se == 0, np.nan, limit))
        rows |= {name: of_mean[name] for name in _AS_THE_MEAN}
        rows["df"] = np.where(sampled, domains.degrees_of_freedom, np.nan)
        if "fixed_est" in of_mean:  # which models read first
            rows |= {"fixed_est": estimate, "fixed_se": se}
        yield rows | {"note": np.select(list(remarks.values()), list(map(coded, remarks)), "").astype(object)}
