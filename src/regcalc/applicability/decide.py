"""Decides scope, what a new type needs, and which approvals must be accepted on a day."""

import datetime
import itertools
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TypeVar

from regcalc.applicability.answer import Acceptance, Grant, Statement, Status
from regcalc.applicability.engines import Engine
from regcalc.errors import Notice, SelectorError
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.approval_keys import Question
from regcalc.rulebook.versions.lookup import look_up
from regcalc.rulebook.versions.transitions import Clause, engine_codes, family_of, provisions
from regcalc.util.wording import listing

ApprovalKind = tuple[str, str | None]  # a series and a character
_NO_CHARACTER: Sequence[str | None] = [None]
_Answer = TypeVar("_Answer", bound=Hashable)


@dataclass
class Decider:
    """Answers each question from the provisions of `text`, and notes the facts that it missed."""

    text: ConsolidatedVersion
    engine: Engine
    date: datetime.date
    needs: list[str] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    def scope(self) -> tuple[str | None, tuple[Statement, ...]]:
        """Return whether the engine is in scope, or None if that is open, and the reasons."""
        possible = [c for c in self._of("scope") if self.engine.meets(c.spec) is not False]
        deciding = [each for each in possible if each.spec.in_scope]
        answers = {each.spec.in_scope for each in deciding}
        if len(answers) != 1:
            self.needs += self.engine.lacks(each.spec for each in deciding)
            told = [each for each in deciding if each.spec.in_scope == "yes"]
            lead = "The regulation may apply, depending on the vehicle."
            return None, _led(lead, told) if deciding else ()
        (answer,) = answers
        lead = {"yes": "applies", "no": "does not apply"}.get(
            answer or "", "applies only on request"
        )
        remarks = [
            each
            for each in possible
            if not each.spec.in_scope and all(map(self.engine.number, each.spec.up_to))
        ]
        return answer, _led(f"The regulation {lead}.", deciding + remarks)

    def grant(self) -> Grant:
        """Return what a new type needs. Where kinds of engine differ, it is told for each."""
        by_kind = self._by_kind([*self._of("new type"), *self._of("demand")], self._grant_for)
        (first, _), *others = by_kind
        if not others:
            return first
        shared = [c for c in first.characters if all(c in each.characters for each, _ in others)]
        common = [s for s in first.statements if all(s in each.statements for each, _ in others)]
        own = [
            replace(statement, text=f"With {kind}, {_continued(statement.text)}")
            for grant, kind in by_kind
            for statement in grant.statements
            if statement not in common
        ]
        return replace(
            first,
            character=next(iter(shared), None),
            characters=tuple(shared),
            statements=(*common, *own) if first.statements[0] in common else (*own, *common),
        )

    def acceptance(self, approval: ApprovalKind, *, as_one: bool = False) -> list[Acceptance]:
        """Return an approval's status, with an entry for each kind of engine where that differs.

        `as_one` is for an approval that exists: such entries are joined, and their status is open.
        """
        clauses = [*self._of("new type"), *self._of("acceptance")]
        status_for = partial(self._acceptance_of, approval, exists=as_one)
        by_kind = [(e, kind) for e, kind in self._by_kind(clauses, status_for, ask=False) if e]
        if len(by_kind) < 2:
            return [e if not kind else _only_for(kind, e) for e, kind in by_kind]
        apart = [_only_for(kind, e) for e, kind in by_kind]
        if len(statuses := {each.status for each in apart}) > 1:
            self._by_kind(clauses, lambda engine: (found := status_for(engine)) and found.status)
            if not as_one:
                return apart
        latest = max((each for each, _ in by_kind), key=lambda each: each.may_refuse_from or "")
        if statuses == {"may_refuse"}:
            return [replace(latest, text=f"{latest.text} For some engines the day is earlier.")]
        text = " ".join(each.text for each in apart)
        return [replace(latest, status="open" if len(statuses) > 1 else latest.status, text=text)]

    def approvals(self, *, begun_only: bool) -> list[ApprovalKind]:
        """Return the kinds of approval that the provisions know, the newest first."""
        rows = [
            each.spec
            for each in self._of("new type")
            if not begun_only or (each.spec.new_types_from or self.date) <= self.date
        ]
        rows.sort(key=lambda spec: spec.new_types_from or datetime.date.min)
        kinds: Iterator[ApprovalKind] = (
            (series, character)
            for spec in rows
            for series in spec.approved_under
            for character in spec.characters or _NO_CHARACTER
            if not begun_only or self._in_force(series)
        )
        return list(dict.fromkeys(kinds))[::-1]

    def other_cases(self) -> dict[str, Statement]:
        questions: list[Question] = ["export", "replacement", "in service", "extension"]
        return {name: _stated(each) for name in questions for each in self._of(name)[:1]}

    def _of(self, question: Question) -> list[Clause]:
        return provisions(self.text, question)

    def _by_kind(
        self,
        clauses: Sequence[Clause],
        answer_for: Callable[[Engine], _Answer],
        *,
        ask: bool = True,
    ) -> list[tuple[_Answer, str]]:
        """Return each distinct answer, with words for the kinds of engine that get it."""
        kinds = self.engine.kinds(each.spec for each in clauses)
        answers = [(kind.assumed, answer_for(kind)) for kind in kinds]
        deciding = [name for name in kinds[0].assumed if _makes_a_difference(name, answers)]
        self.needs += deciding if ask else []
        groups: dict[_Answer, list[Mapping[str, str]]] = {}
        for assumed, answer in answers:
            groups.setdefault(answer, []).append({name: assumed[name] for name in deciding})
        return [(answer, self._in_words(own)) for answer, own in groups.items()]

    def _in_words(self, kinds: Sequence[Mapping[str, str]]) -> str:
        """Describe kinds of engine, leaving out each choice of which they cover every option."""

        def needed(kind: Mapping[str, str]) -> Iterator[str]:
            for name, option in kind.items():
                symbol = self.text.symbols[name]
                if not all({**kind, name: other} in kinds for other in symbol.options):
                    yield symbol.spec.options_in_words.get(option, f"{name} {option}")

        described = dict.fromkeys(tuple(needed(kind)) for kind in kinds)
        widest = [a for a in described if not any({*b} < {*a} for b in described)]
        return ", or ".join(map(listing, widest))

    def _applying(self, question: Question, engine: Engine) -> list[Clause]:
        """Return the provisions about an engine. A mass that is not given is taken to be high."""
        return [
            each
            for each in self._of(question)
            if (holds := engine.meets(each.spec)) or (holds is None and not each.spec.up_to)
        ]

    def _in_force(self, series_id: str) -> ConsolidatedVersion | None:
        try:
            selection = look_up(self.text.book, f"{series_id}@{self.date}")
        except SelectorError:
            return None
        return self.text.book.version(selection.document)

    def _grant_for(self, engine: Engine) -> Grant:
        begun = [
            each
            for each in self._applying("new type", engine)
            if (each.spec.new_types_from or datetime.date.min) <= self.date
        ]
        row = max(begun, key=lambda e: e.spec.new_types_from or datetime.date.min, default=None)
        version = self._in_force(row.spec.approved_under[0]) if row else None
        if row is None or version is None:
            first = family_of(self.text.book, self.text.document.series)[0]
            reason = f"regcalc has no text that was in force that day. Its oldest is {first.name}."
            return Grant(None, None, (), "", (Statement(reason, ""),))
        self.notices += look_up(self.text.book, f"{version.document.series.id}@{self.date}").notices
        characters = tuple(row.spec.characters)
        if absent := _not_provided_for(version, engine):
            reason = f"{version.document.file.title}, then in force, does not provide for {absent}."
            return Grant(None, None, (), row.cite, (Statement(reason, ""),))
        title = _in_a_sentence(version.document.file.title)
        under = f"A new type needs {title}, in force since {version.document.date}."
        since = ""
        if characters:
            named, start = listing(characters, "or"), row.spec.new_types_from
            since = f" Its character is {named}, which new types have needed since {start}."
        demands = [
            self._demand(each)
            for each in self._applying("demand", engine)
            if each.is_about(version.document.series.id, next(iter(characters), None))
        ]
        statements = _joined([Statement(under + since, row.cite if characters else ""), *demands])
        least = next(iter(characters), None)
        return Grant(version.id, least, characters, row.cite, statements)

    def _demand(self, clause: Clause) -> Statement:
        if (day := clause.spec.new_types_from) is None:
            return _stated(clause)
        lead = f"Since {day}" if day <= self.date else f"Not yet, but from {day}"
        return Statement(f"{lead}, {_continued(clause.spec.text)}", clause.cite)

    def _acceptance_of(
        self, approval: ApprovalKind, engine: Engine, *, exists: bool
    ) -> Acceptance | None:
        """Return an approval's status, or None if no engine of this kind has such an approval."""
        rows = [each for each in self._applying("new type", engine) if each.is_about(*approval)]
        others = [each for each in self._applying("acceptance", engine) if each.is_about(*approval)]
        start = rows[0].spec.new_types_from if rows else None
        if not rows or (start and start > self.date and not exists):
            return None
        series, character = approval
        name = self.text.book.all_series[series].name + (
            f", character {character}" if character else ""
        )
        refusals = [(c.spec.may_refuse_from, c) for c in (*rows, *others) if c.spec.may_refuse_from]
        day, clause = min(refusals, key=lambda each: each[0], default=(None, rows[0]))
        is_refusable = day is not None and day <= self.date
        doubts = [each for each in others if self._is_undecided(each, is_refusable)]
        status: Status = "open" if doubts else "may_refuse" if is_refusable else "must"
        reasons = doubts or [each for since, each in refusals if since <= self.date] or [clause]
        cite = "; ".join(dict.fromkeys(each.cite for each in reasons))
        if doubts:
            ends = [each.spec.undecided_until for each in doubts if each.spec.undecided_until]
            period = f"until {max(ends)}" if ends else f"since {doubts[0].spec.undecided_from}"
            readings = " ".join(str(_stated(each)) for each in doubts)
            text = f"{name}: the text does not decide, {period}. {readings}"
        elif is_refusable:
            text = f"{name}: may be refused since {day} ({clause.cite})."
        else:
            until = f"; it may be refused from {day}" if day else ", and no end is set"
            text = f"{name}: must be accepted{until} ({cite})."
        if start and start > self.date:
            text += f" New types needed this character only from {start}."
        return Acceptance(series, character, status, cite, day.isoformat() if day else None, text)

    def _is_undecided(self, clause: Clause, is_refusable: bool) -> bool:
        start, end = clause.spec.undecided_from, clause.spec.undecided_until
        return bool(end and self.date < end if is_refusable else start and start <= self.date)


