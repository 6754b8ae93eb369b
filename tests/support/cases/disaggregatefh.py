from support.cluster_models import parent_estimates, published_inputs, small_country


def inputs(folder):
    areas, _ = small_country()
    return published_inputs(areas, parent_estimates(areas, se=0.05), COVARIATES="x", DRAWS=200)
