"""`versions` and `show`."""

from dataclasses import asdict
from typing import Annotated

from typer import Argument, Option

from regcalc.cli import output
from regcalc.cli.options import Json, Rules, Selector
from regcalc.errors import InputError
from regcalc.wording import aligned


def versions(
    selector: Annotated[
        str | None, Argument(help="Show only the version that this selects.")
    ] = None,
    json: Json = False,
    rules: Rules = None,
) -> None:
    """List the versions, or resolve a selector."""
    from regcalc import api

    found = [api.version(selector, rules=rules)] if selector else api.versions(rules=rules)
    documents = [api.open_text(each).document for each in found]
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
            (document.date or "unknown") + "*" * document.file.date_recalled,
            document.file.held or "draft",
            ", ".join(document.file.names),
        ]
        for document in documents
    ]
    output.say(*aligned([["Version", "In force", "Text held", "Documents"], *rows]))
    if any(document.file.date_recalled for document in documents):
        output.say("* model-recalled")
    output.give_notice(notices)


def show(
    version: Selector,
    rule: Annotated[str | None, Argument(help="An id, a number like eq:1, or a symbol.")] = None,
    as_draft: Annotated[bool, Option("--yaml", help="Print the rule as a draft to edit.")] = False,
    json: Json = False,
    rules: Rules = None,
) -> None:
    """List a version's rules, or show one in full."""
    from regcalc import api
    from regcalc.calc.notices import about_the_version
    from regcalc.present.listing import rules_json

    if json and as_draft:
        raise InputError("--json and --yaml are two outputs. Choose one.")
    selected = api.version(version, rules=rules)
    text = api.open_text(selected)
    notices = [*selected.notices, *about_the_version(text)]
    if json:
        shown = {"version": text.id, "rules": rules_json(text, rule)}
        output.say_json({**shown, "notices": list(map(asdict, notices))})
    else:
        output.say(selected.show(rule, as_draft=as_draft))
        output.give_notice(notices)
