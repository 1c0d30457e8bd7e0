"""A rule as it stands in one version, with its citation, its evidence and its history."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from regcalc.errors import Position
from regcalc.rulebook.schema.citation import Citation
from regcalc.rulebook.schema.fields import Evidence, Nature
from regcalc.rulebook.schema.rule_files import Series
from regcalc.rulebook.schema.rule_kinds import (
    Calculating,
    Example,
    Formula,
    Provision,
    Requirement,
    RuleSpec,
)
from regcalc.rulebook.versions.documents import Document

UNCONFIRMED: tuple[Evidence, ...] = ("inferred", "recalled")
NOWHERE = Citation.model_construct()
OWN_CHECK = "regcalc's own check"
UNCONFIRMED_NUMBER = "* This reference has not been checked against this version's official text."


@dataclass(frozen=True)
class MeasureHeading:
    """The title and summary of the measure that an edit belongs to."""

    title: str
    summary: str


@dataclass(frozen=True)
class Revision:
    """What one document did to a rule, a symbol, a set or a procedure."""

    document: Document
    measure: MeasureHeading
    action: str  # added, amended, restated, removed or regraded
    reason: str | None
    defined: tuple[str, ...] = ()  # the symbols that a removed rule defined

    @property
    def changes_wording(self) -> bool:
        return self.action not in ("restated", "regraded")


@dataclass(frozen=True, eq=False)
class Rule:
    """A rule in one version. `spec` is what the YAML says, with every amendment so far applied."""

    spec: RuleSpec
    series: Series
    grade: Evidence
    graded_in: str | None  # the series in which a grade of `printed` holds
    citation: Citation
    revisions: tuple[Revision, ...] = ()
    seen_in: tuple[str, ...] = ()  # the versions in whose text this wording was read
    written_at: Position | None = None  # where its current wording stands in the YAML
    is_shipped: bool = False  # whether it first came from the shipped law
    # Maps each name in its formulas that a user's file has taken over to the name used instead.
    renamed: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def id(self) -> str:
        return str(self.spec.id)

    @property
    def title(self) -> str:
        return self.spec.title or self.id

    @property
    def nature(self) -> Nature:
        return self.spec.nature or "law"

    @property
    def formula(self) -> str | None:
        return self.spec.formula if isinstance(self.spec, Formula) else None

    @property
    def examples(self) -> list[Example]:
        return self.spec.examples if isinstance(self.spec, Calculating) else []

    @property
    def is_empirical(self) -> bool:
        return isinstance(self.spec, Calculating) and self.spec.empirical

    @property
    def is_limit(self) -> bool:
        return isinstance(self.spec, Requirement) and bool(self.spec.limit)

    @property
    def is_advice(self) -> bool:
        return isinstance(self.spec, Requirement) and self.spec.advisory

    @property
    def words(self) -> str:
        """Return the text of a provision, or an empty string for any other rule."""
        return self.spec.text if isinstance(self.spec, Provision) else ""

    @property
    def wording_hash(self) -> str:
        """Return a short hash of the rule's series and of what a document would print of it."""
        keys = (self.spec.body, "defines", "columns", "by", "takes", "gives", "published")
        printed = repr([self.series.id, *(getattr(self.spec, key, None) for key in keys)])
        return hashlib.sha256("".join(printed.split()).encode()).hexdigest()[:12]

    @property
    def evidence(self) -> Evidence:
        """Return the evidence grade. A rule printed in one series is only inferred in another."""
        is_foreign = self.graded_in not in (None, self.series.id)
        return "inferred" if self.grade == "printed" and is_foreign else self.grade

    @property
    def amended_by(self) -> Revision | None:
        """Return the latest revision that changed the rule's wording, if any."""
        return next((each for each in reversed(self.revisions) if each.changes_wording), None)

    @property
    def origin(self) -> str:
        return self.amended_by.document.short_label if self.amended_by else "the base text"

    @cached_property
    def number(self) -> str:
        if self.citation.eq:
            return f"eq. {self.citation.eq}"
        return f"Table {self.citation.table}" if self.citation.table else ""

    @property
    def annex(self) -> str | None:
        return self.series.annex if self.citation.annex is None else self.citation.annex

    @cached_property
    def location(self) -> str:
        if not self.citation.paragraph:
            return self.number
        parts = self.annex, paragraph_name(self.citation.paragraph), self.number
        return ", ".join(filter(None, parts))

    @property
    def cite(self) -> str:
        """Return the citation. Only rules that are law are attributed to the regulation."""
        if self.nature == "safeguard":
            return OWN_CHECK
        if self.nature == "internal":
            return "regcalc's own step" + (f", for {self.location}" if self.location else "")
        return ", ".join(filter(None, [self.series.name, self.location]))

    @property
    def label(self) -> str:
        """Return the name that messages use: the id, and the equation or table number."""
        return f"{self.id} ({self.number})" if self.number else self.id

    def has_number(self, name: str) -> bool:
        """Return whether a name such as `eq:54` or `table:2` refers to this rule."""
        kind, _, number = name.partition(":")
        numbers = {"eq": [self.citation.eq, *self.citation.also], "table": [self.citation.table]}
        own = (each.rstrip("*") for each in numbers.get(kind.casefold(), ()) if each)
        return number.strip().rstrip("*") in own


def paragraph_name(number: str) -> str:
    """Put "para." before a number, but not before a word such as Appendix."""
    return f"para. {number}" if number and not number[:2].isalpha() else number
