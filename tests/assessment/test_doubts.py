"""Everyday mistakes in the cell and on the road raise a doubt, and sound data raise none."""

import numpy as np
import pytest

import regcalc
from tests.support.editable import Editable
from tests.support.spoiling import Example


def over_limit():
    """The example WHTC with half as much NOx again, which is 515 mg/kWh against 460."""
    return Example("whtc").scale("NOx", 1.5)


def told(assessment):
    """The names of the doubts that the conclusion tells, with their runs."""
    own = (each for each in assessment.doubts if not (each.follows_from or each.confirmed))
    return {f"{each.run}.{each.name}" if each.run else each.name for each in own}


def both(name):
    return {f"cold.{name}", f"hot.{name}"}


def with_values(example, **values):
    example.values |= values
    return example


def with_runs(example, cold, hot):
    example.frames = {"cold": example.frames[cold].copy(), "hot": example.frames[hot].copy()}
    return example


def without_delay(example):
    for run in example.description["runs"].values():
        run["channels"] = {"c_NOxd": "NOx"}
    return example


def with_run_values(example, **values):
    for run in example.description["runs"].values():
        run["values"] |= values
    return example


def as_rate(example):
    """Record a trip's NOx as a mass rate, by the tabulated u of diesel."""
    frame = example.frames["trip"]
    frame["q_NOx_i [g/s]"] = 0.001586 * frame.pop("c_NOxw [ppm]") * frame["q_mew [kg/h]"] / 3600
    return example


def trip():
    return Example("in-service")


def with_gap(example):
    example.description["runs"]["hot"]["fill_gaps"] = "300 s"
    return example.hold("NOx", 1300, 1550, np.nan, ["hot"])


def with_copy(example, source, target):
    frame = example.frames["trip"]
    frame[example.heading(target)] = frame[example.heading(source)]
    return example


BALANCES = (
    "carbon_balance",
    "co2_fits_work",
    "air_fits_fuel",
    "exhaust_fits_work",
    "air_throughout",
)
MISTAKES = {
    "a dead analyser": (lambda: over_limit().scale("NOx", 0), both("c_NOxd_varies")),
    "a frozen analyser": (
        lambda: over_limit().hold("NOx", 900, None, runs=["hot"]),
        {"hot.c_NOxd_moves"},
    ),
    "an analyser that drops out": (
        lambda: over_limit().hold("NOx", 1500, None, 0, ["hot"]),
        {"hot.c_NOxd_moves"},
    ),
    "an analyser that starts late": (
        lambda: over_limit().hold("CO", 0, 600, 0, ["cold"]),
        {"cold.c_COd_moves"},
    ),
    "an analyser that samples air": (
        lambda: over_limit().scale("NOx", 0).add_noise("NOx", 0.3),
        both("c_NOxd_above_noise"),
    ),
    "a saturated analyser": (
        lambda: with_values(over_limit(), c_FS_NOx=100, c_post_s_NOx=900.4).change(
            "NOx", lambda x: np.minimum(x, 100)
        ),
        {"cold.c_NOxd_on_scale"},
    ),
    "a logger that clips": (
        lambda: over_limit().change("NOx", lambda x: np.minimum(x, 25), ["hot"]),
        {"hot.c_NOxd_not_clipped"},
    ),
    "per cent for ppm": (lambda: over_limit().scale("CO", 1e-4, ["hot"]), {"hot.c_COd_resolved"}),
    "a zero far off for a while": (
        lambda: over_limit().change("NOx", lambda x: x - 45 * (np.arange(x.size) > 1500), ["hot"]),
        {"hot.c_NOxd_not_negative"},
    ),
    "air in g/s": (
        lambda: over_limit().scale("Air", 1 / 3.6),
        set().union(*map(both, BALANCES)),
    ),
    "air a fifth low": (lambda: over_limit().scale("Air", 0.8), both("carbon_balance")),
    "air a third high": (lambda: Example("whtc").scale("Air", 1.4), both("carbon_balance")),
    "a forgotten delay": (lambda: without_delay(Example("whtc")), both("delays")),
    "humidity in kg/kg": (lambda: with_values(over_limit(), H_a=0.008), {"H_a_plausible"}),
    "two hot runs": (
        lambda: (
            with_runs(over_limit(), "hot", "hot")
            .scale("NOx", 1.02, ["cold"])
            .scale("CO", 0.97, ["cold"])
            .scale("THC", 1.01, ["cold"])
        ),
        {"cold_run_warms_up"},
    ),
    "swapped runs": (lambda: with_runs(Example("whtc"), "hot", "cold"), {"cold_run_warms_up"}),
    "no particles": (
        lambda: with_run_values(Example("whtc"), m_p=0, c_s=0),
        both("PM_detected") | both("PN_detected"),
    ),
    "no NOx in the bag": (
        lambda: with_values(Example("whsc"), c_NOxe=0, c_NOxb=0),
        {"NOx_detected"},
    ),
    "a mass of zero": (
        lambda: with_run_values(Example("whtc"), m_PM=0),
        both("PM_detected"),
    ),
    "a frozen analyser off the cycle": (
        lambda: Example("off-cycle").hold("c_NOxw", 300, None),
        {"c_NOxw_moves"},
    ),
    "a frozen analyser on the road": (
        lambda: trip().hold("c_NOxw", 0, None, 10),
        {"c_NOxw_varies"},
    ),
    "a frozen particle analyser": (lambda: trip().hold("c_PN", 0, None, 9e4), {"c_PN_varies"}),
    "a frozen analyser behind a rate": (
        lambda: as_rate(trip().hold("c_NOxw", 1000, None)),
        {"q_NOx_i_not_fixed"},
    ),
    "per cent for ppm on the road": (lambda: trip().scale("c_NOxw", 1e-4), {"c_NOxw_resolved"}),
    "a sensor's code": (lambda: trip().hold("c_NOxw", 3000, 3010, 3076.75), {"c_NOxw_not_coded"}),
    "a long gap that is bridged": (lambda: with_gap(over_limit()), {"hot.c_NOxd_unbroken"}),
    "one column for two gases": (lambda: with_copy(trip(), "c_HCw", "c_NOxw"), {"c_HCw_distinct"}),
    "the sample as the background": (
        lambda: with_values(Example("whsc"), c_NOxe=2.6, c_NOxb=2.6),
        {"background_clean"},
    ),
    "no dilution": (lambda: with_run_values(Example("whtc"), r_d=1), both("diluted_exceeds_raw")),
    "half the flow in one cell": (
        lambda: Example("off-cycle").change("q_mew", lambda q: q / (1 + (np.arange(q.size) < 600))),
        {"air_throughout"},
    ),
    "torque converted twice": (lambda: trip().scale("M", 1.356), {"work_credible"}),
}


