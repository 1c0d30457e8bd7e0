"""The command line. Each command imports its work only when it runs, so that --help is quick."""

import atexit
import contextlib
import gc
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

import click

from regcalc.cli import (
    applying,
    authoring,
    calculating,
    comparing,
    folders,
    limits,
    output,
    progress,
    selecting,
    streams,
    writing,
)
from regcalc.errors import OutputError, RegcalcError

_GROUPS = {
    "Find what the regulation says": (
        applying.applies,
        limits.limits,
        selecting.versions,
        selecting.show,
        writing.docs,
    ),
    "Calculate and judge a test": (
        calculating.inputs,
        calculating.align,
        calculating.run,
        calculating.eval,
        writing.batch,
    ),
    "Compare versions": (comparing.diff, comparing.history, comparing.identify),
    "Draft an amendment, or rules of your own": (
        authoring.check,
        authoring.import_,
        authoring.schema,
    ),
    "Take a calculation to other software": (writing.export,),
}


class _Commands(click.Group):
    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """List the commands under what people come to do."""
        width = max(map(len, self.commands))
        for heading, commands in _GROUPS.items():
            rows = [(f"{each.name:{width}}", each.get_short_help_str(100)) for each in commands]
            with formatter.section(heading):
                formatter.write_dl(rows)

    def invoke(self, ctx: click.Context) -> None:
        try:
            with progress.shown_if_slow():
                super().invoke(ctx)
        except KeyboardInterrupt:  # click would exit with 1, which stands for a failed verdict
            sys.exit(130)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@folders.own_rules
@folders.added_rules
@click.version_option(
    package_name="regcalc", message="regcalc %(version)s", help="Show regcalc's release."
)
def app(**_folders: object) -> None:
    """Calculate with, compare, check and typeset versioned regulations.

    Start with `regcalc versions`. Only a regulation's official text is binding.

    The exit status is 1 if a test fails or `check` finds a fault in the rules, 2 for bad input, and
    otherwise 0. An incomplete test has not passed, but it exits with 0 unless you give `run` or
    `batch` the option --require-pass.
    """


for group in _GROUPS.values():
    for command in group:
        app.add_command(command)


def main(arguments: Sequence[str] | None = None) -> None:
    # The work is on vectors, and starting a pool of BLAS threads costs more than all of it.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # pydantic would otherwise search every installed package for plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    gc.set_threshold(1_000_000)  # start-up makes many objects, and no garbage to look for
    atexit.register(gc.freeze)
    with streams.checked():
        try:
            app(arguments, prog_name="regcalc", max_content_width=100)
        except RegcalcError as error:
            _give_up(str(error))
        except MemoryError:
            _give_up("regcalc ran out of memory. Split the file, or drop unused columns.")


def _give_up(reason: str) -> NoReturn:
    with contextlib.suppress(OutputError):  # the status is then all that can be given
        output.complain(f"error: {reason}")
    sys.exit(2)
