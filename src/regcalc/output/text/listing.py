"""The text that `regcalc show` prints: a version's contents, a paragraph, or one rule."""

import re
from collections.abc import Iterator
from pathlib import Path
from textwrap import wrap

from regcalc.engine import notices
from regcalc.output.text.rule_facts import (
    ADVISORY,
    EVIDENCE,
    NATURES,
    approval_facts,
    grade_in_words,
    special_cases,
    written,
)
from regcalc.rulebook.model.measures import measures_of
from regcalc.rulebook.model.paragraphs import (
    Paragraph,
    find_paragraphs,
    names_a_paragraph,
    paragraphs_of,
)
from regcalc.rulebook.model.plain_wording import referred_to, wording
from regcalc.rulebook.model.rules import UNCONFIRMED_NUMBER, Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_kinds import Calculating, Provision, Requirement
from regcalc.util.wording import aligned, conditions, listing, shown_unit

_MOST_LINES = 20  # of a table, in the list of a paragraph's rules
_NUMBER = re.compile(r"(?i)\s*(eq|table)(?:uation)?[.:\s]\s*\(?([\w.-]+)\)?\s*")


def shown(version: ConsolidatedVersion, name: str | None) -> str:
    """Return a version's contents, the rules of a paragraph, or the rules that a name picks out."""
    if not name:
        return _contents(version)
    if is_paragraph(version, name):
        return "\n".join(_paragraph_lines(version, find_paragraphs(version, name)))
    return "\n\n".join("\n".join(_described(version, rule)) for rule in rules_named(version, name))


def is_paragraph(version: ConsolidatedVersion, name: str) -> bool:
    """Return whether a name is a paragraph number, and not also a rule or a symbol."""
    return names_a_paragraph(name) and not version.matching(name) and name not in version.symbols


def rules_named(version: ConsolidatedVersion, name: str) -> list[Rule]:
    """Find rules by name. A number may be written as the law writes it, such as `eq. 54`."""
    number = _NUMBER.fullmatch(name)
    return version.find(f"{number[1]}:{number[2]}" if number else name)


def file_of(rule: Rule) -> str | None:
    """Return the file of a rule's current wording, by a path that opens from the present folder."""
    if rule.written_at is None:
        return None
    path, here = Path(rule.written_at.file), Path.cwd().resolve()
    return (path.relative_to(here) if path.is_relative_to(here) else path).as_posix()


def _written_at(rule: Rule) -> str:
    return f"{file_of(rule)}:{rule.written_at.line}" if rule.written_at else ""


def _contents(version: ConsolidatedVersion) -> str:
    """Return what the version's own document changes, and then a row for each rule."""
    lines = [version.document.label, ""]
    if measures := measures_of(version):
        lines.append("What this document changes:")
        for measure in measures:
            places = listing((each.name for each in measure.paragraphs), most=3)
            lines.append(f"  {measure.title}" + (f" ({places})" if places else ""))
            lines += wrap(measure.summary, 100, initial_indent="    ", subsequent_indent="    ")
        lines += ["", "All the rules of this version, in the order of their paragraphs:"]
    rows = [
        [
            (rule.location if rule.citation.paragraph else paragraph.name) or rule.number,
            rule.id,
            NATURES[rule.nature] or rule.evidence,
            rule.title,
        ]
        for paragraph in paragraphs_of(version)
        for rule in paragraph.rules
    ]
    return "\n".join([*lines, *aligned(rows)])


def _paragraph_lines(version: ConsolidatedVersion, paragraphs: list[Paragraph]) -> Iterator[str]:
    """Yield each paragraph's law, and then regcalc's own steps and checks that go with it."""
    yield version.named
    is_starred = False
    for paragraph in paragraphs:
        yield ""
        yield ": ".join(filter(None, [paragraph.name, paragraph.heading]))
        rules = sorted(paragraph.rules, key=_law_and_numbered_first)
        first_own = next((each for each in rules if each.nature != "law"), None)
        for rule in rules:
            if rule is first_own:
                yield from ("", "  What follows is regcalc's own, and no part of the regulation.")
            yield ""
            yield from (f"  {line}" for line in _in_its_paragraph(version, rule))
            is_starred |= "*" in rule.number + paragraph.number
    if is_starred:
        yield from ("", UNCONFIRMED_NUMBER)


