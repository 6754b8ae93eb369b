"""The census empirical best predictor. Start with ``estimator.census_ebp``."""
