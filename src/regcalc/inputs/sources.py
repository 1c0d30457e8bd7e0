"""Where the files that a test names come from: a folder, or memory."""

import hashlib
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from regcalc.errors import InputError, UnreadableFileError
from regcalc.util import files
from regcalc.util.size_limits import MEGABYTE
from regcalc.util.wording import suggest


class FileSource:
    """Says where a test's description, recordings, channel maps and drafts are to be found.

    Names start at `folder`. `memory` maps names to bytes, or for a recording to a data frame, and
    is looked at first. With `confined`, no file outside the folder is read, not even by a link.
    """

    def __init__(
        self,
        folder: str | os.PathLike[str] = ".",
        *,
        memory: Mapping[str, Any] | None = None,
        confined: bool = False,
    ) -> None:
        if not isinstance(memory, Mapping | None):
            raise InputError("files in memory are a mapping from each name to bytes or a frame.")
        self.folder = Path(folder)
        self.memory = dict(memory or {})
        self.confined = confined

    def __repr__(self) -> str:
        folder, names = str(self.folder), list(self.memory)
        return f"FileSource({folder!r}, memory={names}, confined={self.confined})"


@dataclass(frozen=True)
class InputFile:
    """A file that a result rests on, with the SHA-256 of the very bytes that were read."""

    path: Path
    sha256: str


class FileReader:
    """Reads the files of one test from a source, each only once, and keeps their hashes."""

    def __init__(self, source: FileSource | None = None, test_folder: Path | None = None) -> None:
        """A name in memory may start at the source's folder, or at the description's own."""
        self._source = source or FileSource()
        self.folder = self._source.folder
        self._memory: dict[str, Any] = {}
        self._bytes: dict[Path, bytes] = {}
        self._hashes: dict[Path, str] = {}
        self._folders = self.folder, test_folder or self.folder
        for folder in self._folders:
            for name, content in self._source.memory.items():
                self.add(beside(folder, os.fspath(name)), content)

    @property
    def files_read(self) -> tuple[InputFile, ...]:
        return tuple(InputFile(path, sha256) for path, sha256 in self._hashes.items())

    def check_memory_was_used(self) -> None:
        """Refuse a misspelt name, which would leave a file on the disk in use unnoticed."""
        if all(_key(path) in self._memory for path in self._bytes):  # none came from the disk
            return
        read = {_key(path) for path in self._hashes}
        for name in map(os.fspath, self._source.memory):
            if read.isdisjoint(_key(beside(folder, name)) for folder in self._folders):
                remedy = suggest(name, (path.name for path in self._hashes)) or " Leave it out."
                raise InputError(
                    f"`{name}` is given in memory, but the test names no such file.{remedy}"
                )

    def add(self, path: Path, content: Any) -> None:
        """Hold bytes or a data frame under this name."""
        if isinstance(content, str | os.PathLike | None):
            raise InputError(
                f"{path}: give a file in memory as bytes, or a recording as a data frame. "
                "For text, pass `text.encode()`."
            )
        is_bytes = isinstance(content, bytearray | memoryview)
        self._memory[_key(path)] = bytes(content) if is_bytes else content

    def frame(self, path: Path) -> Any:
        """Return the data frame of this name, or None if it is no frame."""
        content = self._memory.get(_key(path))
        return None if isinstance(content, bytes) else content

    def read_bytes(self, path: Path, limit: int) -> bytes:
        if path not in self._bytes:
            self._bytes[path] = self._read(path, limit)
            self.record(path, hashlib.sha256(self._bytes[path]).hexdigest())
        return self._bytes[path]

    def record(self, path: Path, sha256: str) -> None:
        self._hashes[path] = sha256

    def _read(self, path: Path, limit: int) -> bytes:
        if "\0" in str(path):
            raise UnreadableFileError(f"{str(path)!r} is not the name of a file.")
        content = self._memory.get(_key(path))
        if content is None:
            self._check_is_allowed(path)
            return files.read_bytes(path, limit)
        if not isinstance(content, bytes):
            raise UnreadableFileError(f"{path}: only a recording can be a data frame. Give bytes.")
        if len(content) > limit:
            message = f"{path}: larger than the limit of {limit // MEGABYTE} MB. Split it."
            raise UnreadableFileError(message)
        return content

    def _check_is_allowed(self, path: Path) -> None:
        # Unlike `resolve`, `realpath` does not raise on links that form a loop.
        real, folder = os.path.realpath(path), os.path.realpath(self.folder)
        if self._source.confined and not Path(real).is_relative_to(folder):
            raise UnreadableFileError(
                f"{path}: this lies outside {self.folder}, and only files in that folder may be "
                "read. Copy it there."
            )


def beside(folder: Path, name: str) -> Path:
    """Return the path of a name in a folder. The name may be written with either slash."""
    return folder / name.replace("\\", "/")


def _key(path: Path) -> str:
    return os.path.normpath(path.absolute())
