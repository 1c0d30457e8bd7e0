"""Workbooks must be read from the right sheet, with each cell as the spreadsheet shows it."""

import datetime
import struct
import zipfile

import openpyxl
import pytest
import xlsxwriter
import xlwt

from regcalc import RegcalcError

HEAD = ["t [s]", "c_lime [%]"]
FORMATS = ["xlsx", "xls", "ods"]


def save_xlsx(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name == "hidden" else "visible"
        for row, column, cell in cells_of(rows):
            own = sheet.cell(row + 1, column + 1, stored(cell))
            own.number_format = "0.0%" if is_percent(cell) else "General"
    book.active = len(sheets) - 1
    book.save(path)


def save_xls(path, sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        sheet.visibility = int(name == "hidden")
        for row, column, cell in cells_of(rows):
            if cell == "#REF!":
                sheet.row(row).set_cell_error(column, cell)
            else:
                style = xlwt.easyxf(num_format_str="0.0%" if is_percent(cell) else "General")
                sheet.write(row, column, stored(cell), style)
    book.save(path)


def save_ods(path, sheets):
    def cell_xml(cell):
        if cell == "#REF!":
            keys = 'table:formula="of:=#REF!" office:value-type="float" office:value="0"'
        elif isinstance(stored(cell), str):
            keys = 'office:value-type="string"'
        else:
            kind = "percentage" if is_percent(cell) else "float"
            keys = f'office:value-type="{kind}" office:value="{stored(cell)}"'
        return f"<table:table-cell {keys}><text:p>{cell}</text:p></table:table-cell>"

    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    empty = '<table:table-row table:number-rows-repeated="1048000"/>'
    tables = "".join(
        f'<table:table table:name="{name}" table:style-name="{name}">'
        + "".join(
            f"<table:table-row>{''.join(map(cell_xml, row))}</table:table-row>" for row in rows
        )
        + f"{empty}</table:table>"
        for name, rows in sheets.items()
    )
    hiding = '<style:table-properties table:display="false"/>'
    hiding = f'<style:style style:name="hidden">{hiding}</style:style>'
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        content = f"<office:document-content {spaces}>{hiding}{tables}</office:document-content>"
        archive.writestr("content.xml", content)


def cells_of(rows):
    return ((r, c, cell) for r, row in enumerate(rows) for c, cell in enumerate(row) if cell != "")


def is_percent(cell):
    return str(cell).endswith("%")


def stored(cell):
    return float(cell[:-1]) / 100 if is_percent(cell) else cell


@pytest.fixture
def book(tmp_path):
    def save(kind, **sheets):
        path = tmp_path / f"run.{kind}"
        {"xlsx": save_xlsx, "xls": save_xls, "ods": save_ods}[kind](path, sheets)
        return path

    return save


def percent(toy, source):
    return (toy.evaluate("c_lime", inputs=source)["c_lime"].value / 1e4).round(9).tolist()


@pytest.mark.parametrize("kind", FORMATS)
def test_percentages(toy, book, kind):
    rows = [[""], ["", *HEAD], ["", 0, "7%"], ["", 1, "8.5%"]]
    assert percent(toy, book(kind, data=rows)) == [7, 8.5]


@pytest.mark.parametrize("kind", FORMATS)
def test_errors_in_the_last_rows(toy, book, kind):
    with pytest.raises(RegcalcError, match=r"row 4.*the error #REF!"):
        percent(toy, book(kind, data=[HEAD, [0, 7], [1, 8], ["#REF!", "#REF!"]]))


def test_formulas_without_a_value(toy, book):
    with pytest.raises(RegcalcError, match=r"row 4.*formula has no stored value"):
        percent(toy, book("xlsx", data=[HEAD, [0, 7], [1, 8], ["=A3+1", "=B3"]]))


def with_formulas(path, results):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEAD)
        for row, result in enumerate(results, 1):
            sheet.write(row, 0, row)
            sheet.write_formula(row, 1, f"=7*(A{row + 1}-1)", None, *result)
    return path


def test_placeholder_zeros_are_no_readings(toy, tmp_path):
    with pytest.raises(RegcalcError, match=r"row 2.*no stored value.*recalculate"):
        percent(toy, with_formulas(tmp_path / "run.xlsx", [(), ()]))
    assert percent(toy, with_formulas(tmp_path / "run.xlsx", [(0,), (7,)])) == [0, 7]


def test_zeros_that_a_spreadsheet_calculated_are_readings(toy, tmp_path):
    source = zipfile.ZipFile(with_formulas(tmp_path / "draft.xlsx", [(), ()]))
    with source, zipfile.ZipFile(path := tmp_path / "run.xlsx", "w") as saved:
        for name in source.namelist():
            saved.writestr(name, source.read(name).replace(b' fullCalcOnLoad="1"', b""))
    assert percent(toy, path) == [0, 0]


def formatted(path, rows, codes):
    """Save rows under HEAD as xlsx or xls, with a number format for each column."""
    if path.suffix == ".xls":
        book = xlwt.Workbook()
        sheet, styles = book.add_sheet("data"), [xlwt.easyxf(num_format_str=c) for c in codes]
    else:
        book = xlsxwriter.Workbook(path)
        sheet, styles = book.add_worksheet(), [book.add_format({"num_format": c}) for c in codes]
    for row, column, cell in cells_of([HEAD, *rows]):
        sheet.write(row, column, cell, styles[column])
    book.save(path) if path.suffix == ".xls" else book.close()
    return path


@pytest.mark.parametrize("kind", ["xlsx", "xls"])
@pytest.mark.parametrize(
    ("code", "values", "shown"),
    [
        ("0.0;-0.0%", [7, -0.01], [7, -1]),
        ("0.0%;[Red]-0.0", [0.07, -1], [7, -1]),
        ('0.0%;-0.0%;"-";@', [0.07, -0.01], [7, -1]),
        ("0.0;0.0;0%", [7, 0], [7, 0]),
        ("[<1]0.0%;0.0", [0.07, 8], [7, 8]),
        ('0.0" %;";0.0\\%', [7, -1], [7, -1]),
        ("0.0*%", [7, 8], [7, 8]),
    ],
)
def test_each_value_has_its_own_section_of_a_format(toy, tmp_path, kind, code, values, shown):
    path = formatted(tmp_path / f"run.{kind}", list(enumerate(values)), ["0", code])
    assert percent(toy, path) == shown


def test_an_ods_percentage_that_is_shown_as_a_plain_number(toy, book):
    path = book("ods", data=[HEAD, [0, "700%"], [1, "8%"]])
    assert percent(toy, edited_ods(path, ">700%<", ">7.0<")) == [7, 8]


def edited_ods(path, old, new):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name).decode() for name in archive.namelist()}
    assert old in members["content.xml"]
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text.replace(old, new))
    return path


