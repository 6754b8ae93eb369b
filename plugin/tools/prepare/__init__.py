"""Tools that get data ready for estimation."""
