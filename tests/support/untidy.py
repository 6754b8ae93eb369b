"""One table, saved in the many ways that people and spreadsheets save it."""

import csv
import io

import pandas as pd


def text_of(frame, separator=",", number=str, quoting=csv.QUOTE_MINIMAL, gap=""):
    def cell(value):
        return gap if pd.isna(value) else number(value) if isinstance(value, float) else value

    text = io.StringIO()
    rows = [list(frame), *([cell(value) for value in row] for row in frame.astype(object).to_numpy())]
    csv.writer(text, delimiter=separator, lineterminator="\n", quoting=quoting).writerows(rows)
    return text.getvalue()


def _continental(value, thousands=""):
    return f"{value:,}".translate(str.maketrans({",": thousands, ".": ","}))


def _after_header(frame, line):
    return text_of(frame).replace("\n", f"\n{line}\n", 1)


def _gaps(frame):
    return "," * (frame.shape[1] - 1)


FORMS = {
    "clean": text_of,
    "decimal commas": lambda frame: text_of(frame, ";", _continental),
    "quoted decimal commas": lambda frame: text_of(frame, ",", _continental),
    "thousands points": lambda frame: text_of(frame, ";", lambda value: _continental(value, ".")),
    "thousands spaces": lambda frame: text_of(frame, ";", lambda value: _continental(value, "\u00a0")),
    "thousands commas": lambda frame: text_of(frame, number="{:,}".format),
    "tabs": lambda frame: text_of(frame, "\t"),
    "bars": lambda frame: text_of(frame, "|"),
    "all quoted": lambda frame: text_of(frame, quoting=csv.QUOTE_ALL),
    "spaced": lambda frame: text_of(frame, quoting=csv.QUOTE_ALL).replace('","', '", "'),
    "stated separator": lambda frame: "sep=;\n" + text_of(frame, ";"),
    "byte-order mark": lambda frame: text_of(frame).encode("utf-8-sig"),
    "UTF-16": lambda frame: text_of(frame, "\t").replace("\n", "\r\n").encode("utf-16"),
    "unmarked UTF-16": lambda frame: text_of(frame).encode("utf-16-be"),
    "Windows-1252": lambda frame: text_of(frame, ";", _continental).encode("cp1252"),
    "old Mac": lambda frame: text_of(frame).replace("\n", "\r"),
    "no last line end": lambda frame: text_of(frame).rstrip("\n"),
    "title": lambda frame: "Survey of 2024, final\n\n" + text_of(frame),
    "padded title": lambda frame: f"Table 3{_gaps(frame)}\n{_gaps(frame)}\n" + text_of(frame),
    "export details": lambda frame: "Exported by:,Office\nRows:,12\n\n" + text_of(frame),
    "units": lambda frame: _after_header(frame, _gaps(frame) + "(kg)"),
    "empty rows": lambda frame: _after_header(frame, "  \n" + _gaps(frame)) + f"\n{_gaps(frame)}\n",
    "total and source": lambda frame: text_of(frame) + f"Total{_gaps(frame)}12\n\nSource: the office\n",
    "trailing separators": lambda frame: text_of(frame).replace("\n", ",\n"),
    "shouted header": lambda frame: text_of(frame.rename(columns=lambda name: f" {name.upper()} ")),
    "NA": lambda frame: text_of(frame, gap="NA"),
    "dots": lambda frame: text_of(frame, ";", _continental, gap="."),
}


def save(frame, form, path):
    content = FORMS[form](frame)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path
