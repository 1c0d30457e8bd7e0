"""The kinds of value that keys of rule files hold."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Discriminator, Field, Tag, model_validator

from regcalc.util.file_model import FileModel, Scalar

Evidence = Literal["printed", "derived", "inferred", "recalled", "draft"]
Nature = Literal["law", "internal", "safeguard"]

FORMAT = "The version of the file format, which is 1."


def description_of(model: type[FileModel], key: str) -> str | None:
    """Return what a key means, so that the same key of an amendment can say it too."""
    return model.model_fields[key].description


class Remark:
    """Marks a key that no calculation reads. A change to any other key can move numbers."""


def _as_list(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _as_members(value: Any) -> Any:
    value = _as_list(value)
    if isinstance(value, list) and all(isinstance(member, str) for member in value):
        return {member: {} for member in value}
    return value


Names = Annotated[list[Scalar], BeforeValidator(_as_list, json_schema_input_type=str | list[str])]
SomeNames = Annotated[
    list[Scalar],
    Field(min_length=1),
    BeforeValidator(_as_list, json_schema_input_type=str | list[str]),
]
When = dict[Scalar, Names]
Written = Scalar | list[Scalar]
Members = Annotated[
    dict[Scalar, dict[str, str]],
    BeforeValidator(
        _as_members, json_schema_input_type=str | list[str] | dict[str, dict[str, str]]
    ),
]


class ListEdit(FileModel):
    """An edit to a list of names, which an amendment may write in place of the whole list."""

    add: Names = Field([], description="The names to add.")
    remove: Names = Field([], description="The names to remove.")
    before: Scalar | None = Field(
        None, description="The name before which the new ones go. Without it, they go last."
    )

    @model_validator(mode="after")
    def _check_keys(self) -> Self:
        if not (self.add or self.remove):
            raise ValueError("say what to `add` or `remove`")
        return self


class SetEdit(FileModel):
    """An edit to a set, or a new set that is derived from another."""

    source: Scalar | None = Field(
        None,
        alias="from",
        description="The set to start from. The new set follows later changes to that one.",
    )
    add: Members = Field({}, description="The members to add, each with its fields if it has any.")
    remove: Names = Field([], description="The members to remove.")
    before: Scalar | None = Field(
        None, description="The member before which the new ones go. Without it, they go last."
    )
    defaults: dict[str, str] = Field(
        {}, description="A value for each field that a member does not state."
    )


def whole_or_edit(value: Any) -> str:
    return "<edit>" if isinstance(value, dict) else "<whole>"


def _whole_or_edited_set(value: Any) -> str:
    """A member may be called `add`, but its fields are then a mapping of plain values."""
    if not isinstance(value, dict):
        return "<whole>"
    operands = [value[key] for key in ("from", "add", "remove") if key in value]
    is_edit = any(
        not isinstance(each, dict) or any(not isinstance(v, str) for v in each.values())
        for each in operands
    )
    return "<edit>" if is_edit else "<whole>"


EditableNames = Annotated[
    Annotated[Names, Tag("<whole>")] | Annotated[ListEdit, Tag("<edit>")],
    Discriminator(whole_or_edit),
]
WrittenSet = Annotated[
    Annotated[Members, Tag("<whole>")] | Annotated[SetEdit, Tag("<edit>")],
    Discriminator(_whole_or_edited_set),
]
