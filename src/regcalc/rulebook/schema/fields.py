"""The kinds of value that keys of rule files hold."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Discriminator, Field, Tag, model_validator

from regcalc.util.file_model import FileModel, Scalar

Evidence = Literal["printed", "derived", "inferred", "recalled", "draft"]
Nature = Literal["law", "internal", "safeguard"]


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
    """Stands for a list of names where only some of them change."""

    add: Names = []
    remove: Names = []
    before: Scalar | None = None

    @model_validator(mode="after")
    def _check_keys(self) -> Self:
        if not (self.add or self.remove):
            raise ValueError("say what to `add` or `remove`")
        return self


class SetEdit(FileModel):
    """Changes the set as it stands, or one that follows the set that it is taken `from`."""

    source: Scalar | None = Field(None, alias="from")
    add: Members = {}
    remove: Names = []
    before: Scalar | None = None
    defaults: dict[str, str] = {}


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
