"""A document as lines of text, whichever format it came in.

Control characters, which no reader lets through from a file, mark what is not plain text.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

MATHS, END_MATHS = "\x02", "\x03"  # around LaTeX
STRUCK, END_STRUCK = "\x0e", "\x0f"  # around what is struck out or deleted
PICTURE, OBJECT = "\x10", "\x11"
NOT_TEXT = {PICTURE: "a picture", OBJECT: "an old Equation Editor object, or another embedded one"}

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f\xad\u200b\u2060-\u2063\ufeff]")
_STRUCK = re.compile(f"{STRUCK}[^{END_STRUCK}]*{END_STRUCK}?")
IN_MATHS = re.compile(f"{MATHS}([^{END_MATHS}]*){END_MATHS}?")


class UnreadableError(Exception):
    """Its message says why, as a clause."""


@dataclass(frozen=True)
class DocumentLine:
    """`cells` are those of a table's row, and `marked` has them parted by tabs."""

    marked: str
    place: str
    cells: Sequence[str] = ()

    @property
    def text(self) -> str:
        return kept(self.marked)


def without_controls(text: str) -> str:
    return _CONTROL.sub("", text)


def kept(marked: str) -> str:
    """What stands once the amendment is made."""
    text = re.sub(rf"{MATHS}\s*{END_MATHS}", "", _STRUCK.sub("", marked))
    return text.replace(END_STRUCK, "").strip()


def unstruck(marked: str) -> str:
    return marked.replace(STRUCK, "").replace(END_STRUCK, "").strip()


def without_marks(text: str) -> str:
    return text.replace(MATHS, " ").replace(END_MATHS, " ")


def shown(text: str) -> str:
    """For a person to read."""
    text = text.replace(MATHS, "$").replace(END_MATHS, "$").replace(PICTURE, "[picture]")
    return " ".join(without_controls(text.replace(OBJECT, "[object]")).split())