def _stated(clause: Clause) -> Statement:
    return Statement(" ".join(clause.spec.text.split()), clause.cite)


def _only_for(kind: str, acceptance: Acceptance) -> Acceptance:
    return replace(acceptance, engines=kind, text=f"With {kind}: {acceptance.text}")


def _led(lead: str, clauses: Sequence[Clause]) -> tuple[Statement, ...]:
    """Return the provisions' texts, after a sentence that gives their upshot."""
    return _joined([Statement(lead, clauses[0].cite), *map(_stated, clauses)])


def _joined(statements: Sequence[Statement]) -> tuple[Statement, ...]:
    """Join neighbours that have the same citation."""
    groups = itertools.groupby(statements, lambda each: each.cite)
    return tuple(Statement(" ".join(each.text for each in own), cite) for cite, own in groups)


def _makes_a_difference(name: str, answers: Sequence[tuple[Mapping[str, str], Hashable]]) -> bool:
    """Return whether two kinds of engine that differ only in this choice get different answers."""
    seen: dict[Hashable, Hashable] = {}
    for assumed, answer in answers:
        others = tuple(option for choice, option in assumed.items() if choice != name)
        if seen.setdefault(others, answer) != answer:
            return True
    return False


def _not_provided_for(version: ConsolidatedVersion, engine: Engine) -> str:
    """Return the engine's options that a version lacks, of those that an engine code can state."""
    codes = engine_codes(engine.facts.version).values()
    absent = []
    for name in dict.fromkeys(name for when in codes for name in when):
        option, default = (
            engine.facts.choice(name, None),
            engine.facts.version.symbols[name].spec.default,
        )
        known = version.symbols[name].options if name in version.symbols else ()
        if option not in (None, default, *known):
            absent.append(f"{name.replace('_', ' ')} {option}")
    return listing(absent)


def _continued(sentence: str) -> str:
    """Return a sentence for use inside another. An abbreviation keeps its capital."""
    return sentence if sentence[:2].isupper() else sentence[0].lower() + sentence[1:]


def _in_a_sentence(title: str) -> str:
    return _continued(title) if title.startswith("The ") else title
