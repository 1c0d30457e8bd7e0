"""Evaluating one test of a batch under each version, in whichever process it runs."""

import numpy as np

from regcalc.assessment.assess import assess
from regcalc.batches.job import Job, checked_law, fingerprint_of
from regcalc.batches.rows import OwnVersion, Record, Row, differences, error_row, failure
from regcalc.engine.evaluator import Evaluator
from regcalc.errors import RegcalcError
from regcalc.inputs.for_versions import check_units_agree, described_version, symbols_for
from regcalc.inputs.input_values import Inputs
from regcalc.inputs.loading import described_inputs
from regcalc.inputs.opened_test import open_test
from regcalc.rulebook.model.version import ConsolidatedVersion


def evaluate(job: Job, test: str) -> Record:
    """Return a test's record.

    Its recordings are read once, with the symbols of all the versions.
    """
    book, versions = checked_law(job)
    own: OwnVersion | None = None
    try:
        opened = open_test(job.folder / test)
        description, path = opened.description, opened.path
        own = {"selector": description.version and str(description.version), "sha256": None}
        if versions:
            own["sha256"] = fingerprint_of(book, own["selector"], path.parent)
            symbols = symbols_for(versions, opened)
        else:
            versions = [described_version(book, opened)]
            own["sha256"] = versions[0].fingerprint
            symbols = versions[0].symbols
        inputs = described_inputs(opened, symbols)
        check_units_agree(versions, inputs.names)
        digests = {str(each.path): each.sha256 for each in inputs.files}
        rows = [_row(version, inputs) for version in versions]
    except RegcalcError as error:
        return failure(job, test, str(error), own)
    except Exception as error:  # one test must never stop the archive
        return failure(job, test, f"regcalc failed on this test ({error!r}). Please report it.")
    for row in rows[1:]:
        row["differs"] = " ".join(differences(rows[0], row))
    return {"test": test, "files": digests, "own_version": own, "rows": rows}


def _row(version: ConsolidatedVersion, inputs: Inputs) -> Row:
    try:
        assessment = assess(Evaluator(version, inputs))
    except RegcalcError as error:
        return error_row(version.id, version.fingerprint, str(error))
    places = {"": assessment.results} | {f"{run}.": each for run, each in assessment.runs.items()}
    if assessment.corrected is not None:
        places["corrected."] = assessment.corrected.results
    return {
        "version": assessment.version,
        "outcome": assessment.outcome,
        "failure": assessment.failure,
        "conclusion": assessment.conclusion,
        "notices": " ".join(dict.fromkeys(notice.code for notice in assessment.notices)),
        "results": {
            f"{place}{name} [{result.unit}]": result.value
            for place, results in places.items()
            for name, result in results.items()
            if not np.ndim(result.value)
        },
        "verdicts": {verdict.id: verdict.status for verdict in assessment.verdicts},
        "rules_sha256": version.fingerprint,
        "result_names": {
            f"{place}{name} [{result.unit}]": f"{place}{name}"
            for place, results in places.items()
            for name, result in results.items()
        },
    }
