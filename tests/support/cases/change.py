from smallarea.algorithms.results.fitfile import save_fit
from support.cases import aggregate
from support.fits import fit_over_time


def inputs(folder):
    save_fit(fit_over_time(), folder / "rounds.saefit")
    areas = aggregate.inputs(folder)["AREAS"]
    return {"FIT": folder / "rounds.saefit", "AREAS": areas, "AREA_ID": "id", "TARGET": 0.25, "BETTER": 1}
