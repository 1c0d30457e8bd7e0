import shutil
from pathlib import Path

import pytest

from regcalc import RegcalcError
from regcalc.batches import job
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.loading.opening import open_rulebook
from tests.batches.support import VERSIONS, after, interrupt, rows
from tests.support.paths import TOY


def test_each_row_has_the_fingerprint_of_its_version(archive):
    archive()
    book = open_rulebook(TOY)
    expected = [book.version(book.documents[each]).fingerprint for each in VERSIONS]
    assert [row["rules_sha256"] for row in rows()] == expected * 3


@pytest.mark.parametrize("versions", [(), "tank/01+own/draft.yaml"])
@pytest.mark.parametrize(
    ("density", "resumed", "outcome"), [(1000, 1, "passed"), (2000, 0, "failed")]
)
def test_resuming_follows_what_a_draft_includes(
    archive, set_density, versions, density, resumed, outcome
):
    with pytest.raises(KeyboardInterrupt):
        archive(tests="own", versions=versions, progress=after(1, interrupt))
    set_density(density)
    assert archive(tests="own", versions=versions).resumed == resumed
    assert [(float(row["m [kg]"]), row["outcome"]) for row in rows()] == [
        (8 * density, outcome)
    ] * 2


def test_a_draft_that_changes_midway_stops_the_batch(archive, set_density):
    with pytest.raises(RegcalcError, match=r"own/b\.yaml differ"):
        archive(tests="own", versions=(), progress=after(1, lambda: set_density(2000)))
    assert not Path("out.csv").exists()
    archive(tests="own", versions=())
    assert [row["m [kg]"] for row in rows()] == ["16000.0"] * 2


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_worker_with_another_draft_is_refused(archive, set_density, jobs):
    job.checked_law.cache_clear()
    change = after(0, lambda: set_density(2000))
    with pytest.raises(RegcalcError, match=r"its rules for tank/01/s2\+own/draft\.yaml differ"):
        archive(versions="tank/01+own/draft.yaml", jobs=jobs, progress=change)


def test_a_worker_that_lacks_the_law_is_refused(archive, tmp_path):
    rules = shutil.copytree(TOY, tmp_path / "toy")
    with pytest.raises(RegcalcError, match="cannot read the law"):
        archive(rules=rules, progress=after(0, lambda: shutil.rmtree(rules)))


def test_a_books_fingerprint_is_of_what_was_loaded_wherever_it_was(edited_toy, tmp_path):
    loaded = Rulebook(edited_toy("title: A toy", "# A comment\ntitle: A toy"))
    edited = Rulebook(edited_toy("998", "997", "amendments/suppl-1.yaml"))
    assert loaded.fingerprint == Rulebook(TOY).fingerprint != edited.fingerprint


def test_a_books_fingerprint_covers_includes_from_outside_it(edited_toy, write):
    rules = edited_toy(
        "changes:", "changes:\n  - include: ../../part.yaml", "amendments/suppl-1.yaml"
    )
    fingerprints = set()
    for edit in ("", ", when: {}"):
        write("part.yaml", f"title: A part\nchanges: [{{amend: round_area, note: x{edit}}}]")
        fingerprints.add(Rulebook(rules).fingerprint)
    assert len(fingerprints) == 2


def test_the_cache_leaves_the_books_fingerprint_alone():
    assert open_rulebook(None).fingerprint == open_rulebook(None, tolerant=True).fingerprint
