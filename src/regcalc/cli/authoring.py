"""`check`, `import` and `schema`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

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


def import_(
    document: Annotated[Path, Argument(help="A Word file, or Markdown or text with LaTeX.")],
    against: Annotated[str, Option("--against", metavar="VERSION")],
    out: Annotated[
        Path | None,
        Option("-o", "--out", metavar="DRAFT.yaml", help="Write a draft, and check it."),
    ] = None,
    confirm: Annotated[
        bool, Option("--confirm", help="The draft records what is the same as seen, instead.")
    ] = False,
    json: Json = False,
    rules: Rules = None,
) -> None:
    """Hold a document's equations, constants and tables against a version."""
    found = regcalc.import_document(
        document, against=against, out=out, confirm=confirm, rules=rules
    )
    if json:
        output.say_json(found.to_json())
    else:
        output.say(found.draft if confirm and not out else str(found))
    if found.findings and found.findings.findings:
        raise Exit(1)


def schema(kind: FileKind) -> None:
    """Print the JSON Schema of a kind of file, for editors."""
    output.say_json(regcalc.schema(kind.value))
