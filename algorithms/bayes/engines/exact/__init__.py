"""Models whose data are Gaussian need no chains: their few hyperparameters are integrated over."""
