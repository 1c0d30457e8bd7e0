"""Drafting a test description for the user to fill in and confirm."""

from collections.abc import Container, Iterator, Sequence
from pathlib import Path

from regcalc import units
from regcalc.alignment.column_guesses import MOST_OFFERS, Guess, Guesses, guess, is_channel
from regcalc.alignment.result import RESPONSE_TIMES, window_line
from regcalc.assessment.decide_verdicts import judge_all
from regcalc.assessment.unevaluated import declaration_line
from regcalc.assessment.verdict import Remedy, Verdict
from regcalc.engine.evaluator import Evaluator
from regcalc.engine.missing import MissingInputs
from regcalc.rulebook.model.symbols import SymbolInfo
from regcalc.util.wording import figure, yaml_scalar


def draft(
    evaluator: Evaluator,
    version: str | None,
    targets: Sequence[str],
    written: dict[str, str],
    table: Path | None,
) -> str:
    """Return a test description with a blank for each input that the targets need.

    `version` is the selector to write into it, and `written` holds the values that were given, as
    they were typed. If there is a `table`, its columns are offered as channels.
    """
    guesses = guess(table, evaluator) if table else None
    if guesses:
        for choice, option in guesses.choices.items():
            evaluator, written = evaluator.with_choice(choice, option), {choice: option, **written}
    consolidated, procedure = evaluator.version, evaluator.run_values.procedure
    # The description names the version by its id, so it must state what the selector implied.
    implied = {name: evaluator.run_values.choice(name, None) for name in consolidated.implied}
    written = {**{name: option for name, option in implied.items() if option}, **written}
    usual = consolidated.expand_names(procedure.results)[:1] if procedure else []
    wanted = evaluator.targets(targets or usual)
    use = list(dict.fromkeys([*evaluator.use, *filter(None, (each.rule_id for each in wanted))]))
    finder = evaluator.varied(evaluator.inputs, use).finder
    missing = finder.of([each.name for each in wanted], evaluator.one_run)
    deciding = [] if targets else list(_deciding_choices(evaluator))
    judged = [] if targets else [j for j in judge_all(evaluator) if j.verdict.role != "equipment"]
    if judged and procedure and procedure.stands_alone:  # no single result needs all its inputs
        missing = MissingInputs.joined(j.missing for j in judged if not j.verdict.is_asked_for)
    names = dict.fromkeys([*deciding, *missing.symbols])
    needed = [consolidated.symbols[name] for name in names if name not in written]
    channels = [each for each in needed if is_channel(each)]
    time = consolidated.symbols.time
    if time and (channels or table):
        given_by_time = {
            definition.defines
            for definition in consolidated.definitions
            if definition.needs == [time.name]
        }
        needed = [each for each in needed if each.name not in given_by_time]
        channels = [time, *(each for each in channels if each is not time)]
    lines = [
        "# Fill in the blanks. Paths are relative to this file.",
        "format: 1",
        f"version: {yaml_scalar(version) if version else '  # as `regcalc versions` lists it'}",
        *([f"use: [{', '.join(map(yaml_scalar, use))}]"] if use else []),
        "values:",
        *(f"  {name}: {yaml_scalar(value)}" for name, value in written.items()),
        *(f"  {q.name}:  # {q.hint}" for q in needed if not is_channel(q)),
        *_conditions(evaluator, [each.verdict for each in judged], names),
    ]
    runs = procedure.runs if procedure and procedure.runs else ["run"]
    if table and guesses:
        lines += ["runs:", *_recorded_runs(runs, table, guesses)]
    elif channels:
        lines.append("runs:")
        for run in runs:
            lines += _run(run, f"{run}.csv", None, list(map(_blank, channels)))
    if alternatives := finder.alternatives(missing):
        lines += ["", "# Other methods, and what each needs:"]
    lines += [
        f"#   {each.symbol} by {each.definition.label}: {', '.join(each.missing.names)}"
        for each in alternatives
    ]
    return "\n".join(lines)


