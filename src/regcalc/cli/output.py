"""Results go to standard output, and messages to standard error."""

import json
import os
import re
import sys
from collections.abc import Iterable
from typing import Any

from regcalc.cli import progress
from regcalc.errors import Notice

# Text from a file must not steer the terminal.
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    return _CONTROL.sub("\ufffd", text)


def say(*lines: str) -> None:
    progress.stop()
    print(printable("\n".join(lines)), flush=True)


def say_json(data: Any) -> None:
    progress.stop()
    print(json.dumps(data, indent=2, allow_nan=False), flush=True)


def say_in_colour(lines: Iterable[tuple[str, str]]) -> None:
    """Print (style, line) pairs. The styles are dropped if the output is not a terminal."""
    if not (sys.stdout.isatty() or os.environ.get("FORCE_COLOR")):
        return say(*(line for _, line in lines))
    from rich.console import Console
    from rich.text import Text

    progress.stop()
    console = Console(soft_wrap=True)
    for style, line in lines:
        console.print(Text(printable(line), style))
    return None


def complain(message: str) -> None:
    """Print a message on standard error."""
    progress.stop()
    print(printable(message), file=sys.stderr)


def give_notice(notices: Iterable[Notice]) -> None:
    for notice in notices:
        complain(f"notice: {notice.message}")
