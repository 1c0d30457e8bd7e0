"""Applying base texts and amending documents, each of which gives a new version."""

from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

from regcalc.errors import RuleFileError, SelectorError
from regcalc.rulebook.consolidate import declarations, edits, evidence
from regcalc.rulebook.consolidate.included import AmendingFile, ReadAmendment
from regcalc.rulebook.consolidate.own_names import with_room_for
from regcalc.rulebook.model.rules import NOWHERE, Revision, Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema import legacy_keys
from regcalc.rulebook.schema.fields import Evidence, When
from regcalc.rulebook.schema.rule_files import Amendment, BaseText, ChangeSpec
from regcalc.rulebook.schema.rule_kinds import KINDS, Calculating, RuleSpec
from regcalc.rulebook.versions.documents import Document
from regcalc.util.yaml_file import point_at, position_of


def with_base(
    version: ConsolidatedVersion, base: BaseText, path: Path, read: ReadAmendment
) -> ConsolidatedVersion:
    """Apply a base text. Its changes say how its series began, so they leave no history."""
    version = with_room_for(version, base, path)
    version = declarations.with_declarations_of_base(version, base)
    rules = dict(version.rules)
    for spec in base.rules:
        if (grade := evidence.stated_grade(spec)) is None:
            message = (
                "say where this rule came from. If you read it in an official text, list that "
                "version under `seen_in`. Otherwise grade it under `evidence`."
            )
            raise RuleFileError(point_at(spec.id, message))
        rules[spec.id] = _new_rule(version, rules, spec, grade, base.printed_in)
    version = replace(version, rules=rules)
    outermost = AmendingFile.outermost(base, path)
    for file in outermost.all_files(read):
        if isinstance(file.content, Amendment):
            version = declarations.with_declarations(version, file.content, None)
    for change, _ in outermost.all_changes(read):
        version = _with_change(version, change, None)
    return version


def with_requirements_narrowed(
    version: ConsolidatedVersion, among: Collection[str], when: When
) -> ConsolidatedVersion:
    """Restrict these requirements to `when`. Limits are left alone: their tables do that."""
    narrowed = {
        key: replace(rule, spec=edits.narrowed_requirement(rule.spec, when))
        for key, rule in version.rules.items()
        if key in among and rule.spec.gets_verdict and not rule.is_limit
    }
    return replace(version, rules={**version.rules, **narrowed})


def with_document(
    before: ConsolidatedVersion, document: Document, read: ReadAmendment
) -> ConsolidatedVersion:
    """Apply an amending document: its declarations, its changes, and what its removals entail."""
    outermost = AmendingFile.outermost(document.file, document.path)
    before = in_series_of(before, document)
    for each in outermost.all_files(read):
        if isinstance(each.content, Amendment):
            before = with_room_for(before, each.content, each.path)
    version = before
    files = [
        (file.content, Revision(document, file.measure, "amended", document.file.reason))
        for file in outermost.all_files(read)
        if isinstance(file.content, Amendment)
    ]
    for file, revision in files:
        version = declarations.with_declarations(version, file, revision)
    for change, measure in outermost.all_changes(read):
        reason = change.reason or document.file.reason
        version = _with_change(version, change, Revision(document, measure, "amended", reason))
    for file, revision in files:
        version = declarations.without_what_is_removed(before, version, file, revision)
        declarations.check_nothing_needed_is_lost(before, version, file)
    return replace(version, rules=evidence.as_seen_in(version.rules, document))


def in_series_of(version: ConsolidatedVersion, document: Document) -> ConsolidatedVersion:
    """Return the version under a new document, with its rules moved to that document's series."""
    rules = version.rules
    if document.series is not version.document.series:
        rules = {key: replace(rule, series=document.series) for key, rule in rules.items()}
    return replace(version, document=document, rules=rules)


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
    position = position_of(spec.id)
    return Rule(
        spec=spec,
        series=version.document.series,
        grade=grade,
        graded_in=graded_in,
        citation=version.numbering.get(spec.id, NOWHERE),
        seen_in=tuple(spec.seen_in),
        written_at=position,
        is_shipped=position is not None and version.book.is_shipped(Path(position.file)),
    )


def _with_change(
    version: ConsolidatedVersion, change: ChangeSpec, revision: Revision | None
) -> ConsolidatedVersion:
    """Apply one change. Without a `revision` it is a base text's, and leaves no history."""
    document = revision.document if revision else None

    def history(action: str) -> tuple[Revision, ...]:
        return (replace(revision, action=action),) if revision else ()

    rules, removed = dict(version.rules), dict(version.removed)
    default_grade = evidence.grade_by_holding(document)
    places_a_rule = change.add or (change.amend and change.rows is None)
    successor = _target(version, change.before).id if change.before and places_a_rule else None
    if change.add:
        grade = change.evidence or evidence.stated_grade(change.add) or default_grade or "draft"
        rule = _new_rule(version, rules, change.add, grade, None)
        added = evidence.graded(replace(rule, revisions=history("added")), grade, document)
        rules = edits.inserted(rules, {rule.id: added}, successor)
    for name in change.remove:
        rule = _target(version, name)
        rules.pop(rule.id, None)
        if revision:
            defined = tuple(version.defined_by(rule))
            removed[rule.id] = replace(revision, action="removed", defined=defined)
    for name in (*change.amend, *change.restate):
        rule = _target(version, name)
        if change.if_worded not in (None, rule.wording_hash):
            message = (
                f"{rule.label} is worded otherwise here. Import the document against this version."
            )
            raise RuleFileError(point_at(change.if_worded or name, message))
        spec = edits.edited_rule(rule.spec, change, name) if change.edits else rule.spec
        is_amended = change.edits or successor
        action = "amended" if is_amended else "regraded"
        if change.restate:
            action = "restated"
        is_drafted = (evidence.stated_grade(change) or default_grade) == "draft"
        if is_drafted and change.edits and not successor and _are_alike(spec, rule.spec):
            action = "restated"
        else:
            rule = evidence.after_change(replace(rule, spec=spec), change, document)
            if not KINDS.keys().isdisjoint(change.edits):
                # In a formula that a user rewrites, the user's own names are meant.
                rule = replace(rule, written_at=position_of(name), renamed={})
        rule = replace(rule, revisions=rule.revisions + history(action))
        rules = edits.inserted(rules, {rule.id: rule}, successor)
    return replace(version, rules=rules, removed=removed)


def _are_alike(first: RuleSpec, second: RuleSpec) -> bool:
    """Return whether two rules are the same, including the order of rows, which `==` ignores."""
    return repr(first) == repr(second)


def _target(version: ConsolidatedVersion, name: str) -> Rule:
    """Return the rule that a change names, or raise an error that points at the name."""
    try:
        return version.find_one(name)
    except SelectorError as error:
        parent = version.document.parent
        message = str(error).replace(version.id, parent.id) if parent else str(error)
        raise RuleFileError(point_at(name, message)) from None
