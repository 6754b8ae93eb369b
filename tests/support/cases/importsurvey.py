import pandas as pd


def inputs(folder):
    frame = pd.DataFrame({"cluster": [1, 2], "zone": pd.Categorical(["urban", "rural"])})
    frame.to_stata(folder / "survey.dta", write_index=False)
    return {"FILE": folder / "survey.dta"}
