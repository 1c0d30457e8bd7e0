"""Words what a test lacks, for the conclusion of an incomplete test."""

from collections.abc import Iterator, Sequence

from regcalc.assessment.verdict import Verdict
from regcalc.util.wording import listing

_MOST_DESCRIBED = 3  # any further requirements are named by their ids alone


def about_unevaluated(unevaluated: Sequence[Verdict]) -> Iterator[str]:
    """Yield sentences about the limits and requirements that have no verdict yet."""
    for advice in dict.fromkeys(each.undecided for each in unevaluated):
        names = _titles_and_ids([each for each in unevaluated if each.undecided == advice])
        if advice:
            yield f"No decision on {names}: {advice}."
        else:
            yield f"Not evaluated: {names}. The verdicts list what is missing."


def _titles_and_ids(verdicts: Sequence[Verdict]) -> str:
    """List verdicts by title, each followed by its ids. A long list ends with ids alone."""
    ids_by_title: dict[str, list[str]] = {}
    for verdict in verdicts:
        ids_by_title.setdefault(verdict.title, []).append(verdict.id)
    groups = list(ids_by_title.items())
    described = [f'"{title}" ({listing(ids)})' for title, ids in groups[:_MOST_DESCRIBED]]
    return listing([*described, *(name for _, ids in groups[_MOST_DESCRIBED:] for name in ids)])
