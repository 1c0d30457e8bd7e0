"""`check` and `schema`."""

from enum import StrEnum
from typing import Annotated

from typer import Argument, Exit

import regcalc
from regcalc.cli import output
from regcalc.cli.options import Json, Rules

_VERSION_HELP = "Without one, the latest of each line. A draft alone is tried on each of those."


class FileKind(StrEnum):
    rules = "rules"
    amendment = "amendment"
    test = "test"
    channels = "channels"


def check(
    version: Annotated[str | None, Argument(help=_VERSION_HELP)] = None,
    json: Json = False,
    rules: Rules = None,
) -> None:
    """Look for faults in a text or a draft."""
    found = regcalc.check(version, rules=rules)
    output.say_json(found.to_json()) if json else output.say(str(found))
    if found.findings:
        raise Exit(1)


def schema(kind: FileKind) -> None:
    """Print the JSON Schema of a kind of file, for editors."""
    output.say_json(regcalc.schema(kind.value))
