"""What each document changed: the part of the site that compares formulas."""

from dataclasses import dataclass

from markupsafe import Markup

from regcalc.compare.changes import Change
from regcalc.compare.differ import changes_between
from regcalc.compare.history import history_of
from regcalc.compare.summary import substantive
from regcalc.output.documents.redline import Redline
from regcalc.output.jinja_env import macro
from regcalc.output.site.site import Site
from regcalc.rulebook.versions.documents import Document


@dataclass(frozen=True)
class Changed:
    """One entry in a version's list of changes. `rule_id` is None if the rule was removed."""

    title: str
    kind: str
    moves_numbers: bool
    rule_id: str | None
    place: str


@dataclass(frozen=True)
class RuleHistory:
    title: str
    html: Markup


def changes_made_by(site: Site, document: Document) -> list[Change]:
    """Compare a document's version with the one that it amends, if there is one."""
    if document.parent is None:
        return []
    return changes_between(site.book.version(document.parent), site.book.version(document))


def listed(changes: list[Change]) -> list[Changed]:
    """Return the changes of substance, as a version's overview lists them."""
    return [
        Changed(
            title=each.title,
            kind=each.kind,
            moves_numbers=each.moves_numbers,
            rule_id=each.id if each.sides[1] else None,
            place=_place(each),
        )
        for each in substantive(changes)
    ]


def _place(change: Change) -> str:
    """Return where the regulation has a changed rule, or say that the rule is regcalc's own."""
    if change.nature != "law":
        return change.cite
    new = change.sides[1]
    return new.rule.location if new else ""


def amendment_page(site: Site, document: Document, changes: list[Change]) -> bytes:
    """Render the page that shows what a document changed, renumbered and restated."""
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


def rule_history(site: Site, rule_id: str) -> RuleHistory:
    """Render the history of one rule through all the documents of the site."""
    history = history_of(site.book, rule_id, site.documents)
    return RuleHistory(history.title, macro("history.html", "history")(site, history, Redline.of))
