from support.cases import fayherriot


def inputs(folder):
    return {**fayherriot.inputs(folder), "REPLICATES": 5}
