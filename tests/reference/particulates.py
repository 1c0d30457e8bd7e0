"""Particulate mass (8.3, 8.4.3 and 8.5.3) and particle number (10.4)."""

import numpy as np

from .fuels import AIR_DENSITY


def air_density(pressure, temperature):
    """8.3, eq. 26. Model-recalled; A.5.4 bears it out."""
    return pressure * 28.836 / (8.3144 * temperature)


def buoyancy_corrected(weighed, pressure, temperature, filter_density, weight_density=8000):
    """8.3, eq. 25. Model-recalled; A.5.4 bears it out."""
    air = air_density(pressure, temperature)
    return weighed * (1 - air / weight_density) / (1 - air / filter_density)


def mass_by_sample_ratio(collected, sampled_exhaust, exhaust, through_filter, through_tunnel):
    """8.4.3.2.1, eq. 43 and, model-recalled, eq. 44."""
    sample_ratio = sampled_exhaust / exhaust * through_filter / through_tunnel
    return collected / (sample_ratio * 1000)


def equivalent_diluted_mass(exhaust_flow, diluted_flow, diluent_flow, rate):
    """8.4.3.2.2, eqs. 46 to 48. Model-recalled; A.5.4 bears them out."""
    dilution_ratio = diluted_flow / (diluted_flow - diluent_flow)
    return np.sum(exhaust_flow * dilution_ratio) / rate


def mass_by_dilution(collected, through_filter, diluted_mass):
    """8.4.3.2.2, eq. 45, and 8.5.3.1, eq. 63. Model-recalled; A.5.4 bears out the first."""
    return collected / through_filter * diluted_mass / 1000


def primary_sample(double_diluted, secondary_diluent):
    """8.5.3.1, eq. 64."""
    return double_diluted - secondary_diluent


def mass_less_background(collected, through_filter, diluted_mass, background, diluent, dilution):
    """8.5.3.1, eq. 65. Model-recalled."""
    net = collected / through_filter - background / diluent * (1 - 1 / dilution)
    return net * diluted_mass / 1000


def particle_number(diluted_mass, calibration, per_cubic_centimetre, reduction):
    """10.4.2 and 10.4.3, eqs. 95 to 98. Model-recalled."""
    cubic_centimetres = diluted_mass / AIR_DENSITY * 1e6
    return cubic_centimetres * calibration * np.mean(per_cubic_centimetre) * reduction
