"""The means of a census's predictors in each area, and whether the survey's predictors are like them."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arithmetic import divide
from ..messages import Notes, some_of, tr
from ..tables.areas import Areas
from ..tables.chunked import ChunkedTable
from ..work import Progress
from .census import Census
from .census_rows import CensusFields, RowCoder
from .predictors import UnitSample

# Means must differ by this many standard deviations, and standard errors; or spreads by this factor.
UNLIKE_GAP, UNLIKE_T, UNLIKE_SPREAD = 0.1, 3.0, 5.0
LEAST_FILLED = 0.9  # of the census's people, for a candidate


@dataclass(frozen=True, eq=False)
class CensusSummary:
    """Of the sample's columns, each over the rows where it is filled. Nothing is stored, so they may be many.

    ``unusable`` are the fields that are often empty, or have categories that the survey lacks.
    """

    areas: Areas
    people: np.ndarray
    means: np.ndarray
    variance: np.ndarray
    unusable: tuple[str, ...]

    @classmethod
    def read(
        cls, source: ChunkedTable, fields: CensusFields, sample: UnitSample, areas: Areas | None, progress: Progress
    ) -> "CensusSummary":
        predictors = replace(sample.predictors, of_variance=())
        coder = RowCoder(source, CensusFields(fields.area, fields.weight), predictors, areas, Notes())
        origin = sample.covariates.values.mean(axis=0)  # so that large values cost no digits
        field_of_column = np.array(predictors.field_of_column)
        people, sums = np.zeros(0), np.zeros((3, len(origin), 0))
        for chunk in source.chunks(coder.wanted, coder.texts, progress):
            area, weight, values = coder.coded(chunk)
            weight, area = np.where(area >= 0, np.nan_to_num(weight), 0), np.maximum(area, 0)
            count = max(len(people), area.max(initial=0) + 1)
            people = np.pad(people, (0, count - len(people))) + np.bincount(area, weight, count)
            sums = np.pad(sums, ((0, 0), (0, 0), (0, count - sums.shape[2])))
            for field, coded in values.items():
                filled = np.where(np.isnan(coded), 0, weight)
                for level, place in enumerate(np.flatnonzero(field_of_column == field), 1):
                    column = (coded == level if field in predictors.levels else np.nan_to_num(coded)) - origin[place]
                    for power, part in enumerate((filled, filled * column, filled * column**2)):
                        sums[power, place] += np.bincount(area, part, count)

        found, area_of_code = coder.areas(sample.table.keys(sample.fields.area))
        by_area = np.zeros((len(found), 3, len(origin)))
        np.add.at(by_area, area_of_code[: len(people)], sums.transpose(2, 0, 1))
        total, first, second = by_area.sum(axis=0)
        unusable = [*coder.with_foreign_categories, *field_of_column[total < LEAST_FILLED * people.sum()].tolist()]
        return cls(
            found,
            np.bincount(area_of_code[: len(people)], people, len(found)),
            origin + divide(by_area[:, 1], by_area[:, 0]),
            np.maximum(divide(second, total) - divide(first, total) ** 2, 0),
            tuple(dict.fromkeys(unusable)),
        )


def comparison(sample: UnitSample, area: np.ndarray, census: Census | CensusSummary) -> list[dict[str, Any]]:
    """Each household predictor's mean and spread, against the census of the same areas in the same mix."""
    weight = np.ones(len(area)) if sample.weight is None else sample.weight
    table = []
    for place, variance in enumerate(census.variance):
        values, expected = sample.covariates.values[:, place], census.means[area, place]
        spread = np.sqrt(np.cov(values, aweights=weight, ddof=0))
        shared = ~np.isnan(expected)
        share = weight[shared] / weight[shared].sum()
        mean, census_mean = share @ values[shared], share @ expected[shared]
        # Summed by area, deviations also carry the effect of the survey's clusters.
        by_area = np.bincount(area[shared], share * ((values - expected)[shared] - (mean - census_mean)))
        se = max(np.linalg.norm(by_area), spread * np.linalg.norm(share)) or np.nan
        gap, t, ratio = (mean - census_mean) / spread, (mean - census_mean) / se, np.sqrt(variance) / spread
        unlike = (abs(gap) > UNLIKE_GAP and abs(t) > UNLIKE_T) or not 1 / UNLIKE_SPREAD <= ratio <= UNLIKE_SPREAD
        numbers = {"survey": mean, "census": census_mean, "survey_sd": spread, "census_sd": np.sqrt(variance)}
        row = {name: float(value) for name, value in (numbers | {"gap_sd": gap, "t": t}).items()}
        table.append({"predictor": sample.covariates.names[place], **row, "unlike": int(unlike)})
    return table


def listed(rows: list[dict[str, Any]]) -> str:
    item = tr("{predictor} ({survey:.3g} ± {survey_sd:.2g} against {census:.3g} ± {census_sd:.2g})")
    return "; ".join(item.format(**row) for row in rows[:12])


def compare_predictors(sample: UnitSample, area: np.ndarray, census: Census, notes: Notes) -> list[dict[str, Any]]:
    table = comparison(sample, area, census)
    if unlike := [row for row in table if row["unlike"]]:
        text = tr(
            "{count} predictors are distributed differently in the survey and the census, which can bias every "
            "estimate: {names}. Check their units, coding and dates, and that both weights count the same thing."
        )
        notes.warn(text.format(count=len(unlike), names=listed(unlike)))
    elif table:
        text = tr("These predictors have similar distributions in the survey and the census: {names}.")
        notes.info(text.format(names=some_of(sample.predictors.fields)))
    return table
