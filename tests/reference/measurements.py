"""Made-up measurements of a run: each gives regcalc's inputs and the reference's results."""

from dataclasses import dataclass

import numpy as np

from . import diluted_exhaust, humidity, particulates, raw_exhaust, runs
from .analysers import Cutter, Drift
from .fuels import FUELS, MOLAR_MASS
from .mapping import power

# Levels at which an engine meets the limits: ppm, but per cent for CO2.
RAW = {"NOx": 20, "CO": 80, "CO2": 8, "HC": 12}
DILUTED = {"NOx": 1.4, "CO": 6, "CO2": 0.6, "HC": 2.6}
BACKGROUND = {"NOx": 0.05, "CO": 0.8, "CO2": 0.04, "HC": 2.0}
# The other hydrocarbon readings, as shares of total HC.
SHARES = {"NMC": 0.6, "NMHC": 0.35, "CH4": 0.6}
# 8.3, in kg/m3.
FILTER_DENSITIES = {"glass_fibre": 2300, "membrane": 2144, "membrane_with_ring": 920}
# Any gas that may be measured dry (9.3.1.8).
DRY = frozenset({"NOx", "CO", "CO2"})


@dataclass(frozen=True)
class Measured:
    """`emitted` is by pollutant. The last two are what a particulate sample needs to know."""

    inputs: dict
    emitted: dict
    flow: np.ndarray | float = np.nan  # raw: kg/s; diluted: kg in the run
    dilution: float = np.nan


def cutter(rng, calibration_gas):
    # From 1.05 on, 8.6.2 does not allow the response factor to be left out.
    response = rng.uniform(1.06, 1.15)
    return Cutter(calibration_gas, rng.uniform(0.02, 0.1), rng.uniform(0.96, 0.99), response)


def drift(rng, levels, faulty=None):
    """Analysers spanned at three times the usual reading. They lose 1 %, a faulty one 10 %."""
    drifts = {}
    for gas, level in levels.items():
        span, loss = 3 * level, 0.1 if gas == faulty else 0.01
        zeros = span * rng.uniform(-0.001, 0.001, 2)
        before, after = span * rng.uniform(0.998, 1.002), span * (1 - loss)
        drifts[gas] = Drift(0, span, zeros[0], before, zeros[1], after)
    return drifts


def with_hydrocarbons(levels, *names):
    return levels | {name: SHARES[name] * levels["HC"] for name in names}


def bench_inputs(bench):
    inputs = {}
    for gas, checks in bench.drift.items():
        inputs |= {
            f"c_FS_{gas}": 1.1 * checks.span_gas,
            f"c_ref_z_{gas}": checks.zero_gas,
            f"c_ref_s_{gas}": checks.span_gas,
            f"c_pre_z_{gas}": checks.zero_before,
            f"c_pre_s_{gas}": checks.span_before,
            f"c_post_z_{gas}": checks.zero_after,
            f"c_post_s_{gas}": checks.span_after,
        }
    if bench.cutter:
        inputs |= {
            "cutter_calibration": bench.cutter.calibration_gas,
            "E_M": bench.cutter.methane_efficiency,
            "E_E": bench.cutter.ethane_efficiency,
            "r_h": bench.cutter.methane_response,
        }
    return inputs


def engine_inputs(engine):
    fuel = engine.fuel
    inputs = {"fuel": fuel.name, "ignition": engine.ignition}
    if fuel.name == "hydrogen":  # there is no carbon to take ratios to
        return inputs | {"w_ALF": 100, "w_DEL": 0, "w_EPS": 0}
    ratios = {
        "alpha": fuel.alpha,
        "epsilon": fuel.epsilon,
        "delta": fuel.delta,
        "gamma": fuel.gamma,
    }
    return inputs | ratios


def _scattered(rng, levels, samples=None):
    return {gas: level * rng.uniform(0.8, 1.2, samples) for gas, level in levels.items()}


def _named(readings, bench, wet_ending, dry_ending):
    return {
        f"c_{gas}{dry_ending if gas in bench.dry_gases else wet_ending}": reading
        for gas, reading in readings.items()
    }


