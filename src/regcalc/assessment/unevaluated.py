"""Words what a test lacks, for the conclusion of an incomplete test."""

from collections.abc import Iterator, Sequence

from regcalc.assessment.verdict import Remedy, Verdict
from regcalc.util.wording import listing

_MOST_DESCRIBED = 3  # any further requirements are named by their ids alone
_MOST_INPUTS = 8
_RECORD = "<the record that shows it>"


def about_unevaluated(unevaluated: Sequence[Verdict]) -> Iterator[str]:
    """Yield sentences about the limits and requirements that have no verdict yet."""
    undecided: dict[str, list[Verdict]] = {}
    asked_for: dict[str | None, list[Remedy]] = {}
    others = []
    for each in unevaluated:
        if each.undecided:
            undecided.setdefault(each.undecided, []).append(each)
        elif each.remedy and each.is_asked_for:
            asked_for.setdefault(each.remedy.declare_as, []).append(each.remedy)
        else:
            others.append(each)
    for advice, verdicts in undecided.items():
        yield f"No decision on {_titles_and_ids(verdicts)}: {advice}."
    if others:
        yield _about_the_others(others)
    yield from map(_about_a_record, asked_for.values())


def declaration_line(name: str) -> str:
    """Return the line that declares a requirement, with a blank for the user to fill in."""
    return f"{name}: {_RECORD}"


def _about_a_record(remedies: Sequence[Remedy]) -> str:
    """Say which record of the test is missing, and the two ways to supply it."""
    first = remedies[0]
    return (
        f"Missing: {first.asks_for} ({first.cite}). Give {_inputs_in_brief(remedies)}. "
        f"Or add the line `{declaration_line(first.declare_as or '')}` under `declared`."
    )


def _inputs_in_brief(remedies: Sequence[Remedy]) -> str:
    """List the missing inputs. Members of a set that lack alike are spelled out only once."""
    by_member: dict[str, list[str]] = {}
    listed: set[str] = set()
    for each in sorted(remedies, key=lambda each: not each.member):
        if new := [name for name in each.inputs if name not in listed]:
            by_member.setdefault(each.member, []).extend(new)
            listed.update(new)
    by_pattern: dict[tuple[str, ...], list[str]] = {}
    for member, inputs in by_member.items():
        pattern = tuple(name.removesuffix(member) for name in inputs)
        by_pattern.setdefault(pattern, []).append(member)
    parts = (
        listing(by_member[first]) + (f", and the same for {listing(alike)}" if alike else "")
        for first, *alike in by_pattern.values()
    )
    return "; also ".join(parts)


def _about_the_others(verdicts: Sequence[Verdict]) -> str:
    remedies = [each.remedy for each in verdicts if each.remedy]
    inputs = dict.fromkeys(name for each in remedies for name in each.inputs)
    names = list(dict.fromkeys(each.declare_as for each in remedies if each.declare_as))
    sentences = [f"Not evaluated: {_titles_and_ids(verdicts)}."]
    if inputs:
        sentences.append(f"Give {listing(inputs, most=_MOST_INPUTS)}.")
    sentences += list(dict.fromkeys(each.fault for each in verdicts if each.fault))[
        :_MOST_DESCRIBED
    ]
    is_all_said = all(v.fault or (v.remedy and v.remedy.inputs) for v in verdicts)
    if len(inputs) > _MOST_INPUTS + 1 or not is_all_said:
        sentences.append("The verdicts list what each one lacks.")
    if names:
        likewise = f", and the same for {listing(names[1:])}" if names[1:] else ""
        sentences.append(
            "For a requirement that is verified elsewhere, add a line under `declared` instead: "
            f"`{declaration_line(names[0])}`{likewise}."
        )
    return " ".join(sentences)


def _titles_and_ids(verdicts: Sequence[Verdict]) -> str:
    """List verdicts by title, each followed by its ids. A long list ends with ids alone."""
    ids_by_title: dict[str, list[str]] = {}
    for verdict in verdicts:
        ids_by_title.setdefault(verdict.title, []).append(verdict.id)
    groups = list(ids_by_title.items())
    described = [f'"{title}" ({listing(ids)})' for title, ids in groups[:_MOST_DESCRIBED]]
    return listing([*described, *(name for _, ids in groups[_MOST_DESCRIBED:] for name in ids)])
