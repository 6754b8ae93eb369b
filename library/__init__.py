"""Adapters from pandas and geopandas frames to ``algorithms``. Users import their names from the package itself."""
