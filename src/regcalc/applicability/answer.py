"""What `regcalc applies` answers, as data and as sentences."""

import datetime
from dataclasses import asdict, dataclass
from textwrap import fill
from typing import Any, Literal

from regcalc.errors import Notice, NoticeCode
from regcalc.util.wording import listing

Status = Literal["must", "may_refuse", "open"]


@dataclass(frozen=True)
class Statement:
    """A sentence or two, with the paragraph that says so."""

    text: str
    cite: str

    def __str__(self) -> str:
        return f"{self.text.removesuffix('.')} ({self.cite})." if self.cite else self.text


@dataclass(frozen=True)
class Grant:
    """What a new type can be granted under. `character` is the least of `characters`.

    `version` is None if regcalc has no version under which this engine could be approved that day.
    """

    version: str | None
    character: str | None
    characters: tuple[str, ...]
    cite: str
    statements: tuple[Statement, ...]

    def to_json(self) -> dict[str, Any]:
        lists = {"characters": [*self.characters], "statements": [*map(asdict, self.statements)]}
        return asdict(self) | lists


@dataclass(frozen=True)
class Acceptance:
    """Whether a party must accept one kind of approval. `engines` is set if it holds for only some.

    The status is `open` where the text does not decide.
    """

    series: str
    character: str | None
    status: Status
    cite: str
    may_refuse_from: str | None
    text: str
    engines: str | None = None


@dataclass(frozen=True, repr=False)
class Applicability:
    """Which text and approvals apply on a day. `needs` names the facts that would narrow it."""

    heading: str
    date: datetime.date
    is_of_one_approval: bool
    in_scope: str | None
    scope: tuple[Statement, ...]
    grant: Grant | None
    accept: tuple[Acceptance, ...]
    other_cases: dict[str, Statement]
    selector: str | None
    how_to_calculate: str
    needs: dict[str, str]
    notices: tuple[Notice, ...]

    def __repr__(self) -> str:
        return f"<Applicability on {self.date}: grant under {self.grant and self.grant.version}>"

    def to_json(self) -> dict[str, Any]:
        return {
            "date": self.date.isoformat(),
            "scope": {"in_scope": self.in_scope, "statements": [*map(asdict, self.scope)]},
            "grant": self.grant.to_json() if self.grant else None,
            "accept": [asdict(each) for each in self.accept],
            **{name.replace(" ", "_"): asdict(each) for name, each in self.other_cases.items()},
            "selector": self.selector,
            "needs": list(self.needs),
            "notices": [each.to_json() for each in self.notices],
        }

    def __str__(self) -> str:
        grant = {
            "What a new type needs on that day": [
                *map(str, self.grant.statements if self.grant else ())
            ]
        }
        accept = {"Must a party accept the approval?": self._about_acceptance()}
        facts = listing(self.needs.values())
        sections = {
            **(accept | grant if self.is_of_one_approval else grant | accept),
            "Scope": [*map(str, self.scope)],
            "Other cases": [*map(str, self.other_cases.values())],
            "To calculate": [self.how_to_calculate] if self.how_to_calculate else [],
            "To narrow the answer": [f"Add NAME=VALUE for {facts}."] if facts else [],
        }
        if self.in_scope not in ("yes", None):  # then that matters most
            sections = {"Scope": sections["Scope"]} | sections
        parts = [
            "\n".join([heading, *map(_bulleted, own)]) for heading, own in sections.items() if own
        ]
        warnings = (n.message for n in self.notices if n.code is NoticeCode.IMPOSSIBLE_APPROVAL)
        return "\n\n".join([self.heading, *(fill(each, 100) for each in warnings), *parts])

    def _about_acceptance(self) -> list[str]:
        sentences = [each.text for each in self.accept]
        if any(each.status != "must" for each in self.accept):
            sentences.append("To refuse is each party's option. It does not end the approval.")
        return list(dict.fromkeys(sentences))


def _bulleted(text: str) -> str:
    return fill(text, 100, initial_indent="- ", subsequent_indent="  ", break_on_hyphens=False)
