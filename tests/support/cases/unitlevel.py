from support.cluster_models import cluster_inputs, small_country


def inputs(folder):
    return cluster_inputs(*small_country(), URBAN="urban", URBAN_SHARE="town", FAMILY=1, DRAWS=200)
