"""Rasters by path."""

from collections.abc import Iterable, Sequence
from numbers import Real
from os import PathLike, fspath
from os.path import exists, samefile

from ..algorithms.geography.rasters.people import PopulationRasters, warn_of_densities
from ..algorithms.geography.rasters.raster import Raster, open_bands, open_raster
from ..algorithms.messages import InputError, Notes, tr
from .frames import require_type

Paths = str | PathLike[str] | Sequence[str | PathLike[str]]


def paths_of(given: Paths | None, argument: str) -> list[str]:
    """One path, several or none."""
    if given is None:
        return []
    paths = list(given) if isinstance(given, Sequence) and not isinstance(given, str) else [given]
    for path in paths:
        if not isinstance(path, str | PathLike):
            message = tr("“{name}” must be a file’s path or a list of paths, not {kind}.")
            raise InputError(message.format(name=argument, kind=type(path).__name__))
    return [fspath(path) for path in paths]


def rasters_of(
    given: Paths | None,
    argument: str,
    notes: Notes,
    *,
    no_data: float | None = None,
    all_bands: bool = False,
    required: bool = False,
) -> list[Raster]:
    """The first band of each file, or all its bands. With ``required`` there must be one."""
    if no_data is not None:
        require_type(Real, no_data=no_data)
    codes = [] if no_data is None else [float(no_data)]
    rasters = []
    for path in paths_of(given, argument):
        if all_bands:
            rasters += open_bands(path, no_data=codes, notes=notes)
        else:
            rasters.append(open_raster(path, notes, no_data=codes))
    if required and not rasters:
        raise InputError(tr("“{name}” is empty. Give the path of at least one raster.").format(name=argument))
    return rasters


def population_of(
    given: Paths | None, argument: str, notes: Notes, *, density: bool = False, no_data: float | None = None
) -> PopulationRasters | None:
    """The sum of these rasters, or None without any."""
    rasters = rasters_of(given, argument, notes, no_data=no_data)
    return _summed(rasters, density, notes) if rasters else None


def required_population(given: Paths, notes: Notes, *, density: bool, no_data: float | None) -> PopulationRasters:
    return _summed(rasters_of(given, "population_rasters", notes, no_data=no_data, required=True), density, notes)


def require_no_input(output: str | PathLike[str], rasters: Iterable[Raster]) -> None:
    if exists(output) and any(exists(raster.path) and samefile(output, raster.path) for raster in rasters):
        raise InputError(tr("“{path}” is one of the input rasters. Choose another file to write.").format(path=output))


def _summed(rasters: list[Raster], density: bool, notes: Notes) -> PopulationRasters:
    population = PopulationRasters.of(rasters, per_km2=density)
    warn_of_densities(population, notes)
    return population
