import pickle
import struct
import subprocess
import sys
import zipfile

import numpy as np
import pandas as pd
import pytest

from smallarea.algorithms.messages import InputError
from smallarea.algorithms.tables.files import limits, readstat
from smallarea.algorithms.tables.files.opening import open_table
from support.checkout import ROOT
from support.reference import shared_path

FRAME = pd.DataFrame({"code": ["007", "Ségou", "x"], "place": [1.0, 2.0, np.nan], "weight": [0.1, 1e300, -2.5]})
LABELS, MEANINGS = {"place": "Résidence"}, {"place": {1: "urban", 2: "rural"}}
PACKAGES = {"sav": "pyreadstat", "xlsx": "openpyxl", "parquet": "pyarrow"}


def saved(kind, folder):
    path = folder / f"t.{kind}"
    library = pytest.importorskip(PACKAGES.get(kind, "pandas"))
    if kind == "sav":
        library.write_sav(FRAME, path, column_labels=LABELS, variable_value_labels=MEANINGS, row_compress=True)
    elif kind == "dta":
        FRAME.to_stata(path, write_index=False, variable_labels=LABELS, value_labels=MEANINGS, version=118)
    else:
        {"xlsx": FRAME.to_excel, "parquet": FRAME.to_parquet, "csv": FRAME.to_csv}[kind](path, index=False)
    return path


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


@pytest.mark.parametrize("in_zip", [False, True])
@pytest.mark.parametrize("kind", ["dta", "sav", "xlsx", "parquet", "csv"])
def test_every_format_gives_the_same_table(kind, in_zip, tmp_path, monkeypatch):
    monkeypatch.setattr(readstat, "_VALUES_PER_PIECE", 4)
    path = saved(kind, tmp_path)
    if in_zip:
        side_files = dict.fromkeys(["T.DO", "T.DCT", "T.MAP", "readme.txt", f"__MACOSX/._t.{kind}"], "a,b\n")
        path = zipped(tmp_path / "t.zip", {**side_files, f"T/T.{kind.upper()}": path.read_bytes()})
    file = pickle.loads(pickle.dumps(open_table(path)))
    pd.testing.assert_frame_equal(file.read().frame, FRAME, check_dtype=False, check_exact=True)
    chunks = [chunk.frame.to_dict("list") for chunk in file.chunks(["WEIGHT", "code"], rows=2)]
    assert chunks == [{"weight": [0.1, 1e300], "code": ["007", "Ségou"]}, {"weight": [-2.5], "code": ["x"]}]
    if kind in ("dta", "sav"):
        assert (file.labels["place"], file.value_labels) == ("Résidence", MEANINGS)


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("version", [114, 117, 118, 119])
def test_random_stata_files_come_back(version, order, tmp_path):
    rng = np.random.default_rng(version)
    tops = {"int8": 100, "int16": 32740, "int32": 2147483620}
    columns = {kind: pd.array([top, None, *rng.integers(-top, top, 18)], kind.title()) for kind, top in tops.items()}
    columns |= {kind: np.append(np.nan, rng.normal(size=19)).astype(kind) for kind in ("float32", "float64")}
    frame = pd.DataFrame(columns).add_prefix("v").assign(text=rng.choice(["é", " a", "b" * 200], 20))
    long_texts = {"convert_strl": ["text"]} if version > 114 and order == "<" else {}
    frame.to_stata(tmp_path / "t.dta", write_index=False, version=version, byteorder=order, **long_texts)
    read = open_table(tmp_path / "t.dta").read().frame
    assert read.pop("text").tolist() == frame.pop("text").tolist()
    np.testing.assert_array_equal(read.to_numpy(float), frame.to_numpy(float, na_value=np.nan))


