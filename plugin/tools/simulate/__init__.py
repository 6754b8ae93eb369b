"""Tools that make up data."""
