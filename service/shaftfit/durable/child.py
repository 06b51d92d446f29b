"""Keep durable-rules in a child process, so that its crashes and hangs cost only that process."""

import math
import os
import subprocess
import sys
import threading
import time
import weakref
from collections.abc import Sequence
from importlib.util import find_spec
from typing import Any

from shaftfit.durable import worker
from shaftfit.model.problems import RequestError

PATIENCE = 30.0
"""Seconds for one round trip."""
FACTS_PER_TRIP = 5000
HOW_TO_INSTALL = (
    "In a checkout, run pip install '.[durable]'. That needs a C compiler and, on Python 3.13 "
    "or later, CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject and --no-cache-dir."
)

Plan = tuple[tuple[str, str], ...]
"""One rule's rulesets, in order: the name and the JSON of each."""


class EngineError(RequestError):
    """durable-rules is missing, or gave no answer."""

    def __init__(self, message: str) -> None:
        super().__init__("engine", message)


class _Watchdog(threading.Thread):
    """Kills a child that misses its deadline, which also ends the wait for its reply."""

    def __init__(self, popen: "subprocess.Popen[bytes]") -> None:
        super().__init__(name="durable-rules watchdog", daemon=True)
        self.popen, self.deadline, self.struck = popen, math.inf, False

    def run(self) -> None:
        while self.popen.returncode is None:
            if time.monotonic() > self.deadline:
                self.struck = True
                self.popen.kill()
            time.sleep(0.5)


class _Process:
    def __init__(self) -> None:
        # -P keeps this folder off the path, where it would hide the library's modules.
        self.popen = subprocess.Popen(
            [sys.executable, "-P", worker.__file__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            bufsize=0,
        )
        self.plans: dict[Plan, int] = {}
        self.stop = weakref.finalize(self, _stop, self.popen, os.getpid())
        self._watchdog = _Watchdog(self.popen)
        self._watchdog.start()

    def exchange(self, request: object, patience: float) -> Any:
        """Raises ChildProcessError. Whatever goes wrong stops the child, which is out of step."""
        popen, watchdog = self.popen, self._watchdog
        assert popen.stdin and popen.stdout
        watchdog.deadline = time.monotonic() + patience
        try:
            if request:
                worker.send(popen.stdin, request)
            reply = worker.receive(popen.stdout)
        except (EOFError, OSError):
            self.stop()
            crashed = f"its process ended with code {popen.returncode}"
            reply = f"it gave no answer in {patience:g} s" if watchdog.struck else crashed
        except BaseException:
            self.stop()
            raise
        finally:
            watchdog.deadline = math.inf
        if isinstance(reply, str):
            self.stop()
            raise ChildProcessError(reply)
        return reply


def _stop(popen: "subprocess.Popen[bytes]", parent: int) -> None:
    for pipe in (popen.stdin, popen.stdout):
        assert pipe
        pipe.close()
    if os.getpid() == parent:
        popen.kill()
        popen.wait()
    else:
        popen.returncode = 0  # a fork only lets go: the child is still its parent's


class Child:
    """Threads take turns. A child that has died is replaced, and a fork starts its own."""

    def __init__(self) -> None:
        if find_spec("durable_rules_engine") is None:
            raise EngineError(f"durable-rules is not installed. {HOW_TO_INSTALL}")
        self.patience = PATIENCE
        self._lock = threading.Lock()
        self._process: _Process | None = None
        _children.add(self)
        self._running()

    @property
    def pid(self) -> int:
        with self._lock:
            return self._running().popen.pid

    def decide(self, facts: Sequence[tuple[Plan, str]]) -> list[str]:
        """The outcome that fires for each fact. Raises EngineError."""
        outcomes: list[str] = []
        for start in range(0, len(facts), FACTS_PER_TRIP):
            with self._lock:
                process = self._running()
                plans, sent = process.plans, len(process.plans)
                trip = facts[start : start + FACTS_PER_TRIP]
                numbered = [(plans.setdefault(plan, len(plans)), fact) for plan, fact in trip]
                request = self.patience, list(plans)[sent:], numbered
                try:
                    outcomes += process.exchange(request, self.patience)
                except ChildProcessError as error:
                    raise EngineError(
                        f"durable-rules failed, so nothing was decided: {error}. "
                        "Try again, or use the built-in engine."
                    ) from None
        return outcomes

    def _running(self) -> _Process:
        if self._process is None or self._process.popen.poll() is not None:
            try:
                self._process = _Process()
                self._process.exchange(None, PATIENCE)
            except OSError as error:
                message = f"durable-rules does not start: {error}. {HOW_TO_INSTALL}"
                raise EngineError(message) from None
        return self._process

    def _disown(self) -> None:
        if self._process:
            self._process.stop()
        self._lock, self._process = threading.Lock(), None


_children: "weakref.WeakSet[Child]" = weakref.WeakSet()


def _after_fork() -> None:
    for child in _children:
        child._disown()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
