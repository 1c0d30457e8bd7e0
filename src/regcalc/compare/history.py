"""One rule through every line of versions."""

import itertools
from dataclasses import dataclass
from typing import Any

from regcalc.compare.changes import Change, Side
from regcalc.compare.other_changes import order_of_rules
from regcalc.compare.rule_changes import changes_of
from regcalc.errors import SelectorError
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law
from regcalc.rulebook.schema.rule_kinds import Formula
from regcalc.rulebook.versions.documents import Document
from regcalc.util.wording import aligned, suggest


@dataclass(frozen=True)
class Event:
    """Forms are numbered as they first appear, so one that returns has its earlier number."""

    version: str
    date: str | None
    action: str  # stands, restated, or the kind of change
    form: int | None
    reason: str | None = None
    change: Change | None = None


@dataclass(frozen=True)
class History:
    id: str
    title: str
    forms: tuple[str, ...]
    lines: dict[str, tuple[Event, ...]]

    def to_json(self) -> dict[str, Any]:
        keys = ("version", "date", "action", "form", "reason")
        lines = {
            line: [{key: getattr(event, key) for key in keys} for event in events]
            for line, events in self.lines.items()
        }
        return {"id": self.id, "title": self.title, "forms": list(self.forms), "lines": lines}

    def __str__(self) -> str:
        out = [f"{self.title}  [{self.id}]", ""]
        for number, form in enumerate(self.forms, 1):
            out.append(f"Form {number}:  " + form.replace("\n", "\n         "))
        for line, events in self.lines.items():
            out += ["", line]
            seen: list[int | None] = []
            rows = []
            for event in events:
                again = " again" if event.form in seen[:-1] and event.form != seen[-1] else ""
                form = f"form {event.form}{again}" if event.form else "absent"
                what = "" if event.action == "stands" else f"{event.action}: {event.reason or ''}"
                date = event.date or ("not adopted" if "+" in event.version else "date unknown")
                rows.append([event.version, date, form, what.rstrip(": ")])
                seen += [] if "+" in event.version else [event.form]
            out += [f"  {row}" for row in aligned(rows)]
        return "\n".join(out)


def _change_of(rule_id: str, old: ConsolidatedVersion, new: ConsolidatedVersion) -> Change | None:
    changes = itertools.chain(changes_of(rule_id, old, new), order_of_rules(old, new))
    return next((c for c in changes if c.id == rule_id and c.kind != "renumbered"), None)


@cached_by_law(64)  # a site asks for every rule
def _touched(old: ConsolidatedVersion, new: ConsolidatedVersion) -> set[str]:
    """The rules that may have changed. Sets can change the wording of any."""
    ids = {*old.rules, *new.rules}
    if old.sets is not new.sets:
        return ids
    others = {key for key in ids if old.rules.get(key) is not new.rules.get(key)}
    return others | {change.id for change in order_of_rules(old, new)}


def history_of(book: Rulebook, rule_id: str, documents: list[Document]) -> History:
    forms: dict[str, int] = {}
    lines: dict[str, list[Event]] = {}
    worded: dict[
        object, tuple[str, ConsolidatedVersion]
    ] = {}  # holding a text keeps the ids its own
    title = rule_id
    for document in documents:
        version, form = book.version(document), None
        parent = document.parent and book.version(document.parent)
        is_shown = document.is_draft or document.series.id not in lines
        if parent and not is_shown and rule_id not in _touched(parent, version):
            continue
        if rule := version.rules.get(rule_id):
            title = rule.title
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
        elif document.series.id not in lines:
            event = Event(document.id, document.date, "stands", form)
        else:
            continue
        lines.setdefault(document.series.id, []).append(event)
    return History(rule_id, title, tuple(forms), {k: tuple(v) for k, v in lines.items()})


def histories(book: Rulebook, rule: str, selected: ConsolidatedVersion | None) -> list[History]:
    """Return the history of each rule that the name picks out, in `selected` if that is given."""
    documents = list(book.documents.values())
    if selected:
        drafts = [each for each in selected.document.ancestry if each.is_draft]
        chain = [selected, *(book.version(each.parent) for each in drafts[::-1] if each.parent)]
        found = next(filter(None, (each.matching(rule) for each in chain)), None) or selected.find(
            rule
        )
        for draft in drafts:
            documents.insert(documents.index(draft.parent or draft) + 1, draft)
    else:
        latest = sorted(
            map(book.latest, book.all_series), key=lambda t: documents.index(t.document)
        )
        versions = [*latest, *map(book.version, documents)]
        found = next((named for version in versions if (named := version.matching(rule))), [])
        if ":" not in rule:
            found += [each for version in latest for each in version.matching(rule)]
        if not found:
            names = [
                name for version in versions for name in (*version.rules, *version.definitions_for)
            ]
            remedy = suggest(rule, names) or " `regcalc show VERSION` lists the rules."
            raise SelectorError(
                versions[0].symbols.exclusion(rule) or f"no version has a rule `{rule}`.{remedy}"
            )
    return [history_of(book, key, documents) for key in dict.fromkeys(e.id for e in found)]
