"""The base of everything that users write in YAML, and the marks that its keys can carry.

pydantic's own base class would double the time that a command takes to start. So these are plain
objects, and `model_schema` describes them to pydantic's core, which checks what was written.
"""

import inspect
import json
from collections.abc import Callable, Mapping
from functools import cache
from typing import Annotated, Any, ClassVar, TypeVar, cast, dataclass_transform, get_origin

from msgspec import Struct

REQUIRED: Any = object()


@dataclass_transform(kw_only_default=True, frozen_default=True)
class Model:
    """An instance holds the keys that were written, and its class the defaults of the others."""

    def __init__(self, **written: Any) -> None:
        vars(self).update(written)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"versions share this {type(self).__name__}: use `with_keys`")

    def __eq__(self, other: object) -> bool:
        return other is self or (
            type(other) is type(self)
            and all(
                getattr(self, name) == getattr(other, name) for name in vars(self) | vars(other)
            )
        )

    def __repr__(self) -> str:
        keys = (f"{name}={getattr(self, name)!r}" for name in keys_of(type(self)))
        return f"{type(self).__name__}({', '.join(keys)})"

    @classmethod
    def prepared(cls, written: Any) -> Any:
        """What a file says, before its keys are checked."""
        return written

    def validate(self) -> None:
        """Raises ValueError where keys that were read from a file do not go together."""


class Spelt(Struct, frozen=True):
    """The word in a file, where that cannot be the attribute's name."""

    word: str


class Within(Struct, frozen=True, omit_defaults=True):
    ge: int | None = None
    le: int | None = None
    min_length: int | None = None
    pattern: str | None = None


class Shorthand(Struct, frozen=True):
    """`expand` gives the full form. `forms` is the type of all that editors should allow."""

    expand: Callable[[Any], Any]
    forms: Any = None


class Tag(Struct, frozen=True):
    name: str


class PickedBy(Struct, frozen=True):
    """Of a union: `tag_of` names the member that is meant, so that only its faults are told."""

    tag_of: Callable[[Any], str | None]
    otherwise: str | None = None


class KeepsPosition:
    """Marks text that still knows where it was written."""


class Deprecated:
    """Marks a key that editors should advise against."""


class Internal:
    """Marks a key that editors should not offer."""


Scalar = Annotated[str, KeepsPosition]
_Result = TypeVar("_Result")
_Model = TypeVar("_Model", bound=Model)


class Key(Struct, frozen=True):
    word: str
    annotation: Any
    default: Any
    marks: tuple[object, ...]


def once_per_kind(work: Callable[[type[Model]], _Result]) -> Callable[[type[Model]], _Result]:
    """mypy does not take a model's class as a key of `cache` itself."""
    return cast(Callable[[type[Model]], _Result], cache(work))


@once_per_kind
def keys_of(kind: type[Model]) -> dict[str, Key]:
    """By the attribute's name, those of the base classes first."""
    keys = {}
    for base in reversed(kind.__mro__):
        for name, annotation in inspect.get_annotations(base).items():
            if cast(object, get_origin(annotation)) is not ClassVar:
                marks = getattr(annotation, "__metadata__", ())
                word = next((mark.word for mark in marks if isinstance(mark, Spelt)), name)
                keys[name] = Key(word, annotation, getattr(kind, name, REQUIRED), marks)
    return keys


@once_per_kind
def words_of(kind: type[Model]) -> dict[str, str]:
    """By the key as it is written, the attribute's name."""
    return {key.word: name for name, key in keys_of(kind).items()}


def written_keys(model: Model) -> dict[str, Any]:
    return dict(vars(model))


def with_keys(model: _Model, keys: Mapping[str, Any]) -> _Model:
    return type(model)(**{**vars(model), **keys})


def written_json(value: object) -> str:
    """Of plain data with models and dates in it."""

    def plain(part: object) -> object:
        return dict(sorted(vars(part).items())) if isinstance(part, Model) else str(part)

    return json.dumps(value, default=plain)
