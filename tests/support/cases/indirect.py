from support.cases import mquantile


def inputs(folder):
    return {**mquantile.inputs(folder), "ESTIMATOR": 3}
