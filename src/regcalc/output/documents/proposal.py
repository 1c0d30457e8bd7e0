"""A diff as an amending document, in the form that working parties use."""

from collections.abc import Iterator

from regcalc.compare import summary
from regcalc.compare.changes import Change, Side
from regcalc.compare.summary import Diff
from regcalc.output.documents.manuscript import SUMMARY, Block, Paragraph, Words, body_of, plainly
from regcalc.output.jinja_env import STARRED_NUMBERS, what_is_binding
from regcalc.output.rule_views import RuleView
from regcalc.rulebook.model.paragraphs import place_key
from regcalc.rulebook.model.rules import Rule
from regcalc.util.wording import counted, listing

_SHOWN_BY_MARKS = ("term", "clause", "text", "left side", "note", "title")
_OUR_KEYS = ("nature", "serves")  # these say nothing about the regulation


def amending_document(diff: Diff) -> Iterator[Block]:
    """Yield the proposal. It leaves out regcalc's own steps and checks, which are not law."""
    substantive = summary.substantive(diff.changes)
    changes = [each for each in substantive if _changes_the_law(each)]
    of_rules = [each for each in changes if any(each.sides)]
    of_rules.sort(key=lambda each: place_key(_side(each).rule))
    names = listing(dict.fromkeys(series.name for series in diff.all_series))
    yield plainly("title", f"Proposal for amendments to {names}")
    yield plainly(
        "text",
        f"From {' to '.join(diff.version_names)}. "
        "New text is in bold, and deleted text is struck through. "
        "The titles of formulas and the meanings in their legends are in regcalc's words. "
        f"{STARRED_NUMBERS} {what_is_binding(*diff.all_series)}",
    )
    yield from (plainly("text", notice.message, italic=True) for notice in diff.notices)
    yield plainly("heading", "I. Proposal")
    if not of_rules:
        yield plainly("text", "No rule differs.")
    for change in of_rules:
        yield from _amendment(change)
    yield plainly("heading", "II. Justification")
    for number, change in enumerate([*of_rules, *(c for c in changes if not any(c.sides))], 1):
        place = _place(_side(change).rule) if any(change.sides) else ""
        heading = ": ".join(filter(None, [place, change.title]))
        yield plainly("subheading", f"{number}. {heading}")
        yield from (plainly("text", each) for each in _reasons(change))
    if own := len(substantive) - len(changes):
        left_out = f"Left out: {counted(own, 'change')} to regcalc's own steps and checks."
        yield plainly("text", f"{left_out} Those are not part of the regulation.")
    yield from (plainly("text", aside) for aside in summary.asides(diff))
    if diff.has_inputs:
        yield plainly("subheading", "The effect on a test")
        yield from (plainly("text", each) for each in _on_the_test(diff))


def _side(change: Change) -> Side:
    return next(side for side in reversed(change.sides) if side)


def _place(rule: Rule) -> str:
    """Cite a rule as an amending document does: by annex, paragraph, and equation or table."""
    paragraph = rule.citation.paragraph
    if paragraph and not paragraph[:2].isalpha():
        paragraph = f"paragraph {paragraph.rstrip('*')}.{'*' if paragraph.endswith('*') else ''}"
    number = rule.citation.table and f"Table {rule.citation.table}"
    number = f"Equation ({rule.citation.eq})" if rule.citation.eq else number
    place = ", ".join(filter(None, [rule.annex, paragraph or "a paragraph to be named", number]))
    return place[0].upper() + place[1:]


def _amendment(change: Change) -> Iterator[Block]:
    """Yield the instruction for one change, and the rule's marked-up wording."""
    old, new = (RuleView(side) if side else None for side in change.sides)
    rule = _side(change).rule
    verb = "amend to read:" if old and new else "insert, to read:" if new else "shall be deleted:"
    yield Paragraph("instruction", [Words(f"{_place(rule)},", italic=True), Words(f" {verb}")])
    yield plainly("quoted", old.rule.title if old else rule.title)
    yield from body_of(old, new)
    details = (d for d in change.law_details if d.what not in (*_SHOWN_BY_MARKS, *_OUR_KEYS))
    unseen = [d for d in details if not d.what.startswith("unit of ") and ": " not in d.what]
    facts = [summary.detail_line(each) for each in unseen]
    if new and not old:
        facts = [f"{k}: {new.facts[k]}" for k in ("Applies when", "For") if k in new.facts]
    if facts:
        yield plainly("quoted", f"[{SUMMARY} {'; '.join(facts)}]", italic=True)


def _changes_the_law(change: Change) -> bool:
    """Return false for a change to regcalc's own rules, or only to its guards in the law's."""
    old, new = change.sides
    if change.nature != "law":
        return False
    if not (old and new and change.details) or old.printed != new.printed:
        return True
    return bool(change.law_details)


def _reasons(change: Change) -> Iterator[str]:
    """Yield the recorded reason for a change, and then its effects."""
    reasons = [cause.reason for cause in change.causes if cause.reason and not cause.undone]
    yield " ".join(dict.fromkeys(reasons)) or "[No reason is recorded.]"
    details = [] if any(change.sides) else [*map(summary.detail_line, change.details)]
    if effects := [*(f"{each}." for each in details), *summary.effects(change)]:
        yield " ".join(effects)


def _on_the_test(diff: Diff) -> Iterator[str]:
    yield from filter(None, [summary.outcome_line(diff)])
    yield from (f"Verdict {flip}" for flip in summary.flips(diff))
    for name, moved in diff.impact.items():
        yield "; ".join([summary.impact_line(name, moved), *summary.impact_parts(moved)])
    if not diff.impact:
        yield "No result changes."
