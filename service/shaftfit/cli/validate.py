"""`shaftfit validate`"""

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

commands = typer.Typer()


@commands.command()
def validate(
    code: Annotated[str, typer.Argument(help="The order code, in quotes.")],
    duty: Pairs = None,
    catalog: Catalog = None,
    data: Data = None,
    engine: EngineName = "builtin",
    as_json: AsJson = False,
) -> None:
    """Check an order code, against a duty such as power=75kW speed=1480."""
    result = Configurator.load(data, engine=engine).validate(code, read_pairs(duty), catalog)
    show(result, as_json, lambda found: display.result(found, typed=code))
    raise typer.Exit(EXIT_CODES[result.verdict])
