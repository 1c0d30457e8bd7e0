"""`versions` and `show`."""

from dataclasses import asdict

from click import argument, command, option

from regcalc.cli import options, output
from regcalc.cli.folders import rule_folders
from regcalc.errors import InputError
from regcalc.rulebook.loading.folders import RuleFolders


@command()
@argument(
    "selector",
    required=False,
    help="Show one version in full, such as r49/06@2020-01-01; "
    "or the version of each series on a day, such as r49@2020-01-01.",
)
@options.json
@rule_folders
def versions(selector: str | None, json: bool, rules: RuleFolders) -> None:
    """List the versions with their dates and known faults, or find those in force on a date."""
    from regcalc import api
    from regcalc.output.text import versions as text
    from regcalc.rulebook.loading.opening import open_rulebook
    from regcalc.rulebook.versions.lookup import overview_of

    found = [api.open_version(each) for each in api.versions(selector, rules=rules)]
    book = found[0].book if found else open_rulebook(rules)
    overview = overview_of(book, selector) if selector else None
    notices = overview.notices if overview else [n for each in found for n in each.notices]
    day = overview and overview.date
    if json:
        of_the_day = text.day_json(book, overview, day) if overview and day else {}
        listed = [text.version_json(each) for each in found]
        output.say_json({"versions": listed, **of_the_day, "notices": list(map(asdict, notices))})
        return
    if overview and day:
        output.say(*text.day_lines(book, overview, day))
    if selector and not overview:
        output.say(*text.detail_lines(found[0]))
    elif found:
        output.say(*text.table_lines(found))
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
