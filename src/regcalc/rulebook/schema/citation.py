"""The model of a rule's place in a regulation."""

from typing import Any

from regcalc.rulebook.schema.fields import Names
from regcalc.util.file_model import FileModel


class Citation(FileModel):
    """Where an instrument prints a rule. A trailing * marks a number as unconfirmed."""

    annex: str | None = None
    paragraph: str | None = None
    eq: str | None = None
    table: str | None = None
    also: Names = []  # further equations that the rule holds

    @property
    def confirmed(self) -> "Citation":
        numbers = {key: getattr(self, key) for key in ("paragraph", "eq", "table")}
        plain: dict[str, Any] = {key: n.rstrip("*") for key, n in numbers.items() if n}
        return self.model_copy(update=plain | {"also": [n.rstrip("*") for n in self.also]})
