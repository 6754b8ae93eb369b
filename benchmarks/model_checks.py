"""How often each model check raises an alarm: on made-up data that follow the model, and with a fault planted."""

import argparse
import warnings
from functools import partial

import pandas as pd

from harness import print_table
from smallarea import Design, direct, m_quantile, model_checks
from support import planted


def _of_direct(areas, survey, outcome):
    table = direct(survey, areas, outcome=outcome, survey_area="id", area_id="id", design=Design(cluster="cluster"))
    return planted.bayes(areas, survey, table)


def _over_time(model, areas, survey):
    return model(areas, survey, planted.over_time(areas, int(survey["events"].sum())), time="year")


MODELS = {
    "EBLUP": planted.eblup,
    "EBLUP over time": partial(_over_time, planted.eblup),
    "Bayesian Fay-Herriot": planted.bayes,
    "Bayesian Fay-Herriot, over time": partial(_over_time, planted.bayes),
    "Bayesian Fay-Herriot, rare share": partial(_of_direct, outcome="events"),
    "Unit-level, amount": partial(planted.unit_level, family="quasi-gaussian"),
    "Unit-level, share": partial(planted.unit_level, outcome="poor", family="beta-binomial"),
    "EBP, two-fold": planted.ebp,
    "EBP, logistic": partial(planted.ebp, outcome="poor", design=None, transform="automatic"),
    "Nested-error EBLUP": planted.indirect,
    "M-quantile": partial(planted.with_census, m_quantile),
}
FAULTS = ("heavy tails", "skew", "outlying areas", "unequal spread", "curvature", "spatial pattern")


def alarms(model, seed, fault=None):
    """Whether each test doubts the model."""
    areas, survey = planted.planted(seed, fault)
    found = model_checks(MODELS[model](areas, survey), areas, area_id="id").dropna(subset="p")
    found = found[~found["check"].str.startswith("area_variance")]
    return found.fillna({"level": ""}).assign(model=model, fault=fault or "none")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--surveys", type=int, default=20)
    parser.add_argument("--models", nargs="*", default=list(MODELS), choices=list(MODELS))
    parser.add_argument("--faults", nargs="*", default=["none", *FAULTS], choices=["none", *FAULTS])
    asked = parser.parse_args()
    warnings.simplefilter("ignore")
    found = pd.concat(
        alarms(model, seed, None if fault == "none" else fault)
        for model in asked.models
        for fault in asked.faults
        for seed in range(asked.surveys)
    )
    rates = found.pivot_table("doubtful", ["fault", "model", "level"], "check", sort=False)
    rates = rates.round(2).reset_index().fillna("")
    print_table(rates.columns, rates.to_numpy())
    if len(clean := found.loc[found["fault"] == "none", "doubtful"]):
        print(f"\nWithout a fault, {clean.sum()} of {len(clean)} tests raised an alarm.")


if __name__ == "__main__":
    main()
