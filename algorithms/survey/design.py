"""How a sample was drawn: weights, strata, clusters and finite populations, read from a table."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np
import pandas as pd
from scipy import sparse

from ..estimation.estimator import MethodText, named
from ..estimation.works import DEVILLE
from ..messages import InputError, Notes, some_of, tr
from ..naming import needs
from ..tables.areas import Areas
from ..tables.keys import levels_of
from ..tables.straycodes import doubt_codes_in_weights
from ..tables.table import Table
from .calibrated import Calibrated, CalibrationFields, dummies
from .designchecks import REPLICATE_WEIGHTS, doubt_recurring_clusters, doubt_shared_names, note_replicate_weights
from .replicates import Replicates
from .replication import Replication

# Fractions are often saved with few digits, or in single precision.
_FPC_TOLERANCE = 1e-6


class Lonely(Enum):
    """What a stratum with one cluster adds to a variance."""

    ADJUST = "adjust"  # the cluster's squared distance from the mean cluster
    CERTAINTY = "certainty"  # nothing
    AVERAGE = "average"  # as much as the other strata do on average
    REFUSE = "refuse"


@dataclass(frozen=True)
class DesignFields:
    """The fields that describe a design. With none, the rows are a simple random sample."""

    weight: str | None = None
    cluster: str | None = None
    strata: tuple[str, ...] = ()
    fpc: str | None = None  # clusters in the stratum's population, or the fraction of them that was sampled
    cluster2: str | None = None
    fpc2: str | None = None
    lonely: Lonely = Lonely.ADJUST
    replication: Replication | None = None
    calibration: CalibrationFields | None = None

    @property
    def names(self) -> tuple[str, ...]:
        """The replicate weights have one name, which ``Inputs.table`` spells out."""
        stages = (self.cluster, *self.strata, self.fpc, self.cluster2, self.fpc2)
        calibrated = self.calibration.names if self.calibration else ()
        return named(self.weight, *stages, *calibrated, self.replication.run if self.replication else None)

    @property
    def has_clusters(self) -> bool:
        """Whether they are named, or shown by the replicate weights."""
        return bool(self.cluster or self.replication)

    @property
    def has_strata(self) -> bool:
        """Whether they are named, or allowed for by the replicate weights."""
        return bool(self.strata or self.replication)

    def describe(self) -> MethodText:
        """How variances were found, unless by linearisation alone."""
        text = MethodText()
        if self.replication:
            sentence = tr("Sampling errors come from the survey's replicate weights. Method: {type}.")
            text.say(sentence.format(type=self.replication.type.label))
        elif self.calibration:
            sentence = tr("Sampling errors allow for the calibration of the weights on {fields} ({work}).")
            text.say(sentence.format(fields=", ".join(self.calibration.on), work=text.cite(DEVILLE)))
        return text

    def warn_of_omissions(self, notes: Notes, trials: str | None = None) -> None:
        """A forgotten field gives figures that look right. With ``trials``, each row may be a cluster."""
        if not (self.weight or self.fpc):
            text = tr("No survey weight was chosen. If the survey has weights, the estimates are biased without them.")
            notes.warn(text)
        if not (self.has_clusters or trials or any(note.doubt == REPLICATE_WEIGHTS for note in notes)):
            text = tr("No cluster field was chosen. If the survey sampled clusters, errors are too small without it.")
            notes.warn(text)


@dataclass(frozen=True, eq=False)
class Stage:
    """One stage of sampling. The strata of the second stage are the clusters of the first."""

    unit: np.ndarray  # of each row
    stratum: np.ndarray  # of each unit
    fraction: np.ndarray  # of each stratum's units that was sampled; 0 where the population is taken as endless

    @property
    def size(self) -> np.ndarray:
        """Sampled units per stratum."""
        return np.bincount(self.stratum)

    @property
    def is_lonely(self) -> np.ndarray:
        return (self.size == 1) & (self.fraction < 1)

    @property
    def sums(self) -> tuple[sparse.csr_matrix, sparse.csr_matrix]:
        """Units x rows, and strata x rows."""
        return dummies(self.unit).T.tocsr(), dummies(self.stratum[self.unit]).T.tocsr()

    def squares(self, scale: np.ndarray) -> list[tuple[sparse.csr_matrix, np.ndarray]]:
        """Each stratum's ``scale`` times n/(n - 1) times the sum of squares about its mean, as squares of sums."""
        units, strata = self.sums
        scale = scale * (self.size > 1) / np.maximum(self.size - 1, 1)
        return [(units, (scale * self.size)[self.stratum]), (strata, -scale)]