@pytest.mark.parametrize("kind", [*FORMATS, "csv"])
def test_negative_durations(toy, book, write, tmp_path, kind):
    times = [-1, 0, 1]
    if kind == "csv":
        path = write("run.csv", "t,c_lime [%]\n-0:00:01,7\n0:00:00,7\n0:00:01,7\n")
    elif kind == "ods":
        path = book("ods", data=[HEAD, *([time, 7] for time in times)])
        for time, written in zip(times, ["-PT00H00M01S", "PT0S", "P0DT0H0M1S"], strict=True):
            duration = f'"time" office:time-value="{written}"'
            edited_ods(path, f'"float" office:value="{time}"', duration)
    else:
        days = [[datetime.timedelta(seconds=t) / datetime.timedelta(1), 7] for t in times]
        path = formatted(tmp_path / f"run.{kind}", days, ["[h]:mm:ss", "0"])
    assert toy.evaluate("t", inputs=path)["t"].value.tolist() == times


@pytest.mark.parametrize("kind", FORMATS)
def test_a_hidden_sheet_is_read_only_when_it_is_named(toy, book, write, kind):
    fuller = [[*HEAD, "q [kg/s]"], [0, 1, 1], [1, 2, 1]]
    assert percent(toy, book(kind, hidden=fuller, data=[HEAD, [0, 7], [1, 8]])) == [7, 8]
    with pytest.raises(RegcalcError, match="set `sheet` to `hidden`"):
        percent(toy, book(kind, hidden=fuller, notes=[["Nothing here"]]))
    test = write("test.yaml", f"runs: {{a: {{file: run.{kind}, sheet: hidden}}}}")
    assert percent(toy, test) == [1, 2]


def test_time_stamps_of_the_archive_that_disagree(toy, book):
    path = book("xlsx", data=[HEAD, [0, 7], [1, 8]])
    data = bytearray(path.read_bytes())
    for member in zipfile.ZipFile(path).infolist():
        struct.pack_into("<H", data, member.header_offset + 10, 1)
    path.write_bytes(data)
    assert percent(toy, path) == [7, 8]


def test_sheets_that_are_too_large_together(toy, write, tmp_path):
    save_xlsx(path := tmp_path / "run.xlsx", {"data": [HEAD, [0, 7], [1, 8]]})
    wide = openpyxl.load_workbook(path)
    for name in "ab":
        sheet = wide.create_sheet(name)
        sheet["A1"] = sheet["Z700000"] = 1
    wide.save(path)
    with pytest.raises(RegcalcError, match=r"limit.*Set `sheet`"):
        percent(toy, path)
    assert percent(toy, write("test.yaml", "runs: {a: {file: run.xlsx, sheet: data}}")) == [7, 8]


@pytest.mark.parametrize(
    ("member", "name"), [("xl/workbook.bin", "xlsb"), ("run.csv", "zip archive")]
)
def test_other_archives_are_named(toy, tmp_path, member, name):
    with zipfile.ZipFile(path := tmp_path / "run.zip", "w") as archive:
        archive.writestr(member, "t,q")
    with pytest.raises(RegcalcError, match=f"{name} is not read. Export the data as"):
        percent(toy, path)
