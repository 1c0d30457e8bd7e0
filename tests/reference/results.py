"""From the masses of a run to the result that is held against the limit."""

from decimal import ROUND_HALF_EVEN, Decimal

# Paragraph 5.3, Table 1, as printed: mg/kWh, but ppm for NH3 and 1/kWh for PN.
LIMITS = {
    ("WHSC", "compression"): {"CO": "1500", "HC": "130", "NOx": "400", "PN": "8.0e11"},
    ("WHTC", "compression"): {"CO": "4000", "HC": "160", "NOx": "460", "PN": "6.0e11"},
    ("WHTC", "positive"): {"CO": "4000", "NMHC": "160", "CH4": "500", "NOx": "460", "PN": "6.0e11"},
}
COMMON_LIMITS = {"NH3": "10", "PM": "10"}

# Annex 7, Table 2.
ASSIGNED_DETERIORATION = {
    "CO": 1.3,
    "HC": 1.3,
    "NMHC": 1.4,
    "CH4": 1.4,
    "NOx": 1.15,
    "NH3": 1.0,
    "PM": 1.05,
    "PN": 1.0,
}


def specific(emitted, work):
    """8.6.3, eq. 69, and 10.4.4.1, eq. 99."""
    return emitted / work


def weighted(cold, hot):
    """The weights of eq. 70."""
    return 0.14 * cold + 0.86 * hot


def weighted_specific(cold, hot, cold_work, hot_work):
    """8.6.3, eq. 70 and, model-recalled, 10.4.4.3, eqs. 100 and 101."""
    return weighted(cold, hot) / weighted(cold_work, hot_work)


def regeneration_mean(without, tests_without, during, tests_during):
    """6.6.2, eq. 5."""
    return (tests_without * without + tests_during * during) / (tests_without + tests_during)


def regeneration_factor(mean, measured, additive):
    """6.6.2, eqs. 6 to 8: upward from the result without regeneration, downward from that with."""
    return mean - measured if additive else mean / measured


def deterioration_factor(at_start, at_end_of_life, additive):
    """Annex 7, 3.5.3."""
    return max(at_end_of_life - at_start, 0) if additive else max(at_end_of_life / at_start, 1)


def adjusted(result, factor, additive):
    """8.6.3 for regeneration, and Annex 7, 3.7.1 for deterioration."""
    return result + factor if additive else result * factor


def _rounded_at(value, exponent):
    """ASTM E 29: one step, a tie going to the even digit."""
    digits = Decimal(repr(float(value)))
    return float(digits.quantize(Decimal(1).scaleb(exponent), ROUND_HALF_EVEN))


def rounded_for_limit(result, limit):
    """Paragraph 8: one place more than the limit, given as printed and in the same unit."""
    return _rounded_at(result, Decimal(limit).as_tuple().exponent - 1)


def rounded_particle_number(result):
    """10.4.4.4: three significant figures."""
    return _rounded_at(result, Decimal(repr(float(result))).adjusted() - 2)


def limits(cycle, ignition):
    return LIMITS[cycle, ignition] | COMMON_LIMITS


def per_limit_unit(pollutant):
    """Masses are calculated in grams and limited in milligrams."""
    return 1 if pollutant in ("NH3", "PN") else 1000


def reported(pollutant, result, limit):
    """The rounded result, in the unit of its limit."""
    if pollutant == "PN":
        return rounded_particle_number(result)
    return rounded_for_limit(result * per_limit_unit(pollutant), limit)


def outcome(valid, within_limits):
    """A void test says nothing about the engine, so validity comes first."""
    if not valid:
        return "void"
    return "passed" if within_limits else "over-limit"
