"""One run of sae:publish in the background, read back from each of its four forms."""

import json
import re
import shutil
import sqlite3
import subprocess
import unicodedata
import zipfile
from contextlib import closing
from xml.etree import ElementTree

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from qgis.core import Qgis, QgsLayoutExporter, QgsLayoutItemMap, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt

import smallarea as sae
from smallarea.algorithms.results import compacting
from smallarea.algorithms.results.fitfile import save_fit
from support.editions import IDS, NAMES, PARENTS, PEOPLE, SQUARES, small_fits
from support.processing import Log, frame_of, refusal, run, run_in_background

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
FITS = dict(small_fits()[:3])
STUNTING = FITS["stunting"].rows
TITLE = "[% 6*7 %] <u>Atlas</u> $CURRENT_DATE"
# The unreliable estimate and its count, and the direct figures of small cells, as they might be written.
SECRETS = re.compile(r"(?<![\d.,])(77[.,]8|0\.7777|0\.778|4\s?666|65[.,]4|0\.654|8\s?[678]65)(?!\d)")


@pytest.fixture(scope="module")
def areas():
    return gpd.GeoDataFrame({"id": IDS, "name": NAMES, "parent": PARENTS}, geometry=SQUARES, crs=4326)


@pytest.fixture(scope="module")
def inputs(areas, tmp_path_factory):
    folder = tmp_path_factory.mktemp("fits")
    for number, (name, fit) in enumerate(FITS.items()):
        save_fit(fit, folder / f"{number} {name}.saefit")
    areas.to_file(folder / "areas.gpkg")
    return {"FOLDER": folder, "AREAS": folder / "areas.gpkg", "AREA_ID": "id", "AREA_NAME": "name", "PARENT": "parent"}


@pytest.fixture(scope="module")
def made(inputs, tmp_path_factory):
    folder = tmp_path_factory.mktemp("published")
    outputs = {"PDF": "a.pdf", "HTML": "a.html", "XLSX": "a.xlsx", "PROJECT": "a.qgz"}
    done = run_in_background(
        "publish", {**inputs, "TITLE": TITLE, **{key: folder / name for key, name in outputs.items()}}
    )
    assert done.ok, done.feedback.errors
    assert sorted(path.name for path in folder.iterdir()) == sorted(outputs.values())
    return folder


def poppler(*command):
    if not shutil.which(command[0]):
        pytest.skip("Poppler's programs, which read the PDF, are not installed")
    return subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout


def pages_of(path):
    """As a reader's search sees them: some fonts join "fi" into one character."""
    return unicodedata.normalize("NFKC", poppler("pdftotext", "-layout", path, "-")).split("\f")[:-1]


@pytest.fixture(scope="module")
def pages(made):
    return pages_of(made / "a.pdf")


@pytest.fixture(scope="module")
def project(made, tmp_path_factory):
    """Opened from another folder and under another name, as after an e-mail."""
    opened = QgsProject()
    assert opened.read(str(shutil.copy(made / "a.qgz", tmp_path_factory.mktemp("elsewhere") / "b.qgz")))
    yield opened
    opened.clear()


def data_of(path):
    return json.loads(re.search(r'<script[^>]*id="data"[^>]*>(.*?)</script>', path.read_text("utf-8"), re.S)[1])


def test_each_figure_is_the_same_in_the_fit_the_layer_the_workbook_the_page_and_the_pdf(made, project, pages):
    layer = frame_of(project.mapLayersByName("Children stunted")[0])
    sheet = frame_of(QgsVectorLayer(f"{made / 'a.xlsx'}|layername=1 Children stunted")).to_numpy().tolist()
    topic = data_of(made / "a.html")["topics"][0]
    on_page = topic["series"][topic["main"]]["levels"][0]
    for area, name in enumerate(NAMES[:5]):
        figures = STUNTING.loc[area, ["estimate", "lower", "upper"]].to_numpy(float)
        estimate, lower, upper = printed = [f"{100 * each:.1f}" for each in figures]
        np.testing.assert_array_equal(layer.loc[area, ["stunted", "stunted_lo", "stunted_hi"]].to_numpy(float), figures)
        assert [f"{on_page[field][area]:.1f}" for field in ("estimate", "lower", "upper")] == printed
        cells = [float(cell) for row in sheet if name in row for cell in row if re.fullmatch(r"0\.\d+", str(cell))]
        assert [f"{100 * each:.1f}" for each in cells[:3]] == printed
        (profile,) = (page for page in pages if page.strip().startswith(name))
        assert re.search(rf"Children stunted \(%\)\s+{estimate}[\s*▲▼]+{lower}–{upper}\s", profile)
        assert re.search(rf"{estimate}[\s*]+\({lower}–{upper}\)", "".join(page for page in pages if "brackets" in page))


