"""`--rules` and `--add-rules`, which may stand both before and after a command."""

import functools
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click

from regcalc.cli.options import PATH
from regcalc.rulebook.loading.folders import SHIPPED

_folders = functools.partial(click.option, type=PATH, multiple=True, metavar="DIR")
own_rules = _folders(
    "--rules",
    help="Use the rule files in this folder instead of the built-in ones. May be repeated.",
)
added_rules = _folders(
    "--add-rules", help="Use the rule files in this folder as well. May be repeated."
)


def rule_folders(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command both options, and pass it all the folders as its `rules` argument."""

    @own_rules
    @added_rules
    @functools.wraps(command)
    def run(*, rules: Sequence[Path], add_rules: Sequence[Path], **arguments: Any) -> None:
        before = click.get_current_context().find_root().params
        own, added = [*before["rules"], *rules], [*before["add_rules"], *add_rules]
        command(**arguments, rules=[*(own or [SHIPPED]), *added])

    return run
