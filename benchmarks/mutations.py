"""The share of small faults that `check` catches, when each equation of a version is given some.

An equation gets up to two mutants of each kind, drawn with a fixed seed. A mutant that is proved to
be the same function is no fault, and is left out. Checks across versions play no part, and nor
does a check of a rule that the unchanged text already fails.
Name rules as arguments to try only those.
"""

import random
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

from regcalc import RegcalcError
from regcalc.api import open_version
from regcalc.checks.suite import findings_in
from regcalc.compare.equivalence import compare
from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.expr.plain import plain
from regcalc.expr.tree import Binary, Group, Number, Symbol, Unary
from tests.support.formulas import rewritten

LAW = open_version("r49/07/s4")
SEED = 1
REGRESSION = "regression value"
EQUATIONS = [key for key, rule in LAW.rules.items() if rule.spec.kind == "equation"]
STANDING = {(each.rule, each.check) for each in findings_in(LAW)}  # the text's own faults
FLIPPED = {"+": "-", "-": "+", "*": "/", "/": "*"}


def replacements(node, symbols, chance):
    match node:
        case Binary("^", base, exponent):
            yield "exponent", Binary("^", base, Group(Binary("+", exponent, Number("1"))))
        case Binary(operator, left, right) if operator in FLIPPED:
            yield "sign", Binary(FLIPPED[operator], left, right)
        case Unary("-", operand):
            yield "sign", operand
        case Number(text) if text != tree.PI:
            place = chance.choice([index for index, char in enumerate(text) if char.isdigit()])
            digit = chance.choice([each for each in "123456789" if each != text[place]])
            yield "digit", replace(node, text=text[:place] + digit + text[place + 1 :])
        case Group(inner):
            yield "bracket", Symbol(plain(inner, units=True))  # printed without its brackets
        case Symbol(name) if others := [each for each in symbols if each != name]:
            yield "symbol", Symbol(chance.choice(others))


def variants(node, symbols, chance):
    yield from replacements(node, symbols, chance)
    parts = tree.children(node)
    for index, part in enumerate(parts):
        for kind, changed in variants(part, symbols, chance):
            yield kind, tree.with_children(node, [*parts[:index], changed, *parts[index + 1 :]])


def with_formula(key, formula):
    rule = LAW.rules[key]
    changed = replace(rule, spec=rule.spec.model_copy(update={"expr": formula}))
    return replace(LAW, rules={**LAW.rules, key: changed})


def caught_by(key, formula):
    """The first check that finds it without a regression value, else REGRESSION, else None."""
    text = with_formula(key, formula)
    order = sorted(text.rules.values(), key=lambda rule: rule.id != key)
    check = None
    for finding in findings_in(text, order):
        if (finding.rule, finding.check) in STANDING:
            continue
        check = REGRESSION if f"({REGRESSION})" in finding.message else finding.check
        if check != REGRESSION:
            break
    return check


def mutants(key):
    chance = random.Random(f"{SEED} {key}")
    original = parse(LAW.rules[key].spec.expr)
    by_kind = {}
    for kind, node in variants(original, list(tree.symbols(original)), chance):
        by_kind.setdefault(kind, []).append(plain(node, units=True))
    for kind, formulas in by_kind.items():
        chance.shuffle(formulas)
        faults = (each for each in formulas if is_fault(original, each))
        yield from ((kind, formula) for _, formula in zip(range(2), faults, strict=False))


def is_fault(original, formula):
    try:
        return compare(original, parse(formula), LAW.symbols).outcome != "equivalent"
    except RegcalcError:
        return False  # it no longer parses


def trial(key):
    original, chance = parse(LAW.rules[key].spec.expr), random.Random(f"{SEED} {key}")
    rewrites = {plain(rewritten(original, chance), units=True) for _ in range(2)} - {
        plain(original, units=True)
    }
    return (
        [(key, kind, formula, caught_by(key, formula)) for kind, formula in mutants(key)],
        [(key, formula, caught_by(key, formula)) for formula in sorted(rewrites)],
    )


def main():
    with ProcessPoolExecutor() as pool:
        results = list(pool.map(trial, sys.argv[1:] or EQUATIONS))
    faults = [each for own, _ in results for each in own]
    rewrites = [each for _, own in results for each in own]
    for key, kind, formula, check in faults:
        if check in (None, REGRESSION):
            print(
                f"{'only by a regression value' if check else 'escapes'}: {key}, {kind}: {formula}"
            )
    for key, formula, check in rewrites:
        if check:
            print(f"false finding ({check}): {key}: {formula}")
    print(f"\n{len(results)} equations\nkind      mutants  with regression values  without")
    for kind in (*sorted({each[1] for each in faults}), "all"):
        checks = Counter(check for _, own, _, check in faults if kind in (own, "all"))
        caught, count = checks.total() - checks[None], checks.total()
        print(
            f"{kind:10}{count:7}{caught / count:24.1%}{(caught - checks[REGRESSION]) / count:9.1%}"
        )
    print(f"findings on {len(rewrites)} equivalent rewrites: {sum(bool(r[2]) for r in rewrites)}")


if __name__ == "__main__":
    main()