def test_the_pdf_has_counts_under_the_shares_and_in_a_table(inputs, tmp_path):
    run("publish", **{**inputs, "FOLDER": None}, FITS=[inputs["FOLDER"] / "0 stunting.saefit"], PDF=tmp_path / "a.pdf")
    pages = [re.sub(r"(?<=\d) (?=\d{3})", "", page) for page in pages_of(tmp_path / "a.pdf")]
    counts = STUNTING[["estimate", "lower", "upper"]].mul(PEOPLE, axis=0)
    count, low, high = (f"{each:.0f}" for each in counts.loc[2])
    north = f"{counts['estimate'][:3].sum():.0f}"
    (profile,) = (page for page in pages if page.strip().startswith(NAMES[2]))
    table = "".join(page for page in pages if page.strip().startswith("Counts"))
    # The South has one withheld area, whose count a subtraction would give. So it has none, and nor has the nation.
    assert re.search(rf"Count\s+{count}\s+{low}–{high}\s+{north}\s+–\n", profile)
    assert re.search(rf"Children stunted\s+–\s+{north}\s", table)
    assert re.search(rf"\s{count}\s+\({low}–{high}\)", table)
    assert not re.search("4666", "".join(pages))


def test_bookmarks_lead_to_their_pages(made, pages):
    listed = poppler("pdftohtml", "-xml", "-stdout", "-i", "-l", "1", made / "a.pdf")
    outline = ElementTree.fromstring(listed).find("outline")
    marks = {item.text: int(item.get("page")) for item in outline.iter("item")}
    parts = ["Contents", "Key findings", "Maps", "Area profiles", "Tables", "Counts", "Method"]
    assert [item.text for item in outline.findall("item")] == parts
    assert {item.text for item in outline.findall("outline/outline/item")} == set(NAMES)
    for title in ("Contents", "Key findings", "People in poverty", *NAMES[:5], "All indicators", "Counts", "Method"):
        assert pages[marks[title] - 1].strip().startswith(title)


def test_no_form_holds_a_withheld_figure(made, pages, tmp_path):
    with zipfile.ZipFile(made / "a.xlsx") as book, zipfile.ZipFile(made / "a.qgz") as saved:
        texts = [*pages, *(book.read(name).decode() for name in book.namelist())]
        (package,) = (saved.extract(name, tmp_path) for name in saved.namelist() if name.endswith(".gpkg"))
        texts += re.findall(r'(?:labelText|lower|upper|attr|label)="([^"]*)"', saved.read("a.qgs").decode())
    texts.append(json.dumps(data_of(made / "a.html")["topics"]))
    with closing(sqlite3.connect(package)) as database:
        for table in ("areas", "parents", "figures", "profiles", "table_pages", "count_pages"):
            cells = pd.read_sql(f"SELECT * FROM {table}", database).to_numpy().ravel()
            texts += [str(cell) for cell in cells if not (isinstance(cell, bytes) or str(cell).startswith("MULTI"))]
    assert SECRETS.findall("\n".join(texts)) == []


def test_what_is_withheld_is_shown_and_marked_on_request(inputs, tmp_path):
    given = {"FOLDER": inputs["FOLDER"]}
    run("publish", **given, WITHHOLD=False, MIN_CASES=0, PROFILES=False, LANGUAGE=2, PDF=tmp_path / "a.pdf")
    text = "".join(pages_of(tmp_path / "a.pdf"))
    assert {"77,8", "8 765"} <= set(SECRETS.findall(text))
    assert re.search(r"77,8\s*\*\*", text)
    assert "Les estimations" in text


