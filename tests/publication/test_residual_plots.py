"""Each plot shows the fault that it is for, and none in sound data. benchmarks/model_checks.py counts the alarms."""

import base64
import json
import re
import zipfile
from dataclasses import replace
from functools import cache, partial
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest

import smallarea as sae
from smallarea.algorithms.assessment.modelchecks import brown_regression, checked_models
from smallarea.algorithms.codec import from_json, to_json
from smallarea.algorithms.messages import Notes
from smallarea.algorithms.publication import residualplots as plots
from smallarea.algorithms.publication.chart import SeriesStyle
from smallarea.algorithms.publication.methods import describe_method
from smallarea.algorithms.publication.residualchecks import residual_checks
from smallarea.algorithms.publication.sections import ReportSubject
from smallarea.algorithms.publication.verdict import judge
from smallarea.algorithms.results.findings import Findings
from smallarea.algorithms.results.finishing import finish
from smallarea.algorithms.results.modelchecks import ResidualLevel
from smallarea.algorithms.results.residuals import summary_of
from smallarea.algorithms.results.view import View
from smallarea.library.frames import areas_of, shapes_of
from support import planted

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")

SEED = 0  # sound data raise an alarm in about one test of a hundred, and with this seed in none
MODELS = {
    "eblup": planted.eblup,
    "robust": partial(planted.eblup, robust_k=1.345),
    "rao-yu": lambda areas, survey: planted.eblup(areas, survey, planted.over_time(areas, SEED), time="year"),
    "bayes": planted.bayes,
    "unit-level": partial(planted.unit_level, family="gaussian"),
    "share": partial(planted.unit_level, outcome="poor", family="beta-binomial"),
    "ebp": planted.ebp,
    "alpha": partial(planted.ebp, variance_predictors="z"),
    "logistic": partial(planted.ebp, outcome="poor", design=None, transform="automatic"),
    "nested": planted.indirect,
    "m-quantile": partial(planted.with_census, sae.m_quantile),
}


@cache
def subject_of(model, fault=None, level="area"):
    areas, survey = planted.planted(SEED, fault, level)
    return about(MODELS[model](areas, survey), areas)


def about(fit, areas):
    return ReportSubject(fit, View.of(fit, areas_of(areas, "id"), None, None, Notes()), shapes_of(areas, "areas"))


def residuals_in(subject, level):
    return subject.fit.about().checks[0].level(ResidualLevel(level))


def unusual(plot, model, fault, level):
    """The x and y of the dots that are drawn outside the band."""
    residuals = residuals_in(subject_of(model, fault, level), level)
    given = () if plot is plots.quantile_plot else (residuals,)
    return plot(*given, summary_of(residuals)).marks[SeriesStyle.UNUSUAL]


def doubted(subject):
    (model,) = checked_models(subject.fit, subject.view, subject.shapes)
    return {(level.value, each.check.value) for level, each, doubts in model.statistics() if doubts}


def drawn(subject):
    """Each picture's SVG, by its section and title."""
    pictures = {(section.title, plot()) for section in residual_checks(subject) for plot in section.plots}
    return {(title, each.title): base64.b64decode(each.source.split(",")[1]).decode() for title, each in pictures}


LEVELS = [("eblup", "area"), ("bayes", "area"), ("unit-level", "cluster"), ("ebp", "household"), ("ebp", "cluster")]


@pytest.mark.parametrize(
    ("model", "count"),
    [("eblup", 6), ("rao-yu", 10), ("bayes", 6), ("unit-level", 10), ("share", 10), ("ebp", 13), ("logistic", 6)],
)
def test_sound_data_raise_no_alarm(model, count):
    pictures = drawn(subject_of(model))
    assert len(pictures) == count
    outside = re.findall(r'class="unusual" d="([^"]*)', "".join(pictures.values()))
    assert "".join(outside).count("M") <= 1  # of some hundreds of dots
    assert all(len(ElementTree.fromstring(svg)) for svg in pictures.values())
    assert doubted(subject_of(model)) == set()


