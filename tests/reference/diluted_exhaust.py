"""The flow through a constant volume sampler and the mass of a gas in it (8.5.1 and 8.5.2)."""

import numpy as np

from .fuels import AIR_DENSITY, AIR_MOLAR_MASS

# 8.5.2.3.2, for a fuel of unknown composition.
STOICHIOMETRIC_FACTORS = {"diesel": 13.4, "lpg": 11.6, "cng": 9.5, "petrol": 13.3, "e85": 11.5}


def pump_mass(volume_per_turn, turns, pressure, temperature):
    """8.5.1.2, eq. 50. Eq. 49 is taken to be the same over the whole test."""
    return AIR_DENSITY * volume_per_turn * turns * pressure * 273 / (101.3 * temperature)


def critical_venturi_mass(seconds, coefficient, pressure, temperature):
    """8.5.1.3, eqs. 51 and 52."""
    return AIR_DENSITY * seconds * coefficient * pressure / temperature**0.5


def subsonic_venturi_flow(throat, discharge, pressure, temperature, pressure_ratio, bore_ratio):
    """8.5.1.4, eq. 54, in m3/s with the throat in mm. The fourth power is of r_D, as in eq. 89."""
    expansion = pressure_ratio**1.4286 - pressure_ratio**1.7143
    approach = 1 - bore_ratio**4 * pressure_ratio**1.4286
    root = np.sqrt(expansion / temperature / approach)
    return 0.005692 / 60 * throat**2 * discharge * pressure * root


def subsonic_venturi_mass(seconds, flow):
    """8.5.1.4, eq. 55. Eq. 53 prints no time, but needs the test's to give a mass."""
    return AIR_DENSITY * flow * seconds


def stoichiometric_factor(fuel):
    """8.5.2.3.2, eq. 61. Model-recalled."""
    return 100 / (1 + fuel.alpha / 2 + 3.76 * (1 + fuel.alpha / 4))


def dilution_factor(stoichiometric, wet_co2, wet_hydrocarbons, wet_co):
    """8.5.2.3.2, eqs. 59 and 60: NMHC for natural gas, otherwise HC. Model-recalled."""
    return stoichiometric / (wet_co2 + (wet_hydrocarbons + wet_co) / 1e4)


def exact_u(gas_molar_mass, exhaust_molar_mass, dilution):
    """8.5.2.3.1, eq. 57."""
    mixed = AIR_MOLAR_MASS * (1 - 1 / dilution) + exhaust_molar_mass / dilution
    return gas_molar_mass / mixed / 1000


def net_concentration(measured, background, dilution):
    """8.5.2.3.2, eq. 58."""
    return measured - background * (1 - 1 / dilution)


def gas_mass_at_constant_flow(u, mean_ppm, background, dilution, diluted_mass):
    """8.5.2.3.1, eq. 56."""
    return u * net_concentration(mean_ppm, background, dilution) * diluted_mass


def gas_mass_with_compensation(u, ppm, background, dilution, diluted_masses):
    """8.5.2.3.3, eq. 62. Model-recalled."""
    from_diluent = np.sum(diluted_masses) * background * (1 - 1 / dilution)
    return u * (np.sum(diluted_masses * ppm) - from_diluent)
