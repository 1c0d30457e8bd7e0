"""A diff as a page, with the changed terms marked."""

import re
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property

from regcalc.compare import summary, terms
from regcalc.compare.changes import Change
from regcalc.compare.summary import Diff
from regcalc.errors import InputError
from regcalc.output.documents.markdown import as_markdown
from regcalc.output.documents.proposal import amending_document
from regcalc.output.jinja_env import embedded_style, render
from regcalc.output.rule_views import RuleView


@dataclass(frozen=True)
class Redline:
    """One change, with the old and the new rule ready for a template to mark up."""

    change: Change
    old: RuleView | None
    new: RuleView | None

    @classmethod
    def of(cls, change: Change) -> "Redline":
        old, new = (RuleView(side) if side else None for side in change.sides)
        return cls(change, old, new)

    @cached_property
    def formulas(self) -> list[tuple[str, RuleView, set[int]]]:
        """Return each side that has a formula, with the `id()` of each node to mark in it."""
        before, after = (view.formula if view else None for view in (self.old, self.new))
        edits = list(terms.edits(before, after)) if before and after else []
        old_marks = {id(term) for edit in edits for _, term in edit.old}
        new_marks = {id(term) for edit in edits for _, term in edit.new}
        sides = ("old", self.old, old_marks), ("new", self.new, new_marks)
        return [(name, view, marks) for name, view, marks in sides if view and view.formula]

    @property
    def words(self) -> list[tuple[str, str]]:
        """Return a provision as runs of words: kept (span), deleted (del) or inserted (ins)."""
        old, new = (re.findall(r"\S+", v.rule.words) if v else [] for v in (self.old, self.new))
        runs = []
        for tag, i, j, k, m in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
            runs += (
                [("span", old[i:j])] if tag == "equal" else [("del", old[i:j]), ("ins", new[k:m])]
            )
        return [(tag, " ".join(words)) for tag, words in runs if words]

    @property
    def whole_table(self) -> RuleView | None:
        """Return the rule if it is a table that was added or removed, and so is shown whole."""
        view = None if self.old and self.new else self.old or self.new
        return view if view and view.grid else None

    @property
    def remarks(self) -> list[str]:
        return list(summary.remarks(self.change))


def redline_of(diff: Diff, format: str) -> str:
    """Return a diff as a self-contained HTML page, as Markdown, or as a Markdown `proposal`."""
    if format == "proposal":
        return as_markdown(amending_document(diff))
    if format not in ("html", "markdown"):
        raise InputError(f"a redline is html, markdown or proposal, not `{format}`.")
    context = {
        "diff": diff,
        "all_series": diff.all_series,
        "summary": summary,
        "redlines": [*map(Redline.of, summary.substantive(diff.changes))],
    }
    if format == "markdown":
        return render("diff.md", **context)
    return render("diff.html", style=embedded_style(), **context)
