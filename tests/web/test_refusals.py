"""Whatever is wrong with a request, the answer is a problem document that names the place."""

import pytest

from shaftfit import Configurator

JSON = {"Content-Type": "application/json"}


@pytest.fixture(scope="module")
def json_routes(client):
    paths = client.get("/openapi.json").json()["paths"]
    bodies = {path: paths[path].get("post", {}).get("requestBody", {}) for path in paths}
    routes = [path for path in paths if "application/json" in bodies[path].get("content", {})]
    assert len(routes) >= 4
    return routes


@pytest.mark.parametrize(
    ("path", "body", "field"),
    [
        ("validate", {}, "code"),
        ("validate", [], "body"),
        ("validate", {"code": 65}, "code"),
        ("validate", {"code": "x" * 501}, "code"),
        ("validate", {"code": "x", "colour": "red"}, "colour"),
        ("validate", {"code": "x", "catalog": "../rules"}, "catalog"),
        ("validate", {"code": "x", "duty": [1]}, "duty"),
        ("validate", {"code": "x", "duty": {"speed": 0}}, "duty.speed"),
        ("validate", {"code": "x", "duty": {"power": 5}}, "duty.speed"),
        ("validate", {"code": "x", "duty": {"torque": "5 kW"}}, "duty.torque"),
        ("validate", {"code": "x", "duty": {"torque": {"Nm": 5}}}, "duty.torque"),
        ("validate", {"code": "x", "duty": {"torque": "9**9**9**9 Nm"}}, "duty.torque"),
        ("validate/batch", {"lines": "x"}, "lines"),
        ("validate/batch", {"lines": [{"code": "x"}, {}]}, "lines.1.code"),
        ("validate/batch", {"lines": [{"code": "x", "duty": {"speed": 0}}]}, "lines.0.duty.speed"),
        ("validate/batch", {"lines": [{"code": "x"}] * 10_001}, "lines"),
        ("quotes", {"lines": [{"code": "x", "qty": 2}]}, "lines.0.qty"),
        ("select", {"limit": 0}, "limit"),
        ("select", {"offset": -1}, "offset"),
        ("select", {"all_sizes": "yes"}, "all_sizes"),
        ("options", {"choices": {"colour": "red"}}, "choices.colour"),
        ("options", {"choices": {"d1": "wide"}}, "choices.d1"),
    ],
)
def test_a_malformed_field_is_named(client, refused, path, body, field):
    assert refused(client.post(f"/v1/{path}", json=body), 422, field).startswith(f"{field}: ")


def test_an_unknown_input_gets_the_nearest_name(client, refused):
    response = client.post("/v1/select", json={"duty": {"sped": 1480}})
    assert "'speed'" in refused(response, 422, "duty.sped")


@pytest.mark.parametrize("figure", ["NaN", "Infinity", "-Infinity", "1e999", "9" * 400, '"nan"'])
@pytest.mark.parametrize("field", ["duty.torque", "duty.driver", "choices.d1"])
def test_a_figure_that_is_not_finite(client, refused, field, figure):
    outer, inner = field.split(".")
    body = f'{{"{outer}": {{"{inner}": {figure}}}}}'
    refused(client.post("/v1/select", content=body, headers=JSON), 422, field)


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"{",
        b"{} {}",
        b'{"code": "\xd8 55"}',
        b'{"code": "\\ud800"}',
        b'{"\\udfff": 1}',
        '{"code": "x"}'.encode("utf-16"),
        b'{"code": ' + b"9" * 5000 + b"}",
        b'{"duty": {"speed": ' + b"[" * 201 + b"]" * 201 + b"}}",
        b"[" * 60_000,
    ],
    ids=lambda body: ascii(body[:20]),
)
def test_a_body_that_is_not_json(client, refused, json_routes, body):
    for path in json_routes:
        assert "not JSON" in refused(client.post(path, content=body, headers=JSON), 400, "body")


def test_a_body_of_another_type(client, refused, json_routes):
    for path in json_routes:
        assert "application/json" in refused(client.post(path, data={"code": "x"}), 415)


def test_an_unknown_path_or_method(client, refused):
    refused(client.post("/v1/nothing", json={}), 404)
    refused(client.get("/docs/..%2Fopenapi.py"), 404)
    response = client.get("/v1/validate")
    refused(response, 405)
    assert response.headers["allow"] == "POST"


@pytest.mark.parametrize("method", ["select", "catalogs"])
def test_a_fault_of_the_service_is_logged_and_not_shown(
    client, refused, monkeypatch, caplog, method
):
    def fail(*_, **__):
        raise KeyError("an inner name")

    monkeypatch.setattr(Configurator, method, fail)
    response = client.request("POST" if method == "select" else "GET", f"/v1/{method}", json={})
    assert response.headers["x-request-id"] in refused(response, 500)
    assert "inner name" not in response.text
    assert "an inner name" in caplog.text
