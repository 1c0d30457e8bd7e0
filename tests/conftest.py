import faulthandler
import gc
import itertools
import json
import os
import shutil
import sys
import tempfile
from dataclasses import dataclass

import pytest
from hypothesis import HealthCheck, settings

import regcalc
from regcalc.cli import main
from tests.support import paths
from tests.support.paths import TOY

EXTERNAL_FIXTURES = {"browser", "dask", "dask_processes"}
TEARDOWN_SECONDS = 300

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_configure(config):
    """Give the tests a cache folder of their own, so that they leave the user's alone."""
    folder = tempfile.TemporaryDirectory()
    config.add_cleanup(folder.cleanup)
    os.environ["XDG_CACHE_HOME"] = folder.name
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # or idle threads of one worker slow the others
    gc.set_threshold(200_000)  # as the command line does: the law is many objects, and no garbage


@pytest.hookimpl(tryfirst=True)  # before -m selects by marker
def pytest_collection_modifyitems(items):
    """Mark every test that uses a browser or a Dask cluster as `external`."""
    for item in items:
        if EXTERNAL_FIXTURES.intersection(item.fixturenames):
            item.add_marker(pytest.mark.external)


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup(item):
    """Make `program` fail in a test that lacks the `external` marker."""
    paths.may_use_programs = item.get_closest_marker("external") is not None


@pytest.hookimpl(wrapper=True)
def pytest_runtest_teardown():
    """End the process if a teardown hangs. pytest-timeout stops watching once a test has failed."""
    faulthandler.dump_traceback_later(TEARDOWN_SECONDS, exit=True, file=sys.__stderr__)
    try:
        return (yield)
    finally:
        faulthandler.cancel_dump_traceback_later()


@dataclass
class Outcome:
    """The exit status and the output of one command."""

    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(capsys):
    """A function that runs a regcalc command in this process, and returns its Outcome."""

    def run(*arguments):
        with pytest.raises(SystemExit) as exit_:
            main([str(each) for each in arguments])
        return Outcome(exit_.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path):
    """A function that saves a file in the test's own folder, and returns its path."""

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
    """A function that copies the toy regulation, with one piece of text replaced."""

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
    """A function that saves drafts, adding their titles, and returns a selector for them."""
    numbers = itertools.count()

    def selector(*drafts, on="r49/06/s8"):
        saved = (write(f"d{next(numbers)}.yaml", f"title: A draft\n{each}") for each in drafts)
        return "+".join([on, *map(str, saved)])

    return selector
