"""What an edition holds, and what it must not."""

from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest

from smallarea.algorithms.languages import speaking
from smallarea.algorithms.messages import InputError, Notes, tr, written
from smallarea.algorithms.publication.edition_labels import distinct, keys_for
from smallarea.algorithms.publication.edition_making import Editing, make_edition
from smallarea.algorithms.publication.edition_sources import FitSource
from smallarea.algorithms.results.aggregation import aggregate
from smallarea.algorithms.results.change import ChangeRequest, change
from smallarea.algorithms.results.contrast import Side, contrast
from smallarea.algorithms.results.counts import OWN_POPULATION
from smallarea.algorithms.results.fitfile import save_fit
from support.checkout import ROOT
from support.editions import (
    IDS,
    PEOPLE,
    SMALL_IN_DIRECT,
    SMALL_IN_MODEL,
    UNRELIABLE,
    small_areas,
    small_edition,
    small_fits,
)
from support.fits import areas_of, fit_of_draws
from support.snapshot import SAVED_FITS

FITS = dict(small_fits())


@pytest.fixture(scope="module")
def edition():
    return small_edition()


def edition_of(*fits, areas=None, notes=None, **choices):
    sources = [FitSource(f"fit {number}", fit) for number, fit in enumerate(fits, 1)]
    return make_edition(sources, areas, None, Editing(**choices), Notes() if notes is None else notes)


def tight(estimates, ids=IDS, se=0.002, **columns):
    deviates = np.linspace(-1.7, 1.7, 101)[:, None]
    return fit_of_draws(np.array(estimates) + se * deviates, list(ids), **columns)


def test_larger_areas_are_means_by_population_that_include_the_withheld(edition):
    main, own = edition.topics[0].main, FITS["stunting"].rows["estimate"].to_numpy()
    np.testing.assert_array_equal(main.areas.estimate, [*own[:5], np.nan])
    assert list(main.areas.flag) == ["publish"] * 3 + ["caution", "publish", "withheld"]
    means = [np.average(own[part], weights=np.array(PEOPLE)[part]) for part in (slice(3), slice(3, 6), slice(6))]
    np.testing.assert_allclose([*main.parents.estimate, *main.nation.estimate], means)


def test_holds_no_withheld_figure_and_no_direct_one_of_a_small_cell(edition):
    numbers = edition.table().select_dtypes("number").to_numpy(float)
    for secret in (UNRELIABLE, UNRELIABLE * PEOPLE[5], SMALL_IN_MODEL, SMALL_IN_DIRECT, SMALL_IN_DIRECT + 100):
        assert not np.isclose(numbers, secret).any()
    shown = small_edition(withhold=False, min_cases=0).table()["estimate"]
    assert np.isclose(shown, UNRELIABLE).any()
    assert np.isclose(shown, SMALL_IN_DIRECT).any()


def test_classes_and_findings_do_not_depend_on_a_withheld_figure():
    def published(last):
        fit = tight([0.1, 0.2, 0.3, 0.4, 0.5, last], se=np.array([0.002] * 5 + [last / 2]))
        topic = edition_of(fit).topics[0]
        return topic.classes, topic.findings, topic.format

    assert published(0.01) == published(0.55)


def test_no_count_gives_a_withheld_one_by_subtraction(edition):
    main = edition.topics[0].main
    assert main.parents.count[0] == pytest.approx(main.areas.count[:3].sum())
    assert np.isnan([main.areas.count[5], main.parents.count[1], main.nation.count[0]]).all()
    assert np.isnan(small_edition(counts=False).table()["count"]).all()


def counted(*fits, **choices):
    return [not np.isnan(topic.main.areas.count).all() for topic in edition_of(*fits, **choices).topics]


def test_indicators_of_different_people_get_no_counts_from_one_population():
    children, women = (tight([0.2] * 6, population=PEOPLE, n_obs=cases) for cases in (40, 90))
    published, notes = tight([0.2] * 6, population=PEOPLE), Notes()
    assert counted(children, women, notes=notes) == counted(published, published) == [False, False]
    assert any("Counts are left out" in note.text and "all_counts=True" in note.text for note in notes)
    assert np.isnan(edition_of(children, women).table()[["count", "count_low", "count_high"]]).all(axis=None)
    assert counted(children, women, all_counts=True) == counted(women, women) == [True, True]
    assert counted(published) == [True]
    assert counted(tight([0.2] * 6, population=np.array(PEOPLE) / 5, n_obs=40), women) == [True, True]
    assert counted(replace(children, settings={OWN_POPULATION: True}), women) == [True, False]


def test_the_categories_of_one_outcome_keep_their_counts():
    fit, names = tight([0.5] * 6, population=PEOPLE), ("employed", "idle")
    rows = pd.concat([fit.rows.assign(indicator=name) for name in names])
    categories = tuple(replace(fit.indicator(), name=name, parts=(name,)) for name in names)
    assert counted(replace(fit, indicators=categories, rows=rows, draws=np.tile(fit.draws, 2))) == [True, True]


def test_the_method_note_names_covariates_by_their_labels():
    terms = pd.DataFrame({"parameter": ["ntl", "zone=b", "zone=c", "travel_time"], "role": "coefficient"})
    areas = small_areas()
    areas = replace(areas, table=replace(areas.table, labels={"ntl": "Night lights", "zone": "Climate"}))
    topic = edition_of(replace(tight([0.2] * 6), parameters=terms), areas=areas).topics[0]
    assert "The covariates were Night lights, Climate, travel time." in topic.sentences


