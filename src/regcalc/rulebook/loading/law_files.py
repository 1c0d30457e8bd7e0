"""All the rule and amendment files of one law, read from its folders."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from regcalc.errors import RuleFileError
from regcalc.rulebook.loading.folders import Folder, check_layout, root_of, yaml_files
from regcalc.rulebook.loading.includes import with_includes_found
from regcalc.rulebook.loading.shorthand import (
    File,
    tests_beside,
    with_numbering_gathered,
    with_tests,
)
from regcalc.rulebook.schema.rule_files import Amendment, BaseText, Series
from regcalc.util import yaml_file


class LawFiles:
    """The files of several folders, which together are one law.

    Those of `known` are taken as they are, which saves reading the shipped law again.
    """

    def __init__(self, folders: Sequence[Folder], known: "LawFiles | None" = None) -> None:
        check_layout(folders)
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
        self.series: dict[str, Series] = {}
        self.series_files: dict[str, Path] = {}
        for path, base in self.bases.items():
            if base.series:
                self._check_series_is_new(base.series, path)
                self.series[base.series.id] = base.series
                self.series_files[base.series.id] = path

    def amendment(self, path: Path) -> Amendment:
        """Return one of the law's amendments, or else read the file, as for a draft."""
        return self.amendments.get(path) or self.read(path, Amendment)

    def read(self, path: Path, model: type[File]) -> File:
        file = yaml_file.load(path, model, RuleFileError)
        beside = tests_beside(path)
        if beside.is_file() and "tests" in (document := yaml_file.read(beside, RuleFileError)):
            file = with_tests(file, yaml_file.load(beside, model, RuleFileError, document))
        return with_includes_found(with_numbering_gathered(file), path, self.roots)

    def share_a_folder(self, first: Path, second: Path) -> bool:
        return first in self.folder_of and self.folder_of[first] == self.folder_of.get(second)

    def _read_all(
        self, folder: Folder, part: str, model: type[File], known: Mapping[Path, File]
    ) -> dict[Path, File]:
        paths = yaml_files(folder, part)
        self.folder_of |= dict.fromkeys(paths, folder)
        files = {path: known.get(path) or self.read(path, model) for path in paths}
        for path, file in files.items():
            if file.tests and path not in map(tests_beside, paths):
                raise RuleFileError(
                    f"{path}: the `tests` of X.yaml belong in X.tests.yaml, and no file goes with "
                    "this one. Rename it, or move the tests to their rules."
                )
        # The tests are now part of their rules.
        return {p: f.model_copy(update={"tests": {}}) if f.tests else f for p, f in files.items()}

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
