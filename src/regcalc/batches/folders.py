"""Finding the test descriptions in folders."""

import difflib
import json
import os
import re
import stat
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from regcalc.errors import InputError
from regcalc.inputs.description import ChannelMap, Description, is_description
from regcalc.rulebook.schema.rule_files import Amendment, BaseText
from regcalc.util import files, size_limits, yaml_file
from regcalc.util.file_model import field_names
from regcalc.util.wording import listing

_DATA_KEYS = ("values", "tables", "runs", "calibrations")
_DATA_KEY_AT_MARGIN = re.compile(rf"^({'|'.join(_DATA_KEYS)}):", re.MULTILINE)
# regcalc's own JSON output has a `version` too, and may have `runs`.
_OUTPUT_KEYS = ({"results", "notices"}, {"rules_sha256"})


@dataclass(frozen=True)
class Found:
    """The tests to run, and the files that were skipped as something else.

    `unreadable` holds a message for each of `names` that cannot be read, and so may hide tests.
    """

    names: list[str]
    unreadable: dict[str, str]
    skipped: tuple[str, ...]


def find_tests(paths: Iterable[Path]) -> Found:
    """Find the test descriptions in files and folders. A file that is named is never skipped."""
    names: dict[str, None] = {}
    unreadable: dict[str, str] = {}
    skipped: dict[str, None] = {}
    for given in paths:
        if not os.path.isdir(given):  # noqa: PTH112 (pathlib raises for a name that is too long)
            names[str(given)] = None
            continue
        for path, fault in sorted(_walk(given), key=lambda entry: entry[0]):
            if fault:
                unreadable[str(path)] = (
                    f"{path}: cannot be read ({fault.strerror}), and may hold tests. "
                    "Make it readable, or move it out of the folder."
                )
            if fault or not _is_something_else(path):
                names[str(path)] = None
            else:
                skipped[str(path)] = None
    if not names:
        others = f" Skipped as something else: {listing(skipped)}." if skipped else ""
        raise InputError(
            f"there is no test description here. Name .yaml files, or folders of them.{others}"
        )
    return Found(list(names), unreadable, tuple(name for name in skipped if name not in names))


def _walk(top: Path) -> Iterator[tuple[Path, OSError | None]]:
    """Yield the YAML and JSON files under a folder, and each unreadable path with its error."""
    waiting, seen = deque([top]), set[str]()
    while waiting:
        folder = waiting.popleft()
        if (real := os.path.realpath(folder)) in seen:
            continue
        seen.add(real)
        try:
            entries = sorted(folder.iterdir())
        except OSError as fault:
            yield folder, fault
            continue
        for path in entries:
            try:
                is_folder = stat.S_ISDIR(path.stat().st_mode)
            except OSError as fault:
                if os.path.lexists(path) or not isinstance(fault, FileNotFoundError):
                    yield path, fault  # a scratch file that has just gone is ignored
                continue
            if is_folder and path.is_symlink():
                waiting.append(path)  # last, so that a folder goes by its real name if it can
            elif is_folder:
                waiting.appendleft(path)
            elif is_description(path):
                yield path, None


def _is_something_else(path: Path) -> bool:
    """Return whether a file is clearly not a test description.

    A doubtful file counts as a test, so that its row says what is wrong with it.
    """
    try:
        if path.suffix.casefold() == ".json":
            return _is_other_json(json.loads(_text(path, size_limits.TABLE_BYTES)))
        if _DATA_KEY_AT_MARGIN.search(_text(path, size_limits.YAML_BYTES)):
            return False  # this saves parsing an ordinary description twice
        keys = yaml_file.read(path, InputError).keys()
    except (InputError, ValueError, RecursionError):
        return False
    return not keys <= Description.model_fields.keys() and any(
        keys <= field_names(model).keys() for model in (ChannelMap, Amendment, BaseText)
    )


def _text(path: Path, limit: int) -> str:
    return files.decode(files.read_bytes(path, limit), path)


def _is_other_json(document: object) -> bool:
    """Return whether JSON is regcalc's own output, or looks nothing like a test description."""
    if isinstance(document, list):
        return all(_is_other_json(each) for each in document)
    if not isinstance(document, dict) or not document:
        return True
    if "values" not in document and any(keys <= document.keys() for keys in _OUTPUT_KEYS):
        return True
    return not (
        document.keys() <= Description.model_fields.keys()
        or "/" in str(document.get("version"))  # as in r49/06, and not in 1.0.2
        or any(difflib.get_close_matches(key.lower(), _DATA_KEYS, cutoff=0.8) for key in document)
    )
