"""Applying base texts and amendments, each giving a new Text."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from pathlib import Path

from regcalc.errors import RuleFileError, SelectorError
from regcalc.rulebook.consolidate import declarations, edits, evidence
from regcalc.rulebook.model.rules import NOWHERE, Revision, Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema import legacy_keys
from regcalc.rulebook.schema.fields import Evidence, When
from regcalc.rulebook.schema.rule_files import Amendment, BaseText, ChangeSpec
from regcalc.rulebook.schema.rule_kinds import Calculating, RuleSpec
from regcalc.rulebook.versions.documents import Document
from regcalc.util.yaml_file import point_at

ReadAmendment = Callable[[Path], Amendment]


def with_base(
    version: ConsolidatedVersion, base: BaseText, path: Path, read: ReadAmendment
) -> ConsolidatedVersion:
    """A base text's own changes say how its line stood at the start, so they leave no history."""
    version = declarations.with_declarations_of_base(version, base)
    rules = dict(version.rules)
    for spec in base.rules:
        if (grade := evidence.stated_grade(spec)) is None:
            message = "give this rule an `evidence` grade, or the texts that it was `seen_in`."
            raise RuleFileError(point_at(spec.id, message))
        rules[spec.id] = _new_rule(version, rules, spec, grade, base.printed_in)
    version = replace(version, rules=rules)
    for file in included_files(base.changes, path, read):
        version = declarations.with_declarations(version, file, None)
    for change in flattened(base.changes, path, read):
        version = _with_change(version, change, None)
    return version


def with_requirements_narrowed(
    version: ConsolidatedVersion, among: Collection[str], when: When
) -> ConsolidatedVersion:
    """A limit stays as it is, since its table says where it applies."""
    narrowed = {
        key: replace(rule, spec=edits.narrowed_requirement(rule.spec, when))
        for key, rule in version.rules.items()
        if key in among and rule.spec.gets_verdict and not rule.is_limit
    }
    return replace(version, rules={**version.rules, **narrowed})


def with_document(
    before: ConsolidatedVersion, document: Document, read: ReadAmendment
) -> ConsolidatedVersion:
    version, changes = in_series_of(before, document), document.file.changes
    files = [*included_files(changes, document.path, read), document.file]
    revision = Revision(document, "amended", document.file.reason)
    for file in files:
        version = declarations.with_declarations(version, file, revision)
    for change in flattened(changes, document.path, read):
        version = _with_change(version, change, document)
    for file in files:
        version = declarations.without_what_is_removed(before, version, file, revision)
        declarations.check_nothing_needed_is_lost(before, version, file)
    return replace(version, rules=evidence.as_seen_in(version.rules, document))


def in_series_of(version: ConsolidatedVersion, document: Document) -> ConsolidatedVersion:
    rules = version.rules
    if document.series is not version.document.series:
        rules = {key: replace(rule, series=document.series) for key, rule in rules.items()}
    return replace(version, document=document, rules=rules)


def included_files(
    changes: list[ChangeSpec], path: Path, read: ReadAmendment, within: tuple[Path, ...] = ()
) -> Iterator[Amendment]:
    for name in filter(None, (change.include for change in changes)):
        included = _included(name, path, within)
        shared = read(included)
        yield from included_files(shared.changes, included, read, (*within, included))
        yield shared


def flattened(
    changes: list[ChangeSpec], path: Path, read: ReadAmendment, within: tuple[Path, ...] = ()
) -> Iterator[ChangeSpec]:
    """The changes, with those of included files in their place."""
    for change in changes:
        if not change.include:
            yield change
            continue
        included = _included(change.include, path, within)
        shared = read(included)
        inner = list(flattened(shared.changes, included, read, (*within, included)))
        for name in change.without:
            if not any(name in targets(each) for each in inner):
                raise RuleFileError(point_at(name, f"{included.name} does not change `{name}`."))
        for each in inner:
            if not set(targets(each)) & set(change.without):
                update = {
                    "evidence": change.evidence or each.evidence,
                    "seen_in": [*each.seen_in, *change.seen_in],
                    "reason": each.reason or shared.reason,
                }
                yield each.model_copy(update=update)


def _included(name: str, path: Path, within: tuple[Path, ...]) -> Path:
    included = (path.parent / name).resolve()
    if included in within or not included.is_file():
        fault = "includes itself" if included in within else "does not exist"
        raise RuleFileError(point_at(name, f"this file {fault}. Check the path."))
    return included


def targets(change: ChangeSpec) -> list[str]:
    return [change.add.id] if change.add else [*change.amend, *change.restate, *change.remove]


def _new_rule(
    version: ConsolidatedVersion,
    rules: dict[str, Rule],
    spec: RuleSpec,
    grade: Evidence,
    graded_in: str | None,
) -> Rule:
    if spec.id in rules:
        raise RuleFileError(point_at(spec.id, "this id is taken. Choose another, or `amend` it."))
    if isinstance(spec, Calculating) and (translated := legacy_keys.translated(spec, spec.sources)):
        spec = spec.model_copy(update=translated)
    citation = version.numbering.get(spec.id, NOWHERE)
    return Rule(
        spec, version.document.series, grade, graded_in, citation, seen_in=tuple(spec.seen_in)
    )


def _with_change(
    version: ConsolidatedVersion, change: ChangeSpec, document: Document | None
) -> ConsolidatedVersion:
    def history(action: str) -> tuple[Revision, ...]:
        if document is None:
            return ()
        return (Revision(document, action, change.reason or document.file.reason),)

    rules, removed = dict(version.rules), dict(version.removed)
    by_holding = evidence.grade_by_holding(document)
    places_a_rule = change.add or (change.amend and change.rows is None)
    successor = _target(version, change.before).id if change.before and places_a_rule else None
    if change.add:
        grade = change.evidence or evidence.stated_grade(change.add) or by_holding or "draft"
        rule = _new_rule(version, rules, change.add, grade, None)
        added = evidence.graded(replace(rule, revisions=history("added")), grade, document)
        rules = edits.inserted(rules, {rule.id: added}, successor)
    for name in change.remove:
        rule = _target(version, name)
        rules.pop(rule.id, None)
        for revision in history("removed"):
            removed[rule.id] = replace(revision, defined=tuple(version.defined_by(rule)))
    for name in (*change.amend, *change.restate):
        rule = _target(version, name)
        if change.if_worded not in (None, rule.wording_hash):
            message = (
                f"{rule.label} is worded otherwise here. Import the document against this text."
            )
            raise RuleFileError(point_at(change.if_worded or name, message))
        spec = edits.edited_rule(rule.spec, change, name) if change.edits else rule.spec
        is_amended = change.edits or successor
        action = "restated" if change.restate else "amended" if is_amended else "regraded"
        is_drafted = (evidence.stated_grade(change) or by_holding) == "draft"
        if is_drafted and change.edits and not successor and _are_alike(spec, rule.spec):
            action = "restated"
        else:
            rule = evidence.after_change(replace(rule, spec=spec), change, document)
        rule = replace(rule, revisions=rule.revisions + history(action))
        rules = edits.inserted(rules, {rule.id: rule}, successor)
    return replace(version, rules=rules, removed=removed)


def _are_alike(first: RuleSpec, second: RuleSpec) -> bool:
    """Unlike `==`, this minds the order of rows."""
    return repr(first) == repr(second)


def _target(version: ConsolidatedVersion, name: str) -> Rule:
    try:
        return version.find_one(name)
    except SelectorError as error:
        parent = version.document.parent
        message = str(error).replace(version.id, parent.id) if parent else str(error)
        raise RuleFileError(point_at(name, message)) from None
