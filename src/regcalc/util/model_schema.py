"""A model in the terms of pydantic's core, which checks files and derives their JSON Schema."""

import datetime
import inspect
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

import msgspec
from pydantic_core import SchemaValidator
from pydantic_core import core_schema as core

from regcalc.util.file_model import (
    REQUIRED,
    Deprecated,
    Internal,
    KeepsPosition,
    Key,
    Model,
    PickedBy,
    Shorthand,
    Tag,
    Within,
    keys_of,
    once_per_kind,
)

_PLAIN = {str: "str", bool: "bool", int: "int", float: "float", datetime.date: "date"}


@once_per_kind
def validator_of(kind: type[Model]) -> SchemaValidator:
    return SchemaValidator(_Translation(for_editors=False).schema(kind))


def json_schema_of(kind: type[Model]) -> dict[str, Any]:
    from pydantic.json_schema import GenerateJsonSchema

    return GenerateJsonSchema().generate(_Translation(for_editors=True).schema(kind))


class _Translation:
    """Editors are told of what may be written, and of the defaults."""

    def __init__(self, *, for_editors: bool) -> None:
        self._for_editors = for_editors

    def schema(self, annotation: Any) -> Any:
        origin, parts = get_origin(annotation), get_args(annotation)
        if origin is Annotated:
            return self._marked(parts[0], parts[1:])
        if origin is list:
            return core.list_schema(self.schema(parts[0]))
        if origin is dict:
            return core.dict_schema(*map(self.schema, parts))
        if origin is tuple:
            return core.tuple_schema([*map(self.schema, parts)])
        if origin is Literal:
            return core.literal_schema([*parts])
        if origin in (Union, UnionType):
            members = [self.schema(part) for part in parts if part is not NoneType]
            any_one = core.union_schema(members) if members[1:] else members[0]
            return core.nullable_schema(any_one) if NoneType in parts else any_one
        return {"type": _PLAIN[annotation]} if annotation in _PLAIN else self._model(annotation)

    def _marked(self, bare: Any, marks: tuple[Any, ...]) -> Any:
        picker = next((mark for mark in marks if isinstance(mark, PickedBy)), None)
        schema = self._picked(get_args(bare), picker) if picker else self.schema(bare)
        for mark in marks:
            if isinstance(mark, Within):
                schema |= msgspec.to_builtins(mark)
            elif isinstance(mark, Shorthand) and self._for_editors:
                schema = self.schema(mark.forms) if mark.forms else schema
            elif isinstance(mark, Shorthand):
                schema = core.no_info_before_validator_function(mark.expand, schema)
            elif mark is KeepsPosition:
                schema = core.no_info_wrap_validator_function(_unchanged, schema)
        return schema

    def _picked(self, members: tuple[Any, ...], picker: PickedBy) -> Any:
        tags = (mark.name for each in members for mark in get_args(each) if isinstance(mark, Tag))
        return core.tagged_union_schema(
            dict(zip(tags, map(self.schema, members), strict=True)),
            picker.tag_of,
            custom_error_type=picker.otherwise and "kind",
            custom_error_message=picker.otherwise,
        )

    def _model(self, kind: type[Model]) -> Any:
        def made(written: dict[str, Any]) -> Model:
            model = kind(**written)
            model.validate()
            return model

        fields = {
            name: self._field(key)
            for name, key in keys_of(kind).items()
            if not (self._for_editors and Internal in key.marks)
        }
        schema = core.typed_dict_schema(fields, extra_behavior="forbid")
        if self._for_editors:
            about = {"description": inspect.cleandoc(kind.__doc__)} if kind.__doc__ else {}
            return schema | {"ref": kind.__name__} | _also_saying(title=kind.__name__, **about)
        checked = core.no_info_after_validator_function(made, schema)
        return core.no_info_before_validator_function(kind.prepared, checked)

    def _field(self, key: Key) -> Any:
        schema, is_required = self.schema(key.annotation), key.default is REQUIRED
        if self._for_editors and not is_required:
            advice = _also_saying(deprecated=True) if Deprecated in key.marks else {}
            schema = core.with_default_schema(schema, default=key.default, **advice)
        return core.typed_dict_field(schema, required=is_required, validation_alias=key.word)


def _also_saying(**keywords: object) -> dict[str, Any]:
    return {"metadata": {"pydantic_js_updates": keywords}}


def _unchanged(value: Any, check: Any) -> Any:
    """The check alone would hand back a plain copy."""
    check(value)
    return value
