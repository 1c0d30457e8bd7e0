"""The keys with which a provision says which approvals apply when. `regcalc applies` reads them."""

import datetime
from typing import Literal

from pydantic import Field

from regcalc.rulebook.schema.fields import Names, When
from regcalc.util.file_model import FileModel, Scalar

Question = Literal[
    "scope", "new type", "demand", "acceptance", "export", "replacement", "in service", "extension"
]
InScope = Literal["yes", "on request", "no"]


class ApprovalKeys(FileModel):
    """The keys of a provision on scope, on transition, or on the approval mark."""

    answers: Question | None = Field(
        None, description="The question of `regcalc applies` that the provision answers."
    )
    in_scope: InScope | None = Field(
        None, description="Whether the regulation applies to the vehicles that it describes."
    )
    over: dict[Scalar, float] = Field(
        {}, description="By symbol, the value above which the provision applies."
    )
    up_to: dict[Scalar, float] = Field(
        {}, description="By symbol, the highest value to which the provision applies."
    )
    approved_under: Names = Field(
        [], description="The series whose approvals it is about, each by its id."
    )
    characters: Names = Field(
        [], description="The characters of those approvals. Without them, it is about all."
    )
    stated_in: Scalar | None = Field(
        None, description="The series to cite, if later series no longer state the provision."
    )
    new_types_from: datetime.date | None = Field(
        None, description="The day from which a new type must meet it."
    )
    may_refuse_from: datetime.date | None = Field(
        None, description="The day from which a party may refuse such an approval."
    )
    undecided_from: datetime.date | None = Field(
        None, description="The day from which one reading of the text lets a party refuse it."
    )
    undecided_until: datetime.date | None = Field(
        None, description="The day until which one reading of the text still obliges a party."
    )
    dates_choice: dict[Scalar, tuple[Scalar, Scalar]] = Field(
        {},
        description=(
            "By choice, the option of an engine that was approved before `new_types_from`, and "
            "that of one approved from then on."
        ),
    )
    engine_codes: dict[Scalar, When] = Field(
        {},
        description=(
            "By engine code of the approval mark, the options it allows. It supplies the first."
        ),
    )
    code_prefixes: dict[Scalar, When] = Field(
        {},
        description="The same for what may stand before a code. Its options replace the code's.",
    )
    prefixed_codes: Names = Field([], description="The codes before which those may stand.")
