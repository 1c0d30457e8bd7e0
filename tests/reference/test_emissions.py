"""regcalc against the reference: what one run emits (8.1 to 8.6 and 10.4)."""

import numpy as np
import pytest

import regcalc

from . import diluted_exhaust, made_up, measurements, particulates, raw_exhaust
from .fuels import DILUTED_TABLE, MOLAR_MASS, RAW_TABLE, raw_density
from .made_up import SAME, VERSION, numbers
from .measurements import DILUTED, DRY, RAW, with_hydrocarbons
from .runs import Bench

RATE = 2
SAMPLES = 60
BASES = {"wet": frozenset(), "dry": DRY, "dry but CO2": DRY - {"CO2"}}


@pytest.fixture
def rng(request):
    """Each case has numbers of its own, and the same ones every time."""
    return np.random.default_rng(list(request.node.name.encode()))


@pytest.fixture
def run(rng):
    """No equation here depends on the cycle, so a short run will do."""
    speed, torque = rng.uniform(600, 2000, SAMPLES), rng.uniform(-200, 1500, SAMPLES)
    return {"t": made_up.times(SAMPLES // RATE, RATE), "n": speed, "M": torque}


def assert_agrees(expected, inputs, use=()):
    results = regcalc.version(VERSION).evaluate(*expected, values=inputs | {"f": RATE}, use=use)
    assert numbers(results, expected) == pytest.approx(expected, rel=SAME)


def assert_masses(engine, bench, measured, only=None, use=()):
    inputs = measurements.engine_inputs(engine) | measurements.bench_inputs(bench)
    expected = {f"m_{name}": measured.emitted[name] for name in only or measured.emitted}
    if "m_CO2" in expected and inputs["fuel"] == "hydrogen":
        expected["m_CO2"] = 0  # Annex 12, para. 3.3, whatever the intake air brought
    assert_agrees(expected, inputs | measured.inputs, use)


@pytest.mark.parametrize("basis", ["wet", "dry"])
@pytest.mark.parametrize("fuel", RAW_TABLE)
def test_raw_gases(rng, run, fuel, basis):
    engine, bench = made_up.engine(rng, fuel), Bench(BASES[basis])
    levels = RAW if fuel == "hydrogen" else with_hydrocarbons(RAW, "NMHC", "CH4")
    assert_masses(engine, bench, measurements.raw_gases(rng, engine, run, RATE, bench, levels))


@pytest.mark.parametrize("fuel", ["diesel", "e85"])
@pytest.mark.parametrize("to_wet", ["flows", "cooler", "carbon"])
def test_raw_gases_with_drift_by_each_dry_to_wet_factor(rng, run, to_wet, fuel):
    engine, bench = made_up.engine(rng, fuel), Bench(DRY, measurements.drift(rng, RAW))
    measured = measurements.raw_gases(rng, engine, run, RATE, bench, to_wet=to_wet)
    assert_masses(
        engine, bench, measured, use=[] if to_wet == "flows" else [f"dry_to_wet_{to_wet}"]
    )


@pytest.mark.parametrize("gases", ["NOx CO CO2", "HC", "CH4"])
@pytest.mark.parametrize(
    ("exact_u", "fuel"), [("molar mass", "diesel"), ("molar mass", "cng"), ("density", "ed95")]
)
def test_raw_gases_with_exact_u(rng, run, exact_u, fuel, gases):
    engine, bench = made_up.engine(rng, fuel), Bench(DRY)
    levels = with_hydrocarbons(RAW, "CH4")
    measured = measurements.raw_gases(rng, engine, run, RATE, bench, levels, exact_u=exact_u)
    use = ["raw_mass_exact"] + (["exact_u_density"] if exact_u == "density" else [])
    assert_masses(engine, bench, measured, only=gases.split(), use=use)


@pytest.mark.parametrize("fuel", ["diesel", "ed95", "cng"])
@pytest.mark.parametrize("method", ["tracer", "air_and_lambda", "carbon_balance"])
def test_exhaust_flow(rng, method, fuel):
    engine = made_up.engine(rng, fuel)
    co2, co, hc = rng.uniform(3, 10), rng.uniform(50, 2000), rng.uniform(10, 500)
    gases = {"c_CO2d": co2, "c_COd": co, "c_HCw": hc}
    if method == "tracer":
        density, tracer, mixed = raw_density(fuel), rng.uniform(500, 900), rng.uniform(50, 90)
        inputs = {"q_vt": tracer, "rho_e": density, "c_mix": mixed, "c_tracer_b": 5}
        flow = raw_exhaust.flow_from_tracer(tracer, density, mixed, 5)
    elif method == "air_and_lambda":
        inputs = gases | {"q_maw": rng.uniform(0.05, 0.4)}
        excess_air = raw_exhaust.excess_air_ratio(engine.fuel, co2, co, hc)
        flow = raw_exhaust.flow_from_excess_air(engine.fuel, inputs["q_maw"], excess_air)
    else:
        fuel_flow, water = rng.uniform(0.002, 0.015), rng.uniform(4, 12)
        inputs = gases | {"q_mf": fuel_flow, "H_a": water, "c_CO2d_a": 0.04}
        flow = raw_exhaust.flow_from_carbon_balance(
            engine.fuel, fuel_flow, water, co2, 0.04, co, hc
        )
    assert_agrees({"q_mew": flow}, measurements.engine_inputs(engine) | inputs, [f"flow_{method}"])


@pytest.mark.parametrize("basis", BASES)
@pytest.mark.parametrize("flow", ["constant", "compensated"])
@pytest.mark.parametrize("kind", ["PDP", "CFV", "SSV"])
def test_diluted_gases_with_drift_by_each_sampler(rng, run, kind, flow, basis):
    engine, bench = made_up.engine(rng), Bench(BASES[basis], measurements.drift(rng, DILUTED))
    measured = measurements.diluted_gases(
        rng, engine, run, RATE, bench, kind, compensated=flow == "compensated"
    )
    assert_masses(engine, bench, measured)


@pytest.mark.parametrize("gases", ["NOx CO CO2 HC NMHC", "CH4"])
@pytest.mark.parametrize("fuel", DILUTED_TABLE)
def test_diluted_gases_of_each_fuel(rng, run, fuel, gases):
    engine, bench = made_up.engine(rng, fuel), Bench()
    measured = measurements.diluted_gases(
        rng, engine, run, RATE, bench, "CFV", hydrocarbons=["NMHC", "CH4"]
    )
    assert_masses(engine, bench, measured, only=gases.split())


@pytest.mark.parametrize("fuel", diluted_exhaust.STOICHIOMETRIC_FACTORS)
def test_dilution_factor_of_a_fuel_of_unknown_composition(rng, run, fuel):
    engine = made_up.engine(rng, fuel)
    measured = measurements.diluted_gases(
        rng, engine, run, RATE, Bench(), "PDP", hydrocarbons=["NMHC"], known_fuel=False
    )
    assert_agrees({"D": measured.dilution}, measured.inputs | {"fuel": fuel})


@pytest.mark.parametrize("diluent", ["given", "left to the text"])
def test_diluted_gas_with_exact_u(rng, diluent):
    exhaust, dilution = rng.uniform(28.3, 29), rng.uniform(5, 20)
    ppm, background, diluted = rng.uniform(5, 20), rng.uniform(0.5, 1), rng.uniform(2000, 4000)
    inputs = {"M_e": exhaust, "D": dilution, "c_COe": ppm, "c_COb": background, "m_ed": diluted}
    if diluent == "given":
        inputs["M_d"] = 28.965
    u = diluted_exhaust.exact_u(MOLAR_MASS["CO"], exhaust, dilution)
    mass = diluted_exhaust.gas_mass_at_constant_flow(u, ppm, background, dilution, diluted)
    assert_agrees({"m_CO": mass}, inputs, ["diluted_u_exact"])


@pytest.mark.parametrize("exhaust", ["raw", "diluted"])
@pytest.mark.parametrize("calibration_gas", ["propane", "methane"])
def test_hydrocarbons_by_cutter(rng, run, calibration_gas, exhaust):
    engine = made_up.engine(rng, "cng")
    levels = with_hydrocarbons(RAW if exhaust == "raw" else DILUTED, "NMC")
    bench = Bench(
        drift=measurements.drift(rng, levels), cutter=measurements.cutter(rng, calibration_gas)
    )
    if exhaust == "raw":
        measured = measurements.raw_gases(rng, engine, run, RATE, bench, levels)
    else:
        measured = measurements.diluted_gases(
            rng, engine, run, RATE, bench, "SSV", hydrocarbons=["NMC"]
        )
    assert_masses(engine, bench, measured)


@pytest.mark.parametrize("medium", measurements.FILTER_DENSITIES)
def test_partial_flow_particles_on_each_filter(rng, medium):
    exhaust_flow = rng.uniform(0.05, 0.4, SAMPLES)
    measured = measurements.partial_flow_particles(rng, exhaust_flow, RATE, medium)
    expected = {f"m_{name}": value for name, value in measured.emitted.items()}
    assert_agrees(expected, measured.inputs | {"q_mew": exhaust_flow})


def test_particulates_by_sample_ratio(rng):
    inputs, collected = measurements.weighing(rng)
    sampled, exhaust = rng.uniform(0.2, 0.3), rng.uniform(200, 300)
    through_filter, through_tunnel = rng.uniform(1, 1.5), rng.uniform(1.5, 2)
    inputs |= {"m_se": sampled, "m_ew": exhaust, "m_sep": through_filter, "m_sed": through_tunnel}
    mass = particulates.mass_by_sample_ratio(
        collected, sampled, exhaust, through_filter, through_tunnel
    )
    assert_agrees({"m_PM": mass}, inputs)


@pytest.mark.parametrize("background", [False, True])
@pytest.mark.parametrize(("kind", "compensated"), [("PDP", False), ("CFV", True), ("SSV", False)])
def test_full_flow_particles(rng, run, kind, compensated, background):
    engine = made_up.engine(rng)
    gases = measurements.diluted_gases(rng, engine, run, RATE, Bench(), kind, compensated)
    measured = measurements.full_flow_particles(rng, gases, SAMPLES, background)
    expected = {f"m_{name}": value for name, value in measured.emitted.items()}
    assert_agrees(expected, measurements.engine_inputs(engine) | gases.inputs | measured.inputs)
