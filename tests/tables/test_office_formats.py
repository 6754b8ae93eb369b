"""dBase, gzip, SAS, SPSS portable and CSPro files, encodings, and the files that are refused."""

import gzip
import json
import pickle
import shutil
import zipfile

import numpy as np
import pandas as pd
import pytest

from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.tables.files.opening import open_table
from smallarea.algorithms.tables.numbers import as_typed
from support.checkout import ROOT

FILES = ROOT / "tests" / "fixtures" / "faults" / "files"
NAMES = ["Баткен", "Нарын", "Талас", "Чуй"]


def said(file):
    return " ".join(note.text for note in file.notes)


def columns_of(file):
    return file.read().frame.astype(object).where(lambda frame: frame.notna(), None).to_dict("list")


def needing_packages(name):
    if name.endswith((".por", ".xpt")):
        pytest.importorskip("pyreadstat")
    return FILES / name


@pytest.mark.parametrize("packing", ["plain", "gzip", "zip"])
@pytest.mark.parametrize("kind", ["xls", "ods", "dbf", "por", "xpt", "dat"])
def test_each_format_holds_the_same_survey(kind, packing, tmp_path):
    path = needing_packages(f"survey.{kind}")
    if packing == "gzip":
        (tmp_path / f"{path.name}.gz").write_bytes(gzip.compress(path.read_bytes()))
        shutil.copy(FILES / "survey.dcf", tmp_path)
        path = tmp_path / f"{path.name}.gz"
    elif packing == "zip":
        with zipfile.ZipFile(tmp_path / "s.zip", "w") as archive:
            archive.write(path, f"S/{path.name.upper()}")
            archive.write(FILES / "survey.dcf", "S/SURVEY.DCF")
        path = tmp_path / "s.zip"
    table, expected = pickle.loads(pickle.dumps(open_table(path))).read(), pd.read_csv(FILES / "survey.csv.gz")
    for field in ("stratum", "psu", "wt", "y"):
        assert table.numbers(field, Notes()).tolist() == expected[field].tolist()


@pytest.mark.parametrize("kind", ["xls", "ods", "dbf", "por", "xpt", "csv.gz"])
def test_a_cut_file_is_refused(kind, tmp_path):
    whole = needing_packages(f"survey.{kind}").read_bytes()
    for length in np.random.default_rng(0).integers(len(whole) // 3, len(whole) - 90, 15):
        (tmp_path / f"t.{kind}").write_bytes(whole[: length + (length % 80 == 0)])
        with pytest.raises(InputError, match="incomplete"):
            open_table(tmp_path / f"t.{kind}").read()


@pytest.mark.parametrize("kind", ["xls", "dbf", "dcf", "dat"])
def test_a_damaged_file_gives_a_table_or_a_message(kind, tmp_path):
    for suffix in ("dat", "dcf"):
        shutil.copyfile(FILES / f"survey.{suffix}", tmp_path / f"t.{suffix}")
    whole, rng, refused = np.frombuffer((FILES / f"survey.{kind}").read_bytes(), np.uint8), np.random.default_rng(1), 0
    for _ in range(40):
        damaged = whole.copy()
        damaged[rng.integers(min(len(whole), rng.choice([200, 3000, 10**6])), size=4)] = rng.integers(256, size=4)
        (tmp_path / f"t.{kind}").write_bytes(damaged.tobytes())
        try:
            file = open_table(tmp_path / f"t.{kind}")
            assert list(file.read().frame) == file.fields
        except InputError:
            refused += 1
    assert refused


def test_an_old_stata_file_is_read_in_the_given_encoding():
    file = open_table(FILES / "old_cp1251.dta", encoding="windows-1251")
    assert sorted(set(file.read().keys("district"))) == NAMES
    assert sorted(file.value_labels["reg"].values()) == NAMES
    file = open_table(FILES / "old_cp1251.dta")
    file.read()
    assert any(note.warning and "Windows-1252 was assumed" in note.text for note in file.notes)


def test_a_file_that_states_its_encoding_keeps_it(tmp_path):
    pd.DataFrame({"x": NAMES}).to_stata(tmp_path / "t.dta", write_index=False, version=118)
    assert columns_of(open_table(tmp_path / "t.dta", encoding="windows-1251")) == {"x": NAMES}


@pytest.mark.parametrize("kind", ["sav", "xport"])
def test_spss_and_sas_texts_are_read_in_the_given_encoding(kind, tmp_path):
    write = getattr(pytest.importorskip("pyreadstat"), f"write_{kind}")
    write(pd.DataFrame({"x": ["@@@@@"]}), tmp_path / "t", column_labels=["@@@@@"])
    (tmp_path / "t").write_bytes((tmp_path / "t").read_bytes().replace(b"@@@@@", "Нарын".encode("cp1251")))
    file = open_table(tmp_path / "t", encoding="windows-1251")
    assert (columns_of(file), file.labels) == ({"x": ["Нарын"]}, {"x": "Нарын"})


@pytest.mark.parametrize(("stated", "given"), [("CP1251", None), ("UTF-8", "gbk"), ("LDID/201", None), ("", "cp1251")])
def test_a_dbase_file_written_by_gdal(stated, given, tmp_path):
    from osgeo import gdal, ogr

    kinds = {"name": ogr.OFTString, "code": ogr.OFTInteger64, "x": ogr.OFTReal, "day": ogr.OFTDate}
    columns = {"name": ["Чуй", None], "code": [2**53 + 1, None], "x": [None, -0.125], "day": ["2020-02-29", None]}
    with gdal.ExceptionMgr(), ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(tmp_path)) as folder:
        with gdal.config_option("SHAPE_ENCODING", "UTF-8" if stated == "UTF-8" else "CP1251"):  # QGIS blanks it
            layer = folder.CreateLayer("t", geom_type=ogr.wkbNone, options=[f"ENCODING={stated or 'CP1251'}"])
        for name, kind in kinds.items():
            layer.CreateField(ogr.FieldDefn(name, kind))
        for row in zip(*columns.values(), strict=True):
            feature = ogr.Feature(layer.GetLayerDefn())
            for name, value in zip(columns, row, strict=True):
                feature[name] = value
            layer.CreateFeature(feature)
    if not stated:
        (tmp_path / "t.cpg").unlink()
    assert columns_of(open_table(tmp_path / "t.dbf", encoding=given)) == columns


