"""`docs`, `batch` and `export`."""

import gc
import signal
import sys
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from pathlib import Path

from click import Choice, IntRange, argument, command, option

import regcalc
from regcalc.cli import options, output, progress
from regcalc.cli.folders import rule_folders
from regcalc.cli.options import PATH, one_input, split
from regcalc.rulebook.loading.folders import RuleFolders
from regcalc.util.wording import counted


@command()
@argument(
    "version", required=False, help="The version to write. By default, the site covers them all."
)
@option(
    "-o",
    "--out",
    type=PATH,
    required=True,
    metavar="DIR",
    help="A new folder, or one that this command wrote before.",
)
@option(
    "--format",
    type=Choice(["html", "markdown", "latex", "docx"]),
    default="html",
    show_default=True,
    help="Every format but html needs a VERSION.",
)
@rule_folders
def docs(version: str | None, out: Path, format: str, rules: RuleFolders) -> None:
    """Write the consolidated equations as a site, Markdown, LaTeX or Word."""
    progress.doing("Writing the documentation")
    with ExitStack() as afterwards:
        afterwards.callback(gc.set_threshold, *gc.get_threshold())
        gc.set_threshold(0)  # nearly all that is made is kept to the end
        with suppress(ValueError):  # outside the main thread
            # Exit by raising, so that a half-written folder is removed.
            usual = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
            afterwards.callback(signal.signal, signal.SIGTERM, usual)
        output.say(str(regcalc.docs(version, out=out, format=format, rules=rules)))


@command()
@argument(
    "tests",
    type=PATH,
    nargs=-1,
    required=True,
    metavar="TEST.yaml...",
    help="Test descriptions, or folders of them.",
)
@option(
    "-o",
    "--out",
    type=PATH,
    required=True,
    metavar="FILE",
    help="The table to write: .csv, .xlsx or .parquet.",
)
@option(
    "--version",
    multiple=True,
    metavar="V",
    help="Evaluate under this version, not the one that each test names. May be repeated.",
)
@option(
    "--jobs",
    type=IntRange(min=1),
    metavar="N",
    help="Run this many processes. By default, one for each core.",
)
@option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
@options.require_pass
@options.json
@rule_folders
def batch(
    tests: Sequence[Path],
    out: Path,
    version: Sequence[str],
    jobs: int | None,
    scheduler: str | None,
    require_pass: bool,
    json: bool,
    rules: RuleFolders,
) -> None:
    """Evaluate many tests under one or several versions, into one table."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    progress.stop()  # this command has a bar of its own
    gc.set_threshold(700)  # Python's default, since here the garbage of each test adds up
    columns = *Progress.get_default_columns(), MofNCompleteColumn()
    try:
        with Progress(
            *columns, console=Console(stderr=True), disable=not sys.stderr.isatty()
        ) as bar:
            task = bar.add_task("Tests", total=None)
            summary = regcalc.batch(
                tests,
                versions=version,
                out=out,
                jobs=jobs,
                scheduler=scheduler,
                rules=rules,
                progress=lambda done, total: bar.update(task, completed=done, total=total),
            )
    except KeyboardInterrupt:
        output.complain("Stopped. Finished tests are kept: run the same command to continue.")
        sys.exit(130)
    if json:
        output.say_json(summary.to_json())
    else:
        output.say(str(summary))
    outcomes = set(summary.outcomes)
    if outcomes & {"failed", "error"} or (require_pass and outcomes != {"passed"}):
        sys.exit(1)


@command()
@options.version
@options.words
@option(
    "--to", type=Choice(["python", "xlsx", "vectors"]), required=True, help="The format to write."
)
@option("-o", "--out", type=PATH, required=True, metavar="FILE", help="The file to write.")
@options.input_file
@options.use
@rule_folders
def export(
    version: str,
    words: Sequence[str],
    to: str,
    out: Path,
    file: Sequence[Path],
    use: Sequence[str],
    rules: RuleFolders,
) -> None:
    """Write a calculation as a workbook, a Python module or test vectors."""
    targets, values = split(words)
    notices = regcalc.export(
        version,
        *targets,
        to=to,
        out=out,
        inputs=one_input(file),
        values=values,
        use=use,
        rules=rules,
    )
    output.say(f"{out}: {counted(len(targets), 'target')} written.")
    output.give_notice(notices)
