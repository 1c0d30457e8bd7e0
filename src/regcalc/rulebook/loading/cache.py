"""The start-up cache: a snapshot of the shipped law, already read and consolidated.

It is sealed with a hash of itself, of the law and of the code that reads it. If anything is wrong
with it, the YAML is read instead.
"""

import contextlib
import hashlib
import os
import pickle
import sys
from pathlib import Path

import pydantic

from regcalc.errors import OutputError, RuleFileError
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.loading.folders import PACKAGE, PARTS, Folder, root_of
from regcalc.rulebook.loading.snapshot import book_in, snapshot_of
from regcalc.util import files


def cached_book(folder: Folder) -> Rulebook:
    """Return a folder's rulebook from its snapshot, writing the snapshot first if need be."""
    try:
        snapshot, key = _location(folder), _key(folder)
    except (OSError, RuntimeError):
        return Rulebook(folder)
    return _read(snapshot, key) or _write(snapshot, key, folder) or Rulebook(folder)


def _location(folder: Folder) -> Path:
    """Return the snapshot's path. Each installation has one, which a changed law overwrites."""
    name = hashlib.sha256(repr((root_of(folder), sys.prefix)).encode()).hexdigest()[:32]
    home = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
    return Path(home, "regcalc", f"law-{name}.snapshot")


def _key(folder: Folder) -> bytes:
    """Return a hash of everything that the snapshot depends on."""
    root = root_of(folder)
    key = hashlib.sha256(repr((root, sys.version, pydantic.VERSION)).encode())
    places = [
        *(root / part for part in PARTS),
        PACKAGE / "rulebook",
        PACKAGE / "expr",
        PACKAGE / "util",
        PACKAGE / "units",
    ]
    walked = ((at, name) for place in places for at, _, names in os.walk(place) for name in names)
    paths = [Path(at, name) for at, name in sorted(walked) if not name.endswith(".pyc")]
    for path in (*paths, PACKAGE / "errors.py"):
        key.update(bytes(path) + hashlib.sha256(path.read_bytes()).digest())
    return key.digest()


def _seal(key: bytes, payload: bytes) -> bytes:
    return hashlib.sha256(key + payload).digest()


def _read(path: Path, key: bytes) -> Rulebook | None:
    with contextlib.suppress(OSError, pickle.UnpicklingError):
        data = path.read_bytes()
        seal, snapshot = data[: len(key)], data[len(key) :]
        if seal == _seal(key, snapshot):
            return book_in(snapshot)
    return None


def _write(path: Path, key: bytes, folder: Folder) -> Rulebook | None:
    """Write the cache and read it back. It is opened first, so no work is wasted if that fails."""
    with (
        contextlib.suppress(OutputError, RuleFileError),
        files.replacing(path, lambda _: True) as scratch,
        scratch.open("wb") as file,
    ):
        snapshot = snapshot_of(folder)
        file.write(_seal(key, snapshot) + snapshot)
    return _read(path, key)
