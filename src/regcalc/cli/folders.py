"""`--rules` and `--add-rules`, which may stand both before and after a command."""

import functools
import inspect
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

from typer import Context, Option

from regcalc.rulebook.folders import SHIPPED

OwnRules = Annotated[
    list[Path] | None,
    Option("--rules", metavar="DIR", help="Use this folder, not the shipped law. May be repeated."),
]
AddedRules = Annotated[
    list[Path] | None,
    Option("--add-rules", metavar="DIR", help="Use this folder as well. May be repeated."),
]


def with_folder_options(command: Callable[..., None]) -> Callable[..., None]:
    """The command with both options in place of its `rules`, which gets all the folders."""
    parameters = dict(inspect.signature(command).parameters)
    if parameters.pop("rules", None) is None:
        return command

    def run(
        *, context: Context, rules: OwnRules = None, add_rules: AddedRules = None, **arguments: Any
    ) -> None:
        before = context.find_root().params
        own = [*(before["rules"] or ()), *(rules or ())]
        added = [*(before["add_rules"] or ()), *(add_rules or ())]
        command(**arguments, rules=[*(own or [SHIPPED]), *added])

    *options, _ = inspect.signature(run).parameters.values()
    signature = inspect.Signature([*parameters.values(), *options])
    functools.update_wrapper(run, command)
    run.__dict__["__signature__"] = signature
    run.__annotations__ = {name: each.annotation for name, each in signature.parameters.items()}
    return run
