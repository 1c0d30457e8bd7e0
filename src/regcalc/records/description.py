"""The format of a test description. docs/tests.md is its manual."""

from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, StringConstraints, model_validator

from regcalc import yamlfile
from regcalc.errors import InputError
from regcalc.rulebook.fields import Names, Written
from regcalc.yamlfile import Model, Scalar


class Channel(Model):
    column: Scalar | None = None
    position: int | None = Field(default=None, ge=1)
    unit: Scalar | None = None
    delay: Scalar | None = None
    time: Scalar | None = None
    file: Scalar | None = None
    density: Scalar | None = None
    no_value: Names = []

    @model_validator(mode="after")
    def _names_one_column(self) -> Self:
        if self.column and self.position:
            raise ValueError("give `column` or `position`, not both")
        return self


def _as_channel(value: Any) -> Any:
    return {"column": value} if isinstance(value, str) else value


class _OrItsColumn:
    """For the schema. `json_schema_input_type` raises KeyError in several releases of pydantic."""

    def __get_pydantic_json_schema__(self, channel: Any, handler: Any) -> dict[str, Any]:
        return {"anyOf": [{"type": "string"}, handler(channel)]}


def _without_blanks(value: Any) -> Any:
    """A blank that is left in a template is a value not given."""
    if isinstance(value, dict):
        return {key: each for key, each in value.items() if each is not None}
    return {} if value is None else value


_Channel = Annotated[Channel, BeforeValidator(_as_channel), _OrItsColumn()]
Channels = Annotated[dict[Scalar, _Channel], BeforeValidator(_without_blanks)]
WrittenValues = Annotated[dict[Scalar, Written], BeforeValidator(_without_blanks)]


class Layout(Model):
    """How a test cell writes its files."""

    sheet: Scalar | None = None
    encoding: str | None = None
    delimiter: Literal[",", ";", "|", "tab", "space"] | None = None
    decimal: Literal["point", "comma"] | None = None
    header_row: int | None = Field(None, ge=1)
    ignore: Names = []
    no_value: Names = []
    channels: Channels = {}


class ChannelMap(Layout):
    """A layout in a file of its own, which many tests include."""

    format: int = 1
    title: str | None = None


class Source(Layout):
    file: Scalar | None = None
    include: Scalar | None = None
    window: tuple[Scalar, Scalar] | None = None
    fill_gaps: Scalar | None = None
    values: WrittenValues = {}

    @model_validator(mode="after")
    def _has_a_file(self) -> Self:
        if self.file is None and self.model_fields_set - {"values"}:
            raise ValueError("name the `file` that these settings are for")
        return self


class Description(Model):
    format: int = 1
    title: str | None = None
    version: Scalar | None = None
    values: WrittenValues = {}
    use: Names = []
    tables: dict[Scalar, Source] = {}
    runs: dict[Scalar, Source] = {}
    calibrations: dict[Scalar, Source] = {}
    declared: dict[Scalar, Annotated[str, StringConstraints(pattern=r"\S")]] = {}


def is_description(path: Path) -> bool:
    return path.suffix.casefold() in (".yaml", ".yml", ".json")


def read_description(path: Path) -> Description:
    return yamlfile.load(path, Description, InputError)


def beside(description: Path, name: str) -> Path:
    """Paths are relative to the description, and may be written with either slash."""
    return description.parent / name.replace("\\", "/")


def with_included(source: Source, description: Path) -> Source:
    """The source's own settings and channels win over those that it includes."""
    if source.include is None:
        return source
    shared = yamlfile.load(beside(description, source.include), ChannelMap, InputError)
    inherited = Layout.model_fields.keys() - source.model_fields_set
    settings = {name: getattr(shared, name) for name in inherited}
    return source.model_copy(update={**settings, "channels": shared.channels | source.channels})