@dataclass(frozen=True, eq=False)
class Design:
    """The rows that have a place in the design. Read every other field from ``table``, to stay in step with them.

    Variances come from its ``method``; without one, by Taylor linearisation over the stages.
    """

    table: Table
    kept: np.ndarray  # positions of these rows in the table that was read
    weight: np.ndarray
    first: Stage
    second: Stage | None
    lonely: Lonely
    fields: DesignFields
    method: Replicates | Calibrated | None = None

    @classmethod
    def read(cls, survey: Table, fields: DesignFields, notes: Notes, round: str | None = None) -> "Design":
        """Check the design fields, and leave out the rows that lack one.

        The field ``round`` tells stacked surveys apart. They share no stratum, cluster or calibration.
        """
        if round:
            fields = replace(fields, strata=named(round, *fields.strata))
        survey.require_rows()
        if (fields.cluster2 or fields.fpc2) and not fields.cluster:
            raise InputError(tr("A second stage of sampling needs a first. Choose the cluster field too."))
        weight = survey.non_negative(fields.weight, notes) if fields.weight else np.ones(len(survey))
        kept = _complete_rows(survey, fields, weight, notes)
        table = survey if len(kept) == len(survey) else survey.where(kept)

        if fields.replication:
            weight = _checked_weight(table, fields.weight, weight[kept], notes) if fields.weight else weight[kept]
            replicates = fields.replication.read(table, fields.weight, weight, notes)
            first = _stage_of_replicates(table, fields, replicates, notes)
            return cls(table, kept, weight, first, None, fields.lonely, fields, replicates)

        note_replicate_weights(survey, fields.weight, fields.cluster, notes)
        first = _first_stage(table, fields, notes)
        second = _second_stage(table, fields, first, notes)
        if fields.weight:
            weight = _checked_weight(table, fields.weight, weight[kept], notes)
        else:
            weight = _implied_weight([first] if second is None else [first, second], notes)
        design = cls(table, kept, weight, first, second, fields.lonely, fields)
        if fields.calibration is None:
            return design
        if not fields.weight:
            raise needs("CALIBRATED_ON", "WEIGHT")
        columns, base = fields.calibration.read(table, weight, _crossed(table, named(round)), notes)
        return replace(design, method=Calibrated(columns, base, weight, *design.quadratic_form()))

    @property
    def replicates(self) -> Replicates | None:
        return self.method if isinstance(self.method, Replicates) else None

    def quadratic_form(self) -> tuple[sparse.csr_matrix, np.ndarray]:
        """Sums of rows, and what multiplies the square of each in the Taylor variance of the whole sample's total."""
        first, lonely = self.first, self.first.is_lonely
        units, strata = first.sums
        scale = (1 - first.fraction) * ~lonely
        if self.lonely is Lonely.AVERAGE and not lonely.all():
            scale = scale * len(lonely) / (~lonely).sum()
        parts = first.squares(scale)
        if self.lonely is Lonely.ADJUST and lonely.any():
            # The sum of s (t - m)^2 about the mean cluster m is that of s t^2, plus S (m - a)^2 - S a^2,
            # where S is the sum of s, and a the mean of t weighted by s.
            scale = (1 - first.fraction) * lonely
            mean = np.full(len(self), 1 / units.shape[0])
            own = scale / scale.sum() @ strata
            parts += [(strata, scale), (sparse.csr_matrix([mean - own, own]), scale.sum() * np.array([1, -1]))]
        if self.second is not None:
            parts += self.second.squares(first.fraction[first.stratum] * (1 - self.second.fraction))
        return sparse.vstack([sums for sums, _ in parts], format="csr"), np.concatenate([each for _, each in parts])

    def check_areas(self, field: str, areas: Areas, area: np.ndarray, notes: Notes) -> None:
        """Hold the clusters and strata against each row's ``area``, which ``field`` gave."""
        if self.fields.cluster:
            doubt_recurring_clusters(self.table, self.fields.cluster, self.first.unit, self.weight, area, notes)
        # Codes are seldom given twice, and clusters that were placed by their points do stray into other provinces.
        if self.fields.strata and field not in (self.table.made_from or {}) and not all(map(str.isdecimal, areas.ids)):
            stratum = self.first.stratum[self.first.unit]
            doubt_shared_names(self.table, field, self.fields.strata, stratum, self.first.unit, area, areas, notes)

    def __len__(self) -> int:
        return len(self.weight)

    @property
    def is_certain(self) -> np.ndarray:
        """Rows whose stratum had every one of its clusters sampled."""
        return (self.first.fraction == 1)[self.first.stratum[self.first.unit]]

    @property
    def is_census(self) -> np.ndarray:
        """Rows that were taken for certain at every stage."""
        if self.second is None:
            return self.is_certain
        return self.is_certain & (self.second.fraction == 1)[self.first.unit]


