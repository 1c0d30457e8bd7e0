"""Builds the notices that accompany a result: about the law, the inputs and the values."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from regcalc.engine.clauses import Condition
from regcalc.engine.execution import Execution
from regcalc.engine.plan import Given, Node, Step
from regcalc.engine.run_values import RunValues
from regcalc.errors import Notice, NoticeCode, StrictError
from regcalc.inputs.input_values import ONLY_RUN, InputValue
from regcalc.inputs.plausibility import implausible, outside_range
from regcalc.inputs.time.axes import KeyAxis
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.rules import UNCONFIRMED, Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.versions.corrections import corrections_for
from regcalc.rulebook.versions.documents import Document
from regcalc.util.wording import listing

_CORRECTION_PHRASES = {
    "later": "is corrected later, by",
    "earlier": "lacks the earlier correction of",
    "parallel": "is corrected in another series, by",
}
_GRADE_PHRASES = {
    "inferred": "inferred from a related text",
    "recalled": "recalled by a language model",
}


def rules_of(definitions: Iterable[Definition]) -> list[Rule]:
    return list(dict.fromkeys(definition.rule for definition in definitions))


def _underlying_version(version: ConsolidatedVersion) -> Document:
    """Return the official version that any drafts are applied on top of."""
    return next(each for each in reversed(version.document.ancestry) if each.is_version)


def _only_confirms(version: ConsolidatedVersion) -> bool:
    """Return whether the drafts on top of the version only record where rules were seen."""
    files = [
        d.file for d in version.document.ancestry[len(_underlying_version(version).ancestry) :]
    ]
    is_bare = not any(f.sets or f.symbols or f.numbering or f.procedures for f in files)
    changes = [change for file in files for change in file.changes]
    return (
        is_bare
        and bool(changes)
        and all(c.if_worded and not (c.edits or c.before) for c in changes)
    )


def about_the_law(
    version: ConsolidatedVersion, definitions: Sequence[Definition]
) -> Iterator[Notice]:
    """Yield notices about the version, and about the rules of these definitions."""
    rules = rules_of(definitions)
    if rules:
        yield from about_the_version(version)
    for rule in rules:
        rows = {definition.row for definition in definitions if definition.rule is rule}
        yield from about_a_rule(version, rule, rows)
    grades = Counter(rule.evidence for rule in rules if rule.evidence in UNCONFIRMED)
    if grades:
        shares = listing(f"{grades[g]} {_GRADE_PHRASES[g]}" for g in UNCONFIRMED if grades[g])
        total = grades.total()
        subject = f"{total} of the {len(rules):,} rules" if len(rules) > 1 else "The one rule"
        message = (
            f"{subject} used {'has' if total == 1 else 'have'} "
            f"not been checked against this version's official text ({shares}). "
            "To check against your own copy, use `regcalc import --confirm`."
        )
        yield Notice(NoticeCode.EVIDENCE, message)


def about_the_version(version: ConsolidatedVersion) -> Iterator[Notice]:
    """Yield notices if the version's text has not been seen, or it may not be adopted."""
    underlying = _underlying_version(version)
    if underlying.file.held == "no":
        message = (
            f"We have not seen the official text of {underlying.named}, so the rules of the "
            "nearest known version are used. Check whether it changes this calculation."
        )
        yield Notice(NoticeCode.TEXT_NOT_HELD, message)
    elif underlying.file.held == "inferred":
        message = (
            f"We have not seen the official text of {underlying.named}. "
            "Its changes are taken from related documents."
        )
        yield Notice(NoticeCode.TEXT_INFERRED, message)
    if not underlying.is_adopted:
        message = f"We do not know whether {underlying.named} has been adopted, or from what date."
        yield Notice(NoticeCode.ADOPTION_UNKNOWN, message)
    if underlying is not version.document and not _only_confirms(version):
        message = f"{version.named} is not law: it includes changes that have not been adopted."
        yield Notice(NoticeCode.NOT_ADOPTED, message)


def about_a_rule(
    version: ConsolidatedVersion, rule: Rule, rows: set[str | None] | None = None
) -> Iterator[Notice]:
    """Yield notices if a rule is misprinted, or is corrected by another document.

    For a table, `rows` limits the corrections to the rows that were used.
    """
    if published := rule.spec.published:
        message = f"{rule.label} cannot be used as printed, so it is read as evidently meant."
        yield Notice(NoticeCode.EVIDENT_READING, f"{message} {published.why}")
    for correction in corrections_for(version, rule):
        if rows is None or not correction.rows or correction.rows & rows:
            message = (
                f"{rule.label} {_CORRECTION_PHRASES[correction.where]} {correction.document.named}."
            )
            yield Notice(NoticeCode.CORRECTED, f"{message} {correction.reason or ''}".strip())
            return


def about_the_data(version: ConsolidatedVersion, nodes: Sequence[Node]) -> Iterator[Notice]:
    """Yield notices about the given values that were used, and about assumptions made."""
    for node in nodes:
        if isinstance(node, Given):
            yield from node.input_value.reading.notices
            if notice := implausible(node.input_value, version.symbols[node.name]):
                yield notice
        elif isinstance(node, Step) and node.is_assumed:
            yield Notice(NoticeCode.ASSUMPTION, node.definition.spec.assumes or "")


