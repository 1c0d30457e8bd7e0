"""Finding how one rule differs between two versions."""

from collections import ChainMap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import cast

from regcalc.compare import terms
from regcalc.compare.changes import Cause, Change, Detail, Kind, Side, causes_of, differing
from regcalc.compare.equivalence import Comparison, compare
from regcalc.compare.points import ordinary_values
from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.expr.plain import plain
from regcalc.rulebook.model.canonical import Cell, Form, cell_of, rule_form
from regcalc.rulebook.model.definitions import EMPTY_CELL, Definition, row_name
from regcalc.rulebook.model.plain_wording import referred_to
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.symbols import SymbolInfo
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law
from regcalc.rulebook.schema.rule_kinds import Formula, Provision, Table
from regcalc.util.wording import listing

# These remarks usually follow from another change, so they are listed only if nothing else differs.
_INCIDENTAL = (
    "evidence", "examples", "physics", "speaks_of", "inverts", "empirical", "idle", "published",
    "messages of guards", "message of the fallback", "seen_in", "serves", "natures of guards",
    "nature of the fallback",
)  # fmt: skip


def changes_of(
    rule_id: str, old_version: ConsolidatedVersion, new_version: ConsolidatedVersion
) -> Iterator[Change]:
    """Yield the changes to one rule: its addition, removal or amendment, and its renumbering.

    If the rule is unchanged, any effect of a changed set or symbol is reported for that instead.
    """
    if old_version.rules.get(rule_id) is new_version.rules.get(rule_id):
        return
    old, new = (
        Side(version, version.rules[rule_id]) if rule_id in version.rules else None
        for version in (old_version, new_version)
    )
    if not (old and new):
        if old or new:
            change = rule_change(rule_id, old_version, new_version, "added" if new else "removed")
            sides = [side for side in (old, new) if side]
            definitions = [d for s in sides for d in (*_definitions(s).values(), *_ruled_out(s))]
            moves = bool(definitions) or any(side.rule.spec.gets_verdict for side in sides)
            yield replace(change, moves_numbers=moves, altered=tuple(definitions))
        return
    if old.rule.spec is not new.rule.spec and (amended := _amended(old, new)):
        yield amended
    if _is_renumbered(old.rule, new.rule):
        detail = Detail("place", _place(old.rule), _place(new.rule))
        change = rule_change(rule_id, old_version, new_version, "renumbered")
        yield replace(change, details=(detail,), causes=())


def rule_change(
    rule_id: str, old: ConsolidatedVersion, new: ConsolidatedVersion, kind: Kind
) -> Change:
    """Return a change to this rule, for the caller to add details to."""
    before, after = (Side(t, t.rules[rule_id]) if rule_id in t.rules else None for t in (old, new))
    sides = [side for side in (before, after) if side]
    symbols = dict.fromkeys(name for side in sides for name in side.version.defined_by(side.rule))
    version, rule = sides[-1].version, sides[-1].rule
    return Change(
        id=str(rule_id),
        kind=kind,
        title=rule.title,
        defines=version.headline_symbol(rule),
        symbols=tuple(symbols),
        sides=(before, after),
        causes=_causes(rule_id, old, new),
    )


def _causes(rule_id: str, old: ConsolidatedVersion, new: ConsolidatedVersion) -> tuple[Cause, ...]:
    before, after = (
        version.rules[rule_id].revisions
        if rule_id in version.rules
        else tuple(filter(None, [version.removed.get(rule_id)]))
        for version in (old, new)
    )
    has_lost_its_history = rule_id in new.removed
    return tuple(c for c in causes_of(before, after) if not (c.undone and has_lost_its_history))


def _place(rule: Rule) -> str:
    return rule.location + "".join(f", also eq. {number}" for number in rule.citation.also)


def _is_renumbered(old: Rule, new: Rule) -> bool:
    """Return whether a rule's paragraph or number differs.

    Between two series, a different annex does not count, nor does a number that only one knows.
    """
    if old.citation is new.citation and old.annex == new.annex:
        return False
    keys = ("paragraph", "eq", "table")
    pairs = [(getattr(old.citation, key), getattr(new.citation, key)) for key in keys]
    pairs.append((listing(old.citation.confirmed.also), listing(new.citation.confirmed.also)))
    if old.series.id == new.series.id:
        pairs.append((old.annex, new.annex))
        return any((a or "").rstrip("*") != (b or "").rstrip("*") for a, b in pairs)
    return any(a and b and a.rstrip("*") != b.rstrip("*") for a, b in pairs)


