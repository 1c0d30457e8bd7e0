"""The layout of a table of results. docs/authoring/procedures.md is its manual."""

from typing import Annotated

from pydantic import Field

from regcalc.rulebook.schema.fields import When
from regcalc.util.file_model import FileModel, Scalar


class CertificateColumn(FileModel):
    """One column of a table of results, usually for one pollutant."""

    of: Scalar = Field(
        description=(
            "What the column is for, such as `NOx`. It replaces `{column}` in each row's symbol."
        )
    )
    heading: str | None = Field(
        None, description="The column's heading, if that is not the same as `of`."
    )
    unit: Scalar | None = Field(
        None, description="The unit in which to show the values, if that is not the symbol's own."
    )
    decimals: Annotated[int, Field(ge=0, le=12)] = Field(
        3,
        description=(
            "The decimal places to show. The result that is judged is never rounded again."
        ),
    )
    significant: Annotated[int, Field(ge=1, le=12)] | None = Field(
        None, description="The significant digits to show, in place of `decimals`."
    )


class CertificateRow(FileModel):
    """One row of a table of results, or one value under the table."""

    label: str = Field(description="The text at the start of the row.")
    symbol: Scalar = Field(
        description="The symbol to show, in which `{column}` stands for what the column is `of`."
    )
    run: Scalar | None = Field(
        None,
        description=(
            "The run whose value is shown. Without it, the value is that of the whole test."
        ),
    )
    when: When = Field({}, description="The options under which the row is shown.")
    unless: When = Field({}, description="The options under which the row is left out.")
    is_ratio: bool = Field(
        False,
        description="Whether the value is a pure number, which does not take the column's unit.",
    )

    def symbol_for(self, column: CertificateColumn) -> str:
        return self.symbol.replace("{column}", column.of)


class Certificate(FileModel):
    """The table of results with which `run` and the report open."""

    title: str = Field(description="The table's title.")
    when: When = Field(
        {},
        description=(
            "The options under which this table is used. The first table that fits is taken."
        ),
    )
    columns: list[CertificateColumn] = Field(description="The columns, from left to right.")
    rows: list[CertificateRow] = Field(
        description=(
            "The rows, from top to bottom. The last one holds the results that are judged."
        )
    )
    below: list[CertificateRow] = Field(
        [],
        description=(
            "Values to show under the table. For a series, its least and greatest are shown."
        ),
    )
    statistic_of: str | None = Field(
        None,
        description=(
            "What is judged, such as `lot`, if the results are test statistics. They are then "
            "shown with a pass number, and without a margin."
        ),
    )
