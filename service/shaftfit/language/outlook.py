"""What an expression can come to, knowing only which of its names have a figure.

It may name more than can really happen, never less. Most rules concern inputs that a duty does
not give, and this shows that once instead of for every variant.
"""

import ast
from collections.abc import Collection, Mapping

from shaftfit.language.blanks import BROKEN, NO_FIGURE
from shaftfit.language.compiler import indispensable
from shaftfit.language.syntax import called, can_fail, named, operands

Outlook = int
"""A set of these bits."""
LACKING, HOLDS, FAILS, FIGURE, BLANK, BREAKS = (1 << bit for bit in range(6))

_EITHER = HOLDS | FAILS
_USABLE = _EITHER | FIGURE
_RAISES = BLANK | BREAKS
_CONSTANTS = {"true": HOLDS, "false": FAILS, "pi": FIGURE, "unknown": LACKING, "no_figure": BLANK}


def outlook_of(figure: object) -> Outlook:
    special = ((None, LACKING), (True, HOLDS), (False, FAILS), (NO_FIGURE, BLANK), (BROKEN, BREAKS))
    return next((bit for value, bit in special if figure is value), FIGURE)


def outlook(node: ast.expr, names: Mapping[str, Outlook], stated: Collection[str]) -> Outlook:
    if isinstance(node, ast.Name):
        return _CONSTANTS.get(node.id) or names[node.id]
    if isinstance(node, ast.Constant):
        return FIGURE
    if any(names[name] == LACKING for name in indispensable(node)):
        return LACKING
    parts = [outlook(operand, names, stated) for operand in operands(node)]
    match node:
        case ast.BoolOp():
            return _logic(parts, HOLDS if isinstance(node.op, ast.Or) else FAILS)
        case ast.Compare() if len(parts) > 2:
            return _EITHER | _passed_on(parts)
        case ast.Compare():
            return _strict(parts, _EITHER)
        case ast.UnaryOp(op=ast.Not()):
            return _strict(parts, HOLDS * bool(parts[0] & FAILS) | FAILS * bool(parts[0] & HOLDS))
        case ast.IfExp():
            test, body, orelse = parts
            return _passed_on([test]) | body * bool(test & HOLDS) | orelse * bool(test & FAILS)
        case ast.Call():
            return _call(node, parts, stated)
    return _strict(parts, FIGURE | BREAKS * can_fail(node))


def _call(node: ast.Call, parts: list[Outlook], stated: Collection[str]) -> Outlook:
    match called(node):
        case "stated":
            return HOLDS if named(node, 0) in stated else FAILS
        case "if_stated":
            return parts[0] & _RAISES | _USABLE if named(node, 0) in stated else parts[0]
        case "known":
            absent = FAILS * bool(parts[0] & (LACKING | BLANK))
            return absent | HOLDS * bool(parts[0] & _USABLE) | parts[0] & BREAKS
        case "first":
            found = 0
            for part in parts[:-1]:
                found |= part & ~(LACKING | BLANK)
                if not part & (LACKING | BLANK):
                    return found
            return found | parts[-1]
        case "largest" | "smallest":
            some = FIGURE * any(part & FIGURE for part in parts)
            return some | _passed_on(parts) & _RAISES | LACKING * all(p & LACKING for p in parts)
        case "lookup":
            return _strict(parts, _USABLE | BLANK)
    return _strict(parts, FIGURE | BREAKS * can_fail(node))


def _passed_on(parts: list[Outlook]) -> Outlook:
    found = 0
    for part in parts:
        found |= part & ~_USABLE
    return found


def _strict(parts: list[Outlook], usually: Outlook) -> Outlook:
    return _passed_on(parts) | usually * all(part & _USABLE for part in parts)


def _logic(parts: list[Outlook], decisive: Outlook) -> Outlook:
    """Left to right, until an operand is sure to settle it."""
    found, undecided = 0, _EITHER & ~decisive
    for part in parts:
        found |= part & (decisive | _RAISES)
        if not part & ~(decisive | _RAISES):
            return found
        undecided = (undecided if part & ~decisive & _EITHER else 0) | (undecided | part) & LACKING
    return found | undecided
