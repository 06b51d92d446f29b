"""Where a rule's outcome can change as a number such as a bore varies.

A number may only be compared, on its own, with a figure that no number influences. Between two
such figures every rule has one outcome, so valid ranges are exact without being enumerated.
"""

import ast
from collections.abc import Collection
from functools import lru_cache
from itertools import pairwise

from shaftfit.language.syntax import Expression, ExpressionError, operands, parse, walk


def thresholds(expression: Expression, numbers: Collection[str]) -> list[tuple[str, Expression]]:
    """Each number with each figure that it is compared to. Refuses any other use of a number."""
    used = frozenset(name for name in expression.names if name in numbers)
    return _thresholds(expression, used) if used else []


@lru_cache(maxsize=1024)
def _thresholds(expression: Expression, numbers: frozenset[str]) -> list[tuple[str, Expression]]:
    def uses(node: ast.expr) -> list[ast.Name]:
        return [part for part in walk(node) if isinstance(part, ast.Name) and part.id in numbers]

    found = []
    stray = set(uses(expression.tree))
    for node in walk(expression.tree):
        if isinstance(node, ast.Compare):
            sides = operands(node)
            member = isinstance(node.ops[0], ast.In | ast.NotIn)
            for pair in [(sides[0], item) for item in sides[1:]] if member else pairwise(sides):
                for number, other in (pair, pair[::-1]):
                    if isinstance(number, ast.Name) and number.id in numbers:
                        if uses(other):
                            raise _misused(number.id)
                        stray.discard(number)
                        found.append((number.id, parse(ast.unparse(other))))
    if stray:
        raise _misused(min(name.id for name in stray))
    return found


def _misused(number: str) -> ExpressionError:
    return ExpressionError(
        f"'{number}' may only be compared on its own with a figure that holds no such number, "
        f"as in '{number} <= limit - 2'."
    )
