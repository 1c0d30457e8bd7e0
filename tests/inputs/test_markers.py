"""A number that marks a missing value must never be used in a calculation."""

import numpy as np
import pytest

from regcalc import RegcalcError


@pytest.fixture
def read(law, write):
    def evaluate(heading, cells, settings=""):
        write("run.csv", f"t [s],{heading}\n" + "".join(f"{t},{c}\n" for t, c in enumerate(cells)))
        test = write("test.yaml", f"runs: {{hot: {{file: run.csv, {settings}}}}}")
        return law.evaluate(heading.split()[0], inputs=test)

    return evaluate


@pytest.mark.parametrize(
    ("heading", "usual", "marker"),
    [
        ("c_NOxw [ppm]", 100, -999),
        ("c_NOxw [ppm]", 100, 9999),
        ("c_NOxw [ppm]", 100, -7777),
        ("c_COw [ppm]", 100, 65535),
        ("q_mew [kg/h]", 700, -999.9),
        ("M [Nm]", 500, -32768),
        ("c_s [1/cm3]", 50, 1e10),
    ],
)
def test_an_undeclared_marker_is_refused_even_where_gaps_are_filled(read, heading, usual, marker):
    cells = [usual] * 30
    cells[7] = marker
    with pytest.raises(RegcalcError, match=r"row 9.*`no_value: "):
        read(heading, cells, "fill_gaps: 5 s")
    for settings in (f"no_value: {marker}, fill_gaps: 2 s", "window: [8, 20]"):
        (result,) = read(heading, cells, settings).values()
        assert np.ptp(result.value) == 0


def test_a_declared_marker_is_a_gap(read):
    with pytest.raises(RegcalcError, match=r"row 3.*0 marks a missing value.*fill_gaps"):
        read("M [Nm]", [5, 0, 7], "no_value: 0")
    own = "channels: {M: {no_value: [0, n/a, 5.#INF]}}, no_value: 9, fill_gaps: 4 s"
    assert read("M [Nm]", [5, 0, "n/a", 9, 1], own)["M"].value.tolist() == [5, 4, 3, 2, 1]


def test_readings_that_only_look_like_markers(read):
    assert read("n [rpm]", [600, 800, 999] * 10)["n"].value.max() == 999
    wrong_unit = read("q_mew [kg/s]", [500, 700, 999] * 10)
    assert any("Is it in kg/h?" in notice.message for notice in wrong_unit.notices)


@pytest.mark.parametrize(
    ("cell", "message"), [("", "no values at all"), ("off", "holds text"), (-9999, "`no_value")]
)
def test_a_column_without_any_value(read, cell, message):
    with pytest.raises(RegcalcError, match=message):
        read("c_NOxw [ppm]", [cell] * 3)


@pytest.mark.parametrize("shown", ["-9999 %", "-999900%"])
def test_a_marker_among_percentages(read, shown):
    cells = ["5 %", shown, "7 %"]
    with pytest.raises(RegcalcError, match="`no_value"):
        read("c_CO2d [%]", cells)
    found = read("c_CO2d [%]", cells, "no_value: -9999, fill_gaps: 2 s")
    assert found["c_CO2d"].value.tolist() == [5, 6, 7]
