"""The two tiers of tests. `make test` runs the unmarked ones, and `make test-slow` all the rest."""

import pytest


def slow_except(cases, is_quick):
    """Mark the cases of a parametrised test as slow, apart from a sample for the first tier."""
    return [
        each if is_quick(each) else pytest.param(each, marks=pytest.mark.slow) for each in cases
    ]
