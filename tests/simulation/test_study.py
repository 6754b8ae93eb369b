from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.stats import skew

from smallarea.algorithms.bayes.engines.sampling import Sampling
from smallarea.algorithms.bayes.estimators.areamodel import AreaModel
from smallarea.algorithms.geography.graph import Graph
from smallarea.algorithms.links import Link
from smallarea.algorithms.messages import InputError, Notes
from smallarea.algorithms.parallel import open_workers, stream
from smallarea.algorithms.population.cells import Cells
from smallarea.algorithms.simulation import study as studies
from smallarea.algorithms.simulation.contenders import Contender
from smallarea.algorithms.simulation.fieldwork import Fieldwork
from smallarea.algorithms.simulation.findings import StudyFindings
from smallarea.algorithms.simulation.population import Irregularity, Noise, spatial_draws
from smallarea.algorithms.simulation.recipe import Recipe, invent_world
from smallarea.algorithms.simulation.scores import Trial
from smallarea.algorithms.work import SILENT, Cancelled, Progress
from support.fits import areas_of

COUNT = 24
CHEAP = (Contender.DIRECT, Contender.FLAT)


def small_study(**recipe):
    areas = areas_of(id=range(COUNT), region=np.arange(COUNT) // 3)
    people = np.linspace(2000, 9000, COUNT)[:, None] * np.column_stack([np.linspace(0.2, 0.8, COUNT), [0.5] * COUNT])
    graph = Graph.of_pairs(COUNT, np.column_stack([range(COUNT - 1), range(1, COUNT)]))
    made = invent_world(
        Cells(areas, people, True, {"sex": ["f", "m"]}), "region", graph, Recipe(**recipe), stream(1), Notes()
    )
    model = AreaModel(made.covariates, spatial=True, sampling=Sampling(400, rough=True))
    return studies.Study(made.world, Fieldwork(120), model)


def run(study, contenders, count, folder=None, progress=SILENT, **where):
    with open_workers(**where) as workers:
        return studies.run_study(study, contenders, count, workers, Notes(), folder, progress)


def numbers(replicates):
    return np.array([[each.answers[code].values for code in sorted(each.answers)] for each in replicates])


def test_spatial_draws_have_the_scaled_covariance():
    graph = Graph.of_pairs(7, [[0, 1], [1, 2], [2, 3], [1, 3], [4, 5]])
    expected = np.eye(7)
    laplacian = np.diag(graph.degrees()) - graph.adjacency().toarray()
    for part in (slice(0, 4), slice(4, 6)):
        inverse = np.linalg.pinv(laplacian[part, part])
        expected[part, part] = inverse / np.exp(np.log(np.diag(inverse)).mean())
    np.testing.assert_allclose(np.cov(spatial_draws(graph, 100_000, stream(1))), expected, atol=0.04)


@pytest.mark.parametrize(("link", "mean"), [(Link.LOGIT, 0.15), (Link.LOG, 2.0)])
@pytest.mark.long
def test_surveys_are_unbiased_for_the_truth_and_the_truth_for_the_recipe(link, mean):
    study = small_study(link=link, mean=mean, urban_gap=-1, group_gap=1.5)
    people, population = study.world.people.total, study.population(0)
    nation = [study.population(number).truth() @ people / people.sum() for number in range(200)]
    assert np.mean(nation) == pytest.approx(mean, rel=0.01)

    surveys = pd.concat([study.survey(population, number) for number in range(150)])
    totals = surveys[["value", "trials"]].mul(surveys["weight"], axis=0).groupby(surveys["area_id"].astype(int)).sum()
    np.testing.assert_allclose(totals["value"] / totals["trials"], population.truth(), rtol=0.08)
    assert totals["value"].sum() / totals["trials"].sum() == pytest.approx(nation[0], rel=0.01)
    assert surveys["weight"].sum() / 150 == pytest.approx(people.sum(), rel=1e-3)


def effects(noise, **irregularity):
    """Populations x units, less each population's level; and the units' frame."""
    study = small_study(noise=noise, irregularity=Irregularity(**irregularity))
    found = np.array([study.population(number).effect for number in range(60)])
    return found - found.mean(axis=1, keepdims=True), study.world.frame


def test_irregular_noise_has_the_shape_that_was_asked_for():
    found, _ = effects(Noise(0, 0, 0.3), skewness=1.5)
    assert (found.std(), skew(found.ravel())) == pytest.approx((0.3, 1.5), rel=0.06)

    found, frame = effects(Noise(0, 0, 0.3), cluster_spread=0.6)
    spread = pd.DataFrame(found.T).groupby(frame.area).std().to_numpy()
    assert np.log(spread).std() == pytest.approx(0.6, abs=0.06)

    found, frame = effects(Noise(0, 0, 0), urban_gap_sd=0.4)
    gaps = pd.DataFrame(found.T).groupby([frame.area, frame.urban]).mean().groupby(level=0).diff().to_numpy()
    assert np.nanstd(gaps) == pytest.approx(0.4, rel=0.06)

    found, frame = effects(Noise(0, 0.3, 0), size_power=1)
    variance = pd.Series(found.var(axis=0)).groupby(frame.area).mean()
    assert np.polyfit(np.log(np.bincount(frame.area, frame.size)), np.log(variance), 1)[0] == pytest.approx(-1, abs=0.2)


@pytest.mark.parametrize("link", [Link.LOGIT, Link.LOG])
def test_the_most_irregular_population_keeps_the_national_mean(link):
    plain = small_study(link=link, noise=Noise(2, 2, 2))
    rough = small_study(link=link, noise=Noise(2, 2, 2), irregularity=Irregularity(2, 1, 1, 2))
    assert rough.population(0).national_mean() == pytest.approx(plain.population(0).national_mean())
    assert np.isfinite(rough.survey(rough.population(0), 0)["value"]).all()
    assert rough.fingerprint() != plain.fingerprint()


def test_scores_worked_by_hand():
    truth = np.array([[1.0, 3, 2, 6, 5]] * 2)
    estimate = np.array([[2.0, 3, 3, 2, np.nan], [1, 3, 2, 6, np.nan]])
    trial = Trial(truth, estimate, estimate - 1, estimate + 1, 0.9)
    scores = trial.overall(np.array([0, 0, 1, 1, 1]))
    first = {"within_r2": 1 - 18 / 10, "within_r": 0, "bias": -0.5, "cover": 0.75, "int_score": 2 + 20 * 3 / 4}
    second = {"within_r2": 1, "within_r": 1, "bias": 0, "cover": 1, "int_score": 2}
    assert {name: scores[name] for name in first} == pytest.approx(
        {name: (first[name] + second[name]) / 2 for name in first}
    )
    assert [scores[name] for name in ("rmse", "rmse_mc", "bias_mc", "no_value")] == pytest.approx([1.5, 0.75, 0.25, 1])
    assert scores["rel_error"] == pytest.approx((1 + 1 / 2 + 2 / 3) / 8)
    np.testing.assert_allclose(trial.by_area()["bias"], [0.5, 0, 0.5, -2, np.nan])


@pytest.mark.long
def test_every_estimator_finds_the_pattern_that_covariates_explain():
    study = small_study(seen=0.7, hidden=0)
    scores = StudyFindings(run(study, list(Contender), 1), list(Contender), 0.95).scores(np.arange(COUNT) // 3, Notes())
    scores = scores.set_index("model")
    assert scores["refused"].sum() == 0
    assert scores["within_r2"]["flat"] < 0
    assert (scores["within_r2"].drop("flat") > 0.4).all()


def test_threads_and_dask_give_the_same_numbers(dask_cluster):
    study, contenders = small_study(), (Contender.DIRECT, Contender.DISAGGREGATE_FH)
    alone = numbers(run(study, contenders, 2, threads=1))
    np.testing.assert_array_equal(numbers(run(study, contenders, 2, threads=2)), alone)
    np.testing.assert_array_equal(numbers(run(study, contenders, 2, scheduler=dask_cluster.address)), alone)
    assert not np.allclose(alone[0], alone[1])


def test_an_interrupted_study_resumes_and_does_nothing_twice(tmp_path, monkeypatch):
    def cancel_halfway(done):
        if done >= 0.5:
            raise Cancelled

    study = small_study()
    whole = numbers(run(study, CHEAP, 6))
    with pytest.raises(Cancelled):
        run(study, CHEAP[:1], 6, tmp_path, Progress(cancel_halfway))
    assert len(list(tmp_path.iterdir())) == 3
    (tmp_path / "replicate-00002.npz").write_bytes(b"PK half a file")

    tasks, original = [], studies.run_replicate
    monkeypatch.setattr(studies, "run_replicate", lambda *given: tasks.append(given[1]) or original(*given))
    np.testing.assert_array_equal(numbers(run(study, CHEAP, 6, tmp_path, threads=1)), whole)
    assert [len(contenders) for _, contenders in tasks] == [1, 2, 1, 2, 2, 2]
    np.testing.assert_array_equal(numbers(run(small_study(), CHEAP, 4, tmp_path)), whole[:4])
    assert len(tasks) == 6


def test_replicates_of_other_settings_are_never_mixed_in(tmp_path):
    study = small_study()
    run(study, CHEAP, 1, tmp_path)
    changes = [
        {"seed": 5},
        {"redraw": False},
        {"fieldwork": Fieldwork(121)},
        {"model": replace(study.model, level=0.9)},
    ]
    for other in [small_study(hidden=0.2), small_study(link=Link.LOG), *(replace(study, **each) for each in changes)]:
        with pytest.raises(InputError, match="other areas, settings or seed"):
            run(other, CHEAP, 2, tmp_path)
    assert len(list(tmp_path.iterdir())) == 1


def test_a_model_that_refuses_a_survey_is_counted_not_scored():
    study, contenders, notes = small_study(mean=1e-9), (Contender.DIRECT, Contender.UNIT), Notes()
    scores = StudyFindings(run(study, contenders, 2), contenders, 0.95).scores(np.arange(COUNT) // 3, notes)
    assert scores[["replicates", "refused"]].to_numpy().tolist() == [[2, 0], [0, 2]]
    assert np.isnan(scores["rmse"][1])
    assert "0 everywhere" in notes[0].text
