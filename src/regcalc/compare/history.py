"""The history of one rule through every series of amendments."""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from regcalc.compare.changes import Change, Side
from regcalc.compare.other_changes import order_of_rules
from regcalc.compare.rule_changes import changes_of
from regcalc.errors import SelectorError
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.model.paragraphs import find_paragraphs, names_a_paragraph
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law
from regcalc.rulebook.schema.rule_kinds import Formula
from regcalc.rulebook.versions.documents import RECALLED_DATE, Document
from regcalc.util.wording import aligned, suggest


@dataclass(frozen=True)
class Event:
    """What one version did to a rule.

    `form` is the number of the rule's wording, or None if the version lacks the rule. Wordings are
    numbered as they first appear, so one that returns keeps its earlier number.
    """

    version: str
    date: str | None
    action: str  # "stands" (unchanged), "restated", or the kind of change
    form: int | None
    reason: str | None = None
    change: Change | None = None
    version_name: str = ""  # the version in words, with its selector
    date_recalled: bool = False


@dataclass(frozen=True)
class History:
    """A rule's history. `forms` holds its wordings, and `lines` its events by series."""

    id: str
    title: str
    forms: tuple[str, ...]
    lines: dict[str, tuple[Event, ...]]
    is_law: bool = True
    series_names: Mapping[str, str] = field(default_factory=dict)

    @property
    def has_recalled_date(self) -> bool:
        return any(event.date_recalled for events in self.lines.values() for event in events)

    def to_json(self) -> dict[str, Any]:
        keys = ("version", "date", "action", "form", "reason", "version_name", "date_recalled")
        lines = {
            series_id: [{key: getattr(event, key) for key in keys} for event in events]
            for series_id, events in self.lines.items()
        }
        return {"id": self.id, "title": self.title, "forms": list(self.forms), "lines": lines}

    def __str__(self) -> str:
        own = "" if self.is_law else " (regcalc's own, and not part of the regulation)"
        out = [f"{self.title}  [{self.id}]{own}", ""]
        for number, form in enumerate(self.forms, 1):
            label = f"Wording {number}:  "
            out.append(label + form.replace("\n", "\n" + " " * len(label)))
        for series_id, events in self.lines.items():
            out += ["", f"{self.series_names[series_id]} ({series_id})"]
            out += [f"  {row}" for row in aligned(_event_rows(events))]
        if self.has_recalled_date:
            out += ["", RECALLED_DATE]
        return "\n".join(out)


def _event_rows(events: tuple[Event, ...]) -> list[list[str]]:
    """Return a row for each event of one series: version, date, wording and what happened."""
    seen: list[int | None] = []
    rows = []
    for event in events:
        is_draft = "+" in event.version
        again = " again" if event.form in seen[:-1] and event.form != seen[-1] else ""
        wording = f"wording {event.form}{again}" if event.form else "absent"
        what = "" if event.action == "stands" else f"{event.action}: {event.reason or ''}"
        date = event.date or ("not adopted" if is_draft else "date unknown")
        rows.append(
            [event.version_name, date + "*" * event.date_recalled, wording, what.rstrip(": ")]
        )
        if not is_draft:
            seen.append(event.form)
    return rows


def _change_of(rule_id: str, old: ConsolidatedVersion, new: ConsolidatedVersion) -> Change | None:
    changes = itertools.chain(changes_of(rule_id, old, new), order_of_rules(old, new))
    return next((c for c in changes if c.id == rule_id and c.kind != "renumbered"), None)


@cached_by_law(64)  # a site asks for every rule
def _touched(old: ConsolidatedVersion, new: ConsolidatedVersion) -> set[str]:
    """Return the ids of the rules that may have changed. A changed set can reword any rule."""
    ids = {*old.rules, *new.rules}
    if old.sets is not new.sets:
        return ids
    others = {key for key in ids if old.rules.get(key) is not new.rules.get(key)}
    return others | {change.id for change in order_of_rules(old, new)}


