import io
import json
import zipfile
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy import sparse

from smallarea.algorithms.messages import InputError, Note
from smallarea.algorithms.results import fitfile
from smallarea.algorithms.results.drawcodes import DrawCodes
from smallarea.algorithms.results.fitfile import FORMAT_VERSION, load_fit, save_fit
from smallarea.algorithms.results.quality import QualityRules
from smallarea.algorithms.results.storeddraws import StoredDraws
from smallarea.algorithms.results.summaries import summarise_draws
from smallarea.algorithms.results.tables import long_table
from support.checkout import ROOT
from support.fits import fit_of_draws


def rich_fit():
    fit = fit_of_draws(np.arange(12).reshape(3, 4) / 16, ["007", "<b>ŉ"] * 2, sex=[None, None, "f", "f"])
    return replace(
        fit,
        rules=QualityRules(0.25, 0.5),
        parameters=pd.DataFrame({"parameter": ["sigma"], "estimate": [0.5], "role": ["area_sd"]}),
        diagnostics={"converged": True, "ess": [3000.0]},
        settings={"covariates": ["wealth"]},
        notes=(Note("careful", warning=True),),
        made_with="0.1.0",
    )


def assert_same(found, fit):
    pd.testing.assert_frame_equal(long_table(found), long_table(fit), check_dtype=False)
    pd.testing.assert_frame_equal(found.parameters, fit.parameters)
    np.testing.assert_equal(found.draws, fit.draws)
    plain = set(vars(fit)) - {"rows", "parameters", "stored_draws"}
    assert {name: vars(found)[name] for name in plain} == {name: vars(fit)[name] for name in plain}


@pytest.mark.parametrize("is_packed", [False, True])
def test_a_fit_comes_back_whole_and_in_the_same_bytes(is_packed, tmp_path):
    fit = packed_fit() if is_packed else rich_fit()
    save_fit(fit, tmp_path / "a.saefit")
    assert_same(load_fit(tmp_path / "a.saefit"), fit)
    save_fit(load_fit(tmp_path / "a.saefit"), tmp_path / "b.saefit")
    assert (tmp_path / "a.saefit").read_bytes() == (tmp_path / "b.saefit").read_bytes()


def packed_fit():
    """A fit with every part of packed draws: a row as a sum, plain draws, and codes of both scales."""
    coded = DrawCodes(
        np.array([[0, 0x8000, 0xFFFF], [0xFFFF, 0, 0x5555]], np.uint16),
        least=np.array([0.25, 0.001]),
        most=np.array([0.75, 1.0]),
        shift=np.array([1e-6, 0]),
        is_log=np.array([False, True]),
    )
    weights = sparse.csr_matrix([[0.5, 0, 0.5], [0, 0, 1], [1, 0, 0], [0, 1, 0]])
    draws, fit = StoredDraws(np.array([[0.1], [0.2], [0.3]]), coded, weights), rich_fit()
    rows = fit.rows.assign(**summarise_draws(draws.array, 0.95).round(9))
    return replace(fit, rows=rows, stored_draws=draws)


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_every_format_version_still_opens(version):
    found = load_fit(ROOT / "tests" / "fixtures" / f"format{version}.saefit")
    assert_same(found, packed_fit() if version >= 3 else rich_fit())


def test_packed_draws_mean_what_the_manual_says():
    first, second = np.array([0.25 + 1e-6, 0.25 + 1e-6 + 0.5 * 0x8000 / 0xFFFF, 0.75]), np.array([1, 0.001, 0.01])
    third = np.array([0.1, 0.2, 0.3])
    np.testing.assert_allclose(packed_fit().draws.T, [(first + third) / 2, third, first, second], 1e-10)


def altered(folder, member, change):
    save_fit(packed_fit() if member.startswith("draws/") else rich_fit(), folder / "good.saefit")
    with (
        zipfile.ZipFile(folder / "good.saefit") as good,
        zipfile.ZipFile(folder / "bad.saefit", "w", zipfile.ZIP_DEFLATED) as bad,
    ):
        for name in good.namelist():
            bad.writestr(name, change(good.read(name)) if name == member else good.read(name))
    return folder / "bad.saefit"


