"""Files and folders are written whole, whoever else writes there, and whenever a writer dies."""

import contextlib
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import portalocker
import pytest

from regcalc import RegcalcError
from regcalc.util import manifest, scratch
from regcalc.util.files import MADE_BY, write_folder, write_text
from tests.support.paths import TOY

# This writer stops at the named moment, says so, and goes on when its input is closed.
WRITER = """
import sys
from pathlib import Path
from regcalc.util import files

target, moment = Path(sys.argv[1]), sys.argv[2]

def reach(now):
    if now == moment:
        print("stopped", flush=True)
        sys.stdin.read()

def pages():
    yield "index.html", b"theirs"
    reach("filling")
    yield "rules/a.html", b"theirs"

def rename(source, destination, rename=Path.rename):
    rename(source, destination)
    reach("moved aside" if source == target else "swapped")

def unlink(path, unlink=Path.unlink, **options):
    unlink(path, **options)
    if path.suffix == ".html":
        reach("clearing")

Path.rename, Path.unlink = rename, unlink
if moment == "writing a file":
    with files.replacing(target) as scratch:
        scratch.write_text("theirs")
        reach(moment)
else:
    files.write_folder(target, pages())
"""


@contextlib.contextmanager
def writer_stopped_at(moment, target):
    command = [sys.executable, "-c", WRITER, target, moment]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as writer:
        assert writer.stdout.readline().strip() == b"stopped"
        yield writer


def kill_a_writer_at(moment, target):
    with writer_stopped_at(moment, target) as writer:
        writer.kill()


def pages(content):
    return [("index.html", content), ("rules/a.html", content)]


def failing_pages():
    yield "index.html", b"half"
    raise RegcalcError("no more pages")


def contents(folder):
    return [path.read_bytes() for path in folder.rglob("*.html")]


def names(folder):
    return sorted(each.name for each in folder.iterdir())


@pytest.fixture
def site(tmp_path):
    write_folder(tmp_path / "site", pages(b"earlier"))
    return tmp_path / "site"


@pytest.fixture
def dead():
    """The start of a scratch name of the previous release, with an id that no process has."""
    return ".999999999-999999999"


def test_a_file_that_arrives_while_a_folder_is_made_is_kept(tmp_path):
    def pages():
        yield "index.html", b"new"
        (tmp_path / "site/notes.txt").write_text("mine")

    write_folder(tmp_path / "site", [("index.html", b"old")])
    with pytest.raises(RegcalcError, match=r"notes\.txt, which regcalc did not make"):
        write_folder(tmp_path / "site", pages())
    assert (tmp_path / "site/index.html").read_bytes() == b"old"
    assert [each.name for each in tmp_path.iterdir()] == ["site"]


def test_threads_that_write_one_folder_leave_one_whole(tmp_path):
    def write_own(number):
        write_folder(tmp_path / "site", [(f"{name}.html", bytes([number])) for name in range(30)])

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(write_own, range(24)))
    pages = [each.read_bytes() for each in tmp_path.glob("site/*.html")]
    assert len(pages) == 30 and len(set(pages)) == 1
    assert [each.name for each in tmp_path.iterdir()] == ["site"]


def test_a_site_that_is_told_to_end_leaves_nothing(tmp_path):
    script = """
import os, signal, sys
from regcalc.cli import main
from regcalc.output.site import pages

def one_file_then_sigterm(site):
    yield "site.css", b""
    os.kill(os.getpid(), signal.SIGTERM)

pages.files_of = one_file_then_sigterm
main(sys.argv[1:])
"""
    command = [sys.executable, "-c", script, "docs", "--rules", TOY, "--out", tmp_path / "site"]
    ended = subprocess.run(command, capture_output=True)
    assert (ended.stderr, ended.returncode, names(tmp_path)) == (b"", 143, [])


def test_a_link_to_itself_is_no_place_for_a_site(tmp_path):
    (tmp_path / "loop").symlink_to(tmp_path / "loop")
    with pytest.raises(RegcalcError, match="loop: cannot be written"):
        write_folder(tmp_path / "loop", [])
    assert names(tmp_path) == ["loop"]


def test_a_file_that_arrives_just_before_the_swap_is_kept(site, monkeypatch):
    def save_then_rename(source, destination, rename=Path.rename):
        if source == site:
            (site / "notes.txt").write_text("mine")
        rename(source, destination)

    monkeypatch.setattr(Path, "rename", save_then_rename)
    with pytest.raises(RegcalcError, match=r"site holds notes\.txt"):
        write_folder(site, pages(b"ours"))
    assert ((site / "notes.txt").read_text(), contents(site)) == ("mine", [b"earlier"] * 2)
    assert names(site.parent) == ["site"]


