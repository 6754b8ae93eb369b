"""The sheet of indicators, as staff leave it."""

import csv

import pytest
from osgeo import gdal, ogr

from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.production.sheet import IndicatorSheet, SheetRow

UNTIDY = [
    ["Indicators for the 2024 atlas", "", "", "", "", "", "", ""],
    ["", "", "", "", "", "", "", ""],
    ["", " Name ", "FIELD", "Rule", "Units (optional)", "Target", "Yes", "Comments"],
    ["", "HEALTH", "", "", "", "", "", ""],
    ["", "poor\xa0", "poor", "", "", "0,3", "1;2", "ask the director"],
    ["", "", "", "", "", "", "", ""],
    ["", "young", "", "age in [15, 16] and\nsex = “f”", "", "30%", "", ""],
    ["", "#old", "old", "", "", "", "", ""],
    ["", "", "income", "", "€ a month", "", "", ""],
    ["", "a", "", "x > 1 and y > 2 or z > 3", "", "", "", ""],
    ["", "Source: the planning unit.", "", "", "", "", "", ""],
]
EXPECTED = (
    SheetRow("poor", "poor", target="0,3", yes="1;2"),
    SheetRow("young", rule="age in [15, 16] and sex = “f”", target="30%"),
    SheetRow("income", "income", unit="€ a month"),
    SheetRow("a", rule="x > 1 and y > 2 or z > 3"),
)


def as_text(path, rows, encoding="utf-8", **dialect):
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, **dialect).writerows(rows)
    return path


def as_workbook(path, rows):
    """GDAL writes no row of headings for fields with these names."""
    book = gdal.GetDriverByName(path.suffix[1:].upper()).Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    layer = book.CreateLayer("Indicators", geom_type=ogr.wkbNone)
    for place in range(len(rows[0])):
        layer.CreateField(ogr.FieldDefn(f"Field{place + 1}"))
    for row in rows:
        feature = ogr.Feature(layer.GetLayerDefn())
        for place, cell in enumerate(row):
            feature.SetField(place, cell or None)
        layer.CreateFeature(feature)
    book.Close()
    return path


@pytest.mark.parametrize(
    "save",
    [
        lambda folder: as_text(folder / "a.csv", UNTIDY),
        lambda folder: as_text(folder / "a.csv", UNTIDY, "cp1252", delimiter=";"),
        lambda folder: as_text(folder / "a.txt", UNTIDY, "utf-16", delimiter="\t"),
        lambda folder: as_workbook(folder / "a.xlsx", UNTIDY),
        lambda folder: as_workbook(folder / "a.ods", UNTIDY),
    ],
)
def test_an_untidy_sheet_loses_no_indicator(tmp_path, save):
    notes = Notes()
    assert IndicatorSheet.of_file(save(tmp_path), notes).rows == EXPECTED
    assert "skipped: HEALTH, #old, Source" in " ".join(note.text for note in notes)


def test_rows_may_end_early_and_a_sheet_may_be_one_column(tmp_path):
    (path := tmp_path / "a.csv").write_text("name,field,label,breaks\na,x,A,1;2;3\nb,y,B,4;5;6\nc,z")
    assert [row.breaks for row in IndicatorSheet.of_file(path, Notes()).rows] == ["1;2;3", "4;5;6", None]
    path.write_text("id\nCN_NUTS_C_HA2\n")
    assert IndicatorSheet.of_file(path, Notes()).rows == (SheetRow("CN_NUTS_C_HA2", id="CN_NUTS_C_HA2"),)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("name,field\npoor,a\nPOOR,b\n", "used twice.*poor, POOR"),
        ("name,field\npoor,a\npoor_lo,b\n", "_lo, _hi or _q: poor_lo"),
        ("name,field,amoung\npoor,a,b\n", "“amoung”. If you meant “among”"),
        ("name,field,Field\npoor,a,b\n", "several columns for field"),
        ("district,people\nA,3\n", "not a list of indicators.*district, people"),
        ("name,field\n", "lists no indicator"),
        ("name,rule\n,x > 1\n", "no name: x > 1"),
        ("name,rule\na,x in [1, 2]\n", "more cells than headings"),
    ],
)
def test_a_sheet_that_could_be_misread_is_refused(tmp_path, text, said):
    (path := tmp_path / "a.csv").write_text(text)
    with pytest.raises(InputError, match=said):
        IndicatorSheet.of_file(path, Notes())
