"""Durability, fuel consumption, the off-cycle test and dual fuel."""

import shutil

import numpy as np
import pytest
import yaml

import regcalc
from regcalc import RegcalcError
from tests.support import synthetic, synthetic_trip
from tests.support.paths import EXAMPLES


@pytest.fixture
def example(tmp_path):
    """Runs a copy of an example with other values, and perhaps another file."""

    def run(name, values=(), version=None, declared=(), **files):
        folder = shutil.copytree(EXAMPLES / name, tmp_path / name, dirs_exist_ok=True)
        test = yaml.safe_load((folder / "test.yaml").read_text())
        test["values"] |= dict(values)
        test["declared"] = test.get("declared", {}) | dict.fromkeys(declared, "Cell report 7")
        (folder / "test.yaml").write_text(yaml.safe_dump(test))
        for stem, columns in files.items():
            (folder / f"{stem}.csv").write_text(synthetic.table(columns))
        return regcalc.run(folder / "test.yaml", version=version)

    return run


def failing(assessment):
    return {each.id for each in assessment.verdicts if each.status == "fail"}


def limits(assessment):
    return {
        each.id: each.limit and each.limit.limit for each in assessment.verdicts if each.is_limit
    }


@pytest.mark.parametrize("growth", [4e-7, -2e-7])
def test_deterioration_factors_follow_the_least_squares_line(law, growth):
    distance = np.array([3000, 60000, 60000, 150000, 240000.0])
    results = 0.3 + growth * distance + np.random.default_rng(2).normal(0, 0.004, 5)
    start, end = np.polyval(np.polyfit(distance, results, 1), [3000, 700000])
    given = {"distance": distance, "e_NOx_aged": results, "useful_life": 700000}
    for kind, factor in (
        ("multiplicative", max(end / start, 1)),
        ("additive", max(end - start, 0)),
    ):
        found = law.evaluate("DF_NOx", deterioration=kind, **given)["DF_NOx"].value
        assert found == pytest.approx(factor)


@pytest.mark.parametrize(
    ("values", "failure", "fails"),
    [
        ({"distance": [0, 80000, 160000, 232000]}, "void", {"accumulation_length"}),
        (
            {"distance": [0, 0, 240000, 240000]},
            "void",
            {"accumulation_points", "accumulation_middle"},
        ),
        ({"e_NOx": 0.31}, "over-limit", {"limit_NOx"}),
        (
            {"e_NOx": 0.1, "ageing_cycle": "WHSC", "e_NOx_aged": [0.3, 0.32, 0.33, 0.35]},
            "over-limit",
            {"aged_within_limit_NOx"},
        ),
    ],
)
def test_what_fails_a_service_accumulation(example, values, failure, fails):
    found = example("durability", values)
    assert (found.failure, failing(found)) == (failure, fails)


def test_a_useful_life_must_be_the_regulations(example):
    assert example("durability", {"vehicle": None, "useful_life": 250000}).outcome == "incomplete"
    with pytest.raises(RegcalcError, match="disagrees with the 300000 km"):
        example("durability", {"useful_life": 300000})


def test_fuel_consumption_is_the_fuel_over_the_work():
    found = regcalc.run(EXAMPLES / "off-cycle/test.yaml")
    grams = np.round(synthetic_trip.wnte()["q_mf [kg/h]"][0], 1).sum() / 3.6
    run = found.runs["wnte"]
    assert run["e_fuel"].value == pytest.approx(grams / run["W_act"].value)


def test_one_cell_over_the_limit_fails_a_test_whose_mean_is_under(example):
    found = example("off-cycle", run=synthetic_trip.wnte((0.0002, 0.0002, 0.0011)))
    assert found.runs["wnte"]["e_NOx"].value < 0.6
    assert list(found["e_NOx_cell"].value > 0.6) == [False, False, True]
    assert (found.failure, failing(found)) == ("over-limit", {"limit_NOx"})


@pytest.mark.parametrize(
    ("index", "point", "requirement"),
    [
        (0, (990, 800), "wnte_points_in_area"),
        (0, (1100, 600), "wnte_points_in_area"),
        (5, (2000, 1200), "wnte_points_in_area"),
        (0, (1100, 1400), "wnte_points_in_cells"),
        (0, (1400, 700), "wnte_points_in_cells"),
        (6, (1800, 1100), "validation_speed"),
    ],
)
def test_the_points_must_fit_the_grid_and_the_run(example, index, point, requirement):
    speeds, torques = np.array(synthetic_trip.WNTE_POINTS, dtype=float).T
    speeds[index], torques[index] = point
    found = example("off-cycle", points={"n_point": (speeds, "g"), "M_point": (torques, "g")})
    assert found.failure == "void"
    assert requirement in failing(found)


def test_the_area_starts_at_the_whtcs_thirtieth_percentile(example):
    speeds = np.sort(synthetic.schedule()[0])
    expected = synthetic.IDLE + (synthetic.FULL_SPEED - synthetic.IDLE) * speeds[540] / 100
    assert example("off-cycle")["n_30"].value == pytest.approx(expected, abs=0.1)
    assert len(example("off-cycle", {"n_rated": 3000})["n_grid"].value) == 5


