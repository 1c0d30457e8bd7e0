"""The sampling plans, on both sides of every decision number."""

import math
import statistics

import numpy as np
import pytest
import yaml

import regcalc

LIMIT = 0.46
# From UN R49: Annex 8, Table 1, and Tables 2 to 4 of Appendices 1 to 3. Each starts at three.
VEHICLES = [-1, 0, 0, 1, 1, 2, 2, 3], [3, 4, 4, 4, 4, 4, 4, 4]
ATTRIBUTES = (
    [-1, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 8],
    [3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 9, 9, 10, 10, 11, 9],
)
KNOWN = (
    [3.327 - 0.066 * row for row in range(29)] + [-2.112],
    [-4.724 - 0.066 * row + 0.001 * (row >= 7) for row in range(29)] + [-2.112],
)
UNKNOWN = (
    [-0.80381, -0.76339, -0.72982, -0.69962, -0.67129, -0.64406, -0.61750, -0.59135,
     -0.56542, -0.53960, -0.51379, -0.48791, -0.46191, -0.43573, -0.40933, -0.38266,
     -0.35570, -0.32840, -0.30072, -0.27263, -0.24410, -0.21509, -0.18557, -0.15550,
     -0.12483, -0.09354, -0.06159, -0.02892, -0.00449, 0.03876],
    [16.64743, 7.68627, 4.67136, 3.25573, 2.45431, 1.94369, 1.59105, 1.33295,
     1.13566, 0.97970, 0.85307, 0.74801, 0.65928, 0.58321, 0.51718, 0.45922,
     0.40788, 0.36203, 0.32078, 0.28343, 0.24943, 0.21831, 0.18970, 0.16328,
     0.13880, 0.11603, 0.09480, 0.07493, 0.05629, 0.03876],
)  # fmt: skip
NEW = {"e_NOx_new": [0.42, 0.421, 0.422]}
AGED = {"deterioration": "multiplicative", "vehicle": "N3", "e_NOx_aged": [0.3, 0.3, 0.3]}
ENGINES = {"cycle": "WHTC", "ignition": "compression"}


def decision(law, target, **values):
    try:
        return "pass" if law.evaluate(target, **values)[target].value else "fail"
    except regcalc.RegcalcError as error:
        if "test another" not in str(error):
            raise
        return "another"


def by_counting(failures, table):
    for size in range(3, len(failures) + 1):
        count = sum(failures[:size])
        if count <= table[0][size - 3] or count >= table[1][size - 3]:
            return "pass" if count <= table[0][size - 3] else "fail"
    return "another"


def undecided_samples(table):
    """Give a sample for each reachable size and count, its next vehicle failing or not."""
    samples = [[]]
    while samples:
        longer = {(sum(s) + last): [*s, last] for s in samples for last in (0, 1)}.values()
        yield from longer
        samples = [each for each in longer if by_counting(each, table) == "another"]


def test_vehicles_at_every_boundary(law):
    for sample in undecided_samples(VEHICLES):
        found = decision(law, "limit_vehicles", lot="in_service", nonconforming=sample)
        assert found == by_counting(sample, VEHICLES), sample


def test_attributes_at_every_boundary(law):
    for sample in undecided_samples(ATTRIBUTES):
        results = [LIMIT + 0.0001 * each for each in sample]
        found = decision(law, "limit_lot_NOx", cop_plan="attributes", e_NOx_lot=results, **ENGINES)
        assert found == by_counting(sample, ATTRIBUTES), sample


@pytest.mark.parametrize(
    ("plan", "table", "sign", "middle"),
    [("known_deviation", KNOWN, 1, -2.0), ("unknown_deviation", UNKNOWN, -1, 0.04)],
)
def test_a_statistic_just_either_side_of_every_number(law, plan, table, sign, middle):
    for size, (passing, failing) in enumerate(zip(*table, strict=True), 3):
        between = "another" if size < 32 else None
        for statistic, expected in (
            (passing + sign * 1e-6, "pass"),
            (passing - sign * 1e-6, between or "fail"),
            (failing + sign * 1e-6, between or "pass"),
            (failing - sign * 1e-6, "fail"),
        ):
            values = {"cop_statistic_NOx_i": [middle] * (size - 1) + [statistic]}
            values |= {"n_NOx_lot": np.arange(1.0, size + 1), "cop_plan": plan}
            assert decision(law, "limit_lot_NOx", **values, **ENGINES) == expected, (
                size,
                statistic,
            )


