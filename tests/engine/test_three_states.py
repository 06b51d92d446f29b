"""Nothing that is unknown, blank or broken counts as passed."""

import pytest

from shaftfit import Configurator
from tiny import FILES, write_data


def with_rule(tmp_path, rule):
    limits = FILES["rules/limits.yaml"] + f"  - {{id: more, topic: torque, message: No., {rule}}}\n"
    return Configurator.load(write_data(tmp_path, {"rules/limits.yaml": limits}))


@pytest.fixture
def jaw(tmp_path):
    return Configurator.load(write_data(tmp_path))


def test_a_rule_without_its_input_is_unchecked(jaw):
    result = jaw.validate("jaw m red 25")
    assert (result.verdict, result.code) == ("valid", "JAW/M/red/25")
    assert [(rule.rule, rule.needs) for rule in result.unchecked] == [("rating", ["torque"])]


def test_an_empty_cell_is_on_request_only_where_it_is_needed(jaw):
    assert jaw.validate("JAW/L/red/25").verdict == "valid"
    result = jaw.validate("JAW/L/red/25", {"torque": 1})
    assert result.verdict == "on_request"
    assert "no figure for tkn" in result.findings[0].message


def test_a_chain_reports_the_end_that_was_passed(jaw):
    limits = [jaw.validate(f"JAW/M/red/{bore}").findings[0].limit for bore in (4, 31)]
    assert limits == [5, 30]


@pytest.mark.parametrize(
    "rule",
    [
        "require: tkn / torque > 0",
        "require: not tkn / torque < 0",
        "require: tkn / torque > 0, severity: note",
        "when: tkn / torque > 0, require: true",
    ],
)
def test_a_rule_that_divides_by_zero_never_yields_valid(tmp_path, rule):
    jaw = with_rule(tmp_path, rule)
    assert jaw.validate("JAW/M/red/25", {"torque": 1}).verdict == "valid"
    assert jaw.validate("JAW/M/red/25", {"torque": 0}).verdict == "invalid"
    assert jaw.select({"torque": 0}, {"size": "M"}).candidates == []
    assert jaw.options({"size": "M"}, {"torque": 0}).count == 0


def test_a_rule_can_cut_a_range_in_two(tmp_path):
    jaw = with_rule(tmp_path, "require: bore < 10 or bore >= 12")
    assert jaw.options({"size": "M"}).ranges == {"bore": [(5, 9.999), (12, 30)]}


def test_the_revision_follows_the_content(tmp_path, jaw):
    assert Configurator.load(write_data(tmp_path / "copy")).revision == jaw.revision
    assert with_rule(tmp_path / "changed", "require: true").revision != jaw.revision
