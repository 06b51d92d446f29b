"""Long work leaves the worker free. The work is held at a gate, so nothing here is timed."""

from concurrent.futures import ThreadPoolExecutor
from threading import Event, Semaphore

import pytest

from shaftfit import Configurator

ORDER = {"code": "POLY-NORM 38 AR 30 30"}
SLOW = {"ambient": 31}


@pytest.fixture
def gate(monkeypatch):
    """Holds whatever is asked about the SLOW duty, until `opened` is set."""
    arrived, opened = Semaphore(0), Event()

    def held(method):
        def call(self, *arguments, **named):
            if SLOW in (*arguments, *named.values()):
                arrived.release()
                assert opened.wait(30)
            return method(self, *arguments, **named)

        return call

    for name in ("validate", "select", "options"):
        monkeypatch.setattr(Configurator, name, held(getattr(Configurator, name)))
    return arrived, opened


@pytest.mark.parametrize(
    ("path", "body"),
    [
        ("/v1/validate/batch", {"lines": [ORDER | {"duty": SLOW}]}),
        ("/v1/select", {"duty": SLOW, "choices": {"design": "AR"}}),
        ("/v1/options", {"duty": SLOW, "choices": {"design": "AR"}}),
    ],
)
def test_others_are_answered_meanwhile(client, gate, path, body):
    arrived, opened = gate
    with ThreadPoolExecutor() as pool:
        slow = pool.submit(client.post, path, json=body)
        assert arrived.acquire(timeout=30)
        assert client.post("/v1/validate", json=ORDER).json()["verdict"] == "valid"
        assert not slow.done()
        opened.set()
        assert slow.result().status_code == 200


def test_long_lists_take_turns_and_short_ones_pass_them(client, gate):
    arrived, opened = gate
    long = {"lines": [ORDER | {"duty": SLOW}, *[{"code": ORDER["code"] + " " * 400}] * 50]}
    # A refused list gives its turn back.
    for _ in range(3):
        assert client.post("/v1/validate/batch", json=long | {"x": 1}).status_code == 422
    with ThreadPoolExecutor(4) as pool:
        lists = [pool.submit(client.post, "/v1/validate/batch", json=long) for _ in range(4)]
        assert all(arrived.acquire(timeout=30) for _ in range(2))
        assert client.post("/v1/validate/batch", json={"lines": [ORDER]}).status_code == 200
        assert not arrived.acquire(timeout=0.2)
        opened.set()
        assert [len(each.result().json()["results"]) for each in lists] == [51] * 4
