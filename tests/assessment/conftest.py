import pytest

from tests.support.editable import Editable


@pytest.fixture
def whsc(tmp_path):
    return Editable("whsc", tmp_path)


@pytest.fixture
def whtc(tmp_path):
    return Editable("whtc", tmp_path)


@pytest.fixture
def esc(tmp_path):
    return Editable("esc", tmp_path)
