"""The remarks in a row's note. A fit keeps them as codes, such as ``<no_sample>``, which are translated when shown."""

import json
import re
from collections.abc import Iterable

import numpy as np
import pandas as pd

from ..codec import to_json
from ..messages import tr

_CODE = re.compile(r"<([a-z_]+)( \{[^<>]*\})?>")
_ESCAPES = {ord(mark): f"\\u{ord(mark):04x}" for mark in "<>;"}


def _texts() -> dict[str, str]:
    """Saved fits hold these codes, so none may be renamed or removed."""
    return {
        "no_sample": tr("no sample"),
        "model_only": tr("model only: no sample"),
        "no_usable_variance": tr("model only: no usable variance"),
        "no_group_estimate": tr("model only: no estimate by group"),
        "no_sample_in_parent": tr("model only: no sample in {parent}"),
        "parent_not_used": tr("model only: the data on {parent} were not used"),
        "census": tr("counted in full: no sampling error"),
        "one_cluster": tr("one cluster: error not measured"),
        "no_spread": tr("no spread between clusters: error not measured"),
        "few_clusters": tr("too few clusters: error not measured"),
        "few_degrees": tr("few clusters: the error is itself uncertain, so the limits may be too narrow"),
        "lost_replicates": tr("{count} replicates give it no weight, so the error is too small"),
        "open_limit": tr("too few cases beyond the quantile: error not measured"),
        "tied_limits": tr("many cases share the quantile's value: error not measured"),
        "phantom_clusters": tr("phantom clusters in fixed_est and fixed_se"),
        "floored": tr("fixed_se raised to its minimum"),
        "small_repair": tr("fixed_se is implausibly small"),
        "no_freedom": tr("no degrees of freedom for t limits"),
        "variance_repaired": tr("direct variance repaired"),
        "size_guessed": tr("effective size taken from the other areas"),
        "counted_as": tr("counted as {share:.0%} of {size:.0f} cases"),
        "counted_as_median": tr("counted as {share:.0%} of {size:.0f} cases, the median of the other rows"),
        "not_converged": tr("the fit did not converge"),
        "no_area_variance": tr("no variance between areas: error likely too small"),
        "narrow_limits": tr("limits too narrow: few clusters"),
        "outside_sample": tr("covariates outside the sampled areas' range"),
        "biased": tr("biased against the survey: se omits the bias"),
        "omits_bias": tr("se omits the bias"),
        "out_of_range": tr("outside 0 to 1"),
        "cut_off": tr("cut off at 0 or 1"),
        "mean_out_of_range": tr("mean outside the survey's range"),
        "undefined": tr("not defined: too few rows, or incomes that are not positive"),
        "nobody": tr("nobody lives here"),
        "no_census_rows": tr("no census rows"),
        "some_without_census": tr("some areas have no census rows"),
        "census_left_out": tr("{percent:.2g}% of the census left out for empty values"),
        "shared_out": tr("disaggregated from {parent}"),
        "shared_out_unranked": tr("disaggregated from {parent}, so do not rank its areas"),
        "informed_by_parent": tr("no cluster placed here; uses the clusters of {parent} that have no area"),
        "no_cluster": tr("no cluster placed here"),
        "covariates_add_nothing": tr("covariates add nothing inside parents, so do not rank a parent's areas"),
        "groups_support": tr("the mix of groups explains {share:.0%} of the variation inside parents"),
        "covariates_support": tr("covariates explain {share:.0%} of the variation inside parents"),
        "survey_mix": tr("at the survey's mix of predictors"),
        "no_complete_row": tr("no survey row with all covariates"),
        "rasters_far": tr("rasters far outside the clusters' range"),
        "rasters_cover": tr("rasters cover {share:.0%} of the people"),
        "no_pixel": tr("no populated pixel with all covariates"),
        "no_polygon": tr("no polygon"),
        "outside_raster": tr("outside the population raster"),
        "raster_reaches": tr("the population raster reaches {percent}% of the area"),
        "part_of_source": tr("covers only part of a source area"),
        "covers": tr("covers {percent}% of the population"),
        "nothing_to_average": tr("nothing to average"),
        "unsampled_left_out": tr("areas without a sample left out: {count}"),
        "not_benchmarked": tr("not benchmarked"),
        "no_target": tr("no target of its own"),
        "projected": tr("projected beyond the times with data"),
        "between_rounds": tr("between rounds: no data at this time"),
        "at_time": tr("in {time}: {note}"),
        "no_clear_change": tr("no clear change: the limits include 0"),
        "no_events": tr("no events: error not measured"),
        "band_lacking": tr("a band has no estimate"),
        "repaired_error": tr("repaired error used"),
        "no_usable_error": tr("no usable error"),
        "no_ratio": tr("no ratio: a value may be 0 or negative"),
        "first": tr("first: {note}"),
        "second": tr("second: {note}"),
        "withheld": tr("fewer than {count} respondents: their figures are withheld"),
    }


def coded(code: str, **values: object) -> str:
    """A remark, with the values that its text takes."""
    details = " " + json.dumps(to_json(values)).translate(_ESCAPES) if values else ""
    return f"<{code}{details}>"


def without(notes: Iterable[str], *codes: str) -> np.ndarray:
    """Coded notes, less these remarks."""
    unwanted = set(map(coded, codes))
    return np.array(["; ".join(part for part in note.split("; ") if part not in unwanted) for note in notes], object)


def has_any(notes: Iterable[str], *codes: str) -> np.ndarray:
    """Which coded notes hold one of these remarks."""
    return np.array([any(match[1] in codes for match in _CODE.finditer(note)) for note in notes], dtype=bool)


def in_words(notes: np.ndarray | pd.Series) -> np.ndarray:
    """Coded notes in the user's language. Plain text stays as it is, and so does a code of a later release."""
    texts = _texts()

    def words(match: re.Match[str]) -> str:
        try:
            return _CODE.sub(words, texts[match[1]].format(**json.loads(match[2] or "{}")))
        except (KeyError, TypeError, ValueError):
            return match[0]

    places, distinct = pd.factorize(np.asarray(notes, dtype=object))
    return np.array([*(_CODE.sub(words, note) for note in distinct), ""], dtype=object)[places]
