"""Changes to a passing test: some must never give a pass, and others must change nothing."""

import contextlib
import copy

import numpy as np
import pandas as pd
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import regcalc
from regcalc import RegcalcError
from regcalc.api import open_version
from tests.support.editable import Editable, figures
from tests.support.paths import EXAMPLES

# The example, the file of the run to spoil, and its time, speed and torque
EXAMPLE_RUNS = {
    "whsc": ("whsc", "run.csv", "t [s]", "n [rpm]", "M [Nm]"),
    "whtc": ("cold", "cold.csv", "Time [s]", "Speed [rpm]", "Torque [Nm]"),
}
SPOILS = {
    "too fast": lambda table, speed, torque: table.assign(**{speed: 1.06 * table[speed]}),
    "too weak": lambda table, speed, torque: table.assign(**{torque: 0.8 * table[torque]}),
    "shaking": lambda table, speed, torque: table.assign(
        **{torque: table[torque] + np.resize([200, -200], len(table))}
    ),
    "stalled": lambda table, speed, torque: table.assign(
        **{each: table[each].where(table.index < len(table) - 600, 0) for each in (speed, torque)}
    ),
}
METHODS = [
    rule.id
    for text in [open_version("r49/06/s8")]
    for rule in text.rules.values()
    if any(len(text.definitions_for[name]) > 1 for name in text.defined_by(rule))
]
VERSIONS = [version.id for version in regcalc.versions()]


def spoilt(folder, example, spoil):
    test, (_, file, _, speed, torque) = Editable(example, folder), EXAMPLE_RUNS[example]
    test.edit(file, lambda table: SPOILS[spoil](table, speed, torque))
    return test


def outcome(test, **options):
    with contextlib.suppress(RegcalcError):
        return test.run(**options).outcome
    return "refused"


def keys_within(mapping, path=()):
    for key, value in mapping.items():
        yield (*path, key)
        if isinstance(value, dict):
            yield from keys_within(value, (*path, key))


@pytest.mark.parametrize("example", EXAMPLE_RUNS)
@pytest.mark.parametrize("spoil", SPOILS)
def test_each_spoil_voids_the_test(tmp_path, example, spoil):
    assert Editable(example, tmp_path).run().outcome == "passed"
    assert spoilt(tmp_path, example, spoil).run().failure == "void"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("example", "spoil"),
    [("whsc", "too fast"), pytest.param("whtc", "shaking", marks=pytest.mark.exhaustive)],
)
def test_no_removal_of_one_input_gives_a_pass(tmp_path, example, spoil):
    test = spoilt(tmp_path, example, spoil)
    whole, file = test.description, EXAMPLE_RUNS[example][1]
    for *parents, key in list(keys_within(whole)):
        if key.endswith(("_CO", "_HC", "_CO2")):  # the drift check of NOx stands for theirs
            continue
        holder = test.description = copy.deepcopy(whole)
        for parent in parents:
            holder = holder[parent]
        del holder[key]
        assert outcome(test) != "passed", (*parents, key)
    test.description, table = whole, test.read(file)
    for column in table:
        test.write(file, table.drop(columns=column))
        assert outcome(test) != "passed", column


@pytest.mark.slow
@settings(max_examples=25)
@given(
    st.sampled_from(list(EXAMPLE_RUNS)),
    st.sampled_from(list(SPOILS)),
    st.none() | st.tuples(st.integers(1, 200), st.integers(201, 1800)),
    st.lists(st.sampled_from(METHODS), max_size=2),
    st.none() | st.sampled_from(VERSIONS),
    st.sampled_from([0, 1, -2, 500, 5000]),
)
def test_no_window_or_option_gives_a_pass(
    tmp_path_factory, example, spoil, window, use, version, lag
):
    test = spoilt(tmp_path_factory.mktemp("spoilt"), example, spoil)
    test.values["t_lag"] = lag
    test.values.pop("t_cycle", None)  # or any cut would be refused for that alone
    if window:
        test.runs[EXAMPLE_RUNS[example][0]]["window"] = list(window)
    assert outcome(test, use=use, version=version) != "passed"


@pytest.fixture(scope="module")
def sound():
    return pytest.approx(figures(regcalc.run(EXAMPLES / "whtc/test.yaml")), rel=1e-7)


def clock(seconds, start, form):
    if form is None:
        return seconds + start
    return (pd.Timestamp("2024-02-28") + pd.to_timedelta(seconds + start, "s")).dt.strftime(form)


@pytest.mark.slow
@settings(max_examples=6, phases=[Phase.generate])
@given(
    st.integers(3700, 3 * 86_400) | st.integers(85_000, 86_400),
    st.sampled_from([None, "%Y-%m-%d %H:%M:%S", "%d.%m.%Y %H:%M:%S", "%m/%d/%Y %H:%M:%S"]),
    st.sets(st.sampled_from(["c_NOxd", "q_maw", "M", "c_HCw"])),
    st.integers(0, 40),
)
def test_shifting_clocks_and_splitting_files_changes_nothing(
    tmp_path_factory, sound, start, form, moved, head_start
):
    """The second file starts earlier than the first, perhaps on the day before."""
    test = Editable("whtc", tmp_path_factory.mktemp("split"))
    columns = {"c_NOxd": "NOx", "q_maw": "Air", "M": "Torque", "c_HCw": "THC"}
    for name, run in test.runs.items():
        main = test.read(run["file"]).rename(columns={"Time [s]": "Time" if form else "Time [s]"})
        time = main.columns[0]
        early = main.head(head_start).assign(**{time: np.arange(1 - head_start, 1)})
        second = pd.concat([early, main])
        for file, table in {run["file"]: main, f"{name}-2.csv": second}.items():
            test.write(file, table.assign(**{time: clock(table[time], start, form)}))
        run["window"] = [0, 1799] if form else [start + 1, start + 1800]
        run["channels"] = {
            symbol: {
                "column": columns[symbol],
                "file": f"{name}-2.csv",
                "delay": 4 * ("c_" in symbol),
            }
            for symbol in moved
        }
    assert figures(test.run()) == sound


@pytest.mark.slow
@settings(max_examples=10)
@given(st.permutations(range(13)), st.permutations(range(13)), st.booleans())
def test_reordering_keyed_rows_changes_nothing(tmp_path_factory, first, second, is_ignored):
    test = Editable("esc", tmp_path_factory.mktemp("keyed"))
    expected, table = figures(test.run()), test.read("modes.csv")
    test.write("modes.csv", table.drop(columns="q_mPM [g/h]").iloc[first])
    test.write("pm.csv", table[["mode", "q_mPM [g/h]"]].iloc[second])
    test.description["tables"]["pm"] = {"file": "pm.csv", "ignore": ["mode"] * is_ignored}
    assert figures(test.run()) == pytest.approx(expected)


@settings(max_examples=10)
@given(st.permutations(["e_NOx", "w_ALF", "D", "c_CO2e", "k_w_e", "m_ed", "C_d", "t_val"]))
def test_reordering_targets_changes_nothing(law, targets):
    values = {"epsilon": 0, "delta": 0, "gamma": 0}
    test = EXAMPLES / "whsc/test.yaml"
    together = law.evaluate(*targets, inputs=test, values=values)
    alone = law.evaluate(targets[-1], inputs=test, values=values)
    assert np.array_equal(together[targets[-1]].value, alone[targets[-1]].value)
