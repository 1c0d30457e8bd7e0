"""Many tests under one or several versions."""

import hashlib
import os
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from importlib.metadata import version as release
from pathlib import Path
from typing import Any

from regcalc import files
from regcalc.api import Names, PathLike, as_list, select_text
from regcalc.archive import tables, workers
from regcalc.archive.journal import Journal
from regcalc.archive.work import Job, Record, differing_verdicts
from regcalc.errors import InputError
from regcalc.rulebook.book import open_rulebook
from regcalc.wording import counted, listing

_NO_TEST = re.compile(rb"^(channels|changes):", re.MULTILINE)


@dataclass(frozen=True)
class Difference:
    """`statuses` are in the order of the versions, and `examples` names the first tests."""

    verdict: str
    statuses: tuple[str, ...]
    tests: int
    examples: tuple[str, ...]


@dataclass(frozen=True)
class Summary:
    """`outcomes` counts rows, and `moved` the tests in which anything differs between versions."""

    out: str
    versions: tuple[str, ...]
    tests: int
    resumed: int
    outcomes: Mapping[str, int]
    moved: int
    differences: tuple[Difference, ...]

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    def __str__(self) -> str:
        resumed = f" ({self.resumed:,} from an interrupted run)" if self.resumed else ""
        outcomes = listing(f"{count:,} {outcome}" for outcome, count in self.outcomes.items())
        lines = [f"{self.out}: {counted(self.tests, 'test')}{resumed}. Rows: {outcomes}."]
        if len(self.versions) > 1:
            lines.append(f"{' → '.join(self.versions)} moves {counted(self.moved, 'test')}.")
            lines.append("Verdicts that differ:" if self.differences else "No verdict differs.")
        for each in self.differences:
            where = f"{counted(each.tests, 'test')}, such as {listing(each.examples)}"
            lines.append(f"  {each.verdict}: {' → '.join(each.statuses)} in {where}")
        return "\n".join(lines)


def batch(
    tests: PathLike | Iterable[PathLike],
    *,
    out: PathLike,
    versions: Names = (),
    jobs: int | None = None,
    scheduler: str | None = None,
    rules: PathLike | None = None,
    progress: Callable[[int, int], object] = lambda done, total: None,
) -> Summary:
    """Writes a row for each test and version. Without versions, each test takes its own."""
    table, names = Path(out), _test_names(tests)
    form, job = tables.format_of(table), _job(as_list(versions), rules)
    notes = table.with_name(f"{table.name}.unfinished")
    with files.writing(table):
        files.check_replaceable(table, form.is_ours)
        files.check_replaceable(
            notes, lambda path: not path.stat().st_size or files.bears_our_mark(path)
        )
        table.parent.mkdir(parents=True, exist_ok=True)
        with notes.open("a+b") as file:
            journal = Journal(file, job.key)
            waiting = [name for name in names if not journal.has(name)]
            resumed = len(names) - len(waiting)
            progress(resumed, len(names))
            for done, record in enumerate(
                workers.finished(job, waiting, jobs, scheduler), resumed + 1
            ):
                journal.add(record)
                progress(done, len(names))
            columns = _columns(map(journal.read, names))
            form.write(table, columns, _rows(map(journal.read, names), columns))
            summary = _summary(map(journal.read, names), str(out), job, resumed)
        notes.unlink()
    return summary


def _test_names(tests: PathLike | Iterable[PathLike]) -> list[str]:
    """A folder stands for the YAML files in it, but for channel maps and drafts."""
    paths: list[Path] = []
    for path in map(Path, [tests] if isinstance(tests, str | os.PathLike) else tests):
        inside = (each for each in path.rglob("*") if each.suffix in (".yaml", ".yml"))
        paths += sorted(filter(_is_test, inside)) if os.path.isdir(path) else [path]  # noqa: PTH112
    if not paths:
        raise InputError("there is no test description here. Name .yaml files, or folders of them.")
    return list(dict.fromkeys(map(str, paths)))


def _is_test(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return not _NO_TEST.search(file.read(100_000))
    except OSError:
        return True  # its row will say why it cannot be read


def _job(selectors: Sequence[str], rules: PathLike | None) -> Job:
    book = open_rulebook(rules)
    texts = {selector: select_text(book, selector) for selector in selectors}
    by_id = {text.id: selector for selector, text in texts.items()}
    state = [release("regcalc"), str(Path.cwd()), *by_id, *map(files.digest, book.files)]
    state += [text.fingerprint for text in texts.values()]
    key = hashlib.sha256(ascii(state).encode()).hexdigest()
    return Job(
        tuple(by_id.values()),
        tuple(by_id),
        Path(rules).resolve() if rules else None,
        Path.cwd(),
        key,
    )


def _columns(records: Iterable[Record]) -> dict[str, type]:
    results: dict[str, type] = {}
    verdicts: dict[str, type] = {}
    for row in (row for record in records for row in record["rows"]):
        results |= dict.fromkeys(row.get("results", ()), float)
        verdicts |= {name: str for name in row.get("verdicts", ()) if name not in tables.LEADING}
    return {**dict.fromkeys(tables.LEADING, str), **results, **verdicts}


def _rows(records: Iterable[Record], columns: Iterable[str]) -> Iterator[list[Any]]:
    for record in records:
        for row in record["rows"]:
            cells = {
                **row.get("results", {}),
                **row.get("verdicts", {}),
                **row,
                "test": record["test"],
            }
            yield [_encodable(cells.get(column)) for column in columns]


def _encodable(cell: Any) -> Any:
    """A file's name need not be valid text."""
    return cell.encode(errors="backslashreplace").decode() if isinstance(cell, str) else cell


def _summary(records: Iterable[Record], out: str, job: Job, resumed: int) -> Summary:
    outcomes = Counter[str]()
    counts = Counter[tuple[str, tuple[str, ...]]]()
    examples: dict[tuple[str, tuple[str, ...]], list[str]] = {}
    tests = moved = 0
    for record in records:
        tests += 1
        moved += any(row.get("differs") for row in record["rows"])
        outcomes.update(row["outcome"] for row in record["rows"])
        for key in differing_verdicts(record["rows"]).items():
            counts[key] += 1
            examples[key] = [*examples.get(key, []), record["test"]][:3]
    differences = tuple(
        Difference(*key, count, tuple(examples[key])) for key, count in counts.most_common()
    )
    return Summary(out, job.versions, tests, resumed, dict(outcomes), moved, differences)