def test_the_statistics_are_those_of_the_appendices(law):
    results = np.random.default_rng(1).lognormal(math.log(0.44), 0.1, 7)
    logs = [math.log(each) - math.log(LIMIT) for each in results]
    expected = {
        "known_deviation": -sum(logs) / 0.1,
        "unknown_deviation": statistics.mean(logs) / statistics.pstdev(logs),
        "attributes": sum(each > LIMIT for each in results),
    }
    for plan, statistic in expected.items():
        values = {"cop_plan": plan, "e_NOx_lot": results, "s_NOx_lot": 0.1, **ENGINES}
        found = law.evaluate("cop_statistic_NOx", **values)["cop_statistic_NOx"].value
        assert found == pytest.approx(statistic)


@pytest.mark.parametrize(
    ("nox", "more", "outcome", "reason"),
    [
        ([0.3, 0.31, 0.32], {}, "passed", ""),
        ([0.3, 0.3, 0.3], {}, "passed", ""),
        ([0.3, 0.31, 0.32, 5, 5], {}, "passed", ""),
        ([0.6, 0.6, 0.601], {}, "failed", "limit_lot_NOx"),
        ([0.4, 0.5, 0.46], {}, "incomplete", "test another engine"),
        ([0.1, 0.11], {}, "incomplete", "test another engine"),
        ([0.1, 0.11], {"cop_testing": "stopped"}, "failed", "limit_lot_NOx"),
        ([0.4, 0.5, 0.46], {"cop_testing": "stopped"}, "failed", "limit_lot_NOx"),
        ([0.3, 0.31, 0.32], {"e_PM_lot": None}, "incomplete", "limit_lot_PM"),
        ([0.5, 0.51, 0.52], {"L_NOx": 0.9}, "incomplete", "The given L_NOx"),
        ([0.3, 0.31, 0], {}, "incomplete", "above zero"),
        ([0.3, 0.31, 0.32], {"cycle": "WNTE"}, "incomplete", "WHTC and the WHSC"),
        ([0.3, 0.31, 0.32], {**NEW, "deterioration": "assigned"}, "incomplete", "e_NOx_lot is"),
        (None, {**NEW, "deterioration": "none"}, "passed", ""),
        (None, {**NEW, "deterioration": "assigned"}, "failed", "limit_lot_NOx"),
        (None, {**NEW, "deterioration": "assigned", "DF_NOx": 1}, "incomplete", "DF_NOx is given"),
        (None, {**NEW, **AGED, "distance": [0, 120000, 240000]}, "passed", ""),
        (None, {**NEW, **AGED, "distance": [0, 500, 1000]}, "failed", "accumulation_length"),
    ],
)
def test_the_outcome_of_a_lot(write, nox, more, outcome, reason):
    clean = {"CO": 1, "HC": 0.05, "PM": 0.003, "PN": 1e11, "NH3": 2}
    values = {f"e_{name}_lot": [level, 1.1 * level, 0.9 * level] for name, level in clean.items()}
    values |= {"cop_plan": "unknown_deviation", "e_NOx_lot": nox, **ENGINES, **more}
    found = regcalc.run(write("lot.yaml", yaml.safe_dump({"values": values})), version="r49/06")
    assert found.outcome == outcome
    assert reason in " ".join(found.reasons)


@pytest.mark.parametrize(
    ("values", "choice"),
    [("nonconforming: [0, 0, 1]", "lot is in_service"), ("e_NOx_lot: [0.3, 0.4]", "cop_plan is")],
)
def test_a_forgotten_kind_of_lot_is_asked_for(write, values, choice):
    with pytest.raises(regcalc.RegcalcError, match=f"state under `values` that {choice}"):
        regcalc.run(write("lot.yaml", f"version: r49/07/s2\nvalues: {{{values}}}"))


@pytest.mark.parametrize(
    ("written", "remedy"),
    [
        ("values: {nonconforming: [0, null]}", "blank under `nonconforming`"),
        ("runs: {a: {file: a.csv, window: 9}}", r"as \[FIRST, SECOND\]"),
        ("runs: {a: {file: a.csv, window: [9]}}", r"as \[FIRST, SECOND\]"),
        ("runs: {a: {file: a.csv, window: [1, 2, 3]}}", r"as \[FIRST, SECOND\]"),
    ],
)
def test_a_value_of_the_wrong_form_says_what_to_write(write, written, remedy):
    with pytest.raises(regcalc.RegcalcError, match=remedy):
        regcalc.run(write("lot.yaml", f"version: r49/07/s2\n{written}"))