@pytest.mark.parametrize(("model", "level"), LEVELS)
def test_heavy_tails_make_an_s(model, level):
    expected, observed = unusual(plots.quantile_plot, model, "heavy tails", level)
    far = np.abs(expected) > 1.8
    assert (observed < expected)[far & (expected < 0)].any()
    assert (observed > expected)[far & (expected > 0)].any()
    assert (level, "shapiro_wilk") in doubted(subject_of(model, "heavy tails", level))


@pytest.mark.parametrize(("model", "level"), [*LEVELS, ("nested", "household"), ("m-quantile", "household")])
def test_skew_makes_a_bow_and_a_long_upper_tail(model, level):
    expected, observed = unusual(plots.quantile_plot, model, "skew", level)
    assert (observed > expected)[expected < -1].any()
    x, height = plots.density_plot(summary_of(residuals_in(subject_of(model, "skew", level), level))).marks[
        SeriesStyle.BARS
    ]
    assert height[x > 2.5].sum() > 2 * height[x < -2.5].sum()
    assert x[height.argmax()] < 0


@pytest.mark.parametrize("model", ["eblup", "robust", "rao-yu", "bayes", "unit-level", "ebp", "m-quantile"])
def test_outlying_areas_stand_apart_and_are_named(model):
    observed = unusual(plots.quantile_plot, model, "outlying areas", "area")[1]
    assert observed.min() < -4
    assert observed.max() > 4
    sections = residual_checks(subject_of(model, "outlying areas"))
    (named,) = (text for section in sections for text in section.findings)
    assert sorted(re.findall(r"\d+", named), key=int) == list(planted.OUTLYING)


def test_the_log_points_to_the_plot():
    warnings = [
        [note.text for note in subject_of("eblup", fault).fit.notes if note.warning] for fault in (None, "skew")
    ]
    assert ["outliers in the Q-Q plots" in " ".join(each) for each in warnings] == [False, True]


@pytest.mark.parametrize(("model", "level"), LEVELS)
def test_unequal_spread_makes_the_scale_location_plot_rise(model, level):
    residuals = residuals_in(subject := subject_of(model, "unequal spread", level), level)
    root = plots.scale_location_plot(residuals, summary_of(residuals)).marks[SeriesStyle.LINE][1]
    assert root[-2:].mean() > 1.4 * root[:2].mean()
    assert len(unusual(plots.scale_location_plot, model, "unequal spread", level)[0])
    assert (level, "equal_spread") in doubted(subject)


def test_the_alpha_model_takes_most_unequal_spread_away():
    plain, alpha = (
        np.ptp(residuals_in(subject_of(model, "unequal spread", "household"), "household").summary.bins.root)
        for model in ("ebp", "alpha")
    )
    assert alpha < plain / 2


@pytest.mark.parametrize(
    ("model", "level"),
    [("eblup", "area"), ("bayes", "area"), ("share", "area"), ("ebp", "household"), ("logistic", "household")],
)
def test_curvature_bends_the_residual_plot(model, level):
    residuals = residuals_in(subject := subject_of(model, "curvature", level), level)
    mean = plots.residual_plot(residuals, summary_of(residuals)).marks[SeriesStyle.LINE][1]
    assert min(mean[0], mean[-1]) > 0 > np.array_split(mean, 3)[1].mean()
    assert len(unusual(plots.residual_plot, model, "curvature", level)[0])
    assert (level, "curvature") in doubted(subject)


@pytest.mark.parametrize("model", ["eblup", "bayes", "ebp"])
def test_a_spatial_pattern_makes_the_moran_plot_rise(model):
    slopes = []
    for subject in (subject_of(model), subject_of(model, "spatial pattern")):
        (checked,) = checked_models(subject.fit, subject.view, subject.shapes)
        slopes.append(np.polyfit(*plots.moran_plot(checked.moran).marks[SeriesStyle.POINTS], 1)[0])
        assert checked.moran.statistic.value == pytest.approx(slopes[-1])
    assert abs(slopes[0]) < 0.1
    assert slopes[1] > 0.3
    assert ("area", "moran") in doubted(subject)


