"""Standard output and standard error, for which a failure to write is an error of regcalc's."""

import contextlib
import io
import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TextIO, cast

from regcalc.errors import OutputError


class _CheckedStream:
    """A stream that raises `OutputError` if it is closed, or its disk is full.

    Click and rich would answer the system's own error with status 1, which means a failed test.
    """

    def __init__(self, stream: TextIO | None, name: str) -> None:
        self._is_closed = stream is None
        self._stream, self._name = stream or io.StringIO(), name

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        if self._is_closed and text:
            raise self._error("it is closed")
        with self._checked():
            return self._stream.write(text) if text != "" else 0

    def flush(self) -> None:
        with self._checked():
            self._stream.flush()

    @contextlib.contextmanager
    def _checked(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            # Python would try the rest of the buffer again at its exit, and print a traceback.
            with contextlib.suppress(OSError), Path(os.devnull).open("wb") as nowhere:
                os.dup2(nowhere.fileno(), self._stream.fileno())
            is_pipe = isinstance(error, BrokenPipeError)
            reason = "the program that reads it has ended" if is_pipe else error.strerror
            raise self._error(reason or str(error)) from None

    def _error(self, reason: str) -> OutputError:
        return OutputError(f"{self._name} cannot be written ({reason}). Send it somewhere else.")


@contextlib.contextmanager
def checked() -> Iterator[None]:
    """Write both streams in UTF-8 during the block, and check every write."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    with (
        contextlib.redirect_stdout(cast(TextIO, _CheckedStream(sys.stdout, "standard output"))),
        contextlib.redirect_stderr(cast(TextIO, _CheckedStream(sys.stderr, "standard error"))),
    ):
        yield
