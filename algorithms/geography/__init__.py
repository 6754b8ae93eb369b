"""Coordinates, cluster placement and neighbours."""
