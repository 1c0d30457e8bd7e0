"""`applies`."""

from collections.abc import Sequence

from click import argument, command, option

from regcalc.cli import options, output
from regcalc.cli.folders import rule_folders
from regcalc.errors import InputError, NoticeCode
from regcalc.rulebook.loading.folders import RuleFolders


@command()
@argument("subject", metavar="REGULATION|MARK", help="r49, or an approval mark or number.")
@argument(
    "words",
    nargs=-1,
    metavar="[NAME=VALUE]...",
    help="What is known of the engine: ignition, fuel, dual_fuel, category and mass.",
)
@option("--on", metavar="YYYY-MM-DD", help="The day to answer for. Without it, today.")
@options.json
@rule_folders
def applies(
    subject: str, words: Sequence[str], on: str | None, json: bool, rules: RuleFolders
) -> None:
    """Say which text a new type needs on a date, and which approvals must be accepted."""
    from regcalc import api

    stray, values = options.split(words)
    if stray:
        raise InputError(f"`{stray[0]}` is not NAME=VALUE. Put a mark with spaces in quotes.")
    answer = api.applies(subject, on=on, values=values, rules=rules)
    if json:
        output.say_json(answer.to_json())
    else:
        output.say(str(answer))
        output.give_notice(
            n for n in answer.notices if n.code is not NoticeCode.IMPOSSIBLE_APPROVAL
        )
