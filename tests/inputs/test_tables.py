"""Each variant of a file must give the clean file's numbers, or an error that names the cause."""

import io
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import regcalc
from regcalc import RegcalcError
from regcalc.util import size_limits
from tests.support.paths import TOY

CLEAN = "t [s],q [kg/s],c_lime [ppm]\n0,1.5,1200.5\n1,2.5,1100\n2,3.5,900.25\n"
EXPECTED = {"t": [0, 1, 2], "q": [1.5, 2.5, 3.5], "c_lime": [1200.5, 1100, 900.25]}
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
BODY = CLEAN.partition("\n")[2]


def read(toy, source):
    return {
        name: each.value.round(9).tolist()
        for name, each in toy.evaluate(*EXPECTED, inputs=source).items()
    }


def timed(*stamps):
    rows = zip(stamps, BODY.splitlines(), strict=True)
    return "time,q [kg/s],c_lime [ppm]\n" + "".join(f"{t}{row[1:]}\n" for t, row in rows)


SAVED = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-le"),
    "Windows": f"Prüfstand 3\r\n{CLEAN}".replace("\n", "\r\n").encode("cp1252"),
    "old Mac": CLEAN.replace("\n", "\r"),
    "decimal commas": GERMAN,
    "thousands by points": GERMAN.replace("1200", "1.200").replace("1100", "1.100"),
    "thousands by commas": CLEAN.replace("1200.5", '"1,200.5"').replace("1100", '"1,100"'),
    "thousands by spaces": GERMAN.replace("1200", "1\u00a0200"),
    "padded": CLEAN.replace(",", "  ,  "),
    "spaces": CLEAN.replace(",", "   "),
    "spaces, with a unit left out": (
        "No   t    q      c_lime\n     s    kg/s   ppm\n"
        + "".join(f"7    {row.replace(',', '    ')}\n" for row in BODY.splitlines())
    ),
    "spaces, with a comment sign": f"# t q c_lime\n# s kg/s ppm\n{BODY.replace(',', ' ')}",
    "spaces, with names that hold one": "Row no  t [s]  q [kg/s]  c lime [ppm]\n"
    + "".join(f"7 {row.replace(',', ' ')}\n" for row in BODY.splitlines()),
    "full-width brackets": CLEAN.replace(" [", "（").replace("]", "）"),
    "a Russian preamble": f"Стенд 3\n{CLEAN}".encode("cp1251"),
    "empty rows": CLEAN.replace("\n", "\n\n,,\n"),
    "trailing separators": CLEAN.replace("\n", ",,\n"),
    "long preamble": "".join(f"Setting {i},{i}\n" for i in range(300)) + CLEAN,
    "separator hint": f"sep=;\n{GERMAN}",
    "unit row": f"t,q,c_lime\ns,kg/s,ppm\n{BODY}",
    "other brackets and case": f"Time (s), Q in kg/s ,C_LIME / ppm\n{BODY}",
    "a rule under the header": CLEAN.replace("\n", "\n---,---,---\n", 1),
    "spaces for underscores": CLEAN.replace("c_lime", "C Lime"),
    "unused text": CLEAN.replace("\n", ",#N/A\n").replace("#N/A", "remark", 1),
    "no last line end": CLEAN.rstrip(),
    "footer": f"{CLEAN}End of test,,\n",
    "percent signs": "t [s],q [kg/s],c_lime\n0,1.5,0.12005%\n1,2.5,0.11 %\n2,3.5,0.090025%\n",
    "milliseconds": timed(0, 1000, 2000).replace("time", "time [ms]"),
    "clock time over midnight": timed("23:59:59", "00:00:00", "00:00:01"),
    "timestamps": timed(*(f"2024-03-01T10:00:0{second}.250Z" for second in range(3))),
}


@pytest.mark.parametrize("name", SAVED)
def test_as_people_save_them(toy, write, name):
    assert read(toy, write("run.csv", SAVED[name])) == EXPECTED


