"""Hold each table to what it declares about itself."""

from collections.abc import Callable, Iterator, Mapping

from shaftfit.language import compiler
from shaftfit.language.blanks import BROKEN, NO_FIGURE, Cell
from shaftfit.language.kinds import FLAG, Scope
from shaftfit.language.messages import spoken
from shaftfit.language.syntax import ExpressionError, parse
from shaftfit.language.wording import exact
from shaftfit.model.catalogs import Model
from shaftfit.model.problems import Place, Problem
from shaftfit.model.tables import Table


def broken_invariants(
    model: Model, is_sound: Callable[[Table], bool] = lambda table: True
) -> Iterator[Problem]:
    """Leaves alone a table that is not sound, and the invariants that look into one."""
    shared = model.rulebook.tables
    families = [family for catalog in model.catalogs.values() for family in catalog.tables.values()]
    for tables in (shared, *families):
        for table in filter(is_sound, tables.values()):
            for invariant in table.entry.invariants:
                yield from _broken_rows(table, invariant, {**shared, **tables}, is_sound)
            yield from _stale_errata(table)


def _broken_rows(
    table: Table, invariant: str, tables: Mapping[str, Table], is_sound: Callable[[Table], bool]
) -> Iterator[Problem]:
    try:
        expression = parse(invariant)
        Scope(table.kinds, tables).kind_of(expression, FLAG)
    except ExpressionError as error:
        yield Problem(table.declared, f"In an invariant of '{table.name}': {error}")
        return
    if not all(is_sound(tables[name]) for name in expression.tables):
        return
    holds = compiler.evaluator(expression, tables)
    for record, line in zip(table.records(), table.lines, strict=True):
        if (outcome := holds(record)) is False or outcome is BROKEN:
            figures = ", ".join(f"{n} is {spoken(record[n], None)}" for n in expression.names)
            yield Problem(Place(table.file, line), f"'{expression.text}' does not hold: {figures}.")


def _stale_errata(table: Table) -> Iterator[Problem]:
    for erratum in table.entry.errata:
        where = ", ".join(f"{column} {cell}" for column, cell in erratum.row.items())
        about = f"The erratum for '{erratum.column}' at {where}"
        if unknown := {erratum.column, *erratum.row} - table.kinds.keys():
            yield Problem(
                table.declared, f"{about} names no column of the table: '{min(unknown)}'."
            )
            continue
        rows = [
            (record, line)
            for record, line in zip(table.records(), table.lines, strict=True)
            if all(_as_written(record[column]) == cell for column, cell in erratum.row.items())
        ]
        if not rows:
            yield Problem(table.declared, f"{about} fits no row.")
        for record, line in rows:
            if (cell := _as_written(record[erratum.column])) != erratum.used:
                message = f"{about} uses {erratum.used}, but the cell holds {cell}. Update one."
                yield Problem(Place(table.file, line), message)


def _as_written(cell: Cell) -> str | None:
    if cell is NO_FIGURE:
        return None
    return exact(cell) if isinstance(cell, float) else spoken(cell, None)
