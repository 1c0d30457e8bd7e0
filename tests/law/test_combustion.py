"""Independent methods agree with an atom balance, and so with each other."""

import numpy as np
import pytest

from tests.support.combustion import FUELS, air, air_for, burn

FUEL_FLOW = np.array([0.002, 0.006, 0.009, 0.004])
EXCESS = np.array([3.5, 2.0, 1.5, 2.6])
HUMIDITY = 10.71  # where the NOx factor is neutral
LEFT_BY_THE_DRYER = 1 - 1 / 1.008
GASES = ("NOx", "CO", "CO2", "HC")


class Engine:
    def __init__(self, name):
        self.fuel = FUELS[name]
        self.intake = air(air_for(self.fuel, FUEL_FLOW, EXCESS), HUMIDITY, self.fuel)
        self.exhaust = burn(self.intake, FUEL_FLOW)
        self.values = {
            "fuel": name,
            "ignition": "compression",
            "H_a": HUMIDITY,
            "f": 2,
            **self.fuel.values,
        }
        self.raw = {
            **self.values,
            "q_maw": self.intake.kilograms,
            "q_mf": FUEL_FLOW,
            "c_CO2d_a": 0.04,
            "c_HCw": self.exhaust.wet("HC"),
            "c_CO2d": self.exhaust.dry("CO2", LEFT_BY_THE_DRYER) / 1e4,
            **{f"c_{gas}d": self.exhaust.dry(gas, LEFT_BY_THE_DRYER) for gas in ("NOx", "CO")},
        }

    def mass(self, gas):
        return self.exhaust.grams(gas).sum() / 2


@pytest.fixture(params=FUELS)
def engine(request):
    return Engine(request.param)


def calculated(law, target, values, use=()):
    return law.evaluate(target, use=use, values=values)[target].value


@pytest.mark.parametrize(
    ("method", "within"),
    [
        ("flow_air_and_fuel", 2e-5),
        ("flow_air_and_lambda", 0.001),
        ("flow_carbon_balance", 0.015),
        ("flow_tracer", 0.002),
    ],
)
def test_exhaust_flow(law, engine, method, within):
    tracer = 1000 / 60 / 22414  # mol/s
    values = {
        **engine.raw,
        "q_vt": 1000,
        "c_tracer_b": 5,
        "c_mix": 5 + 1e6 * tracer / engine.exhaust.total,
    }
    # The model's NO2 takes its atoms from the air, so mass is conserved exactly.
    assert calculated(law, "q_mew", values, method) == pytest.approx(
        engine.exhaust.kilograms, rel=within
    )


@pytest.mark.parametrize(
    ("method", "within"),
    [("dry_to_wet_fuel_flow", 0.0005), ("dry_to_wet_cooler", 0.0005), ("dry_to_wet_carbon", 0.004)],
)
def test_dry_to_wet(law, engine, method, within):
    values = {**engine.raw, "p_b": 100, "p_r": 100 * LEFT_BY_THE_DRYER}
    assert calculated(law, "c_NOxw", values, method) == pytest.approx(
        engine.exhaust.wet("NOx"), rel=within
    )


def test_excess_air_and_properties_of_the_exhaust(law, engine):
    molar_mass = 1000 * engine.exhaust.kilograms / engine.exhaust.total
    stoichiometric = air_for(engine.fuel, 1, 1)
    assert calculated(law, "lambda", engine.raw) == pytest.approx(EXCESS, rel=0.025)
    assert calculated(law, "AF_st", engine.raw) == pytest.approx(stoichiometric, rel=0.003)
    assert calculated(law, "M_e", engine.raw) == pytest.approx(molar_mass, rel=0.0005)
    assert calculated(law, "rho_e", engine.raw) == pytest.approx(molar_mass / 22.414, rel=0.001)


@pytest.mark.parametrize("gas", GASES)
@pytest.mark.parametrize(
    ("use", "within"),
    [
        (["raw_mass_tabulated"], 0.02),
        (["raw_mass_exact", "exact_u_molar"], 0.001),
        (["raw_mass_exact", "exact_u_density"], 0.001),
    ],
)
def test_raw_masses(law, engine, gas, use, within):
    assert calculated(law, f"m_{gas}", engine.raw, use) == pytest.approx(
        engine.mass(gas), rel=within
    )


