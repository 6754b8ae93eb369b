"""How often the limits of a direct change hold the truth, in repeated surveys of the example country."""

import numpy as np
import pandas as pd

from harness import print_table
from smallarea.algorithms.results.change import ChangeRequest, change
from smallarea.algorithms.results.tables import long_table
from smallarea.algorithms.simulation.example import draw_survey, make_example, survey_rows
from smallarea.algorithms.simulation.trends import stunting_by_year
from smallarea.algorithms.survey.design import DesignFields
from smallarea.algorithms.survey.direct import DirectEstimator, direct_estimates
from smallarea.algorithms.tables.table import Table

SURVEYS, YEARS = 40, (2012, 2022)
DESIGN = DesignFields("weight", "cluster", ("stratum",))


def main():
    example, rng = make_example(), np.random.default_rng(1)
    country, homes = example.country, example.households
    homes = homes.assign(province=np.array(country.province_names)[country.province[homes["district"]]])
    stunted, found = stunting_by_year(country, homes, rng), []
    fall = pd.Series(stunted[YEARS[1]] - stunted[YEARS[0]])
    for _ in range(SURVEYS):
        rounds = []
        for year in YEARS:
            sample = draw_survey(country, homes, rng)
            rows = np.searchsorted(homes["ea"], sample.cluster) + sample.member
            own = {"year": year, "stunted": stunted[year][rows], "district_id": homes["district_id"].to_numpy()[rows]}
            rounds.append(survey_rows(country, homes, sample).assign(**own))
        survey = Table(pd.concat(rounds, ignore_index=True), "rounds")
        for area in ("province", "district_id"):
            fit = direct_estimates(survey, DirectEstimator(("stunted",), area, DESIGN, time="year"))
            table = long_table(change(fit, ChangeRequest())).query("quality != 'suppress'")
            truth = fall.groupby(homes[area]).mean().rename(str)[table["area_id"]].to_numpy()
            holds = (table["lower"] <= truth) & (truth <= table["upper"])
            normal = (table["estimate"] - truth).abs() <= 1.96 * table["se"]
            found.append(pd.DataFrame({"area": area, "limits": holds, "normal_limits": normal}))
    by_area = pd.concat(found).groupby("area")
    rows = (
        [area, len(own), f"{own['limits'].mean():.1%}", f"{own['normal_limits'].mean():.1%}"] for area, own in by_area
    )
    print_table(["Areas", "Changes not suppressed", "Limits hold", "Normal limits would hold"], rows)


if __name__ == "__main__":
    main()
