"""The arguments and options that several commands share."""

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from regcalc.errors import InputError
from regcalc.rulebook.folders import RuleFolders

Selector = Annotated[
    str, Argument(metavar="VERSION", help="A version, a line, LINE@DATE or a document's symbol.")
]
Words = Annotated[
    list[str] | None,
    Argument(
        metavar="TARGET... [NAME=VALUE]...",
        help='Symbols to calculate, and values such as x=80, "x=558 kg/h" or x=[1,2,3].',
    ),
]
Rules = RuleFolders  # `with_folder_options` puts two options in its place
Input = Annotated[
    list[Path] | None,  # a list, since a second would otherwise take the first one's place unseen
    Option("-i", "--input", metavar="FILE", help="A test description or a table."),
]
Use = Annotated[
    list[str] | None, Option("--use", metavar="RULE", help="Take this method. May be repeated.")
]
Json = Annotated[bool, Option("--json", help="Print JSON.")]
Explain = Annotated[bool, Option("--explain", help="Show each step with its numbers put in.")]
Strict = Annotated[bool, Option("--strict", help="Refuse a result that rests on unconfirmed text.")]


def one_input(files: list[Path] | None) -> Path | None:
    if files and files[1:]:
        raise InputError(
            "-i takes one file. To use several, name them under `tables` in a test description."
        )
    return files[0] if files else None


def split(words: Iterable[str] | None) -> tuple[list[str], dict[str, str]]:
    """The bare words, and the NAME=VALUE ones."""
    targets: list[str] = []
    values: dict[str, str] = {}
    for word in words or ():
        name, is_value, value = (part.strip() for part in word.partition("="))
        if not is_value:
            if name[:1].isdigit() or (values and "/" in name):
                raise InputError(
                    f'`{name}` is no symbol. Quote a value with its unit: "x=558 kg/h".'
                )
            targets.append(name)
        elif name in values:
            raise InputError(f"{name} is given twice. Keep one.")
        else:
            values[name] = value
    return targets, values
