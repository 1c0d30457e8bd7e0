"""Tests of `align`, on synthetic recordings whose start and delays are known."""

import numpy as np
import pytest
import yaml

import regcalc
from tests.support.paths import shared

VALUES = {"fuel": "diesel", "ignition": "compression", "H_a": 8}


@pytest.fixture
def record(law, write):
    def test(
        cycle="WHTC",
        starts=(37,),
        rate=1,
        delay=7,
        late=0,
        seconds=None,
        run="",
        flow_delay=0,
        **source,
    ):
        """Record a synthetic engine that follows the cycle `late` seconds behind its set points."""
        due = law.evaluate("t_second", "n_second", "M_second", cycle=cycle)
        own, speeds, torques = (each.value for each in due.values())
        t = np.arange((seconds or max(starts) + own[-1] + 40) * rate) / rate
        noise = np.random.default_rng(1).normal

        def following(shape, lag):
            return sum(np.interp(t - lag - start + 1, own, shape, 0, 0) for start in starts)

        def torque(lag):
            return following(np.where(torques < 0, -15, torques), lag) * 12

        load = np.maximum(torque(late + delay), 0)
        columns = {
            "t [s]": t,
            "n [rpm]": 600 + 14 * following(speeds, late) + noise(0, 4, t.size),
            "M [Nm]": torque(late) + noise(0, 8, t.size),
            "q_mew [kg/h]": 700 + np.maximum(torque(late + flow_delay), 0),
            "c_NOxw [ppm]": 40 + 9 * load**0.7 + noise(0, 10, t.size),
            "c_COw [ppm]": 20 + noise(0, 3, t.size),
        }
        if late:
            columns["n_ref [rpm]"] = 600 + 14 * following(speeds, 0)
        rows = np.column_stack(list(columns.values())).round(3).tolist()
        write("run.csv", "\n".join(",".join(map(str, row)) for row in [columns, *rows]) + "\n")
        runs = {name: {"file": "run.csv", **source} for name in (run or "hot").split()}
        description = {"version": "r49/06", "values": VALUES | {"cycle": cycle}, "runs": runs}
        return write("test.yaml", yaml.safe_dump(description, sort_keys=False))

    return test


@pytest.mark.parametrize(
    ("cycle", "length", "rate", "start", "delay"),
    [
        ("WHTC", 1800, 1, 37, 7),
        ("WHTC", 1800, 1, 0, 0),
        ("WHTC", 1800, 1, 37, 33),
        ("WHTC", 1800, 1, 37, -8),
        ("WHTC", 1800, 10, 12.3, 4.6),
        ("WHSC", 1895, 1, 300, 9),
        ("WHSC", 1895, 10, 5.5, 2.2),
    ],
)
def test_start_and_delay_within_one_sample(cli, record, cycle, length, rate, start, delay):
    found = cli("align", record(cycle, [start], rate, delay), "--json").json["runs"]["hot"]
    sample = 1.001 / rate
    assert found["window"] == pytest.approx([start, start + length - 1], abs=sample)
    assert found["delays"] == {"c_NOxw": pytest.approx(delay, abs=sample)}
    assert found["confidence"]["c_COw"] == "unsure"


def test_the_shift_for_validation(record):
    found = regcalc.align(record(rate=5, late=0.6)).to_json()["runs"]["hot"]
    assert (found["window"], found["values"]) == ([37, 1836], {"t_lag": pytest.approx(0.6)})


def test_two_cycles_in_one_file(record):
    runs = regcalc.align(record(starts=[20, 2420], run="hot cold")).to_json()["runs"]
    assert {run: each["window"][0] for run, each in runs.items()} == {"cold": 20, "hot": 2420}


