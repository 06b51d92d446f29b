"""The `shaftfit` command."""

import atexit
import gc
import io
import sys

import typer

from shaftfit.cli import (
    authoring,
    catalogs,
    crosscheck,
    questions,
    quote,
    serve,
    validate,
    workbench,
)
from shaftfit.cli.common import UNUSABLE
from shaftfit.model.problems import DataError, RequestError

_YOUNG_OBJECTS = 200_000

app = typer.Typer(
    help="Check, select, configure and quote industrial shaft couplings.",
    epilog="Exit codes: 0 valid or found, 1 invalid or none found, 2 unusable input, 3 on request.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
for module in (validate, questions, quote, catalogs, serve, authoring, workbench, crosscheck):
    app.add_typer(module.commands)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # Codes hold Ø, which a Windows pipe or an ASCII locale would refuse.
        if isinstance(stream, io.TextIOWrapper) and not stream.isatty():
            stream.reconfigure(encoding="utf-8", errors="replace")
    # The model is many objects that live to the end. Spare the collector going over them.
    gc.set_threshold(_YOUNG_OBJECTS)
    atexit.register(gc.freeze)
    try:
        app(prog_name="shaftfit")
    except (DataError, RequestError) as error:
        print(error, file=sys.stderr)
        sys.exit(UNUSABLE)
