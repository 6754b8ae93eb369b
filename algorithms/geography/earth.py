"""True metres and square kilometres on the WGS 84 ellipsoid.

Places are measured in earth-centred x, y, z, where no latitude is stretched and the 180th meridian is no seam.
"""

import numpy as np

from ..messages import InputError, some_of, tr
from .shapes import Crs

EQUATORIAL_RADIUS = 6378137.0
MEAN_RADIUS = 6371008.8
_FLATTENING = 1 / 298.257223563
_SQUASH = (1 - _FLATTENING) ** 2
_ECCENTRICITY = (1 - _SQUASH) ** 0.5


def lonlat_of(xy: np.ndarray, crs: Crs) -> np.ndarray:
    """Longitude and latitude; NaN where the coordinates are no place on earth."""
    lonlat = np.full((len(xy), 2), np.nan)
    finite = np.isfinite(xy).all(axis=1)
    if finite.any():
        lonlat[finite] = crs.to_lonlat(xy[finite])
    lonlat[~((np.abs(lonlat[:, 0]) <= 360) & (np.abs(lonlat[:, 1]) <= 90 + 1e-9))] = np.nan
    return lonlat


def require_on_earth(xy: np.ndarray, lonlat: np.ndarray, layer: str) -> None:
    """Refuse coordinates that ``lonlat_of`` could not place."""
    lost = np.isnan(lonlat[:, 0])
    if lost.any():
        message = tr(
            "“{layer}” has coordinates that are not valid in its CRS: {places}. Assign the CRS that the coordinates "
            "are really in, and check that x and y are not swapped."
        )
        places = some_of((f"({x:.8g}, {y:.8g})" for x, y in xy[lost][:3]))
        raise InputError(message.format(layer=layer, places=places))


def to_xyz(lonlat: np.ndarray) -> np.ndarray:
    lon, lat = np.radians(lonlat[..., 0]), np.radians(lonlat[..., 1])
    sine = np.sin(lat)
    radius = EQUATORIAL_RADIUS / np.sqrt(1 - (1 - _SQUASH) * sine**2)
    from_axis = radius * np.cos(lat)
    return np.stack([from_axis * np.cos(lon), from_axis * np.sin(lon), radius * _SQUASH * sine], axis=-1)


def ground_distance(start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """Metres along the ground between rows of x, y, z. Within 0.001% up to 1,000 km, and 0.1% up to 10,000 km."""
    up = start / [1, 1, _SQUASH]
    up /= np.linalg.norm(up, axis=1, keepdims=True)
    step = end - start
    rise = np.einsum("ij,ij->i", step, up)
    chord = np.linalg.norm(step, axis=1)
    # A point on a straight piece of boundary lies a little underground, which is no distance on the map.
    level = np.linalg.norm(step - rise[:, None] * up, axis=1)
    return np.where(chord < 1000, level, 2 * MEAN_RADIUS * np.arcsin(np.minimum(chord / (2 * MEAN_RADIUS), 1)))


def moved(lonlat: np.ndarray, east_north: np.ndarray) -> np.ndarray:
    """Longitude and latitude after steps of up to some tens of kilometres, given in metres. The arrays broadcast."""
    lon, lat = np.radians(lonlat[..., 0]), np.radians(lonlat[..., 1])
    east = np.stack([-np.sin(lon), np.cos(lon), np.zeros_like(lon)], axis=-1)
    north = np.stack([-np.sin(lat) * np.cos(lon), -np.sin(lat) * np.sin(lon), np.cos(lat)], axis=-1)
    x, y, z = np.moveaxis(to_xyz(lonlat) + east_north[..., :1] * east + east_north[..., 1:] * north, -1, 0)
    return np.degrees(np.stack([np.arctan2(y, x), np.arctan2(z, _SQUASH * np.hypot(x, y))], axis=-1))


def km2_from_equator(latitude: np.ndarray) -> np.ndarray:
    """The area on the WGS 84 ellipsoid between the equator and a latitude, for one degree of longitude."""
    sine = _ECCENTRICITY * np.sin(np.radians(np.clip(latitude, -90, 90)))
    scale = np.radians(1) * (EQUATORIAL_RADIUS / 1000) ** 2 * (1 - _ECCENTRICITY**2) / (2 * _ECCENTRICITY)
    return scale * (sine / (1 - sine**2) + np.arctanh(sine))
