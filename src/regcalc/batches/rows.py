"""The record of a finished test, as the journal stores it, and how its rows differ."""

from typing import NotRequired, TypedDict

import numpy as np

from regcalc.batches.job import Job


class Row(TypedDict):
    """The result of one test under one version: an `error`, or `results` and `verdicts`."""

    version: str
    outcome: str
    rules_sha256: str | None
    differs: NotRequired[str]
    error: NotRequired[str]
    failure: NotRequired[str | None]
    conclusion: NotRequired[str]
    notices: NotRequired[str]
    results: NotRequired[dict[str, float]]  # by column heading
    result_names: NotRequired[dict[str, str]]  # by column heading
    verdicts: NotRequired[dict[str, str]]


class OwnVersion(TypedDict):
    """The version that a description names. Its symbols help read the test under any version."""

    selector: str | None
    sha256: str | None


class Record(TypedDict):
    """A finished test, with a row for each version."""

    test: str
    files: dict[str, str]  # the SHA-256 of each file read; if empty, the test is run again
    own_version: OwnVersion | None
    rows: list[Row]


def failure(job: Job, test: str, message: str, own_version: OwnVersion | None = None) -> Record:
    """Return the record of a test that could not be run, with an error row for each version."""
    rows = [error_row(version.id, version.sha256, message) for version in job.versions]
    rows = rows or [error_row("", None, message)]
    return {"test": test, "files": {}, "own_version": own_version, "rows": rows}


def error_row(version: str, sha256: str | None, message: str) -> Row:
    return {"version": version, "outcome": "error", "rules_sha256": sha256, "error": message}


def differences(first: Row, other: Row) -> list[str]:
    """Name the results and verdicts in which two rows differ."""
    if "error" in first or "error" in other:
        return ["outcome"] if first["outcome"] != other["outcome"] else []
    before, after = first["results"], other["results"]
    names = first["result_names"] | other["result_names"]
    moved = [
        names[each]
        for each in before | after
        if not np.isclose(before.get(each, np.nan), after.get(each, np.nan), rtol=1e-12, atol=0)
    ]
    return moved + list(differing_verdicts([first, other]))


def differing_verdicts(rows: list[Row]) -> dict[str, tuple[str, ...]]:
    """Return the status in each row of each verdict that differs, if any is a pass or a fail."""
    judged = [row for row in rows if "verdicts" in row]
    statuses = {
        name: tuple(
            row["verdicts"].get(name, "not required") if "verdicts" in row else "error"
            for row in rows
        )
        for name in dict.fromkeys(name for row in judged for name in row["verdicts"])
    }
    return {
        name: each
        for name, each in statuses.items()
        if len({*each} - {"error"}) > 1 and {*each} & {"pass", "fail"}
    }
