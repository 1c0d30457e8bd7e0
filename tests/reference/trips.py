"""Annex 8's windows in plain loops, one sample and one window at a time."""

import math
from dataclasses import dataclass

U = {"NOx": 0.001586, "CO2": 0.001517}  # Annex 4, Table 5, for diesel
LIMIT = 0.46  # NOx on the WHTC, in g/kWh


@dataclass
class Window:
    first: int
    seconds: float
    work: float
    co2: float
    nox: float


def first_time(trip, holds):
    return next((t for i, t in enumerate(trip["t"]) if holds(i, t)), math.inf)


def start_of_evaluation(trip, rate, temperature, longest):
    started, coolant = first_time(trip, lambda i, _: trip["n"][i] > 50), trip["T_coolant"]

    def is_stable(i, t):
        last_five_minutes = coolant[max(i - round(300 * rate), 0) : i + 1]
        return t >= started + 300 and max(last_five_minutes) - min(last_five_minutes) <= 4

    warm = first_time(trip, lambda i, t: t >= started and coolant[i] >= temperature)
    return min(warm, first_time(trip, is_stable), started + longest)


def counted_samples(trip, rate, start, from_zero):
    """Each with its index, and its work in kWh, CO2 in kg and NOx in g."""
    stopped = max(t for t, n in zip(trip["t"], trip["n"], strict=True) if n > 50)
    for i, t in enumerate(trip["t"]):
        pressure, temperature = trip["p_b"][i], trip["T_a"][i]
        is_mild = pressure >= 82.5 and 266 <= temperature <= 311 - 0.4514 * (101.3 - pressure)
        if start <= t <= stopped and is_mild and not trip["zero_check"][i]:
            power = max(2 * math.pi * trip["n"][i] * trip["M"][i] / 60000, 0)
            co2 = U["CO2"] * trip["c_CO2w"][i] * 1e4 * trip["q_mew"][i]
            nox = U["NOx"] * trip["c_NOxw"][i] * trip["q_mew"][i]
            nox = max(nox, 0) if from_zero else nox
            yield i, power / 3600 / rate, co2 / 1000 / rate, nox / rate


def windows_of(samples, rate, measure, reference):
    for place, (first, *_) in enumerate(samples):
        window = Window(first, 0, 0, 0, 0)
        for _, work, co2, nox in samples[place + 1 :]:
            window.seconds += 1 / rate
            window.work, window.co2, window.nox = (
                window.work + work,
                window.co2 + co2,
                window.nox + nox,
            )
            if getattr(window, measure) >= reference:
                yield window
                break


def ninetieth(values):
    ordered = sorted(values)
    rank = 0.9 * (len(ordered) - 1)
    below, above = ordered[math.floor(rank)], ordered[math.ceil(rank)]
    return below + (rank % 1) * (above - below)


def evaluate(trip, rate, character, measure, W_ref, m_CO2_ref, P_max):
    """The results by `work` or `co2` windows, under regcalc's names for the first."""
    is_e = character == "E"
    start = start_of_evaluation(trip, rate, *((303, 600) if is_e else (343, 900)))
    samples = list(counted_samples(trip, rate, start, from_zero=is_e))
    windows = list(windows_of(samples, rate, measure, W_ref if measure == "work" else m_CO2_ref))

    def is_valid(window, threshold):
        power = threshold / 100 * P_max
        if measure == "work":
            return window.work * 3600 / window.seconds > power
        return window.seconds <= 3600 * W_ref / power

    def factor(window):
        work = window.work if measure == "work" else window.co2 / m_CO2_ref * W_ref
        return window.nox / work / LIMIT

    for threshold in (10,) if character in "DE" else range(20, 14, -1):
        valid = [each for each in windows if is_valid(each, threshold)]
        if len(valid) >= len(windows) / 2:
            break
    results = {"windows": len(windows), "P_threshold": threshold}
    results["windows_valid"] = 100 * len(valid) / len(windows) if windows else 0
    if not is_e:
        return results | ({"CF_NOx": ninetieth(map(factor, valid))} if valid else {})
    warm_from = first_time(trip, lambda i, _: trip["T_coolant"][i] >= 343)
    cold = [factor(each) for each in valid if trip["t"][each.first] < warm_from]
    warm = [factor(each) for each in valid if trip["t"][each.first] >= warm_from]
    if cold and warm:
        results |= {"CF_NOx_cold": max(cold), "CF_NOx_warm": ninetieth(warm)}
        results["CF_NOx"] = 0.14 * max(cold) + 0.86 * ninetieth(warm)
    return results


def longest_gap(trip, rate):
    """The longest time without GPS between the engine's start and its stop, in s."""
    running = [t for t, n in zip(trip["t"], trip["n"], strict=True) if n > 50]
    longest = lost_so_far = 0
    for t, is_lost in zip(trip["t"], trip["GPS_lost"], strict=True):
        lost_so_far = lost_so_far + 1 if is_lost and running[0] <= t <= running[-1] else 0
        longest = max(longest, lost_so_far)
    return longest / rate


def is_urban_until_warm(trip):
    """Whether the rural part of an N2's trip, above 55 km/h, waits for the coolant's 343 K."""
    for speed, coolant in zip(trip["v"], trip["T_coolant"], strict=True):
        if speed > 55:
            return False
        if coolant >= 343:
            break
    return True
