"""Reading users' files as text, and writing ours whole or not at all."""

import codecs
import contextlib
import hashlib
import os
import shutil
import threading
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from regcalc.errors import InputError, OutputError
from regcalc.util.size_limits import MEGABYTE

MADE_BY = "Made by regcalc"
_MANIFEST = ".regcalc-files"
_SWAPPING = threading.Lock()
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
            raise InputError(f"{path}: there is no such file. Check the path.")
        if path.stat().st_size > limit:
            raise InputError(f"{path}: larger than the limit of {limit // MEGABYTE} MB. Split it.")
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}).") from None


def digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def decode(data: bytes, path: Path, encoding: str | None = None) -> str:
    """Text with Unix line ends. Without a mark or a setting: UTF-8, else Windows-1252."""
    encoding = encoding or _marked_encoding(data)
    try:
        try:
            text = data.decode(encoding or "utf-8")
        except UnicodeDecodeError:
            if encoding:
                raise
            text = data.decode("cp1252", errors="replace")
    except LookupError:
        raise InputError(f"{path}: '{encoding}' is no encoding. Try cp1250 or gb18030.") from None
    except UnicodeError as error:
        raise InputError(f"{path}: not {encoding} text ({error}). Set `encoding`.") from None
    return plain_lines(text, path)


def plain_lines(text: str, path: Path) -> str:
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
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    start = data[:4000]
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high_bytes.count(0) > len(high_bytes) / 2:
            return encoding
    return None


def bears_our_mark(path: Path) -> bool:
    with path.open("rb") as file:
        return MADE_BY.encode() in file.read(400)


def check_replaceable(path: Path, is_ours: Callable[[Path], bool]) -> None:
    if path.exists() and not (path.is_file() and is_ours(path)):
        raise OutputError(
            f"{path} exists, and nothing shows that regcalc made it. "
            "Choose another name, or remove it first."
        )


@contextlib.contextmanager
def replacing(path: Path, is_ours: Callable[[Path], bool] = bears_our_mark) -> Iterator[Path]:
    """Yield a scratch path, which takes the place of `path` once the block has succeeded."""
    with writing(path):
        check_replaceable(path, is_ours)
        path.parent.mkdir(parents=True, exist_ok=True)
        scratch = _scratch_for(path)
        try:
            yield scratch
            scratch.replace(path)
        finally:
            scratch.unlink(missing_ok=True)


def write_text(path: Path, text: str) -> None:
    """Replace only a file that bears our mark, or that already holds this very text."""
    data = text.encode()
    with replacing(path, lambda old: bears_our_mark(old) or old.read_bytes() == data) as scratch:
        scratch.write_bytes(data)


def write_folder(folder: Path, files: Iterable[tuple[str, bytes]]) -> None:
    """Replace a folder as a whole, provided that regcalc made everything in it."""
    with writing(folder):
        target = Path(os.path.realpath(folder))
        with _SWAPPING:
            if target.exists():
                _check_folder_is_ours(folder)
        scratch = _scratch_for(target)
        previous = scratch.with_name(scratch.name + ".old")
        try:
            _fill(scratch, files)
            with _SWAPPING:
                if target.exists():
                    _check_folder_is_ours(folder)  # again, since making the files takes a while
                    target.rename(previous)
                scratch.rename(target)
        finally:
            if previous.exists() and not target.exists():  # it was stopped between the two
                previous.rename(target)
            shutil.rmtree(previous, ignore_errors=True)
            shutil.rmtree(scratch, ignore_errors=True)


def _scratch_for(path: Path) -> Path:
    return path.with_name(f".{os.getpid()}-{threading.get_native_id()}.{path.name}")


def _fill(folder: Path, files: Iterable[tuple[str, bytes]]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    names, made = [], {""}
    for name, data in files:
        if (inner := name.rpartition("/")[0]) not in made:
            (folder / inner).mkdir(parents=True, exist_ok=True)
            made.add(inner)
        (folder / name).write_bytes(data)
        names.append(name)
    (folder / _MANIFEST).write_bytes("\n".join(sorted(names)).encode())


def _check_folder_is_ours(folder: Path) -> None:
    if not folder.is_dir():
        raise OutputError(f"{folder} is a file. Name a new or empty folder.")
    manifest = folder / _MANIFEST
    ours = {_MANIFEST, *manifest.read_text("utf-8").splitlines()} if manifest.is_file() else set()
    for name, is_folder in _entries(folder):
        if name not in ours and not (is_folder and ours):
            raise OutputError(
                f"{folder} holds {name}, which regcalc did not make. "
                "Name a new or empty folder, or move that out."
            )


def _entries(folder: Path, prefix: str = "") -> Iterator[tuple[str, bool]]:
    """Each name, and whether it is a folder. A link to a folder is none."""
    for entry in list(os.scandir(folder)):
        is_folder = entry.is_dir(follow_symlinks=False)
        yield prefix + entry.name, is_folder
        if is_folder:
            yield from _entries(Path(entry), f"{prefix}{entry.name}/")


@contextlib.contextmanager
def writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        reason = error.strerror or error
        raise OutputError(f"{path}: cannot be written ({reason}). Choose another place.") from None
