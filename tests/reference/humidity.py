"""Dry to wet factors and the humidity correction of NOx (8.1 and 8.2)."""


def dry_air_flow(wet_air_flow, humidity):
    return wet_air_flow / (1 + humidity / 1000)


def water_share(humidity):
    """Eqs. 17, 20 and 22: the mole fraction of water in air."""
    return 1.608 * humidity / (1000 + 1.608 * humidity)


def _dry_share_of_exhaust(fuel, humidity, fuel_to_dry_air):
    water = 1.2442 * humidity + 111.19 * fuel.hydrogen_per_cent * fuel_to_dry_air
    exhaust = 773.4 + 1.2442 * humidity + fuel_to_dry_air * fuel.wet_factor * 1000
    return 1 - water / exhaust


def raw_factor_from_flows(fuel, humidity, fuel_to_dry_air):
    """8.1.1, eq. 13."""
    return _dry_share_of_exhaust(fuel, humidity, fuel_to_dry_air) * 1.008


def raw_factor_with_cooler(fuel, humidity, fuel_to_dry_air, vapour_pressure, pressure):
    """8.1.1, eq. 14."""
    return _dry_share_of_exhaust(fuel, humidity, fuel_to_dry_air) / (1 - vapour_pressure / pressure)


def raw_factor_from_carbon(fuel, humidity, dry_co2, dry_co):
    """8.1.1, eq. 15, which takes CO in per cent."""
    return (1 / (1 + fuel.alpha * 0.005 * (dry_co2 + dry_co / 1e4)) - water_share(humidity)) * 1.008


def mixed_water_share(intake_humidity, diluent_humidity, dilution):
    """8.1.2, eq. 20."""
    return water_share(diluent_humidity * (1 - 1 / dilution) + intake_humidity / dilution)


def diluted_factor_from_wet_co2(fuel, wet_co2, mixed_water):
    """8.1.2, eq. 18."""
    return (1 - fuel.alpha * wet_co2 / 200 - mixed_water) * 1.008


def diluted_factor_from_dry_co2(fuel, dry_co2, mixed_water):
    """8.1.2, eq. 19."""
    return (1 - mixed_water) / (1 + fuel.alpha * dry_co2 / 200) * 1.008


def diluent_factor(diluent_humidity):
    """8.1.3, eq. 21."""
    return (1 - water_share(diluent_humidity)) * 1.008


def nox_factor(ignition, humidity):
    """8.2.1, eq. 23, and 8.2.2, eq. 24 (as printed in Annex 4A of the 05 series)."""
    if ignition == "compression":
        return 15.698 * humidity / 1000 + 0.832
    return 0.6272 + 44.030e-3 * humidity - 0.862e-3 * humidity**2
