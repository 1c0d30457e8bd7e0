"""The reference calculation against the figures that Appendix 5 prints, and against physics."""

import numpy as np
import pytest

from . import cycles, humidity, mapping, particulates, raw_exhaust, results, work
from .analysers import Cutter
from .fuels import FUELS, MOLAR_MASS, Fuel, raw_density, raw_u

EXAMPLE_FUEL = Fuel("diesel", alpha=1.8529, gamma=0.0002)
EXHAUST_FLOW = np.full(1800, 0.155)


def test_denormalisation_of_a_5_1():
    speeds = mapping.Speeds(idle=600, low=1015, preferred=1300, high=2200)
    assert round(cycles.reference_speed(43, speeds)) == 1178
    assert cycles.reference_torque(82, 700) == pytest.approx(574)


def test_gases_of_a_5_3():
    assert EXAMPLE_FUEL.hydrogen_per_cent == pytest.approx(13.45, abs=0.005)
    fuel_to_dry_air = 0.005 / humidity.dry_air_flow(0.150, 8.0)
    to_wet = humidity.raw_factor_from_flows(EXAMPLE_FUEL, 8.0, fuel_to_dry_air)
    # The example still has an older eq. 16, which gives 0.7382 for 0.7477.
    assert to_wet == pytest.approx(0.9331, abs=2e-4)
    for_nox = humidity.nox_factor("compression", 8.0)
    assert round(for_nox, 4) == 0.9576

    wet = {"HC": 30, "CO": 40 * to_wet, "NOx": 500 * to_wet * for_nox}
    mass = {
        gas: raw_exhaust.gas_mass(raw_u("diesel", gas), ppm, EXHAUST_FLOW, 1)
        for gas, ppm in wet.items()
    }
    assert mass["CO"] == pytest.approx(10.05, rel=1e-3)
    assert mass["NOx"] == pytest.approx(197.72, rel=1e-3)
    # The printed 4.01 g needs u = 0.000479, where Table 5 now has 0.000482.
    assert mass["HC"] * 479 / 482 == pytest.approx(4.01, abs=0.005)
    assert [round(results.specific(grams, 40), 2) for grams in mass.values()] == [0.10, 0.25, 4.94]


def test_particulates_of_a_5_4():
    tare = particulates.buoyancy_corrected(90.0, 99, 295, filter_density=2300)
    gross = particulates.buoyancy_corrected(91.7, 100, 295, filter_density=2300)
    assert (tare, gross) == pytest.approx((90.0325, 91.7334), abs=5e-5)
    diluted = particulates.equivalent_diluted_mass(EXHAUST_FLOW, 0.0020, 0.0015, 1)
    assert diluted == pytest.approx(0.620 * 1800)
    mass = particulates.mass_by_dilution(gross - tare, 1.515, diluted)
    assert round(mass, 3) == 1.253
    assert round(results.specific(mass, 40), 3) == 0.031


@pytest.mark.parametrize("name", ["diesel", "propane", "butane", "lpg", "hydrogen"])
def test_the_exact_equations_give_table_5_at_twice_the_stoichiometric_air(name):
    fuel = FUELS[name]
    fuel_to_air = 1 / (2 * raw_exhaust.stoichiometric_air(fuel))
    density = raw_exhaust.exhaust_density(fuel, 0, fuel_to_air)
    assert density == pytest.approx(raw_density(name), rel=2e-3)
    molar_mass = raw_exhaust.exhaust_molar_mass(fuel, 0, fuel_to_air)
    u = raw_exhaust.u_from_molar_mass(MOLAR_MASS["NOx"], molar_mass)
    assert u == pytest.approx(raw_u(name, "NOx"), rel=2e-3)


@pytest.mark.parametrize("name", ["diesel", "ed95", "cng"])
def test_the_flow_methods_agree_on_complete_combustion(name):
    fuel = FUELS[name]
    dry_co2 = 100 / (2 * 4.764 * fuel.oxygen_demand - fuel.oxygen_demand + 1)
    assert raw_exhaust.excess_air_ratio(fuel, dry_co2, 0, 0) == pytest.approx(2, rel=1e-3)
    air = 2 * raw_exhaust.stoichiometric_air(fuel)
    assert raw_exhaust.flow_from_excess_air(fuel, air, 2) == pytest.approx(air + 1)
    by_carbon = raw_exhaust.flow_from_carbon_balance(fuel, 1, 0, dry_co2, 0, 0, 0)
    # As printed, eq. 33 lies 1.5 per cent below an exact balance: 1.4 / 1.0828 against 1.313.
    assert by_carbon == pytest.approx(0.985 * (air + 1), rel=2e-3)


@pytest.mark.parametrize(("calibration_gas", "scale"), [("propane", 1), ("methane", 1.1 * 0.95)])
def test_the_cutter_recovers_a_known_mixture(calibration_gas, scale):
    cutter = Cutter(calibration_gas, 0.05, 0.98, methane_response=1.1)
    bypassing, through = 30 + 1.1 * 200, (0.02 * 30 + 0.95 * 1.1 * 200) / scale
    assert cutter.nmhc(bypassing, through) == pytest.approx(30)
    assert cutter.methane(bypassing, through) == pytest.approx(200)


def test_a_step_through_zero_is_split_only_below_5_hz():
    powers = np.array([3600.0, -3600.0])
    assert work.cycle_work(powers, rate=1) == pytest.approx(0.25)
    assert work.cycle_work(powers, rate=5) == pytest.approx(0.1)


def test_a_tie_is_rounded_to_the_even_digit():
    assert [results.rounded_for_limit(value, "460") for value in (401.25, 401.35)] == [401.2, 401.4]
    assert results.rounded_particle_number(5.985e11) == 5.98e11
