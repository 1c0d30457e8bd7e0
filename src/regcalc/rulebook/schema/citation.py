"""The model of a rule's place in a regulation."""

from typing import Any

from pydantic import Field

from regcalc.rulebook.schema.fields import Names
from regcalc.util.file_model import FileModel


class Citation(FileModel):
    """Where a regulation prints a rule. A trailing * marks a number as unconfirmed."""

    annex: str | None = Field(
        None,
        description=(
            "The annex, such as `Annex 8`, if it is not the default of the file or the series."
        ),
    )
    paragraph: str | None = Field(None, description="The number of the paragraph.")
    eq: str | None = Field(None, description="The number of the equation.")
    table: str | None = Field(None, description="The number of the table.")
    also: Names = Field(
        [], description="The numbers of further equations that the same rule holds."
    )

    @property
    def confirmed(self) -> "Citation":
        numbers = {key: getattr(self, key) for key in ("paragraph", "eq", "table")}
        plain: dict[str, Any] = {key: n.rstrip("*") for key, n in numbers.items() if n}
        return self.model_copy(update=plain | {"also": [n.rstrip("*") for n in self.also]})
