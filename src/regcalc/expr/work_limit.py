"""A limit on the work that sympy may spend on a proof, counted in steps of Python code.

A limit in seconds would make the answer depend on the machine, and on what else it is doing. The
count does not. It varies by about a tenth between processes, with the order of sympy's sets.
"""

import contextlib
import inspect
import sys
import threading
from collections.abc import Callable, Iterator
from types import FrameType
from typing import Any

from sympy.core import cache, random

_ONE_AT_A_TIME = threading.Lock()  # all threads share sympy's cache and its random numbers


class GiveUp(BaseException):
    """A proof is too much work. This is no Exception, so that sympy's handlers let it through."""


class StepCounter:
    """A trace function that counts steps, and raises GiveUp once there have been too many.

    Lines count as well as calls, because sympy has long loops that call nothing. Imports are not
    counted, because only the first proof that needs a module pays for it.
    """

    def __init__(self, most: int) -> None:
        self.most, self.steps, self._is_importing = most, 0, False

    def __call__(self, frame: FrameType, event: str, _value: Any) -> Callable[..., Any] | None:
        if self._is_importing:
            return None
        if event == "call" and frame.f_code.co_filename.startswith("<frozen importlib"):
            self._is_importing = True
            return self._await_end_of_import
        self.steps += 1
        if self.steps > self.most and _can_be_stopped(frame):
            raise GiveUp
        return self

    def _await_end_of_import(self, _frame: FrameType, event: str, _value: Any) -> Any:
        if event == "return":
            self._is_importing = False
        return self._await_end_of_import


def _can_be_stopped(frame: FrameType) -> bool:
    """Tell whether an exception raised in this frame would reach us.

    Python discards one that is raised as it disposes of a generator or of some other object, and
    it then stops tracing, which would leave the proof without a limit.
    """
    is_generator = frame.f_code.co_flags & inspect.CO_GENERATOR
    return not is_generator and frame.f_globals.get("__name__", "").startswith("sympy.")


@contextlib.contextmanager
def limited_to(steps: int) -> Iterator[StepCounter]:
    """Raise GiveUp within the block once it has taken so many steps.

    Sympy starts with an empty cache and a fixed seed, so that earlier proofs do not help this one.
    """
    with _ONE_AT_A_TIME:
        counter, tracer, state = StepCounter(steps), sys.gettrace(), random.rng.getstate()
        cache.clear_cache()
        random.seed(0)
        sys.settrace(counter)  # unlike a signal, this works in any thread and on any system
        try:
            yield counter
        finally:
            sys.settrace(tracer)
            random.rng.setstate(state)
