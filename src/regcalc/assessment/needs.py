"""Lists the inputs that some targets still need, for `regcalc inputs`."""

from collections.abc import Sequence
from dataclasses import dataclass

from regcalc.engine.evaluator import Evaluator
from regcalc.util.wording import aligned, listing, shown_unit


@dataclass(frozen=True)
class Need:
    """An input that is needed. `options` is set if it is a choice."""

    name: str
    unit: str
    meaning: str
    options: tuple[str, ...] = ()


@dataclass(frozen=True)
class Method:
    """Another method for a symbol, and the inputs that it needs."""

    symbol: str
    rule: str
    cite: str
    needs: tuple[str, ...]


@dataclass(frozen=True)
class Needs:
    """The inputs that are still needed, and the other methods that could be used."""

    inputs: tuple[Need, ...]
    alternatives: tuple[Method, ...]

    def __str__(self) -> str:
        rows = [
            [
                each.name,
                listing(each.options, "or") or shown_unit(each.unit),
                each.meaning,
            ]
            for each in self.inputs
        ]
        lines = ["Needed:" if rows else "Nothing more is needed."]
        lines += [f"  {line}" for line in aligned(rows)]
        if self.alternatives:
            lines.append("Other methods, and what each needs:")
        lines += [f"  {m.symbol} by {m.rule}: {', '.join(m.needs)}" for m in self.alternatives]
        return "\n".join(lines)


def needs_of(evaluator: Evaluator, words: Sequence[str]) -> Needs:
    missing, alternatives = evaluator.needs(evaluator.targets(words))
    needs = (
        Need(symbol.name, symbol.unit, each.meaning, tuple(symbol.options))
        if (symbol := evaluator.version.symbols.get(each.symbol or ""))
        else Need(each.label, "", each.meaning)
        for each in missing.inputs
    )
    methods = (
        Method(
            symbol=each.symbol,
            rule=each.definition.rule.id,
            cite=each.definition.rule.cite,
            needs=tuple(each.missing.names),
        )
        for each in alternatives
    )
    return Needs(tuple(dict.fromkeys(needs)), tuple(methods))
