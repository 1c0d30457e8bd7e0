"""Every back end must give the evaluator's results."""

import json
import runpy
import subprocess
import sys

import numpy as np
import openpyxl
import pytest

import regcalc
from regcalc import RegcalcError
from regcalc.api import open_version
from tests.support.paths import EXAMPLES, TOY, program

VENTURI = {"d_V": 80, "C_d": 0.98, "p_p": 98, "T": 310, "r_p": 0.9, "r_D": 0.4}
RAW = {
    "fuel": "diesel",
    "ignition": "compression",
    "alpha": 1.86,
    "epsilon": 0,
    "delta": 0,
    "gamma": 0,
    "H_a": 8,
}
RAW |= {
    "t": [0, 1, 2, 3],
    "n": [600, 900, 1400, 1200],
    "M": [0, 500, -100, 800],
    "c_HCw": [9, -1, 4, 5],
}
RAW |= {
    "q_maw": [0.05, 0.1, 0.2, 0.15],
    "c_NOxd": [90, 300, 20, 500],
    "c_COd": [5, 50, 8, 20],
    "c_CO2d": [2, 7, 1, 9],
}
LOOP = {
    "fuel": "diesel",
    "alpha": 1.86,
    "H_a": 8,
    "H_d": 5,
    "c_CO2ed": 1.2,
    "c_COed": 30,
    "c_HCe": 8,
}
CASES = {
    "venturi": ("r49/06/s8", "Q_SSV", VENTURI),
    "old venturi": ("r49/06/s6", "Re", VENTURI),
    "raw exhaust": ("r49/06/s8", "e_NOx", RAW),
    "engine off": (
        "r49/06/s8",
        "e_NOx",
        RAW | {"q_maw": [0, 0.1, 0.2, 0.15], "c_CO2d": [0, 7, 1, 9]},
    ),
    "10 Hz": ("gtr4", "W_act", {"t": [0, 0.1, 0.2], "n": [900, 1000, 1100], "M": [90, -50, 300]}),
    "series": (
        "r49/06/s0",
        "k_w_r",
        {"alpha": 1.86, "H_a": 8, "c_CO2d": [2, 7], "c_COd": [5, 5000]},
    ),
    "regression": ("gtr4/a3", "SEE", {"x": [1, 2, 4, 7], "y": [2.1, 3.9, 8.3, 13.8]}),
    "powers": ("r49/06/s8", "H_a", {"R_a": 40, "T_a": 296, "p_b": 99}),
    "verdict": (
        "r49/06/s8",
        "fid_fuel",
        {"FID_balance": "nitrogen", "c_FID_H2": 41, "c_FID_HC": 1, "c_FID_CO2": 9},
    ),
    "names like cells": (
        "r49/06/s8",
        "linearity",
        {"instrument": "humidity", "x": [1, 2, 4], "y": [1, 2.3, 4]},
    ),
    "table column": (
        "r49/05",
        "e_PM",
        {"cycle": "ESC", "P": list(range(1, 14)), "q_mPM": [2] * 13},
    ),
    "loop": ("r49/06/s8", "k_w_e", LOOP),
    "rounding": (
        "r49/06/s8",
        "e_NOx_rounded",
        {"cycle": "WHSC", "ignition": "compression", "e_NOx": 0.12345},
    ),
    "curve": (
        "r49/06/s8",
        "n_pref",
        {"n_map": [500, 1500, 2300], "M_map": [700, 1500, 0], "n_idle": 600},
    ),
}
NOT_IN_A_WORKBOOK = {
    "loop": "the loop that solves for D",
    "rounding": r"round\(\)",
    "curve": r"peak_xy\(\)",
}


def expected(case):
    version, target, values = CASES[case]
    value = regcalc.version(version).evaluate(target, values=values)[target].value
    return pytest.approx(np.asarray(value).tolist(), rel=1e-11)


def export(case, to, out):
    version, target, values = CASES[case]
    regcalc.export(version, target, to=to, out=out, values=values)
    return out


def numbers(case):
    return {
        k: np.asarray(v, float)[()] for k, v in CASES[case][2].items() if not isinstance(v, str)
    }


@pytest.mark.filterwarnings("ignore::regcalc.RegcalcWarning")
@pytest.mark.parametrize("case", CASES)
def test_compiled_function(case):
    version, target, values = CASES[case]
    choices = {name: value for name, value in values.items() if isinstance(value, str)}
    function = regcalc.version(version).compile(target, **choices)
    assert np.asarray(function(**numbers(case))).tolist() == expected(case)