def history_of(book: Rulebook, rule_id: str, documents: list[Document]) -> History:
    """Follow a rule through the documents.

    There is an event for the first version of each series, for each draft, and for each version
    that changes or restates the rule.
    """
    forms: dict[str, int] = {}
    events: dict[str, list[Event]] = {}
    # The keys hold `id()`s. Keeping the version alive stops Python from reusing them.
    worded: dict[object, tuple[str, ConsolidatedVersion]] = {}
    title, is_law = rule_id, True
    for document in documents:
        version, form = book.version(document), None
        parent = document.parent and book.version(document.parent)
        is_shown = document.is_draft or document.series.id not in events
        if parent and not is_shown and rule_id not in _touched(parent, version):
            continue
        if rule := version.rules.get(rule_id):
            title, is_law = rule.title, rule.nature == "law"
            is_template = isinstance(rule.spec, Formula) and "{" in rule.spec.symbol
            made_of = id(rule.spec), id(version.sets) if is_template else None
            if made_of not in worded:
                worded[made_of] = Side(version, rule).wording, version
            form = forms.setdefault(worded[made_of][0], len(forms) + 1)
        change = parent and _change_of(rule_id, parent, version)
        own = [r for r in rule.revisions if r.document is document] if rule else []
        restated = next((revision for revision in own if revision.action == "restated"), None)
        if document.is_draft and not (change or restated):
            event = Event(document.id, None, "stands", form)
        elif change:
            reason = change.causes[-1].reason if change.causes else None
            event = Event(document.id, document.date, change.kind, form, reason, change)
        elif restated:
            event = Event(document.id, document.date, "restated", form, restated.reason)
        elif document.series.id not in events:
            event = Event(document.id, document.date, "stands", form)
        else:
            continue
        is_recalled = bool(event.date) and document.file.date_recalled
        event = replace(event, version_name=document.named, date_recalled=is_recalled)
        events.setdefault(document.series.id, []).append(event)
    by_series = {series_id: tuple(each) for series_id, each in events.items()}
    names = {series_id: book.all_series[series_id].called for series_id in events}
    return History(rule_id, title, tuple(forms), by_series, is_law, names)


def _in_paragraph(name: str, versions: list[ConsolidatedVersion]) -> list[Rule]:
    """Return the rules that a paragraph has in any of the versions, apart from safeguards.

    Series number their paragraphs differently. So only the first series that has this one counts,
    with those that descend from it.
    """
    if not names_a_paragraph(name) or name in versions[0].symbols:
        return []
    found: list[Rule] = []
    first, refusals = None, []
    for version in versions:
        if first and all(each.series is not first for each in version.document.ancestry):
            continue
        try:
            paragraphs = find_paragraphs(version, name)
        except SelectorError as error:
            refusals.append(error)
            continue
        first = first or version.document.series
        found += [rule for paragraph in paragraphs for rule in paragraph.rules]
    if not found:  # the series with the most rules gives the most useful advice
        raise max(zip(versions, refusals, strict=True), key=lambda pair: len(pair[0].rules))[1]
    return [rule for rule in found if rule.nature != "safeguard"] or found


def histories(book: Rulebook, rule: str, version: ConsolidatedVersion | None) -> list[History]:
    """Return the history of each rule that a name or a paragraph picks out, in any `version`."""
    documents = list(book.documents.values())
    if version:
        drafts = [each for each in version.document.ancestry if each.is_draft]
        chain = [version, *(book.version(each.parent) for each in drafts[::-1] if each.parent)]
        matches = (each.matching(rule) for each in chain)
        found = (
            next(filter(None, matches), None) or _in_paragraph(rule, chain) or version.find(rule)
        )
        for draft in drafts:
            documents.insert(documents.index(draft.parent or draft) + 1, draft)
    else:
        latest = sorted(
            map(book.latest, book.all_series), key=lambda t: documents.index(t.document)
        )
        versions = [*latest, *map(book.version, documents)]
        found = next((named for each in versions if (named := each.matching(rule))), [])
        if ":" not in rule:
            found += [match for each in latest for match in each.matching(rule)]
        found = found or _in_paragraph(rule, versions)
        if not found:
            names = [name for each in versions for name in (*each.rules, *each.definitions_for)]
            remedy = suggest(rule, names) or " `regcalc show VERSION` lists the rules."
            raise SelectorError(
                versions[0].symbols.exclusion(rule) or f"no version has a rule `{rule}`.{remedy}"
            )
    return [history_of(book, key, documents) for key in dict.fromkeys(e.id for e in found)]
