"""The model of a place where a regulation's text can be read in two ways."""

from typing import Annotated

from pydantic import Field

from regcalc.rulebook.schema.fields import Remark
from regcalc.util.file_model import FileModel, Scalar


class Reading(FileModel):
    """What makes a choice a reading of the text. The choice's `default` is regcalc's reading."""

    cite: Annotated[str, Remark] = Field(
        description="The place in the text that is open, such as `Annex 8, 4.6.5`."
    )
    says: Annotated[dict[Scalar, str], Remark] = Field(
        description=(
            "For each of the choice's two options, what the text then says. It must complete the "
            'sentence "As regcalc reads it, …".'
        )
    )
