import pandas as pd
import pytest

from smallarea.algorithms.assessment.registry import model_behind
from smallarea.algorithms.messages import InputError
from smallarea.algorithms.results.fitfile import load_fit
from support.fits import areas_of
from support.inputs import inputs_of
from support.snapshot import SAVED_FITS


@pytest.mark.parametrize(
    ("name", "says"),
    [
        ("geostatistical", "no cluster locations"),
        *(
            (name, "saved directly by a Bayesian estimator")
            for name in ("direct", "indirect", "ebp", "contrast", "benchmark")
        ),
    ],
)
def test_a_fit_whose_model_cannot_be_rebuilt_is_refused(name, says):
    fit = load_fit(SAVED_FITS / f"{name}.saefit")
    with pytest.raises(InputError, match=says):
        model_behind(fit, inputs_of(areas_of(id=list(fit.area_ids)), survey=pd.DataFrame()))
