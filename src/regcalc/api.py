"""Selecting a version and calculating with it."""

import contextlib
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from regcalc.assessment.calculation import calculate
from regcalc.assessment.needs import Needs, needs_of
from regcalc.assessment.results import Assessment, Calculation
from regcalc.engine.evaluator import Evaluator
from regcalc.errors import InputError, Notice, RegcalcError, RuleFileError, SelectorError
from regcalc.inputs.description import Description, is_description, read_description
from regcalc.inputs.input_values import Inputs
from regcalc.inputs.loading import described_inputs, table_inputs
from regcalc.inputs.typed_values import read_values
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.loading.folders import RuleFolders
from regcalc.rulebook.loading.opening import open_rulebook
from regcalc.rulebook.loading.validation import check_well_formed, validate
from regcalc.rulebook.model.symbols import SymbolTable
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.versions.approvals import CHARACTER
from regcalc.rulebook.versions.selectors import select
from regcalc.util.wording import listing
from regcalc.util.yaml_file import point_at

PathLike = str | os.PathLike[str]
Names = str | Sequence[str]


def as_list(names: Names) -> list[str]:
    return [names] if isinstance(names, str) else list(names)


def select_version(
    book: Rulebook, selector: str, folder: Path = Path(), *, tolerant: bool = False
) -> ConsolidatedVersion:
    selection = select(book, selector, folder)
    version = book.version(selection.document)
    if selection.document.is_draft:
        try:
            (check_well_formed if tolerant else validate)(version)
        except RuleFileError as error:
            drafts = (str(each.path) for each in selection.document.ancestry if each.is_draft)
            if str(error).startswith(tuple(drafts)):
                raise
            raise RuleFileError(f"{selection.document.path} breaks a rule: {error}") from None
    if not selection.notices:
        return version
    implied = {CHARACTER: selection.character} if selection.character else {}
    return replace(version, notices=selection.notices, implied=implied)


def open_version(selector: "str | Version", rules: RuleFolders = None) -> ConsolidatedVersion:
    if isinstance(selector, Version):
        return selector._version
    return select_version(open_rulebook(rules), selector)


def symbols_for(
    versions: Sequence[ConsolidatedVersion], description: Description, path: Path
) -> SymbolTable:
    """A test may hold what only its own version knows, which another version leaves unused."""
    known = list(versions)
    with contextlib.suppress(RegcalcError):
        own = described_version(versions[0].book, description, path)
        if all(own.document is not version.document for version in versions):
            known.insert(0, own)
    return SymbolTable.union(version.symbols for version in dict.fromkeys(known))


def read_inputs(
    versions: Sequence[ConsolidatedVersion], source: Any, values: Mapping[str, Any]
) -> Inputs:
    """`source` is None, the path of a description or a table, or a table in memory."""
    symbols = SymbolTable.union(version.symbols for version in versions)
    if isinstance(source, str | os.PathLike) and is_description(Path(source)):
        description, path = read_test(source)
        inputs = described_inputs(description, path, symbols_for(versions, description, path))
    else:
        inputs = table_inputs(source, symbols)
    inputs = inputs.overridden(read_values(values, symbols))
    check_units_agree(versions, inputs.names)
    return inputs


def check_units_agree(versions: Sequence[ConsolidatedVersion], names: Iterable[str]) -> None:
    """A value is read once for all the texts, but unrelated ones may mean other units by a name."""
    for name in names if len(versions) > 1 else ():
        by_unit = {
            selected.symbols[name].unit: selected.id
            for selected in versions
            if name in selected.symbols
        }
        if len(by_unit) > 1:
            units = listing(f"in {unit} under {version}" for unit, version in by_unit.items())
            raise InputError(f"{name} is {units}. Calculate under one of them at a time.")


class Version:
    """One pinned version of a regulation. `regcalc.version` makes it."""

    def __init__(self, version: ConsolidatedVersion) -> None:
        self._version = version

    def __repr__(self) -> str:
        return f"regcalc.version({self.id!r})"

    @property
    def id(self) -> str:
        return self._version.id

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
        """What there is to say about the selection itself."""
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
        """`inputs` is a test description, a table file, a dict of arrays or a data frame.

        Single values go by keyword or in `values`, and win over those of `inputs`.
        """
        given = read_inputs([self._version], inputs, {**(values or {}), **named})
        return calculate(Evaluator(self._version, given, as_list(use)), targets, strict=strict)

    def compile(self, target: str, *, use: Names = (), **fixed: Any) -> Callable[..., Any]:
        """A keyword function of floats or arrays, each in its symbol's own unit.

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
        """What the targets need beyond what is given, by the first method and by the others."""
        given = read_inputs([self._version], inputs, {**(values or {}), **named})
        return needs_of(Evaluator(self._version, given, as_list(use)), targets)

    def show(self, rule: str | None = None, *, as_draft: bool = False) -> str:
        """A list of the rules, or one of them in full: as plain text, or as a draft to edit."""
        from regcalc.output.text.drafting import draft_of
        from regcalc.output.text.listing import contents, describe_rules

        if as_draft:
            return draft_of(self._version, rule)
        return describe_rules(self._version, rule) if rule else contents(self._version)


def version(selector: str, *, rules: RuleFolders = None) -> Version:
    """The version that a selector names; `rules` is one or more folders of regulations."""
    return Version(open_version(selector, rules))


def versions(*, rules: RuleFolders = None) -> list[Version]:
    book = open_rulebook(rules)
    return [Version(book.version(document)) for document in book.documents.values()]


def template(
    version: str | None,
    *targets: str,
    table: PathLike | None = None,
    values: Mapping[str, Any] | None = None,
    use: Names = (),
    rules: RuleFolders = None,
) -> str:
    """The text of a test description to fill in; with `table`, drafted from that file's headers."""
    from regcalc.output.text.template import draft

    book = open_rulebook(rules)
    selected = select_version(book, version or next(reversed(book.documents.values())).series.id)
    evaluator = Evaluator(selected, read_inputs([selected], None, values or {}), as_list(use))
    written = {name: str(value) for name, value in (values or {}).items()}
    return draft(
        evaluator, version and selected.id, targets, written, Path(table) if table else None
    )


def read_test(test: PathLike) -> tuple[Description, Path]:
    path = Path(test)
    if not is_description(path):
        raise InputError(
            f"{path}: expected a test description, in a .yaml file. "
            "`regcalc inputs VERSION --template -i FILE` drafts one."
        )
    return read_description(path), path


def described_version(book: Rulebook, description: Description, path: Path) -> ConsolidatedVersion:
    if description.version is None:
        raise InputError(f"{path} names no version. Add `version:`, or pass one.")
    try:
        return select_version(book, description.version, path.parent)
    except SelectorError as error:
        raise SelectorError(point_at(description.version, str(error))) from None


def open_test(
    test: PathLike, version: "str | Version | None", rules: RuleFolders, use: Names = ()
) -> Evaluator:
    description, path = read_test(test)
    book = open_rulebook(rules)
    selected = (
        open_version(version, rules) if version else described_version(book, description, path)
    )
    symbols = symbols_for([selected], description, path) if version else selected.symbols
    return Evaluator(selected, described_inputs(description, path, symbols), as_list(use))


def run(
    test: PathLike,
    *,
    version: str | Version | None = None,
    use: Names = (),
    strict: bool = False,
    rules: RuleFolders = None,
) -> Assessment:
    """A whole test, under the version that it names or under another."""
    from regcalc.assessment.assess import assess

    return assess(open_test(test, version, rules, use), strict=strict)
