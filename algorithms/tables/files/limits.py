"""How large a table file may be. Each limit is far above real use, and is checked before memory is spent."""

from ...messages import InputError, tr

MB, GB = 2**20, 2**30

MOST_FILE_BYTES = 200 * GB
MOST_UNZIPPED_BYTES = 20 * GB
MOST_WORKBOOK_BYTES = 1 * GB  # unzipped
MOST_LABEL_BYTES = 256 * MB  # labels and long texts, which are held whole
MOST_ROW_BYTES = 16 * MB
MOST_FIELDS = 32_767
MOST_VALUES = 200_000_000  # held at once; a streamed census has no such limit
MOST_SHEET_VALUES = 30_000_000


def require_size(name: str, size: int, limit: int) -> None:
    if size > limit:
        message = tr("“{file}” holds {size} MB, and the limit is {limit} MB. Save only the rows and fields you need.")
        raise InputError(message.format(file=name, size=-(-size // MB), limit=limit // MB))


def require_field_count(name: str, count: int) -> None:
    if count > MOST_FIELDS:
        message = tr("“{file}” has {count} fields, and the limit is {limit}. Save only the fields you need.")
        raise InputError(message.format(file=name, count=count, limit=MOST_FIELDS))


def require_value_count(name: str, rows: int, fields: int, limit: int = MOST_VALUES) -> None:
    if rows * fields > limit:
        message = tr(
            "“{file}”: {rows} rows of {fields} fields are more than the {limit} values that can be held at once. "
            "Choose fewer fields."
        )
        raise InputError(message.format(file=name, rows=rows, fields=fields, limit=limit))
