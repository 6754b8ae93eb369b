from support.cases import aggregate


def inputs(folder):
    return aggregate.inputs(folder)