def air_and_fuel(rng, run):
    """Flows in kg/s that rise with power."""
    kilowatts = np.maximum(power(run["n"], run["M"]), 0)
    air = (0.03 + 0.0011 * kilowatts) * rng.uniform(0.95, 1.05, len(kilowatts))
    return air, 0.0004 + 0.000055 * kilowatts


def raw_gases(rng, engine, run, rate, bench, levels=RAW, to_wet="flows", exact_u=None):
    """8.4.2, with the exhaust flow from air and fuel."""
    fuel, intake_humidity = engine.fuel, rng.uniform(4, 12)
    air, fuel_flow = air_and_fuel(rng, run)
    readings = _scattered(rng, levels, len(air))
    inputs = {"H_a": intake_humidity, "q_maw": air, "q_mf": fuel_flow}
    inputs |= _named(readings, bench, "w", "d")

    fuel_to_dry_air = fuel_flow / humidity.dry_air_flow(air, intake_humidity)
    if to_wet == "flows":
        factor = humidity.raw_factor_from_flows(fuel, intake_humidity, fuel_to_dry_air)
    elif to_wet == "cooler":
        inputs |= {"p_r": rng.uniform(0.7, 1), "p_b": rng.uniform(96, 103)}
        factor = humidity.raw_factor_with_cooler(
            fuel, intake_humidity, fuel_to_dry_air, inputs["p_r"], inputs["p_b"]
        )
    else:
        dry = bench.drift_corrected(readings)
        factor = humidity.raw_factor_from_carbon(fuel, intake_humidity, dry["CO2"], dry["CO"])

    # Paragraph 8 fixes the composition of the hydrocarbons for each fuel.
    gases = MOLAR_MASS | {"HC": FUELS[fuel.name].molar_mass}
    u = {}
    if exact_u == "molar mass":
        molar_mass = raw_exhaust.exhaust_molar_mass(fuel, intake_humidity, fuel_flow / air)
        u = {gas: raw_exhaust.u_from_molar_mass(gases[gas], molar_mass) for gas in gases}
    elif exact_u == "density":
        density = raw_exhaust.exhaust_density(fuel, intake_humidity, fuel_to_dry_air)
        u = {gas: raw_exhaust.u_from_density(gases[gas], density) for gas in gases}

    flow = raw_exhaust.flow_from_air_and_fuel(air, fuel_flow)
    masses = runs.raw_masses(engine, bench.wet(readings, factor), intake_humidity, flow, rate, u)
    return Measured(inputs, masses, flow)


def sampler(rng, kind, samples, rate, compensated):
    """8.5.1: the inputs, and the diluted mass of the run or, if compensated, of each sample."""
    size = samples if compensated else None
    seconds = 1 / rate if compensated else samples / rate
    pressure, temperature = rng.uniform(96, 99, size), rng.uniform(300, 320, size)
    inputs = {"p_p": pressure, "T": temperature}
    if kind == "PDP":
        volume, turns = rng.uniform(0.05, 0.06), seconds * rng.uniform(23, 25, size)
        inputs |= {"V_0": volume, "n_p_i" if compensated else "n_p": turns}
        return inputs, diluted_exhaust.pump_mass(volume, turns, pressure, temperature)
    if not compensated:
        inputs["t_cycle"] = seconds
    if kind == "CFV":
        inputs["K_v"] = rng.uniform(0.19, 0.23)
        mass = diluted_exhaust.critical_venturi_mass(seconds, inputs["K_v"], pressure, temperature)
        return inputs, mass
    throat, discharge = rng.uniform(95, 105), rng.uniform(0.97, 0.99)
    ratios = {"r_p": rng.uniform(0.78, 0.85, size), "r_D": rng.uniform(0.3, 0.5)}
    flow = diluted_exhaust.subsonic_venturi_flow(
        throat, discharge, pressure, temperature, ratios["r_p"], ratios["r_D"]
    )
    inputs |= {"d_V": throat, "C_d": discharge} | ratios
    return inputs, diluted_exhaust.subsonic_venturi_mass(seconds, flow)