SECTIONS = """[Dictionary]|RecordTypeStart=1|RecordTypeLen=1|[Level]|Name=L|[IdItems]|[Item]|Name=HH|Start=2|Len=2
[Record]|Name=HOUSE|RecordTypeValue='1'|[Item]|Label=Weight¦Poids|Name=WT|Start=4|Len=3|Decimal=2
[Item]|Name=PLACE|Start=7|Len=5|DataType=Alpha
[Record]|Name=PERSON|RecordTypeValue='2'|MaxRecords=9|[Item]|Name=NET|Start=4|Len=1
[ValueSet]|Name=NET_VS|Value=1;Yes|Value=2;No|Value=3:5;Other|Value=9;Missing|Name=MISSING,Special
[Item]|Name=VISIT|Start=5|Len=3|Occurrences=2|[Item]|Name=DAY|Start=6|Len=2|ItemType=SubItem"""
CODES = [
    {"labels": [{"text": "Yes"}], "pairs": [{"value": "1"}]},
    {"labels": [{"text": "No"}], "pairs": [{"value": "2"}]},
    {"labels": [{"text": "Other"}], "pairs": [{"range": ["3", "5"]}]},
    {"labels": [{"text": "Missing"}], "pairs": [{"value": "9"}], "special": "MISSING"},
]
HOUSE = [
    {"name": "WT", "labels": [{"text": "Weight"}], "length": 3, "decimals": 2},
    {"name": "PLACE", "contentType": "alpha", "length": 5},
]
PERSON = [
    {"name": "NET", "length": 1, "valueSets": [{"values": CODES}]},
    {"name": "VISIT", "length": 3, "occurrences": {"maximum": 2}},
    {"name": "DAY", "length": 2, "subitem": True, "subitemOffset": 1},
]
RECORDS = [
    {"name": "HOUSE", "recordType": "1", "items": HOUSE},
    {"name": "PERSON", "recordType": "2", "occurrences": {"maximum": 9}, "items": PERSON},
]
LEVEL = {"ids": {"items": [{"name": "HH", "start": 2, "length": 2}]}, "records": RECORDS}
DICTIONARIES = {
    "sections": SECTIONS.replace("|", "\r\n").replace("¦", "|"),
    "json": json.dumps({"recordType": {"start": 1, "length": 1}, "levels": [LEVEL]}),
}
CASES = "1 1125Ségou\n2 11105207\n2 19\n~ 21.0Gone\n2 22***\n1 22.5Gao\n"


