"""One fit of an outcome's categories, from a fit of each step of their chain."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.special import ndtri

from ..messages import Note, tr
from ..tables.result_fields import join_notes
from .categories import categories_of, derive, from_chain, sides_of, with_ratios
from .compacting import compacted
from .findings import DiagnosticsView, Findings
from .fit import NOTE_CODES, Fit, Indicator
from .mix import is_whole, recombination
from .quality import SUPPRESS
from .summaries import summarise_like
from .tables import key_fields

OF_EVERYBODY = "of_everybody"  # the code of notes that take the sample to stand for all the people
_OF_THE_SAMPLE = ["n_obs", "n_clusters", "sum_w"]
_DOUBTED_AREAS = 5  # a correlation from this many areas is halved
_NUDGE = 1e-6


def chained(steps: Sequence[Fit], order: Sequence[str], indicators: Sequence[Indicator]) -> Fit:
    """``steps`` are posteriors with the same rows: of each category but the last, among those in no earlier one.

    Their draws are multiplied in the finest groups, which then make up their areas.
    """
    first, categories = steps[0], categories_of(indicators)
    everything = np.arange(len(first.rows))
    cells, recombine = recombination(first, everything) or (everything, sparse.identity(len(everything), format="csr"))
    posteriors = [step.stored_draws.of(cells).astype(float) for step in steps if step.stored_draws is not None]
    count = min(map(len, posteriors))
    # The steps share a seed, so draws of the same number would be correlated.
    shuffled = [np.random.default_rng([first.seed, at]).permutation(each)[:count] for at, each in enumerate(posteriors)]
    shares = np.dstack(
        [
            (recombine @ each.T).T
            for each in np.moveaxis(from_chain(_coupled(np.dstack(shuffled), _correlations(steps))), 2, 0)
        ]
    )

    direct, se = (
        np.column_stack([step.rows[name].to_numpy(float) for step in steps]) for name in ("direct", "direct_se")
    )
    note = _merged([step.rows[NOTE_CODES].to_numpy(object) for step in steps])
    tables, draws = [], []
    for indicator in indicators:
        draws.append(derive(indicator, order, shares))
        keys = first.rows[key_fields(first)].assign(indicator=indicator.name)
        summary = summarise_like(first, draws[-1].mean(axis=0), draws[-1], keys["indicator"])
        sample = _sample(indicator, order, steps, direct, se)
        tables.append(pd.concat([keys, summary, sample, first.rows.filter(["population", "pop_share"])], axis=1))
    titles = [_title(order, place, categories) for place in range(len(steps))]
    fit = replace(
        first,
        indicators=tuple(indicators),
        rows=pd.concat([table.assign(note=note) for table in tables], ignore_index=True),
        draws=np.hstack(draws),
        parameters=pd.concat(
            [
                step.parameters.assign(parameter=name + ": " + step.parameters["parameter"])
                for name, step in zip(order, steps, strict=False)
            ],
            ignore_index=True,
        ),
        findings=dict.fromkeys((each.name for each in indicators), _worst(steps, order, titles)),
        diagnostics=DiagnosticsView(
            {key: value for key, value in steps[-1].diagnostics.items() if key != "information"}
        ),
        notes=tuple(_notes(steps, titles)),
    )
    return compacted(with_ratios(fit))


def _correlations(steps: Sequence[Fit]) -> np.ndarray:
    """How the steps' errors go together, judged by their residuals. Where few work, many may be looking for work."""
    residuals = []
    for step in steps:
        rows = step.rows[is_whole(step, step.rows) | step.rows["direct"][is_whole(step, step.rows)].isna().all()]
        share, cases = rows["estimate"], rows["n_obs"].astype(float).fillna(1)
        residuals.append((rows["direct"] - share) * np.sqrt(cases / (share * (1 - share))))
    known = pd.concat(residuals, axis=1).replace([np.inf, -np.inf], np.nan).dropna().to_numpy(float)
    if len(known) < 3 or not known.std(axis=0).all():
        return np.eye(len(steps))
    trust = len(known) / (len(known) + _DOUBTED_AREAS)
    return np.asarray(trust * np.corrcoef(known.T) + (1 - trust) * np.eye(len(steps)))


