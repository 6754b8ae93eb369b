"""Which field is likely to be the weight, the cluster and so on, told by names and labels.

A guess is only for a dialog to show: no run makes one. Where two fields are as likely, there is none.
"""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass

Labels = Mapping[str, str]
"""A table's fields, each with its label or an empty text."""


@dataclass(frozen=True)
class Usual:
    """Patterns for words in lower case, without accents, and with spaces for punctuation."""

    names: tuple[str, ...]  # of whole names, the surest first
    label: str = "(?!)"  # of part of a label, tried last
    unless: str = "(?!)"  # of part of a name or label that rules the field out

    def among(self, fields: Labels) -> str | None:
        words = {name: (plain(name), plain(label)) for name, label in fields.items()}
        words = {name: both for name, both in words.items() if not re.search(self.unless, " ".join(both))}
        ranks = [[name for name in words if re.fullmatch(pattern, words[name][0])] for pattern in self.names]
        ranks.append([name for name in words if re.search(self.label, words[name][1])])
        # An imported file has the labels of a field's codes in a second field.
        ranks = [[name for name in rank if name.removesuffix("_label") not in set(rank) - {name}] for rank in ranks]
        found = next(filter(None, ranks), [])
        return found[0] if len(found) == 1 else None


def plain(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold())
    return " ".join(re.findall(r"[^\W_]+", "".join(each for each in letters if not unicodedata.combining(each))))


_ID = "(?: ?(?:id|no|nr|num|number|code|cod))?"
WEIGHT = Usual(
    (
        "weight cal",
        "v005|mv005",
        "hv005|chweight",
        "(?:(?:sample|sampling|samp|survey|svy|final|design|hh|household|person|pers|ind|pop|wm|mn|fs|p|s) ?)?"
        "(?:weights?|wgt|wght|wt)(?: ?(?:final|hh|ind|pers))?"
        "|pw|pwgtp|wgtp|perwt|wt(?:mec|int)[24]yr|(?:rwt )?llcp(?:wt)?"
        "|poids|ponderation|pond|ponderador|pesos?|peso amostral|fexp|factor(?: (?:de )?expansion)?",
    ),
    r"\b(?:sampl\w+|survey|design|final|household) weights?\b|expansion factor|ponderation|poids (?:de |d )?(?:sondage"
    r"|echantillon)|factor de (?:expansion|ponderacion)|ponderador|peso (?:muestral|amostral)|fator de expansao",
    r"\b(?:kg|kilo\w*|grams?|grammes?|gramos|gramas|pounds|lbs?|birth|body|height|replicate|naissance|nacer)\b",
)
CLUSTER = Usual(
    (
        f"psu{_ID}|sdmvpsu|upm|upa|v021",
        "v001|mv001",
        f"hv001|hh1|dhsclust|(?:cluster|clust|grappe|conglomerado){_ID}|(?:id|num|no) ?(?:cluster|grappe)",
        f"(?:ea|enumeration area|zd){_ID}",
    ),
    r"primary sampling unit|^(?:psu|cluster|enumeration area)(?: (?:number|id|code))?$|^(?:numero de (?:la )?)?grappe$"
    r"|unite primaire|unidad(?:e)? primaria|^(?:numero d[eo]l? )?conglomerado$",
)
# The unit that has a point. In DHS files it may be only part of a sampling unit.
LOCATED_CLUSTER = Usual((*CLUSTER.names[1:], CLUSTER.names[0]), CLUSTER.label)
STRATUM = Usual(
    ("v022|mv022", f"hv022|(?:strat(?:um|a|e|es)?|estratos?|sdmvstra|ststr){_ID}", "v023|mv023", "hv023"),
    r"^(?:sampl\w+ |design |survey )?strat(?:um|a|e)\b|^estrato(?: muestral| amostral| de muestreo)?$",
    r"socio ?econom",
)
URBAN = Usual(
    ("v025|mv025", "hv025|hh6|urban|urban rural?|urbrur|residence|milieu"),
    r"type of place of residence|urban (?:or )?rural|milieu de residence",
)
YEAR = Usual(("(?:survey ?)?year|time|annee|ano",))
LONGITUDE = Usual(("(?:gps ?)?(?:lon|long|lng|longitude?|longnum)", "x|x ?coord|coord ?x|easting"), r"^longitude?\b")
LATITUDE = Usual(("(?:gps ?)?(?:lat|latitude?|latnum)", "y|y ?coord|coord ?y|northing"), r"^latitude?\b")
_ERROR = re.compile(r"\b(?:se|sd|var|variance|stderr|std err\w*|standard error|cv|deff)\b")
_DHS_ROWS = {"cluster", "stratum", "weight", "value", "trials"}
_BODY = {"height", "taille", "talla", "altura", "estatura"}  # beside these, a weight may be in kilograms


def guess_design(fields: Labels, *, locating: bool = False) -> dict[str, str]:
    """The likely fields of a survey, by the names of their parameters.

    ``locating`` is for where the cluster may be matched with points, which a larger sampling unit must not be.
    """
    names = set(map(plain, fields))
    weight = WEIGHT.among(fields)
    if weight and not fields[weight] and plain(weight) in ("weight", "poids", "peso") and names & _BODY:
        weight = None
    cluster = (LOCATED_CLUSTER if locating else CLUSTER).among(fields)
    found = {"WEIGHT": weight, "CLUSTER": cluster, "STRATA": STRATUM.among(fields)}
    if set(fields) >= _DHS_ROWS:  # as “DHS indicator” writes them
        found["OUTCOME"] = "value"
        if "band" in fields:
            found |= {"TRIALS": "trials", "GROUP": "band"}
        if "time" in fields:
            found["TIME"] = "time"
    return {name: field for name, field in found.items() if field}


def is_cluster(field: str) -> bool:
    """Whether its name is that of a cluster, and not of a sampling unit that may hold several."""
    return any(re.fullmatch(pattern, plain(field)) for pattern in CLUSTER.names[1:])


def has_errors(fields: Labels) -> bool:
    """Whether a table seems to give standard errors or variances, as one of estimates does."""
    return any(_ERROR.search(plain(name)) for name in fields)


def is_raw_survey(fields: Labels) -> bool:
    """Whether a table's rows seem to be respondents, and not estimates."""
    design = guess_design(fields)
    is_estimates = has_errors(fields) or "estimate" in map(plain, fields)
    return not is_estimates and ("WEIGHT" in design or "CLUSTER" in design)
