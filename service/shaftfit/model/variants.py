"""A design's variants: the join of its tables."""

import re
from collections.abc import Mapping, Sequence

from shaftfit.language import compiler
from shaftfit.language.kinds import FLAG, TEXT, Kind, Scope
from shaftfit.language.syntax import ExpressionError, parse
from shaftfit.model.tables import Row, Table

MAX_VARIANTS = 1_000_000
"""For one family in one edition."""

_FIGURE = re.compile(r"\d+(\.\d+)?")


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


def by_size(kinds: Mapping[str, Kind], rows: list[Row]) -> tuple[Row, ...]:
    """Smallest size first: by figure where all sizes are numbers, else as the rows have them.

    A spreadsheet sorts 100 before 28, and a new size tends to land in the last row.
    """
    column = list(kinds).index("size")
    groups: dict[object, list[Row]] = {}
    for row in rows:
        groups.setdefault(row[column], []).append(row)
    sizes = list(groups)
    if all(isinstance(size, str) and _FIGURE.fullmatch(size) for size in sizes):
        sizes.sort(key=lambda size: float(str(size)))
    return tuple(row for size in sizes for row in groups[size])