def _law_and_numbered_first(rule: Rule) -> tuple[int, bool]:
    return list(NATURES).index(rule.nature), not rule.number


def _in_its_paragraph(version: ConsolidatedVersion, rule: Rule) -> Iterator[str]:
    """Yield a rule in brief, as it is listed under its paragraph."""
    lead = NATURES[rule.nature] or rule.number
    yield ": ".join(filter(None, [lead, rule.title]))
    lines = wording(version, rule)
    if isinstance(rule.spec, Provision):
        facts = (f"{label}: {fact}" for label, fact in approval_facts(rule.spec).items())
        lines = [line for each in (rule.words, *facts) for line in wrap(each, 92)]
    if len(lines) > _MOST_LINES:
        rest = len(lines) - _MOST_LINES
        lines = [
            *lines[:_MOST_LINES],
            f"… and {rest:,} more rows: `regcalc show {version.id} {rule.id}`",
        ]
    yield from (f"    {line}" for line in lines)
    if rule.nature == "law":
        yield from (f"      {line}" for line in _legend(version, rule))
    if rule.spec.when:
        yield f"  Applies when {conditions(rule.spec.when)}."
    if rule.nature == "law":
        if revision := rule.amended_by:
            yield f"  {revision.action.capitalize()} by {revision.document.file.title}."
        yield f"  {_where_it_was_read(rule)}"
    for notice in notices.about_a_rule(version, rule):
        yield f"  {notice.message}"
    yield f"  Rule `{rule.id}`, in {_written_at(rule)}"


def _where_it_was_read(rule: Rule) -> str:
    if rule.evidence == "inferred" and rule.seen_in:
        return f"This wording was read in {listing(rule.seen_in)}, and not in this version's text."
    return f"{EVIDENCE[rule.evidence].capitalize()}."


def _legend(version: ConsolidatedVersion, rule: Rule) -> list[str]:
    """Return a line for each symbol of a formula, with its unit and its meaning."""
    if not version.definitions_of[rule.id] or rule.spec.kind == "table":
        return []
    definition = version.leading_definition(rule)
    units = {name: version.symbols[name].unit for name in definition.needs} | definition.takes
    if rule.spec.kind != "requirement":
        units = {definition.defines: definition.gives or definition.unit} | units
    return aligned([[n, shown_unit(unit), version.symbols[n].meaning] for n, unit in units.items()])


def _described(version: ConsolidatedVersion, rule: Rule) -> Iterator[str]:
    """Yield a rule in full: its wording, symbols, conditions, first example and revisions."""
    spec = rule.spec
    yield f"{rule.title}  [{rule.id}]"
    worded_by = rule.amended_by.document.label if rule.amended_by else rule.origin
    origin = f", as worded by {worded_by}" if rule.nature == "law" else ""
    yield f"{rule.cite}. In {version.named}{origin}."
    yield f"{grade_in_words(rule).capitalize()}."
    yield ""
    yield from (f"  {line}" for line in wording(version, rule, units=True))
    yield ""
    if legend := _legend(version, rule):
        yield from (*(f"  {line}" for line in legend), "")
    facts = {
        "Applies when": conditions(spec.when),
        "Method": spec.method if isinstance(spec, Calculating) else None,
        **special_cases(rule),
        "Refers to": listing(referred_to(version, rule)),
        "Also covers": listing(f"eq. {number}" for number in rule.citation.also),
        "Read in the official text of": listing(rule.seen_in),
        "Note": spec.note,
        "Advisory": ADVISORY if rule.is_advice else None,
        "Assumes": spec.assumes if isinstance(spec, Calculating) else None,
        "If it is not met": spec.advice if isinstance(spec, Requirement) else None,
        "Written in": _written_at(rule),
    }
    yield from (f"{label}: {fact}" for label, fact in facts.items() if fact)
    if rule.examples:
        example = rule.examples[0]
        given = ", ".join(f"{name} = {written(value)}" for name, value in example.given.items())
        yield f"Example: {given or 'it'} gives {written(example.result)} ({example.source})"
    for revision in rule.revisions:
        if revision.action != "regraded":
            agent = "by" if rule.nature == "law" else "by regcalc, to go with"
            by = f"{revision.action.capitalize()} {agent} {revision.document.label}"
            yield f"{by}: {revision.reason}" if revision.reason else f"{by}."
    yield from (notice.message for notice in notices.about_a_rule(version, rule))
