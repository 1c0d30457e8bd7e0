"""What each document changed: the part of the site that compares formulas."""

from dataclasses import dataclass

from markupsafe import Markup

from regcalc.compare.changes import Change
from regcalc.compare.differ import changes_between
from regcalc.compare.history import history_of
from regcalc.compare.summary import substantive
from regcalc.output.documents.redline import Redline
from regcalc.output.jinja_env import macro
from regcalc.output.site import diagrams
from regcalc.output.site.site import Site
from regcalc.rulebook.versions.documents import Document


@dataclass(frozen=True)
class Changed:
    """`rule_id` is there for a rule that the version still has."""

    title: str
    kind: str
    moves_numbers: bool
    rule_id: str | None


@dataclass(frozen=True)
class RuleHistory:
    title: str
    html: Markup


@dataclass(frozen=True)
class Changes:
    """Plain data, so that another process can work it out."""

    by_version: dict[str, list[Changed]]
    histories: dict[str, RuleHistory]
    pages: dict[str, bytes]


def changes_in(site: Site) -> Changes:
    pages = {"index.html": site.page("index.html", graph=diagrams.timeline(site.documents))}
    by_version = {}
    for document in site.documents:
        old, new = (site.book.version(each) for each in (document.parent or document, document))
        changes = [] if old is new else changes_between(old, new)
        by_version[document.id] = [
            Changed(each.title, each.kind, each.moves_numbers, each.id if each.sides[1] else None)
            for each in substantive(changes)
        ]
        pages[site.amendment_page(document.id)] = _amendment_page(site, document, changes)
    return Changes(by_version, {key: _history(site, key) for key in site.rule_ids}, pages)


def _amendment_page(site: Site, document: Document, changes: list[Change]) -> bytes:
    restated = [
        rule
        for rule in site.book.version(document).rules.values()
        if any(r.document is document and r.action == "restated" for r in rule.revisions)
    ]
    return site.page(
        "amendment.html",
        root="../",
        all_series=[document.series],
        document=document,
        redlines=[*map(Redline.of, substantive(changes))],
        renumbered=[each for each in changes if each.kind == "renumbered"],
        restated=restated,
    )


def _history(site: Site, rule_id: str) -> RuleHistory:
    history = history_of(site.book, rule_id, site.documents)
    return RuleHistory(history.title, macro("history.html", "history")(site, history, Redline.of))