@pytest.mark.parametrize("mistake", MISTAKES)
def test_a_mistake_raises_its_own_doubt_and_decides_nothing(mistake):
    spoilt, names = MISTAKES[mistake]
    assessment = spoilt().run()
    assert told(assessment) == names
    spares_nox = mistake in ("an analyser that starts late", "per cent for ppm")
    assert assessment.outcome == ("failed" if spares_nox else "incomplete")


@pytest.mark.parametrize("mistake", ["a dead analyser", "air in g/s", "a forgotten delay"])
def test_confirming_as_the_conclusion_says_removes_the_doubt(mistake):
    example = MISTAKES[mistake][0]()
    advice = example.run().conclusion.partition("`confirmed: {")[2].partition("}")[0]
    names = [each.partition(":")[0] for each in advice.split(", ")]
    assessment = example.run(confirmed=dict.fromkeys(names, "Seen on a second instrument"))
    assert assessment.outcome == "passed"
    assert 'overridden this doubt, because: "Seen on a second instrument"' in assessment.conclusion


def test_a_confirmation_for_one_run_leaves_the_other_in_doubt():
    assessment = over_limit().scale("Air", 0.8).run(confirmed={"hot.carbon_balance": "Oil burnt"})
    assert told(assessment) == {"cold.carbon_balance"}
    assert {v.id: v.status for v in assessment.verdicts}["hot.carbon_balance"] == "confirmed"


@pytest.mark.parametrize("reason", ["yes", "no", "your reason"])
def test_a_confirmation_needs_a_reason(reason):
    with pytest.raises(regcalc.RegcalcError, match="is no reason"):
        Example("whtc").run(confirmed={"delays": reason})


def test_a_confirmation_of_nothing_is_pointed_out():
    notices = Example("whtc").run(confirmed={"carbon_balanse": "Oil burnt"}).notices
    assert any("no such doubt: carbon_balanse" in each.message for each in notices)


def test_a_doubt_names_the_channel_the_seconds_and_the_users_unit():
    assessment = over_limit().hold("Air", 999, 1300, 500, ["hot"]).run()
    doubt = next(each for each in assessment.to_json()["doubts"] if each["name"] == "q_maw_moves")
    assert (doubt["run"], doubt["channel"], doubt["seconds"]) == ("hot", "q_maw", [[1000, 1300]])
    assert "`Air [kg/h]`) stands still at 500 kg/h from 1000 to 1300 s" in assessment.conclusion


