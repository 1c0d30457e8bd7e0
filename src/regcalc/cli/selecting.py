"""`versions` and `show`."""

from dataclasses import asdict

from click import argument, command, option

from regcalc.cli import options, output
from regcalc.cli.folders import rule_folders
from regcalc.errors import InputError
from regcalc.rulebook.loading.folders import RuleFolders
from regcalc.util.wording import aligned


@command()
@argument(
    "selector",
    required=False,
    help="Show only the version that this names, such as r49/06 or r49/06@2020-01-01.",
)
@options.json
@rule_folders
def versions(selector: str | None, json: bool, rules: RuleFolders) -> None:
    """List the versions of the regulations, or find the one in force on a date."""
    from regcalc import api
    from regcalc.output.text.rule_facts import OFFICIAL_TEXT

    found = [api.version(selector, rules=rules)] if selector else api.versions(rules=rules)
    documents = [api.open_version(each).document for each in found]
    notices = [notice for each in found for notice in each.notices]
    if json:
        listed = [
            {
                "id": each.id,
                "in_force": each.in_force,
                "title": each.title,
                "held": document.file.held,
                "names": document.file.names,
            }
            for each, document in zip(found, documents, strict=True)
        ]
        output.say_json({"versions": listed, "notices": list(map(asdict, notices))})
        return
    rows = [
        [
            document.id,
            (document.date or "unknown") + ("*" if document.file.date_recalled else ""),
            OFFICIAL_TEXT[document.file.held],
            ", ".join(document.file.names),
        ]
        for document in documents
    ]
    output.say(*aligned([["Version", "In force", "Official text", "Documents"], *rows]))
    if any(document.file.date_recalled for document in documents):
        output.say("* This date was recalled by a language model, and has not been checked.")
    output.give_notice(notices)


@command()
@options.version
@argument(
    "rule",
    required=False,
    metavar="[PARAGRAPH|RULE]",
    help='A paragraph such as 8.5.1 or "Annex 8, 4.5"; '
    "or a rule, by a number such as eq:54, its symbol or its id.",
)
@option("--yaml", "as_draft", is_flag=True, help="Print the rule as a draft to edit.")
@options.json
@rule_folders
def show(version: str, rule: str | None, as_draft: bool, json: bool, rules: RuleFolders) -> None:
    """Show what a version says: all of it, a paragraph, or one rule."""
    from regcalc import api
    from regcalc.engine.notices import about_the_version
    from regcalc.output.text.listing_json import shown_json

    if json and as_draft:
        raise InputError("--json and --yaml are two outputs. Choose one.")
    public = api.version(version, rules=rules)
    consolidated = api.open_version(public)
    notices = [*consolidated.notices, *about_the_version(consolidated)]
    if json:
        shown = shown_json(consolidated, rule)
        output.say_json({**shown, "notices": list(map(asdict, notices))})
    else:
        output.say(public.show(rule, as_draft=as_draft))
        output.give_notice(notices)