def diluted_gases(
    rng, engine, run, rate, bench, kind, compensated=False, hydrocarbons=(), known_fuel=True
):
    """8.5.2: bags at constant flow, and traces with flow compensation."""
    inputs, diluted = sampler(rng, kind, len(run["t"]), rate, compensated)
    intake_humidity, diluent_humidity = rng.uniform(4, 12, 2)
    samples = len(run["t"]) if compensated else None
    readings = _scattered(rng, with_hydrocarbons(DILUTED, *hydrocarbons), samples)
    background = _scattered(rng, with_hydrocarbons(BACKGROUND, *hydrocarbons))
    inputs |= {"H_a": intake_humidity, "H_d": diluent_humidity}
    inputs |= _named(readings, bench, "e", "ed") | _named(background, bench, "b", "bd")

    if known_fuel:
        stoichiometric = diluted_exhaust.stoichiometric_factor(engine.fuel)
    else:
        stoichiometric = diluted_exhaust.STOICHIOMETRIC_FACTORS[engine.fuel.name]
    wet, dilution = runs.wet_and_dilution(
        engine, bench, readings, intake_humidity, diluent_humidity, stoichiometric
    )
    wet_background = bench.wet(background, humidity.diluent_factor(diluent_humidity))
    masses = runs.diluted_masses(engine, wet, wet_background, intake_humidity, dilution, diluted)
    return Measured(inputs, masses, np.sum(diluted), dilution)


def weighing(rng, medium="glass_fibre"):
    """8.3: the inputs, and the mass collected. The weather changes between the weighings."""
    tare = rng.uniform(85, 95)
    inputs, corrected = {"filter": medium}, {}
    for name, weighed in {"tare": tare, "gross": tare + rng.uniform(0.05, 0.07)}.items():
        pressure, temperature = rng.uniform(98, 101), rng.uniform(294.2, 295.8)
        inputs |= {f"m_uncor_{name}": weighed, f"p_b_{name}": pressure, f"T_a_{name}": temperature}
        corrected[name] = particulates.buoyancy_corrected(
            weighed, pressure, temperature, FILTER_DENSITIES[medium]
        )
    return inputs, corrected["gross"] - corrected["tare"]


def _counted(rng, samples, diluted_mass):
    counts = rng.uniform(5, 25, samples)
    calibration, reduction = rng.uniform(0.95, 1.05), rng.uniform(100, 120)
    number = particulates.particle_number(diluted_mass, calibration, counts, reduction)
    return {"c_s": counts, "k_PN": calibration, "f_r": reduction}, number


def partial_flow_particles(rng, exhaust_flow, rate, medium="glass_fibre"):
    """8.4.3.2.2 and 10.4.2. The sample follows the exhaust flow, diluted 6 to 1 at its peak."""
    samples = len(exhaust_flow)
    tunnel = np.full(samples, rng.uniform(0.0009, 0.0011))
    sample = tunnel / 6 * exhaust_flow / exhaust_flow.max() * rng.uniform(0.99, 1.01, samples)
    diluted = particulates.equivalent_diluted_mass(exhaust_flow, tunnel, tunnel - sample, rate)
    inputs, collected = weighing(rng, medium)
    counter, number = _counted(rng, samples, diluted)
    inputs |= counter | {"q_mdew": tunnel, "q_mdw": tunnel - sample, "m_sep": rng.uniform(1.6, 1.9)}
    mass = particulates.mass_by_dilution(collected, inputs["m_sep"], diluted)
    return Measured(inputs, {"PM": mass, "PN": number})


def full_flow_particles(rng, gases, samples, background=False):
    """8.5.3 and 10.4.3, with double dilution."""
    inputs, collected = weighing(rng)
    counter, number = _counted(rng, samples, gases.flow)
    inputs |= counter | {"m_set": rng.uniform(2.4, 2.6), "m_ssd": rng.uniform(0.9, 1.1)}
    sample = particulates.primary_sample(inputs["m_set"], inputs["m_ssd"])
    if background:
        inputs |= {"m_b": rng.uniform(0.005, 0.01), "m_sd": rng.uniform(1.2, 1.6)}
        mass = particulates.mass_less_background(
            collected, sample, gases.flow, inputs["m_b"], inputs["m_sd"], gases.dilution
        )
    else:
        mass = particulates.mass_by_dilution(collected, sample, gases.flow)
    return Measured(inputs, {"PM": mass, "PN": number})
