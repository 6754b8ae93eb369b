"""What a result layer remembers of the fit that made it. It is saved with the project."""

import json
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsMapLayer, QgsVectorLayer

from ...algorithms.assessment.exploring import Exploration, areas_for, subject_in
from ...algorithms.codec import from_json, to_json
from ...algorithms.messages import InputError, Notes, tr
from ...algorithms.results.breaks import classes_of
from ...algorithms.results.classes import Classes
from ...algorithms.results.fit import Fit, Indicator
from ...algorithms.results.fitfile import load_fit
from ...algorithms.results.quality import QualityRules
from ...algorithms.results.view import ShownAs
from ...algorithms.tables.table import Table
from .display import results_first, set_map_tip
from .loading import Style
from .styles import known_values

_PREFIX = "smallarea/"


@dataclass(frozen=True)
class Origin:
    fit_path: str = ""
    id_field: str = ""
    is_share: bool = False
    cv_caution: float = QualityRules.cv_caution
    cv_suppress: float = QualityRules.cv_suppress
    name_field: str = ""
    classes: str = ""  # of its estimates, as JSON
    in_points: bool = False
    unit: str = ""
    width_caution: float = QualityRules.width_caution
    width_suppress: float = QualityRules.width_suppress

    @classmethod
    def of(cls, layer: QgsVectorLayer) -> "Origin":
        """A file without a style remembers nothing, but only shares have a ``cv_share``."""
        stored = {name: layer.customProperty(_PREFIX + name, default) for name, default in vars(cls()).items()}
        has_share_cv = layer.fields().lookupField("cv_share") >= 0 and len(known_values(layer, "cv_share")) > 0
        return cls(
            str(stored["fit_path"] or ""),
            str(stored["id_field"] or ""),
            str(stored["is_share"]).lower() == "true" or has_share_cv,
            float(stored["cv_caution"]),
            float(stored["cv_suppress"]),
            str(stored["name_field"] or ""),
            str(stored["classes"] or ""),
            str(stored["in_points"]).lower() == "true",
            str(stored["unit"] or ""),
            float(stored["width_caution"]),
            float(stored["width_suppress"]),
        )

    @classmethod
    def of_fit(cls, fit: Fit, indicator: Indicator, id_field: str, name_field: str = "", path: str = "") -> "Origin":
        classes = json.dumps(to_json(classes_of(fit, indicator.name)))
        rules = fit.rules.cv_caution, fit.rules.cv_suppress
        widths = fit.rules.width_caution, fit.rules.width_suppress
        return cls(
            path,
            id_field,
            indicator.is_share,
            *rules,
            name_field,
            classes,
            indicator.in_points,
            indicator.unit or "",
            *widths,
        )

    def classes_for(self, layer: QgsVectorLayer) -> Classes:
        if self.classes:
            return from_json(Classes, json.loads(self.classes))
        return Classes.of(known_values(layer, "estimate"), share=self.is_share)

    def before(self, style: Style) -> Style:
        """A style that first stamps the layer with this origin, and sets how its rows are presented."""

        def dress(layer: QgsMapLayer) -> None:
            for name, value in vars(self).items():
                layer.setCustomProperty(_PREFIX + name, value)
            results_first(layer, [self.id_field, self.name_field])
            set_map_tip(layer, self.name_field or self.id_field, ShownAs(self.is_share, self.in_points, self.unit))
            style(layer)

        return dress


def is_result(layer: QgsMapLayer | None) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.fields().lookupField("estimate") >= 0


def explore(table: Table, origin: Origin, notes: Notes, fit: Fit | None = None) -> Exploration:
    """A result layer's rows with the draws of its own fit or, failing that, with its fields alone."""
    if fit is not None or origin.fit_path:
        try:
            fit = fit or load_fit(origin.fit_path)
            areas = areas_for(fit, table, origin.id_field)
            if subject := subject_in(fit, areas):
                return Exploration.of(fit, areas, subject, notes)
            text = tr("The fit {name} no longer agrees with the layer, so only the layer's fields are used.")
        except (InputError, OSError):
            text = tr("The fit {name} is gone or has changed, so only the layer's fields are used.")
        notes.warn(text.format(name=Path(origin.fit_path).name))
    return Exploration.of_table(table, origin.id_field, notes, is_share=origin.is_share)
