"""Design fields told by their names and labels."""

import pytest

from smallarea.algorithms.survey.guessing import guess_design, is_raw_survey


def design(names, **labels):
    found = guess_design(dict.fromkeys(names.split(), "") | labels)
    return " ".join(found.get(name, "-") for name in ("WEIGHT", "CLUSTER", "STRATA"))


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        ("SDMVPSU SDMVSTRA WTMEC2YR HI_CHOL", "WTMEC2YR SDMVPSU SDMVSTRA"),
        ("_PSU _STSTR _LLCPWT WEIGHT2", "_LLCPWT _PSU _STSTR"),
        ("V001 V005 V021 V022 V023 D005", "V005 V021 V022"),
        ("HH1 HH2 PSU stratum chweight hhweight", "chweight PSU stratum"),
        ("PWGTP PWGTP1 PWGTP2", "PWGTP - -"),
        ("grappe strate Pondération", "Pondération grappe strate"),
        ("cluster stratum weight psu value trials", "weight psu stratum"),
        ("weight weight_cal", "weight_cal - -"),
        ("WTMEC2YR WTINT2YR", "- - -"),
        ("weight height cluster_size birth_weight overweight", "- - -"),
    ],
)
def test_usual_names(names, expected):
    assert design(names) == expected


def test_labels_count_for_and_against():
    labels = {"q1": "Primary sampling unit", "q2": "Sample stratum", "q3": "Household sample weight"}
    assert design("q2_label", **labels, weight="Child's weight (kg)") == "q3 q1 q2"
    assert design("", a="Sample weight", b="Sample weight, men", estrato="Estrato socioeconómico") == "- - -"


def test_points_are_matched_by_the_cluster_and_not_the_sampling_unit():
    assert guess_design({"psu": "", "cluster": ""}, locating=True) == {"CLUSTER": "cluster"}


def test_estimates_that_kept_their_weights_are_no_raw_survey():
    assert is_raw_survey(dict.fromkeys(["area", "y", "weight"], ""))
    assert not is_raw_survey(dict.fromkeys(["area", "y", "y_se", "weight"], ""))
