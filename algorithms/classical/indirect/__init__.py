"""Estimators of a mean that lean on a regression: synthetic, survey regression, composite and EBLUP."""
