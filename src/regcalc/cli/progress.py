"""Showing that a command is still at work, once it has taken more than two seconds."""

import contextlib
import sys
import threading
from collections.abc import Iterator
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.progress import Progress

PATIENCE_SECONDS = 2.0


class _Indicator:
    """One line on the terminal, which a timer brings up and the first real output removes."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._timer: threading.Timer | None = None
        self._line: Progress | None = None
        self.step = "Working"

    def start(self) -> None:
        self._timer = threading.Timer(PATIENCE_SECONDS, self._show)
        self._timer.daemon = True
        self._timer.start()

    def _show(self) -> None:
        from rich.console import Console
        from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

        with self._lock:
            if self._timer is None:  # the output began while rich was being imported
                return
            self._line = Progress(
                SpinnerColumn(),
                TextColumn(self.step),
                TimeElapsedColumn(),
                console=Console(stderr=True),
                transient=True,
                redirect_stdout=False,
                redirect_stderr=False,
            )
            self._line.add_task("", total=None)
            task = self._line.tasks[0]
            task.start_time = (task.start_time or 0.0) - PATIENCE_SECONDS
            self._line.start()

    def stop(self) -> None:
        with self._lock:
            if self._timer:
                self._timer.cancel()
            if self._line:
                self._line.stop()
            self._timer = self._line = None


_indicator = _Indicator()
stop = _indicator.stop


def doing(step: str) -> None:
    """Say in a few words what the command is doing."""
    _indicator.step = step


@contextlib.contextmanager
def shown_if_slow() -> Iterator[None]:
    """Show the line during the block. Nothing is shown in a pipe or a log."""
    if sys.stderr.isatty():
        _indicator.start()
    try:
        yield
    finally:
        stop()
