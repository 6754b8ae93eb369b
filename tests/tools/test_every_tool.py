"""What must hold for each tool, tried on its case in ``support.cases``."""

from functools import cache

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt

from smallarea.algorithms import messages
from smallarea.algorithms.geography.shapes import pyproj_crs
from smallarea.algorithms.simulation import example
from support import snapshot
from support.cases import TOOLS, inputs_for
from support.outcomes import differences, outcome_of
from support.processing import Log, algorithm, run, run_in_background
from support.variations import FOR_EVERY_TOOL, PLAIN, VARIATIONS, outputs_in, variations_of


@pytest.fixture(scope="module", autouse=True)
def shortcuts(short_chains):
    """Runs are compared with each other, so a seed's country is drawn only once."""
    with pytest.MonkeyPatch.context() as patch:
        country = cache(example.make_example)
        patch.setattr(example, "make_example", lambda seed, progress: country(seed))
        yield


@pytest.fixture(scope="module", params=TOOLS)
def tool(request):
    return request.param


@pytest.fixture(scope="module")
def inputs(tool, tmp_path_factory):
    few_draws = {"DRAWS": 200} if algorithm(tool).parameterDefinition("DRAWS") else {}
    return {**few_draws, **inputs_for(tool, tmp_path_factory.mktemp(tool))}


@pytest.fixture(scope="module")
def plain(tool, inputs, tmp_path_factory):
    done = PLAIN.run(tool, inputs, tmp_path_factory.mktemp(tool) / "plain")
    QgsProject.instance().removeAllMapLayers()
    assert done.ok, done.feedback.errors
    return done


def test_output_fields_keep_their_promises(tool, inputs, plain):
    found, layers = algorithm(tool), [value for value in inputs.values() if isinstance(value, QgsVectorLayer)]
    names = [output.name() for output in found.outputDefinitions() if output.type() == "outputVector"]
    written = [name for name in names if plain.results.get(name)]
    lines = [line for name in written for line in snapshot.field_lines(tool, name, plain.layer(name), layers)]
    assert snapshot.broken(lines, lambda line: line.startswith(f"sae:{tool} field ")) == []


def fit_of(done):
    return done.results.get("FIT") or done.results.get("OUTPUT_FIT")


def test_a_fit_of_its_kind_is_kept_as_a_promise(tool, plain):
    """Most keys of a fit are the names of dataclass fields, so renaming one would change the format."""
    if fit_of(plain):
        assert snapshot.lost_keys(tool, fit_of(plain)) == set()
    found = algorithm(tool)  # owns its definitions
    kinds = [each.defaultFileExtension() for each in found.destinationParameterDefinitions()]
    assert (snapshot.SAVED_FITS / f"{tool}.saefit").exists() == ("saefit" in kinds)


def test_only_a_fits_prose_depends_on_the_language(tool, inputs, plain, tmp_path, monkeypatch):
    if fit_of(plain):
        monkeypatch.setattr(messages, "_translate", lambda text: f"§{text}")
        translated = fit_of(PLAIN.run(tool, inputs, tmp_path / "translated"))
        QgsProject.instance().removeAllMapLayers()
        assert snapshot.contents_of(translated) == snapshot.contents_of(fit_of(plain))


def test_gives_the_same_however_it_is_run(tool, inputs, plain, tmp_path):
    assert_same_in(variations_of(tool), tool, inputs, plain, tmp_path)


@pytest.mark.long
def test_gives_the_same_in_the_further_ways(tool, inputs, plain, tmp_path):
    further = {name: VARIATIONS[name] for name in FOR_EVERY_TOOL if name not in variations_of(tool)}
    if not further:
        pytest.skip("the quick test runs it in every way")
    assert_same_in(further, tool, inputs, plain, tmp_path)


def assert_same_in(variations, tool, inputs, plain, tmp_path):
    expected, faults = outcome_of(tool, plain), []
    assert expected
    for place, (name, variation) in enumerate(variations.items()):
        done = variation.run(tool, inputs, tmp_path / str(place))
        if done.ok:
            found = outcome_of(tool, done)
            asked = expected if variation.every_output else outputs_in(tmp_path, tool)
            faults += [f"{name}: {output} is missing" for output in asked if output not in found]
            faults += [f"{name}: {difference}" for difference in differences(expected, found, variation.to)][:3]
        else:
            faults.append(f"{name}: {done.feedback.errors}")
        QgsProject.instance().removeAllMapLayers()
    assert not faults, "\n".join(faults)


def kinds_met_by(tool, folder):
    """The kinds of input and output in a tool's case. A layer counts by its shapes, and by its name, for its reader."""
    folder.mkdir()
    found, kinds = algorithm(tool), set()
    values = {**outputs_in(folder, tool, optional=True), **inputs_for(tool, folder)}
    for name, value in values.items():
        definition = found.parameterDefinition(name)
        if value is not None:
            several = getattr(definition, "allowMultiple", bool)()
            kinds.add((definition.type(), getattr(definition, "layerType", str)(), several))
        if isinstance(value, QgsVectorLayer):
            kinds |= {name, value.geometryType()}
    return kinds


def test_every_variation_meets_every_kind_of_input_and_output(tmp_path):
    kinds = {tool: kinds_met_by(tool, tmp_path / tool) for tool in TOOLS}
    for name in VARIATIONS:
        met = set().union(*(kinds[tool] for tool in TOOLS if name in variations_of(tool)))
        missed = {tool: kinds[tool] - met for tool in TOOLS if kinds[tool] - met}
        assert missed == {}, f"{name}: add one of these tools to ONE_OF_EACH_KIND"


@pytest.mark.parametrize("runner", [run_in_background, lambda tool, inputs: run(tool, **inputs)])
def test_any_run_that_uses_pyproj_fails(runner, monkeypatch):
    monkeypatch.setattr(type(algorithm("dhslist")), "execute", lambda self, job: pyproj_crs("EPSG:4326"))
    with pytest.raises(AssertionError, match="used pyproj"):
        runner("dhslist", {})


def test_a_cancelled_run_writes_nothing(tool, inputs, tmp_path):
    feedback = Log()
    feedback.progressChanged.connect(lambda percent: feedback.cancel(), Qt.ConnectionType.DirectConnection)
    done = run_in_background(tool, {**inputs, **outputs_in(tmp_path, tool)}, feedback)
    assert not done.ok
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == []


def test_explains_itself_and_every_parameter(tool):
    found = algorithm(tool)
    assert found.shortDescription()
    assert [definition.name() for definition in found.parameterDefinitions() if not definition.help()] == []