REFUSED = {
    "error text": (
        CLEAN.replace("2.5", "#N/A"),
        r"row 3, column `q \[kg/s\]`: `#N/A` is not a number",
    ),
    "empty cell": (CLEAN.replace("2.5", ""), "row 3.*empty"),
    "infinity": (CLEAN.replace("2.5", "inf"), "row 3.*not a number"),
    "backwards": (timed(0, 2, 1), "row 4.*runs backwards"),
    "repeated time": (timed(0, 1, 1), "row 4.*stands still"),
    "gap in time": (f"{CLEAN}9,1,1\n", "row 5.*jumps from 2 to 9 s.*fill_gaps"),
    "cut off": (f"{CLEAN}3,4.", "row 5.*cut off"),
    "shifted row": (CLEAN.replace("2.5", "2,5"), "row 3.*4 cells under 3"),
    "either mark": ("t [s];q [kg/s];c_lime [ppm]\n0;1;1.200\n1;2;1.100\n2;3;900\n", "Set `decimal"),
    "both marks": (GERMAN.replace("2,5", "2.5"), "mixes decimal points and decimal commas"),
    "wrong unit": (CLEAN.replace("kg/s", "K"), "K cannot be converted to kg/s"),
    "repeated name": (CLEAN.replace("\n", ",7\n").replace(",7", ",q [kg/s]", 1), "`position`"),
    "no data": (CLEAN.partition("\n")[0], "no data"),
    "empty": ("", "empty"),
    "binary": (bytes(range(256)), "binary format is not read"),
    "TDMS": (b"TDSm\x0e\0\0\0", "TDMS is not read. Export the data as delimited text"),
    "MATLAB": (b"MATLAB 5.0 MAT-file\0", "MATLAB is not read"),
    "XML": ('<?xml version="1.0"?>\n<a>1</a>'.encode("utf-16"), "XML is not read"),
    "units that may be anyone's": (
        "No t q c_lime\ns kg/s ppm\n7 0 1 1\n7 1 1 1\n",
        "does not show which unit",
    ),
    "names that may be anyone's": ("Row no t q c_lime\n7 0 1 1\n7 1 1 1\n", "more words than"),
    "damaged workbook": (b"PK\x03\x04 and no more", "damaged"),
    "damaged Parquet": (b"PAR1\x00\x01", "damaged"),
    "damaged MDF": (b"MDF     4.10", "damaged"),
    "too many rows": ("t,q\n" + "\n" * (size_limits.ROWS + 1), "limit of 2,000,000 rows"),
    "too many columns": ("t" + ",q" * size_limits.COLUMNS + "\n1,2\n", "limit of 5,000 columns"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_what_is_refused(toy, write, name):
    content, message = REFUSED[name]
    with pytest.raises(RegcalcError, match=f"run.csv.*{message}"):
        read(toy, write("run.csv", content))


@pytest.mark.parametrize(
    ("encoding", "time", "flow"),
    [
        ("gbk", "时间", "排气流量"),
        ("big5", "時間", "排氣流量"),
        ("shift_jis", "時間", "排ガス流量"),
        ("euc_jp", "時間", "排ガス流量"),
    ],
)
def test_eastern_encodings(toy, write, encoding, time, flow):
    table = write("run.csv", f"{time} [s],{flow} [kg/s],c_lime [ppm]\n{BODY}".encode(encoding))
    test = write("test.yaml", f"runs: {{a: {{file: run.csv, channels: {{t: {time}, q: {flow}}}}}}}")
    assert read(toy, test) == EXPECTED
    assert flow in regcalc.template("tank/01", table=table, rules=TOY)


def test_an_unknown_encoding_is_asked_for(toy, write):
    table = write("run.csv", f"Время [s],Расход [kg/s],c_lime [ppm]\n{BODY}".encode("cp1251"))
    with pytest.raises(RegcalcError, match="set `encoding`"):
        regcalc.template("tank/01", table=table, rules=TOY)
    source = "file: run.csv, channels: {t: Время, q: Расход}"
    with pytest.raises(RegcalcError, match="set `encoding`"):
        read(toy, write("test.yaml", f"runs: {{a: {{{source}}}}}"))
    assert read(toy, write("test.yaml", f"runs: {{a: {{{source}, encoding: cp1251}}}}")) == EXPECTED


COLUMNS = dict(zip(CLEAN.partition("\n")[0].split(","), EXPECTED.values(), strict=True))


def test_tables_in_memory(toy):
    import pandas
    import polars

    arrays = {name: np.array(values) for name, values in COLUMNS.items()}
    indexed = pandas.DataFrame(arrays).set_index("t [s]")
    for table in (arrays, pandas.DataFrame(arrays), indexed, polars.DataFrame(arrays)):
        assert read(toy, table) == EXPECTED
    with pytest.raises(RegcalcError, match="row 2"):
        read(toy, polars.DataFrame({**arrays, "q [kg/s]": [1.0, None, 2.0]}))


def test_parquet(toy, tmp_path):
    import pandas

    pandas.DataFrame(COLUMNS).to_parquet(tmp_path / "run.parquet")
    assert read(toy, tmp_path / "run.parquet") == EXPECTED


def test_mdf_with_channels_at_two_rates(toy, tmp_path):
    from asammdf import MDF, Signal

    with MDF(version="4.10") as file:
        file.append([Signal(np.array([3600.0] * 5), np.arange(5) / 2, name="q", unit="kg/h")])
        file.append([Signal(np.array([0.0, 10, 20]), np.arange(3.0), name="c_lime", unit="ppm")])
        file.save(tmp_path / "run.mf4")
    found = read(toy, tmp_path / "run.mf4")
    assert found == {"t": [0, 0.5, 1, 1.5, 2], "q": [1] * 5, "c_lime": [0, 5, 10, 15, 20]}


def workbook(path, **sheets):
    import openpyxl

    book = openpyxl.Workbook()
    book.active["A1"] = "Notes"
    for name, columns in sheets.items():
        sheet = book.create_sheet(name)
        for row in (["A title"], [], list(columns), *zip(*columns.values(), strict=True)):
            sheet.append(row)
    book.save(path)
    return book


def test_the_sheet_is_found_or_asked_for(toy, write, tmp_path):
    workbook(tmp_path / "one.xlsx", Data=COLUMNS)
    assert read(toy, tmp_path / "one.xlsx") == EXPECTED
    workbook(tmp_path / "two.xlsx", Cold={**COLUMNS, "q [kg/s]": [9, 9, 9]}, Hot=COLUMNS)
    with pytest.raises(RegcalcError, match="Set `sheet` to `Cold` or `Hot`"):
        read(toy, tmp_path / "two.xlsx")
    assert read(toy, write("test.yaml", "runs: {a: {file: two.xlsx, sheet: hot}}")) == EXPECTED


def test_cells_shown_as_percentages_are_not_read_as_their_fractions(toy, tmp_path):
    book = workbook(tmp_path / "run.xlsx", Data={"t [s]": [0, 1], "c_lime [%]": [0.07, 0.08]})
    for cell in ("B4", "B5"):
        book["Data"][cell].number_format = "0.0%"
    book.save(tmp_path / "run.xlsx")
    assert toy.evaluate("c_lime", inputs=tmp_path / "run.xlsx")["c_lime"].value == pytest.approx(
        [7e4, 8e4]
    )


def test_workbooks_that_would_fill_the_memory(toy, write, tmp_path, monkeypatch):
    book = workbook(tmp_path / "far.xlsx", Data=COLUMNS)
    book["Data"]["XFD1048576"] = 1
    book.save(tmp_path / "far.xlsx")
    with pytest.raises(RegcalcError, match="limit"):
        read(toy, tmp_path / "far.xlsx")
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 3_000_000)
    monkeypatch.setattr(size_limits, "UNPACKED_BYTES", 2_000_000)
    with pytest.raises(RegcalcError, match="unpacks to more than"):
        read(toy, write("packed.xlsx", packed.getvalue()))


@given(
    st.integers(0, len(CLEAN)), st.integers(0, 3), st.text('0123456789,;."\n e-:#[]\t', max_size=4)
)
def test_damage_never_crashes(toy, tmp_path_factory, place, length, insert):
    path = tmp_path_factory.getbasetemp() / "damaged.csv"
    path.write_text(CLEAN[:place] + insert + CLEAN[place + length :])
    try:
        assert np.isfinite(toy.evaluate("m_lime", inputs=path)["m_lime"].value)
    except RegcalcError as error:
        assert str(error)


@pytest.mark.slow
@pytest.mark.parametrize(("content", "limit"), [(b"1,2,3\n", "rows"), (b"1,", "line is longer")])
def test_a_refusal_needs_little_memory(write, content, limit):
    table = write(
        "big.csv", b"t [s],q [kg/s],c_lime [ppm]\n" + content * (60_000_000 // len(content))
    )
    command = [
        sys.executable,
        "-m",
        "regcalc",
        "eval",
        "tank/01",
        "m_lime",
        "-i",
        table,
        "--rules",
        TOY,
    ]
    capped = ["sh", "-c", 'ulimit -v 800000; exec "$@"', "sh", *command]
    refusal = subprocess.run(capped, capture_output=True, text=True)
    assert refusal.returncode == 2
    assert limit in refusal.stderr


@pytest.mark.parametrize(
    ("times", "row"),
    [
        ([0, 0.1, 0.2, 0.3, 1.7e9], 6),
        ([0, 0.1, 0.2, 0.3, 500], 6),
        ([0, 0.1, 1.7e9, 0.3, 0.4], 4),
        ([1.7e9, 0.1, 0.2, 0.3, 0.4], 2),
        ([0, 500, 500.1, 500.2, 500.3], 2),
        ([0, 1.7e9, 1.7e9 + 1, 1.7e9 + 2, 1.7e9 + 3], 2),
        ([500, 500.1, 0, 500.3, 500.4], 4),
    ],
)
def test_a_stray_time_stamp_is_blamed_on_its_own_row(toy, write, times, row):
    path = write("run.csv", "t [s],q [kg/s]\n" + "".join(f"{each},1\n" for each in times))
    with pytest.raises(RegcalcError, match=f"row {row}, column `t"):
        toy.evaluate("q", inputs=path)
