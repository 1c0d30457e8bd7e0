"""The pydantic base class of everything that users write in YAML."""

import json
from collections.abc import Callable
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, WrapValidator


class FileModel(BaseModel):
    """A part of a file. It is frozen because versions share it, and it refuses unknown keys.

    Its validator is built on first use, since most commands read few kinds of file. Code that
    makes a model from values that are already checked calls `model_construct` for the same reason.
    """

    model_config = ConfigDict(
        frozen=True, extra="forbid", defer_build=True, coerce_numbers_to_str=True
    )


def _keep_position(value: Any, check: Callable[[Any], Any]) -> Any:
    """Check the text but return the original, because pydantic would return a plain copy."""
    checked = check(value)
    return value if isinstance(value, str) else checked


# Text that remembers where in its file it was written, so that an error can point at it.
Scalar = Annotated[str, WrapValidator(_keep_position)]


def field_names(kind: type[FileModel]) -> dict[str, str]:
    """Map each key, as a file spells it, to the name of the model's field."""
    return {field.alias or name: name for name, field in kind.model_fields.items()}


def written_keys(model: FileModel) -> dict[str, Any]:
    """Return the fields that the file states, without those that took their default."""
    return {name: value for name, value in vars(model).items() if name in model.model_fields_set}


def written_json(value: object) -> str:
    """Return plain data, with any models and dates in it, as JSON for hashing."""

    def plain(part: object) -> object:
        if isinstance(part, FileModel):
            return dict(sorted(written_keys(part).items()))
        return str(part)

    return json.dumps(value, default=plain)
