"""Time is a dimension that is never summed."""

import numpy as np
import pandas as pd
import pytest

import smallarea as sae
from smallarea.algorithms.estimation.people import PopulationFields
from smallarea.algorithms.messages import InputError
from smallarea.library.inputs import inputs_of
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


def test_people_by_time_are_interpolated_and_never_summed():
    cells = pd.DataFrame({"id": list("abab"), "year": [2010, 2010, 2020, 2020], "population": [100, 500, 300, 400]})
    data = inputs_of(pd.DataFrame({"id": list("ab")}), "id", cells=cells)
    people = PopulationFields().over_time(data, data.areas, [2005, 2015, 2020, 2030], "year")[1]
    np.testing.assert_allclose(people[..., 0], [[100, 500], [200, 450], [300, 400], [300, 400]])
    data = inputs_of(pd.DataFrame({"id": list("ab")}), "id", cells=cells.assign(sex="f"))
    PopulationFields(groups=("sex",)).cells(data, data.areas)
    assert any("“year”" in note.text and "were summed" in note.text and note.warning for note in data.notes)


@pytest.mark.filterwarnings("ignore")
def test_ranks_gaps_and_comparisons_take_one_time():
    at = {time: FIT.draws[:, FIT.select(at_time=time)] for time in FIT.times}
    np.testing.assert_allclose(sae.exceedance(FIT, threshold=0.3, at_time=2015)["p_exceed"], (at[2015] > 0.3).mean(0))
    ratio = sae.contrast(FIT, at_time=2025, other_time=2010, measure="ratio").rows
    np.testing.assert_allclose(ratio["estimate"], (at[2025] / at[2010]).mean(0))
    assert ratio["note"].str.contains("projected").all()
    shorter = fit_over_time(times=(2010, 2015), projected=())
    np.testing.assert_allclose(sae.compare([FIT, shorter]).by_area["est_1"], at[2015].mean(0))
    np.testing.assert_allclose(sae.contrast(shorter, other_fit=FIT).rows["second_est"], at[2015].mean(0))
