"""What some targets still need, as `inputs` shows it."""

from collections.abc import Sequence
from dataclasses import dataclass

from regcalc.engine.evaluator import Evaluator
from regcalc.util.wording import aligned, listing, shown_unit


@dataclass(frozen=True)
class Need:
    """An input, and for a choice its options."""

    name: str
    unit: str
    meaning: str
    options: tuple[str, ...] = ()


@dataclass(frozen=True)
class Method:
    """Another way to a symbol, and what it needs."""

    symbol: str
    rule: str
    cite: str
    needs: tuple[str, ...]


@dataclass(frozen=True)
class Needs:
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
        lines += ["Other methods, and what each needs:"] if self.alternatives else []
        lines += [f"  {m.symbol} by {m.rule}: {', '.join(m.needs)}" for m in self.alternatives]
        return "\n".join(lines)


def needs_of(evaluator: Evaluator, words: Sequence[str]) -> Needs:
    missing, alternatives = evaluator.needs(evaluator.targets(words))
    needs = (
        Need(q.name, q.unit, each.meaning, tuple(q.options))
        if (q := evaluator.version.symbols.get(each.symbol or ""))
        else Need(each.label, "", each.meaning)
        for each in missing.inputs
    )
    methods = (
        Method(each.symbol, rule.id, rule.cite, tuple(each.missing.names))
        for each in alternatives
        for rule in [each.definition.rule]
    )
    return Needs(tuple(dict.fromkeys(needs)), tuple(methods))
