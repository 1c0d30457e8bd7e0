"""Folders of regulation/ and amendments/, and the versions that they hold."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from regcalc.errors import RuleFileError
from regcalc.rulebook.consolidate import consolidation
from regcalc.rulebook.loading.folders import (
    SHIPPED,
    Folder,
    check_layout,
    root_of,
    yaml_files,
)
from regcalc.rulebook.loading.includes import File, with_includes_found
from regcalc.rulebook.model.canonical import Cell
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_files import Amendment, BaseText, ChangeSpec, Series
from regcalc.rulebook.versions.documents import Document
from regcalc.util import yaml_file
from regcalc.util.file_model import written_json
from regcalc.util.wording import suggest
from regcalc.util.yaml_file import point_at


@dataclass(frozen=True)
class Correction:
    """A change that a document itself presents as mending a fault."""

    document: Document
    rule_id: str
    change: ChangeSpec


class Rulebook:
    """Several folders are one law. `read` holds the files that need no reading again."""

    def __init__(self, *folders: Folder, read: Mapping[Path, Any] | None = None) -> None:
        check_layout(folders)
        self.folders = tuple(each if each is SHIPPED else root_of(each) for each in folders)
        self.roots = list(dict.fromkeys(map(root_of, folders)))
        self._bases: dict[Path, BaseText] = {}
        self._amendments: dict[Path, Amendment] = {}
        self._folder_of: dict[Path, Folder] = {}
        for folder in folders:
            self._load(folder, read or {})
        self._series_files: dict[str, Path] = {}
        self.all_series: dict[str, Series] = {}
        for path, base in self._bases.items():
            if base.series:
                self._check_series_is_new(base.series, path)
                self.all_series[base.series.id], self._series_files[base.series.id] = (
                    base.series,
                    path,
                )
        self.documents = self._link_documents()
        self._versions: dict[str, ConsolidatedVersion] = {}
        self.shared: dict[object, tuple[object, object]] = {}  # by the texts, among themselves
        # By version and index of a correction: what is as it was before. A snapshot fills this.
        self.faults: dict[tuple[Document, int], set[str | Cell]] = {}

    @property
    def files(self) -> dict[Path, BaseText | Amendment]:
        return {**self._bases, **self._amendments}

    def _load(self, folder: Folder, read: Mapping[Path, Any]) -> None:
        bases, amendments = yaml_files(folder, "regulation"), yaml_files(folder, "amendments")

        def load(path: Path, model: type[File]) -> File:
            self._folder_of[path] = folder
            file = read.get(path)
            if not isinstance(file, model):
                file = yaml_file.load(path, model, RuleFileError, file)
            return with_includes_found(file, path, self.roots)

        self._bases |= {path: load(path, BaseText) for path in bases}
        self._amendments |= {path: load(path, Amendment) for path in amendments}

    def _check_series_is_new(self, series: Series, path: Path) -> None:
        for other_id, other_path in self._series_files.items():
            if other_id == series.id:
                raise RuleFileError(
                    f"{path}: the line {series.id} is declared twice, here and in {other_path}. "
                    "Change one id, or leave out one of the folders."
                )
            is_alike = series.approval and series.approval == self.all_series[other_id].approval
            if is_alike and self._folder_of[path] != self._folder_of[other_path]:
                raise RuleFileError(
                    f"{path}: the approval {series.approval} already selects {other_id}. "
                    "Change or remove `approval`."
                )

    def _link_documents(self) -> dict[str, Document]:
        """Every version, each after its parent, and a line's versions together."""
        waiting: dict[str | None, list[tuple[str, Path]]] = {}
        paths: dict[str, Path] = {}
        for path, file in self._amendments.items():
            key = f"{file.parent}+{file.proposal}" if file.proposal else file.id
            if key is None:
                continue
            if paths.setdefault(key, path) != path:
                raise RuleFileError(f"{path}: {paths[key]} is already {key}. Change one id.")
            waiting.setdefault(file.parent, []).append((key, path))
        documents: dict[str, Document] = {}
        stack: list[Document | None] = [None]
        while stack:
            if parent := stack.pop():
                documents[parent.id] = parent
            born = [
                self._document(*each, parent)
                for each in waiting.pop(parent.id if parent else None, [])
            ]
            self._check_no_fork(born)
            stack += sorted(born, key=lambda each: not each.is_version)
        for name in filter(None, waiting):
            if name not in paths:
                raise RuleFileError(
                    point_at(name, f"no version has this id.{suggest(name, paths)}")
                )
        for name in filter(None, waiting):
            raise RuleFileError(point_at(name, "the parents run in a circle. One must come first."))
        self._check_one_start(documents.values())
        for line, path in self._series_files.items():
            if not any(each.series.id == line and each.is_adopted for each in documents.values()):
                raise RuleFileError(f"{path}: {line} has no version. Add one to amendments/.")
        lines = sorted(self.all_series, key=lambda line: (-line.count("/"), line))
        return dict(sorted(documents.items(), key=lambda pair: lines.index(pair[1].series.id)))

    def _document(self, key: str, path: Path, parent: Document | None) -> Document:
        line = key.partition("+")[0].rpartition("/")[0]
        if line not in self.all_series:
            raise RuleFileError(
                f"{path}: an id is a line and a name, and no file in regulation/ declares the line "
                f"`{line}`.{suggest(line, self.all_series)}"
            )
        return Document(key, self.all_series[line], parent, self._amendments[path], path)

    @staticmethod
    def _check_no_fork(siblings: list[Document]) -> None:
        first_in_line: dict[str, Document] = {}
        for each in siblings:
            if each.is_version and first_in_line.setdefault(each.series.id, each) is not each:
                raise RuleFileError(
                    f"{each.path}: {first_in_line[each.series.id].id} has the same parent, and a "
                    "line cannot fork. Correct `parent`, or make this a `proposal`."
                )

    def _check_one_start(self, documents: Iterable[Document]) -> None:
        """A folder that continues another's line must do so from a version of that line."""
        starts: dict[str, Document] = {}
        for each in documents:
            if each.is_version and not (each.parent and each.parent.series is each.series):
                other = starts.setdefault(each.series.id, each)
                if self._folder_of[other.path] != self._folder_of[each.path]:
                    raise RuleFileError(
                        f"{each.path} and {other.path} both start the line {each.series.id}. "
                        "Give the later one a `parent` in that line."
                    )

    def is_shipped(self, document: Document) -> bool:
        return self._folder_of.get(document.path) is SHIPPED

    def versions_of(self, line: str) -> list[Document]:
        return [d for d in self.documents.values() if d.series.id == line and d.is_version]

    def adopted(self, line: str) -> list[Document]:
        return [each for each in self.versions_of(line) if each.is_adopted]

    def latest(self, line: str) -> ConsolidatedVersion:
        """Whether or not it is known to be adopted."""
        return self.version(self.versions_of(line)[-1])

    def version(self, document: Document) -> ConsolidatedVersion:
        if document.is_draft:
            return _version_of_draft(self, document)
        if document.id not in self._versions:
            self._versions[document.id] = self.consolidate(document)
        return self._versions[document.id]

    def consolidate(self, document: Document) -> ConsolidatedVersion:
        parent = document.parent
        version = (
            consolidation.in_series_of(self.version(parent), document)
            if parent
            else ConsolidatedVersion(self, document)
        )
        if parent is None or parent.series is not document.series:
            version = self._with_base(version, self._series_files[document.series.id], ())
        return consolidation.with_document(version, document, self._read)

    def _with_base(
        self, version: ConsolidatedVersion, path: Path, within: tuple[Path, ...]
    ) -> ConsolidatedVersion:
        base, earlier = self._bases[path], version.rules.keys()
        for name in base.include:
            included = (path.parent / name).resolve()
            if included not in self._bases or included in within:
                fault = "includes itself" if included in within else "is not in regulation/"
                raise RuleFileError(point_at(name, f"this file {fault}. Check the path."))
            version = self._with_base(version, included, (*within, path))
        if base.requirements_when:
            brought = version.rules.keys() - earlier
            version = consolidation.with_requirements_narrowed(
                version, brought, base.requirements_when
            )
        return consolidation.with_base(version, base, path, self._read)

    def _read(self, path: Path) -> Amendment:
        known = self._amendments.get(path)
        return known or with_includes_found(read_amendment(path), path, self.roots)

    @cached_property
    def fingerprint(self) -> str:
        """SHA-256 of what was loaded, wherever the files are and whatever has become of them."""

        def content(file: BaseText | Amendment, path: Path) -> list[object]:
            changes = consolidation.flattened(file.changes, path, self._read)
            shared = consolidation.included_files(file.changes, path, self._read)
            names = file.include if isinstance(file, BaseText) else []
            included = [(path.parent / name).resolve() for name in names]
            # Unset fields stay out, because a change that sets one to its default is an edit.
            return [
                [
                    each.model_copy(update={"changes": [], "include": []})
                    for each in (file, *shared)
                ],
                [*changes],
                [content(self._bases[each], each) for each in included],
            ]

        lines = {
            line: content(self._bases[path], path) for line, path in self._series_files.items()
        }
        versions = {key: content(each.file, each.path) for key, each in self.documents.items()}
        everything = written_json([sorted(lines.items()), sorted(versions.items())])
        return hashlib.sha256(everything.encode()).hexdigest()

    @cached_property
    def corrections(self) -> list[Correction]:
        return [
            Correction(document, self._rule_id(document, name), change)
            for document in self.documents.values()
            if document.is_adopted and document.parent
            for change in consolidation.flattened(document.file.changes, document.path, self._read)
            if change.correction
            for name in change.amend
        ]

    def _rule_id(self, document: Document, name: str) -> str:
        """An id needs no looking up, which spares consolidating every line."""
        return name if name in self._base_ids else self.version(document).find_one(name).id

    @cached_property
    def _base_ids(self) -> set[str]:
        return {spec.id for base in self._bases.values() for spec in base.rules}


@lru_cache(maxsize=16)  # selecting a draft reads its file again, and makes another document
def _version_of_draft(book: Rulebook, draft: Document) -> ConsolidatedVersion:
    return book.consolidate(draft)


def read_amendment(path: Path) -> Amendment:
    return yaml_file.load(path, Amendment, RuleFileError)
