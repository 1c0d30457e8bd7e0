"""Fuels, molar masses and the tabulated u values (Tables 5 and 6, A.5.2)."""

from dataclasses import dataclass

HYDROGEN, CARBON, SULPHUR, NITROGEN, OXYGEN = 1.00794, 12.011, 32.065, 14.0067, 15.9994
MOLAR_MASS = {"NOx": 46.01, "CO": 28.011, "CO2": 44.01, "CH4": 16.0425}
AIR_MOLAR_MASS = 28.965  # as in the legends of eqs. 41 and 57; A.5.2 has more digits
AIR_DENSITY = 1.293
MOLAR_VOLUME = 22.414

GASES = ("NOx", "CO", "HC", "CO2", "O2", "CH4")
# Table 5: the density of the exhaust, then u x 10^6 for GASES.
RAW_TABLE = {
    "diesel": (1.2943, 1586, 966, 482, 1517, 1103, 553),
    "ed95": (1.2768, 1609, 980, 780, 1539, 1119, 561),
    "cng": (1.2661, 1621, 987, 528, 1551, 1128, 565),
    "propane": (1.2805, 1603, 976, 512, 1533, 1115, 559),
    "butane": (1.2832, 1600, 974, 505, 1530, 1113, 558),
    "lpg": (1.2811, 1602, 976, 510, 1533, 1115, 559),
    "petrol": (1.2931, 1587, 966, 499, 1518, 1104, 553),
    "e85": (1.2797, 1604, 977, 730, 1534, 1116, 559),
    "hydrogen": (1.1872, 1729, 1053, 75, 1654, 1203, 603),
}
# Table 6: u x 10^6 for GASES.
DILUTED_TABLE = {
    "diesel": (1588, 967, 483, 1519, 1104, 553),
    "ed95": (1588, 967, 770, 1519, 1104, 553),
    "cng": (1588, 967, 517, 1519, 1104, 553),
    "propane": (1588, 967, 507, 1519, 1104, 553),
    "butane": (1588, 967, 501, 1519, 1104, 553),
    "lpg": (1588, 967, 505, 1519, 1104, 553),
    "petrol": (1588, 967, 499, 1519, 1104, 554),
    "e85": (1588, 967, 722, 1519, 1104, 554),
}


def _column(fuel, gas):
    """Footnote d of both tables: for CNG the HC column is NMHC, and total HC takes that of CH4."""
    if gas == "HC" and fuel == "cng":
        return GASES.index("CH4")
    return GASES.index("HC" if gas == "NMHC" else gas)


def raw_u(fuel, gas):
    return RAW_TABLE[fuel][1 + _column(fuel, gas)] / 1e6


def raw_density(fuel):
    return RAW_TABLE[fuel][0]


def diluted_u(fuel, gas):
    return DILUTED_TABLE[fuel][_column(fuel, gas)] / 1e6


@dataclass(frozen=True)
class Fuel:
    """Molar ratios of C(beta) H(alpha) O(epsilon) N(delta) S(gamma), and the row of the tables."""

    name: str
    alpha: float
    epsilon: float = 0.0
    delta: float = 0.0
    gamma: float = 0.0
    beta: float = 1.0

    @property
    def molar_mass(self):
        return (
            CARBON * self.beta
            + HYDROGEN * self.alpha
            + OXYGEN * self.epsilon
            + NITROGEN * self.delta
            + SULPHUR * self.gamma
        )

    @property
    def carbon_per_cent(self):
        return 100 * CARBON * self.beta / self.molar_mass

    @property
    def hydrogen_per_cent(self):
        return 100 * HYDROGEN * self.alpha / self.molar_mass

    @property
    def oxygen_per_cent(self):
        return 100 * OXYGEN * self.epsilon / self.molar_mass

    @property
    def nitrogen_per_cent(self):
        return 100 * NITROGEN * self.delta / self.molar_mass

    @property
    def wet_factor(self):
        """8.1.1, eq. 16."""
        return 0.055594 * self.hydrogen_per_cent + self._nitrogen_and_oxygen_volume

    @property
    def dry_factor(self):
        """8.4.1.7, eq. 35."""
        return -0.055586 * self.hydrogen_per_cent + self._nitrogen_and_oxygen_volume

    @property
    def _nitrogen_and_oxygen_volume(self):
        return 0.0080021 * self.nitrogen_per_cent + 0.0070046 * self.oxygen_per_cent

    @property
    def oxygen_demand(self):
        """Moles of O2 that burn one mole."""
        return self.beta + self.alpha / 4 - self.epsilon / 2 + self.gamma


# The ratios of paragraph 8; propane and butane by their formulas.
FUELS = {
    fuel.name: fuel
    for fuel in [
        Fuel("diesel", 1.86, 0.006),
        Fuel("ed95", 2.92, 0.46),
        Fuel("petrol", 1.93, 0.032),
        Fuel("e85", 2.74, 0.385),
        Fuel("lpg", 2.525),
        Fuel("cng", 4.0),
        Fuel("propane", 8 / 3),
        Fuel("butane", 2.5),
        Fuel("hydrogen", 2.0, beta=0.0),
    ]
}
