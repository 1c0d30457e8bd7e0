"""Represents a document as lines of text, whatever its format.

Control characters mark mathematics, struck text and pictures. The readers remove any that the file
itself contains.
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
    """Something printed cannot be read. The message is a clause that says why."""


@dataclass(frozen=True)
class DocumentLine:
    """A line of a document. A table's row has `cells`, which `marked` joins with tabs."""

    marked: str
    place: str
    cells: Sequence[str] = ()

    @property
    def text(self) -> str:
        return kept(self.marked)


def without_controls(text: str) -> str:
    return _CONTROL.sub("", text)


def kept(marked: str) -> str:
    """Return the text that remains after the amendment, without what is struck out."""
    text = re.sub(rf"{MATHS}\s*{END_MATHS}", "", _STRUCK.sub("", marked))
    return text.replace(END_STRUCK, "").strip()


def unstruck(marked: str) -> str:
    """Return the text including what is struck out."""
    return marked.replace(STRUCK, "").replace(END_STRUCK, "").strip()


def without_marks(text: str) -> str:
    return text.replace(MATHS, " ").replace(END_MATHS, " ")


def shown(text: str) -> str:
    """Return text for display, with its control characters made readable."""
    text = text.replace(MATHS, "$").replace(END_MATHS, "$").replace(PICTURE, "[picture]")
    return " ".join(without_controls(text.replace(OBJECT, "[object]")).split())