def tunnel(engine, flow):
    """Return the diluent and the diluted exhaust when `flow`, in kg/s, passes the tunnel."""
    background = {"NOx": 0.2, "CO": 0.5, "HC": 1}
    diluent = air((flow - engine.exhaust.kilograms) / 1.006, 6, engine.fuel, **background)
    return diluent, engine.exhaust + diluent


@pytest.mark.parametrize("gas", GASES)
@pytest.mark.parametrize("basis", ["wet", "dry"])
@pytest.mark.parametrize(
    "flow", [np.full(4, 2.0), np.array([2.0, 1.9, 1.8, 1.95])], ids=["constant", "compensated"]
)
def test_diluted_masses(law, engine, gas, basis, flow):
    diluent, diluted = tunnel(engine, flow)
    values = {**engine.values, "H_d": 6}
    values |= {"m_ed": flow.sum() / 2} if np.ptp(flow) == 0 else {"m_ed_i": flow / 2}
    for each in GASES:
        scale, is_dry = 1e4 if each == "CO2" else 1, basis == "dry" and each != "HC"
        for place, mixture in (("e", diluted), ("b", diluent)):
            reading = mixture.dry(each, LEFT_BY_THE_DRYER) if is_dry else mixture.wet(each)
            values[f"c_{each}{place}{'d' * is_dry}"] = reading / scale
    # The tabulated u values take diluted exhaust for dry air.
    assert calculated(law, f"m_{gas}", values) == pytest.approx(engine.mass(gas), rel=0.02)


def test_the_loop_between_dilution_and_water_closes(law):
    values = {
        "alpha": 1.86,
        "H_a": 12,
        "H_d": 4,
        "c_CO2ed": 1.5,
        "c_COed": 40,
        "c_HCe": 9,
        "fuel": "diesel",
    }
    factor = 10
    for _ in range(50):
        humidity = 4 * (1 - 1 / factor) + 12 / factor
        wet = (1 - 1.608 * humidity / (1000 + 1.608 * humidity)) / (1 + 1.86 * 1.5 / 200) * 1.008
        factor = 100 / (1 + 0.93 + 3.76 * 1.465) / (1.5 * wet + (9 + 40 * wet) * 1e-4)
    assert calculated(law, "D", values) == pytest.approx(factor, rel=1e-12)


def test_the_three_samplers_measure_one_flow(law):
    state = {"p_p": 98, "T": 310, "t_cycle": 1800}
    density = 98_000 * 0.028965 / (8.31446 * 310)
    throat = 0.98 * np.pi / 4 * 0.11**2
    ssv = throat * np.sqrt(
        7 * 98_000 * density * (0.8 ** (10 / 7) - 0.8 ** (12 / 7)) / (1 - 0.4**4 * 0.8 ** (10 / 7))
    )
    samplers = [
        {"d_V": 110, "C_d": 0.98, "r_p": 0.8, "r_D": 0.4},
        {"V_0": ssv / density / 25, "n_p": 25 * 1800},
        {"q_CVS": ssv / 1.293, "use": "cfv_mass"},
    ]
    masses = [law.evaluate("m_ed", **state, **each)["m_ed"].value for each in samplers]
    assert masses == pytest.approx([ssv * 1800] * 3, rel=0.0005)


def test_particulates_by_partial_and_full_flow(law):
    exhaust, soot = np.array([0.1, 0.2, 0.3]), 0.02  # kg/s, and g/kg
    collected = 1000 * soot * 1.5 / 5  # mg in 1.5 kg of exhaust diluted five to one
    samplers = [
        {"q_mew": exhaust, "f": 1, "q_mdew": 0.0015, "q_mdw": 0.0012, "m_sep": 1.5},
        {"m_ew": 0.6, "m_se": 0.4, "m_sed": 2.0, "m_sep": 1.5},
        {"m_ed": 3.0, "m_set": 2.5, "m_ssd": 1.0},
    ]
    masses = [calculated(law, "m_PM", {"m_p": collected, **each}) for each in samplers]
    assert masses == pytest.approx([soot * exhaust.sum()] * 3)
