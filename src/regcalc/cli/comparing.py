"""`diff`, `history` and `identify`."""

import sys
from collections.abc import Sequence
from pathlib import Path

from click import Choice, argument, command, option

import regcalc
from regcalc.cli import options, output, progress
from regcalc.cli.folders import rule_folders
from regcalc.cli.options import PATH, one_input, split
from regcalc.errors import InputError
from regcalc.rulebook.loading.folders import RuleFolders

_FORMATS = ["text", "markdown", "html", "json", "proposal", "docx"]


@command()
@argument("old", help="The version to compare from, such as r49/06/s6.")
@argument("new", help="The version to compare with, or VERSION+draft.yaml.")
@argument(
    "words",
    nargs=-1,
    metavar="[NAME=VALUE]...",
    help="Input values, to compare the results that they give.",
)
@options.input_file
@option(
    "--format",
    type=Choice(_FORMATS),
    default="text",
    show_default=True,
    help="proposal and docx write an amending document, in Markdown and in Word.",
)
@option("-o", "--out", type=PATH, metavar="FILE", help="Write the page or document here.")
@option("--brief", is_flag=True, help="Show only one line for each change.")
@options.json
@rule_folders
def diff(
    old: str,
    new: str,
    words: Sequence[str],
    file: Sequence[Path],
    format: str,
    out: Path | None,
    brief: bool,
    json: bool,
    rules: RuleFolders,
) -> None:
    """Show what changed between two versions, and with -i what that does to a test."""
    from regcalc.compare.summary import diff_lines
    from regcalc.util.files import write_text

    strays, values = split(words)
    if strays:
        raise InputError(f"`{strays[0]}`: diff takes two versions, and then only NAME=VALUE.")
    is_page = format not in ("text", "json") and not json
    if out and not is_page:
        raise InputError("--out writes a page. Add --format html, markdown, proposal or docx.")
    if is_page and format == "docx" and not out:
        raise InputError("a Word file needs a name. Add --out proposal.docx.")
    progress.doing("Comparing the two versions")
    found = regcalc.diff(old, new, inputs=one_input(file), values=values, rules=rules)
    if out and format == "docx":
        regcalc.proposal(found, out=out)
    elif is_page:
        page = regcalc.redline(found, format=format)
        if out:
            write_text(out, page)
        else:
            output.say(page)
    elif json or format == "json":
        output.say_json(found.to_json())
    else:
        output.say_in_colour(diff_lines(found, brief=brief))
        output.give_notice(found.notices)


@command()
@argument(
    "rule",
    metavar="PARAGRAPH|RULE",
    help='A paragraph such as 8.5.1 or "Annex 8, 4.5"; '
    "or a rule, by a number such as eq:54, its symbol or its id.",
)
@option(
    "--version",
    metavar="V",
    help="Look the paragraph or rule up in this version, since numbers differ between versions.",
)
@options.json
@rule_folders
def history(rule: str, version: str | None, json: bool, rules: RuleFolders) -> None:
    """Show how a paragraph or a rule has changed through every series of amendments."""
    found = regcalc.history(rule, version=version, rules=rules)
    if json:
        output.say_json({"rules": [each.to_json() for each in found]})
    else:
        output.say("\n\n".join(map(str, found)))


@command()
@argument(
    "words",
    nargs=-1,
    required=True,
    metavar="TARGET=VALUE [NAME=VALUE]...",
    help="The reported figure, and then any input values.",
)
@options.input_file
@options.use
@options.json
@rule_folders
def identify(
    words: Sequence[str], file: Sequence[Path], use: Sequence[str], json: bool, rules: RuleFolders
) -> None:
    """List the versions that reproduce a reported figure."""
    strays, values = split(words)
    if strays:
        raise InputError(f"write the reported figure, and each input, as {strays[0]}=VALUE.")
    target = next(iter(values))
    reported = values.pop(target)
    progress.doing("Calculating under every version")
    found = regcalc.identify(
        target, reported, inputs=one_input(file), values=values, use=use, rules=rules
    )
    if json:
        output.say_json(found.to_json())
    else:
        output.say(str(found))
        output.give_notice(found.notices)
    if not found.versions:
        sys.exit(1)
