"""The web atlas, driven in headless Chromium by mouse, fingers and keyboard."""

import json
import re
from dataclasses import replace

import pytest

from smallarea.algorithms.languages import speaking
from smallarea.algorithms.publication.edition import Logo
from smallarea.algorithms.publication.webatlas import render_atlas
from support.browser import chromium
from support.editions import NAMES, small_edition

LOGO = b'<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><script>top.ran = 1</script></svg>'


@pytest.fixture(scope="module")
def edition():
    return replace(small_edition(title="<!--<script>top.ran = 1</script>"), logo=Logo(LOGO, "image/svg+xml"))


@pytest.fixture(scope="module")
def page(edition, tmp_path_factory):
    (path := tmp_path_factory.mktemp("atlas") / "atlas.html").write_text(render_atlas(edition), encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    with chromium(tmp_path_factory.mktemp("profile")) as browser:
        yield browser


@pytest.fixture
def browser(running):
    running.errors.clear()
    yield running
    assert running.errors == []
    assert [url for url in running.requests if not url.startswith("data:") and not url.endswith("atlas.html")] == []


def area(place):
    return f'[data-area="{place}"]'


def column(browser, place):
    return browser.each(f"#table tbody tr:not(.overall) > :nth-child({place})", "node.innerText")


def pick(browser, name, steps=1):
    browser.value(f"document.getElementById('{name}').focus()")
    browser.press(*["ArrowDown"] * steps)


def test_the_data_are_the_printed_figures_and_no_others(page):
    data = json.loads(re.search(r'<script id="data"[^>]*>(.*?)</script>', page.read_text(encoding="utf-8"))[1])
    assert data["places"][0]["names"] == NAMES
    stunting, income = (topic["series"][topic["main"]]["levels"][0] for topic in data["topics"][:2])
    assert stunting["estimate"] == [12.1, 24.3, 36.5, 18.7, 30.9, None]
    assert {stunting[name][5] for name in stunting if name.startswith(("lower", "upper", "count"))} == {None}
    assert income["estimate"] == [1200, 1500, 900, 2100, None, 1800]


def test_map_tips_and_table_show_each_indicator_as_the_edition_prints_it(browser, page, edition):
    browser.open(page)
    assert browser.text("h1") == browser.value("document.title") == edition.title
    assert browser.each("header img", "node.naturalWidth") == [40]
    assert sorted(browser.each("#map text")) == sorted(NAMES)
    for topic in edition.topics:
        figures, shown = topic.main.areas, topic.format
        assert browser.text("#heading").startswith(topic.heading)
        colours = topic.classes.colour_of(shown.rounded(figures.estimate))
        assert browser.each("[data-area]", "node.getAttribute('fill')") == colours.tolist()
        printed = zip(
            NAMES, map(shown.number, figures.estimate), map(shown.span, figures.lower, figures.upper), strict=True
        )
        assert set(zip(column(browser, 1), column(browser, 3), column(browser, 4), strict=True)) == set(printed)
        browser.hover(area(1))
        assert browser.each("#tip p")[:1] == [f"{NAMES[1]} North"]
        assert browser.each("#tip p")[1].startswith(shown.text(figures.estimate[1]))
        pick(browser, "topic")
    assert "No clear difference" in browser.text("#legend")
    assert browser.value("window.ran") is None
    assert browser.each("main b, main script") == []


def test_a_profile_compares_an_area_with_its_parent_and_a_link_reopens_it(browser, page):
    browser.open(page)
    browser.click(area(0))
    card = browser.text("#chosen")
    for expected in ("Lakeside", "12.1%", "▼ Clearly below North 28.4%", "Target 20.0%", "Count 121"):
        assert expected in card
    assert browser.text("#chosen .better").count("▼") == 2
    assert "female 1 100" in browser.text("#cards")
    assert len(browser.each("#cards .trend .direct")) == 3
    assert len(browser.each("#cards .trend .point.projection")) == 1
    browser.open(page, fragment=browser.value("location.hash"))
    assert browser.text("#chosen") == card
    browser.click(area(5))
    assert "Withheld" in browser.text("#chosen")
    assert "Clearly" not in browser.text("#chosen")


def test_groups_times_and_parents_can_be_chosen(browser, page, edition):
    browser.open(page, fragment="#indicator=income&area=a&time=x&parent=none")
    assert browser.each("#controls select", "node.checkVisibility()") == [True, True, False, True]
    pick(browser, "group")
    assert (browser.text("#heading")[-6:], browser.text("#chosen strong")) == ("female", "1 100")
    pick(browser, "topic")
    pick(browser, "time")
    assert browser.text("#heading") == "People in poverty (%), 2025 (projected)"
    pick(browser, "level")
    topic = edition.topics[2]
    assert column(browser, 1) == ["North", "South"]
    assert column(browser, 2) == list(map(topic.format.number, topic.trend[-1].parents.estimate))


def test_the_keyboard_alone_searches_moves_on_the_map_and_sorts(browser, page):
    browser.open(page)
    browser.press("Tab", "Tab", "Tab", *"СЕВЕРНЫИ", "Enter")
    assert browser.text("#profile-heading") == "Profile: Северный"
    browser.press("Tab", "ArrowUp", "ArrowUp", "ArrowLeft")
    assert browser.text("#spoken").startswith("Lakeside North 12.1%")
    browser.press("Enter")
    assert browser.text("#profile-heading") == "Profile: Lakeside"
    browser.value("document.querySelector('#table th button').focus()")
    browser.press("Tab", "Tab", "Enter")
    assert column(browser, 3) == ["36.5", "30.9", "24.3", "18.7", "12.1", ""]
    browser.press("Enter")
    assert column(browser, 3) == ["12.1", "18.7", "24.3", "30.9", "36.5", ""]


def test_a_phone_shows_every_flag_without_scrolling_sideways_and_fingers_work(browser, page):
    browser.open(page, phone=True)
    assert browser.each("html, .scrolling", "node.scrollWidth - node.clientWidth") == [0, 0]
    assert browser.value("innerWidth") == 375
    assert all(flag in browser.text("#table") for flag in ("Use with caution", "Withheld"))
    browser.touch([browser.middle(area(4))])
    assert browser.text("#profile-heading") == "Profile: Северный"
    (before,), middle = browser.each(area(4), "node.getBoundingClientRect().width"), browser.middle("#map")
    browser.touch(*([{**middle, "x": middle["x"] + side * gap} for side in (-1, 1)] for gap in (40, 60, 80)))
    assert browser.each(area(4), "node.getBoundingClientRect().width") == [pytest.approx(2 * before, rel=0.05)]


def test_without_polygons_or_parents_in_french(browser, tmp_path):
    edition = small_edition(polygons=False, parent=None, language="fr")
    with speaking("fr"):
        (tmp_path / "atlas.html").write_text(render_atlas(edition), encoding="utf-8")
    browser.open(tmp_path / "atlas.html")
    assert (browser.each("html", "node.lang"), browser.each("#map")) == (["fr"], [])
    assert "Indicateur" in browser.text("#controls")
    browser.click("#table tbody tr:nth-child(5) button")
    assert browser.text("#chosen h3, #chosen strong") == "Lakeside 12,1%"
