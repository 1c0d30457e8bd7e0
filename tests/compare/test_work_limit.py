"""A proof is limited by the work that it takes, and never by the clock."""

import importlib
import itertools
import time

import pytest
import sympy

from regcalc.expr import algebra
from regcalc.expr.parser import parse
from regcalc.expr.work_limit import GiveUp, limited_to


def test_a_slow_machine_proves_as_much(monkeypatch):
    hours = itertools.count(step=3600)
    with monkeypatch.context() as patch:
        for clock in ("monotonic", "perf_counter", "time"):
            patch.setattr(time, clock, lambda: next(hours))
        ratio = algebra.constant_ratio(parse("(u + v)^2"), parse("u^2 + 2*u*v + v^2"), 1, (), ())
    assert ratio == 1


def test_an_earlier_proof_does_not_make_the_next_cheaper():
    def steps():
        with limited_to(algebra.MOST_STEPS) as counter:
            sympy.expand(sympy.Add(*sympy.symbols("p q r")) ** 6)
        return counter.steps

    assert steps() == pytest.approx(steps(), rel=0.2)


def test_imports_are_not_counted(write, tmp_path, monkeypatch):
    write("busy_on_import.py", "for _ in range(1000): (lambda: None)()")
    monkeypatch.syspath_prepend(tmp_path)
    with limited_to(algebra.MOST_STEPS) as counter:
        importlib.import_module("busy_on_import")
        for _ in range(100):
            (lambda: None)()
    assert 100 <= counter.steps < 1000


def test_the_limit_outlasts_an_object_that_is_disposed_of():
    class Disposable:
        def __del__(self):
            pass

    with pytest.raises(GiveUp), limited_to(0):
        Disposable()
        sympy.Symbol("p")


def test_a_long_loop_without_calls_is_stopped():
    with pytest.raises(GiveUp), limited_to(10_000):
        sympy.multinomial_coefficients(6, 20)
