"""Running a batch: many tests under one or several versions, into one table."""

import contextlib
import functools
import itertools
import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from regcalc.batches import cluster, tables, workers
from regcalc.batches.folders import find_tests
from regcalc.batches.job import Job, MismatchError, fingerprint_of, new_job
from regcalc.batches.journal import open_journal
from regcalc.batches.rows import Record, failure
from regcalc.batches.summary import Summary, summarise
from regcalc.rulebook.loading.book import Rulebook
from regcalc.util import files


def run_batch(
    book: Rulebook,
    tests: Iterable[Path],
    *,
    out: str | os.PathLike[str],
    selectors: Sequence[str],
    jobs: int | None,
    scheduler: str | None,
    progress: Callable[[int, int], object],
) -> Summary:
    """Write a row for each test and version, resuming from the journal of an unfinished batch."""
    found = find_tests(tests)
    table, names = Path(out), found.names
    form = tables.format_of(table)
    job = new_job(book, selectors)
    used_our_rules = _law_check(book, job)
    with files.writing(table):
        files.check_replaceable(table, form.is_ours)
        table.parent.mkdir(parents=True, exist_ok=True)
        with open_journal(table, job.key) as journal:
            readable = [name for name in names if name not in found.unreadable]
            waiting = [
                n for n in readable if not (journal.has(n) and used_our_rules(journal.read(n)))
            ]
            resumed = len(readable) - len(waiting)
            progress(resumed, len(names))
            faults = (failure(job, name, message) for name, message in found.unreadable.items())
            with contextlib.closing(
                cluster.finished(job, waiting, scheduler)
                if scheduler
                else workers.finished(job, waiting, jobs)
            ) as records:
                for done, record in enumerate(itertools.chain(faults, records), resumed + 1):
                    if not used_our_rules(record):
                        raise MismatchError.about(
                            f"its rules for the version in {record['test']} differ from the batch's"
                        )
                    journal.add(record)
                    progress(done, len(names))
            columns = _columns(map(journal.read, names))
            form.write(table, columns, _rows(map(journal.read, names), columns))
            return summarise(map(journal.read, names), str(out), job, resumed, found.skipped)


def _law_check(book: Rulebook, job: Job) -> Callable[[Record], bool]:
    """Return a check that a record's own version has the same rules in this process.

    That is the version that the test's description names. The job pins all the others.
    """
    fingerprint = functools.cache(functools.partial(fingerprint_of, book))

    def used_our_rules(record: Record) -> bool:
        own, folder = record["own_version"], (job.folder / record["test"]).parent
        return own is None or own["sha256"] == fingerprint(own["selector"], folder)

    return used_our_rules


def _columns(records: Iterable[Record]) -> dict[str, type]:
    """Return the table's headings and their types: the fixed ones, then results, then verdicts."""
    results: dict[str, type] = {}
    verdicts: dict[str, type] = {}
    for row in (row for record in records for row in record["rows"]):
        results |= dict.fromkeys(row.get("results", ()), float)
        verdicts |= {name: str for name in row.get("verdicts", ()) if name not in tables.LEADING}
    return {**dict.fromkeys(tables.LEADING, str), **results, **verdicts}


def _rows(records: Iterable[Record], columns: Iterable[str]) -> tables.Rows:
    for record in records:
        for row in record["rows"]:
            cells: dict[str, tables.Cell] = {
                **row.get("results", {}),
                **row.get("verdicts", {}),
                "test": record["test"],
                "version": row["version"],
                "outcome": row["outcome"],
                "differs": row.get("differs"),
                "error": row.get("error"),
                "notices": row.get("notices"),
                "rules_sha256": row["rules_sha256"],
                "failure": row.get("failure"),
                "conclusion": row.get("conclusion"),
            }
            yield [_encodable(cells.get(column)) for column in columns]


def _encodable(cell: tables.Cell) -> tables.Cell:
    """Escape what cannot be encoded, since a file's name need not be valid Unicode."""
    return cell.encode(errors="backslashreplace").decode() if isinstance(cell, str) else cell