@pytest.mark.parametrize(
    ("made", "stated", "message"),
    [
        ({"seconds": 1500}, "WHTC", "is not all there: it needs [37 s, 1836 s]"),
        ({"seconds": 300}, "WHTC", "is not there: only 0 to 299 s is recorded"),
        ({"cycle": "WHSC"}, "WHTC", "The WHTC is not there, but the WHSC is. Set `cycle: WHSC`."),
        ({"starts": [5000], "seconds": 2000}, "WHTC", "is not there: n follows it with r = 0."),
    ],
)
def test_a_cycle_that_is_not_there(cli, record, made, stated, message):
    test = record(**made)
    test.write_text(test.read_text().replace("WHSC", stated))
    outcome = cli("align", test)
    assert (outcome.status, message in outcome.out) == (1, True)
    assert cli("align", test, "--json").json["runs"]["hot"]["window"] is None


def misaligned(test):
    return [each.message for each in regcalc.run(test).notices if each.code == "misaligned"]


def test_the_printed_lines_silence_the_notices(record):
    window, delay = misaligned(record())
    assert "Set `window: [37 s, 1836 s]`" in window
    assert "c_NOxw follows the engine by 7 s (none stated)" in delay
    lines = yaml.safe_load(str(regcalc.align(record())))["runs"]["hot"]
    assert "misaligned" not in {each.code for each in regcalc.run(record(**lines)).notices}


def test_a_wrong_delay_and_a_window_that_just_misses_the_end(record):
    window, delay = misaligned(record(window=[37, 1835.7], channels={"c_NOxw": {"delay": "3 s"}}))
    assert "holds 37 to 1835 s, but by n its cycle lasts from 37 to 1836 s" in window
    assert "c_NOxw follows the engine by 7 s (stated: 3 s)" in delay


def test_the_plots(cli, record, tmp_path):
    test = record()
    test.write_text(f"title: <b>Cell 3\n{test.read_text()}")
    assert cli("align", test, "--plot", tmp_path / "a.html").status == 0
    page = (tmp_path / "a.html").read_text()
    assert "c_NOxw after: delay 7 s" in page
    assert "&lt;b&gt;Cell 3" in page
    assert ".html" in cli("align", test, "--plot", tmp_path / "a.png").err


def test_a_measured_recording_from_its_template_to_its_result(law, write):
    table = shared("measured-whtc.xlsx")
    description = yaml.safe_load(regcalc.template("r49/06/s8", table=table))
    run = description["runs"]["hot"]
    channels = run["channels"]
    assert run["window"] == ["4.3 s", "1803.3 s"]
    assert {name: each["column"] for name, each in channels.items()} == {
        "t": "时间",
        "n": "转速",
        "M": "扭矩",
    }
    channels["n"]["unit"], channels["M"]["unit"] = "rpm", "Nm"
    channels["q_maw"] = {"column": "进气流量", "unit": "kg/h"}
    gases = "c_NOxd", "c_COd", "c_CO2d", "c_HCw"
    channels |= {
        gas: {"column": f"{gas[2:-1]}排放浓度", "unit": "ppm", "delay": 6} for gas in gases
    }
    description["values"] |= VALUES | {"alpha": 1.86, "epsilon": 0, "delta": 0, "gamma": 0}
    test = write("test.yaml", yaml.safe_dump(description))
    found = regcalc.align(test).to_json()["runs"]["hot"]
    assert found["delays"] == dict.fromkeys(gases, pytest.approx(6, abs=2))
    assert law.evaluate("e_NOx", inputs=test)["e_NOx"].value == pytest.approx(8.0755, rel=1e-5)


def test_a_late_flow(record):
    test = record(flow_delay=4, window=[37, 1836], channels={"c_NOxw": {"delay": 7}})
    assert regcalc.align(test).to_json()["runs"]["hot"]["delays"] == {"c_NOxw": 7, "q_mew": 4}
    (notice,) = misaligned(test)
    assert "q_mew follows the engine by 4 s (none stated)" in notice


def test_set_points_that_lead_by_more_than_a_shift(record):
    lines = yaml.safe_load(str(regcalc.align(record(late=6))))["runs"]["hot"]
    assert (lines["window"], lines["channels"]["n_ref"]) == (["43 s", "1842 s"], {"delay": "-6 s"})
    assert "values" not in lines
    assert misaligned(record(late=6, **lines)) == []
