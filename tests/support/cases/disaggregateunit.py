from support.cluster_models import cluster_inputs, small_country


def inputs(folder):
    return cluster_inputs(*small_country(), SURVEY_AREA="region", PARENT="region", POPULATION="people", DRAWS=200)
