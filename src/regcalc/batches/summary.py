"""The summary of a batch: its outcomes, and the verdicts that differ between versions."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from typing import Any

from regcalc.batches.job import Job
from regcalc.batches.rows import Record, differing_verdicts
from regcalc.util.wording import counted, listing


@dataclass(frozen=True)
class Difference:
    """A verdict that differs between versions in the same way in a number of tests.

    `statuses` are in the order of the versions, and `examples` names the first few tests.
    """

    verdict: str
    statuses: tuple[str, ...]
    tests: int
    examples: tuple[str, ...]


@dataclass(frozen=True)
class Summary:
    """What a batch found.

    `outcomes` counts the rows with each outcome, and `moved` counts the tests in which any result
    or verdict differs between the versions.
    """

    out: str
    versions: tuple[str, ...]
    tests: int
    resumed: int
    outcomes: Mapping[str, int]
    moved: int
    differences: tuple[Difference, ...]
    skipped: tuple[str, ...] = ()
    version_names: tuple[str, ...] = ()  # the versions in words

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    def __str__(self) -> str:
        resumed = f" ({self.resumed:,} from an interrupted run)" if self.resumed else ""
        outcomes = listing(f"{count:,} {outcome}" for outcome, count in self.outcomes.items())
        lines = [f"{self.out}: {counted(self.tests, 'test')}{resumed}. Rows: {outcomes}."]
        if len(self.versions) == 1:
            lines.append(f"Under {self.version_names[0]}.")
        if len(self.versions) > 1:
            versions, tests = " → ".join(self.version_names), counted(self.moved, "test")
            lines.append(f"{versions} changes the results of {tests}.")
            lines.append("Verdicts that differ:" if self.differences else "No verdict differs.")
        for each in self.differences:
            where = f"{counted(each.tests, 'test')}, such as {listing(each.examples)}"
            lines.append(f"  {each.verdict}: {' → '.join(each.statuses)} in {where}")
        if self.skipped:
            lines.append(f"Skipped {counted(len(self.skipped), 'file')} with no test description:")
            lines += [f"  {name}" for name in self.skipped]
        return "\n".join(lines)


def summarise(
    records: Iterable[Record], out: str, job: Job, resumed: int, skipped: tuple[str, ...]
) -> Summary:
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
    versions = tuple(version.id for version in job.versions)
    return Summary(
        out=out,
        versions=versions,
        tests=tests,
        resumed=resumed,
        outcomes=dict(outcomes),
        moved=moved,
        differences=differences,
        skipped=skipped,
        version_names=tuple(version.named for version in job.versions),
    )