def distinct_pairs(outer: np.ndarray, inner: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Number the pairs of two codes in sorted order: each element's pair, and each pair's two codes."""
    width = int(inner.max(initial=0)) + 1
    pair, distinct = pd.factorize(outer.astype(np.int64) * width + inner, sort=True)
    return pair, distinct // width, distinct % width


def _complete_rows(survey: Table, fields: DesignFields, weight: np.ndarray, notes: Notes) -> np.ndarray:
    empty = {name: pd.isna(survey.keys(name)) for name in (*fields.strata, fields.cluster, fields.cluster2) if name}
    if fields.weight:
        empty[fields.weight] = np.isnan(weight)
    complete = np.ones(len(survey), dtype=bool)
    for name, lacking in empty.items():
        complete &= ~lacking
        if not complete.any():
            raise survey.error(name, tr("it is empty in every row that could be used. Choose another field."))
        if lacking.any():
            text = tr("{count} of {rows} rows are empty. They can't be placed in the survey design, and were left out.")
            notes.warn(survey.about(name, text.format(count=lacking.sum(), rows=len(survey))))
    return np.flatnonzero(complete)


def _checked_weight(table: Table, field: str, weight: np.ndarray, notes: Notes) -> np.ndarray:
    if not weight.any():
        raise table.error(field, tr("every weight is 0. Choose the field that holds the survey weights."))
    doubt_codes_in_weights(table, field, weight, notes)
    if not weight.all():
        text = tr("{count} rows have a weight of 0. They stay in the design, but count towards no estimate.")
        notes.info(table.about(field, text.format(count=(weight == 0).sum())))
    if 0.5 < weight.mean() < 1.5:
        text = tr("the weights average {mean:.2f}. If they are relative, as in DHS and MICS, so are the totals.")
        notes.info(table.about(field, text.format(mean=weight.mean())))
    return weight


def _implied_weight(stages: list[Stage], notes: Notes) -> np.ndarray:
    chance = np.prod([stage.fraction[stage.stratum[stage.unit]] for stage in stages], axis=0)
    if chance.all():
        notes.info(tr("No weight was chosen, so each row's weight is the inverse of its sampling fraction."))
        return 1 / chance
    notes.info(tr("No weight was chosen, so every row has a weight of 1 and totals are those of the sample."))
    return np.ones(len(chance))


def _crossed(table: Table, fields: tuple[str, ...]) -> np.ndarray:
    codes = np.zeros(len(table), dtype=np.intp)
    for field in fields:
        codes = distinct_pairs(codes, levels_of(table.keys(field))[0])[0]
    return codes


def _stage_of_replicates(table: Table, fields: DesignFields, replicates: Replicates, notes: Notes) -> Stage:
    """Its clusters are counted, and are the units of a model. They play no part in a variance."""
    unused = named(fields.fpc, fields.cluster2, fields.fpc2, *(fields.calibration.names if fields.calibration else ()))
    if unused:
        text = tr("These fields were not used, since replicate weights must allow for them already: {fields}.")
        notes.warn(text.format(fields=some_of(unused)))
    label = pd.factorize(table.keys(fields.cluster) if fields.cluster else replicates.clusters())[0]
    unit, stratum, _ = distinct_pairs(_crossed(table, fields.strata), label)
    if not fields.cluster:
        text = tr(
            "Rows whose replicate weights are reduced together count as one cluster. That gives {count} clusters."
        )
        notes.info(text.format(count=len(np.unique(unit[replicates.weight > 0]))))
    return Stage(unit, stratum, np.zeros(stratum.max() + 1))


def _first_stage(table: Table, fields: DesignFields, notes: Notes) -> Stage:
    stratum = _crossed(table, fields.strata)

    def names(chosen: np.ndarray) -> str:
        return _names(table, fields.strata, stratum, chosen) if fields.strata else tr("the whole sample")

    stage = _stage(table, stratum, fields.cluster, fields.fpc, names, notes)
    if stage.is_lonely.any():
        _report_lonely(stage, fields.lonely, names(stage.is_lonely), notes)
    return stage


def _second_stage(table: Table, fields: DesignFields, first: Stage, notes: Notes) -> Stage | None:
    if not fields.cluster or not (fields.cluster2 or fields.fpc2):
        return None
    if not fields.fpc:
        notes.warn(
            tr(
                "The second stage was not used. Without a finite population for the first stage, "
                "the spread between clusters already covers it."
            )
        )
        return None
    naming = (*fields.strata, fields.cluster)

    def names(chosen: np.ndarray) -> str:
        return _names(table, naming, first.unit, chosen)

    stage = _stage(table, first.unit, fields.cluster2, fields.fpc2, names, notes)
    if stage.is_lonely.any():
        text = tr("{count} clusters hold one second-stage unit, so the spread inside them can't be measured: {names}.")
        text = text.format(count=stage.is_lonely.sum(), names=names(stage.is_lonely))
        if fields.lonely is Lonely.REFUSE:
            raise InputError(text + " " + tr("Choose another rule for strata with one cluster."))
        notes.warn(text + " " + tr("It is taken as 0."))
    return stage


def _stage(
    table: Table,
    stratum: np.ndarray,
    unit_field: str | None,
    fpc_field: str | None,
    names: Callable[[np.ndarray], str],
    notes: Notes,
) -> Stage:
    label = pd.factorize(table.keys(unit_field))[0] if unit_field else np.arange(len(table))
    unit, stratum_of_unit, _ = distinct_pairs(stratum, label)
    size = np.bincount(stratum_of_unit)
    if unit_field and len(stratum_of_unit) > label.max() + 1:
        text = tr(
            "its {labels} values are repeated in different strata or clusters, and were read as {units} separate units."
        )
        notes.info(table.about(unit_field, text.format(labels=label.max() + 1, units=len(stratum_of_unit))))
    if not fpc_field:
        return Stage(unit, stratum_of_unit, np.zeros(len(size)))
    given = _one_per_stratum(table, fpc_field, stratum, names, notes)
    return Stage(unit, stratum_of_unit, _fractions(table, fpc_field, given, size, names))


def _one_per_stratum(
    table: Table, field: str, stratum: np.ndarray, names: Callable[[np.ndarray], str], notes: Notes
) -> np.ndarray:
    by_stratum = pd.Series(table.non_negative(field, notes)).groupby(stratum)
    least, most = by_stratum.min().to_numpy(), by_stratum.max().to_numpy()
    empty = (by_stratum.count() < by_stratum.size()).to_numpy()
    if empty.any():
        problem = tr("it is empty in rows of: {names}. Give every row the population size or the sampling fraction.")
        raise table.error(field, problem.format(names=names(empty)))
    varying = most > least * (1 + _FPC_TOLERANCE)
    if varying.any():
        problem = tr(
            "it must be the same throughout a stratum (at the second stage, a cluster), but varies in: {names} "
            "(such as {values}). Check the strata and this field."
        )
        values = some_of([least[varying][0], most[varying][0]])
        raise table.error(field, problem.format(names=names(varying), values=values))
    return most


def _fractions(
    table: Table, field: str, given: np.ndarray, size: np.ndarray, names: Callable[[np.ndarray], str]
) -> np.ndarray:
    if given.max() <= 1:
        fraction = given
    else:
        short = given < size * (1 - _FPC_TOLERANCE)
        if short.any():
            problem = tr(
                "the population is smaller than the sample in: {names} (such as {population} for {sample} sampled). "
                "Give the number of units that could have been drawn, or else fractions from 0 to 1 throughout."
            )
            population = some_of(given[short][:1])
            raise table.error(field, problem.format(names=names(short), population=population, sample=size[short][0]))
        fraction = size / given
    return np.where(fraction > 1 - _FPC_TOLERANCE, 1.0, fraction)


def _names(table: Table, fields: tuple[str, ...], stratum: np.ndarray, chosen: np.ndarray) -> str:
    rows = np.unique(stratum, return_index=True)[1][chosen]
    return some_of(" / ".join(parts) for parts in zip(*(table.keys(field)[rows] for field in fields), strict=True))


def _report_lonely(stage: Stage, rule: Lonely, names: str, notes: Notes) -> None:
    text = tr("{count} of {strata} strata hold only one cluster: {names}.").format(
        count=stage.is_lonely.sum(), strata=len(stage.fraction), names=names
    )
    consequence = {
        Lonely.ADJUST: tr("Each is compared with the mean cluster, which tends to overstate the variance."),
        Lonely.CERTAINTY: tr(
            "They add nothing to the variance, which is right only if they were chosen with certainty."
        ),
        Lonely.AVERAGE: tr("In each area, they add as much variance as its other strata do on average."),
        Lonely.REFUSE: tr("Merge each with a similar stratum, or choose another rule for strata with one cluster."),
    }[rule]
    if rule is Lonely.REFUSE:
        raise InputError(text + " " + consequence)
    notes.warn(text + " " + consequence)
