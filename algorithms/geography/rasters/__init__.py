"""Rasters of people and covariates, read in blocks and cut by polygons with exact cell fractions."""