@pytest.mark.parametrize("case", CASES)
@pytest.mark.filterwarnings("ignore:.*the exhaust is taken as air")
def test_python_module(case, tmp_path):
    function = runpy.run_path(str(export(case, "python", tmp_path / "out.py")))[CASES[case][1]]
    assert function(**numbers(case)).tolist() == expected(case)


@pytest.mark.parametrize("case", CASES)
def test_vectors(case, tmp_path):
    version, target, values = CASES[case]
    document = json.loads(export(case, "vectors", tmp_path / "out.json").read_text())
    given, *others = cases = document["cases"]
    assert (document["version"], document["targets"]) == (regcalc.version(version).id, [target])
    assert given["expected"][target] == expected(case)
    assert given["inputs"] == {name: values[name] for name in given["inputs"]}
    # Software that ignores an input would pass on cases that never vary it.
    for name, value in given["inputs"].items():
        if name != "t" and np.any(value):
            assert any(each["inputs"][name] != value for each in others), name
    assert 0 < document["relative_tolerance"] <= 1e-9

    def result(selector, each):
        inputs = each["inputs"] | document["choices"]
        return regcalc.version(selector).evaluate(target, values=inputs)[target]

    def stated(results):
        return pytest.approx(results[target], rel=document["relative_tolerance"], abs=0)

    assert document["units"][target] == result(version, given).unit
    for each in cases:
        assert np.asarray(result(version, each).value).tolist() == stated(each["expected"])
        for rival in each["differs_in"]:
            there = np.asarray(result(rival["versions"][-1], each).value).tolist()
            assert there == stated(rival["results"])
            assert there != stated(each["expected"])


def recalculated(folder, paths):
    """openpyxl drops the stored results, so what comes back is LibreOffice's own."""
    for path in paths:
        openpyxl.load_workbook(path).save(path)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [
        program("soffice"),
        profile,
        "--headless",
        "--convert-to",
        "xlsx",
        "--outdir",
        folder / "done",
    ]
    subprocess.run([*command, *paths], check=True, capture_output=True)
    return [openpyxl.load_workbook(folder / "done" / path.name, data_only=True) for path in paths]


def cells(book, name):
    ((sheet, place),) = book.defined_names[name].destinations
    return book[sheet][place.replace("$", "")]


def value(book, name):
    found = cells(book, name)
    return [cell.value for (cell,) in found] if isinstance(found, tuple) else found.value


@pytest.mark.external
def test_workbooks_in_libreoffice(tmp_path, write, law):
    cases = [case for case in CASES if case not in NOT_IN_A_WORKBOOK]
    paths = [export(case, "xlsx", tmp_path / f"{index}.xlsx") for index, case in enumerate(cases)]
    blank, filled, whole, signs = (
        tmp_path / f"{name}.xlsx" for name in ("blank", "filled", "whole", "signs")
    )
    law_of_signs = write(
        "draft.yaml", "title: '=1+1'\nchanges: [{amend: mass, expr: -V^2 + 2^V^2 - -V}]"
    )
    regcalc.export(f"tank/01+{law_of_signs}", "m", to="xlsx", out=signs, values={"V": 3}, rules=TOY)
    regcalc.export(law, "e_NOx", to="xlsx", out=whole, inputs=EXAMPLES / "whtc/test.yaml")
    regcalc.export(law, "Q_SSV", to="xlsx", out=blank)
    book = openpyxl.load_workbook(blank)
    for name, number in VENTURI.items():
        cells(book, name).value = number
    book.save(filled)
    *books, blank, filled, whole, signs = recalculated(
        tmp_path, [*paths, blank, filled, whole, signs]
    )
    for case, book in zip(cases, books, strict=True):
        assert value(book, CASES[case][1]) == expected(case), case
    assert value(blank, "Q_SSV") == "#N/A"
    assert value(filled, "Q_SSV") == expected("venturi")
    assert value(whole, "e_NOx") == pytest.approx(
        regcalc.run(EXAMPLES / "whtc/test.yaml")["e_NOx"].value
    )
    assert value(signs, "m") == -9 + 512 + 3
    assert signs["Calculation"]["A1"].value.endswith("=1+1")


@pytest.mark.parametrize("case", NOT_IN_A_WORKBOOK)
def test_what_a_workbook_cannot_express_is_refused_by_name(case, tmp_path):
    with pytest.raises(RegcalcError, match=NOT_IN_A_WORKBOOK[case]):
        export(case, "xlsx", tmp_path / "out.xlsx")
    assert list(tmp_path.iterdir()) == []


