"""One test under each version, wherever it runs."""

import functools
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypedDict

import numpy as np

from regcalc import files
from regcalc.api import described_text, read_test, select_text, symbols_for
from regcalc.calc.evaluator import Evaluator
from regcalc.errors import RegcalcError
from regcalc.present.assessing import assess
from regcalc.records.data import Inputs
from regcalc.records.loading import described_inputs
from regcalc.rulebook.book import Rulebook, open_rulebook
from regcalc.rulebook.text import Text

Row = dict[str, Any]


class Record(TypedDict):
    test: str
    files: dict[str, str]  # the SHA-256 of each that was read
    rows: list[Row]


@dataclass(frozen=True)
class Job:
    """`key` changes with the law, so that nothing is resumed or cached across a change."""

    selectors: tuple[str, ...]
    versions: tuple[str, ...]
    rules: Path | None
    folder: Path
    key: str


@functools.lru_cache(maxsize=1)
def _texts(job: Job) -> tuple[Rulebook, list[Text]]:
    book = open_rulebook(job.rules)
    return book, [select_text(book, selector, job.folder) for selector in job.selectors]


def failure(job: Job, test: str, message: str) -> Record:
    rows = [_error_row(version, message) for version in job.versions or [""]]
    return {"test": test, "files": {}, "rows": rows}


def _error_row(version: str, message: str) -> Row:
    return {"version": version, "outcome": "error", "error": message}


def evaluate(job: Job, test: str) -> Record:
    """The recordings are read once, with the symbols of all the versions."""
    try:
        book, texts = _texts(job)
        description, path = read_test(job.folder / test)
        if texts:
            symbols = symbols_for(texts, description, path)
        else:
            texts = [described_text(book, description, path)]
            symbols = texts[0].symbols
        inputs = described_inputs(description, path, symbols)
        drafts = [each.path for text in texts for each in text.document.ancestry if each.is_draft]
        digests = {str(each): files.digest(each) for each in (*inputs.files, *drafts)}
        rows = [_row(text, inputs) for text in texts]
    except RegcalcError as error:
        return failure(job, test, str(error))
    except Exception as error:  # one test must never stop the archive
        return failure(job, test, f"regcalc failed on this test ({error!r}). Please report it.")
    for row in rows[1:]:
        row["differs"] = " ".join(_differences(rows[0], row))
    return {"test": test, "files": digests, "rows": rows}


def _row(text: Text, inputs: Inputs) -> Row:
    try:
        assessment = assess(Evaluator(text, inputs))
    except RegcalcError as error:
        return _error_row(text.id, str(error))
    places = {"": assessment.results} | {f"{run}.": each for run, each in assessment.runs.items()}
    return {
        "version": assessment.version,
        "outcome": assessment.outcome,
        "notices": " ".join(dict.fromkeys(notice.code for notice in assessment.notices)),
        "results": {
            f"{place}{name} [{result.unit}]": result.value
            for place, results in places.items()
            for name, result in results.items()
            if not np.ndim(result.value)
        },
        "verdicts": {verdict.id: verdict.status for verdict in assessment.verdicts},
    }


def _differences(first: Row, other: Row) -> list[str]:
    if "error" in first or "error" in other:
        return ["outcome"] if first["outcome"] != other["outcome"] else []
    before, after = first["results"], other["results"]
    moved = [
        name.partition(" [")[0]
        for name in before | after
        if not np.isclose(before.get(name, np.nan), after.get(name, np.nan), rtol=1e-12, atol=0)
    ]
    return moved + list(differing_verdicts([first, other]))


def differing_verdicts(rows: list[Row]) -> dict[str, tuple[str, ...]]:
    """The statuses, in the rows' order, of each verdict that is passed or failed in only some."""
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
