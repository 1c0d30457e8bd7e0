"""Combustion and dilution from an atom balance alone: no formula of the regulation is used."""

from dataclasses import dataclass

C, H, O, N, AR = 12.011, 1.00794, 15.9994, 14.0067, 39.948  # noqa: E741
MOLAR_MASS = {
    "N2": 2 * N,
    "O2": 2 * O,
    "Ar": AR,
    "CO2": C + 2 * O,
    "H2O": 2 * H + O,
    "CO": C + O,
    "NOx": N + 2 * O,
}
DRY_AIR = {"N2": 0.78082, "O2": 0.20944, "Ar": 0.00934, "CO2": 0.0004}
AIR_MOLAR_MASS = sum(share * MOLAR_MASS[gas] for gas, share in DRY_AIR.items())


@dataclass(frozen=True)
class Fuel:
    alpha: float
    epsilon: float = 0.0
    carbon: float = 1.0

    @property
    def molar_mass(self):
        return self.carbon * C + self.alpha * H + self.epsilon * O

    @property
    def oxygen_demand(self):
        return self.carbon + self.alpha / 4 - self.epsilon / 2

    @property
    def values(self):
        return {"alpha": self.alpha, "epsilon": self.epsilon, "delta": 0, "gamma": 0}


FUELS = {"diesel": Fuel(1.86), "ed95": Fuel(2.92, 0.46), "propane": Fuel(8 / 3)}
HYDROGEN = Fuel(2, carbon=0)


@dataclass(frozen=True)
class Gas:
    """Moles a second of each species, as floats or arrays. HC is unburnt fuel, per carbon atom."""

    moles: dict
    fuel: Fuel

    def __add__(self, other):
        species = self.moles | other.moles
        mixed = {gas: self.moles.get(gas, 0) + other.moles.get(gas, 0) for gas in species}
        return Gas(mixed, self.fuel)

    def grams(self, gas):
        return self.moles[gas] * MOLAR_MASS.get(gas, self.fuel.molar_mass)

    @property
    def kilograms(self):
        return sum(map(self.grams, self.moles)) / 1000

    @property
    def total(self):
        return sum(self.moles.values())

    def wet(self, gas):
        """In ppm."""
        return 1e6 * self.moles.get(gas, 0) / self.total

    def dry(self, gas, left=0.0):
        """In ppm, after a dryer that leaves the share `left` of water in the sample."""
        return 1e6 * self.moles.get(gas, 0) / (self.total - self.moles["H2O"]) * (1 - left)


def air(dry_kilograms, humidity, fuel, **ppm):
    moles = 1000 * dry_kilograms / AIR_MOLAR_MASS
    species = {gas: share * moles for gas, share in DRY_AIR.items()}
    species["H2O"] = dry_kilograms * humidity / MOLAR_MASS["H2O"]
    return Gas(species | {gas: share * 1e-6 * moles for gas, share in ppm.items()}, fuel)


def air_for(fuel, fuel_kilograms, excess):
    """Dry air, in kg/s."""
    oxygen = excess * fuel.oxygen_demand * 1000 * fuel_kilograms / fuel.molar_mass
    return oxygen / DRY_AIR["O2"] * AIR_MOLAR_MASS / 1000


def burn(intake, fuel_kilograms, co=0.002, hc=0.001, nox=0.006):
    """`co`, `hc` and `nox` are moles for each mole of fuel, which has one carbon atom or none."""
    fuel = intake.fuel
    moles = 1000 * fuel_kilograms / fuel.molar_mass
    burnt = moles * (1 - hc)
    change = {
        "CO2": burnt * fuel.carbon - co * moles,
        "CO": co * moles,
        "HC": hc * moles,
        "H2O": burnt * fuel.alpha / 2,
        "NOx": nox * moles,
        "N2": -nox * moles / 2,
        "O2": -burnt * fuel.oxygen_demand + co * moles / 2 - nox * moles,
    }
    return intake + Gas(change, fuel)
