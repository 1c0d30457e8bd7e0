"""`diff`, `history` and `identify`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

import regcalc
from regcalc.cli import output
from regcalc.cli.options import Input, Json, Rules, Use, one_input, split
from regcalc.errors import InputError


class DiffFormat(StrEnum):
    text = "text"
    markdown = "markdown"
    html = "html"
    json = "json"
    proposal = "proposal"
    docx = "docx"


def diff(
    old: Annotated[str, Argument(help="A version.")],
    new: Annotated[str, Argument(help="Another, or VERSION+draft.yaml.")],
    words: Annotated[list[str] | None, Argument(metavar="[NAME=VALUE]...")] = None,
    file: Input = None,
    format: Annotated[DiffFormat, Option("--format")] = DiffFormat.text,
    out: Annotated[
        Path | None, Option("-o", "--out", metavar="FILE", help="Write the page or document here.")
    ] = None,
    brief: Annotated[bool, Option("--brief", help="Only one line a change.")] = False,
    json: Json = False,
    rules: Rules = None,
) -> None:
    """Show what changed, and with -i what it does to a test."""
    from regcalc.compare.summary import diff_lines
    from regcalc.files import write_text

    strays, values = split(words)
    if strays:
        raise InputError(f"`{strays[0]}`: diff takes two versions, and then only NAME=VALUE.")
    is_page = format not in ("text", "json") and not json
    if out and not is_page:
        raise InputError("--out writes a page. Add --format html, markdown, proposal or docx.")
    if is_page and format == "docx" and not out:
        raise InputError("a Word file needs a name. Add --out proposal.docx.")
    found = regcalc.diff(old, new, inputs=one_input(file), values=values, rules=rules)
    if out and format == "docx":
        regcalc.proposal(found, out=out)
    elif is_page:
        page = regcalc.redline(found, format=format.value)
        write_text(out, page) if out else output.say(page)
    elif json or format == "json":
        output.say_json(found.to_json())
    else:
        output.say_in_colour(diff_lines(found, brief=brief))
        output.give_notice(found.notices)


def history(
    rule: Annotated[str, Argument(help="An id, a number like eq:1, or a symbol.")],
    version: Annotated[
        str | None, Option("--version", metavar="V", help="The version whose number RULE is.")
    ] = None,
    json: Json = False,
    rules: Rules = None,
) -> None:
    """Follow one rule through every line of versions."""
    found = regcalc.history(rule, version=version, rules=rules)
    if json:
        output.say_json({"rules": [each.to_json() for each in found]})
    else:
        output.say("\n\n".join(map(str, found)))


def identify(
    words: Annotated[
        list[str],
        Argument(metavar="TARGET=VALUE [NAME=VALUE]...", help="The reported figure comes first."),
    ],
    file: Input = None,
    use: Use = None,
    json: Json = False,
    rules: Rules = None,
) -> None:
    """List the versions that reproduce a reported figure."""
    strays, values = split(words)
    if strays:
        raise InputError(f"write the reported figure, and each input, as {strays[0]}=VALUE.")
    target = next(iter(values))
    reported = values.pop(target)
    found = regcalc.identify(
        target, reported, inputs=one_input(file), values=values, use=use or (), rules=rules
    )
    if json:
        output.say_json(found.to_json())
    else:
        output.say(str(found))
        output.give_notice(found.notices)
    if not found.versions:
        raise Exit(1)
