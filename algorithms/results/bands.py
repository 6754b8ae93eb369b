"""Age bands to one rate: a total fertility rate, or the chance of dying before an age."""

import re
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..links import Link
from ..messages import InputError, Notes, some_of, tr
from ..tables.areas import named_areas
from ..tables.remarks import coded
from .compacting import compacted
from .doubts import notes_carried
from .findings import DiagnosticsView
from .fit import COVARIANCES, Better, Fit, Indicator, Uncertainty
from .summaries import summarise_errors, summarise_like
from .tables import key_fields

MONTHLY = " per month"  # ends the label of a band whose rate is the chance of dying in one of its months
_LABEL = re.compile(rf"(\d{{1,3}})(?:\s*[-\u2013]\s*(\d{{1,3}}))?\s*(m{MONTHLY}|m?)")


@dataclass(frozen=True)
class Bands:
    """Labels such as "15-19" are years, and give fertility. Those such as "1-2m" are months, and give mortality."""

    labels: tuple[str, ...]
    widths: np.ndarray
    is_mortality: bool
    post_neonatal: bool  # as DHS has it: the infant rate less the neonatal one

    @classmethod
    def of(cls, labels: list[str], post_neonatal: bool = False) -> "Bands":
        found = [match for label in labels if (match := _LABEL.fullmatch(label))]
        found.sort(key=lambda match: int(match[1]))
        starts, ends = (np.array([int(match[group] or match[1]) for match in found]) for group in (1, 2))
        if len(found) < len(labels) or len({match[3] for match in found}) != 1 or (starts[1:] != ends[:-1] + 1).any():
            message = tr(
                "The bands {labels} must follow each other without gap or overlap, "
                "named like 15-19 (years, for fertility) or like 0m and 1-2m (months, for mortality)."
            )
            raise InputError(message.format(labels=some_of(labels, 12)))
        bands = cls(tuple(match[0] for match in found), ends + 1 - starts, bool(found[0][3]), post_neonatal)
        if post_neonatal and (bands.labels[0].removesuffix(MONTHLY) != "0m" or bands.widths.sum() != 12):
            message = tr("Post-neonatal mortality needs the bands of infant mortality, but the fit has {labels}.")
            raise InputError(message.format(labels=some_of(bands.labels, 12)))
        return bands

    @property
    def spells(self) -> np.ndarray:
        """How often a child must survive each band's rate."""
        return self.widths if self.labels[0].endswith(MONTHLY) else np.ones_like(self.widths)

    @property
    def indicator(self) -> Indicator:
        if not self.is_mortality:
            return Indicator("tfr", Link.LOG, is_mean=False)
        return Indicator("postneonatal" if self.post_neonatal else "mortality", Link.LOGIT, False, better=Better.LOWER)

    def label(self, of_bands: str | None) -> str | None:
        """The DHS catalogue's titles of rates end as below."""
        if of_bands and self.post_neonatal:
            return tr("Post-neonatal mortality")
        return of_bands and of_bands.removesuffix(", by age band")

    def combine(self, rates: np.ndarray) -> np.ndarray:
        """Along the last axis."""
        if not self.is_mortality:
            return rates @ self.widths
        return 1 - np.prod((1 - rates) ** self.spells, axis=-1) - self.post_neonatal * rates[..., 0]

    def slopes(self, rates: np.ndarray) -> np.ndarray:
        if not self.is_mortality:
            return np.broadcast_to(self.widths, rates.shape)
        survival = (1 - rates) ** self.spells
        slopes = np.column_stack([np.prod(np.delete(survival, band, 1), axis=1) for band in range(len(self.labels))])
        slopes *= self.spells * (1 - rates) ** (self.spells - 1)
        slopes[:, 0] -= self.post_neonatal
        return slopes


def combine_bands(fit: Fit, band_field: str = "band", indicator: str | None = None, post_neonatal: bool = False) -> Fit:
    """The chosen indicator becomes the first, such as "tfr". Any other keeps its name before that, as "births_tfr"."""
    if band_field not in fit.group_fields:
        message = tr("The fit has no groups by “{field}”. Estimate again with that field as a group.")
        raise InputError(message.format(field=band_field))
    notes, chosen = Notes(), fit.indicator(indicator)
    banded = fit.rows[fit.rows[band_field].notna()]
    bands = Bands.of(list(banded[band_field].unique()), post_neonatal)
    rate, present = bands.indicator, set(banded["indicator"])
    if chosen.name not in present:
        raise InputError(tr("“{name}” has no estimates by age band in this fit.").format(name=chosen.name))
    rates = {
        each.name: replace(
            rate, name=rate.name if each == chosen else f"{each.name}_{rate.name}", label=bands.label(each.label)
        )
        for each in (chosen, *fit.indicators)
        if each.name in present
    }
    names = {name: each.name for name, each in rates.items()}
    parts = [
        _combined(fit, banded[banded["indicator"] == name], band_field, bands, each, notes)
        for name, each in rates.items()
    ]
    step = {"tool": "combinebands", "indicator": chosen.name, "bands": list(bands.labels)}
    settings = fit.settings_after(step)
    settings["steps"] = [
        {**each, "adjusted": names.get(each["adjusted"], "")} if each.get("adjusted") else each
        for each in settings["steps"]
    ]
    found = replace(
        fit,
        indicators=tuple(rates.values()),
        rows=pd.concat([rows for rows, _ in parts], ignore_index=True),
        draws=None if fit.stored_draws is None else np.hstack([draws for _, draws in parts]),
        group_fields=tuple(field for field in fit.group_fields if field != band_field),
        findings={names[name]: found for name, found in fit.findings.items() if name in names},
        diagnostics=DiagnosticsView(
            {key: value for key, value in fit.diagnostics.items() if key not in COVARIANCES.values()}
        ),
        settings=settings,
        notes=(*notes_carried(fit, names), *notes),
    )
    return compacted(found)


