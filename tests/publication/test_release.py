"""The workbook of an edition, and the writer beneath it."""

from dataclasses import replace
from xml.etree import ElementTree
from zipfile import ZipFile

import numpy as np
import pytest

from smallarea.algorithms.publication.release import write_release
from smallarea.algorithms.publication.xlsx import Cell, Worksheet, sheet_names, write_xlsx
from support.editions import NAMES, PEOPLE, small_edition
from support.workbooks import sheets_of


@pytest.fixture(scope="module")
def edition():
    return small_edition()


@pytest.fixture(scope="module")
def path(edition, tmp_path_factory):
    write_release(edition, path := tmp_path_factory.mktemp("release") / "a.xlsx")
    return path


def records(path, place):
    _title, _remark, header, *rows = list(sheets_of(path).values())[place]
    return [dict(zip(header, row, strict=True)) for row in rows]


def test_a_sheet_has_the_nation_the_parents_and_the_areas_with_limits_and_counts(edition, path):
    rows, figures = records(path, 2), edition.topics[0].main.areas
    assert [row["Area name"] for row in rows] == ["All areas", "North", "South", *NAMES]
    assert [row["Parent area"] for row in rows[3:]] == ["North"] * 3 + ["South"] * 3
    assert [float(row["Estimate"]) for row in rows[3:8]] == pytest.approx([0.121, 0.243, 0.365, 0.187, 0.309])
    assert float(rows[1]["Estimate"]) == pytest.approx(np.average([0.121, 0.243, 0.365], weights=PEOPLE[:3]))
    assert [float(row["Lower 95% limit"]) for row in rows[3:8]] == pytest.approx(figures.lower[:5], rel=1e-12)
    assert [row["Count"] for row in rows[3:6]] == ["121", "486", "1095"]
    assert [row["Quality"] for row in rows[5:]] == ["Reliable", "Use with caution", "Reliable", "Withheld"]
    assert not any(rows[-1][name] for name in rows[-1] if name.startswith(("Estimate", "Count", "Lower", "Standard")))


def test_groups_and_times_have_rows_and_a_gap_is_in_points(edition, path):
    assert {row["Group"]: row["Estimate"] for row in records(path, 3) if row["Area id"] == "a"} == {
        "All": "1200",
        "female": "1100",
        "male": "1300",
    }
    assert [row["Time"] for row in records(path, 4) if row["Area id"] == "a"] == ["2020", "2025", "2015", "2010"]
    assert float(records(path, 5)[0]["Estimate"]) == pytest.approx(100 * edition.topics[3].main.areas.estimate[0])


def test_formats_links_and_print_set_up_as_another_program_reads_them(path):
    book = pytest.importorskip("openpyxl").load_workbook(path)
    assert not any(cell.data_type == "f" for sheet in book for row in sheet.iter_rows() for cell in row)
    links = [cell.hyperlink.location for (cell,) in book["Contents"].iter_rows(min_row=5, max_col=1)]
    assert links == [f"'{name}'!A1" for name in book.sheetnames[1:]]
    sheet, overview = book.worksheets[2], book["All indicators"]
    assert (sheet.freeze_panes, sheet.print_title_rows, sheet.auto_filter.ref) == ("B5", "$1:$4", "A4:N13")
    assert (sheet["E8"].value, sheet["E8"].number_format) == (pytest.approx(0.121), "#,##0.0%")
    assert (sheet["A11"].value, sheet["A11"].quotePrefix) == (NAMES[3], True)
    assert (overview["E11"].value, overview["E11"].number_format) == (pytest.approx(0.187), '#,##0.0%"*"')
    assert overview["E13"].value == "Withheld"


def test_a_spreadsheet_rounds_a_half_as_the_other_forms_do(edition, tmp_path):
    topic = edition.topics[0]
    main = replace(topic.main, areas=replace(topic.main.areas, estimate=np.array([1, 3, 5, 7, 8, 9]) / 16))
    write_release(replace(edition, topics=(replace(topic, main=main, series=(main,)),)), tmp_path / "a.xlsx")
    stored = np.array([float(row["Estimate"]) for row in records(tmp_path / "a.xlsx", 2)[3:]])
    assert [f"{np.floor(1000 * value + 0.5) / 10}" for value in stored] == list(
        map(topic.format.number, main.areas.estimate)
    )
    assert stored == pytest.approx(main.areas.estimate, abs=1e-10)


def test_any_text_and_number_give_a_sound_file(tmp_path):
    texts = ["=1+1", "a\x00b", "<&>\"'", " x ", "_x0041_", "😀" * 20_000]
    cells = [*texts, np.float32(0.5), np.int64(3), 1e300, np.nan, np.inf, None, *range(20)]
    sheet = Worksheet("'[a]/b\x01", [10] * len(cells), [list(map(Cell, cells))] * 2, header=1, filtered=True)
    write_xlsx(tmp_path / "a.xlsx", [sheet], "R&D\x02")
    with ZipFile(tmp_path / "a.xlsx") as archive:
        parts = {name: ElementTree.fromstring(archive.read(name)) for name in archive.namelist()}
    body = parts["xl/worksheets/sheet1.xml"]
    written = [node.text for node in body.find(".//{*}row").iterfind(".//{*}t")]
    assert written == ["=1+1", "a\ufffdb", *texts[2:4], "_x005F_x0041_", "😀" * 16_383]
    assert [node.text for node in body.iterfind(".//{*}v")][:4] == ["0.5", "3", "1e+300", "0"]
    assert body.find("{*}autoFilter").get("ref") == "A1:AF2"
    assert body.findtext(".//{*}oddFooter").startswith("&LR&&D")


def test_sheet_names_are_ones_that_excel_accepts():
    wishes = ["a/b: c?", "A B C", "History", "''", "x" * 40, "x" * 41]
    assert sheet_names(wishes) == ["a b c", "A B C (2)", "History (2)", "-", "x" * 31, "x" * 25 + " (2)"]
