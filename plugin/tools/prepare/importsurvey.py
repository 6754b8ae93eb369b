from ....algorithms.messages import tr
from ....algorithms.tables.files.importing import Labels, codebook, fields_named, imported
from ....algorithms.tables.files.labels import FIELD_LABELS
from ....algorithms.tables.files.opening import open_table
from ..base import Tool
from ..job import Job
from ..outputs import Result, Sink
from ..parameters import Choice, Text
from ..surveyfiles import FIELDS, FILE, Names


class ImportSurvey(Tool):
    title = tr("Import a survey file")
    keywords = tr(
        "Stata, dta, SPSS, sav, SAS, CSPro, Excel, xlsx, ods, dbf, CSV, Parquet, zip, DHS, MICS, labels, codebook, open"
    )
    help = tr(
        "Opens a Stata, SPSS, SAS, CSPro, Excel, OpenDocument, dBase, CSV or Parquet file as a table. "
        "It may be in a zip or gzip file.\n\n"
        "Use it for files that QGIS can't open, or shows wrongly: a title above the header, decimal commas, "
        "broken accents. Numbers become numbers, codes keep their leading zeros, and labels are kept."
    )
    parameters = (
        FILE,
        FIELDS,
        Choice(
            "VALUE_LABELS",
            tr("Labelled values"),
            tr("Stata and SPSS files hold codes, such as 1, with labels, such as “urban”."),
            options={
                Labels.BESIDE: tr("Codes, with labels in a second field"),
                Labels.OMIT: tr("Codes only"),
                Labels.INSTEAD: tr("Labels in place of codes"),
            },
        ),
        Text(
            "PART",
            tr("Sheet, file in the zip, or CSPro record"),
            tr("Default: the first sheet that holds a table, the zip's only table, or the first record."),
            optional=True,
        ),
        Names(
            "TEXT_FIELDS",
            tr("Fields to keep as text"),
            tr("For ids that look like numbers, such as 1.10. Those with a leading zero stay text anyway."),
            optional=True,
            advanced=True,
        ),
        Text(
            "ENCODING",
            tr("Encoding"),
            tr(
                "For a file that does not state its encoding, such as windows-1251. UTF-8, UTF-16 and Windows-1252 are "
                "recognised."
            ),
            optional=True,
            advanced=True,
        ),
        Sink("OUTPUT", tr("Survey"), tr("The rows, with the fields' labels as aliases.")),
        Sink(
            "CODEBOOK",
            tr("Codebook"),
            tr("Every field of the file, kept or not, with its label and the meaning of its codes."),
            optional=True,
        ),
    )
    results = (Result("N_ROWS", tr("Rows")), Result("N_FIELDS", tr("Fields read")))

    def execute(self, job: Job) -> None:
        progress = job.progress
        file = open_table(
            job["FILE"], job.notes, part=job["PART"], encoding=job["ENCODING"], progress=progress.part(0, 0)
        )
        fields, text = (fields_named(file, job[name] or "") for name in ("FIELDS", "TEXT_FIELDS"))
        fields = fields or file.fields
        columns = imported(file, fields, text, job["VALUE_LABELS"], progress.part(0, 0.5))
        aliases = {name: f"{name}: {label}" for name, label in columns.attrs.pop(FIELD_LABELS).items()}
        job.write("OUTPUT", columns, aliases=aliases, title=file.name)
        if job.wants("CODEBOOK"):
            job.write("CODEBOOK", codebook(file, file.fields))
        summary = tr("{rows} rows and {count} of {total} fields were read.")
        job.notes.info(summary.format(rows=len(columns), count=len(fields), total=len(file.fields)))
        job.results.update(N_ROWS=len(columns), N_FIELDS=len(fields))
