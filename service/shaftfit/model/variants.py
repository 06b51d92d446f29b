"""A design's variants: the join of its tables."""

from collections.abc import Mapping, Sequence

from shaftfit.language import compiler
from shaftfit.language.kinds import FLAG, TEXT, Kind, Scope
from shaftfit.language.syntax import ExpressionError, parse
from shaftfit.model.tables import Row, Table

MAX_VARIANTS = 1_000_000
"""For one family in one edition."""


def join(design: str, tables: Sequence[Table], room: int) -> tuple[dict[str, Kind], list[Row]]:
    """Join on shared text columns. `room` is the number of variants the family may still add."""
    kinds = {"design": TEXT}
    rows: list[Row] = [(design,)]
    for table in tables:
        columns, theirs = list(kinds), list(table.kinds)
        shared = [column for column in theirs if column in kinds]
        for column in shared:
            if (kinds[column], table.kinds[column]) != (TEXT, TEXT):
                raise ExpressionError(
                    f"Table '{table.name}' repeats the column '{column}' of an earlier table. "
                    "Only text columns, without a unit, may be shared."
                )
        added = [position for position, column in enumerate(theirs) if column not in kinds]
        here, there = [columns.index(c) for c in shared], [theirs.index(c) for c in shared]
        partners: dict[Row, list[Row]] = {}
        for row in table.rows:
            key = tuple([row[position] for position in there])
            partners.setdefault(key, []).append(tuple([row[position] for position in added]))
        matches = [partners.get(tuple([row[p] for p in here]), ()) for row in rows]
        if sum(map(len, matches)) > room:
            raise ExpressionError(
                f"Joining table '{table.name}' takes the family over {MAX_VARIANTS:,} variants. "
                "Does it lack a column that the other tables share?"
            )
        rows = [row + rest for row, found in zip(rows, matches, strict=True) for rest in found]
        kinds |= table.kinds
    return kinds, rows


def filtered(
    rows: list[Row], kinds: Mapping[str, Kind], where: str, tables: Mapping[str, Table]
) -> list[Row]:
    condition = parse(where)
    Scope(kinds, tables).kind_of(condition, FLAG)
    holds = compiler.evaluator(condition, tables)
    positions = {name: list(kinds).index(name) for name in condition.names}
    return [row for row in rows if holds({n: row[p] for n, p in positions.items()}) is True]
