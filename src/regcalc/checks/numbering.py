"""The check for numbering that names no rule, or that uses a number twice."""

from collections.abc import Iterator

from regcalc.checks.findings import Finding, place_of
from regcalc.checks.lineage import drafts_in
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.util.wording import listing, suggest


def check_numbering(version: ConsolidatedVersion) -> Iterator[Finding]:
    # Keep the last occurrence of each key, since that is the place to point at.
    amended = [key for document in version.document.ancestry for key in document.file.numbering]
    entries = list(dict.fromkeys(reversed([*version.numbering, *amended])))[::-1]
    for key in entries:
        if key not in version.rules and not _is_for_another_version(version, key):
            meant = listing((rule.id for rule in version.matching(key)), "or")
            remedy = f" Write its id, {meant}." if meant else suggest(key, version.rules)
            message = (
                f"the numbering names `{key}`, which is not a rule's id.{remedy or ' Remove it.'}"
            )
            cite = version.document.series.name
            yield Finding(
                "numbering", str(key), cite, defines=None, message=message, place=place_of(key)
            )
    yield from _numbered_twice(version, [key for key in entries if key in version.rules])


def _is_for_another_version(version: ConsolidatedVersion, key: str) -> bool:
    """Return whether a key of the numbering names a rule that only other versions have.

    Versions share their numbering. A draft's numbering is its own, so it has no such excuse.
    """
    if key in version.removed:
        return True
    if any(key in draft.file.numbering for draft in drafts_in(version)):
        return False
    return any(key in version.book.version(each).rules for each in version.book.documents.values())


def _numbered_twice(version: ConsolidatedVersion, entries: list[str]) -> Iterator[Finding]:
    """Yield each number that two rules have. Rules in one paragraph may share a table's number."""
    holders: dict[tuple[str | None, str], list[Rule]] = {}
    for key in entries:
        rule = version.rules[key]
        equations = (("eq.", number) for number in (rule.citation.eq, *rule.citation.also))
        for kind, number in (*equations, ("Table", rule.citation.table)):
            if not number:
                continue
            name = f"{kind} {number.rstrip('*')}"
            earlier = holders.setdefault((rule.annex, name), [])
            if rivals := [
                r.id for r in earlier if kind == "eq." or _paragraph(r) != _paragraph(rule)
            ]:
                message = f"{name} is also the number of {listing(rivals)}. Renumber one of them."
                yield Finding.of("numbering", rule, message, key)
            earlier.append(rule)


def _paragraph(rule: Rule) -> str:
    return (rule.citation.paragraph or "").rstrip("*")
