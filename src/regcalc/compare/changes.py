"""How one rule differs between two versions."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import Any, Literal

from regcalc.compare import terms
from regcalc.compare.equivalence import Comparison, Witness, compare
from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.expr.plain import plain
from regcalc.expr.tree import Expr
from regcalc.present.listing import conditions, referred_to, wording
from regcalc.rulebook.definitions import EMPTY_CELL
from regcalc.rulebook.rules import Revision, Rule
from regcalc.rulebook.text import Text
from regcalc.wording import listing

Kind = Literal[
    "formula", "value", "unit", "table", "condition", "added", "removed", "equivalent", "text",
    "renumbered",
]  # fmt: skip
_BEHAVIOUR = (
    "if_given", "sources", "given_within", "start", "per", "needed_for", "limit", "decimals",
)  # fmt: skip


@dataclass(frozen=True)
class Detail:
    """A term, a clause, a cell or a property; one side is empty where it came or went."""

    what: str
    old: str
    new: str


@dataclass(frozen=True)
class Cause:
    """`undone` marks a document that the old version has and the new one lacks."""

    document: str
    title: str
    date: str | None
    reason: str | None
    undone: bool


@dataclass(frozen=True)
class Side:
    text: Text
    rule: Rule

    @property
    def wording(self) -> str:
        return "\n".join(wording(self.text, self.rule))

    @property
    def printed(self) -> Expr | None:
        if self.rule.spec.formula is None:
            return None
        definition = self.text.representative(self.rule)
        return definition.published if definition else parse(self.rule.spec.formula)


@dataclass(frozen=True)
class Change:
    id: str
    kind: Kind
    title: str
    defines: str | None
    symbols: tuple[str, ...]
    sides: tuple[Side | None, Side | None] = field(repr=False, compare=False)
    causes: tuple[Cause, ...]
    details: tuple[Detail, ...] = ()
    moves_numbers: bool = False
    ratio: float | None = None
    witness: Witness | None = None
    undecided: bool = False
    affects: tuple[str, ...] = ()

    @property
    def old(self) -> str | None:
        return self.sides[0].wording if self.sides[0] else None

    @property
    def new(self) -> str | None:
        return self.sides[1].wording if self.sides[1] else None

    @property
    def cite(self) -> str:
        return next(side.rule.cite for side in reversed(self.sides) if side)

    def to_json(self) -> dict[str, Any]:
        names = "id kind title defines symbols cite old new moves_numbers ratio undecided affects"
        return {
            **{name: getattr(self, name) for name in names.split()},
            "witness": asdict(self.witness) if self.witness else None,
            "details": [asdict(detail) for detail in self.details],
            "causes": [asdict(cause) for cause in self.causes],
        }


def changes_of(rule_id: str, old_text: Text, new_text: Text) -> Iterator[Change]:
    old, new = (
        Side(text, text.rules[rule_id]) if rule_id in text.rules else None
        for text in (old_text, new_text)
    )
    is_same = old and new and old.rule.spec is new.rule.spec and old.rule.place == new.rule.place
    shown = new or old
    if shown is None or (is_same and old_text.sets == new_text.sets):
        return
    symbols = dict.fromkeys(
        n for side in (old, new) if side for n in side.text.defined_by(side.rule)
    )
    change = Change(
        str(rule_id),
        "added" if new else "removed",
        shown.rule.title,
        shown.text.headline_symbol(shown.rule),
        tuple(symbols),
        (old, new),
        tuple(_causes(rule_id, old_text, new_text)),
        moves_numbers=bool(symbols),
    )
    if not (old and new):
        yield change
        return
    if amended := _amended(change, old, new):
        yield amended
    if _is_renumbered(old.rule, new.rule):
        detail = Detail("place", old.rule.location, new.rule.location)
        yield replace(change, kind="renumbered", details=(detail,), causes=(), moves_numbers=False)


def _causes(rule_id: str, old: Text, new: Text) -> Iterator[Cause]:
    def revisions(text: Text) -> dict[str, Revision]:
        rule, removal = text.rules.get(rule_id), text.removed.get(rule_id)
        own = rule.revisions if rule else filter(None, [removal])
        return {each.document.id: each for each in own if each.changes_wording}

    before, after = revisions(old), revisions(new)
    for name, revision in (before | after).items():
        if (name in before) != (name in after) and not (name in before and rule_id in new.removed):
            document = revision.document
            yield Cause(name, document.file.title, document.date, revision.reason, name in before)


def _is_renumbered(old: Rule, new: Rule) -> bool:
    """A number that is not known on one side is no change."""
    pairs = (
        (getattr(old.place, key), getattr(new.place, key)) for key in ("paragraph", "eq", "table")
    )
    return any(a and b and a.rstrip("*") != b.rstrip("*") for a, b in pairs)


def _differing(pairs: Mapping[str, tuple[Any, Any]]) -> list[Detail]:
    return [Detail(what, str(a or ""), str(b or "")) for what, (a, b) in pairs.items() if a != b]


def _amended(change: Change, old: Side, new: Side) -> Change | None:
    before, after = old.rule.spec, new.rule.spec
    terms_, units, cells = _terms(old, new), _units(old, new), _cells(old, new)
    applicability, prose = _applicability(old, new), _prose(old, new)
    details = (*terms_, *cells, *units, *applicability, *prose)
    is_rewritten = old.printed != new.printed
    evaluated = _evaluated(old, new)
    if not (details or is_rewritten or evaluated.outcome != "equivalent"):
        return None
    moves = evaluated.outcome != "equivalent" or bool(cells or applicability)
    is_misprinted = any(spec.published and spec.published.expr for spec in (before, after))
    kind: Kind = "text"
    if cells:
        kind = "table"
    elif evaluated.outcome != "equivalent":
        kind = "unit" if units and not terms_ else "formula"
        if terms_ and before.kind == after.kind == "constant":
            kind = "value"
        elif new.printed and tree.is_condition(new.printed):
            kind = "condition"
    elif applicability:
        kind = "condition"
    elif is_misprinted and terms_:
        kind = "formula"
    elif is_rewritten:
        kind = "equivalent"
    elif units:
        kind = "unit"
    return replace(
        change,
        kind=kind,
        details=details,
        moves_numbers=moves,
        ratio=evaluated.ratio,
        witness=evaluated.witness,
        undecided=evaluated.outcome == "undecided",
    )


def _evaluated(old: Side, new: Side) -> Comparison:
    """Every rule of a template is compared, since its members may take different units."""
    if old.printed is None or new.printed is None:
        is_same_kind = old.rule.spec.kind == new.rule.spec.kind
        return Comparison("equivalent" if is_same_kind else "undecided")
    earlier = {
        definition.defines: definition for definition in old.text.definitions_of[old.rule.id]
    }
    symbols = {**old.text.symbols, **new.text.symbols}
    shapes = set()
    for definition in new.text.definitions_of[new.rule.id]:
        if other := earlier.get(definition.defines):
            shape = [symbols[n].unit for n in (definition.defines, *other.takes, *definition.takes)]
            key = (*shape, len(tree.symbols(other.expr, definition.expr)))
            if key not in shapes:
                shapes.add(key)
                comparison = compare(other.formula, definition.formula, symbols)
                if comparison.outcome != "equivalent":
                    return comparison
    return Comparison("equivalent")


def _terms(old: Side, new: Side) -> list[Detail]:
    if old.printed is None or new.printed is None:
        return []
    what = "clause" if tree.is_condition(new.printed) else "term"
    found = terms.edits(old.printed, new.printed)
    return [Detail(what, terms.spelt(edit.old), terms.spelt(edit.new)) for edit in found]


def _units(old: Side, new: Side) -> list[Detail]:
    def stated(side: Side) -> dict[str, str]:
        spec, definitions = side.rule.spec, side.text.definitions_of[side.rule.id]
        own = spec.gives or (spec.published.unit if spec.published else None)
        return (
            {**definitions[0].takes, **({definitions[0].defines: own} if own else {})}
            if definitions
            else {}
        )

    before, after = stated(old), stated(new)
    symbols = {**old.text.symbols, **new.text.symbols} if before or after else {}
    return _differing(
        {
            f"unit of {name}": (
                before.get(name, symbols[name].unit),
                after.get(name, symbols[name].unit),
            )
            for name in before | after
        }
    )


def _cells(old: Side, new: Side) -> list[Detail]:
    def cells(side: Side) -> dict[str, str]:
        spec = side.rule.spec
        return {
            f"{row}: {column}": plain(parse(cell))
            for row, filled in (spec.rows or {}).items()
            for column, cell in zip(spec.columns, filled or [], strict=False)
            if cell != EMPTY_CELL
        }

    before, after = cells(old), cells(new)
    return _differing({place: (before.get(place), after.get(place)) for place in before | after})


def _applicability(old: Side, new: Side) -> list[Detail]:
    def facts(side: Side) -> dict[str, Any]:
        spec = side.rule.spec
        guards = [f"{plain(parse(g.check))} {conditions(g.when)}".strip() for g in spec.guards]
        return {
            "applies when": conditions({c: sorted(o) for c, o in sorted(spec.when.items())}),
            "defines": "" if spec.rows else listing(sorted(side.text.defined_by(side.rule))),
            "guards": "; ".join(guards),
            **{name: _flat(getattr(spec, name)) for name in (*_BEHAVIOUR, "by")},
        }

    return _paired(facts(old), facts(new))


def _prose(old: Side, new: Side) -> list[Detail]:
    def facts(side: Side) -> dict[str, Any]:
        spec = side.rule.spec
        printed_name = spec.printed_as or (spec.published.defines if spec.published else None)
        return {
            "left side": printed_name or spec.defines,
            "refers to": list(spec.refers_to),
            **{
                name: getattr(spec, name) for name in ("text", "title", "note", "method", "assumes")
            },
        }

    references = Detail("refers to", *(listing(referred_to(s.text, s.rule)) for s in (old, new)))
    found = _paired(facts(old), facts(new))
    return [references if detail.what == references.what else detail for detail in found]


def _paired(before: Mapping[str, Any], after: Mapping[str, Any]) -> list[Detail]:
    return _differing({name: (before[name], after[name]) for name in before})


def _flat(value: Any) -> Any:
    return ", ".join(value) if isinstance(value, Sequence) and not isinstance(value, str) else value