@pytest.mark.parametrize("version", [102, 103, 104, 105, 108, 110, 111, 113, 115])
def test_early_stata_formats_agree_with_pandas(version, tmp_path):
    name, label = 33 if version > 108 else 9, 81 if version > 105 else 32
    parts = [
        struct.pack("<4BH" + ("H" if version == 102 else "I"), version, 2, 1, 0, 2, 3),
        bytes(label + (18 if version > 104 else 0)),
        bytes([252, 3]) if version > 110 else bytes([ord("i"), 130]),
        b"x".ljust(name, b"\0") + b"s".ljust(name, b"\0"),
        bytes(6 + 2 * (49 if version > 113 else 12 if version > 104 else 7)),
        b"set".ljust(2 * name, b"\0") + b"Place".ljust(2 * label, b"\0"),
        bytes(5 if version > 108 else 3 if version > 104 else 0),
        struct.pack("<h3sh3sh3s", 1, b"abc", 32767, b"d", 32750, b"e"),
        struct.pack(f"<I{name + 3}s4i6s", 22, b"set", 1, 6, 0, 1, b"urban")
        if version > 105
        else struct.pack("<H10sh8s", 1, b"set", 1, b"urban"),
    ]
    (tmp_path / "t.dta").write_bytes(b"".join(parts))
    file = open_table(tmp_path / "t.dta")
    np.testing.assert_equal(file.read().frame["x"].to_numpy(), [1, np.nan, 32750 if version < 113 else np.nan])
    assert (file.labels["x"], file.value_labels) == ("Place", {"x": {1: "urban"}})
    if pd.__version__ >= "3":
        theirs = pd.read_stata(tmp_path / "t.dta", convert_categoricals=False)
        pd.testing.assert_frame_equal(file.read().frame, theirs, check_dtype=False)


def test_a_file_from_dhs_itself():
    path = shared_path("data/dhs_model/ZZAR61FL.DTA")
    file = open_table(path)
    with pd.read_stata(path, iterator=True, convert_categoricals=False) as theirs:
        pd.testing.assert_frame_equal(file.read().frame, theirs.read(), check_dtype=False)
        assert (file.labels, *file.value_labels.values()) == (theirs.variable_labels(), *theirs.value_labels().values())


@pytest.mark.parametrize("kind", ["dta", "sav", "xlsx", "parquet"])
def test_a_file_cut_anywhere_is_refused(kind, tmp_path):
    path = saved(kind, tmp_path)
    whole = path.read_bytes()
    for length in np.random.default_rng(0).integers(12, len(whole) - 16, 25):
        path.write_bytes(whole[:length])
        with pytest.raises(InputError, match="incomplete"):
            open_table(path).read()


@pytest.mark.parametrize("kind", ["dta", "xlsx", "csv"])
def test_a_damaged_file_gives_a_table_or_a_message(kind, tmp_path):
    path, rng = saved(kind, tmp_path), np.random.default_rng(1)
    whole, refused = np.frombuffer(path.read_bytes(), np.uint8), 0
    for _ in range(40):
        damaged = whole.copy()
        damaged[rng.integers(len(whole), size=4)] = rng.integers(256, size=4)
        path.write_bytes(damaged.tobytes())
        try:
            file = open_table(path)
            assert list(file.read().frame) == file.fields
            assert set(file.value_labels) <= set(file.fields)
        except InputError:
            refused += 1
    assert refused


@pytest.mark.parametrize(
    ("name", "content", "named"),
    [
        ("t.dta", b"a,b\n1,2\n", "not a .dta file"),
        ("t.dta", b"<!DOCTYPE html><p>Please log in", "web page"),
        ("t.xlsx", b"\xd0\xcf\x11\xe0" + bytes(99), "damaged"),
        ("t.csv", bytes(range(256)) * 9, "not a table"),
        ("t.sav", b"", "is empty"),
    ],
)
def test_a_wrong_format_is_named(name, content, named, tmp_path):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=named):
        open_table(tmp_path / name)


