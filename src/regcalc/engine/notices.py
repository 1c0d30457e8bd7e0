"""What a reader should know about one result."""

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
from regcalc.util.wording import counted, listing

_MENDED = {
    "later": "is corrected later, by",
    "earlier": "lacks the earlier correction of",
    "parallel": "is corrected in another series, by",
}


def rules_of(definitions: Iterable[Definition]) -> list[Rule]:
    return list(dict.fromkeys(definition.rule for definition in definitions))


def _version_beneath(version: ConsolidatedVersion) -> Document:
    return next(each for each in reversed(version.document.ancestry) if each.is_version)


def _only_confirms(version: ConsolidatedVersion) -> bool:
    """Whether all that lies on the version says where its rules were seen, and nothing else."""
    files = [d.file for d in version.document.ancestry[len(_version_beneath(version).ancestry) :]]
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
    rules = rules_of(definitions)
    if rules:
        yield from about_the_version(version)
    for rule in rules:
        rows = {definition.row for definition in definitions if definition.rule is rule}
        yield from about_a_rule(version, rule, rows)
    grades = Counter(rule.evidence for rule in rules if rule.evidence in UNCONFIRMED)
    if grades:
        shares = listing(f"{grades[grade]} {grade}" for grade in UNCONFIRMED if grades[grade])
        message = f"Of {counted(len(rules), 'rule')} used: {shares}, not seen in this text."
        yield Notice(NoticeCode.EVIDENCE, message)


def about_the_version(selected: ConsolidatedVersion) -> Iterator[Notice]:
    version = _version_beneath(selected)
    if version.file.held == "no":
        message = f"The text of {version.id} is not held: its rules are those of the nearest known."
        yield Notice(NoticeCode.TEXT_NOT_HELD, message)
    elif version.file.held == "inferred":
        message = f"The text of {version.id} is not held: it is inferred from related documents."
        yield Notice(NoticeCode.TEXT_INFERRED, message)
    if not version.is_adopted:
        message = f"Whether {version.id} is adopted, and from when, is not known."
        yield Notice(NoticeCode.ADOPTION_UNKNOWN, message)
    if version is not selected.document and not _only_confirms(selected):
        yield Notice(NoticeCode.NOT_ADOPTED, f"{selected.id} is not law: nobody has adopted it.")


def about_a_rule(
    version: ConsolidatedVersion, rule: Rule, rows: set[str | None] | None = None
) -> Iterator[Notice]:
    """`rows` are those of a table that were used."""
    if published := rule.spec.published:
        yield Notice(
            NoticeCode.EVIDENT_READING, f"{rule.label} is read as evidently meant. {published.why}"
        )
    for mended in corrections_for(version, rule):
        if rows is None or not mended.rows or mended.rows & rows:
            message = f"{rule.label} {_MENDED[mended.where]} {mended.document.id}."
            yield Notice(NoticeCode.CORRECTED, f"{message} {mended.reason or ''}".strip())
            return


def about_the_data(version: ConsolidatedVersion, nodes: Sequence[Node]) -> Iterator[Notice]:
    for node in nodes:
        if isinstance(node, Given):
            yield from node.input_value.reading.notices
            if notice := implausible(node.input_value, version.symbols[node.name]):
                yield notice
        elif isinstance(node, Step) and node.is_assumed:
            yield Notice(NoticeCode.ASSUMPTION, node.definition.spec.assumes or "")


def about_the_results(execution: Execution, steps: Sequence[Step]) -> Iterator[Notice]:
    """An implausible value is reported where it arises, and not again in all that follows."""
    doubted: set[Node] = set()
    for step in steps:
        yield from execution.warnings.get(step, ())
        operands = [node for node in step.operands.values() if node in execution.values]
        symbols = step.definition.symbols
        givens = (node for node in operands if isinstance(node, Given))
        if any(node in doubted for node in operands) or any(
            outside_range(execution.value(node), symbols[node.name]) for node in givens
        ):
            doubted.add(step)
        elif unusual := outside_range(execution.value(step), symbols[step.name]):
            doubted.add(step)
            message = f"{execution.subject(step)} {unusual}. Check its inputs."
            yield Notice(NoticeCode.IMPLAUSIBLE, message)


def about_advice(execution: Execution, steps: Sequence[Step]) -> Iterator[Notice]:
    """Runs that miss a recommendation alike share a notice."""
    runs_by_finding: dict[tuple[str, str], list[str]] = {}
    for step in steps:
        rule = step.definition.rule
        if rule.is_advice and not execution.value(step).all():
            unmet = "; ".join(str(c) for c in Condition(execution, step).clauses if not c.holds)
            runs = runs_by_finding.setdefault((step.name, f"{rule.title}: {unmet}"), [])
            runs += sorted({*step.runs} - {ONLY_RUN, *runs})
    for (name, finding), runs in runs_by_finding.items():
        where = f" ({listing(runs)})" if runs else ""
        message = f"{name}{where} is not met, which fails nothing. {finding}."
        yield Notice(NoticeCode.ADVICE, message)


def about_unused(run_values: RunValues, nodes: Sequence[Node]) -> Iterator[Notice]:
    """Time places the other columns, so it counts as used wherever one of them is."""
    inputs, time = run_values.inputs, run_values.version.symbols.time
    data = {node.input_value for node in nodes if isinstance(node, Given)}
    used = {*data, *(each for input_value in data for each in run_values.lifted_from(input_value))}
    steps = [node for node in nodes if isinstance(node, Step)]
    made = {choice for step in steps for choice in step.choices}
    made |= {choice for s in steps for guard in s.definition.spec.guards for choice in guard.when}
    made |= {
        leader for choice in made for leader in run_values.version.symbols[choice].spec.follows
    }
    placing = {time.name} if time and any(input_value.is_column for input_value in data) else set()
    placing |= {
        input_value.axis.key for input_value in data if isinstance(input_value.axis, KeyAxis)
    }
    # A description states the choices of the whole test, whatever is asked of it.
    unused = dict.fromkeys(
        name
        for values in (inputs.values, *inputs.runs.values(), *inputs.calibrations.values())
        for name, given in values.items()
        if (
            given not in used
            if isinstance(given, InputValue)
            else not inputs.files and name not in made
        )
        and name not in placing
    )
    if unused:
        yield Notice(NoticeCode.UNUSED_INPUT, f"Given, but not used: {listing(unused, most=20)}.")


def about_unused_methods(chosen: Sequence[Rule], used: Sequence[Rule]) -> Iterator[Notice]:
    if labels := [rule.label for rule in chosen if rule not in used]:
        message = f"Chosen, but not needed or overruled by a given value: {listing(labels)}."
        yield Notice(NoticeCode.UNUSED_METHOD, message)


def refuse_unconfirmed(version: ConsolidatedVersion, definitions: Iterable[Definition]) -> None:
    reasons, definitions = [], list(definitions)
    own = (rule for rule in rules_of(definitions) if rule.evidence != "derived")
    is_seen = _only_confirms(version) and all(
        r.revisions and r.revisions[-1].document.is_draft for r in own
    )
    if _version_beneath(version).file.held == "no" and not is_seen:
        reasons.append(f"the text of {_version_beneath(version).id} is not held")
    for grade in UNCONFIRMED:
        if labels := [rule.label for rule in rules_of(definitions) if rule.evidence == grade]:
            reasons.append(f"{grade}: {listing(labels, most=8)}")
    if reasons:
        raise StrictError(
            f"strict mode refuses this result ({'; '.join(reasons)}). Confirm these against "
            f"{version.document.series.official_text} with `regcalc import --confirm`, give their "
            "values yourself, or leave strict mode off."
        )