def test_a_spatial_model_is_not_blamed_for_a_spatial_pattern():
    areas, survey = planted.planted(SEED, "spatial pattern")
    fit = planted.eblup(areas, survey, spatial=True)
    (moran,) = sae.model_checks(fit).query("check == 'moran'").itertuples()
    assert moran.value == pytest.approx(fit.diagnostics["moran"]["statistic"], abs=1e-4)
    assert (moran.p, moran.doubtful) == (0.001, False)


@pytest.mark.parametrize(
    ("shift", "stretch", "is_biased"), [(0, 1, False), (0.2, 1, True), (0, 0.85, True), (0, 1.1, True)]
)
def test_bias_takes_browns_line_out_of_its_band(shift, stretch, is_biased):
    fit = subject_of("eblup").fit
    fit = replace(fit, rows=fit.rows.assign(estimate=20 + shift + stretch * (fit.rows["estimate"] - 20)))
    brown = brown_regression(fit, about(fit, planted.planted(SEED)[0]).view)
    marks = plots.brown_plot(brown, "", "").marks
    line, (lower, upper) = marks[SeriesStyle.LINE][1], np.split(marks[SeriesStyle.BAND][1], 2)
    assert ((line < lower) | (line > upper[::-1])).any() == brown.test.is_significant == is_biased


@pytest.mark.parametrize(("model", "reference"), [("bayes", "eblup"), ("unit-level", "ebp"), ("share", "logistic")])
def test_bayesian_and_classical_models_find_the_same_residuals(model, reference):
    own, other = (residuals_in(subject_of(each), "area").points for each in (model, reference))
    assert own.ids == other.ids
    assert np.corrcoef(own.residual, other.residual)[0, 1] > 0.95
    assert np.corrcoef(own.place, other.place)[0, 1] > 0.98


def test_a_common_trend_and_a_curve_are_no_residuals():
    areas, survey = planted.planted(SEED, "curvature")
    assert doubted(about(planted.bayes(areas, survey, covariates=(), splines="x"), areas)) == set()


def test_without_covariates_residuals_are_plotted_by_their_sampling_error():
    areas, survey = planted.planted(SEED)
    pictures = drawn(about(planted.bayes(areas, survey, covariates=()), areas))
    assert "Sampling error" in pictures["Residuals of areas", "Scale-location plot"]


def test_a_place_s_own_variance_makes_no_trend_in_the_spread_of_its_clusters():
    areas, survey = planted.planted(SEED)
    uneven = survey[np.arange(len(survey)) % planted.HOUSEHOLDS <= survey["cluster"] % 5 + 1]
    subject = about(planted.unit_level(areas, uneven, "poor", covariates=()), areas)
    assert not residuals_in(subject, "cluster").by_prediction
    assert ("cluster", "equal_spread") not in doubted(subject)


def test_checks_survive_saving_and_hold_no_respondent(tmp_path):
    fit = subject_of("ebp", "heavy tails", "household").fit
    sae.save_fit(fit, tmp_path / "a.saefit")
    assert sae.load_fit(tmp_path / "a.saefit").findings == fit.findings
    for residuals in fit.about("mean").checks[0].levels[:2]:
        assert residuals.points is None
        assert min(*residuals.summary.quantiles.size, *residuals.summary.bins.size) >= 3
    manifest = json.loads(zipfile.ZipFile(tmp_path / "a.saefit").read("fit.json"))
    assert len(json.dumps(manifest["findings"][0])) < 10_000


