"""The arguments and options that several commands share."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import click
from click import argument, option

from regcalc.errors import InputError

PATH = click.Path(path_type=Path)

version = argument(
    "version",
    help="A version (r49/06/s7), a series for its latest version (r49/06), "
    "SERIES@DATE for the version then in force, or an amending document's symbol.",
)
words = argument(
    "words",
    nargs=-1,
    metavar="TARGET... [NAME=VALUE]...",
    help='Symbols to calculate, and values such as x=80, "x=558 kg/h" or x=[1,2,3].',
)
input_file = option(
    "-i",
    "--input",
    "file",
    type=PATH,
    multiple=True,  # or a second -i would silently replace the first
    metavar="FILE",
    help="Read inputs from a test description, or a table of data.",
)
use = option(
    "--use",
    multiple=True,
    metavar="RULE",
    help="Use this rule where there are several methods. May be repeated.",
)
json = option("--json", is_flag=True, help="Print JSON.")
explain = option("--explain", is_flag=True, help="Show each step with its numbers put in.")
require_pass = option(
    "--require-pass",
    is_flag=True,
    help="Exit with 1 on anything but a pass, as on an incomplete test.",
)
strict = option(
    "--strict",
    is_flag=True,
    help="Refuse a result that uses a rule not checked against the official text.",
)


def one_input(files: Sequence[Path]) -> Path | None:
    """Return the file that -i names, if any, and refuse more than one."""
    if files[1:]:
        raise InputError(
            "-i takes one file. To use several, name them under `tables` in a test description."
        )
    return files[0] if files else None


def split(words: Iterable[str]) -> tuple[list[str], dict[str, str]]:
    """Split arguments into the targets and the NAME=VALUE pairs."""
    targets: list[str] = []
    values: dict[str, str] = {}
    for word in words:
        name, is_value, value = (part.strip() for part in word.partition("="))
        if not is_value:
            if name[:1].isdigit() or (values and "/" in name):
                raise InputError(
                    f'`{name}` is not a symbol. Quote a value with its unit: "x=558 kg/h".'
                )
            targets.append(name)
        elif name in values:
            raise InputError(f"{name} is given twice. Keep one.")
        else:
            values[name] = value
    return targets, values
