"""`docs`, `batch` and `export`."""

import gc
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

import regcalc
from regcalc.cli import output
from regcalc.cli.options import Input, Json, Rules, Selector, Use, Words, one_input, split
from regcalc.wording import counted


class DocsFormat(StrEnum):
    html = "html"
    markdown = "markdown"
    latex = "latex"
    docx = "docx"


class ExportFormat(StrEnum):
    python = "python"
    xlsx = "xlsx"
    vectors = "vectors"


def docs(
    out: Annotated[Path, Option("-o", "--out", metavar="DIR", help="A new folder, or our own.")],
    version: Annotated[str | None, Argument(help="Without one, the site has them all.")] = None,
    format: Annotated[DocsFormat, Option("--format")] = DocsFormat.html,
    rules: Rules = None,
) -> None:
    """Write the consolidated equations as a site, Markdown, LaTeX or Word."""
    output.say(str(regcalc.docs(version, out=out, format=format.value, rules=rules)))


def batch(
    tests: Annotated[
        list[Path], Argument(metavar="TEST.yaml...", help="Files, or folders of them.")
    ],
    out: Annotated[Path, Option("-o", "--out", metavar="FILE", help=".csv, .xlsx or .parquet.")],
    version: Annotated[
        list[str] | None,
        Option("--version", metavar="V", help="May be repeated. Without it, each test's own."),
    ] = None,
    jobs: Annotated[int | None, Option("--jobs", min=1, help="Processes; one a core.")] = None,
    scheduler: Annotated[
        str | None, Option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
    ] = None,
    json: Json = False,
    rules: Rules = None,
) -> None:
    """Evaluate many tests under one or several versions, into one table."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    gc.set_threshold(700)  # Python's own, since here the garbage of each test adds up
    columns = *Progress.get_default_columns(), MofNCompleteColumn()
    try:
        with Progress(
            *columns, console=Console(stderr=True), disable=not sys.stderr.isatty()
        ) as bar:
            task = bar.add_task("Tests", total=None)
            summary = regcalc.batch(
                tests,
                versions=version or (),
                out=out,
                jobs=jobs,
                scheduler=scheduler,
                rules=rules,
                progress=lambda done, total: bar.update(task, completed=done, total=total),
            )
    except KeyboardInterrupt:
        output.complain("Stopped. Finished tests are kept: run the same command to continue.")
        raise Exit(130) from None
    output.say_json(summary.to_json()) if json else output.say(str(summary))
    if summary.outcomes.keys() & {"failed", "error"}:
        raise Exit(1)


def export(
    version: Selector,
    to: Annotated[ExportFormat, Option("--to")],
    out: Annotated[Path, Option("-o", "--out", metavar="FILE")],
    words: Words = None,
    file: Input = None,
    use: Use = None,
    rules: Rules = None,
) -> None:
    """Write a calculation as a workbook, a Python module or test vectors."""
    targets, values = split(words)
    notices = regcalc.export(
        version,
        *targets,
        to=to.value,
        out=out,
        inputs=one_input(file),
        values=values,
        use=use or (),
        rules=rules,
    )
    output.say(f"{out}: {counted(len(targets), 'target')} written.")
    output.give_notice(notices)
