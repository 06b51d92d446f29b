import os
import select
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import pytest

from shaftfit import Configurator, RequestError
from shaftfit.durable import child as children
from shaftfit.durable import worker
from shaftfit.durable.engine import DurableProgram
from shaftfit.engine.core import Engine
from shaftfit.model.loader import load_model
from tiny import write_data

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="uses signals and fork")


@pytest.fixture
def child():
    return children.Child()


@pytest.fixture
def verdict(child, tmp_path):
    tiny = Configurator(
        Engine(load_model(write_data(tmp_path)), partial(DurableProgram, child=child))
    )
    return lambda torque: tiny.validate("JAW/M/red/30", {"torque": torque}).verdict


def test_a_crash_during_a_call_is_an_error_and_the_next_call_works(child, verdict, monkeypatch):
    pid, send = child.pid, worker.send

    def crash_then_send(pipe, message):
        os.kill(pid, signal.SIGKILL)
        send(pipe, message)

    with monkeypatch.context() as patched:
        patched.setattr(worker, "send", crash_then_send)
        with pytest.raises(RequestError, match=r"nothing was decided: its process ended .* -9"):
            verdict(40)
    assert (verdict(40), verdict(41)) == ("valid", "invalid")


def test_a_child_that_died_between_calls_is_replaced(child, verdict):
    assert verdict(40) == "valid"
    os.kill(pid := child.pid, signal.SIGKILL)
    os.waitid(os.P_PID, pid, os.WEXITED | os.WNOWAIT)
    assert verdict(41) == "invalid"
    assert child.pid != pid


def test_a_hang_is_an_error_and_the_next_call_works(child, verdict):
    os.kill(child.pid, signal.SIGSTOP)
    child.patience = 0.2
    with pytest.raises(RequestError, match="no answer"):
        verdict(40)
    child.patience = children.PATIENCE
    assert verdict(40) == "valid"


def test_a_real_crash_of_the_library_costs_only_the_child(child, verdict):
    divided = '{"$gt": {"a": {"$div": {"$l": {"$m": "a"}, "$r": {"$m": "zero"}}}}}'
    plan = (("rule", f'{{"fail 1": {{"all": [{{"m": {divided}}}]}}}}'),)
    with pytest.raises(RequestError, match="nothing was decided"):
        child.decide([(plan, '"a":0,"zero":0,')])
    assert verdict(40) == "valid"


def test_silence_is_not_a_pass(child):
    plan = (("rule", '{"fail 1": {"all": [{"m": {"a": true}}]}}'),)
    with pytest.raises(RequestError, match="0 outcomes instead of one"):
        child.decide([(plan, '"a":false,')])
    assert child.decide([(plan, '"a":true,')]) == ["fail"]


def test_threads_get_their_own_answers(verdict):
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(verdict, range(1, 81))) == ["valid"] * 40 + ["invalid"] * 40


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_fork_starts_its_own_child_even_while_a_thread_is_asking(child, verdict):
    ours = child.pid
    with child._lock:
        if (fork := os.fork()) == 0:
            try:
                threading.Timer(20, os._exit, [2]).start()
                os._exit(0 if verdict(41) == "invalid" and child.pid != ours else 1)
            finally:
                os._exit(1)
    assert os.waitpid(fork, 0)[1] == 0
    assert (verdict(40), child.pid) == ("valid", ours)


def test_the_child_ends_with_a_parent_that_is_killed():
    # The child inherits `told`, so reading `ended` returns only once the child is gone.
    script = (
        "import functools, os, subprocess, sys\n"
        "from shaftfit.durable.child import Child\n"
        "subprocess.Popen = functools.partial(subprocess.Popen, pass_fds=[int(sys.argv[1])])\n"
        "child = Child()\n"
        "os.kill(os.getpid(), 9)"
    )
    ended, told = os.pipe()
    path = {"PYTHONPATH": str(Path(worker.__file__).parents[2])}
    command = [sys.executable, "-c", script, str(told)]
    assert subprocess.run(command, pass_fds=[told], env=os.environ | path).returncode == -9
    os.close(told)
    assert select.select([ended], [], [], 30)[0] == [ended]
    os.close(ended)


def test_the_child_ends_with_its_engine():
    pid = children.Child().pid
    with pytest.raises(ProcessLookupError):
        os.kill(pid, 0)


@pytest.mark.parametrize(
    "command", [["validate", "JAW/S/red/9", "--engine=durable"], ["crosscheck"]]
)
def test_without_the_extra_the_command_says_how_to_install_it(
    shaftfit, monkeypatch, tmp_path, command
):
    monkeypatch.setitem(sys.modules, "durable_rules_engine", None)
    code, out, err = shaftfit(*command, "--data", write_data(tmp_path))
    assert (code, out) == (2, "")
    assert "pip install '.[durable]'" in err
    assert "CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject" in err


def test_a_build_that_cannot_be_imported_gets_the_same_advice(monkeypatch, tmp_path):
    (tmp_path / "durable_rules_engine.py").write_text("raise ImportError('undefined symbol')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with pytest.raises(RequestError, match=r"undefined symbol.*CPPFLAGS"):
        children.Child()
