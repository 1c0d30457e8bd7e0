"""A snapshot of the shipped law, read, parsed and consolidated, which saves that on each run.

It is sealed with a hash of itself, of the law and of the code that reads it. Whatever is wrong with
it, the YAML is read instead.
"""

import contextlib
import hashlib
import io
import json
import os
import pickle
import sys
from pathlib import Path
from typing import Any

import pydantic_core

from regcalc.errors import OutputError, RuleFileError
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.loading.folders import Folder, root_of, yaml_files
from regcalc.rulebook.versions.corrections import find_all_faults
from regcalc.util import files, yaml_file

_PACKAGE = Path(__file__).parents[2]
_LAW = ("regulation", "amendments")
_VALUES = {("pathlib", "PosixPath"), ("pathlib", "WindowsPath"), ("datetime", "date")}


def cached_book(folder: Folder) -> Rulebook:
    try:
        snapshot, key = _location(folder), _key(folder)
    except (OSError, RuntimeError):
        return Rulebook(folder)
    return _read(snapshot, key) or _written(snapshot, key, folder) or Rulebook(folder)


def _location(folder: Folder) -> Path:
    """One file for each installation, so that a new law takes the old one's place."""
    name = hashlib.sha256(repr((root_of(folder), sys.prefix)).encode()).hexdigest()[:32]
    home = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
    return Path(home, "regcalc", f"law-{name}.snapshot")


def _key(folder: Folder) -> bytes:
    root = root_of(folder)
    key = hashlib.sha256(repr((root, sys.version, pydantic_core.__version__)).encode())
    places = [*(root / part for part in _LAW), _PACKAGE / "rulebook", _PACKAGE / "expr"]
    walked = ((at, name) for place in places for at, _, names in os.walk(place) for name in names)
    paths = [Path(at, name) for at, name in sorted(walked) if not name.endswith(".pyc")]
    for path in (*paths, *sorted((_PACKAGE / "util").glob("*.py"))):
        key.update(bytes(path) + hashlib.sha256(path.read_bytes()).digest())
    return key.digest()


def _seal(key: bytes, payload: bytes) -> bytes:
    return hashlib.sha256(key + payload).digest()


class _Reader(pickle.Unpickler):
    """It builds the rulebook's own classes, and calls nothing else."""

    def find_class(self, module: str, name: str) -> Any:
        is_own = module.startswith("regcalc.rulebook.") and name.isidentifier()
        if is_own or (module.partition(".")[0], name) in _VALUES:
            found = super().find_class(module, name)
            if isinstance(found, type) and found.__module__ == module:
                return found
        raise pickle.UnpicklingError(f"{module}.{name}")


def _read(snapshot: Path, key: bytes) -> Rulebook | None:
    with contextlib.suppress(OSError, pickle.UnpicklingError):
        data = snapshot.read_bytes()
        seal, payload = data[: len(key)], data[len(key) :]
        if seal == _seal(key, payload):
            book = _Reader(io.BytesIO(payload)).load()
            return book if isinstance(book, Rulebook) else None
    return None


def _written(snapshot: Path, key: bytes, folder: Folder) -> Rulebook | None:
    """The file is opened first, so that no work is spent where it cannot be kept."""
    with (
        contextlib.suppress(OutputError, RuleFileError),
        files.replacing(snapshot, lambda _: True) as scratch,
        scratch.open("wb") as file,
    ):
        paths = (path for part in _LAW for path in yaml_files(folder, part))
        read = {path: _without_positions(yaml_file.read(path, RuleFileError)) for path in paths}
        book = Rulebook(folder, read=read)
        find_all_faults(book)
        book.shared.clear()  # it goes by addresses, which no other process has
        payload = pickle.dumps(book, pickle.HIGHEST_PROTOCOL)
        file.write(_seal(key, payload) + payload)
    return _read(snapshot, key)


def _without_positions(document: Any) -> Any:
    return json.loads(json.dumps(document))