def about_the_results(execution: Execution, steps: Sequence[Step]) -> Iterator[Notice]:
    """Yield the steps' warnings, and report each implausible value where it first arises."""
    suspect: set[Node] = set()
    for step in steps:
        yield from execution.warnings.get(step, ())
        operands = [node for node in step.operands.values() if node in execution.values]
        symbols = step.definition.symbols
        givens = (node for node in operands if isinstance(node, Given))
        if any(node in suspect for node in operands) or any(
            outside_range(execution.value(node), symbols[node.name]) for node in givens
        ):
            suspect.add(step)
        elif unusual := outside_range(execution.value(step), symbols[step.name]):
            suspect.add(step)
            message = f"{execution.subject(step)} {unusual}. Check its inputs."
            yield Notice(NoticeCode.IMPLAUSIBLE, message)


def about_advice(execution: Execution, steps: Sequence[Step]) -> Iterator[Notice]:
    """Yield a notice for each unmet recommendation. Runs with equal findings share one."""
    runs_by_finding: dict[tuple[str, str, str], list[str]] = {}
    for step in steps:
        rule = step.definition.rule
        if rule.is_advice and not execution.value(step).all():
            clauses = Condition(execution, step).clauses
            unmet = "; ".join(each.against("recommended") for each in clauses if not each.holds)
            runs = runs_by_finding.setdefault((step.name, rule.title, unmet), [])
            runs += sorted({*step.runs} - {ONLY_RUN, *runs})
    for (name, title, unmet), runs in runs_by_finding.items():
        where = f" in the {listing(runs)} run{'s' if len(runs) > 1 else ''}" if runs else ""
        message = (
            f'A recommendation is not met{where}: "{title}" ({name}). Found: {unmet}. '
            "This does not affect the verdict."
        )
        yield Notice(NoticeCode.ADVICE, message)


def about_unused(run_values: RunValues, nodes: Sequence[Node]) -> Iterator[Notice]:
    """Yield a notice that lists the inputs that were given but not used.

    A time or key column counts as used whenever a column that it indexes is used.
    """
    inputs, time = run_values.inputs, run_values.version.symbols.time
    data = {node.input_value for node in nodes if isinstance(node, Given)}
    used = {*data, *(each for input_value in data for each in run_values.lifted_from(input_value))}
    steps = [node for node in nodes if isinstance(node, Step)]
    used_choices = {choice for step in steps for choice in step.choices}
    used_choices |= {
        choice for s in steps for guard in s.definition.spec.guards for choice in guard.when
    }
    used_choices |= {
        leader
        for choice in used_choices
        for leader in run_values.version.symbols[choice].spec.follows
    }
    axis_names = (
        {time.name} if time and any(input_value.is_column for input_value in data) else set()
    )
    axis_names |= {
        input_value.axis.key for input_value in data if isinstance(input_value.axis, KeyAxis)
    }

    def is_unused(name: str, given: InputValue | str) -> bool:
        if isinstance(given, InputValue):
            return given not in used
        # A description file states the choices of the whole test, whatever is asked of it.
        return not inputs.files and name not in used_choices

    unused = dict.fromkeys(
        name
        for values in (inputs.values, *inputs.runs.values(), *inputs.calibrations.values())
        for name, given in values.items()
        if is_unused(name, given) and name not in axis_names
    )
    if unused:
        yield Notice(NoticeCode.UNUSED_INPUT, f"Given, but not used: {listing(unused, most=20)}.")


def about_unused_methods(chosen: Sequence[Rule], used: Sequence[Rule]) -> Iterator[Notice]:
    if labels := [rule.label for rule in chosen if rule not in used]:
        message = (
            "These methods were chosen but not used, because their result is given or is not "
            f"needed: {listing(labels)}."
        )
        yield Notice(NoticeCode.UNUSED_METHOD, message)


def refuse_unconfirmed(version: ConsolidatedVersion, definitions: Iterable[Definition]) -> None:
    """Raise a StrictError if a result depends on rules not checked against the official text."""
    reasons, definitions = [], list(definitions)
    own = (rule for rule in rules_of(definitions) if rule.evidence != "derived")
    is_seen = _only_confirms(version) and all(
        r.revisions and r.revisions[-1].document.is_draft for r in own
    )
    if _underlying_version(version).file.held == "no" and not is_seen:
        reasons.append(f"we have not seen the official text of {_underlying_version(version).id}")
    for grade in UNCONFIRMED:
        if labels := [rule.label for rule in rules_of(definitions) if rule.evidence == grade]:
            reasons.append(f"{grade}: {listing(labels, most=8)}")
    if reasons:
        raise StrictError(
            f"strict mode refuses this result ({'; '.join(reasons)}). Confirm these against "
            f"{version.document.series.official_text} with `regcalc import --confirm`, give their "
            "values yourself, or leave strict mode off."
        )
