"""What `versions` prints: when each version was in force, what we know of it, and its faults."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from textwrap import wrap
from typing import Any

from regcalc.output.text.rule_facts import OFFICIAL_TEXT
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.model.rules import UNCONFIRMED, UNCONFIRMED_NUMBER
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.versions.approvals import needed_by_a_new_type
from regcalc.rulebook.versions.corrections import corrections_for
from regcalc.rulebook.versions.documents import RECALLED_DATE, Document
from regcalc.rulebook.versions.lookup import Overview
from regcalc.util.wording import aligned, counted, listing

# How sure we are of a version's text, by the `held` key of its file.
_CERTAINTY = {
    "yes": "We have seen this version's official text.",
    "no change": "As far as we know, it changes nothing that regcalc calculates or checks.",
    "inferred": "We have not seen its official text, and took its changes from related texts.",
    "no": "We have not seen its official text, and use the rules of the nearest known version.",
    None: "It is a draft, and has no official text.",
}


@dataclass(frozen=True)
class Fault:
    """A misprint in a rule, or a fault that another version corrects."""

    rule: str
    title: str
    cite: str
    reason: str | None
    corrected_by: str | None
    affects_results: bool


def known_faults(version: ConsolidatedVersion) -> list[Fault]:
    """Return a fault for each rule that lacks a correction, or that cannot be used as printed."""
    found = []
    corrected = {each.rule_id for each in version.book.corrections}
    for rule in version.rules.values():
        about = rule.id, rule.title, rule.cite
        fixes = list(corrections_for(version, rule)) if rule.id in corrected else []
        if fix := next((each for each in fixes if each.moves_numbers), next(iter(fixes), None)):
            found.append(Fault(*about, fix.reason, fix.document.id, fix.moves_numbers))
        elif rule.spec.published:
            found.append(Fault(*about, rule.spec.published.why, None, affects_results=False))
    return sorted(found, key=lambda each: not each.affects_results)


def version_json(version: ConsolidatedVersion) -> dict[str, Any]:
    document, successor = version.document, _successor(version)
    start, end = document.file.in_force, _last_day(successor)
    return {
        "id": version.id,
        "in_force": start and start.isoformat(),
        "title": document.file.title,
        "held": document.file.held,
        "names": document.file.names,
        "in_words": document.in_words,
        "in_force_recalled": document.file.date_recalled,
        "in_force_until": end and end.isoformat(),
        "in_force_until_recalled": bool(end and successor and successor.file.date_recalled),
        "replaced_by": successor and successor.id,
        "certainty": _CERTAINTY[document.file.held],
        "known_faults": [asdict(each) for each in known_faults(version)],
    }


def table_lines(versions: Sequence[ConsolidatedVersion]) -> Iterator[str]:
    """Yield a row for each version, and then a legend."""
    head = [
        "Version",
        "Selector",
        "In force from",
        "Until",
        "Official text",
        "Errors in text",
        "Documents",
    ]
    rows = [
        [
            each.document.in_words,
            each.id,
            *_period(each),
            OFFICIAL_TEXT[each.document.file.held],
            str(len(known_faults(each))),
            ", ".join(each.document.file.names),
        ]
        for each in versions
    ]
    yield from (*aligned([head, *rows]), "")
    if any(cell.endswith("*") for row in rows for cell in row[2:4]):
        yield RECALLED_DATE
    yield "Until: the last day before the next version of the same series came into force."
    yield from _end_of_register(versions)
    yield "Official text:"
    shown = {each.document.file.held for each in versions}
    yield from (f"  {OFFICIAL_TEXT[k]}: {words}" for k, words in _CERTAINTY.items() if k in shown)
    yield "Errors in text: the regulation's own misprints, and rules that another version corrects."
    yield "  `regcalc versions SELECTOR` lists them for one version."


def detail_lines(version: ConsolidatedVersion) -> Iterator[str]:
    """Yield all that is known of one version, with each of its faults."""
    document, successor = version.document, _successor(version)
    start, end = _period(version)
    law = [rule for rule in version.rules.values() if rule.nature == "law"]
    unchecked = sum(rule.evidence in UNCONFIRMED for rule in law)
    facts = {
        "Title:": document.file.title,
        "Documents:": ", ".join(document.file.names),
        "In force from:": start,
        "Until:": f"{end}, and then replaced by {successor.named}" if successor else end,
        "Official text:": _CERTAINTY[document.file.held],
        "Rules:": f"{unchecked} of its {len(law)} rules have not been checked against that text.",
    }
    yield document.named
    yield from (f"  {row}" for row in aligned([[*each] for each in facts.items() if each[1]]))
    if "*" in start + end:
        yield RECALLED_DATE
    yield from _end_of_register([version])
    faults = known_faults(version)
    yield ""
    yield f"{counted(len(faults), 'known fault')}:" if faults else "No fault is known."
    for fault in faults:
        yield f"  {fault.title} ({fault.cite})  [{fault.rule}]"
        if fault.corrected_by:
            effect = "can change" if fault.affects_results else "does not change"
            fixer = version.book.documents[fault.corrected_by].named
            parts = [f"Corrected in {fixer}, which {effect} regcalc's results.", fault.reason]
        else:
            parts = ["Misprinted, and read as evidently meant.", fault.reason]
        text = " ".join(filter(None, parts))
        yield from wrap(text, 100, initial_indent="    ", subsequent_indent="    ")
    if any("*" in fault.cite for fault in faults):
        yield UNCONFIRMED_NUMBER


def day_json(book: Rulebook, overview: Overview, date: datetime.date) -> dict[str, Any]:
    """Return what `versions` adds for a regulation on a date."""
    needed = needed_by_a_new_type(book, overview.series[0], date)
    return {
        "on": date.isoformat(),
        "needed_by_a_new_type": needed.strip() or None,
        "see": f"regcalc applies {overview.regulation} --on {date}",
    }


def day_lines(book: Rulebook, overview: Overview, date: datetime.date) -> Iterator[str]:
    """Yield the answer for a regulation on a date, which comes before the table."""
    found = day_json(book, overview, date)
    if not overview.documents:
        yield f"regcalc knows of no version of {overview.regulation} that was in force on {date}."
    if needed := found["needed_by_a_new_type"]:
        yield needed
    yield f"For what could be granted and what had to be accepted, run `{found['see']}`."
    if overview.documents:
        yield from ("", f"In force on {date}, one version for each series:")


def _successor(version: ConsolidatedVersion) -> Document | None:
    """Return the adopted version that took this one's place in its series."""
    adopted = version.book.adopted(version.document.series.id)
    if version.document not in adopted[:-1]:
        return None
    return adopted[adopted.index(version.document) + 1]


def _last_day(successor: Document | None) -> datetime.date | None:
    day = successor.file.in_force if successor else None
    return day - datetime.timedelta(days=1) if day else None


def _period(version: ConsolidatedVersion) -> tuple[str, str]:
    """Return the first and the last day in force as text, with a star on a recalled date."""
    document, successor = version.document, _successor(version)
    if not document.is_version:
        return document.date or "not adopted", ""
    start = (document.date or "unknown") + "*" * document.file.date_recalled
    if successor and (last := _last_day(successor)):
        return start, f"{last}{'*' * successor.file.date_recalled}"
    return start, "unknown" if successor or not document.is_adopted else "no end known"


def _end_of_register(versions: Sequence[ConsolidatedVersion]) -> Iterator[str]:
    latest = (v.document for v in versions if v.document.is_adopted and not _successor(v))
    if days := sorted({str(d.series.register_until) for d in latest if d.series.register_until}):
        yield f"The register of versions ends on {listing(days, 'or')}, so later ones may exist."