@pytest.mark.parametrize("values", [{"ignition": "positive"}, {"dual_fuel": "1A", "fuel": "cng"}])
def test_engines_without_an_off_cycle_test_get_no_pass(example, values):
    assert example("off-cycle", values).reasons[-1] == "No limit applies to these data."


@pytest.mark.parametrize(
    ("kind", "fuel", "ratio", "expected"),
    [
        ("1A", "cng", 95, {"NMHC": 0.16, "CH4": 0.5}),
        ("2A", "cng", 30, {"HC": 0.31}),
        ("2B", "cng", 68, {"HC": 0.5}),
        ("2B", "cng", 68.1, {"NMHC": 0.16, "CH4": 0.5}),
        ("2A", "lpg", 80, {"HC": 0.16}),
        ("3B", "cng", 10, {"HC": 0.16}),
    ],
)
def test_dual_fuel_limits(example, kind, fuel, ratio, expected):
    values = {"dual_fuel": kind, "fuel": fuel, "GER": ratio, "LHV_gas": None}
    found = example("dual-fuel", values | {"e_NMHC": 0.1, "e_CH4": 0.2})
    common = {"CO": 4, "NOx": 0.46, "NH3": 10, "PM": 0.01, "PN": 6e11}
    assert limits(found) == pytest.approx({f"limit_{n}": v for n, v in (common | expected).items()})
    assert "dual_fuel_type" not in failing(found)


def test_a_gas_ratio_that_does_not_fit_the_type_voids_the_test(example):
    assert failing(example("dual-fuel", {"dual_fuel": "1B"})) == {"dual_fuel_type"}


def test_two_fuels_need_a_type(example):
    assert (
        example("dual-fuel", {"dual_fuel": None, "ignition": "compression", "e_HC": 0.1}).outcome
        != "passed"
    )


def test_dual_fuel_comes_with_supplement_1(example):
    with pytest.raises(RegcalcError, match="Dual-fuel engines: not encoded"):
        regcalc.version("r49/06/s0").evaluate("u_NOx", fuel="cng", dual_fuel="2A")
    assert limits(example("dual-fuel", version="r49/06/s1"))["limit_PN"] == 6e11


def test_table_a6_1_is_half_diesel_and_half_methane(law):
    diesel = 12.011 + 1.86 * 1.00794 + 0.006 * 15.9994
    contents = {"w_ALF_diesel": 186 * 1.00794 / diesel, "w_BET_diesel": 1201.1 / diesel}
    contents |= {"w_ALF_gas": 25.132, "w_BET_gas": 74.868, "m_fuel_gas": 1, "m_fuel_diesel": 1}
    contents |= {f"w_{e}_{fuel}": 0 for e in ("GAM", "DEL", "EPS") for fuel in ("gas", "diesel")}
    mixed = law.evaluate("alpha_mix", **contents)["alpha_mix"].value
    tabulated = law.evaluate("alpha", dual_fuel="2A", fuel="cng", reference_gas="CH4")[
        "alpha"
    ].value
    assert mixed == pytest.approx(tabulated, rel=0.005)


def test_dual_fuel_takes_no_exhaust_flow_from_air_and_fuel(law):
    with pytest.raises(RegcalcError, match="q_mew cannot be calculated"):
        law.evaluate("q_mew", dual_fuel="2A", fuel="cng", q_maw=0.2, q_mf=0.007)


def test_an_equation_number_still_means_annex_4s(drafted):
    draft = drafted("changes: [{amend: 'eq:23', note: A remark.}]")
    assert [each.id for each in regcalc.diff("r49/06/s8", draft).changes] == [
        "humidity_factor_compression"
    ]


def test_a_declared_speed_of_the_area_serves_within_three_per_cent(example):
    assert example("off-cycle", {"n_30": 1015}).outcome == "passed"
    with pytest.raises(RegcalcError, match="n_30"):
        example("off-cycle", {"n_30": 1040})


def test_given_cells_must_be_credible(example):
    assert example("off-cycle", {"m_NOx_cell": [1, 1, 1]}).outcome == "incomplete"
    negative = example("off-cycle", {"m_NOx_cell": [7, -22, 9]})
    assert (negative.outcome, "far below zero" in negative.conclusion) == ("incomplete", True)


@pytest.mark.parametrize(
    ("target", "values", "refusal"),
    [
        ("F_S", {"c_CO2e": 0.5}, "w_ALF_gas|alpha"),
        ("alpha", {"reference_gas": "LPG_A"}, "no gas of this `fuel`"),
        (
            "alpha_mix",
            {"w_ALF_mix": 25, "w_BET_mix": 7.5, "w_GAM_mix": 0, "w_DEL_mix": 0, "w_EPS_mix": 0},
            "add up to 100",
        ),
    ],
)
def test_no_single_fuels_value_stands_in_for_a_mixtures(law, target, values, refusal):
    with pytest.raises(RegcalcError, match=refusal):
        law.evaluate(target, dual_fuel="2B", fuel="cng", **values)
