"""In a table of engines, vehicles or ageing points, no row is counted or dropped unseen."""

import csv
import io
import json
import re

import openpyxl
import pandas
import pytest
import xlwt

import regcalc
from regcalc import RegcalcError
from tests.inputs.test_workbooks import edited_ods, save_ods, save_xls, save_xlsx

HEAD = ["Engine", "e_NOx_lot [g/kWh]", "e_CO_lot [g/kWh]", "e_HC_lot [g/kWh]"]
A, B, C, D = [0.41, 0.62, 0.041], [0.47, 0.51, 0.033], [0.44, 0.73, 0.052], [0.39, 0.58, 0.047]
MEAN = [0.44, 0.62, 0.042]  # of A, B and C
THREE = [[1, *A], [2, *B], [3, *C]]
UNLABELLED = [["", *A], ["", *B], ["", *C]]
NAMED = [["A-1", *A], ["A-2", *B], ["A-3", *C]]
LOT = {"cycle": "WHTC", "ignition": "compression", "cop_plan": "unknown_deviation"}


@pytest.fixture(params=["csv", "xlsx", "xls", "ods"])
def saved(request, tmp_path):
    def save(rows):
        path = tmp_path / f"lot.{request.param}"
        if request.param == "csv":
            csv.writer(text := io.StringIO()).writerows(rows)
            path.write_bytes(text.getvalue().encode())
        else:
            {"xlsx": save_xlsx, "xls": save_xls, "ods": save_ods}[request.param](path, {"a": rows})
        return path

    return save


def nox(law, source, **settings):
    test = regcalc.Description(tables={"engines": {"file": str(source), **settings}})
    return law.evaluate("e_NOx_lot", inputs=test)["e_NOx_lot"].value.tolist()


DOUBTFUL = {
    "mean": ([*THREE, ["Mean", *D]], 5, "`mean`"),
    "a phrase": ([*NAMED, ["Average of 3", *D]], 5, "`average`"),
    "German": ([*NAMED, ["Mittelwert 1-3", *D]], 5, "`mittelwert`"),
    "Chinese": ([*NAMED, ["平均值", *D]], 5, "`平均值`"),
    "limits on top": ([["Euro 6 limit", *D], *THREE], 2, "`limit`"),
    "any word": ([*THREE, ["Átlag", *D]], 5, "label is a word"),
    "no label": ([*THREE, ["", *D]], 5, "no label"),
    "set apart": ([*THREE, [], [4, *D]], 6, "empty row"),
    "an unlabelled mean": ([*UNLABELLED, ["", *MEAN]], 5, "the mean of"),
    "a numbered mean": ([*THREE, [4, *MEAN]], 5, "the mean of"),
    "a maximum": ([*UNLABELLED, ["", 0.47, 0.73, 0.052]], 5, "the maximum of"),
    "a repeated label": ([*THREE, [2, *D]], 5, "same label as row 3"),
    "repeated values": ([*THREE, [4, *B]], 5, "same values as row 3"),
    "commented out?": ([*THREE, ["#4", *D]], 5, "comment it out"),
    "a commented name?": ([*NAMED, ["# A-4", *D]], 5, "comment it out"),
}


@pytest.mark.parametrize("name", DOUBTFUL)
def test_a_doubtful_row_is_refused_and_both_remedies_work(law, saved, name):
    rows, number, reason = DOUBTFUL[name]
    path = saved([HEAD, *rows])
    with pytest.raises(RegcalcError, match=f"row {number}.* may not be an engine.*{reason}") as e:
        nox(law, path)
    without, with_it = map(json.loads, re.findall(r"`rows: (\[.*?\])`", str(e.value)))
    assert nox(law, path, rows=without) == [0.41, 0.47, 0.44]
    assert nox(law, path, rows=with_it) == [row[1] for row in rows if row]


SOUND = {
    "serial numbers": ["A-1", "#4711", "#4712", "A-2"],
    "all with a hash": ["#1", "#2", "#3", "#4"],
    "names": ["Anna", "Berta", "Max-Emil", "Dora"],
    "a type's name": ["Max 1", "Max 2", "Max 3", "Max 4"],
    "none": ["", "", "", ""],
}


@pytest.mark.parametrize("name", SOUND)
def test_labels_that_raise_no_doubt(law, saved, name):
    rows = [[label, *values] for label, values in zip(SOUND[name], [A, B, C, D], strict=True)]
    assert nox(law, saved([HEAD, *rows])) == [0.41, 0.47, 0.44, 0.39]


def test_a_family_a_date_and_remarks_are_no_repeated_labels(law, saved):
    rows = [["F13", "2024-05-02", *values, "near the limit"] for values in (A, B)]
    rows.append(["F13", "2024-05-03", *C, ""])
    assert len(nox(law, saved([["Family", "Date", *HEAD[1:], "Remark"], *rows]))) == 3


