from support.cases import simulatesurvey


def inputs(folder):
    return {**simulatesurvey.inputs(folder), "MODELS": [0, 3], "REPLICATES": 2}
