"""Each setting that an error message advises must work when it is copied as printed."""

import re

import pytest
import yaml

from regcalc import RegcalcError

CHANNEL_KEYS = ("unit", "density")
DAYS = [f"{45000.5 + second / 86400:.11f}" for second in range(3)]


def rows(heading, *cells, times=None):
    times = times or range(len(cells))
    return f"Time [s],{heading}\n" + "".join(
        f"{t},{c}\n" for t, c in zip(times, cells, strict=True)
    )


def settings_in(message):
    found = [yaml.safe_load(f"{{{each}}}") for each in re.findall(r"`(\w+: [^`]+)`", message)]
    found += [
        {"unit": each} for each in re.findall(r"give the unit as (\S+?)[;.]?(?: |$)", message)
    ]
    return found[0]


@pytest.mark.parametrize(
    ("symbol", "table", "expected"),
    [
        ("c_NOxw", rows("X [ppm]", 100, -9999, 120), [100, 110, 120]),
        ("c_NOxw", rows("X [ppm]", 100, 32767, 120, -32768, 140), [100, 110, 120, 130, 140]),
        ("M", rows("X [Nm]", 100, "1.00E+10", 120), [100, 110, 120]),
        ("M", rows("X [Nm]", 100, -3.4028235e38, 120), [100, 110, 120]),
        ("M", rows("X [Nm]", 1, "", 3, 4, "", "", 7, 8, 9), [*range(1, 10)]),
        ("M", rows("X [Nm]", 0, 1, 2, 5, times=[0, 0.12341, 0.24682, 0.61705]), [*range(6)]),
        ("c_CO2d", rows("X", 7, 8), [7, 8]),
        ("q_mf", rows("X [l/h]", 36, 72), [0.00835, 0.0167]),
        ("q_maw", rows("X [Nm3/h]", 360, 720), [0.1293, 0.2586]),
        ("q_vt", rows("X [nl/min]", 1, 2), [1000, 2000]),
        ("p_b", rows("X [Mbar]", 990, 1000), [99, 100]),
    ],
)
def test_advice_works(law, write, symbol, table, expected):
    write("run.csv", table)
    channel = {"column": "X"}
    source = {"file": "run.csv", "channels": {symbol: channel}}
    for _ in range(4):
        test = write("test.yaml", yaml.safe_dump({"runs": {"hot": source}}))
        try:
            result = law.evaluate(symbol, inputs=test)[symbol].value
            break
        except RegcalcError as error:
            ((key, value),) = settings_in(str(error)).items()
        if key == "no_value":
            value = [*source.get(key, []), value]
        (channel if key in CHANNEL_KEYS else source)[key] = value
    assert result == pytest.approx(expected)


def test_the_longest_gap_is_named(law):
    table = {"t [s]": range(9), "M [Nm]": [1, None, 3, 4, None, None, 7, 8, 9]}
    with pytest.raises(RegcalcError, match=r"row 5.*longest of 2 gaps.*`fill_gaps: 3 s`"):
        law.evaluate("M", inputs=table)


def test_day_numbers_without_a_unit(law, write):
    write("run.csv", "Time,M [Nm]\n" + "".join(f"{day},{i}\n" for i, day in enumerate(DAYS)))
    with pytest.raises(RegcalcError, match="`unit: day`"):
        law.evaluate("M", inputs=write("test.yaml", "runs: {hot: {file: run.csv}}"))
    for window in ("[1 s, 2 s]", f"[{DAYS[1]} day, {DAYS[2]} day]"):
        source = f"file: run.csv, window: {window}, channels: {{t: {{column: Time, unit: day}}}}"
        test = write("test.yaml", f"runs: {{hot: {{{source}}}}}")
        assert law.evaluate("M", inputs=test)["M"].value.tolist() == [1, 2]


def test_a_window_that_leaves_out_the_faulty_end(law, write):
    write("run.csv", rows("M [Nm]", 1, 2, 3, "#REF!", times=[1.7e9 + t / 10 for t in range(4)]))
    with pytest.raises(RegcalcError, match="let the `window` end at") as refusal:
        law.evaluate("M", inputs=write("test.yaml", "runs: {hot: {file: run.csv}}"))
    end = re.search(r"end at (\S+) s", str(refusal.value))[1]
    test = write("test.yaml", f"runs: {{hot: {{file: run.csv, window: [1.7e9, {end}]}}}}")
    assert law.evaluate("M", inputs=test)["M"].value.tolist() == [1, 2, 3]
