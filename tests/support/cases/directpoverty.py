from support.cases import direct


def inputs(folder):
    return {**direct.inputs(folder), "OUTCOME": "income", "REPLICATES": 10}