def _definitions(side: Side) -> dict[Cell, Definition]:
    return {cell_of(each): each for each in side.version.definitions_of[side.rule.id]}


def _ruled_out(side: Side) -> list[Definition]:
    """Return the definitions that a provision rules out."""
    spec = side.rule.spec
    names = spec.rules_out if isinstance(spec, Provision) else ()
    return [each for name in names for each in side.version.definitions_of.get(name, ())]


@cached_by_law(1024)  # a site asks for a version's changes, and again for each rule's history
def _amended(old: Side, new: Side) -> Change | None:
    """Compare two wordings of a rule, and classify the change. Return None if they are the same."""
    before, after = forms = rule_form(old.version, old.rule), rule_form(new.version, new.rule)
    cells = _changed_cells(old, new, before, after)
    evaluated = _evaluated(old, new, cells)
    in_terms, in_units = _terms(old, new), _units(old, new)
    in_table = _table_details(old, new)
    settings = [d for d in differing(before.settings, after.settings) if d.what != "cases"]
    scope = [*_defined(old, new, forms), *settings]
    details = (*in_terms, *in_table, *in_units, *scope, *_remarks(old, new, before, after))
    if not details and old.printed == new.printed:
        details = tuple(differing(before.remarks, after.remarks))
    is_reordered = _is_reordered([*before.formulas], [*after.formulas]) and _has_rows(new)
    applies_otherwise = before.settings != after.settings or bool(scope) or is_reordered
    moves = evaluated.outcome != "equivalent" or applies_otherwise
    if not (details or moves or old.printed != new.printed):
        return None
    kind: Kind = "text"
    if _has_rows(old) and _has_rows(new) and (in_table or cells or is_reordered):
        kind = "table"
    elif evaluated.outcome != "equivalent":
        kind = _kind_of_formula(old, new, has_other_terms=bool(in_terms), units=bool(in_units))
    elif applies_otherwise:
        kind = "condition"
    elif in_terms and any(s.rule.spec.published and s.rule.spec.published.expr for s in (old, new)):
        kind = "formula"
    elif old.printed != new.printed:
        kind = "equivalent"
    elif in_units:
        kind = "unit"
    is_in_cells = not (scope or is_reordered) and cells
    altered = (
        definition
        for side in (old, new)
        for cell, definition in _definitions(side).items()
        if cell in cells or not is_in_cells
    )
    return replace(
        rule_change(new.rule.id, old.version, new.version, kind),
        details=details,
        moves_numbers=moves,
        ratio=None if applies_otherwise else evaluated.ratio,
        witness=evaluated.witness,
        undecided=evaluated.outcome == "undecided" or (moves and not details and not cells),
        altered=(*altered, *(_ruled_out(old) + _ruled_out(new) if moves else ())),
    )


def _kind_of_formula(old: Side, new: Side, *, has_other_terms: bool, units: bool) -> Kind:
    if has_other_terms and old.rule.spec.kind == new.rule.spec.kind == "constant":
        return "value"
    if new.printed and tree.is_condition(new.printed):
        return "condition"
    return "unit" if units and not has_other_terms else "formula"


def _has_rows(side: Side) -> bool:
    return isinstance(side.rule.spec, Table)


def _is_reordered(old: Sequence[object], new: Sequence[object]) -> bool:
    return [each for each in old if each in new] != [each for each in new if each in old]


def _changed_cells(old: Side, new: Side, before: Form, after: Form) -> list[Cell]:
    """Return the cells whose formulas differ.

    A table's added and removed cells count. A template's do not, since they follow its set.
    """
    has_rows = _has_rows(old) or _has_rows(new)
    return [
        cell
        for cell in {**before.formulas, **after.formulas}
        if before.formulas.get(cell) != after.formulas.get(cell)
        and (has_rows or (cell in before.formulas and cell in after.formulas))
    ]


def _symbols_of_both(old: Side, new: Side) -> Mapping[str, SymbolInfo]:
    """Return the symbols of both versions. The new version's declarations win."""
    return ChainMap(*(cast(dict[str, SymbolInfo], side.version.symbols) for side in (new, old)))


