"""Whether a layer's coordinates can be in the CRS that it claims."""

import numpy as np

from ..messages import InputError, Notes, tr
from .earth import ground_distance, lonlat_of, require_on_earth, to_xyz
from .shapes import Crs

# A whole country is often mapped in one of its UTM zones, which takes it some way beyond that zone.
FAR_FROM_USE = 1_000_000.0
_MOST_PLACES = 200
_LONGEST_SMALL_UNIT = 10.0  # metres: longer than a foot or a metre, shorter than a kilometre


def check_crs(xy: np.ndarray, crs: Crs, layer: str, notes: Notes) -> None:
    """Refuse a CRS that must be wrong, and warn of one that is unlikely. ``xy`` are places that span the layer."""
    xy = xy[np.isfinite(xy).all(axis=1)]
    if not len(xy):
        return
    xy = xy[:: max(len(xy) // _MOST_PLACES, 1)]
    lonlat = lonlat_of(xy, crs)
    on_earth = ~np.isnan(lonlat[:, 0])
    if 2 * on_earth.sum() < len(xy):
        require_on_earth(xy, lonlat, layer)
    xy, lonlat = xy[on_earth], lonlat[on_earth]
    if _holds_degrees(xy, crs):
        message = tr(
            "The CRS of “{layer}” must be wrong. Its coordinates, such as ({x:.6g}, {y:.6g}), look like longitude and "
            "latitude, but in {crs} the whole layer would be under 500 m wide. "
            "Assign the CRS that the coordinates are really in, probably EPSG:4326. Do not reproject the layer."
        )
        raise InputError(message.format(layer=layer, x=xy[0, 0], y=xy[0, 1], crs=crs.name))
    if crs.area_of_use is not None and (metres := _distance_to(crs.area_of_use, lonlat)) > FAR_FROM_USE:
        text = tr(
            "The CRS of “{layer}” may be wrong. In {crs} the layer is near longitude {lon:.1f}, latitude {lat:.1f}, "
            "which is {km:.0f} km outside the region that this CRS is made for. If that is the wrong place, assign the "
            "CRS that the coordinates are really in."
        )
        lon, lat = lonlat[len(lonlat) // 2]
        notes.warn(text.format(layer=layer, crs=crs.name, lon=lon, lat=lat, km=round(metres / 1000, -2)))


def _holds_degrees(xy: np.ndarray, crs: Crs) -> bool:
    """Whether coordinates in metres or feet all lie within the range of longitude and latitude."""
    if crs.is_geographic or (np.abs(xy) > (360, 90)).any():
        return False
    ends = to_xyz(lonlat_of(xy[:1] + np.array([(0, 0), (1, 0)]), crs))
    return bool(ground_distance(ends[:1], ends[1:])[0] < _LONGEST_SMALL_UNIT)


def _distance_to(box: tuple[float, float, float, float], lonlat: np.ndarray) -> float:
    """Metres from the nearest of these places to a box of degrees, which may cross the 180th meridian."""
    west, south, east, north = box
    half_width = (east - west + 360 * (east < west)) / 2
    middle = west + half_width
    offset = (lonlat[:, 0] - middle + 180) % 360 - 180
    nearest = np.column_stack([middle + offset.clip(-half_width, half_width), lonlat[:, 1].clip(south, north)])
    return float(ground_distance(to_xyz(lonlat), to_xyz(nearest)).min())
