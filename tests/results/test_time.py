"""Time is a dimension that is never summed."""

import pytest

import smallarea as sae
from smallarea.algorithms.messages import InputError
from support.fits import fit_over_time

FIT = fit_over_time()


def test_the_last_time_with_data_is_shown_unless_another_is_chosen():
    assert (FIT.select().tolist(), FIT.select(at_time="2010").tolist()) == ([8, 9, 10, 11], [0, 1, 2, 3])
    with pytest.raises(InputError, match="times: 2010, 2015, 2020, 2025"):
        sae.area_table(FIT, at_time=2012)


def test_projected_rows_are_marked_after_saving(tmp_path):
    sae.save_fit(fit_over_time(projected=(2015, 2025)), tmp_path / "a.saefit")
    last = sae.long_table(sae.load_fit(tmp_path / "a.saefit")).query("area_id == 'd'")
    assert last["time"].tolist() == [2010, 2015, 2020, 2025]
    assert last["projected"].tolist() == [0, 1, 0, 1]
    assert last["quality"].tolist() == ["publish", "publish", "publish", "caution"]
    assert [note.split()[0] for note in last["note"].dropna()] == ["between", "projected"]
