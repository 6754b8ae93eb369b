"""Tools that work on a saved fit."""
