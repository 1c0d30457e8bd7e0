"""The layout of the tables that `limits` prints. docs/authoring/procedures.md is its manual."""

from pydantic import Field

from regcalc.rulebook.schema.fields import When
from regcalc.util.file_model import FileModel, Scalar


class LimitsColumn(FileModel):
    """The heading and the unit of one pollutant's limits."""

    of: Scalar = Field(description="The pollutant, as the symbols name it.")
    heading: str | None = Field(
        None, description="The column's heading, if that is not the same as `of`."
    )
    unit: Scalar | None = Field(
        None, description="The unit to show, if that is not the one in which the rule is written."
    )


class LimitsSentence(FileModel):
    """Words that hold for some engines or cycles."""

    text: str = Field(description="The words to print.")
    when: When = Field({}, description="The options under which they hold.")


class LimitsLayout(FileModel):
    """The words and the order of the tables of limits. Their figures come from the rules."""

    cycle: Scalar | None = Field(None, description="The choice that names the test cycle.")
    cycles: list[Scalar] = Field(
        [], description="The order of the cycles, if that is not the order of the options."
    )
    engines: dict[Scalar, dict[Scalar, str]] = Field(
        {},
        description=(
            "The choices that describe an engine, each with the words for its options. Every "
            "option is shown unless one is given, even if the choice has a default."
        ),
    )
    no_such_engine: list[LimitsSentence] = Field(
        [], description="The combinations of options that no engine has, each with the reason."
    )
    columns: list[LimitsColumn] = Field(
        [], description="The pollutants from left to right. Any other that has a limit follows."
    )
    tables: list[LimitsSentence] = Field(
        [], description="The title of each table. A row goes into the first table that fits."
    )
    notes: list[LimitsSentence] = Field(
        [], description="The notes to print under a table that has such an engine and cycle."
    )
