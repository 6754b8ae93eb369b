from support.cluster_models import cluster_inputs, small_country


def inputs(folder):
    design = {"CLUSTER": "cluster", "WEIGHT": "weight", "URBAN": "urban", "URBAN_SHARE": "town"}
    return cluster_inputs(*small_country(), **design, EFFECT=None, DRAWS=None)
