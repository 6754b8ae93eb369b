from support.cases import estimate


def inputs(folder):
    # One indicator is estimated without starting other processes.
    guided = estimate.inputs(folder)
    return {**guided, "OUTCOME": [guided["OUTCOME"]]}
