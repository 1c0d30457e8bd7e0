"""The check for cases that no rule and no table row covers."""

import itertools
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial

from regcalc.checks.findings import Finding
from regcalc.checks.lineage import version_before_drafts
from regcalc.rulebook.model.definitions import EMPTY_CELL, Definition, case_of_row, heading
from regcalc.rulebook.model.limit_tables import limits_without_a_row
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_kinds import Provision, Table
from regcalc.util.wording import conditions, listing

_MOST_CASES = 10_000
_Case = dict[str, str]  # an option for each choice
_When = Mapping[str, Sequence[str]]
_Gap = tuple[Rule, _Case]


def check_gaps(version: ConsolidatedVersion) -> Iterator[Finding]:
    """Yield one finding for each rule, with all its gaps, so that a new gap changes it."""
    gaps: dict[Rule, list[_Case]] = {}
    for rule, case in (*_in_splits(version), *_in_limits(version), *_at_new_options(version)):
        if rule.nature != "safeguard":  # which may leave a case unchecked
            gaps.setdefault(rule, []).append(case)
    for rule, cases in gaps.items():
        where = listing((f"where {conditions(each)}" for each in _merged(version, cases)), "or", 8)
        remedy = (
            f"Add a row, with {EMPTY_CELL} where it has no value."
            if isinstance(rule.spec, Table)
            else "Widen a `when`, or add a rule."
        )
        yield Finding.of("gap", rule, f"nothing applies {where}. {remedy}")


def _holds(case: _Case, when: _When) -> bool:
    """Return whether `when` can hold in a case.

    A choice that the case leaves open rules out nothing.
    """
    return all(case[choice] in options for choice, options in when.items() if choice in case)


def _is_covered(case: _Case, whens: Iterable[_When]) -> bool:
    return any(_holds(case, when) for when in whens)


def _cases(
    version: ConsolidatedVersion, whens: Iterable[_When], within: _When | None = None
) -> Iterator[_Case]:
    """Yield each possible combination of options for the choices that these conditions name."""
    choices = list(dict.fromkeys(choice for when in whens for choice in when))
    options = [(within or {}).get(choice) or version.symbols[choice].options for choice in choices]
    for combination in itertools.islice(itertools.product(*options), _MOST_CASES):
        case = dict(zip(choices, combination, strict=True))
        if all(
            implied.get(case.get(leader, ""), option) == option
            for choice, option in case.items()
            for leader, implied in version.symbols[choice].spec.follows.items()
        ):
            yield case


def _coverage(version: ConsolidatedVersion) -> dict[str, list[tuple[Rule, _When]]]:
    """Return, for each symbol, the rules that cover it and the conditions under which they do.

    An empty cell counts as covered, since it was left empty on purpose.
    """
    found: dict[str, list[tuple[Rule, _When]]] = {}
    for rule in version.rules.values():
        spec = rule.spec
        if isinstance(spec, Table):
            names = [*(heading(column)[0] for column in spec.columns), *spec.decimals.values()]
            whens = [case_of_row(spec, key) for key in spec.filled_rows]
        else:
            names = [rule.id] if isinstance(spec, Provision) else version.defined_by(rule)
            whens = [spec.when]
        for name in version.symbols.keys() & names:
            found.setdefault(name, []).extend((rule, when) for when in whens)
    return {name: found[name] for name in version.symbols if name in found}


def _in_splits(version: ConsolidatedVersion) -> Iterator[_Gap]:
    """Yield the gaps of symbols whose rules are meant to cover every case between them."""
    for name, covered in _coverage(version).items():
        definitions = version.definitions_for.get(name)
        if definitions and _claims_every_case(version, definitions):
            whens = [when for _, when in covered]
            is_verdict = definitions[0].spec.gets_verdict
            within = _shared(whens) if is_verdict else {}
            for case in _cases(version, whens, within | version.symbols[name].spec.when):
                is_default = any(version.symbols[c].spec.default == o for c, o in case.items())
                if not (_is_covered(case, whens) or (is_verdict and is_default)):
                    yield definitions[-1].rule, case


def _shared(whens: list[_When]) -> dict[str, Sequence[str]]:
    """Return the conditions that all forms of a requirement share, which say where it applies."""
    first, *others = whens
    return {c: options for c, options in first.items() if all(o.get(c) == options for o in others)}


