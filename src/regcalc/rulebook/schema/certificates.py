"""The layout of a table of results. docs/authoring/procedures.md is its manual."""

from typing import Annotated

from pydantic import Field

from regcalc.rulebook.schema.fields import When
from regcalc.util.file_model import FileModel, Scalar


class CertificateColumn(FileModel):
    of: Scalar
    heading: str | None = None
    unit: Scalar | None = None
    decimals: Annotated[int, Field(ge=0, le=12)] = 3
    significant: Annotated[int, Field(ge=1, le=12)] | None = None


class CertificateRow(FileModel):
    label: str
    symbol: Scalar
    run: Scalar | None = None
    when: When = {}
    unless: When = {}
    is_ratio: bool = False

    def symbol_for(self, column: CertificateColumn) -> str:
        return self.symbol.replace("{column}", column.of)


class Certificate(FileModel):
    """Its last row holds the results that are judged."""

    title: str
    when: When = {}
    columns: list[CertificateColumn]
    rows: list[CertificateRow]
    below: list[CertificateRow] = []
    statistic_of: str | None = None
