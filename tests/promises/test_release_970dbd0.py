"""What users stored with release 970dbd0 opens whole, and gives what it gave."""

import json

import pytest

from tests.promises.release_970dbd0 import REGRESSION_VALUES, found_by

CASES = json.loads(REGRESSION_VALUES.read_text())


@pytest.mark.parametrize(("folder", "command", "released"), CASES, ids=[case[1] for case in CASES])
def test_the_regression_values_hold(folder, command, released):
    found = found_by(folder, command)
    assert released
    assert {name: found.get(name) for name in released} == {
        name: value if isinstance(value, str) else pytest.approx(value, rel=1e-9)
        for name, value in released.items()
    }
