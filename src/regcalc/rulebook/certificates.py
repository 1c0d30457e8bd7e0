"""The layout of a table of results. docs/procedures.md is its manual."""

from pydantic import Field

from regcalc.rulebook.fields import When
from regcalc.yamlfile import Model, Scalar


class Column(Model):
    of: Scalar
    heading: str | None = None
    unit: Scalar | None = None
    decimals: int = Field(3, ge=0, le=12)
    significant: int | None = Field(None, ge=1, le=12)


class Row(Model):
    label: str
    symbol: Scalar
    run: Scalar | None = None
    when: When = {}
    unless: When = {}
    is_ratio: bool = False

    def symbol_for(self, column: Column) -> str:
        return self.symbol.replace("{column}", column.of)


class Certificate(Model):
    """Its last row holds the results that are judged."""

    title: str
    when: When = {}
    columns: list[Column]
    rows: list[Row]
    below: list[Row] = []