def test_a_change_is_labelled_in_words():
    fit = FITS["poverty"]
    label = edition_of(change(fit, ChangeRequest())).topics[0].label
    assert label == f"People in poverty, {fit.times[0]:g} → {fit.times_with_data[-1]:g}"


def test_a_gap_between_direct_estimates_is_not_called_a_models():
    gap = contrast(Side(FITS["income"], subgroup="male"), Side(FITS["income"], subgroup="female"), small_areas())
    assert [topic.is_direct for topic in edition_of(gap, FITS["gap"]).topics] == [True, False]


def test_a_population_that_only_weighs_gives_no_counts():
    topic = edition_of(tight([0.2] * 6), areas=small_areas(), parent="parent", population="people").topics[0]
    assert topic.main.nation.known[0]
    assert np.isnan([*topic.main.parents.count, *topic.main.nation.count]).all()


@pytest.mark.parametrize(("small", "mean"), [((2, 2), 100), ((3, 3), 200)])
def test_small_cells_count_in_their_parent_only_if_together_they_are_not_small(small, mean):
    rows = pd.DataFrame({"area_id": list("abc"), "indicator": "income", "estimate": [100.0, 200, 300], "se": 1.0})
    rows = rows.assign(n_obs=[90, *small], n_clusters=60, sum_w=1.0, lower=0.0, upper=400.0)
    fit = replace(FITS["income"], rows=rows, group_fields=())
    main = edition_of(fit, withhold=False).topics[0].main
    assert list(main.areas.known) == [True, False, False]
    assert main.nation.estimate[0] == pytest.approx(mean)


def test_findings_name_only_areas_whose_limits_are_clear_of_the_nations():
    se = np.array([0.002, 0.002, 0.002, 0.002, 0.002, 0.13])
    fit = tight([0.2, 0.4, 0.3, 0.3, 0.3, 0.5], se=se, population=[1e4] * 5 + [10.0])
    findings = " ".join(edition_of(fit, areas=small_areas()).topics[0].findings)
    assert 'Clearly above the overall figure: <b>Hill</b> & "Dale" (40.0%).' in findings
    assert "Clearly below the overall figure: Lakeside (20.0%)." in findings


def test_groups_times_and_gaps(edition):
    _, income, poverty, gap = edition.topics
    assert [each.group for each in income.groups] == ["female", "male"]
    assert (poverty.main.time, [each.projected for each in poverty.trend]) == (2020, [False, False, False, True])
    assert (gap.neutral, gap.unit, gap.classes.middle) == (0, "percentage points", 0)


def test_takes_the_larger_areas_that_were_produced_with_a_fit(tmp_path):
    fit = replace(tight([0.2] * 6, population=PEOPLE), settings={"produced": {"key": "1"}})
    nation = aggregate(replace(tight([0.25] * 6, population=PEOPLE), settings=fit.settings), small_areas())
    (tmp_path / "nation").mkdir()
    save_fit(fit, tmp_path / "y.saefit")
    for key, expected in (("1", 0.25), ("of another run", 0.2)):
        save_fit(replace(nation, settings={**nation.settings, "produced": {"key": key}}), tmp_path / "nation/y.saefit")
        assert edition_of(tmp_path / "y.saefit").topics[0].main.nation.estimate[0] == pytest.approx(expected)


@pytest.mark.parametrize("path", sorted(SAVED_FITS.glob("*.saefit")), ids=lambda path: path.stem)
def test_publishes_every_kind_of_saved_fit(path):
    edition = edition_of(path, withhold=False, min_cases=0)
    assert edition.topics[0].main.areas.known.any()
    assert not {"hcr", "tfr"} & {topic.label.lower() for topic in edition.topics}
    assert not edition.table()["note"].str.contains("fixed_").any()


def test_ids_that_differ_in_case_are_one_area_but_two_levels_are_refused():
    assert edition_of(tight([0.2, 0.3], "ab"), tight([0.2, 0.3], "AB")).areas.ids == ("a", "b")
    counties = replace(tight([0.2, 0.3], "12"), area_field="county", is_direct=True)
    with pytest.raises(InputError, match="not of the same areas"):
        edition_of(tight([0.2] * 4, "1234"), counties)
    with pytest.raises(InputError, match=r"Fit “fit 1”.*not the areas of the fit"):
        edition_of(tight([0.2, 0.3], "ab"), areas=areas_of(id=["x", "y"]))


def test_names_and_keys_are_distinct():
    assert distinct(["Mill", "Mill", "Mill", "Ford"], ["N", "N", "S", "N"]) == [
        "Mill (1)",
        "Mill (2)",
        "Mill (S)",
        "Ford",
    ]
    assert keys_for(["a", "A", "a_lo", "fid", "Рост", "2x"]) == [
        "a",
        "a_2",
        "a_lo_2",
        "fid_2",
        "indicator",
        "indicator_2x",
    ]


@pytest.mark.parametrize("language", ["fr", "es", "pt"])
def test_a_language_is_read_as_its_source_file_has_it_and_only_meanwhile(language):
    messages = ElementTree.parse(ROOT / "i18n" / f"smallarea_{language}.ts").iter("message")
    pairs = {each.findtext("source"): each.findtext("translation") for each in messages}
    with speaking(language):
        assert {source: tr(source) for source in pairs} == pairs
        assert written(1.5, ".1f") == "1,5"
    assert tr("Use with caution") == "Use with caution"
