"""Frequentist estimators: area models, nested-error models, the census predictor and M-quantiles."""
