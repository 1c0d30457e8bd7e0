"""Series are paired by their time or their key, and never by position alone."""

import datetime

import numpy as np
import pandas as pd
import pytest

from regcalc import RegcalcError
from tests.support.editable import Editable, notice

TWO_FILES = "runs: {a: {file: flow.csv, channels: {c_lime: {file: lime.csv}}}}"
# 1 kg/s for 2 s, at 20, 30 and 40 ppm
CARRIED = 60


def table(heading, times, values):
    time_heading = "Time [s]" if isinstance(times[0], int) else "Time"
    return f"{time_heading},{heading}\n" + "".join(
        f"{time},{value}\n" for time, value in zip(times, values, strict=True)
    )


@pytest.fixture
def carried(toy, write):
    def evaluate(flow_times, lime_times, description=TWO_FILES):
        write("flow.csv", table("q [kg/s]", flow_times, [1, 1, 1]))
        write("lime.csv", table("c_lime [ppm]", lime_times, [10, 20, 30, 40]))
        return toy.evaluate("m_lime", inputs=write("test.yaml", description))["m_lime"].value

    return evaluate


def stamps(start, count, form):
    first = datetime.datetime.fromisoformat(start)
    return [format(first + datetime.timedelta(seconds=each), form) for each in range(count)]


@pytest.mark.parametrize(
    ("flow", "lime", "form"),
    [
        ("2024-03-01 10:00:00", "2024-03-01 09:59:59", "%F %T"),
        ("2024-03-01 00:00:00", "2024-02-29 23:59:59", "%d.%m.%Y %T"),
        ("2024-03-01 01:00:00", "2024-03-01 00:59:59", "%T"),
        ("2024-03-01 00:00:00", "2024-02-29 23:59:59", "%T"),
        ("2024-03-01 11:00:00+01:00", "2024-03-01 09:59:59+00:00", "%FT%T%z"),
    ],
)
def test_files_with_timestamps_share_one_origin(carried, flow, lime, form):
    assert carried(stamps(flow, 3, form), stamps(lime, 4, form)) == CARRIED


@pytest.mark.parametrize(
    ("lime", "message"),
    [
        ([0, 1, 2, 3], "clock time and the other elapsed time"),
        (stamps("2024-03-01", 4, "%T"), "clock time and the other elapsed time"),
        (stamps("2024-03-01 09:59:59+00:00", 4, "%FT%T%z"), "only one states its time zone"),
        (stamps("2024-03-02 09:59:59", 4, "%F %T"), "the data runs from 86399"),
    ],
)
def test_clocks_that_do_not_fit_are_refused(carried, lime, message):
    with pytest.raises(RegcalcError, match=message):
        carried(stamps("2024-03-01 10:00:00", 3, "%F %T"), lime)


def test_two_mdf_files_share_one_origin(toy, write, tmp_path):
    from asammdf import MDF, Signal

    for file, name, unit, second, values in [
        ("flow", "q", "kg/s", 1, [1.0, 1, 1]),
        ("lime", "c_lime", "ppm", 0, [10.0, 20, 30, 40]),
    ]:
        with MDF() as mdf:
            mdf.append(Signal(np.array(values), np.arange(len(values)), unit=unit, name=name))
            mdf.header.start_time = datetime.datetime(
                2024, 3, 1, 10, 0, second, tzinfo=datetime.UTC
            )
            mdf.save(tmp_path / f"{file}.mf4")
    test = write("test.yaml", TWO_FILES.replace("csv", "mf4"))
    assert toy.evaluate("m_lime", inputs=test)["m_lime"].value == CARRIED


@pytest.mark.parametrize(
    "description",
    [
        "tables: {lime: {file: lime.csv}}\nruns: {a: {file: flow.csv}}",
        "tables: {flow: {file: flow.csv}, lime: {file: lime.csv}}",
    ],
)
def test_tables_join_on_their_time(carried, description):
    assert carried([1, 2, 3], [0, 1, 2, 3], description) == CARRIED