def _conditions(
    evaluator: Evaluator, verdicts: Sequence[Verdict], listed: Container[str]
) -> Iterator[str]:
    """Offer the values that only a pass needs. They are comments, as each may be declared."""
    groups: dict[str, list[Remedy]] = {}
    for verdict in verdicts:
        if verdict.remedy and verdict.remedy.declare_as and verdict.is_asked_for:
            groups.setdefault(verdict.remedy.declare_as, []).append(verdict.remedy)
    symbols = evaluator.version.symbols
    for name, remedies in groups.items():
        yield f"  # A pass needs {remedies[0].asks_for}."
        yield f"  # Give these, or add under `declared` the line `{declaration_line(name)}`."
        inputs = dict.fromkeys(each for remedy in remedies for each in remedy.inputs)
        offered = (symbols[each] for each in inputs if each in symbols and each not in listed)
        yield from (f"  # {each.name}:  # {each.hint}" for each in offered)


def _deciding_choices(evaluator: Evaluator) -> Iterator[str]:
    """Yield the choices that say what kind of test it is, and those that this kind must state."""
    own = evaluator.run_values.procedure
    usual = (each for each in evaluator.version.procedures if not each.stands_alone)
    for procedure in [own] if own and own.stands_alone else usual:
        yield from (*procedure.when, *procedure.stated)


def _blank(quantity: SymbolInfo) -> str:
    return f"{quantity.name}: {{column: {quantity.name}}}  # {quantity.hint}"


def _run(name: str, file: str, window: str | None, channels: Sequence[str]) -> list[str]:
    return [
        f"  {name}:",
        f"    file: {yaml_scalar(file)}",
        f"    {window or '# window: [0 s, 100 s]'}",
        "    channels:  # a channel may have a delay: 6 s",
        *(f"      {line}" for line in channels),
    ]


def _recorded_runs(runs: Sequence[str], table: Path, guesses: Guesses) -> Iterator[str]:
    """Yield the runs for a recording. If it has too few cycles, they are taken as the last runs."""
    channels = [line for each in guesses.columns for line in _offers(each, guesses)]
    if any(each.delay and each.delay.confidence != "unsure" for each in guesses.columns):
        channels.append(f"# {RESPONSE_TIMES}")
    windows: list[str | None] = []
    if search := guesses.search:
        cycle = search.cycle.name
        for place in search.places:
            if window := search.window(place):
                windows.append(window_line(window, place, cycle, guesses.found_in))
            else:
                yield f"  # The {cycle} from {figure(place.start)} s on is not all there."
    windows = windows[-len(runs) :] or [None]
    for run in runs[: -len(windows)]:
        yield f"  # {run}: add its file in the same way; or rename the run below, if it is this one"
    for run, line in zip(runs[-len(windows) :], windows, strict=True):
        yield from _run(run, table.as_posix(), line, channels)


def _offers(column: Guess, guesses: Guesses) -> Iterator[str]:
    """Yield a line for each symbol that a column may hold.

    The line is commented out unless exactly one symbol fits the column, and no other column.
    """
    heading, fitting = column.heading, column.fitting
    if not (heading.text or column.evidence or fitting):
        return
    is_unique = heading.text and sum(g.heading.text == heading.text for g in guesses.columns) == 1
    keys = [
        f"column: {yaml_scalar(heading.text)}" if is_unique else f"position: {heading.position + 1}"
    ]
    if column.needs_unit:
        # The search took the time to be in seconds and found the cycle, which confirms that unit.
        is_time = guesses.search and fitting and fitting[0].spec.shape == "time"
        keys.append(f"unit: {column.unit or (fitting[0].unit if is_time else '')}")
    elif heading.unit and fitting and not units.fits(heading.unit, fitting[0].unit):
        is_volume_flow = units.fits(heading.unit, "m^3/s")
        if is_volume_flow:
            keys.append("density: ")
    channel, remark = f"{{{', '.join(keys)}}}", column.evidence
    if column.delay and column.delay.confidence != "unsure":
        remark = f"; its data suggests delay: {figure(column.delay.seconds)} s"
    if len(fitting) == 1 and guesses.only(fitting[0].name):
        yield f"{fitting[0].name}: {channel}  # confirm: {fitting[0].meaning}{remark}"
    elif 0 < len(fitting) <= MOST_OFFERS:
        yield from (f"# {q.name}: {channel}  # if it is {q.meaning}{remark}" for q in fitting)
    elif not column.may_be:
        yield f"# SYMBOL: {channel}"
    if other := column.may_be:
        yield f"# {other.name}: {channel}  # if it is {other.meaning}{remark}"