def test_a_writer_that_clears_up_waits_for_another_that_is_swapping(site, monkeypatch):
    """Between the other writer's two moves the folder is missing. No old one may come back."""
    turn_at, turns, others = scratch.turn_at, [], []

    def let_the_other_in_after_our_swap(target):
        turns.append(target)
        if len(turns) > 1 and contents(site) == [b"ours"] * 2:
            others.append(stack.enter_context(writer_stopped_at("moved aside", site)))
        return turn_at(target)

    def let_the_other_go_on(_seconds):
        others[0].stdin.close()

    with contextlib.ExitStack() as stack:
        monkeypatch.setattr(scratch, "turn_at", let_the_other_in_after_our_swap)
        monkeypatch.setattr(scratch, "time", SimpleNamespace(sleep=let_the_other_go_on))
        write_folder(site, pages(b"ours"))
        assert others[0].stdin.closed
    assert (others[0].returncode, contents(site)) == (0, [b"theirs"] * 2)
    assert names(site.parent) == ["site"]


def test_a_live_writer_is_left_alone(site):
    with writer_stopped_at("filling", site) as other:
        write_folder(site, pages(b"ours"))
        assert contents(site) == [b"ours"] * 2
    assert (other.returncode, contents(site)) == (0, [b"theirs"] * 2)
    assert names(site.parent) == ["site"]


@pytest.mark.parametrize(
    ("moment", "survivor"),
    [
        ("filling", b"earlier"),
        ("moved aside", b"earlier"),
        ("swapped", b"theirs"),
        ("clearing", b"theirs"),
    ],
)
def test_even_a_write_that_fails_clears_up_after_a_killed_writer(site, moment, survivor):
    kill_a_writer_at(moment, site)
    assert names(site.parent) != ["site"]
    with pytest.raises(RegcalcError, match="no more pages"):
        write_folder(site, failing_pages())
    assert (names(site.parent), contents(site)) == (["site"], [survivor] * 2)


def test_a_file_of_the_users_in_a_folder_that_was_moved_aside_is_kept(site):
    kill_a_writer_at("swapped", site)
    (old,) = site.parent.glob(".*/old")
    (old / "notes.txt").write_text("mine")
    write_folder(site, pages(b"ours"))
    assert names(old) == ["notes.txt"]


def test_the_scratch_of_a_file_is_cleared_only_once_its_writer_is_dead(tmp_path):
    with writer_stopped_at("writing a file", tmp_path / "a.txt") as other:
        write_text(tmp_path / "a.txt", MADE_BY)
        assert [each.read_text() for each in tmp_path.glob(".*/new")] == ["theirs"]
        other.kill()
    write_text(tmp_path / "a.txt", MADE_BY)
    assert names(tmp_path) == ["a.txt"]


def test_the_previous_releases_leftovers_are_cleared(site, write, dead):
    site.rename(site.with_name(f"{dead}.site.old"))
    write(f"{dead}.site/site.css", "body {}")
    write(f"{dead}.site/rules/a.html", f"<!-- {MADE_BY} -->")
    write(f"{dead}.site/rules/b.html", "")
    write(f"{dead}1.site.old/index.html", "older")
    write(f"{dead}1.site.old/{manifest.NAME}", "index.html")
    with pytest.raises(RegcalcError, match="no more pages"):
        write_folder(site, failing_pages())
    assert (names(site.parent), contents(site)) == (["site"], [b"earlier"] * 2)


@pytest.mark.parametrize("content", ["", f"# {MADE_BY}, and cut sho"])
def test_the_previous_releases_scratch_files_are_cleared(tmp_path, write, dead, content):
    write(f"{dead}.a.txt", content)
    write_text(tmp_path / "a.txt", MADE_BY)
    assert names(tmp_path) == ["a.txt"]


def test_what_only_looks_like_a_leftover_is_kept(site, write, dead):
    kept = [
        write(f".{os.getpid()}-1.site/site.css", "of a writer that is alive"),
        write(f"{dead}.site/index.html", "mine"),
        write(f"{dead}.site.old/index.html", "mine"),
        write(f"{dead}1.site", "mine"),
        write(f"{dead}.other/site.css", "of another place"),
        write(".regcalc-0123456789ab.site/notes.txt", "mine"),
        write("elsewhere/new", "mine"),
    ]
    site.with_name(".regcalc-ba9876543210.site").symlink_to(site.with_name("elsewhere"))
    write_folder(site, pages(b"ours"))
    assert [each for each in kept if not each.exists()] == []


def test_a_disk_without_locks_can_still_be_written(site, monkeypatch):
    def refuse(*_):
        raise portalocker.LockException

    with writer_stopped_at("filling", site) as other:
        monkeypatch.setattr(portalocker, "lock", refuse)
        write_folder(site, pages(b"ours"))
        assert contents(site) == [b"ours"] * 2
    assert (other.returncode, names(site.parent)) == (0, ["site"])
