from ....algorithms.messages import tr
from ....algorithms.naming import needs
from ....algorithms.tables.matching import Match
from ....algorithms.tables.pairing import NameFields, pair_names
from .. import standard
from ..base import Tool
from ..job import Job
from ..outputs import Result, Sink
from ..parameters import Field, Flag, Layer

ALIASES = {
    "area_id": tr("Area id"),
    "match": tr("Kind of match"),
    "score": tr("Similarity of the names"),
    "best_id": tr("Id of the closest area"),
    "best_name": tr("Name of the closest area"),
    "note": tr("Note"),
    "n_rows": tr("Rows"),
}


class MatchNames(Tool):
    title = tr("Match area names")
    keywords = tr("fuzzy, join, spelling, accents, district, unmatched, place names")
    help = tr(
        "Gives each row of a table the id of the area that it names, however the name is spelt.\n\n"
        "Use it when a tool says that ids are not among the areas. It ignores differences in case, accents, "
        "punctuation, word order, words such as “District”, and a single wrong letter in a long name. Then choose "
        "area_id as the area field in the other tools.\n\n"
        "Doubtful names get no area_id. They come first in the table of names to review, with the closest area. Fill "
        "in area_id there, and run again with that table as the checked pairs."
    )
    parameters = (
        Layer("INPUT", tr("Table with names"), tr("A survey, or any table that names areas.")),
        Field("INPUT_FIELD", tr("Name in the table"), tr("The names to be matched."), of="INPUT"),
        standard.AREAS.but(help=tr("The areas as the map spells them, with a row per area.")),
        standard.AREA_ID,
        Field(
            "AREA_NAME",
            tr("Name of the area"),
            tr("Needed if the id is a code. Areas may share a name."),
            of="AREAS",
            optional=True,
        ),
        Field(
            "INPUT_PARENT",
            tr("Parent in the table"),
            tr("The larger area of each row, to distinguish areas of the same name."),
            of="INPUT",
            optional=True,
        ),
        standard.PARENT,
        Layer(
            "PAIRS",
            tr("Checked pairs"),
            tr("The names to review from an earlier run, with area_id filled in. Where it is empty, a name gets none."),
            optional=True,
        ),
        Flag(
            "MISSPELLINGS",
            tr("Accept one wrong letter in a long name"),
            tr(
                "Only where no other area has a similar name, and no other name matches that area. The log lists each "
                "such match."
            ),
            default=True,
            advanced=True,
        ),
        Sink("OUTPUT", tr("Table with area ids"), tr("Every row, with area_id, match and score.")),
        Sink(
            "REVIEW",
            tr("Names to review"),
            tr("A row per name, with the doubtful names first."),
            optional=True,
            offered=True,
        ),
    )
    results = (
        Result("N_MATCHED", tr("Names matched")),
        Result("N_REVIEW", tr("Doubtful names")),
        Result("N_UNMATCHED", tr("Names with no similar area")),
    )

    def execute(self, job: Job) -> None:
        if job.given("INPUT_PARENT") and not job.given("PARENT"):
            raise needs("INPUT_PARENT", "PARENT")
        pairing = pair_names(
            job.chosen_fields("INPUT", keep_features=True),
            job.areas(),
            NameFields(job["INPUT_FIELD"], job["INPUT_PARENT"], job["AREA_NAME"], job["PARENT"]),
            job.notes,
            chosen=job.table("PAIRS") if job.given("PAIRS") else None,
            slips=job["MISSPELLINGS"],
            progress=job.progress.part(0.1, 0.7),
        )
        job.write("OUTPUT", pairing.rows, like="INPUT", aliases=ALIASES)
        job.write("REVIEW", pairing.review, aliases=ALIASES)
        doubtful, unmatched = pairing.count(Match.REVIEW), pairing.count(Match.NONE)
        job.results.update(
            N_MATCHED=len(pairing.review) - doubtful - unmatched, N_REVIEW=doubtful, N_UNMATCHED=unmatched
        )