def _claims_every_case(version: ConsolidatedVersion, definitions: list[Definition]) -> bool:
    """Return whether a symbol's definitions look meant to cover every case.

    Several equations that are split by a choice do. So does a table with a row for most options.
    """
    if not all(definition.when for definition in definitions):
        return False
    if all(definition.row is None for definition in definitions):
        return len([each for each in definitions if not _is_special(each)]) > 1
    spec = definitions[0].spec
    if not isinstance(spec, Table) or len(spec.by) != 1:
        return False
    if any(definition.spec is not spec for definition in definitions):
        return False
    is_choice = set(spec.when) <= {*spec.by} or len(definitions) > 2
    options = version.symbols[spec.by[0]].options
    covered = {
        option for definition in definitions for option in definition.when.get(spec.by[0], options)
    }
    return is_choice and len(covered) < len(options) < 2 * len(covered)


def _is_special(definition: Definition) -> bool:
    """Return whether a method applies only once its own input is given, and so is an exception."""
    return bool(definition.spec.method and definition.if_given)


def _in_limits(version: ConsolidatedVersion) -> Iterator[_Gap]:
    """Yield the cases that have a stated limit, but no row in another table of limits.

    A limit that holds in all cases does not count as stated for any one of them.
    """
    limits, coverage = version.limits, _coverage(version)
    definitions = (each for limit in limits for each in version.definitions_for.get(limit, ()))
    stated = [each.when for each in definitions if not _is_special(each)]
    for case in _cases(version, (when for limit in limits for _, when in coverage.get(limit, ()))):
        named = {choice for when in stated if _holds(case, when) for choice in when}
        for _, rule in limits_without_a_row(version, partial(_holds, case)):
            if isinstance(rule.spec, Table) and named & {*rule.spec.by, *rule.spec.when}:
                yield rule, case


def _at_new_options(version: ConsolidatedVersion) -> Iterator[_Gap]:
    """Yield the gaps at options that a draft adds, where every earlier option was covered."""
    if (parent := version_before_drafts(version)) is None:
        return
    coverage, earlier = _coverage(version), _coverage(parent)
    for choice, older in parent.symbols.items():
        options = version.symbols[choice].options if choice in version.symbols else []
        if not (added := [option for option in options if option not in older.options]):
            continue
        for name in (name for name in coverage if name in earlier):
            # A method that never asked for the choice does not stand in for a table that did.
            general = {rule.id for rule, _ in earlier[name] if not _splits_by(rule, choice)}
            before = [when for rule, when in earlier[name] if rule.id not in general]
            now = [(rule, when) for rule, when in coverage[name] if rule.id not in general]
            whens = [when for _, when in now]
            for case in _cases(version, whens, version.symbols[name].spec.when):
                is_gap = case.get(choice) in added and not _is_covered(case, whens)
                if is_gap and all(_is_covered(case | {choice: o}, before) for o in older.options):
                    yield _nearest(now, case), case


def _splits_by(rule: Rule, choice: str) -> bool:
    return choice in rule.spec.when or (isinstance(rule.spec, Table) and choice in rule.spec.by)


def _nearest(covered: list[tuple[Rule, _When]], case: _Case) -> Rule:
    """Return the rule that misses the case by the fewest choices. The last one wins a tie."""

    def misses(when: _When) -> int:
        return sum(case[choice] not in options for choice, options in when.items())

    return min(reversed(covered), key=lambda pair: misses(pair[1]))[0]


def _merged(version: ConsolidatedVersion, cases: list[_Case]) -> list[dict[str, list[str]]]:
    """Join the cases that differ in only one choice, to shorten the message."""
    choices = list(dict.fromkeys(choice for case in cases for choice in case))
    options = {choice: version.symbols[choice].options for choice in choices}
    groups = [{c: [case[c]] if c in case else options[c] for c in choices} for case in cases]
    for choice in choices:
        joined: dict[str, dict[str, list[str]]] = {}
        for group in groups:
            like = joined.setdefault(conditions(group | {choice: []}), group)
            like[choice] = [o for o in options[choice] if o in like[choice] + group[choice]]
        groups = list(joined.values())
    return [{c: own for c, own in group.items() if own != options[c]} or group for group in groups]