@pytest.fixture(params=DICTIONARIES)
def cspro(request, tmp_path):
    def cspro(data, **options):
        (tmp_path / "T.DCF").write_bytes(DICTIONARIES[request.param].encode("utf-8-sig"))
        (tmp_path / "t.dat").write_bytes(data.encode("utf-8-sig"))
        return open_table(tmp_path / "t.dat", **options)

    return cspro


def test_a_cspro_record_comes_with_its_case(cspro, tmp_path):
    houses = cspro(CASES)
    assert columns_of(houses) == {"HH": [1, 2], "WT": [1.25, 2.5], "PLACE": ["Ségou", "Gao"]}
    assert "HOUSE, PERSON" in said(houses)
    assert columns_of(open_table(shutil.copy(tmp_path / "T.DCF", tmp_path / "Census.dcf"))) == columns_of(houses)
    people = cspro(CASES, part="person")
    assert columns_of(people) == {
        "HH": [1, 1, 2],
        "NET": [1, None, 2],
        "VISIT_1": [105, None, None],
        "VISIT_2": [207, None, None],
        "DAY_1": [5, None, None],
        "DAY_2": [7, None, None],
        "WT": [1.25, 1.25, 2.5],
        "PLACE": ["Ségou", "Ségou", "Gao"],
    }
    assert (people.labels["WT"], people.value_labels) == ("Weight", {"NET": {1: "Yes", 2: "No", 9: "Missing"}})


@pytest.mark.parametrize("line", ["3 3125", "1 312", "1 3abc", "1 3125Kayes and more"])
def test_data_that_do_not_fit_their_dictionary_are_refused(line, cspro):
    with pytest.raises(InputError, match="does not match the dictionary"):
        cspro(CASES + line).read()


@pytest.mark.parametrize(
    ("name", "content", "named"),
    [
        ("t.rds", (FILES / "survey.rds").read_bytes(), "R data file.*write.csv"),
        ("t.gz", (FILES / "survey.rds").read_bytes(), "R data file"),
        ("t.RData", gzip.compress(b"RDX3\nX\n"), "R data file"),
        ("t.dat", (FILES / "zeros.dat").read_bytes(), "fixed-width"),
        ("t.txt", (FILES / "survey.dat").read_bytes(), "fixed-width"),
        ("t.txt", b"area   wt  y\nKayes  12  1\nGao   130  0\n", "fixed-width"),
        ("t.csdb", b"SQLite format 3\0", "CSPro database"),
        ("t.csv", b'[{"a": 1,\n "b": 2}]', "JSON"),
        ("t.sas7bdat", b"a,b\n1,2\n", "not a .sas7bdat"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_files_are_refused_by_name(name, content, named, tmp_path):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=named):
        open_table(tmp_path / name)


def test_a_dictionary_of_another_name_is_not_assumed():
    with pytest.raises(InputError, match="fixed-width"):
        open_table(FILES / "zeros.dat")


@pytest.mark.parametrize("text", ["name\nArea 1\nArea 2\n", "year2020\n1 200\n3 400\n", "pop_2020\n12345678\n"])
def test_a_single_field_is_not_fixed_width(text, tmp_path):
    (tmp_path / "t.csv").write_text(text)
    assert open_table(tmp_path / "t.csv").fields == text.split()[:1]


def test_binary_junk_is_never_a_table(tmp_path):
    rng = np.random.default_rng(2)
    for _ in range(60):
        numbers = rng.integers(0, rng.choice([2, 30, 3000, 2**31]), rng.choice([40, 2000]))
        (tmp_path / "t.dat").write_bytes(numbers.astype(rng.choice(["<i2", ">i2", "<i4", "<f4", "<f8"])).tobytes())
        with pytest.raises(InputError):
            open_table(tmp_path / "t.dat").read()


def test_single_precision_gives_back_the_decimals_that_were_typed():
    rng = np.random.default_rng(3)
    typed = np.array([float(f"{value:.6g}") for value in rng.normal(size=5000) * 10.0 ** rng.integers(-6, 6, 5000)])
    np.testing.assert_array_equal(as_typed(typed.astype(np.float32).astype(float)), typed)
    for others in (rng.normal(size=500), rng.normal(size=500).astype(np.float32).astype(float)):
        np.testing.assert_array_equal(as_typed(others), others)