def test_a_doubt_stands_on_the_reports_first_sheet_and_not_among_its_notices(tmp_path):
    example = with_values(Example("whtc"), H_a=0.008).scale("Air", 0.8)
    example.run(tmp_path / "r.html", confirmed={"carbon_balance": "<b>Leak</b> found"})
    first, _, rest = (tmp_path / "r.html").read_text().partition("</section>")
    assert "is 0.008 g/kg" in first
    assert "&lt;b&gt;Leak&lt;/b&gt; found" in first
    assert "is 0.008 g/kg" not in rest


def test_a_fault_that_only_lowers_another_result_does_not_excuse_a_failure():
    assert with_run_values(over_limit(), c_s=0).run().failure == "over-limit"


def test_an_additive_factor_entered_as_multiplicative():
    factors = {f"k_r_u_{gas}": 1 for gas in ("CO", "HC", "PM", "PN")} | {"k_r_u_NOx": 0.05}
    example = with_values(over_limit(), regeneration="multiplicative", regenerated="no", **factors)
    assessment = example.run()
    assert (assessment.outcome, told(assessment)) == ("incomplete", {"k_r_u_NOx_possible"})


def test_negative_rates_count_as_negative_concentrations_do():
    def noisy():
        return trip().add_noise("c_NOxw", 15)

    by_rate, by_concentration = as_rate(noisy()).run(), noisy().run()
    assert by_rate["CF_NOx"].value == pytest.approx(by_concentration["CF_NOx"].value, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "columns"),
    [("whtc", ["NOx", "CO", "THC"]), ("in-service", ["c_NOxw", "c_COw", "c_HCw"])],
)
@pytest.mark.parametrize("noise", [0.1, 0.5])
def test_a_very_clean_engine_seen_through_noise_passes(name, columns, noise):
    example = Example(name)
    for column in columns:
        example.scale(column, 0.03).add_noise(column, noise)
    assessment = example.run()
    assert (assessment.doubts, assessment.outcome) == ((), "passed")


@pytest.mark.parametrize("delay", ["4 s", "3.6 s"])
def test_a_coarse_channel_may_stand_still(delay):
    example = Example("whtc").change("THC", np.round).change("CO", lambda x: np.floor(x / 15))
    for run in example.description["runs"].values():
        run["channels"] = {"c_HCw": {"column": "THC", "delay": delay}}
    assert example.run().doubts == ()


def test_a_dead_channel_that_no_verdict_uses_raises_no_doubt():
    example = Example("off-cycle")
    example.frames["wnte"]["c_CH4w [ppm]"] = 0.0
    assert example.run().doubts == ()


def test_the_old_switch_for_trips_does_not_silence_the_bench():
    example = with_values(over_limit().scale("NOx", 0), still_readings="confirmed")
    assert told(example.run()) == {"checks_switched_on"}


def test_a_void_test_gives_the_figure_in_the_users_unit():
    conclusion = with_values(Example("whtc"), T_oil_cold="45 degC").run().conclusion
    assert "T_oil_cold = 45 degC, which is 318.15 K" in conclusion


def test_a_mass_rate_cannot_hide_the_concentrations_that_contradict_it():
    example = trip().scale("c_NOxw", 2.5)
    example.frames["trip"]["q_NOx_i [g/s]"] = as_rate(trip()).frames["trip"]["q_NOx_i [g/s]"]
    assessment = example.run()
    assert assessment.outcome == "incomplete"
    assert "Leave q_NOx_i out" in assessment.conclusion


def test_a_mode_without_a_reading(tmp_path):
    esc = Editable("esc", tmp_path)
    modes = esc.read("modes.csv")
    modes.loc[7, "c_NOxd [ppm]"] = 0
    esc.write("modes.csv", modes)
    assessment = esc.run()
    assert "c_NOxd_in_every_mode" in told(assessment)
    assert "is only 0 ppm in data row 8" in assessment.conclusion


def test_the_conclusion_says_why_a_result_cannot_be_calculated():
    assessment = with_values(Example("whsc"), c_HCe=2.4, c_HCb=30).run()
    assert "check the signs, and which value is the background" in assessment.conclusion


def test_a_trip_without_its_torque_is_incomplete():
    example = trip()
    del example.frames["trip"]["M [Nm]"]
    assert example.run().outcome == "incomplete"