def test_a_table_without_a_time_is_not_paired_with_a_run(toy, write):
    write("flow.csv", table("q [kg/s]", [1, 2, 3], [1, 1, 1]))
    write("lime.csv", "c_lime [ppm]\n20\n30\n40\n")
    test = write("test.yaml", "tables: {lime: {file: lime.csv}}\nruns: {a: {file: flow.csv}}")
    with pytest.raises(RegcalcError, match=r"rows of .*lime\.csv.*cannot be paired"):
        toy.evaluate("m_lime", inputs=test)


def test_a_curve_beside_a_time_stays_a_curve(tmp_path):
    test = Editable("whsc", tmp_path)
    test.edit("full-load.csv", lambda curve: curve.assign(**{"Time [s]": 30 * curve.index}))
    assert test.run().outcome == "passed"


@pytest.fixture
def esc(tmp_path):
    """An ESC test with the particulates in a separate table, in reverse order of modes."""
    test = Editable("esc", tmp_path)
    test.expected, whole = test.run()["e_PM"].value, test.read("modes.csv")
    test.write("modes.csv", whole.drop(columns="q_mPM [g/h]"))
    test.write("pm.csv", whole[["mode", "q_mPM [g/h]"]][::-1])
    test.description["tables"]["pm"] = {"file": "pm.csv"}
    return test


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda pm: pm.drop(columns="mode"), "give each table a column `mode`"),
        (lambda pm: pm.replace({"mode": {13: 12}}), "the same values of `mode`"),
    ],
)
def test_tables_that_cannot_be_joined_are_refused(esc, change, message):
    assert esc.run()["e_PM"].value == pytest.approx(esc.expected)
    esc.edit("pm.csv", change)
    with pytest.raises(RegcalcError, match=message):
        esc.run()


def test_a_plain_list_is_paired_only_where_its_order_is_plain(esc):
    del esc.description["tables"]["pm"]
    esc.values["q_mPM"] = esc.read("pm.csv")["q_mPM [g/h]"].tolist()[::-1]
    assert esc.run()["e_PM"].value == pytest.approx(esc.expected)
    esc.edit("modes.csv", lambda modes: modes[::-1])
    with pytest.raises(RegcalcError, match="Write a list `mode` beside it"):
        esc.run()
    esc.values["mode"] = list(range(1, 14))
    assert esc.run()["e_PM"].value == pytest.approx(esc.expected)


RECORDING = {"t": np.arange(20.0), "q_mew": np.full(20, 0.1), "c_NOxw": np.full(20, 100.0)}


@pytest.mark.parametrize("wrong", [{"f": 10}, {"f": 1.005}, {"t_cycle": 1800}, {"t_run": 1800}])
def test_a_rate_or_length_that_contradicts_the_recording_is_refused(law, write, wrong):
    fixed = {"fuel": "diesel", "k_h": 1}
    frame = pd.DataFrame(RECORDING)
    write("run.csv", frame.to_csv(index=False))
    shared = write("test.yaml", "tables: {a: {file: run.csv}}")
    compiled = law.compile("m_NOx", **fixed)
    assert compiled(**RECORDING, f=1, t_cycle=20) == pytest.approx(0.001586 * 200)
    for calculate in (
        lambda: law.evaluate("m_NOx", inputs=frame, **fixed, **wrong),
        lambda: law.evaluate("m_NOx", inputs=shared, **fixed, **wrong),
        lambda: compiled(**RECORDING, **wrong),
    ):
        with pytest.raises(RegcalcError, match=f"Leave {next(iter(wrong))} out"):
            calculate()


def test_the_length_of_a_run_is_read_from_its_recording(tmp_path):
    test = Editable("whsc", tmp_path)
    stated = test.run()["e_NOx"]
    del test.values["t_cycle"]
    assert test.run()["e_NOx"] == stated


def test_a_delay_without_a_window_gets_a_notice(toy, write):
    write("run.csv", "t [s],q [kg/s],c_lime [ppm]\n0,1,5\n1,1,5\n2,1,5\n")
    test = write("test.yaml", "runs: {a: {file: run.csv, channels: {c_lime: {delay: 1 s}}}}")
    assert "0 to 1 s" in notice(toy.evaluate("m_lime", inputs=test), "window-assumed")
