"""Where the tests find things, and what they skip without."""

import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
TOY = ROOT / "tests" / "toy"
EXAMPLES = ROOT / "examples"


def shared(name):
    path = ROOT.parent / "shared" / "data" / name
    if not path.is_file():
        pytest.skip(f"other people's data are not part of the project, and {name} is not beside it")
    return path


def program(*names):
    found = next(filter(None, map(shutil.which, names)), None)
    if found is None:
        pytest.skip(f"{names[0]} is not installed")
    return found
