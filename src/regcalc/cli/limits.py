"""`limits`."""

import itertools
from collections.abc import Sequence

from click import argument, command

from regcalc.cli import options, output
from regcalc.cli.folders import rule_folders
from regcalc.errors import InputError
from regcalc.rulebook.loading.folders import RuleFolders


@command()
@argument(
    "words",
    nargs=-1,
    metavar="VERSION... [NAME=VALUE]...",
    help="One or more versions, and then what is known of the engine, as NAME=VALUE. "
    "What is left out widens the table.",
)
@options.json
@rule_folders
def limits(words: Sequence[str], json: bool, rules: RuleFolders) -> None:
    """Show the emission limits for an engine, on every cycle that applies."""
    from regcalc import api
    from regcalc.output.text.limits import limits_text

    selectors = list(itertools.takewhile(lambda word: "=" not in word, words))
    if stray := [word for word in words[len(selectors) :] if "=" not in word]:
        raise InputError(
            f"`{stray[0]}` is not of the form NAME=VALUE. Put the versions first, and quote a "
            "value that has a space in it."
        )
    _, values = options.split(words[len(selectors) :])
    found = api.limits(*selectors, values=values, rules=rules)
    if json:
        output.say_json(found.to_json())
    else:
        output.say(*limits_text(found))
        output.give_notice(found.notices)
