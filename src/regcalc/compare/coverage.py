"""The statement of which parts of a regulation a diff covers."""

import re

from regcalc.rulebook.model.paragraphs import in_paragraph_order
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.util.wording import counted, listing


def coverage_of(old: ConsolidatedVersion, new: ConsolidatedVersion) -> str:
    """Say which sections the two versions encode, and which topics they leave out."""
    before, after = _sections(old), _sections(new)
    places = "; and on the new side, ".join(filter(None, dict.fromkeys([before, after])))
    count = counted(len(old.rules.keys() | new.rules.keys()), "rule")
    compared = f"Compares only what is encoded: {count}{f' from {places}' if places else ''}."
    topics = listing({**old.excluded, **new.excluded})
    return f"{compared} Not encoded{f', among others: {topics}' if topics else ': all else'}."


def _sections(version: ConsolidatedVersion) -> str:
    """List the sections in which a version has rules, annex by annex."""
    by_annex: dict[str, dict[str, None]] = {}
    for rule in in_paragraph_order(version):
        if section := re.match(r"[A-Z]\.\d+|[^.,*]+", rule.citation.paragraph or ""):
            by_annex.setdefault(rule.annex or "", {})[section[0]] = None
    return listing(
        f"{annex or 'the main text'} (in {', '.join(sections)})"
        for annex, sections in by_annex.items()
    )