def _coupled(draws: np.ndarray, correlations: np.ndarray) -> np.ndarray:
    """Each cell's draws of each step, in an order that gives the steps these correlations (Iman and Conover 1982)."""
    order, scores = np.argsort(draws, axis=0), np.empty(draws.shape)
    np.put_along_axis(scores, order, ndtri((np.arange(len(draws)) + 0.5) / len(draws))[:, None, None], axis=0)
    coupled = np.empty(draws.shape)
    wanted = np.argsort(scores @ np.linalg.cholesky(correlations).T, axis=0)
    np.put_along_axis(coupled, wanted, np.take_along_axis(draws, order, axis=0), axis=0)
    return coupled


def _title(order: Sequence[str], place: int, categories: Sequence[str]) -> str:
    if not place:
        return order[0]
    among = " + ".join(name for name in categories if name in order[place:])
    return tr("{category} among {others}").format(category=order[place], others=among)


def _sample(
    indicator: Indicator, order: Sequence[str], steps: Sequence[Fit], direct: np.ndarray, se: np.ndarray
) -> pd.DataFrame:
    """The direct estimate, which is exact, and its error, which takes the steps' as independent."""
    start = int(np.flatnonzero(sides_of(indicator, order)[1])[0])  # the step whose people hold its denominator
    value = derive(indicator, order, from_chain(direct))
    nudged = [derive(indicator, order, from_chain(direct + _NUDGE * unit)) for unit in np.eye(len(steps))]
    slopes = np.round((np.column_stack(nudged) - value[:, None]) / _NUDGE, 8)
    variance = np.where(np.abs(slopes) > 0, (slopes * se) ** 2, 0).sum(axis=1)
    error = np.where(np.isnan(value), np.nan, np.sqrt(variance))
    return steps[start].rows.filter(_OF_THE_SAMPLE).assign(direct=value, direct_se=error)


def _merged(notes: Sequence[np.ndarray]) -> np.ndarray:
    return np.array(["; ".join(dict.fromkeys(note.split("; "))) for note in join_notes(*notes)], dtype=object)


def _worst(steps: Sequence[Fit], order: Sequence[str], titles: Sequence[str]) -> Findings:
    """Every category rests on the steps together, so it is as good as the worst of them."""
    found = [step.about() for step in steps]
    worst = max(found, key=lambda each: (each.model_cap == SUPPRESS, each.has_not_converged))
    text = tr("For {subject}: {finding}")
    validations = [
        replace(each, summary=text.format(subject=title, finding=each.summary), fingerprint=None)
        for own, title in zip(found, titles, strict=True)
        for each in own.validations
    ]
    shown = sorted(validations, key=lambda each: each.passed is False)[-1:]
    checks = tuple(replace(each, categories=tuple(order[at:])) for at, own in enumerate(found) for each in own.checks)
    return Findings(worst.convergence, any(each.no_area_variance for each in found), tuple(shown), checks=checks)


def _notes(steps: Sequence[Fit], titles: Sequence[str]) -> Iterator[Note]:
    """Those of all the steps once, and the others under their step's title."""
    shared = [note for note in steps[0].notes if all(note in step.notes for step in steps)]
    yield from (replace(note, indicator=None) for note in shared)
    text = tr("For {subject}: {finding}")
    for step, title in zip(steps, titles, strict=True):
        # A later step leaves the earlier categories out, so its sample is not meant to match the population.
        for note in (
            each for each in step.notes if each not in shared and (step is steps[0] or each.code != OF_EVERYBODY)
        ):
            yield replace(note, text=text.format(subject=title, finding=note.text), indicator=None)
