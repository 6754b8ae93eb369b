from support.cases import aggregate


def inputs(folder):
    # Without polygons or profiles there are few pages, which keeps its runs quick.
    return {"FITS": [aggregate.inputs(folder)["FIT"]], "PROFILES": False}
