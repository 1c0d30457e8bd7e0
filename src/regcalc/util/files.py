"""Reading users' files as text, and writing ours whole or not at all."""

import codecs
import contextlib
import hashlib
import os
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from regcalc.errors import InputError, OutputError, UnreadableFileError
from regcalc.util import manifest
from regcalc.util.size_limits import MEGABYTE

MADE_BY = "Made by regcalc"
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if not path.is_file():
            raise UnreadableFileError(f"{path}: there is no such file. Check the path.")
        if path.stat().st_size > limit:
            raise UnreadableFileError(
                f"{path}: larger than the limit of {limit // MEGABYTE} MB. Split it."
            )
        return path.read_bytes()
    except OSError as error:
        raise UnreadableFileError(f"{path}: cannot be read ({error.strerror}).") from None


def digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def decode(data: bytes, path: Path, encoding: str | None = None) -> str:
    """Decode a file's bytes into text with Unix line ends.

    If no encoding is given and the bytes do not show one, try UTF-8 and then Windows-1252.
    """
    encoding = encoding or _marked_encoding(data)
    try:
        try:
            text = data.decode(encoding or "utf-8")
        except UnicodeDecodeError:
            if encoding:
                raise
            text = data.decode("cp1252", errors="replace")
    except LookupError:
        raise InputError(
            f"{path}: '{encoding}' is not a known encoding. Try cp1250 or gb18030."
        ) from None
    except UnicodeError as error:
        raise InputError(f"{path}: not {encoding} text ({error}). Set `encoding`.") from None
    return plain_lines(text, path)


def plain_lines(text: str, path: Path) -> str:
    """Return the text with Unix line ends, and without a byte order mark or DOS end mark."""
    if "\0" in text:
        raise InputError(f"{path}: not a text file. Check its extension, or set `encoding`.")
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def is_unicode(data: bytes) -> bool:
    try:
        return bool(_marked_encoding(data) or data.isascii() or data.decode())
    except UnicodeDecodeError:
        return False


def start_as_text(data: bytes) -> str:
    return data[:4000].decode(_marked_encoding(data) or "ascii", errors="replace").lstrip("\ufeff")


def _marked_encoding(data: bytes) -> str | None:
    """Return the encoding that a byte order mark shows, or the zero bytes of UTF-16."""
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    start = data[:4000]
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high_bytes.count(0) > len(high_bytes) / 2:
            return encoding
    return None


def bears_our_mark(path: Path) -> bool:
    """Tell whether a file says near its start that regcalc made it."""
    with path.open("rb") as file:
        return MADE_BY.encode() in file.read(400)


def check_replaceable(path: Path, is_ours: Callable[[Path], bool]) -> None:
    """Refuse a path at which there is something that regcalc did not make."""
    if path.exists() and not (path.is_file() and is_ours(path)):
        raise OutputError(
            f"{path} exists, and nothing shows that regcalc made it. "
            "Choose another name, or remove it first."
        )


@contextlib.contextmanager
def replacing(path: Path, is_ours: Callable[[Path], bool] = bears_our_mark) -> Iterator[Path]:
    """Yield a scratch path, which takes the place of `path` once the block has succeeded."""
    from regcalc.util import scratch  # locks are slow to import, and most commands only read

    with writing(path):
        check_replaceable(path, is_ours)
        with scratch.scratch_folder(path, is_ours) as folder:
            yield folder / scratch.NEW
            (folder / scratch.NEW).replace(path)


def write_text(path: Path, text: str) -> None:
    """Write a text file. An existing one must bear our mark, or already hold the same text."""
    data = text.encode()
    with replacing(path, lambda old: bears_our_mark(old) or old.read_bytes() == data) as scratch:
        scratch.write_bytes(data)


def write_folder(folder: Path, files: Iterable[tuple[str, bytes]]) -> None:
    """Replace a folder as a whole, provided that regcalc made everything in it.

    If several threads or processes write the same folder, the last one to finish wins.
    """
    from regcalc.util import scratch

    target = Path(os.path.realpath(folder))
    with writing(folder):
        if not target.name:
            raise OutputError(f"{folder} is the root of a disk. Name a new or empty folder.")
        with scratch.scratch_folder(target, bears_our_mark) as own:
            with scratch.turn_at(target):
                _check_folder_is_ours(target, shown_as=folder)
            _fill(own / scratch.NEW, files)
            with scratch.turn_at(target):
                _swap(target, own / scratch.NEW, own / scratch.OLD, shown_as=folder)


def _fill(folder: Path, files: Iterable[tuple[str, bytes]]) -> None:
    folder.mkdir()
    names = []
    for name, data in files:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
        names.append(name)
    manifest.write(folder, names)


def _swap(target: Path, new: Path, old: Path, shown_as: Path) -> None:
    """Move `target` to `old` and `new` to `target`, or else leave `target` as it was."""
    _check_folder_is_ours(target, shown_as)  # again, since making the files takes a while
    try:
        if target.exists():
            target.rename(old)
            _check_folder_is_ours(old, shown_as)  # a file may have arrived just before the move
        new.rename(target)
    finally:
        if old.exists() and not target.exists():
            old.rename(target)


def _check_folder_is_ours(folder: Path, shown_as: Path) -> None:
    if not folder.exists():
        return
    if not folder.is_dir():
        raise OutputError(f"{shown_as} is a file. Name a new or empty folder.")
    if name := manifest.first_foreign_entry(folder):
        raise OutputError(
            f"{shown_as} holds {name}, which regcalc did not make. "
            "Name a new or empty folder, or move that out."
        )


@contextlib.contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turn an error of the operating system within the block into a message about `path`."""
    try:
        yield
    except OSError as error:
        reason = error.strerror or error
        raise OutputError(f"{path}: cannot be written ({reason}). Choose another place.") from None
