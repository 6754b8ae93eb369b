"""Tools that turn data into a fit."""
