"""The format of a test description. docs/guide/tests.md is its manual."""

from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from regcalc.rulebook.schema.fields import Names, Written
from regcalc.util.file_model import FileModel, Scalar, written_keys


class Channel(FileModel):
    column: Scalar | None = None
    position: Annotated[int, Field(ge=1)] | None = None
    unit: Scalar | None = None
    delay: Scalar | None = None
    time: Scalar | None = None
    file: Scalar | None = None
    density: Scalar | None = None
    no_value: Names = []

    @model_validator(mode="after")
    def _check_keys(self) -> Self:
        if self.column and self.position:
            raise ValueError("give `column` or `position`, not both")
        return self


def _as_channel(value: Any) -> Any:
    return {"column": value} if isinstance(value, str) else value


def _without_blanks(value: Any) -> Any:
    """A blank that is left in a template is a value not given."""
    if isinstance(value, dict):
        return {key: each for key, each in value.items() if each is not None}
    return {} if value is None else value


_Channel = Annotated[Channel, BeforeValidator(_as_channel, json_schema_input_type=str | Channel)]
Channels = Annotated[dict[Scalar, _Channel], BeforeValidator(_without_blanks)]
WrittenValues = Annotated[dict[Scalar, Written], BeforeValidator(_without_blanks)]


class FileLayout(FileModel):
    """How a test cell writes its files."""

    sheet: Scalar | None = None
    encoding: str | None = None
    delimiter: Literal[",", ";", "|", "tab", "space"] | None = None
    decimal: Literal["point", "comma"] | None = None
    header_row: Annotated[int, Field(ge=1)] | None = None
    ignore: Names = []
    no_value: Names = []
    channels: Channels = {}


class ChannelMap(FileLayout):
    """A layout in a file of its own, which many tests include."""

    format: int = 1
    title: str | None = None


class SourceSpec(FileLayout):
    file: Scalar | None = None
    include: Scalar | None = None
    window: tuple[Scalar, Scalar] | None = None
    fill_gaps: Scalar | None = None
    values: WrittenValues = {}

    @model_validator(mode="after")
    def _check_keys(self) -> Self:
        if self.file is None and written_keys(self).keys() - {"values"}:
            raise ValueError("name the `file` that these settings are for")
        return self


class Description(FileModel):
    format: int = 1
    title: str | None = None
    version: Scalar | None = None
    values: WrittenValues = {}
    use: Names = []
    tables: dict[Scalar, SourceSpec] = {}
    runs: dict[Scalar, SourceSpec] = {}
    calibrations: dict[Scalar, SourceSpec] = {}
    declared: dict[Scalar, Annotated[str, Field(pattern=r"\S")]] = {}


def is_description(path: Path) -> bool:
    return path.suffix.casefold() in (".yaml", ".yml", ".json")
