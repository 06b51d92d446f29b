"""zen-engine, with a design's rules compiled once into one expression.

Its docs advise compiling once, and expressions over function nodes. A bare compiled expression
given a dict is several times faster than a precompiled decision graph or `evaluate_batch`, and no
slower than one `map` over all rows.
"""

import json

import zen

from benchmarks.peers.failures import Fact, Failures, Field, Joined, Test


class Zen:
    def __init__(self, failures: Failures) -> None:
        tests = [_expression(condition) for condition in failures.conditions]
        self.fails = zen.compile_expression(f"[{', '.join(tests)}]").evaluate
        """From a fact to whether each rule fails."""
        self._any_fails = zen.compile_expression(" or ".join(tests)).evaluate

    def refused(self, facts: list[Fact]) -> set[int]:
        return {position for position, fact in enumerate(facts) if self._any_fails(fact)}


def _expression(test: Test | Joined) -> str:
    if isinstance(test, Joined):
        return f"({f' {test.word} '.join(map(_expression, test.parts))})"
    name, sign, right = test.left.name, test.sign, test.right
    if sign in ("given", "absent"):
        return f"{name} {'!=' if sign == 'given' else '=='} null"
    if isinstance(right, Field):
        return f"({name} != null and {right.name} != null and {name} {sign} {right.name})"
    compared = f"{name} {sign} {json.dumps(right, ensure_ascii=False)}"
    return compared if sign == "==" else f"({name} != null and {compared})"
