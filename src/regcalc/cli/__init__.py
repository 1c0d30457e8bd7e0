"""The command line. Each command imports its work only when it runs, so that --help is quick."""

import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from typing import Annotated

import typer

from regcalc.cli import authoring, calculating, comparing, output, selecting, writing
from regcalc.cli.folders import AddedRules, OwnRules, with_folder_options
from regcalc.errors import RegcalcError

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (
    selecting.versions,
    selecting.show,
    calculating.inputs,
    calculating.align,
    calculating.eval,
    calculating.run,
    comparing.diff,
    comparing.history,
    comparing.identify,
    authoring.check,
    authoring.import_,
    authoring.schema,
    writing.docs,
    writing.batch,
    writing.export,
):
    app.command(command.__name__.removesuffix("_"))(with_folder_options(command))


def _show_release(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        output.say(f"regcalc {version('regcalc')}")
        raise typer.Exit


@app.callback()
def regcalc(
    rules: OwnRules = None,
    add_rules: AddedRules = None,
    _: Annotated[
        bool, typer.Option("--version", callback=_show_release, help="Show regcalc's release.")
    ] = False,
) -> None:
    """Calculate with, compare, check and typeset versioned regulations.

    Start with `regcalc versions`. Exit status: 0; 1 for a failed verdict or a finding; 2 for bad
    input. Only a regulation's official text is binding.
    """


def main(arguments: Sequence[str] | None = None) -> None:
    # The work is on vectors, and starting a pool of BLAS threads costs more than all of it.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(1_000_000)  # start-up makes many objects, and no garbage to look for
    atexit.register(gc.freeze)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # or it searches every package
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        app(arguments, prog_name="regcalc")
    except RegcalcError as error:
        output.complain(f"error: {error}")
        sys.exit(2)
    except MemoryError:
        output.complain(
            "error: the memory does not suffice. Split the file, or drop unused columns."
        )
        sys.exit(2)
