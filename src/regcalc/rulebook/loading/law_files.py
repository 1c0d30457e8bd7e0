"""All the rule and amendment files of one law, read from its folders."""

import contextlib
import hashlib
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from regcalc.errors import RuleFileError, UnreadableFileError
from regcalc.rulebook.loading.folders import (
    PARTS,
    SHIPPED,
    Folder,
    check_layout,
    root_of,
    yaml_files,
)
from regcalc.rulebook.loading.includes import with_includes_found
from regcalc.rulebook.loading.shorthand import (
    File,
    tests_beside,
    with_numbering_gathered,
    with_tests,
)
from regcalc.rulebook.schema.rule_files import Amendment, BaseText, Safeguard, Series
from regcalc.util import files, yaml_file
from regcalc.util.yaml_file import ReadBytes

Prepare = Callable[[dict[str, Any]], Any]  # is given each file before it becomes a model


class LawFiles:
    """The files of several folders, which together are one law.

    Files that `known` has already read are reused, which saves reading the shipped law again.
    """

    def __init__(
        self,
        folders: Sequence[Folder],
        known: "LawFiles | None" = None,
        prepare: Prepare | None = None,
    ) -> None:
        check_layout(folders)
        self._folders = [each if each is SHIPPED else root_of(each) for each in folders]
        self._hashes: dict[Path, str] = {}
        self._prepare = prepare
        self.roots = list(dict.fromkeys(map(root_of, folders)))
        self.bases: dict[Path, BaseText] = {}
        self.amendments: dict[Path, Amendment] = {}
        self.folder_of: dict[Path, Folder] = {}
        for folder in folders:
            self.bases |= self._read_all(
                folder, "regulation", BaseText, known.bases if known else {}
            )
            self.amendments |= self._read_all(
                folder, "amendments", Amendment, known.amendments if known else {}
            )
        self._prepare = None  # drafts and other files that are read later stay as they are
        self.series: dict[str, Series] = {}
        self.series_files: dict[str, Path] = {}
        for path, base in self.bases.items():
            if base.series:
                self._check_series_is_new(base.series, path)
                self.series[base.series.id] = base.series
                self.series_files[base.series.id] = path

    def amendment(self, path: Path) -> Amendment:
        """Return an amendment file of the law, or one from elsewhere that the law includes."""
        return self.amendments.get(path) or self.read(path, Amendment, self._read_and_hash)

    def read(self, path: Path, model: type[File], read_bytes: ReadBytes) -> File:
        """Read a file, with the tests beside it, and with its includes found."""
        document = yaml_file.read(path, RuleFileError, read_bytes)
        file = self._as_model(path, model, document)
        with contextlib.suppress(UnreadableFileError):
            document = yaml_file.read(tests_beside(path), RuleFileError, read_bytes)
            if "tests" in document:
                tests = self._as_model(tests_beside(path), model, document)
                file = with_tests(file, tests)
        return with_includes_found(with_numbering_gathered(file), path, self.roots)

    @property
    def is_current(self) -> bool:
        """Return whether users' folders still hold exactly the files that were read."""
        own_folders = [each for each in self._folders if each is not SHIPPED]
        listed = {path for each in own_folders for part in PARTS for path in yaml_files(each, part)}
        hashes = dict(self._hashes)
        try:
            return listed <= hashes.keys() and all(files.digest(p) == hashes[p] for p in hashes)
        except OSError:
            return False

    def shipped_parts(self) -> list[BaseText | Amendment | Safeguard]:
        """Return everything in the shipped law that can declare symbols and sets."""
        everything: dict[Path, BaseText | Amendment] = {**self.bases, **self.amendments}
        shipped = [file for path, file in everything.items() if self.folder_of[path] is SHIPPED]
        safeguards = [each for f in shipped if isinstance(f, BaseText) for each in f.safeguards]
        return [*shipped, *safeguards]

    def _as_model(self, path: Path, model: type[File], document: dict[str, Any]) -> File:
        prepared = self._prepare(document) if self._prepare else document
        return yaml_file.load(path, model, RuleFileError, prepared)

    def _read_and_hash(self, path: Path, limit: int) -> bytes:
        data = files.read_bytes(path, limit)
        self._hashes[path] = hashlib.sha256(data).hexdigest()
        return data

    def share_a_folder(self, first: Path, second: Path) -> bool:
        return first in self.folder_of and self.folder_of[first] == self.folder_of.get(second)

    def _read_all(
        self, folder: Folder, part: str, model: type[File], known: Mapping[Path, File]
    ) -> dict[Path, File]:
        paths = yaml_files(folder, part)
        self.folder_of |= dict.fromkeys(paths, folder)
        read = {
            path: known.get(path) or self.read(path, model, self._read_and_hash) for path in paths
        }
        for path, file in read.items():
            if file.tests and path not in map(tests_beside, paths):
                raise RuleFileError(
                    f"{path}: the `tests` of X.yaml belong in X.tests.yaml, and no file goes with "
                    "this one. Rename it, or move the tests to their rules."
                )
        # The tests are now part of their rules.
        return {p: f.model_copy(update={"tests": {}}) if f.tests else f for p, f in read.items()}

    def _check_series_is_new(self, series: Series, path: Path) -> None:
        for other_id, other_path in self.series_files.items():
            if other_id == series.id:
                raise RuleFileError(
                    f"{path}: the series {series.id} is declared twice, here and in {other_path}. "
                    "Change one id, or leave out one of the folders."
                )
            is_alike = series.approval and series.approval == self.series[other_id].approval
            if is_alike and not self.share_a_folder(path, other_path):
                raise RuleFileError(
                    f"{path}: the approval {series.approval} already selects {other_id}. "
                    "Change or remove `approval`."
                )
