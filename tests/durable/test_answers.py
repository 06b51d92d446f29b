import json
from functools import partial

import pytest
from hypothesis import given, settings

from duties import duties
from shaftfit import Configurator
from shaftfit.authoring.examples import run_examples
from shaftfit.durable.child import Child
from tiny import write_data


def test_the_examples_beside_the_rules_hold(on_durable):
    report = run_examples(on_durable._engine)
    assert report.examples > 100
    assert report.failures == []


@settings(max_examples=4)
@given(duties())
def test_both_engines_select_alike(configurator, on_durable, duty):
    assert on_durable.select(duty) == configurator.select(duty)


def test_both_engines_guide_alike(configurator, on_durable):
    choices, duty = {"family": "POLY-NORM", "design": "ADR"}, {"power": 75, "speed": 1480}
    assert on_durable.options(choices, duty) == configurator.options(choices, duty)


@pytest.mark.parametrize(
    ("code", "duty", "verdict"),
    [
        ("JAW/M/red/30", {"torque": 40}, "valid"),
        ("JAW/M/red/30", {"torque": 40 * (1 + 9e-10)}, "valid"),
        ("JAW/M/red/30", {"torque": 40 * (1 + 2e-9)}, "invalid"),
        ("JAW/M/red/30", {"torque": 1e-05}, "valid"),
        ("JAW/M/red/31", {}, "invalid"),
        ("JAW/L/red/30", {"torque": 1}, "on_request"),
    ],
)
def test_a_verdict_follows_the_table(tmp_path, code, duty, verdict):
    tiny = Configurator.load(write_data(tmp_path), engine="durable")
    assert tiny.validate(code, duty).verdict == verdict


def test_what_fires_in_the_child_is_the_answer(tmp_path, monkeypatch):
    def fail_where(name, child, facts):
        return ["fail" if f'"{name}":' in fact else "pass" for _, fact in facts]

    tiny = partial(Configurator.load, write_data(tmp_path), engine="durable")
    for name, rule in (("torque", "rating"), ("bore", "bore")):
        monkeypatch.setattr(Child, "decide", lambda *given, n=name: fail_where(n, *given))
        assert [f.rule for f in tiny().validate("JAW/M/red/20", {"torque": 1}).findings] == [rule]
        assert tiny().select({"torque": 1}).total == 0


def test_the_commands_take_the_engine(shaftfit, tmp_path):
    options = "--data", write_data(tmp_path), "--engine", "durable", "--json"
    assert shaftfit("validate", "JAW/S/red/20", "torque=11", *options)[0] == 1
    code, out, _ = shaftfit("select", "torque=21", *options)
    (candidate,) = json.loads(out)["candidates"]
    assert (code, candidate["choices"]["size"], candidate["ranges"]) == (
        0,
        "M",
        {"bore": [[5, 30]]},
    )
