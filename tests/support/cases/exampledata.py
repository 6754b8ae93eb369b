def inputs(folder):
    return {}