def test_a_zip_must_say_which_table(tmp_path):
    path = zipped(tmp_path / "t.zip", {"hh.csv": "a\n1\n", "x/wm.csv": "b\n2\n"})
    with pytest.raises(InputError, match=r"hh.csv, x/wm.csv"):
        open_table(path)
    assert open_table(path, part="WM.csv").fields == ["b"]
    with pytest.raises(InputError, match=r"only: T.DAT"):
        open_table(zipped(tmp_path / "t.zip", {"T.DAT": "123"}))


def test_the_sheet_with_the_table_is_found_and_its_numbers_stay_numbers(tmp_path):
    book = pytest.importorskip("openpyxl").Workbook()
    book.active.append(["Read me"])
    sheet = book.create_sheet("Data")
    for row in ([None, "Table 1"], [], [None, "x", "y"], [None, 1.234, "0,5"], [None, 2.125, "1,25"]):
        sheet.append(row)
    book.save(tmp_path / "t.xlsx")
    assert open_table(tmp_path / "t.xlsx").read().frame.to_dict("list") == {"x": [1.234, 2.125], "y": [0.5, 1.25]}
    with pytest.raises(InputError, match="Sheet, Data"):
        open_table(tmp_path / "t.xlsx", part="Other")


@pytest.mark.parametrize("kind", ["sav", "parquet"])
def test_a_missing_package_is_explained(kind, tmp_path, monkeypatch):
    path = saved(kind, tmp_path)
    monkeypatch.setitem(sys.modules, PACKAGES[kind], None)
    with pytest.raises(InputError, match=f"pip install {PACKAGES[kind]}"):
        open_table(path)


UNDER_A_CAP = """
import resource, sys
from support.checkout import register_package
register_package()
from smallarea.algorithms.messages import InputError
from smallarea.algorithms.tables.files.opening import open_table
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 300 * 2**20,) * 2)
for path in sys.argv[1:]:
    try:
        open_table(path).read()
    except InputError as error:
        print(error)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="needs sparse files and a cap on memory")
def test_files_past_the_limits_are_refused_within_300_mb(tmp_path):
    def sparse(name, start, size):
        with (tmp_path / name).open("wb") as file:
            file.write(start)
            file.truncate(size)

    def claiming(name, member, size):
        with zipfile.ZipFile(tmp_path / name, "w") as archive:
            archive.writestr(member, "a")
            archive.getinfo(member).file_size = size

    pd.DataFrame({"x": np.int8([1])}).to_stata(tmp_path / "one.dta", write_index=False)
    one = (tmp_path / "one.dta").read_bytes()
    sparse("huge.csv", b"a,b\n", limits.MOST_FILE_BYTES + 1)
    sparse("long.dta", one[:6] + struct.pack("<I", 10**9) + one[10:], 10**9 + len(one))
    sparse("line.csv", b"a,b\n" + b"x" * 5000, limits.GB)
    claiming("packed.zip", "t.csv", limits.MOST_UNZIPPED_BYTES + 1)
    claiming("packed.xlsx", "xl/workbook.xml", limits.MOST_WORKBOOK_BYTES + 1)
    (tmp_path / "wide.csv").write_text(",".join(f"v{number}" for number in range(40_000)))
    (tmp_path / "wide.dta").write_bytes(one[:4] + struct.pack("<H", 40_000) + one[6:])
    expected = {
        "huge.csv": "limit is 204800 MB",
        "long.dta": "held at once",
        "line.csv": "limit of 16 MB",
        "packed.zip": "limit is 20480 MB",
        "packed.xlsx": "limit is 1024 MB",
        "wide.csv": "40000 fields",
        "wide.dta": "40000 fields",
    }
    command = [sys.executable, "-c", UNDER_A_CAP, *(tmp_path / name for name in expected)]
    done = subprocess.run(command, cwd=ROOT / "tests", capture_output=True, text=True)
    for name in expected:
        (tmp_path / name).unlink()
    assert done.returncode == 0, done.stderr
    for message, words in zip(done.stdout.splitlines(), expected.values(), strict=True):
        assert words in message
