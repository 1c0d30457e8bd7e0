"""The start-up cache: a snapshot of the shipped law, already read and consolidated.

It is sealed with a hash of itself, of the law and of the code that reads it. If anything is wrong
with it, the YAML is read instead.
"""

import contextlib
import copyreg
import hashlib
import io
import os
import pickle
import re
import sys
from dataclasses import fields
from pathlib import Path
from typing import Any

import pydantic

from regcalc.errors import OutputError, RuleFileError
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.loading.folders import PACKAGE, PARTS, Folder, root_of
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.versions.corrections import find_all_faults
from regcalc.util import files
from regcalc.util.yaml_file import Located, YamlText

_VALUES = {
    ("pathlib", "PosixPath"),
    ("pathlib", "WindowsPath"),
    ("datetime", "date"),
    ("builtins", "str"),
    ("regcalc.errors", "Position"),
    ("regcalc.util.yaml_file", "Located"),
    ("regcalc.util.yaml_file", "YamlText"),
}
_NAME_OF_A_RULE = re.compile(r"\.(id|amend)(\.\d+)?$")


def cached_book(folder: Folder) -> Rulebook:
    """Return a folder's rulebook from its snapshot, writing the snapshot first if need be."""
    try:
        snapshot, key = _location(folder), _key(folder)
    except (OSError, RuntimeError):
        return Rulebook(folder)
    return _read(snapshot, key) or _write_and_read(snapshot, key, folder) or Rulebook(folder)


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


class _Writer(pickle.Pickler):
    """A pickler that drops the YAML positions of text, which would be slow to read back.

    The names of rules keep theirs, because they say where a rule's wording stands.
    """

    def reducer_override(self, part: Any) -> Any:
        if isinstance(part, ConsolidatedVersion | Rule):
            # The rest of what they have cached is quicker to work out again than to read.
            kept = {*(each.name for each in fields(part)), "fingerprint"}
            state = {name: value for name, value in vars(part).items() if name in kept}
            return copyreg.__newobj__, (type(part),), state  # type: ignore[attr-defined]
        if isinstance(part, YamlText):
            return YamlText, (part.path,)
        if isinstance(part, Located) and not _NAME_OF_A_RULE.search(part.field or ""):
            return str, (str(part),)
        return NotImplemented


class _Reader(pickle.Unpickler):
    """An unpickler that builds only the rulebook's own classes and a few plain values."""

    def find_class(self, module: str, name: str) -> Any:
        is_own = module.startswith("regcalc.rulebook.") and name.isidentifier()
        if is_own or (module.removesuffix("._local"), name) in _VALUES:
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


def _write_and_read(snapshot: Path, key: bytes, folder: Folder) -> Rulebook | None:
    """Write a new snapshot and read it back. Return None if it cannot be written.

    The file is opened first, so that no work is wasted if that fails.
    """
    with (
        contextlib.suppress(OutputError, RuleFileError),
        files.replacing(snapshot, lambda _: True) as scratch,
        scratch.open("wb") as file,
    ):
        book = Rulebook(folder)
        find_all_faults(book)
        for document in book.documents.values():
            book.version(document).fingerprint  # noqa: B018 (every result's JSON holds it)
        book.shared.clear()  # its keys are memory addresses, which no other process has
        book.caches.clear()
        _Writer(payload := io.BytesIO(), pickle.HIGHEST_PROTOCOL).dump(book)
        file.write(_seal(key, payload.getvalue()) + payload.getvalue())
    return _read(snapshot, key)