def test_areas_with_few_respondents_are_withheld():
    areas, survey = planted.planted(SEED, "outlying areas")
    survey = survey[(survey["id"] != "17") | (survey.groupby("id").cumcount() < 2)]
    direct = pd.DataFrame(areas[["id", "estimate", "se"]]).assign(n_obs=survey["id"].value_counts()[areas["id"]].values)
    for fit in (
        planted.indirect(areas, survey),
        planted.eblup(areas, survey, direct),
        planted.bayes(areas, survey, direct),
        planted.unit_level(areas, survey, family="gaussian"),
    ):
        open_, shared = (about(each, areas) for each in (fit, finish(fit, min_cases=3)))
        assert set(residuals_in(open_, "area").points.ids) - set(residuals_in(shared, "area").points.ids) == {"17"}
        assert sum(residuals_in(shared, "area").points.residual) == pytest.approx(0, abs=0.05)  # not minus its own
        told = " ".join(text for section in residual_checks(shared) for text in section.findings)
        assert "fewer than 3 respondents are left out (1)" in told
        assert "17" not in told


def test_checks_stay_with_the_same_areas_and_leave_with_others():
    fit, areas = subject_of("bayes").fit, planted.planted(SEED)[0]
    where = {"area_id": "id", "population": "people"}
    assert sae.aggregate(fit, areas, **where).about().checks == ()
    adjusted = sae.benchmark(fit, pd.DataFrame({"estimate": [20.1], "se": [0.1]}), areas, source="exact", **where)
    assert adjusted.about().checks == fit.about().checks
    assert next(residual_checks(about(adjusted, areas))).introduction.startswith("Before it was")


def test_each_category_has_the_checks_of_all_the_models_that_it_rests_on(short_chains):
    areas, survey = planted.planted(SEED)
    survey["status"] = np.digitize(survey["y"], [19, 21])
    fit = planted.unit_level(areas, survey, "status", outcome_categories="low=0;middle=1;high=2")
    first, second = fit.about("middle").checks
    assert second.categories == first.categories[1:]
    assert set(sae.model_checks(fit, indicator="high")["model"].dropna()) == set(first.categories[:2])


@pytest.mark.parametrize("damage", [None, "x", -1, [], {}, [["x"]]])
def test_damaged_checks_are_refused_or_shown(damage):
    subject = subject_of("unit-level")
    saved = to_json(subject.fit.about().checks[0])

    def damaged(part):
        """Copies with one entry replaced. Of a list of numbers, only the first."""
        for key in part if isinstance(part, dict) else range(min(len(part), 1 + isinstance(part[0], dict))):
            inside = damaged(part[key]) if isinstance(part[key], dict | list) and part[key] else ()
            for value in (damage, *inside):
                yield {**part, key: value} if isinstance(part, dict) else [*part[:key], value, *part[key + 1 :]]

    for each in damaged(saved):
        try:
            findings = {"y": from_json(Findings, {"checks": [each]})}
        except (ValueError, TypeError, AttributeError):  # which load_fit turns into a message
            continue
        assert drawn(ReportSubject(replace(subject.fit, findings=findings), subject.view))


@pytest.mark.parametrize(("scale", "words"), [("natural", "their own scale"), ("log", "the log scale")])
def test_the_eblup_names_its_scale(scale, words):
    assert words in describe_method(planted.eblup(*planted.planted(SEED), scale=scale))[0]


def test_the_robust_model_does_not_need_normal_areas():
    robust = subject_of("robust", "outlying areas")
    assert ("area", "shapiro_wilk") in doubted(subject_of("eblup", "outlying areas")) - doubted(robust)
    assert not any("not normal" in note.text for note in robust.fit.notes)


def test_the_verdict_tells_of_a_bias():
    sound = subject_of("eblup")
    biased = replace(sound.fit, rows=sound.fit.rows.assign(direct=sound.fit.rows["direct"] + 0.3))
    for fit, is_told in ((sound.fit, False), (biased, True)):
        findings = judge(fit, View.of(fit, sound.view.areas, None, None, Notes())).findings
        assert any("suggests a bias" in text for text in findings) == is_told
