from support.cases import contrast


def inputs(folder):
    pair = contrast.inputs(folder)
    return {"FITS": [pair["FIT"], pair["OTHER_FIT"]], "AREAS": pair["AREAS"], "AREA_ID": "id"}
