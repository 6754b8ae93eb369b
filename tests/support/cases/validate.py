from smallarea.algorithms.results.fitfile import save_fit
from support.area_models import eblup_fit, made_up_areas
from support.layers import memory_layer


def inputs(folder):
    areas = made_up_areas(0, 16)
    save_fit(eblup_fit(areas), folder / "in.saefit")
    return {"FIT": folder / "in.saefit", "DIRECT": memory_layer(areas, name="direct"), "FOLDS": 2}
