"""A made-up test from the map to the outcome: regcalc's inputs and the reference's results."""

from dataclasses import dataclass, field, replace

import numpy as np

from . import analysers, made_up, measurements, results, runs
from .measurements import DILUTED, DRY, RAW

RATE = 2  # the least that 7.6.6 allows


@dataclass(frozen=True)
class Plan:
    """How a test is set up, and what goes wrong in it."""

    cycle: str
    fuel: str = "diesel"
    sampler: str | None = None  # without one, raw exhaust and partial flow
    compensated: bool = False
    dry: bool = True
    cutter: str | None = None
    faulty_analyser: str | None = None
    regeneration: str = "none"
    regenerated: bool = False
    deterioration: str = "assigned"
    ammonia: float = 2.345
    driving: dict = field(default_factory=dict)  # of the first run only
    extra_nox: float = 1.0  # in raw exhaust


@dataclass(frozen=True)
class Run:
    inputs: dict
    work: float
    emitted: dict
    without_drift_correction: dict
    validity: dict


@dataclass(frozen=True)
class WholeTest:
    values: dict
    tables: dict
    runs: dict[str, Run]
    reference_work: float
    specific: dict
    final: dict
    limits: dict
    reported: dict
    within_limit: dict
    outcome: str


def make(seed, plan):
    rng = np.random.default_rng(seed)
    engine = made_up.engine(rng, plan.fuel)
    cycle = runs.reference_cycle(engine, plan.cycle)
    limits = results.limits(plan.cycle, engine.ignition)
    bench = _bench(rng, plan)
    values = measurements.engine_inputs(engine) | measurements.bench_inputs(bench)
    values |= {"cycle": plan.cycle, "n_idle": engine.speeds.idle, "e_NH3": plan.ammonia}

    first = _run(rng, plan, engine, cycle, bench, plan.driving)
    if plan.cycle == "WHTC":
        made = {"cold": first, "hot": _run(rng, plan, engine, cycle, bench, {})}
    else:
        made = {"whsc": first}
    works = [run.work for run in made.values()]
    specific = _specific([run.emitted for run in made.values()], works)
    uncorrected = _specific([run.without_drift_correction for run in made.values()], works)

    measured = {name: specific[name] for name in limits if name != "NH3"}
    regeneration, adjusted = _regeneration(rng, plan, measured)
    deterioration, final = _deterioration(rng, plan, adjusted | {"NH3": plan.ammonia})
    reported = {name: results.reported(name, final[name], limits[name]) for name in limits}
    within = {name: reported[name] <= float(limits[name]) for name in limits}

    valid = all(all(run.validity.values()) for run in made.values()) and all(
        analysers.drift_is_acceptable(uncorrected[gas], specific[gas], _in_grams(limits, gas))
        for gas in uncorrected
    )
    return WholeTest(
        values | regeneration | deterioration,
        made_up.tables(engine, cycle),
        made,
        cycle.reference_work,
        measured | {"CO2": specific["CO2"]},
        final,
        limits,
        reported,
        within,
        results.outcome(valid, all(within.values())),
    )


def _in_grams(limits, gas):
    """8.6.1 judges the drift of every component, even of one that has no limit."""
    return float(limits.get(gas, 0)) / 1000


def _hydrocarbons(plan):
    if plan.fuel in made_up.COMPRESSION_FUELS:
        return []
    return ["NMC"] if plan.cutter else ["NMHC", "CH4"]


def _bench(rng, plan):
    """7.8.4: one check of drift spans the cold run, the soak and the hot run."""
    levels = measurements.with_hydrocarbons(DILUTED if plan.sampler else RAW, *_hydrocarbons(plan))
    return runs.Bench(
        DRY if plan.dry else frozenset(),
        measurements.drift(rng, levels, plan.faulty_analyser),
        measurements.cutter(rng, plan.cutter) if plan.cutter else None,
    )


def _gases(seed, plan, engine, recording, bench):
    rng = np.random.default_rng(seed)
    hydrocarbons = _hydrocarbons(plan)
    if plan.sampler:
        return measurements.diluted_gases(
            rng, engine, recording, RATE, bench, plan.sampler, plan.compensated, hydrocarbons
        )
    levels = measurements.with_hydrocarbons(RAW, *hydrocarbons)
    levels["NOx"] *= plan.extra_nox
    return measurements.raw_gases(rng, engine, recording, RATE, bench, levels)


def _run(rng, plan, engine, cycle, bench, driving):
    recording = made_up.drive(rng, cycle, RATE, **driving)
    work = cycle.work(recording["n"], recording["M"], RATE)
    actual = [made_up.each_second(recording[channel], RATE) for channel in ("n", "M")]
    lines = runs.regressions(cycle, *actual, runs.permitted_omissions(engine, cycle, *actual))

    # 8.6.1 works the same readings twice, so both draws share a seed.
    seed = rng.integers(2**32)
    gases = _gases(seed, plan, engine, recording, bench)
    uncorrected = _gases(seed, plan, engine, recording, replace(bench, drift={}))
    if plan.sampler:
        particles = measurements.full_flow_particles(rng, gases, len(recording["t"]))
    else:
        particles = measurements.partial_flow_particles(rng, gases.flow, RATE)
    return Run(
        recording | gases.inputs | particles.inputs,
        work,
        gases.emitted | particles.emitted,
        uncorrected.emitted,
        runs.validity(engine, cycle, lines, work),
    )


def _specific(emitted, works):
    """8.6.3, for one run or for a cold and a hot one."""
    formula = results.specific if len(works) == 1 else results.weighted_specific
    return {name: formula(*(run[name] for run in emitted), *works) for name in emitted[0]}


def _regeneration(rng, plan, measured):
    """6.6.2: the inputs, and the adjusted results."""
    inputs = {"regeneration": plan.regeneration}
    if plan.regeneration == "none":
        return inputs, measured
    additive = plan.regeneration == "additive"
    tests_without, tests_during = rng.integers(10, 40), rng.integers(1, 3)
    inputs |= {"n_t": tests_without, "n_r": tests_during}
    inputs["regenerated"] = "yes" if plan.regenerated else "no"
    adjusted = {}
    for name, result in measured.items():
        without, during = result * rng.uniform(0.7, 0.9), result * rng.uniform(1.1, 1.5)
        inputs |= {f"e_mean_{name}": without, f"e_r_{name}": during}
        mean = results.regeneration_mean(without, tests_without, during, tests_during)
        factor = results.regeneration_factor(
            mean, during if plan.regenerated else without, additive
        )
        adjusted[name] = results.adjusted(result, factor, additive)
    return inputs, adjusted


def _deterioration(rng, plan, measured):
    """Annex 7: the inputs, and the final results."""
    inputs = {"deterioration": plan.deterioration}
    if plan.deterioration == "none":
        return inputs, measured
    additive = plan.deterioration == "additive"
    final = {}
    for name, result in measured.items():
        if plan.deterioration == "assigned":
            factor = results.ASSIGNED_DETERIORATION[name]
        else:
            # Some results improve with age, and regcalc must then give no credit.
            aged = result * rng.uniform(0.85, 1.25)
            inputs[f"DF_{name}"] = aged - result if additive else aged / result
            factor = results.deterioration_factor(result, aged, additive)
        final[name] = results.adjusted(result, factor, additive)
    return inputs, final
