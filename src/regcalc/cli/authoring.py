"""`check`, `import` and `schema`."""

import sys
from pathlib import Path

from click import Choice, argument, command, option

import regcalc
from regcalc.cli import options, output, progress
from regcalc.cli.folders import rule_folders
from regcalc.cli.options import PATH
from regcalc.rulebook.loading.folders import RuleFolders

_VERSION_HELP = "Without one, the latest of each line. A draft alone is tried on each of those."


@command()
@argument("version", required=False, help=_VERSION_HELP)
@options.json
@rule_folders
def check(version: str | None, json: bool, rules: RuleFolders) -> None:
    """Look for faults in a text or a draft."""
    progress.doing("Checking every rule")
    found = regcalc.check(version, rules=rules)
    output.say_json(found.to_json()) if json else output.say(str(found))
    if found.findings:
        sys.exit(1)


@command("import")
@argument("document", type=PATH, help="A Word file, or Markdown or text with LaTeX.")
@option("--against", required=True, metavar="VERSION", help="The version to hold it against.")
@option("-o", "--out", type=PATH, metavar="DRAFT.yaml", help="Write a draft, and check it.")
@option("--confirm", is_flag=True, help="The draft records what is the same as seen, instead.")
@options.json
@rule_folders
def import_(
    document: Path, against: str, out: Path | None, confirm: bool, json: bool, rules: RuleFolders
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
        sys.exit(1)


@command()
@argument("kind", type=Choice(["rules", "amendment", "test", "channels"]))
def schema(kind: str) -> None:
    """Print the JSON Schema of a kind of file, for editors."""
    output.say_json(regcalc.schema(kind))
