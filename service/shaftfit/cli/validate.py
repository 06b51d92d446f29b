"""`shaftfit validate`"""

from pathlib import Path
from typing import Annotated

import typer

from shaftfit.cli import display
from shaftfit.cli.common import (
    EXIT_CODES,
    AsJson,
    Catalog,
    Data,
    EngineName,
    Pairs,
    read_pairs,
    show,
)
from shaftfit.configurator import Configurator
from shaftfit.model.problems import RequestError

Column = Annotated[
    str | None, typer.Option(metavar="C", help="The code column: its heading, letter or number.")
]
Encoding = Annotated[
    str | None, typer.Option(metavar="NAME", help="The order list's encoding, such as cp1250.")
]

commands = typer.Typer()


@commands.command()
def validate(
    code: Annotated[str | None, typer.Argument(help="The order code, in quotes.")] = None,
    duty: Pairs = None,
    file: Annotated[
        Path | None,
        typer.Option(metavar="F", help="An order list: CSV, XLSX, JSON Lines, text, or - to pipe."),
    ] = None,
    column: Column = None,
    encoding: Encoding = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="F", help="Write .csv, .xlsx, .json or .jsonl."),
    ] = None,
    catalog: Catalog = None,
    data: Data = None,
    engine: EngineName = "builtin",
    as_json: AsJson = False,
) -> None:
    """Check an order code or a whole order list, against a duty such as power=75kW speed=1480."""
    if file is not None:
        from shaftfit.cli.orders import STANDARD, running
        from shaftfit.cli.verdicts import check_list

        if code is not None and "=" not in code:
            raise RequestError("--file", "Give a code or a file, not both. A duty is name=value.")
        pairs = read_pairs([*([] if code is None else [code]), *(duty or ())])
        output = None if output == STANDARD else output
        loaded = Configurator.load(data, engine=engine)._engine
        with running(
            loaded, file, output, pairs, column=column, encoding=encoding, catalog=catalog
        ) as run:
            check_list(run, output, as_json)
        raise typer.Exit(run.exit_code)
    if code is None:
        raise RequestError("code", "Give an order code in quotes, or an order list with --file.")
    for name, given in {"--column": column, "--encoding": encoding, "--output": output}.items():
        if given is not None:
            raise RequestError(name, "It applies to an order list. Give one with --file.")
    result = Configurator.load(data, engine=engine).validate(code, read_pairs(duty), catalog)
    show(result, as_json, lambda found: display.result(found, typed=code))
    raise typer.Exit(EXIT_CODES[result.verdict])
