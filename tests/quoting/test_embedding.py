"""The library inside someone else's process, and the integration guide's examples."""

import json
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from fastapi import FastAPI
from fastapi.responses import HTMLResponse

from browser import serving
from shaftfit import Configurator, PriceList
from shaftfit.engine.core import Engine

ROOT = Path(__file__).parents[2]
GUIDE = (ROOT / "docs/integration.md").read_text("utf-8")
GUIDE_URL = "http://127.0.0.1:8000"

HOST_PROGRAM = """
import _thread, multiprocessing, sys, threading

def refuse(*_):
    raise AssertionError("a thread was started")

threading.Thread.start = _thread.start_new_thread = refuse
from shaftfit import Configurator, PriceList

configurator, prices = Configurator.load(), PriceList.load(sys.argv[1])
lines = [{"code": "POLY-NORM 65 AR 55/60", "duty": {"power": "60 hp", "speed": 1480}}]

def total():
    configurator.select({"torque": 500}, {"family": "POLY-NORM"})
    quote = configurator.quote(lines, prices)
    quote.save(sys.argv[2])
    return quote.total

def child():
    sys.exit(total() != 100)

for _ in ("before anything is cached", "and after"):
    process = multiprocessing.get_context("fork").Process(target=child)
    process.start()
    process.join(60)
    assert process.exitcode == 0
    assert total() == 100
"""


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", GUIDE, re.DOTALL)


def test_threads_get_the_answers_of_one_thread(configurator, model, examples):
    def ask(who, prices, size):
        duty = {"power": f"{size} hp", "speed": 1480}
        line = {"code": f"POLY-NORM {size} AR 30/55", "duty": duty, "quantity": size}
        return who.quote([line], prices), who.options({"size": size, "family": "POLY-NORM"}, duty)

    path, sizes = examples / "example-prices.csv", [38, 48, 55, 65, 75, 90] * 4
    expected = [ask(configurator, path, size) for size in sizes]
    cold, prices = Configurator(Engine(model)), PriceList.load(path)
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            assert list(pool.map(lambda size: ask(cold, prices, size), sizes)) == expected
    finally:
        sys.setswitchinterval(interval)


def test_answers_hold_where_racing_threads_each_compile_a_design(configurator, model, monkeypatch):
    # In a race, `cache` hands out two objects for one key. Here it always does.
    for module in ("engine.core", "codes.reader"):
        monkeypatch.setattr(f"shaftfit.{module}.cache", lambda function: function)
    raced = Configurator(Engine(model))
    assert raced.validate("GAINER 1020 G20 Ø55 Ø60").verdict == "valid"
    choices = {"design": "AR", "size": 65, "d1": 55, "d2": 60}
    guided = raced.options(choices)
    assert guided.result.code == "POLY-NORM 65 AR Ø55 Ø60"
    assert guided == configurator.options(choices)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="There is no fork here.")
def test_the_library_survives_a_fork_and_starts_no_thread(prices, tmp_path):
    done = subprocess.run(
        [sys.executable, "-c", HOST_PROGRAM, prices, tmp_path / "quote.xlsx"],
        env=os.environ | {"PYTHONPATH": str(ROOT / "service")},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr


def test_the_guide_in_python(examples, tmp_path, monkeypatch, capsys):
    shutil.copytree(examples, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    program = "".join(blocks("python"))
    exec(program, {})
    promised = re.findall(r"print\(.*  # (.*)", program)
    assert promised
    assert capsys.readouterr().out.splitlines() == promised


@pytest.mark.skipif(not shutil.which("curl"), reason="curl is not on PATH.")
def test_the_guide_over_http(app_with, examples, tmp_path):
    shutil.copytree(examples, tmp_path / "examples")
    script = "".join(block for block in blocks("sh") if block.startswith("curl"))
    with serving(app_with(prices=examples / "example-prices.csv")) as url:
        subprocess.run(
            ["sh", "-ec", script.replace(GUIDE_URL, url)],
            cwd=tmp_path,
            env=os.environ | {"no_proxy": "127.0.0.1"},
            check=True,
        )
    quote = json.loads((tmp_path / "quote.json").read_bytes())
    (shown,) = map(json.loads, blocks("json"))
    assert shown.pop("lines")[0].items() <= quote["lines"][0].items()
    assert shown.items() <= quote.items()
    assert json.loads((tmp_path / "changes.json").read_bytes())["changed"] is False
    assert (tmp_path / "quote.xlsx").read_bytes().startswith(b"PK")


def test_the_guide_in_a_host_page(browser, app_with, examples):
    (markup,) = blocks("html")
    host, prices = FastAPI(), examples / "example-prices.csv"
    with (
        serving(host) as origin,
        serving(app_with(prices=prices, allowed_origins=(origin,))) as url,
    ):
        host.get("/")(lambda: HTMLResponse(markup.replace(GUIDE_URL, url)))
        page = browser.new_page()
        page.goto(origin)
        page.get_by_role("button", name="Use this coupling").click()
        assert page.locator("#chosen:not(:empty)").inner_text() == "POLY-NORM 65 AR Ø55 Ø60: 205.00"
        page.close()
