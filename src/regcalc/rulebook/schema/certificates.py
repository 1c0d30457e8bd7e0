"""The layout of a table of results. docs/procedures.md is its manual."""

from typing import Annotated

from regcalc.rulebook.schema.fields import When
from regcalc.util.file_model import Model, Scalar, Within


class CertificateColumn(Model):
    of: Scalar
    heading: str | None = None
    unit: Scalar | None = None
    decimals: Annotated[int, Within(ge=0, le=12)] = 3
    significant: Annotated[int, Within(ge=1, le=12)] | None = None


class CertificateRow(Model):
    label: str
    symbol: Scalar
    run: Scalar | None = None
    when: When = {}
    unless: When = {}
    is_ratio: bool = False

    def symbol_for(self, column: CertificateColumn) -> str:
        return self.symbol.replace("{column}", column.of)


class Certificate(Model):
    """Its last row holds the results that are judged."""

    title: str
    when: When = {}
    columns: list[CertificateColumn]
    rows: list[CertificateRow]
    below: list[CertificateRow] = []
    statistic_of: str | None = None
