import json

from shaftfit.authoring.examples import run_examples


def test_the_shipped_examples_pass_and_cover_every_rule(engine):
    report = run_examples(engine)
    assert (report.failures, report.uncovered) == ([], [])
    assert report.examples > 200


def test_a_moved_limit_fails_its_example(shaftfit, edited):
    root = edited(("catalogs/acme/jaw/hubs.csv", "10,8,20", "10,8,21"))
    code, out, _ = shaftfit("test", root, "--json")
    message = "Size 10 past its limits: 'largest-bore' is listed, but does not fail."
    assert code == 1
    assert json.loads(out)["failures"] == [
        {"file": "rules/jaw.yaml", "line": 18, "message": message}
    ]


def test_an_uncovered_rule_is_listed_and_fails_only_when_strict(shaftfit, edited):
    root = edited(
        ("rules/jaw.yaml", "speed: 3001", "speed: 3000"), ("rules/jaw.yaml", ", speed]", "]")
    )
    code, out, _ = shaftfit("test", "--data", root)
    assert (code, out.splitlines()[0]) == (
        0,
        "rules/limits.yaml:18: No example fails rule 'speed'.",
    )
    assert shaftfit("test", root, "--strict")[0] == 1


def test_data_that_does_not_load_is_unusable(shaftfit, edited):
    code, _, error = shaftfit("test", edited(("rules/limits.yaml", "<= tkn", "<= tknn")))
    assert code == 2
    assert error.startswith("rules/limits.yaml:16:")