@pytest.mark.parametrize("summary", ["0.44\n", "0.44\n0.036\n"])
def test_a_mean_in_a_single_column(law, write, summary):
    with pytest.raises(RegcalcError, match=r"row 5 may not be.*mean"):
        nox(law, write("lot.csv", f"{HEAD[1]}\n0.41\n0.48\n0.43\n{summary}"))


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_a_hidden_row(law, tmp_path, kind):
    path, rows = tmp_path / f"lot.{kind}", [HEAD, *THREE]
    if kind == "xlsx":
        save_xlsx(path, {"a": rows})
        book = openpyxl.load_workbook(path)
        book.active.row_dimensions[3].hidden = True
        book.save(path)
    elif kind == "xls":
        sheet = (book := xlwt.Workbook()).add_sheet("a")
        for index, row in enumerate(rows):
            for column, cell in enumerate(row):
                sheet.write(index, column, cell)
        sheet.row(2).hidden = True
        book.save(path)
    else:
        save_ods(path, {"a": rows})
        second = '><table:table-cell office:value-type="float" office:value="2"'
        edited_ods(path, second, f' table:visibility="filter"{second}')
    with pytest.raises(RegcalcError, match=r"row 3 \(2\).*hidden"):
        nox(law, path)


def test_a_data_frame_with_a_summary(law):
    frame = pandas.DataFrame([A, B, C], columns=HEAD[1:])
    assert law.evaluate("e_NOx_lot", inputs=frame)["e_NOx_lot"].value.size == 3
    frame.loc["mean"] = frame.mean()
    with pytest.raises(RegcalcError, match=r"row 4 \(mean\)"):
        law.evaluate("e_NOx_lot", inputs=frame)


@pytest.mark.parametrize(
    ("symbol", "noun"), [("nonconforming", "a vehicle"), ("e_NOx_aged [g/kWh]", "an ageing point")]
)
def test_vehicles_and_ageing_points(law, write, symbol, noun):
    path = write("lot.csv", f"No,{symbol}\n1,0\n2,1\n3,0\nTotal,1\n")
    with pytest.raises(RegcalcError, match=rf"row 5 \(Total\) may not be {noun}"):
        law.evaluate(symbol.split()[0], inputs=path)


def test_a_last_result_that_is_no_number_is_not_a_footer(law, saved):
    with pytest.raises(RegcalcError, match=r"row 5.*`failed` is not a number"):
        nox(law, saved([HEAD, *THREE, [4, "failed", "failed", "failed"]]))


@pytest.mark.parametrize("cell", ["", "n/a"])
def test_a_hashed_row_without_results_is_no_comment(law, saved, cell):
    with pytest.raises(RegcalcError, match=r"row 3.*Enter the result for this engine"):
        nox(law, saved([HEAD, ["#1", *A], ["#2", cell, cell, cell], ["#3", *C]]))


def test_a_first_vehicle_is_not_taken_for_a_row_of_units(law, saved):
    path = saved([["Vehicle", "nonconforming"], ["K", 1], ["L", 0], ["M", 0]])
    assert law.evaluate("nonconforming", inputs=path)["nonconforming"].value.tolist() == [1, 0, 0]


def test_rows_that_cannot_be_chosen(law, write):
    with pytest.raises(RegcalcError, match=r"`rows` lists 1, but.*are 2 and 3"):
        nox(law, write("lot.csv", f"{HEAD[1]}\n0.41\n0.47\n"), rows=[1, 2])
    with pytest.raises(RegcalcError, match="`rows` is only for a table of engines"):
        nox(law, write("curve.csv", "n_map [rpm]\n600\n700\n"), rows=[2])


def test_the_result_lists_the_rows(cli, write, tmp_path):
    rows = ["0.41,0.62,<A>", "#0.9,0.9,B", "0.47,0.51,C", "0.42,0.7,D", "0.43,,E", "0.9,0.8,F"]
    write("lot.csv", "\n".join([f"{HEAD[1]},{HEAD[2]},Engine", *rows, "Signed,,", ""]))
    tables = {"engines": {"file": "lot.csv", "rows": [2, 4, 5, 6]}}
    test = write("lot.json", json.dumps({"version": "r49/06/s8", "values": LOT, "tables": tables}))
    sentences = (
        "4 engines are taken from lot.csv: rows 2 (<A>) and 4 to 6 (C, D, E). There is no e_CO_lot "
        "in row 6 (E). Left out as commented out: row 3 (B). Left out as not listed under `rows`: "
        "row 7 (F). Left out as holding no numbers: row 8."
    )
    for options in (["--all"], ["--report", tmp_path / "report.html"]):
        assert sentences in " ".join(cli("run", test, *options).out.split())
    assert "rows 2 (&lt;A&gt;) and 4 to 6" in (tmp_path / "report.html").read_text()
    [table] = cli("run", test, "--json").json["rows_used"]
    assert table["used"][-1] == {"row": 6, "label": "E", "blank": ["e_CO_lot"]}
    assert [each["row"] for each in table["left_out"]] == [3, 7, 8]


def test_a_hash_in_the_points_of_a_curve(law, write):
    labelled = write("a.csv", "Point,n_map [rpm]\n#1,600\n#2,700\n# a remark\n")
    assert law.evaluate("n_map", inputs=labelled)["n_map"].value.tolist() == [600, 700]
    found = law.evaluate("n_map", inputs=write("b.csv", "No,n_map [rpm]\n1,600\n#2,700\n3,800\n"))
    assert found["n_map"].value.tolist() == [600, 800]
    assert any("leaves out the numbers in row 3" in each.message for each in found.notices)
