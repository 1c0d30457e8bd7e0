"""Reads xls workbooks with xlrd, which reports errors and percentages where calamine does not."""

import datetime
import io
from collections.abc import Iterator
from typing import Any

import xlrd

from regcalc.inputs.columns.cells import Void
from regcalc.inputs.columns.headers import Row
from regcalc.inputs.formats.number_formats import as_displayed, may_show_percentages
from regcalc.inputs.formats.sheets import Sheet


class XlsBook:
    def __init__(self, data: bytes) -> None:
        self._book = book = xlrd.open_workbook(
            file_contents=data,
            formatting_info=True,
            ragged_rows=True,
            logfile=io.StringIO(),
        )
        self.visible = [each.name for each in book.sheets() if not each.visibility]
        self.hidden = [each.name for each in book.sheets() if each.visibility]
        self._percent_formats = {
            index: code
            for index, style in enumerate(book.xf_list)
            if style.format_key in book.format_map
            and may_show_percentages(code := book.format_map[style.format_key].format_str or "")
        }

    def extent(self, name: str) -> tuple[int, int]:
        sheet = self._book.sheet_by_name(name)
        return sheet.nrows, sheet.ncols

    def sheet(self, name: str) -> Sheet:
        sheet = self._book.sheet_by_name(name)

        def rows() -> Iterator[Row]:
            for index in range(sheet.nrows):
                row = [self._shown(cell) for cell in sheet.row(index)]
                yield index + 1, row + [""] * (sheet.ncols - len(row))

        hidden = {index + 1 for index, row in sheet.rowinfo_map.items() if row.hidden}
        return Sheet(rows, rows, lambda: hidden)

    def _shown(self, cell: Any) -> Any:
        """Return a cell's value as the spreadsheet displays it."""
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return Void(f"it holds the error {xlrd.error_text_from_code.get(cell.value, '')}")
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        if cell.ctype == xlrd.XL_CELL_DATE and -1e6 < cell.value < 0:  # only a duration is negative
            return datetime.timedelta(milliseconds=round(cell.value * 86_400_000))
        if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value < 1e6:
            moment: datetime.datetime = xlrd.xldate_as_datetime(cell.value, self._book.datemode)
            return moment.time() if cell.value < 1 else moment
        if cell.ctype == xlrd.XL_CELL_NUMBER and cell.xf_index in self._percent_formats:
            return as_displayed(cell.value, self._percent_formats[cell.xf_index])
        return cell.value
