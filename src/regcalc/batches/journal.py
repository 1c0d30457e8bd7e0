"""The journal of finished tests, one line each, so that neither Ctrl-C nor a kill loses them."""

import contextlib
import json
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from regcalc.batches.lock import held_until_done
from regcalc.batches.rows import Record
from regcalc.util import files


class Journal:
    """A file of records, of which only the offsets are kept in memory.

    If the file was written under another key, it is emptied.
    """

    def __init__(self, file: BinaryIO, key: str) -> None:
        self._file = file
        self._offsets: dict[str, int] = {}
        heading = f"{files.MADE_BY}: {key}\n".encode()
        file.seek(0)
        if file.readline() != heading:
            file.truncate(0)
            file.write(heading)
            file.flush()
            return
        end = file.tell()
        while (line := file.readline()).endswith(b"\n"):
            try:
                self._offsets[json.loads(line)["test"]] = end
            except (ValueError, KeyError, TypeError):
                break
            end += len(line)
        file.truncate(end)  # a kill may have cut the last line short

    def has(self, test: str) -> bool:
        """Return whether a test is finished, and its files have not changed since."""
        digests = self.read(test)["files"] if test in self._offsets else {}
        try:
            return bool(digests) and all(files.digest(Path(p)) == own for p, own in digests.items())
        except OSError:
            return False

    def add(self, record: Record) -> None:
        self._offsets[record["test"]] = self._file.seek(0, 2)
        self._file.write(json.dumps(record).encode() + b"\n")
        self._file.flush()

    def read(self, test: str) -> Record:
        self._file.seek(self._offsets[test])
        record: Record = json.loads(self._file.readline())
        return record


@contextlib.contextmanager
def open_journal(table: Path, key: str) -> Iterator[Journal]:
    """Open and lock a table's journal, and remove it once the block has succeeded."""
    path = table.with_name(f"{table.name}.unfinished")
    files.check_replaceable(path, Path.is_file)
    with held_until_done(path) as file:
        file.seek(0)
        start = file.read(len(files.MADE_BY))  # on Windows, no other handle may read it now
        files.check_replaceable(path, lambda _: files.MADE_BY.encode().startswith(start))
        yield Journal(file, key)
