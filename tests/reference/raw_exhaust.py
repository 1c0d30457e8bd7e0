"""The flow of raw exhaust and the mass of a gas in it (8.4.1 and 8.4.2)."""

import numpy as np

from .fuels import AIR_MOLAR_MASS, HYDROGEN, MOLAR_VOLUME, OXYGEN


def flow_from_air_and_fuel(wet_air_flow, fuel_flow):
    """8.4.1.4, eq. 28."""
    return wet_air_flow + fuel_flow


def flow_from_tracer(tracer_flow, density, mixed, background):
    """8.4.1.5, eq. 29, with the tracer in cm3/min. Model-recalled."""
    return tracer_flow * density / (60 * (mixed - background))


def flow_from_excess_air(fuel, wet_air_flow, excess_air):
    """8.4.1.6, eq. 30. Model-recalled."""
    return wet_air_flow * (1 + 1 / (stoichiometric_air(fuel) * excess_air))


def stoichiometric_air(fuel):
    """8.4.1.6, eq. 31. Model-recalled."""
    return 138.0 * fuel.oxygen_demand / fuel.molar_mass


def excess_air_ratio(fuel, dry_co2, dry_co, wet_hc):
    """8.4.1.6, eq. 32. Model-recalled."""
    co, hc = dry_co / 1e4, wet_hc / 1e4
    shift = co / (3.5 * dry_co2)
    per_carbon = fuel.alpha / 4 * (1 - 2 * shift) / (1 + shift) - fuel.epsilon / 2 - fuel.delta / 2
    supplied = 100 - co / 2 - hc + per_carbon * (dry_co2 + co)
    return supplied / (4.764 * fuel.oxygen_demand * (dry_co2 + co + hc))


def flow_from_carbon_balance(fuel, fuel_flow, humidity, dry_co2, intake_co2, dry_co, wet_hc):
    """8.4.1.7, eqs. 33 and 34."""
    k_c = (dry_co2 - intake_co2) * 0.5441 + dry_co / 18522 + wet_hc / 17355
    carbon = fuel.carbon_per_cent
    dry_air = carbon**2 * 1.4 / ((1.0828 * carbon + fuel.dry_factor * k_c) * k_c)
    return fuel_flow * (dry_air * (1 + humidity / 1000) + 1)


def exhaust_molar_mass(fuel, humidity, fuel_to_wet_air):
    """8.4.2.4, eq. 41. Model-recalled: mass over moles, both for one gram of wet air."""
    moles_gained = (fuel.alpha / 4 + fuel.epsilon / 2 + fuel.delta / 2) / fuel.molar_mass
    water = humidity / 1000
    air_moles = (water / (2 * HYDROGEN + OXYGEN) + 1 / AIR_MOLAR_MASS) / (1 + water)
    return (1 + fuel_to_wet_air) / (fuel_to_wet_air * moles_gained + air_moles)


def exhaust_density(fuel, humidity, fuel_to_dry_air):
    """8.4.2.4, eq. 42. Model-recalled, with 1.2434 where eq. 13 has 1.2442."""
    mass = 1000 + humidity + 1000 * fuel_to_dry_air
    return mass / (773.4 + 1.2434 * humidity + fuel.wet_factor * 1000 * fuel_to_dry_air)


def u_from_molar_mass(gas_molar_mass, molar_mass):
    """8.4.2.4, eq. 38."""
    return gas_molar_mass / (molar_mass * 1000)


def u_from_density(gas_molar_mass, density):
    """8.4.2.4, eqs. 39 and 40."""
    return gas_molar_mass / MOLAR_VOLUME / (density * 1000)


def gas_mass(u, wet_ppm, exhaust_flow, rate):
    """8.4.2.3, eq. 36, and 8.4.2.4, eq. 37."""
    return np.sum(u * wet_ppm * exhaust_flow) / rate
