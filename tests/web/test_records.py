"""Request ids, metrics and the decision log."""

import json
import re

import pytest
from prometheus_client.parser import text_string_to_metric_families

FITS = {"code": "POLY-NORM 65 AR 55 60", "duty": {"power": "75 kW", "speed": 1480}}
TOO_WEAK = {"code": "POLY-NORM 60 AR 55 60", "duty": {"power": 75, "speed": 1480}}


def samples(client, name):
    families = text_string_to_metric_families(client.get("/metrics").text)
    return {
        tuple(s.labels.values()): s.value for f in families for s in f.samples if s.name == name
    }


def entries(log):
    return [json.loads(line) for line in log.read_text("utf-8").splitlines()]


def test_a_request_id_comes_back(client):
    response = client.get("/nothing", headers={"X-Request-ID": "order-4711"})
    assert response.headers["x-request-id"] == "order-4711"


@pytest.mark.parametrize("offered", ["", 'a","level":"error', "x" * 129, "é".encode()])
def test_an_unusable_request_id_is_replaced(client, offered):
    ids = {client.get("/", headers={"X-Request-ID": offered}).headers["x-request-id"] for _ in "ab"}
    assert len(ids) == 2
    assert all(re.fullmatch("[0-9a-f]{16}", made) for made in ids)


def test_requests_and_verdicts_are_counted(client_with, configurator):
    client = client_with()
    for body in (FITS, FITS, {}):
        client.post("/v1/validate", json=body)
    client.post("/v1/validate/batch", json={"lines": [FITS, TOO_WEAK]})
    assert samples(client, "shaftfit_requests_total") == {
        ("/v1/validate", "200"): 2,
        ("/v1/validate", "422"): 1,
        ("/v1/validate/batch", "200"): 1,
    }
    assert samples(client, "shaftfit_request_seconds_count")["/v1/validate",] == 3
    verdicts = samples(client, "shaftfit_verdicts_total")
    assert verdicts == {("valid",): 3, ("invalid",): 1, ("on_request",): 0}
    assert samples(client, "shaftfit_model_info") == {(configurator.revision,): 1}


def test_no_request_makes_up_a_label(client_with):
    client = client_with()
    for number in range(5):
        client.request(f"M{number}", f"/page-{number}")
        client.get(f"/docs/file-{number}")
    counts = samples(client, "shaftfit_requests_total")
    assert counts == {("other", "404"): 5, ("/docs/{name}", "404"): 5}


def test_a_decision_is_logged_with_what_it_takes_to_repeat_it(client_with, configurator, tmp_path):
    client = client_with(decision_log=(log := tmp_path / "decisions.jsonl"))
    client.post("/v1/validate", json=TOO_WEAK, headers={"X-Request-ID": "order-4711"})
    client.post("/v1/validate", json={})
    [entry] = entries(log)
    assert re.fullmatch(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z", entry["time"])
    assert (entry["format"], entry["request_id"], entry["input"]) == (1, "order-4711", TOO_WEAK)
    assert (entry["verdict"], entry["rules"]["rated-torque"]) == ("invalid", "error")
    assert (entry["route"], entry["revision"]) == ("/v1/validate", configurator.revision)


def test_each_line_of_a_batch_and_each_selection_is_logged(client_with, tmp_path):
    client = client_with(decision_log=(log := tmp_path / "decisions.jsonl"))
    client.post("/v1/validate/batch", json={"lines": [FITS, TOO_WEAK]})
    client.post("/v1/select", json={"duty": FITS["duty"], "choices": {"design": "AR"}})
    *lines, selection = entries(log)
    assert [(e["line"], e["input"], e["verdict"]) for e in lines] == [
        (0, FITS, "valid"),
        (1, TOO_WEAK, "invalid"),
    ]
    assert [(c["choices"]["size"], c["verdict"]) for c in selection["candidates"]] == [
        ("65", "valid")
    ]


def test_quotes_and_order_lists_are_logged(client_with, prices, tmp_path):
    client = client_with(prices=prices, decision_log=(log := tmp_path / "decisions.jsonl"))
    client.post("/v1/quotes", json={"lines": [TOO_WEAK]})
    client.post("/v1/order-lists?filename=orders.csv", content=f"code\n{FITS['code']}\n")
    assert [(e["route"], e["input"]["code"], e["verdict"]) for e in entries(log)] == [
        ("/v1/quotes", TOO_WEAK["code"], "invalid"),
        ("/v1/order-lists", FITS["code"], "valid"),
    ]


def test_the_decision_log_follows_a_rotation_and_is_never_skipped(client_with, refused, tmp_path):
    client = client_with(decision_log=(log := tmp_path / "decisions.jsonl"))
    client.post("/v1/validate", json=FITS)
    log.rename(tmp_path / "first.jsonl")
    client.post("/v1/validate", json=TOO_WEAK)
    assert [entry["verdict"] for entry in entries(log)] == ["invalid"]
    log.unlink()
    log.mkdir()
    assert "cannot be recorded" in refused(client.post("/v1/validate", json=FITS), 503)