def test_no_defined_name_starts_like_a_row_or_a_column(law, tmp_path):
    values = {"x_speed": [1, 2, 4], "y_speed": [1, 2.3, 4]}
    regcalc.export(law, "r2_speed", to="xlsx", out=tmp_path / "out.xlsx", values=values)
    names = openpyxl.load_workbook(tmp_path / "out.xlsx").defined_names
    assert ("_r2_speed" in names, "r2_speed" in names) == (True, False)


def test_a_workbook_that_someone_has_saved_is_kept(tmp_path):
    path = export("venturi", "xlsx", export("powers", "xlsx", tmp_path / "out.xlsx"))
    openpyxl.load_workbook(path).save(path)
    with pytest.raises(RegcalcError, match="exists"):
        export("venturi", "xlsx", path)


def test_vectors_tell_a_version_from_its_neighbours(tmp_path):
    for target, version, neighbour in (
        ("Q_SSV", "r49/06/s7", "r49/06/s6"),
        ("omit_max_demand", "gtr4/a3", "gtr4/a3+corr-proposal"),
    ):
        regcalc.export(version, target, to="vectors", out=tmp_path / "out.json")
        cases = json.loads((tmp_path / "out.json").read_text())["cases"]
        telling = [(c, d) for c in cases for d in c["differs_in"] if neighbour in d["versions"]]
        case, difference = telling[0]
        there = regcalc.version(neighbour).evaluate(target, values=case["inputs"])[target].value
        assert (
            np.asarray(there).tolist() == difference["results"][target] != case["expected"][target]
        )


def test_the_module_needs_only_numpy_and_keeps_text_as_text(write, tmp_path):
    text = '"x\\nimport sys; sys.exit(9) \\"\\"\\" coding: utf-7"'
    guards = f"guards: [{{check: V > 0, message: {text}}}]"
    draft = write(
        "draft.yaml", f"title: {text}\nchanges: [{{amend: mass, title: {text}, {guards}}}]"
    )
    regcalc.export(
        f"tank/01+{draft}", "m", "lambda", to="python", out=tmp_path / "out.py", rules=TOY
    )
    script = (
        "import sys, out; assert 'regcalc' not in sys.modules; "
        "print(out.m(V=2), round(out.lambda_(), 3)); out.m(V=-1)"
    )
    ran = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True
    )
    assert (ran.returncode, ran.stdout) == (1, "1996.0 1.618\n")
    assert "ValueError: m: x" in ran.stderr


@pytest.mark.exhaustive
@pytest.mark.filterwarnings("ignore::UserWarning")  # the guards' own
def test_every_equation_can_be_exported_to_python(tmp_path):
    law = regcalc.version("r49/05")
    text = open_version(law)
    for rule in text.rules.values():
        for example in (
            rule.examples[:1]
            if rule.spec.kind == "equation" and not text.leading_definition(rule).runs_read
            else ()
        ):
            target = example.of or text.definitions_of[rule.id][0].defines
            regcalc.export(
                law,
                target,
                to="python",
                out=tmp_path / "out.py",
                values=example.given,
                use=rule.id,
            )
            function = runpy.run_path(str(tmp_path / "out.py"))[target.replace("lambda", "lambda_")]
            series = {
                k: np.array(v, float) for k, v in example.given.items() if isinstance(v, list)
            }
            found = law.evaluate(target, values=example.given, use=rule.id)[target].value
            assert function(**series) == pytest.approx(found, rel=1e-12), rule.id


@pytest.mark.filterwarnings("ignore::regcalc.RegcalcWarning")
def test_a_guard_may_test_a_choice_that_its_formula_does_not(write, cli):
    guard = "{check: shape is round or h < 4, message: planks bulge}"
    draft = write("guard.yaml", f"{{title: G, changes: [{{amend: volume, guards: [{guard}]}}]}}")
    law = regcalc.version(f"tank/01+{draft}", rules=TOY)
    assert law.evaluate("V", shape="round", A=2, h=5)["V"].value == 10
    assert law.compile("V", shape="round")(A=2, h=np.array([3.0, 5.0])).tolist() == [6, 10]
    with pytest.raises(RegcalcError, match="planks bulge"):
        law.compile("V", shape="square")(A=2, h=np.array([3.0, 5.0]))
    with pytest.raises(RegcalcError, match=r"Missing:\s+shape"):
        law.evaluate("V", A=2, h=5)
    assert (
        "Restrictions: Not valid unless shape is round or h < 4: planks bulge."
        in cli("show", f"tank/01+{draft}", "volume", "--rules", TOY).out
    )
