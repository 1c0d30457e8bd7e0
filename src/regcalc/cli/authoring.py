"""`check`, `import` and `schema`."""

import sys
from pathlib import Path

from click import Choice, argument, command, option

import regcalc
from regcalc.cli import options, output, progress
from regcalc.cli.folders import rule_folders
from regcalc.cli.options import PATH
from regcalc.rulebook.loading.folders import RuleFolders

_VERSION_HELP = (
    "A version, or VERSION+draft.yaml. By default, the latest version of each series is checked. "
    "A draft file on its own is tried on each of those."
)


@command()
@argument("version", required=False, help=_VERSION_HELP)
@options.json
@rule_folders
def check(version: str | None, json: bool, rules: RuleFolders) -> None:
    """Look for faults in a version's rules, or in a draft amendment."""
    progress.doing("Checking every rule")
    found = regcalc.check(version, rules=rules)
    if json:
        output.say_json(found.to_json())
    else:
        output.say(str(found))
    if found.findings:
        sys.exit(1)


@command("import")
@argument("document", type=PATH, help="A Word file, or Markdown or text with LaTeX.")
@option("--against", required=True, metavar="VERSION", help="The version to compare it with.")
@option(
    "-o",
    "--out",
    type=PATH,
    metavar="DRAFT.yaml",
    help="Write the differences as a draft amendment, and check it.",
)
@option(
    "--confirm",
    is_flag=True,
    help="Write a draft that records the rules which the document confirms, not the differences.",
)
@options.json
@rule_folders
def import_(
    document: Path, against: str, out: Path | None, confirm: bool, json: bool, rules: RuleFolders
) -> None:
    """Compare a document's equations, constants and tables with a version."""
    found = regcalc.import_document(
        document, against=against, out=out, confirm=confirm, rules=rules
    )
    if json:
        output.say_json(found.to_json())
    else:
        output.say(found.draft if confirm and not out else str(found))
    if found.findings and found.findings.findings:
        sys.exit(1)


@command()
@argument("kind", type=Choice(["rules", "amendment", "test", "channels"]))
def schema(kind: str) -> None:
    """Print the JSON Schema of a kind of file, so that an editor can check it."""
    output.say_json(regcalc.schema(kind))
