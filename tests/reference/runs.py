"""One run from end to end: its reference cycle, its validation and what it emitted."""

from dataclasses import dataclass, field

import numpy as np

from . import cycles, diluted_exhaust, humidity, raw_exhaust, validation, work
from .analysers import Cutter, Drift
from .fuels import Fuel, diluted_u, raw_u
from .mapping import Curve, Speeds, power, torque_for


@dataclass(frozen=True)
class Engine:
    full_load: Curve
    speeds: Speeds
    fuel: Fuel
    ignition: str


@dataclass(frozen=True)
class Cycle:
    """A reference cycle at 1 Hz. The auxiliaries take a constant power, in kW."""

    name: str
    n_norm: np.ndarray
    m_norm: np.ndarray  # NaN at motoring points
    speed: np.ndarray
    torque: np.ndarray
    to_be_fitted: float
    to_be_removed: float

    @property
    def motoring(self):
        return np.isnan(self.m_norm)

    def work(self, speed, torque, rate):
        """7.4.8 and 7.8.6: reference and actual work take the same way."""
        powers = work.engine_power(speed, torque, self.to_be_fitted, self.to_be_removed)
        return work.cycle_work(powers, rate)

    @property
    def reference_work(self):
        return self.work(self.speed, self.torque, rate=1)


def reference_cycle(engine, name, motoring=None, fitted=0.0, removed=0.0):
    """7.4.6 and 7.4.7. `motoring` gives torque from speed; without it, option (a) applies."""
    n_norm, m_norm = cycles.whtc_schedule() if name == "WHTC" else cycles.whsc_schedule()
    speed = cycles.reference_speed(n_norm, engine.speeds)
    full_load = engine.full_load.torque_at(speed)
    auxiliaries = torque_for(speed, fitted), torque_for(speed, removed)
    driving = cycles.reference_torque(m_norm, full_load, *auxiliaries)
    motored = motoring(speed) if motoring else cycles.motoring_by_share(full_load)
    torque = np.where(np.isnan(m_norm), motored, driving)
    return Cycle(name, n_norm, m_norm, speed, torque, fitted, removed)


def permitted_omissions(engine, cycle, speed, torque, demand=50, also_omit="torque"):
    """Table 4, with the operator's demand in per cent."""
    max_torque = engine.full_load.torque.max()
    point = cycle.speed, cycle.torque, speed, torque, max_torque
    return validation.omissions(
        validation.idle_points(cycle.n_norm, cycle.m_norm, cycle.torque, torque, max_torque),
        cycle.motoring,
        ((demand <= 0) & validation.minimum_demand_points(*point))
        | ((demand >= 100) & validation.maximum_demand_points(*point)),
        also_omit,
    )


def regressions(cycle, speed, torque, omitted):
    """7.8.7."""
    pairs = {
        "speed": (cycle.speed, speed),
        "torque": (cycle.torque, torque),
        "power": (power(cycle.speed, cycle.torque), power(speed, torque)),
    }
    lines = {}
    for name, (reference, actual) in pairs.items():
        kept = ~omitted[name]
        lines[name] = validation.regression(reference[kept], actual[kept])
    return lines


def tolerances(engine, cycle):
    """Tables 2 and 3. Reading: the maximum test speed is the highest of the reference cycle."""
    maxima = cycle.speed.max(), engine.full_load.torque.max(), engine.full_load.power.max()
    if cycle.name == "WHTC":
        return validation.whtc_tolerances(engine.speeds.idle, *maxima)
    return validation.whsc_tolerances(*maxima)


def validity(engine, cycle, lines, actual_work):
    """7.8.6 and 7.8.7: whether the work and each regression are within their tolerances."""
    met = {name: bound.admits(lines[name]) for name, bound in tolerances(engine, cycle).items()}
    return met | {"work": work.work_is_valid(actual_work, cycle.reference_work)}


@dataclass(frozen=True)
class Bench:
    """The gas analysers. The reading "NMC" is that behind the cutter."""

    dry_gases: frozenset[str] = frozenset()
    drift: dict[str, Drift] = field(default_factory=dict)
    cutter: Cutter | None = None

    def drift_corrected(self, readings):
        """8.6.1."""
        return {
            gas: self.drift[gas].corrected(reading) if gas in self.drift else reading
            for gas, reading in readings.items()
        }

    def wet(self, readings, dry_to_wet):
        """8.6.1, then 8.1, eq. 12, then 8.6.2."""
        wet = {
            gas: reading * dry_to_wet if gas in self.dry_gases else reading
            for gas, reading in self.drift_corrected(readings).items()
        }
        if self.cutter:
            through = wet.pop("NMC")
            wet["NMHC"] = self.cutter.nmhc(wet["HC"], through)
            wet["CH4"] = self.cutter.methane(wet["HC"], through)
        return wet


def _for_mass(engine, wet, intake_humidity):
    """Everything in ppm, and NOx corrected for humidity (8.2)."""
    scale = {"CO2": 1e4, "NOx": humidity.nox_factor(engine.ignition, intake_humidity)}
    return {gas: value * scale.get(gas, 1) for gas, value in wet.items()}


def raw_masses(engine, wet, intake_humidity, exhaust_flow, rate, exact_u):
    """8.4.2. `exact_u` holds the u values that do not come from Table 5."""
    u = {gas: raw_u(engine.fuel.name, gas) for gas in wet} | exact_u
    return {
        gas: raw_exhaust.gas_mass(u[gas], ppm, exhaust_flow, rate)
        for gas, ppm in _for_mass(engine, wet, intake_humidity).items()
    }


def dilution_factor(engine, wet, stoichiometric):
    """8.5.2.3.2. Reading: one factor for the run, from the mean concentrations."""
    hydrocarbons = wet["NMHC" if engine.fuel.name == "cng" else "HC"]
    means = (np.mean(values) for values in (wet["CO2"], hydrocarbons, wet["CO"]))
    return diluted_exhaust.dilution_factor(stoichiometric, *means)


def wet_and_dilution(engine, bench, readings, intake_humidity, diluent_humidity, stoichiometric):
    """8.1.2 and 8.5.2.3.2 each need the other's result, so they are repeated until they settle."""
    co2 = bench.drift_corrected(readings)["CO2"]
    dry_to_wet = 1
    for _ in range(10):
        wet = bench.wet(readings, dry_to_wet)
        dilution = dilution_factor(engine, wet, stoichiometric)
        water = humidity.mixed_water_share(intake_humidity, diluent_humidity, dilution)
        if "CO2" in bench.dry_gases:
            dry_to_wet = humidity.diluted_factor_from_dry_co2(engine.fuel, co2, water)
        else:
            dry_to_wet = humidity.diluted_factor_from_wet_co2(engine.fuel, co2, water)
    return wet, dilution


def diluted_masses(engine, wet, background, intake_humidity, dilution, diluted):
    """8.5.2.3. `diluted` is the mass of the run, or with flow compensation that of each sample."""
    u = {gas: diluted_u(engine.fuel.name, gas) for gas in wet}
    in_diluent = _for_mass(engine, background, intake_humidity)
    masses = {}
    for gas, ppm in _for_mass(engine, wet, intake_humidity).items():
        if np.ndim(diluted):
            masses[gas] = diluted_exhaust.gas_mass_with_compensation(
                u[gas], ppm, in_diluent[gas], dilution, diluted
            )
        else:
            masses[gas] = diluted_exhaust.gas_mass_at_constant_flow(
                u[gas], np.mean(ppm), in_diluent[gas], dilution, diluted
            )
    return masses
