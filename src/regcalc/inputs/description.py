"""The format of a test description. docs/guide/tests.md is its manual."""

import datetime
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from regcalc.rulebook.schema.fields import FORMAT, Names, Written
from regcalc.util.file_model import FileModel, Scalar, written_keys


class Channel(FileModel):
    """Where a file has one symbol's values, and how to read them."""

    column: Scalar | None = Field(None, description="The name of the column.")
    position: Annotated[int, Field(ge=1)] | None = Field(
        None,
        description="The number of the column, counted from 1, for a file in which names repeat.",
    )
    unit: Scalar | None = Field(
        None, description="The unit, if the file states none. It must not contradict the file."
    )
    delay: Scalar | None = Field(
        None, description="How much later the instrument shows what happened, such as `4 s`."
    )
    time: Scalar | None = Field(
        None, description="The name of the channel's own time column, if it has one."
    )
    file: Scalar | None = Field(
        None, description="The channel's own file, if it is not in the source's."
    )
    density: Scalar | None = Field(
        None,
        description=(
            "For a mass flow that is recorded as a volume flow, the density, such as `0.835 kg/l`."
        ),
    )
    no_value: Names = Field(
        [],
        description=(
            "Numbers that stand for a missing value in this channel, beside those of the source."
        ),
    )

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

    sheet: Scalar | None = Field(
        None, description="The sheet of a workbook, if the right one is not found."
    )
    encoding: str | None = Field(
        None, description="The encoding of a text file, if it is not recognised."
    )
    delimiter: Literal[",", ";", "|", "tab", "space"] | None = Field(
        None, description="What separates the columns of a text file, if that is not recognised."
    )
    decimal: Literal["point", "comma"] | None = Field(
        None, description="The decimal mark, if the numbers leave it open."
    )
    header_row: Annotated[int, Field(ge=1)] | None = Field(
        None,
        description=(
            "The number of the row that names the columns, counted from 1, if it is not found."
        ),
    )
    ignore: Names = Field(
        [], description="Columns to pass over, although their names look like symbols."
    )
    no_value: Names = Field(
        [],
        description=(
            "Numbers that stand for a missing value, such as -9999, in every column but the time."
        ),
    )
    channels: Channels = Field(
        {},
        description=(
            "By symbol, the name of its column, or a mapping with more settings. A column that is "
            "headed by its symbol needs no entry."
        ),
    )


class ChannelMap(FileLayout):
    """A test cell's channels and file settings, in a file that many tests can include."""

    format: int = Field(1, description=FORMAT)
    title: str | None = Field(None, description="A name for the map.")


class SourceSpec(FileLayout):
    """The data of one run, table or calibration: a file, some values, or both."""

    file: Scalar | None = Field(
        None, description="The file of data. Its path starts from the test description."
    )
    include: Scalar | None = Field(
        None,
        description="A channel map to use. The source's own channels and settings win over it.",
    )
    window: tuple[Scalar, Scalar] | None = Field(
        None,
        description=(
            "The times at which the cycle starts and ends in the recording, both included."
        ),
    )
    fill_gaps: Scalar | None = Field(
        None, description="The longest gap to bridge by a straight line, such as `2 s`."
    )
    rows: Annotated[list[Annotated[int, Field(ge=1)]], Field(min_length=1)] | None = Field(
        None,
        description=(
            "In a table of engines, vehicles or tests, the numbers of the rows to count, from the "
            "top of the file. No row that is listed is questioned, and all others are left out."
        ),
    )
    values: WrittenValues = Field(
        {},
        description=(
            "Values that hold for this source alone. They win over the file and over the test's "
            "values."
        ),
    )

    @model_validator(mode="after")
    def _check_keys(self) -> Self:
        if self.file is None and written_keys(self).keys() - {"values"}:
            raise ValueError("name the `file` that these settings are for")
        return self


class Description(FileModel):
    """A test description, which says what was measured and where the data are."""

    format: int = Field(1, description=FORMAT)
    title: str | None = Field(None, description="A name for the test, which the report shows.")
    version: Scalar | None = Field(
        None,
        description=(
            "The selector of the version under which the test is calculated, such as `r49/06/s8`."
        ),
    )
    approved_on: datetime.date | None = Field(
        None,
        description=(
            "The day on which the engine type was approved. If `version` names no supplement and "
            "no date, it selects the one that was then in force."
        ),
    )
    values: WrittenValues = Field(
        {},
        description=(
            "Numbers, lists and choices, by symbol. One that is left blank counts as not given."
        ),
    )
    use: Names = Field([], description="The methods to take where several are permitted, by rule.")
    tables: dict[Scalar, SourceSpec] = Field(
        {}, description="By any name, the data that all runs share, such as the full-load curve."
    )
    runs: dict[Scalar, SourceSpec] = Field(
        {}, description="By name, the data of each run. A WHTC's runs are `cold` and `hot`."
    )
    calibrations: dict[Scalar, SourceSpec] = Field(
        {}, description="By any name, the data of each instrument's calibration or check."
    )
    declared: dict[Scalar, Annotated[str, Field(pattern=r"\S")]] = Field(
        {},
        description=(
            "By requirement, where it is verified if not by these data, such as a report's number."
        ),
    )
    confirmed: dict[Scalar, Annotated[str, Field(pattern=r"\S")]] = Field(
        {},
        description=(
            "By the name that a doubt about the data has in the output, why the data are truly so."
        ),
    )


def is_description(path: Path) -> bool:
    return path.suffix.casefold() in (".yaml", ".yml", ".json")
