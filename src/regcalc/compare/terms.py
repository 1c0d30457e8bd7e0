"""Finding the smallest terms and clauses in which two formulas differ."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

from regcalc.expr import tree
from regcalc.expr.plain import plain
from regcalc.expr.tree import Binary, Expr

Link = tuple[str, Expr]  # a term, and the operator that joins it
_CHAINS = (("or",), ("and",), ("+", "-"), ("*", "/"))


@dataclass(frozen=True)
class Edit:
    """A run of terms in the old formula, and the run that replaces it. Either may be empty."""

    old: Sequence[Link]
    new: Sequence[Link]


def spelt(links: Sequence[Link]) -> str:
    """Write a run of terms with their operators."""
    return " ".join(f"{operator} {plain(term)}".strip() for operator, term in links)


def edits(old: Expr, new: Expr) -> Iterator[Edit]:
    """Yield the smallest edits that turn one formula into the other."""
    if old == new or tree.bare(old) == tree.bare(new):
        return
    before, after = tree.ungrouped(old), tree.ungrouped(new)
    if chain := next((c for c in _CHAINS if _joins(before, c) or _joins(after, c)), None):
        # "and" turned into "or" keeps its clauses, so they are matched across the two.
        both = _joins(before, ("and", "or")) and _joins(after, ("and", "or"))
        links = [_links(side, (_operator(side),) if both else chain) for side in (before, after)]
        yield from _chain_edits(*links)
    elif _same_operation(before, after):
        for pair in zip(tree.children(before), tree.children(after), strict=True):
            yield from edits(*pair)
    else:
        yield Edit([("", old)], [("", new)])


def _joins(node: Expr, operators: Sequence[str]) -> bool:
    return _operator(node) in operators


def _operator(node: Expr) -> str:
    return node.operator if isinstance(node, Binary) else ""


def _links(node: Expr, operators: Sequence[str]) -> list[Link]:
    (first, head), *rest = tree.chain(node, *operators)
    return [("" if first in ("and", "or") else first, head), *rest]


def _same_operation(old: Expr, new: Expr) -> bool:
    parts = tree.children(old)
    is_alike = bool(parts) and len(parts) == len(tree.children(new))
    return is_alike and tree.with_children(new, parts) == old


def _chain_edits(old: list[Link], new: list[Link]) -> Iterator[Edit]:
    """Yield the edits between two sums, products or lists of clauses."""
    a, b = ([(operator, tree.bare(term)) for operator, term in side] for side in (old, new))
    for tag, i, j, k, m in SequenceMatcher(None, a, b, autojunk=False).get_opcodes():
        if tag == "equal":
            continue
        if j - i != m - k and i == k == 0 and j and m:
            yield Edit([("", old[0][1]), *old[1:j]], [("", new[0][1]), *new[1:m]])
            continue
        if j - i != m - k:
            yield Edit(old[i:j], new[k:m])
            continue
        for before, after in zip(old[i:j], new[k:m], strict=True):
            if before[0] == after[0]:
                yield from edits(before[1], after[1])
            else:
                yield Edit([before], [after])