def npy(array):
    np.save(buffer := io.BytesIO(), array)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("member", "change", "named"),
    [
        ("fit.json", lambda text: json.dumps({**json.loads(text), "format_version": 99}), "newer SmallArea"),
        ("fit.json", lambda text: "[]", "not a SmallArea fit"),
        ("draws.npy", lambda data: npy(np.zeros((3, 5))), "damaged"),
        ("draws.npy", lambda data: npy(np.full((3, 4), None)), "damaged"),
        ("draws.npy", lambda data: data.replace(b"(3, 4), }" + b" " * 11, b"(900000000000, 4), }"), "damaged"),
        ("draws.npy", lambda data: bytes(80 * 2**20), "unpack to 80 MB"),
        ("draws/codes.npy", lambda data: npy(np.zeros((2, 4), np.uint16)), "damaged"),
        ("draws/codes.npy", lambda data: npy(np.zeros((2, 3))), "damaged"),
        ("draws/codes.npy", lambda data: npy(np.uint16(1)), "damaged"),
        ("draws/least.npy", lambda data: npy(np.array([0.25, -1])), "damaged"),
        ("draws/most.npy", lambda data: npy(np.array([0.1, 1])), "damaged"),
        ("draws/shift.npy", lambda data: npy(np.zeros(3)), "damaged"),
        ("draws/is_log.npy", lambda data: npy(np.array([0, 1])), "damaged"),
        ("draws/plain.npy", lambda data: npy(np.zeros(3)), "damaged"),
        ("draws/row.npy", lambda data: npy(np.array([0, 0, 1, 2, 2])), "damaged"),
        ("draws/row.npy", lambda data: npy(np.array([0, 1, 2, 3, 4])), "damaged"),
        ("draws/quantity.npy", lambda data: npy(np.array([0, 2, 2, 0, 3])), "damaged"),
        ("draws/quantity.npy", lambda data: npy(np.array([0, 2, 2, 0, -1])), "damaged"),
        ("draws/weight.npy", lambda data: npy(np.full(5, np.nan)), "damaged"),
    ],
)
def test_other_files_are_refused(tmp_path, member, change, named):
    with pytest.raises(InputError, match=named):
        load_fit(altered(tmp_path, member, change))


def test_a_small_file_can_not_stand_for_a_vast_array_of_sums(tmp_path):
    fit = fit_of_draws(np.zeros((2, 21)), list(map(str, range(21))))
    one_for_all = StoredDraws(np.zeros((2, 1)), weights=sparse.csr_matrix(np.ones((21, 1))))
    save_fit(replace(fit, stored_draws=one_for_all), tmp_path / "a.saefit")
    with pytest.raises(InputError, match="damaged"):
        load_fit(tmp_path / "a.saefit")


def test_keys_that_a_later_release_adds_are_passed_over(tmp_path):
    def with_more(text):
        return json.dumps(json.loads(text, object_hook=lambda keys: keys | {"later": 1}))

    found, fit = load_fit(altered(tmp_path, "fit.json", with_more)), rich_fit()
    assert_same(replace(found, settings=fit.settings, diagnostics=fit.diagnostics), fit)


def test_the_version_that_made_a_fit_outlasts_saving_by_another(tmp_path):
    def of_an_early_file(text):
        manifest = json.loads(text) | {"written_by": "SmallArea 0.0.7"}
        return json.dumps({key: value for key, value in manifest.items() if key != "made_with"})

    save_fit(load_fit(altered(tmp_path, "fit.json", of_an_early_file)), tmp_path / "again.saefit")
    assert load_fit(tmp_path / "again.saefit").made_with == "0.0.7"


def test_only_an_older_file_is_upgraded(tmp_path, monkeypatch):
    save_fit(rich_fit(), tmp_path / "old.saefit")
    monkeypatch.setattr(fitfile, "UPGRADES", (*fitfile.UPGRADES, lambda manifest: manifest | {"method": "renamed"}))
    monkeypatch.setattr(fitfile, "FORMAT_VERSION", FORMAT_VERSION + 1)
    save_fit(rich_fit(), tmp_path / "new.saefit")
    assert [load_fit(tmp_path / f"{age}.saefit").method for age in ("old", "new")] == ["renamed", "fayherriot"]


def test_a_file_cut_short_anywhere_is_refused(tmp_path):
    save_fit(rich_fit(), path := tmp_path / "a.saefit")
    whole = path.read_bytes()
    for length in range(0, len(whole), 211):
        path.write_bytes(whole[:length])
        with pytest.raises(InputError, match="damaged"):
            load_fit(path)


def test_a_failed_save_leaves_the_old_file_and_nothing_else(tmp_path):
    (path := tmp_path / "a.saefit").write_text("old")
    with pytest.raises(ValueError, match="pickle"):
        save_fit(replace(rich_fit(), draws=np.full((2, 4), None)), path)
    assert [(found.name, found.read_text()) for found in tmp_path.iterdir()] == [("a.saefit", "old")]
