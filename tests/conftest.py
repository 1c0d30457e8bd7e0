import gc
import itertools
import json
import os
import shutil
import tempfile
from dataclasses import dataclass

import pytest
from hypothesis import HealthCheck, settings

import regcalc
from regcalc.cli import main
from tests.support.paths import TOY

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_configure(config):
    """The tests leave the user's cache alone."""
    folder = tempfile.TemporaryDirectory()
    config.add_cleanup(folder.cleanup)
    os.environ["XDG_CACHE_HOME"] = folder.name
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # or idle threads of one worker slow the others
    gc.set_threshold(200_000)  # as the command line does: the law is many objects, and no garbage


@dataclass
class Outcome:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(capsys):
    def run(*arguments):
        with pytest.raises(SystemExit) as exit_:
            main([str(each) for each in arguments])
        return Outcome(exit_.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path):
    def save(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return save


@pytest.fixture(scope="session")
def toy():
    return regcalc.version("tank/01/s1", rules=TOY)


@pytest.fixture
def edited_toy(tmp_path):
    """A copy of the toy regulation, with one piece of text replaced."""

    def edit(old, new, file="regulation/tanks.yaml"):
        folder = shutil.copytree(TOY, tmp_path / "toy", dirs_exist_ok=True)
        text = (folder / file).read_text()
        assert old in text
        (folder / file).write_text(text.replace(old, new, 1))
        return folder

    return edit


@pytest.fixture(scope="session")
def law():
    return regcalc.version("r49/06/s8")


@pytest.fixture
def drafted(write):
    """The selector of a version with drafts on top, each given without its title."""
    numbers = itertools.count()

    def selector(*drafts, on="r49/06/s8"):
        paths = (write(f"d{next(numbers)}.yaml", f"title: A draft\n{each}") for each in drafts)
        return "+".join([on, *map(str, paths)])

    return selector
