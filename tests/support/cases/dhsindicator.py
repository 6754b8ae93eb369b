import pandas as pd


def inputs(folder):
    women = {"v001": [1, 1, 2, 2], "v005": 1_000_000, "v022": 1, "v024": 1, "v025": 2, "v106": [0, 2, 3, 1]}
    pd.DataFrame(women).to_stata(folder / "women.dta", write_index=False)
    return {"FILE": folder / "women.dta", "INDICATOR": "ED_EDUC_W_SEH"}
