"""Walking through an amendment's changes, into the files that it includes."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from regcalc.errors import RuleFileError, UnreadableFileError
from regcalc.rulebook.model.rules import MeasureHeading
from regcalc.rulebook.schema.rule_files import Amendment, ChangeSpec, Content
from regcalc.util.yaml_file import point_at

ReadAmendment = Callable[[Path], Amendment]


@dataclass(frozen=True)
class AmendingFile:
    """A file with its path, and the measure that its own edits belong to."""

    content: Content
    path: Path
    measure: MeasureHeading
    included_by: tuple[Path, ...] = ()

    @classmethod
    def outermost(cls, content: Content, path: Path) -> "AmendingFile":
        """Wrap a file that no other includes. Without a summary, its title names its measure."""
        reason = content.reason if isinstance(content, Amendment) else None
        return cls(content, path, _measure(content) or MeasureHeading(content.title, reason or ""))

    def include(self, name: str, read: ReadAmendment) -> "AmendingFile":
        path = (self.path.parent / name).resolve()
        if path in self.included_by:
            raise RuleFileError(point_at(name, "this file includes itself. Check the path."))
        try:
            content = read(path)
        except UnreadableFileError as error:
            raise RuleFileError(point_at(name, str(error))) from None
        measure = _measure(content) or self.measure
        return AmendingFile(content, path, measure, (*self.included_by, path))

    def all_files(self, read: ReadAmendment) -> Iterator["AmendingFile"]:
        """Yield every file that this one includes at any depth, and then this one."""
        for change in self.content.changes:
            if change.include:
                yield from self.include(change.include, read).all_files(read)
        yield self

    def all_changes(self, read: ReadAmendment) -> Iterator[tuple[ChangeSpec, MeasureHeading]]:
        """Yield each change with its measure. Those of an included file stand in its place."""
        for change in self.content.changes:
            if change.include:
                yield from self.include(change.include, read)._changes_as_included(change, read)
            else:
                yield change, self.measure

    def _changes_as_included(
        self, include: ChangeSpec, read: ReadAmendment
    ) -> Iterator[tuple[ChangeSpec, MeasureHeading]]:
        """Yield the changes as the including entry wants them: some left out, and all graded."""
        changes = list(self.all_changes(read))
        for name in include.without:
            if not any(name in targets(change) for change, _ in changes):
                raise RuleFileError(point_at(name, f"{self.path.name} does not change `{name}`."))
        reason = self.content.reason if isinstance(self.content, Amendment) else None
        for change, measure in changes:
            if set(targets(change)).isdisjoint(include.without):
                update = {
                    "evidence": include.evidence or change.evidence,
                    "seen_in": [*change.seen_in, *include.seen_in],
                    "reason": change.reason or reason,
                }
                yield change.model_copy(update=update), measure


def targets(change: ChangeSpec) -> list[str]:
    """Return the names of the rules that a change touches."""
    return [change.add.id] if change.add else [*change.amend, *change.restate, *change.remove]


def _measure(content: Content) -> MeasureHeading | None:
    if isinstance(content, Amendment) and content.summary:
        return MeasureHeading(content.measure or content.title, content.summary)
    return None
