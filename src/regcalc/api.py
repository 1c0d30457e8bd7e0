"""The public functions. Each opens the law and the inputs, and hands them to the package below.

A function imports its package when it is called, so that no command waits for another's libraries.
"""

import datetime
import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from regcalc.assessment.results import Assessment
from regcalc.engine.evaluator import Evaluator
from regcalc.errors import Notice, OutputError
from regcalc.inputs.for_versions import described_version, read_inputs, symbols_for, version_for
from regcalc.inputs.loading import described_inputs
from regcalc.inputs.opened_test import Test, open_test
from regcalc.inputs.sources import FileSource
from regcalc.law import Law, Names, Version, as_list
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.loading.folders import RuleFolders
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.versions.selectors import select_version

if TYPE_CHECKING:
    from regcalc.alignment.result import Alignment
    from regcalc.applicability.answer import Applicability
    from regcalc.assessment.limits.tables import Limits
    from regcalc.batches.summary import Summary
    from regcalc.checks.report import Findings
    from regcalc.compare.history import History
    from regcalc.compare.identify import Identification
    from regcalc.compare.summary import Diff
    from regcalc.importing.importer import Imported

PathLike = str | os.PathLike[str]
Rules = Law | RuleFolders
Files = FileSource | Mapping[str, Any] | None


def version(selector: str, *, rules: Rules = None) -> Version:
    """Return the version that a selector names. `rules` is a `Law`, or folders of rules."""
    return _law(rules).version(selector)


def versions(selector: str | None = None, *, rules: Rules = None) -> list[Version]:
    """Return every version, series by series, or those that a selector such as `r49@DATE` names."""
    return _law(rules).versions(selector)


def applies(
    subject: str,
    *,
    on: datetime.date | str | None = None,
    values: Mapping[str, Any] | None = None,
    rules: Rules = None,
) -> "Applicability":
    """Say which text a new type needs on a day, and which approvals must be accepted.

    `subject` is a regulation, or an approval mark or number. `values` is what is known of the
    engine. Without `on`, the day is today.
    """
    from regcalc.applicability.ask import applicability_of

    return applicability_of(_book(rules), subject, on, values or {})


def limits(
    *versions: str | Version,
    values: Mapping[str, Any] | None = None,
    rules: Rules = None,
    **more_values: Any,
) -> "Limits":
    """Return the limits of one or more versions, for every engine that fits what is given."""
    from regcalc.assessment.limits.tables import limits_of

    law = _law(rules)
    selected = [open_version(each, law) for each in versions]
    return limits_of(selected, {**(values or {}), **more_values})


def template(
    version: str | None,
    *targets: str,
    table: PathLike | None = None,
    values: Mapping[str, Any] | None = None,
    use: Names = (),
    rules: Rules = None,
) -> str:
    """Return a test description to fill in. With `table`, it is drafted from that file."""
    from regcalc.output.text.template import draft

    book = _book(rules)
    selected = select_version(book, version or next(reversed(book.documents.values())).series.id)
    evaluator = Evaluator(selected, read_inputs([selected], None, values or {}), as_list(use))
    written = {name: str(value) for name, value in (values or {}).items()}
    return draft(
        evaluator, version and selected.id, targets, written, Path(table) if table else None
    )


def run(
    test: Test,
    *,
    version: str | Version | None = None,
    use: Names = (),
    strict: bool = False,
    rules: Rules = None,
    files: Files = None,
) -> Assessment:
    """Calculate and judge a whole test, under the version that it names or under another.

    `test` is the path of a description, a mapping with the same keys, or a `Description`.
    `files` holds recordings by name, as bytes or data frames, or is a `FileSource`.
    """
    from regcalc.assessment.assess import assess

    return assess(_evaluator(test, version, rules, files, use), strict=strict)


def report(
    test: Test,
    out: PathLike,
    *,
    version: str | Version | None = None,
    use: Names = (),
    strict: bool = False,
    rules: Rules = None,
    files: Files = None,
) -> Assessment:
    """Run a test as `run` does, and write its report."""
    from regcalc.output.report.report_page import write_report

    return write_report(_evaluator(test, version, rules, files, use), Path(out), strict=strict)


def align(
    test: Test,
    *,
    version: str | Version | None = None,
    plot: PathLike | None = None,
    rules: Rules = None,
    files: Files = None,
) -> "Alignment":
    """Find the cycle and the analysers' delays in a test's recordings. `plot` names a page."""
    from regcalc.alignment.result import alignment_of
    from regcalc.output.report.alignment_page import write_alignment_page

    if plot is not None and Path(plot).suffix.casefold() not in (".html", ".htm"):
        raise OutputError(f"{plot}: the plots are a web page. Give the file the extension .html.")
    evaluator = _evaluator(test, version, rules, files)
    alignment, runs = alignment_of(evaluator)
    if plot is not None:
        write_alignment_page(evaluator, alignment, runs, Path(plot))
    return alignment


def batch(
    tests: PathLike | Iterable[PathLike],
    *,
    out: PathLike,
    versions: Names = (),
    jobs: int | None = None,
    scheduler: str | None = None,
    rules: Rules = None,
    progress: Callable[[int, int], object] = lambda done, total: None,
) -> "Summary":
    """Write a table with a row for each test and version. Without versions, each takes its own."""
    from regcalc.batches.batch import run_batch

    paths = [tests] if isinstance(tests, str | os.PathLike) else tests
    return run_batch(
        _book(rules),
        map(Path, paths),
        out=out,
        selectors=as_list(versions),
        jobs=jobs,
        scheduler=scheduler,
        progress=progress,
    )


