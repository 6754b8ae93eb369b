import csv
import random

import numpy as np
import pandas as pd
import pytest

from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.tables.files import delimited, limits
from smallarea.algorithms.tables.files.opening import open_table
from smallarea.algorithms.tables.numbered import Member
from smallarea.algorithms.tables.table import Table
from support.untidy import FORMS, save, text_of

CLEAN = pd.DataFrame(
    {"area": ["Ségou", "Homa Bay", "Kayes"], "code": ["007", "012", "120"], "weight": [1234.5, np.nan, 0.125]}
)


@pytest.fixture
def opened(tmp_path):
    def opened(content, **options):
        (tmp_path / "t.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        return open_table(tmp_path / "t.csv", **options)

    return opened


@pytest.fixture
def small_blocks(monkeypatch):
    """Makes a short file cross many blocks, and outlast its sample."""
    monkeypatch.setattr(delimited, "_BLOCK_CHARACTERS", 200)
    monkeypatch.setattr(delimited, "_SAMPLE_LINES", 10)
    monkeypatch.setattr(limits, "MB", 100)


def streamed(file, field, **options):
    return np.concatenate([chunk.numbers(field, Notes()) for chunk in file.chunks([field], **options)])


def said(file):
    return " ".join(note.text for note in file.notes)


@pytest.mark.parametrize("form", FORMS)
def test_an_untidy_file_reads_as_the_clean_one(form, tmp_path):
    file = open_table(save(CLEAN, form, tmp_path / "t.csv"))
    assert [field.lower() for field in file.fields] == list(CLEAN)
    for table in (file.read(), file.read_untyped(), *file.chunks()):
        assert (list(table.keys("area")), list(table.keys("code"))) == (list(CLEAN["area"]), list(CLEAN["code"]))
        np.testing.assert_equal(table.numbers("weight", Notes()), CLEAN["weight"].to_numpy())


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.usefixtures("small_blocks")
def test_any_text_and_any_number_come_back(seed, opened):
    rng = random.Random(seed)
    words = ["w" + "".join(rng.choices('ab ,;\t"\n|é漢', k=rng.randrange(6))) + "z" for _ in range(80)]
    numbers = [rng.gauss(0, 1) * 10.0 ** rng.randrange(-9, 9) for _ in words]
    frame = pd.DataFrame({"id": range(80), "word": words, "x": numbers})
    mark, quoting = rng.choice(".,"), rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
    text = text_of(frame, rng.choice(",;\t"), lambda value: repr(value).replace(".", mark), quoting)
    file = opened(text.encode(rng.choice(["utf-8", "utf-16"])))
    assert file.read().frame.to_dict("list") == frame.to_dict("list")
    assert streamed(file, "x").tolist() == numbers


@pytest.mark.usefixtures("small_blocks")
def test_the_decimal_mark_holds_in_every_chunk(opened):
    file = opened("id;x\n1;0,5\n" + "2;1.234\n" * 100 + "3;1,234\n" * 100)
    assert streamed(file, "x", rows=7).tolist() == [0.5] + [1234] * 100 + [1.234] * 100


@pytest.mark.parametrize(
    ("early", "late", "named"),
    [("1.234", "1,5", "1,5"), ("1,5", "2.5", "2.5"), ("12", "15%", "percent|12"), ("15%", "12", "percent|12")],
)
@pytest.mark.usefixtures("small_blocks")
def test_a_change_of_spelling_far_down_is_refused(early, late, named, opened):
    with pytest.raises(InputError, match=named):
        streamed(opened("id;x\n" + f"1;{early}\n" * 100 + f"2;{late}\n" * 100), "x", rows=10)


@pytest.mark.usefixtures("small_blocks")
def test_late_surprises_keep_their_zeros_and_accents(opened):
    file = opened(("id,name\n" + "12,Kayes\n" * 100 + "007,Ségou\n").encode("cp1252"))
    assert file.read().frame.iloc[-1].tolist() == ["007", "Ségou"]
    assert list(file.chunks(text=["id"]))[-1].keys("id")[-1] == "007"
    assert "Windows-1252" in said(file)


def test_other_fields_settle_a_doubtful_mark(opened):
    file = opened("share;people;weight\n0,5;12.345;1,234\n")
    assert file.read().frame.iloc[0].tolist() == [0.5, 12345, 1.234]
    assert "12.345 were read as thousands" in said(file)
    with pytest.raises(InputError, match="decimals or thousands"):
        opened("id;x\n1;1,234\n").read().numbers("x", Notes())
    file = opened("id;x\n1;1.234\n")
    assert file.read().frame["x"][0] == 1.234
    assert "If it marks thousands" in said(file)


def test_lists_of_answers_are_not_respelt_as_numbers(opened):
    assert opened('answers,x\n"1,2",0.5\n3,1.5\n').read_untyped().frame["answers"].tolist() == ["1,2", "3"]


def test_ids_that_numbers_would_spoil_stay_text(opened):
    frame = opened("a,b,c\n1.1,12345678901234567,5%\n1.10,12345678901234568,7.5%\n").read().frame
    assert frame.iloc[1].tolist() == ["1.10", "12345678901234568", 0.075]


@pytest.mark.parametrize(
    ("content", "named"),
    [
        ("area,x,y\nA,1,2\n\nB, upper,3,4\nC,5,6\n", "Line 4 .* 4 values"),
        ("area,x,y\nA,1,2\nB,3", "incomplete"),
        ('area,x\nA,1\n"B,2\nC,3\n', "line 3.*quote"),
        ("1,2\n3,4\n", "names of its fields"),
        ("\n \n", "no table"),
    ],
)
def test_broken_rows_are_refused_even_in_fields_that_are_not_read(content, named, opened):
    with pytest.raises(InputError, match=named):
        opened(content).read(["area"])


def test_what_is_mended_is_said(opened):
    file = opened('x,x,y\n5" pipe,1,2\nb,3\nc,4,5\nTotal,8,7\n')
    assert file.read().frame.fillna(0).to_numpy().tolist() == [['5" pipe', 1, 2], ["b", 3, 0], ["c", 4, 5]]
    assert all(words in said(file) for words in ("x_2", "lines 3", "Total 8 7"))


@pytest.mark.parametrize(
    "content",
    ["a,b,\nx,y,note\nz,w,\nq,1,\n", "a,b,c\nA,f,high\n\nC,f,low\nD,m,None\n", "a,b,2020\nA,1,2\nB,1,2\nC,3,4\n"],
)
def test_a_row_of_words_is_not_taken_for_the_header(content, opened):
    file = opened(content)
    assert (file.fields[:2], len(file.read())) == (["a", "b"], 3)


def test_total_stays_where_it_is_a_category(opened):
    assert len(opened("sex,x\nf,1\nTotal,2\nf,3\nTotal,4\n").read()) == 4


def test_a_single_field_and_a_stated_encoding(opened):
    assert opened(("name\n" + "Чуй").encode("cp1251"), encoding="windows-1251").read().frame["name"][0] == "Чуй"


@pytest.mark.parametrize(
    ("others", "is_code"),
    [(["1", "2"], False), (["F", "M"], False), (["North", "SA"], False), ([], False), (["RM", "MI"], True)],
)
def test_na_is_a_code_only_among_codes_like_it(others, is_code):
    table = Table(pd.DataFrame({"x": ["NA", *others]}), "t")
    assert table.keys("x")[0] == table.where(np.array([0])).keys("x")[0] == ("NA" if is_code else None)


@pytest.mark.parametrize("encoding", ["utf-16", "utf-32", "idna", "hex", "klingon"])
def test_an_encoding_that_cannot_be_the_files_is_refused(encoding, opened):
    with pytest.raises(InputError, match=f"encoding “{encoding}”"):
        opened("a,b\nx,1\n", encoding=encoding)


def test_letters_lost_to_a_wrong_encoding_are_reported(opened):
    assert "were lost" in said(opened("a,b\nSégou,1\n", encoding="ascii"))


def test_none_among_numbers_may_mean_zero_so_it_is_reported(opened):
    content, notes = "id,children\na,None\nb,2\n", Notes()
    np.testing.assert_equal(opened(content).read_untyped().numbers("children", notes), [np.nan, 2])
    file = opened(content)
    file.read()
    assert "If it means zero" in said(file)
    assert notes == file.notes


@pytest.mark.parametrize("mark", ".,")
@pytest.mark.parametrize("digits", [4, 15, 16, 17, 22])
@pytest.mark.parametrize("exponent", ["", "e-30", "E25"])
def test_numbers_of_any_length_are_read_to_the_last_bit(opened, mark, digits, exponent):
    rng = random.Random(digits)
    drawn = (("".join(rng.choices("0123456789", k=digits - 1)), rng.randrange(digits - 1)) for _ in range(500))
    texts = [f"{rng.randint(1, 9)}{text[:point]}.{text[point:]}{exponent}" for text, point in drawn]
    file = opened("id;w1\n" + "".join(f"007;{text.replace('.', mark)}\n" for text in texts))
    frame = file.read_untyped(["id", Member("w1")]).frame
    assert frame["w1"].tolist() == list(map(float, texts))
    assert set(frame["id"]) == {"007"}
