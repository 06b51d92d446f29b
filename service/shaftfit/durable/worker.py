"""The child process, and the only code that calls durable-rules.

It is run as a script and imports nothing of shaftfit, so it starts quickly. It calls the Rete
engine as `durable.engine.Ruleset` does, without `Host` and its threads, and ends when the parent's
end of its input closes.
"""

import faulthandler
import marshal
import os
import signal
import sys
from typing import IO, Any

_HEADER = 8


def send(pipe: IO[bytes], message: Any) -> None:
    body = marshal.dumps(message)
    rest = memoryview(len(body).to_bytes(_HEADER) + body)
    while rest:
        rest = rest[pipe.write(rest) :]


def receive(pipe: IO[bytes]) -> Any:
    return marshal.loads(_read(pipe, int.from_bytes(_read(pipe, _HEADER))))


def _read(pipe: IO[bytes], size: int) -> bytearray:
    found = bytearray()
    while len(found) < size:
        if not (more := pipe.read(size - len(found))):
            raise EOFError
        found += more
    return found


def _outcome(rete: Any, ruleset: int, members: str) -> str:
    fact = f'{{{members}"id":"1"}}'
    unmatched, state = rete.assert_fact(ruleset, fact)
    fired: set[str] = set()
    started = None if unmatched else rete.start_action_for_state(ruleset, state)
    action = started and started[1]
    while action:
        fired.add(action[2 : action.index(" ")])  # {"fail 2": …
        action = rete.complete_and_start_action(ruleset, state)
    if len(fired) != 1:
        raise RuntimeError(f"it reached {len(fired)} outcomes instead of one for {fact}")
    rete.retract_fact(ruleset, '{"id":"1"}')
    return fired.pop()


def _serve(requests: IO[bytes], replies: IO[bytes]) -> None:
    import durable_rules_engine as rete

    plans: list[list[tuple[str, int]]] = []
    send(replies, [])
    while True:
        seconds, new_plans, facts = receive(requests)
        # The parent kills a child that hangs. This ends one whose parent is gone by then.
        faulthandler.dump_traceback_later(2 * seconds, exit=True)
        for plan in new_plans:
            plans.append([(name, rete.create_ruleset(name, rules)) for name, rules in plan])
        outcomes = []
        for number, members in facts:
            for name, ruleset in plans[number]:
                outcome = _outcome(rete, ruleset, members)
                members += f'"{name}":"{outcome}",'
            outcomes.append(outcome)
        faulthandler.cancel_dump_traceback_later()
        send(replies, outcomes)


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with os.fdopen(os.dup(1), "wb", buffering=0) as replies:
        os.dup2(2, 1)  # whatever the C code prints must stay out of the replies
        try:
            _serve(sys.stdin.buffer, replies)
        except (EOFError, BrokenPipeError):
            pass
        except Exception as error:
            send(replies, str(error) or type(error).__name__)


if __name__ == "__main__":
    main()