def diff(
    old: str | Version,
    new: str | Version,
    *,
    inputs: Any = None,
    values: Mapping[str, Any] | None = None,
    rules: Rules = None,
) -> "Diff":
    """Compare two versions. With `inputs` or `values`, also find what that does to a test."""
    from regcalc.compare.differ import diff_of

    return diff_of(open_version(old, rules), open_version(new, rules), inputs, values or {})


def redline(diff: "Diff", *, format: str = "html") -> str:
    """Return a diff as one HTML page, as Markdown, or as a `proposal` in Markdown."""
    from regcalc.output.documents.redline import redline_of

    return redline_of(diff, format)


def proposal(diff: "Diff", *, out: PathLike) -> Path:
    """Write a diff as an amending document, in a Word file."""
    from regcalc.output.documents.proposal import amending_document
    from regcalc.output.documents.word import write_word

    write_word(list(amending_document(diff)), Path(out))
    return Path(out)


def history(
    rule: str, *, version: str | Version | None = None, rules: Rules = None
) -> "list[History]":
    """Return the history of each rule that the name or the paragraph picks out.

    A number such as `eq:54` is that of `version`, or else of the first series that has it.
    Drafts in `version` take their place after the version that they amend.
    """
    from regcalc.compare.history import histories

    selected = open_version(version, rules) if version else None
    return histories(selected.book if selected else _book(rules), rule, selected)


def identify(
    target: str,
    reported: str | float,
    *,
    inputs: Any = None,
    values: Mapping[str, Any] | None = None,
    use: Names = (),
    rules: Rules = None,
) -> "Identification":
    """Find the versions that reproduce a reported figure.

    Write `reported` as text, such as "0.460 g/kWh", because its digits set the tolerance.
    """
    from regcalc.compare.identify import identify_versions

    return identify_versions(_book(rules), target, reported, inputs, values or {}, as_list(use))


def check(version: str | Version | None = None, *, rules: Rules = None) -> "Findings":
    """Look for faults in a version, or in the latest of each series. A draft is tried on each."""
    from regcalc.checks.checker import check_selector, check_version

    if isinstance(version, Version):
        return check_version(version._version, _folders(rules))
    return check_selector(version, _folders(rules))


def import_document(
    document: PathLike,
    *,
    against: str,
    out: PathLike | None = None,
    confirm: bool = False,
    rules: Rules = None,
) -> "Imported":
    """Compare a Word, Markdown or text file with a version. The draft is written to `out`."""
    from regcalc.importing.importer import imported

    return imported(
        Path(document),
        open_version(against, rules),
        out=None if out is None else Path(out),
        confirm=confirm,
        check_draft=lambda: check(f"{against}+{out}", rules=rules),
    )


def docs(
    version: str | Version | None = None,
    *,
    out: PathLike,
    format: str = "html",
    rules: Rules = None,
) -> Path:
    """Write the equations of a version, or a site of them all, and return the file to open."""
    from regcalc.output.documentation import write_documentation

    selected = open_version(version, rules) if version else None
    book = selected.book if selected else _book(rules)
    return write_documentation(book, selected, Path(out), format)


def export(
    version: str | Version,
    *targets: str,
    to: str,
    out: PathLike,
    inputs: Any = None,
    values: Mapping[str, Any] | None = None,
    use: Names = (),
    rules: Rules = None,
) -> tuple[Notice, ...]:
    """Export a calculation `to` python, xlsx or vectors. What is given selects the methods."""
    from regcalc.output.export.export import write_export

    selected = open_version(version, rules)
    evaluator = Evaluator(selected, read_inputs([selected], inputs, values or {}), as_list(use))
    return write_export(evaluator, targets, to, Path(out))


def open_version(selector: str | Version, rules: Rules = None) -> ConsolidatedVersion:
    """Return what stands behind a selector or a `Version`. This function is not public."""
    return (selector if isinstance(selector, Version) else version(selector, rules=rules))._version


def _law(rules: Rules) -> Law:
    return rules if isinstance(rules, Law) else Law(rules)


def _book(rules: Rules) -> Rulebook:
    return _law(rules)._book


def _folders(rules: Rules) -> RuleFolders:
    """`check` opens the folders itself, since it must be able to open a law that has faults."""
    return rules._book.folders if isinstance(rules, Law) else rules


def _evaluator(
    test: Test, version: str | Version | None, rules: Rules, files: Files, use: Names = ()
) -> Evaluator:
    source = files if isinstance(files, FileSource) else FileSource(memory=files)
    opened = open_test(test, source)
    if isinstance(version, Version):
        selected = version._version
    elif version:
        selected = version_for(_book(rules), opened, version, source.folder)
    else:
        selected = described_version(_book(rules), opened)
    symbols = symbols_for([selected], opened) if version else selected.symbols
    inputs = described_inputs(opened, symbols)
    opened.reader.check_memory_was_used()
    return Evaluator(selected, inputs, as_list(use))
