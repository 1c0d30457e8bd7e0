"""The notes under a table of limits, and the notices about how far its figures can be trusted."""

from collections.abc import Iterator, Mapping, Sequence

from regcalc.assessment.limits.engines import Case, Engines
from regcalc.assessment.limits.figures import figures_of
from regcalc.engine import notices
from regcalc.errors import Notice, NoticeCode
from regcalc.inputs.input_values import InputValue, Values
from regcalc.rulebook.model.rules import UNCONFIRMED
from regcalc.util.wording import figure, listing, shown_unit, with_unit


def notes_on(cases: Sequence[tuple[Engines, Case]]) -> Iterator[str]:
    """Yield the notes that hold for any of a table's cases."""
    for engines in dict.fromkeys(each for each, _ in cases):
        own = [case for each, case in cases if each is engines]
        figures = (each for case in own for each in case.figures.values())
        parts = (part for each in figures for part in (each, each.factor) if part)
        for name in dict.fromkeys(name for part in parts for name in part.missing):
            symbol = engines.version.symbols[name]
            unit = f", in {symbol.unit}" if shown_unit(symbol.unit) else ""
            yield f"{name} is the {symbol.meaning}{unit}. Add {name}=VALUE to get the figures."
        for note in engines.layout.notes:
            if any(case.fits(note.when) for case in own):
                yield note.text
        for name in engines.version.symbols.readings:
            if name in engines.depended_on and name not in engines.given:
                yield from _other_reading(engines, own, name)


def _other_reading(engines: Engines, cases: Sequence[Case], name: str) -> Iterator[str]:
    """Yield a note if the other reading of an open paragraph gives other limits."""
    version = engines.version
    spec = version.symbols[name].spec
    assert spec.reading and spec.default
    other = next(option for option in spec.options if option != spec.default)
    whens: list[Mapping[str, list[str]]] = [
        rule.spec.when for rule in version.rules.values() if name in rule.spec.when
    ]
    whens += [d.when for d in version.definitions if name in d.by or name in d.named]
    reached = (
        case
        for case in cases
        if any(case.fits({n: each for n, each in when.items() if n != name}) for when in whens)
    )
    if any(
        figures_of(case.evaluator.with_choice(name, other), engines.pollutants) != case.figures
        for case in reached
    ):
        yield (
            f"The text can be read in two ways ({spec.reading.cite}). The table takes it that "
            f"{spec.reading.says[spec.default]}. On the other reading, "
            f"{spec.reading.says[other]}. Add {name}={other} to see that."
        )


def notices_about(found: Sequence[Engines], given: Values) -> Iterator[Notice]:
    """Yield the notices about the versions, the rules that gave the figures, and what was given."""
    for engines in found:
        version = engines.version
        yield from version.notices
        yield from notices.about_the_version(version)
        figures = (each for case in engines.cases.values() for each in case.figures.values())
        rules = dict.fromkeys(rule for each in figures for rule in each.rules)
        for rule in rules:
            yield from notices.about_a_rule(version, rule)
        unconfirmed = (r for r in rules if r.nature == "law" and r.evidence in UNCONFIRMED)
        if places := dict.fromkeys(rule.location or rule.title for rule in unconfirmed):
            message = (
                f"These limits have not been checked against the official text of "
                f"{version.document.named}: "
                f"{'; '.join(places)}."
            )
            yield Notice(NoticeCode.EVIDENCE, message)
        yield from _implausible(engines)
    used = {name for each in found for name in (*each.depended_on, *each.layout.engines)}
    if (unused := [name for name in given if name not in used]) and used:
        yield Notice(NoticeCode.UNUSED_INPUT, f"No limit depends on {listing(unused, 'or')}.")


def _implausible(engines: Engines) -> Iterator[Notice]:
    for name, value in engines.given.items():
        symbol = engines.version.symbols[name]
        if isinstance(value, InputValue) and symbol.plausible:
            (low, high), number = symbol.plausible, float(value.reading.value)
            if not low <= number <= high:
                usual = with_unit(f"{figure(low)} to {figure(high)}", symbol.unit)
                message = f"{name} is {with_unit(figure(number), symbol.unit)}, outside {usual}."
                yield Notice(NoticeCode.IMPLAUSIBLE, f"{message} Check it and its unit.")