def _combined(
    fit: Fit, own: pd.DataFrame, band_field: str, bands: Bands, rate: Indicator, notes: Notes
) -> tuple[pd.DataFrame, np.ndarray]:
    """Draw by draw. A direct fit has no draws, so its error is linearised, with the bands' covariances."""
    keys, members = _members(own[key_fields(fit)], band_field, bands)
    rates, direct, clusters = (
        np.where(members >= 0, fit.rows[name].to_numpy(float)[members], np.nan)
        for name in ("estimate", "direct", "n_clusters")
    )
    if bands.is_mortality:
        if (rates > 1).any():
            notes.warn(tr("Some bands have more deaths than exposure, as small samples can. They count as 100%."))
        rates, direct = np.minimum(rates, 1), np.minimum(direct, 1)

    combined, estimate = replace(fit, indicators=(rate,)), bands.combine(rates)
    keys = keys.assign(indicator=rate.name)
    if fit.stored_draws is None:
        draws, slopes = np.empty(0), bands.slopes(rates)
        variance = np.einsum("ra,rab,rb->r", slopes, _covariances(fit, members, bands, notes), slopes)
        se = np.where(np.isnan(estimate), np.nan, np.sqrt(np.maximum(variance, 0)))
        summary = summarise_errors(combined, estimate, se, keys["indicator"])
    else:
        draws = np.where(np.isnan(estimate), np.nan, bands.combine(fit.stored_draws.of(members)))
        summary = summarise_like(combined, estimate, draws, keys["indicator"])

    rows = pd.concat([keys, summary], axis=1).assign(
        direct=bands.combine(direct),
        direct_se=summary["se"] if fit.is_direct else np.nan,
        n_clusters=np.fmax.reduce(clusters, axis=1),
        note=np.where(np.isnan(estimate), coded("band_lacking"), ""),
    )
    if fit.time_field and fit.is_direct and (eventless := estimate == 0).any():
        rows["note"] = rows["note"].mask(eventless, coded("no_events"))
        text = tr(
            "{count} rows have no events, so their rate is 0 and its error is not measured: {areas}. Keep them for a "
            "Bayesian model, which uses them as data. Leaving them out would overstate the rates."
        )
        notes.warn(text.format(count=eventless.sum(), areas=named_areas(rows["area_id"][eventless], fit.area_names)))
    if "df" in fit.rows:
        rows["df"] = np.fmax.reduce(np.where(members >= 0, fit.rows["df"].to_numpy(float)[members], np.nan), axis=1)
    if np.isnan(estimate).any():
        text = tr("These areas lack an estimate for some band, so their rate is unknown: {areas}.")
        notes.warn(text.format(areas=named_areas(rows["area_id"][np.isnan(estimate)], fit.area_names)))
    return rows, draws


def _members(keys: pd.DataFrame, band_field: str, bands: Bands) -> tuple[pd.DataFrame, np.ndarray]:
    """The keys of the combined rows, and the fit's row for each of their bands; -1 where it has none."""
    others = keys.drop(columns=band_field)
    whole = others.fillna("").groupby(list(others), sort=False).ngroup().to_numpy()
    members = np.full((whole.max() + 1, len(bands.labels)), -1)
    members[whole, [bands.labels.index(label) for label in keys[band_field]]] = keys.index
    return others.iloc[np.unique(whole, return_index=True)[1]].reset_index(drop=True), members


def _covariances(fit: Fit, members: np.ndarray, bands: Bands, notes: Notes) -> np.ndarray:
    """Rows x bands x bands. Those of a direct fit are saved by row number, which any later step outdates."""
    saved = {} if fit.steps() else fit.diagnostics.get(COVARIANCES["band"], {})
    if all(str(row) in saved for row in members.ravel()):
        return np.array(
            [[[saved[str(row)][label] for label in bands.labels] for row in rows] for rows in members], float
        )
    if len(bands.labels) > 1 and fit.uncertainty is not Uncertainty.NONE:
        notes.warn(
            tr("The bands' errors are taken as independent. They share clusters, so this error may be too small.")
        )
    return fit.rows["se"].to_numpy(float)[members][:, :, None] ** 2 * np.eye(len(bands.labels))
