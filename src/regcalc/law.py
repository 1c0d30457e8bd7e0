"""The loaded law, and one version of it: the two objects that programs hold on to."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from regcalc.assessment.calculation import calculate
from regcalc.assessment.needs import Needs, needs_of
from regcalc.assessment.results import Calculation
from regcalc.engine.evaluator import Evaluator
from regcalc.errors import Notice
from regcalc.inputs.for_versions import read_inputs
from regcalc.inputs.typed_values import read_values
from regcalc.rulebook.loading.folders import SHIPPED, RuleFolders
from regcalc.rulebook.loading.opening import open_rulebook
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.versions.lookup import overview_of
from regcalc.rulebook.versions.selectors import select_version

Names = str | Sequence[str]


def as_list(names: Names) -> list[str]:
    return [names] if isinstance(names, str) else list(names)


class Law:
    """The shipped law or folders of rules, opened once. Pass it as `rules=` to any function.

    It keeps what it read, whatever becomes of the files, and owns every cache of its versions.
    Any number of threads may use it at once.
    """

    def __init__(self, rules: RuleFolders = None) -> None:
        self._book = open_rulebook(rules)

    def __repr__(self) -> str:
        folders = (each if each is SHIPPED else str(each) for each in self._book.folders)
        return f"regcalc.Law({list(folders)})"

    @property
    def fingerprint(self) -> str:
        """The SHA-256 of all that its files say, wherever they are."""
        return self._book.fingerprint

    def version(self, selector: str) -> "Version":
        """Return the version that a selector names."""
        return Version(select_version(self._book, selector))

    def versions(self, selector: str | None = None) -> "list[Version]":
        """Return every version, series by series, or those that a selector names.

        A regulation with a date, such as `r49@2020-01-01`, names one version for each series.
        """
        if not selector:
            return [Version(self._book.version(each)) for each in self._book.documents.values()]
        if (overview := overview_of(self._book, selector)) is None:
            return [self.version(selector)]
        if overview.date:
            return [self.version(f"{d.series.id}@{overview.date}") for d in overview.documents]
        return [Version(self._book.version(each)) for each in overview.documents]


class Version:
    """One pinned version of a regulation. `regcalc.version` and `Law.version` make it."""

    def __init__(self, version: ConsolidatedVersion) -> None:
        self._version = version

    def __repr__(self) -> str:
        return f"regcalc.version({self.id!r})"

    @property
    def id(self) -> str:
        return self._version.id

    @property
    def in_words(self) -> str:
        """Its name for a reader, such as "R49, 06 series, Supplement 7"."""
        return self._version.document.in_words

    @property
    def title(self) -> str:
        return self._version.document.file.title

    @property
    def in_force(self) -> str | None:
        """The day on which it came into force, as YYYY-MM-DD, where that is known."""
        date = self._version.document.file.in_force
        return date.isoformat() if date else None

    @property
    def notices(self) -> tuple[Notice, ...]:
        """The notices about how it was selected, such as a date beyond the register."""
        return self._version.notices

    def evaluate(
        self,
        /,
        *targets: str,
        inputs: Any = None,
        values: Mapping[str, Any] | None = None,
        use: Names = (),
        strict: bool = False,
        **named: Any,
    ) -> Calculation:
        """Calculate the targets.

        `inputs` is a description, a table file, a dict of arrays or a data frame.
        Single values go by keyword or in `values`, and win over those of `inputs`.
        """
        given = read_inputs([self._version], inputs, {**(values or {}), **named})
        return calculate(Evaluator(self._version, given, as_list(use)), targets, strict=strict)

    def compile(self, target: str, *, use: Names = (), **fixed: Any) -> Callable[..., Any]:
        """Return a keyword function of floats or arrays, each in its symbol's own unit.

        Its signature lists the usual inputs; it takes those of any other method too.
        """
        from regcalc.engine.compile.compiler import compile_target

        values = read_values(fixed, self._version.symbols)
        return compile_target(self._version, target, values, as_list(use))

    def inputs(
        self,
        /,
        *targets: str,
        inputs: Any = None,
        values: Mapping[str, Any] | None = None,
        use: Names = (),
        **named: Any,
    ) -> Needs:
        """List what the targets need beyond what is given, for each method."""
        given = read_inputs([self._version], inputs, {**(values or {}), **named})
        return needs_of(Evaluator(self._version, given, as_list(use)), targets)

    def show(self, rule: str | None = None, *, as_draft: bool = False) -> str:
        """List the rules, or those of a paragraph; or show one in full, or as a draft to edit."""
        from regcalc.output.text.drafting import draft_of
        from regcalc.output.text.listing import shown

        if as_draft:
            return draft_of(self._version, rule)
        return shown(self._version, rule)