def test_the_pdf_has_every_kind_of_page_where_its_contents_say(made, pages):
    entries = dict(re.findall(r"^\s*(\S.*?)\s\s+(\d+)$", pages[1], re.M))
    starts = {name: name for name in ("Key findings", "Children stunted", "People in poverty", "Method")}
    for entry, start in {**starts, "Area profiles": NAMES[1], "Tables": "All indicators"}.items():
        assert pages[int(entries[entry]) - 1].strip().startswith(start)
    assert [page.split()[-1] for page in pages[1:]] == [str(number) for number in range(2, len(pages) + 1)]
    on_map = pages[int(entries["Children stunted"]) - 1]
    assert [word for word in ("Lakeside", "km", "Source:", "Use with caution", "Withheld") if word not in on_map] == []
    assert (
        len(poppler("pdfimages", "-list", made / "a.pdf").splitlines()) == 2
    )  # only the headings: nothing is a raster


def test_names_stay_text(pages):
    assert " ".join(pages[0].split()).startswith(TITLE)
    text = "".join(pages)
    assert [name for name in [*NAMES[:5], "Income <i>per head</i>"] if name not in text] == []
    assert any(set(NAMES[5]) <= set(unicodedata.normalize("NFKC", page)) for page in pages)


def test_the_project_opens_elsewhere_and_prints_with_qgis_alone(project, tmp_path):
    assert {layer.isValid() for layer in project.mapLayers().values()} == {True}
    assert project.mapLayersByName("Children stunted")[0].renderer().type() == "graduatedSymbol"
    layouts = project.layoutManager().printLayouts()
    maps = [item for layout in layouts for item in layout.items() if isinstance(item, QgsLayoutItemMap)]
    assert len(maps) == 5
    assert all(item.layers() for item in maps)
    (profiles,) = (layout for layout in layouts if layout.name().endswith("Area profiles"))
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    QgsLayoutExporter.exportToPdf(profiles.atlas(), str(tmp_path / "own.pdf"), settings)
    own = pages_of(tmp_path / "own.pdf")
    assert len(own) == len(IDS)
    assert re.search(r"Children stunted \(%\)\s+24\.3", own[0])


def test_the_library_writes_the_tools_page(made, inputs, areas, tmp_path):
    table = sae.publish(
        FITS, areas, area_id="id", area_name="name", parent="parent", title=TITLE, html=tmp_path / "a.html"
    )
    assert data_of(tmp_path / "a.html")["topics"] == data_of(made / "a.html")["topics"]
    assert table["estimate"][0] == STUNTING["estimate"][0]
    with pytest.raises(sae.InputError, match="named twice"):
        sae.publish(folder=inputs["FOLDER"], html=inputs["FOLDER"] / "0 stunting.saefit")


def test_packed_draws_give_the_same_figures(areas, made, tmp_path, monkeypatch):
    monkeypatch.setattr(compacting, "MOST_UNCODED", 0)
    for number, (name, fit) in enumerate(FITS.items()):
        packed = compacting.compacted(fit)
        assert fit.stored_draws is None or packed.stored_draws.coded
        save_fit(packed, tmp_path / f"{number} {name}.saefit")
    sae.publish(folder=tmp_path, areas=areas, area_id="id", area_name="name", parent="parent", html=tmp_path / "a.html")
    assert data_of(tmp_path / "a.html")["topics"] == data_of(made / "a.html")["topics"]


def test_cancelling_between_pages_leaves_nothing(inputs, tmp_path):
    feedback = Log()
    feedback.progressChanged.connect(
        lambda percent: percent > 22 and feedback.cancel(), Qt.ConnectionType.DirectConnection
    )
    done = run_in_background("publish", {"FOLDER": inputs["FOLDER"], "PDF": tmp_path / "a.pdf"}, feedback)
    assert (done.ok, list(tmp_path.iterdir())) == (False, [])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"FOLDER": None}, "no fit to publish"),
        ({"FOLDER": "nowhere"}, "no .saefit file"),
        ({"PDF": None}, "nothing to make"),
        ({"PROJECT": "a.qgs"}, "must end in .qgz"),
        ({"LOGO": __file__}, "can't be the logo"),
        ({"AREA_ID": "name"}, "not the areas of the fit"),
    ],
)
def test_refusals(inputs, changes, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert words in refusal("publish", **{**inputs, "PDF": tmp_path / "a.pdf", **changes})
    assert list(tmp_path.iterdir()) == []
