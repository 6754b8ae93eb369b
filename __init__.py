"""SmallArea: small area estimation, as a QGIS plugin and as a Python library.

The names in ``__all__`` are the library's public surface (docs/reference/python.md). They load when first used,
so importing this package loads neither QGIS nor anything heavy.
"""

import sys
from importlib import import_module
from typing import Any

__version__ = "0.2.0"

# When QGIS upgrades or reloads a plugin, it forgets only some of its modules. Old and new ones must not mix.
for _stale in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_stale]

_PUBLIC = {
    "algorithms.messages": ("InputError",),
    "algorithms.results.fit": ("Fit",),
    "algorithms.results.fitfile": ("load_fit", "save_fit"),
    "algorithms.results.tables": ("long_table",),
    "library.areanames": ("match_names",),
    "library.assessment": ("compare", "model_checks", "validate"),
    "library.bayesian": ("disaggregate_estimates", "disaggregate_survey", "fay_herriot", "pymc_model", "unit_level"),
    "library.boundaries": ("crosswalk", "overlaps"),
    "library.cells": ("cells",),
    "library.census": ("ebp", "m_quantile"),
    "library.classical": ("fay_herriot_eblup", "indirect"),
    "library.dhs": ("dhs_indicator", "dhs_list", "mics_indicator"),
    "library.example": ("example_data",),
    "library.geography": ("assign_clusters", "assign_survey", "neighbours"),
    "library.guided": ("check_survey", "estimate"),
    "library.notes": ("SmallAreaWarning",),
    "library.options": ("Design", "Model"),
    "library.planning": ("plan_survey",),
    "library.production": ("produce",),
    "library.publishing": ("publish",),
    "library.questions": ("change", "combine_bands", "contrast", "exceedance"),
    "library.rasters": ("cluster_covariates", "covariates", "population", "urban_threshold"),
    "library.results": ("aggregate", "area_table", "benchmark", "report"),
    "library.simulation": ("Simulation", "simulate_survey", "simulation_study"),
    "library.surfaces": ("geostatistical",),
    "library.survey": ("direct", "direct_poverty"),
    "library.tablefiles": ("read_codebook", "read_table"),
    "library.weights": ("calibrate",),
}
_MODULE_OF = {name: module for module, names in _PUBLIC.items() for name in names}
__all__ = sorted(_MODULE_OF)


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_MODULE_OF[name]}", __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


def classFactory(iface: object) -> object:
    """Build the plugin for QGIS."""
    from .plugin.entry import SmallAreaPlugin

    return SmallAreaPlugin(iface)
