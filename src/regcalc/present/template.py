"""A test description for the user to fill in and confirm."""

import json
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from regcalc import units
from regcalc.calc.evaluator import Evaluator
from regcalc.records.description import Layout
from regcalc.records.formats import open_table
from regcalc.records.headers import Heading, is_unit
from regcalc.records.matching import Matcher
from regcalc.rulebook.symbols import Quantity, Vocabulary

_WORD = re.compile(r"[A-Z]?[a-z]{2,}|[A-Z][A-Za-z]*\d?|[a-z]+\d?")


def _quoted(text: str) -> str:
    is_plain = re.fullmatch(r"\w[\w ./@+-]*\w|\w", text) and text != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=not text.isprintable())


def _words(text: str) -> set[str]:
    return {word.casefold() for word in _WORD.findall(text)} - {"in", "of", "the", "each"}


def _is_channel(quantity: Quantity) -> bool:
    return quantity.spec.sampled or quantity.spec.shape == "time"


def draft(
    evaluator: Evaluator,
    version: str | None,
    targets: Sequence[str],
    written: dict[str, str],
    table: Path | None,
) -> str:
    """`written` holds the values that were given, as they were typed."""
    text, procedure = evaluator.text, evaluator.levels.procedure
    usual = text.expand_names(procedure.results)[:1] if procedure else []
    wanted = evaluator.targets(targets or usual)
    use = list(dict.fromkeys([*evaluator.use, *filter(None, (each.rule_id for each in wanted))]))
    finder = evaluator.varied(evaluator.inputs, use).finder
    missing = finder.of([each.name for each in wanted], evaluator.one_run)
    deciding = [name for p in text.procedures for name in (*p.when, *p.stated) if not targets]
    names = dict.fromkeys([*deciding, *missing.symbols])
    needed = [text.symbols[name] for name in names if name not in written]
    channels = [each for each in needed if _is_channel(each)]
    time = text.symbols.time
    if time and (channels or table):
        given_by_time = {
            definition.defines for definition in text.definitions if definition.needs == [time.name]
        }
        needed = [each for each in needed if each.name not in given_by_time]
        channels = [time, *(each for each in channels if each is not time)]
    lines = [
        "# Fill in the blanks. Paths are relative to this file.",
        "format: 1",
        f"version: {_quoted(version) if version else '  # as `regcalc versions` lists it'}",
        *([f"use: [{', '.join(map(_quoted, use))}]"] if use else []),
        "values:",
        *(f"  {name}: {_quoted(value)}" for name, value in written.items()),
        *(f"  {q.name}:  # {q.hint}" for q in needed if not _is_channel(q)),
    ]
    if channels or table:
        runs = procedure.runs if procedure and procedure.runs else ["run"]
        mapped = list(_from_headers(table, text.symbols) if table else map(_blank, channels))
        lines.append("runs:")
        for run in runs:
            file = table.as_posix() if table else f"{run}.csv"
            lines += [f"  {run}:", f"    file: {_quoted(file)}", "    # window: [0 s, 100 s]"]
            lines += [
                "    channels:  # a channel may have a delay: 6 s",
                *(f"      {m}" for m in mapped),
            ]
    if alternatives := finder.alternatives(missing):
        lines += ["", "# Other methods, and what each takes:"]
    lines += [
        f"#   {each.symbol} by {each.definition.label}: {', '.join(each.missing.names)}"
        for each in alternatives
    ]
    return "\n".join(lines)


def _blank(quantity: Quantity) -> str:
    return f"{quantity.name}: {{column: {quantity.name}}}  # {quantity.hint}"


def _from_headers(path: Path, symbols: Vocabulary) -> Iterator[str]:
    """A line is live only where one symbol fits one column best."""
    layout = Layout.model_construct()
    matcher = Matcher(layout, symbols, timed=True)
    headings = [each for each in open_table(path, layout, matcher.is_wanted).headings if each.text]
    guesses = {heading: _guesses(heading, matcher) for heading in headings}
    claimed = [quantity.name for fitting in guesses.values() for quantity in fitting]
    for heading, fitting in guesses.items():
        is_repeated = sum(each.text == heading.text for each in headings) > 1
        place = (
            f"position: {heading.position + 1}"
            if is_repeated
            else f"column: {_quoted(heading.text)}"
        )
        has_unit = heading.unit is not None and is_unit(heading.unit)
        channel = f"{{{place}}}" if has_unit else f"{{{place}, unit: }}"
        if len(fitting) == 1 and claimed.count(fitting[0].name) == 1:
            yield f"{fitting[0].name}: {channel}  # confirm: {fitting[0].meaning}"
        elif 0 < len(fitting) <= 3:
            yield from (f"# {each.name}: {channel}  # if it is {each.meaning}" for each in fitting)
        else:
            yield f"# SYMBOL: {channel}"


def _guesses(heading: Heading, matcher: Matcher) -> list[Quantity]:
    if named := matcher.symbol_of(heading):
        return [named]
    unit = heading.unit if heading.unit and is_unit(heading.unit) else None
    candidates = [
        quantity
        for quantity in matcher.symbols.values()
        if _is_channel(quantity) and (unit is None or units.fits(unit, quantity.unit))
    ]
    shared = [len(_words(heading.name) & _words(each.meaning)) for each in candidates]
    best = max(shared, default=0)
    return [
        q for q, count in zip(candidates, shared, strict=True) if count == best and (best or unit)
    ]
