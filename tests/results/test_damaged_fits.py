"""A file whose parts disagree is refused as damaged. It never gives a traceback in a later step."""

import copy
import io
import json
import zipfile

import numpy as np
import pandas as pd
import pytest

import smallarea as sae
from smallarea.algorithms.publication import sections
from support.checkout import ROOT

pytestmark = pytest.mark.filterwarnings("ignore::smallarea.SmallAreaWarning")
FIXTURES = ROOT / "tests" / "fixtures"


def members_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def saved(members, path):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def test_a_fit_without_a_draw_is_damaged():
    with pytest.raises(sae.InputError, match="damaged"):
        sae.load_fit(FIXTURES / "faults" / "files" / "zerodraws.saefit")


@pytest.mark.parametrize(
    "spoil", [lambda draws: draws[:1], lambda draws: draws[0], lambda draws: draws[:, 1:], lambda draws: draws * np.nan]
)
def test_so_is_one_whose_draws_are_of_no_use(spoil, tmp_path):
    members, file = members_of(FIXTURES / "fayherriot.saefit"), io.BytesIO()
    np.save(file, spoil(np.load(io.BytesIO(members["draws.npy"]))))
    with pytest.raises(sae.InputError, match="damaged"):
        sae.load_fit(saved(members | {"draws.npy": file.getvalue()}, tmp_path / "a.saefit"))


def paths_in(value, path=()):
    entries = value.items() if isinstance(value, dict) else enumerate(value[:3]) if isinstance(value, list) else ()
    for key, item in entries:
        yield (*path, key)
        yield from paths_in(item, (*path, key))


def spoilt(manifest, path, value):
    manifest = holder = copy.deepcopy(manifest)
    for key in path[:-1]:
        holder = holder[key]
    if value is ...:
        del holder[path[-1]]
    else:
        holder[path[-1]] = value
    return manifest


@pytest.mark.parametrize("name", ["estimate", "contrast", "disaggregatefh"])
def test_any_entry_may_be_lost_or_of_the_wrong_type(name, tmp_path, monkeypatch):
    monkeypatch.setattr(sections, "find_spec", lambda _: None)  # no plots, for speed
    sae.save_fit(sae.load_fit(FIXTURES / f"{name}.saefit"), tmp_path / "whole.saefit")
    members = members_of(tmp_path / "whole.saefit")
    manifest, rng, refused = json.loads(members["fit.json"]), np.random.default_rng(1), 0
    cases = [(path, value) for path in paths_in(manifest) for value in (..., None, "x", -1, [])]
    for place in rng.permutation(len(cases))[:40]:
        damaged = members | {"fit.json": json.dumps(spoilt(manifest, *cases[place]))}
        try:
            fit = sae.load_fit(saved(damaged, tmp_path / "a.saefit"))
            sae.report(fit, tmp_path / "a.html")
            sae.aggregate(fit, pd.DataFrame({"id": fit.area_ids, "n": 1}), area_id="id", population="n")
        except sae.InputError:
            refused += 1
    assert 0 < refused < 40
