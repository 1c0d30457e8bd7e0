"""The fuzzer's seeds, whole and cut short at every place, give a result or a clear error."""

import contextlib

import pytest

from regcalc import RegcalcError
from tests.support.fuzzing import SEEDS, TARGETS


@pytest.mark.parametrize(("target", "seed"), [(t, seed) for t in SEEDS for seed in SEEDS[t]])
def test_seed(target, seed):
    for length in range(len(seed) + 1):
        with contextlib.suppress(RegcalcError):
            TARGETS[target](seed[:length].encode())  # which asserts that the result is sound
