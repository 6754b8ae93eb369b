import pandas as pd


def inputs(folder):
    children = {"HH1": [1, 1, 2, 2], "HH6": 2, "HH7": 1, "UF17": 1, "chweight": 1.5, "CA14": [1, 2, 2, 8]}
    pd.DataFrame(children).to_stata(folder / "ch.dta", write_index=False)
    return {"FILE": folder / "ch.dta", "INDICATOR": "fever"}
