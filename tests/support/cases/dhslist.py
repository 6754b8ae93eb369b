def inputs(folder):
    return {"SEARCH": "vaccination"}
