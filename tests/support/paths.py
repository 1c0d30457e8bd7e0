"""Where the tests find files and programs. A test is skipped if it needs one that is missing."""

import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
TOY = ROOT / "tests" / "toy"
EXAMPLES = ROOT / "examples"
may_use_programs = False  # conftest.py sets this before each test, from the test's markers


def shared(name):
    """Return the path of a third party's data file, which is kept outside the repository."""
    path = ROOT.parent / "shared" / "data" / name
    if not path.is_file():
        pytest.skip(f"{name} is a third party's file, and was not found in ../shared/data")
    return path


def program(*names):
    """Return the path of the first of these programs that is installed."""
    if not may_use_programs:
        pytest.fail(f"this test needs {names[0]}, so mark it with @pytest.mark.external")
    found = next(filter(None, map(shutil.which, names)), None)
    if found is None:
        pytest.skip(f"{names[0]} is not installed")
    return found