def _evaluated(old: Side, new: Side, cells: Sequence[Cell]) -> Comparison:
    """Compare the changed cells as functions.

    Members of a template that look alike are done once.
    """
    if not cells:
        return Comparison("equivalent")
    if _has_rows(old) or _has_rows(new):
        return Comparison("different")
    earlier, later = _definitions(old), _definitions(new)
    symbols = _symbols_of_both(old, new)
    found: dict[object, Comparison] = {}
    for a, b in ((earlier[cell], later[cell]) for cell in cells):
        operands = tree.symbols(a.formula, b.formula)
        blanks = {name: f"x{index}" for index, name in enumerate(operands)}
        shapes = [(symbols[n].spec.shape, symbols[n].plausible) for n in operands if n in symbols]
        signs = [(shape, bounds and bounds[0] > 0) for shape, bounds in shapes]
        key = plain(a.formula, blanks), plain(b.formula, blanks), *signs
        if key not in found:
            usual = ordinary_values([(old.version, a), (new.version, b)]) if operands else None
            found[key] = compare(a.formula, b.formula, symbols, usual)
    order = ["different", "undecided", "equivalent"]
    first = min(found.values(), key=lambda each: order.index(each.outcome))
    is_everywhere = len(cells) == len(earlier.keys() & later.keys())
    is_one_ratio = is_everywhere and len({each.ratio for each in found.values()}) == 1
    return first if is_one_ratio else replace(first, ratio=None)


def _terms(old: Side, new: Side) -> list[Detail]:
    """Return the terms or clauses in which the printed formulas differ."""
    if old.printed is None or new.printed is None:
        return []
    what = "clause" if tree.is_condition(new.printed) else "term"
    found = terms.edits(old.printed, new.printed)
    return [Detail(what, terms.spelt(edit.old), terms.spelt(edit.new)) for edit in found]


def _units(old: Side, new: Side) -> list[Detail]:
    """Return the stated units that differ. A template's are named once, for its first member."""

    def stated(side: Side) -> dict[str, str]:
        published, units = side.rule.spec.published, dict[str, str]()
        for each in _definitions(side).values():
            own = None if _has_rows(side) else each.gives or (published.unit if published else None)
            units |= {**each.takes, **({each.defines: own} if own else {})}
        return units

    before, after = stated(old), stated(new)
    symbols = _symbols_of_both(old, new)
    found: dict[object, Detail] = {}
    for name in before | after:
        a, b = (side.get(name, symbols[name].unit) for side in (before, after))
        if a != b and name in old.version.symbols and name in new.version.symbols:
            found.setdefault((symbols[name].template, a, b), Detail(f"unit of {name}", a, b))
    return list(found.values())


def _table_details(old: Side, new: Side) -> list[Detail]:
    """Return the cells that differ between two tables, and any change in the order of rows."""

    def facts(side: Side) -> dict[str, object]:
        spec = side.rule.spec
        if not isinstance(spec, Table):
            return {}
        cells = {
            f"{row}: {column}": plain(parse(cell))
            for row, filled in spec.filled_rows.items()
            for column, cell in zip(spec.columns, filled, strict=True)
            if cell != EMPTY_CELL
        }
        empty = [key for key, row in spec.filled_rows.items() if {*row} == {EMPTY_CELL}]
        return {**cells, "empty rows": empty, "decimals": spec.decimals}

    details = list(differing(facts(old), facts(new)))
    specs = old.rule.spec, new.rule.spec
    rows, moved = ([*spec.filled_rows] if isinstance(spec, Table) else [] for spec in specs)
    if _is_reordered([*map(row_name, rows)], [*map(row_name, moved)]):
        details.append(Detail("order of rows", "; ".join(rows), "; ".join(moved)))
    return details


def _defined(old: Side, new: Side, forms: Sequence[Form]) -> Iterator[Detail]:
    """Yield the symbols that a formula starts or stops defining because its own keys changed."""
    a, b = old.rule.spec, new.rule.spec
    if not (isinstance(a, Formula) and isinstance(b, Formula)):
        return
    if (a.symbol, a.each) != (b.symbol, b.each):
        before, after = ({"defines": [name for name, _ in form.formulas]} for form in forms)
        yield from differing(before, after)


def _remarks(old: Side, new: Side, before: Form, after: Form) -> Iterator[Detail]:
    """Yield the differences that affect no calculation, such as a title, a note or a reference."""

    def facts(side: Side, form: Form) -> Mapping[str, object]:
        own = {key: value for key, value in form.remarks.items() if key not in _INCIDENTAL}
        published = side.rule.spec.published
        return own | {
            "printed_as": own.get("printed_as") or (published and published.defines),
            "refers_to": listing(referred_to(side.version, side.rule)),
        }

    is_same_reference = old.rule.spec.refers_to == new.rule.spec.refers_to
    for detail in differing(facts(old, before), facts(new, after)):
        if detail.what == "printed as":
            a, b = (each.version.headline_symbol(each.rule) or "" for each in (old, new))
            yield Detail("left side", detail.old or a, detail.new or b)
        elif not (detail.what == "refers to" and is_same_reference):
            yield detail
