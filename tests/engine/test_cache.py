"""The start-up cache gives the same law as the YAML does."""

import pickle
import shutil
import subprocess
from pathlib import Path

import pytest

from regcalc.rulebook.loading.cache import cached_book
from regcalc.rulebook.loading.opening import open_rulebook
from regcalc.rulebook.loading.snapshot import book_in
from regcalc.rulebook.versions.corrections import corrections_for
from tests.support.paths import TOY


@pytest.fixture
def density(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    folder = shutil.copytree(TOY, tmp_path / "toy")

    def read():
        book = cached_book(folder)
        return book.version(book.documents["tank/01/s1"]).rules["density"].spec.value

    return read


def test_the_cache_follows_the_content(density, edited_toy):
    assert density() == density() == "998"
    edited_toy("998", "997", "amendments/suppl-1.yaml")
    assert density() == "997"


@pytest.mark.parametrize(
    "damage", [lambda data: data.replace(b"998", b"999"), lambda data: data[:500]]
)
def test_a_damaged_cache_is_passed_over(density, tmp_path, damage):
    density()
    (cached,) = (tmp_path / "cache/regcalc").iterdir()
    cached.write_bytes(damage(cached.read_bytes()))
    assert density() == "998"


def test_a_cache_that_cannot_be_written(density, write):
    write("cache", "a file, where the folder would be")
    assert density() == "998"


def test_the_cached_law_is_the_law():
    cached, fresh = open_rulebook(None), open_rulebook(None, tolerant=True)
    latest = {document.series.id: name for name, document in cached.documents.items()}
    for name in latest.values():  # each is made of all the documents before it
        document = cached.documents[name]
        assert (
            cached.version(document).fingerprint == fresh.version(fresh.documents[name]).fingerprint
        )


def test_a_snapshot_can_call_nothing_foreign():
    for foreign in (print, Path.unlink, cached_book, subprocess.Popen):
        with pytest.raises(pickle.UnpicklingError):
            book_in(pickle.dumps(foreign))


def test_the_cached_faults_are_those_of_the_version():
    cached, fresh = open_rulebook(None), open_rulebook(None, tolerant=True)

    def faults(book, name):
        text = book.version(book.documents[name])
        found = (each for rule in text.rules.values() for each in corrections_for(text, rule))
        return [(each.rule.id, each.document.id, each.rows) for each in found]

    assert faults(cached, "r49/06/s0") == faults(fresh, "r49/06/s0") != []
