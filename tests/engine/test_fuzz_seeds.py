"""Each fuzzer seed gives its result, and gives a result or a clear error when cut short."""

import pytest

from regcalc import RegcalcError
from tests.support.fuzzing import FAULTY_SEEDS, SEEDS, SOUND_SEEDS, TARGETS


def each_of(seeds):
    return [(target, seed) for target in seeds for seed in seeds[target]]


@pytest.mark.parametrize(("target", "seed"), each_of(SOUND_SEEDS))
def test_a_sound_seed_gives_its_result(target, seed):
    assert TARGETS[target](seed.encode()) == pytest.approx(SOUND_SEEDS[target][seed])


@pytest.mark.parametrize(("target", "seed"), each_of(FAULTY_SEEDS))
def test_a_faulty_seed_is_refused_for_its_fault(target, seed):
    with pytest.raises(RegcalcError, match=FAULTY_SEEDS[target][seed]):
        TARGETS[target](seed.encode())


@pytest.mark.parametrize(("target", "seed"), each_of(SEEDS))
def test_a_seed_cut_short_gives_a_sound_result_or_a_message(target, seed):
    for length in range(len(seed)):
        try:
            TARGETS[target](seed[:length].encode())  # which asserts that the result is sound
        except RegcalcError as error:
            assert str(error).strip(), seed[:length]
